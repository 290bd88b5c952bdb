# Pajek's networks and projects. igraph's reader takes no relations, projects or time stamps, and
# turns edges round.

read_pajek <- function(text, options) {
  parts <- pajek_parts(pajek_sections(text))
  kinds <- vapply(parts, `[[`, "", "kind")
  titles <- vapply(parts, `[[`, "", "title")
  networks <- which(kinds == "network")
  if (length(networks) == 0) {
    stop_reading("it holds no network, only %s.", enumerate(unique(paste("a", kinds))))
  }
  network <- parts[[networks[choose_network(titles[networks], options$network)]]]
  vertices <- pajek_vertices(network, options)
  edges <- pajek_edges(network$sections[-1], vertices$sizes)
  note_relations(edges$edges$relation)
  attributes <- with_pajek_values(vertices$attributes, parts[-networks])
  attributed_graph(edges$edges, edges$is_arc, attributes, options)
}

pajek_values <- c("partition", "vector", "permutation", "cluster", "hierarchy")
pajek_links <- c("arcs", "edges", "arcslist", "edgeslist", "matrix", "links", "bipartite")

# Each has its `kind`, the `rest` of its heading, the line that this is `at`, and its own lines.
pajek_sections <- function(text) {
  content <- content_lines(text, "^[#%]|^/\\*")
  is_heading <- startsWith(content$text, "*")
  if (!isTRUE(is_heading[1])) stop_reading("it is not valid Pajek, which starts with *Vertices.")
  lapply(unname(split(seq_along(is_heading), cumsum(is_heading))), function(rows) {
    heading <- content$text[rows[1]]
    kind <- tolower(sub("^\\*\\s*([A-Za-z]*).*", "\\1", heading))
    at <- content$line[rows[1]]
    if (!kind %in% c("network", "vertices", pajek_links, pajek_values)) {
      stop_reading("line %d starts a Pajek section that is not read: %s.", at, quoted(heading))
    }
    rest <- sub("^\\*\\s*[A-Za-z]*\\s*", "", heading)
    c(list(kind = kind, rest = rest, at = at), lines_at(content, rows[-1]))
  })
}

# The networks, partitions and so on of a project, each with its `kind`, `title` and `sections`.
pajek_parts <- function(sections) {
  kinds <- vapply(sections, `[[`, "", "kind")
  is_title <- kinds %in% c("network", pajek_values)
  starts <- is_title | kinds == "vertices" & !c(FALSE, is_title[-length(kinds)])
  lapply(unname(split(sections, cumsum(starts))), function(part) {
    first <- part[[1]]
    if (!first$kind %in% c("network", pajek_values)) {
      return(list(kind = "network", at = first$at, title = "", sections = part))
    }
    list(kind = first$kind, at = first$at, title = unquote(first$rest), sections = part[-1])
  })
}

# Their `attributes`, and the `sizes` of all of them and of a two-mode network's first kind.
pajek_vertices <- function(network, options) {
  if (length(network$sections) == 0 || network$sections[[1]]$kind != "vertices") {
    stop_reading("the network on line %d has no *Vertices.", network$at)
  }
  section <- network$sections[[1]]
  words <- utils::head(split_words(sub("\\s*%.*", "", section$rest))[[1]], 2)
  # Infomap may leave out the count, and gives the first vertex of the second kind with the edges.
  if (length(words) == 0) words <- if (length(section$text) > 0) length(section$text) else NA
  sizes <- declared_vertices(words, section$at, options)
  for (links in Filter(function(links) links$kind == "bipartite", network$sections)) {
    sizes[2] <- vertex_numbers(links$rest, links$at, sizes[1]) - 1L
  }
  if (length(network$sections) == 1) check_vertices_alone(section, sizes[1])
  # A label may hold quotation marks, so it ends only at one that a place or a shape follows.
  label <- "\".*?\"(?=\\s+[-+.\\d[]|\\s+[A-Za-z_]+(?:\\s|$)|$)|\"[^\"]*\"?|\\S*"
  field <- function(group) {
    sub(sprintf("^(\\S+)\\s*(%s)\\s*(.*)", label), group, section$text, perl = TRUE)
  }
  number <- vertex_numbers(field("\\1"), section$line, sizes[1])
  twice <- anyDuplicated(number)
  if (twice > 0) {
    stop_reading("line %d lists the vertex %d again.", section$line[twice], number[twice])
  }
  listed <- c(
    if (length(number) > 0) list(id = gsub("^\"|\"$", "", field("\\2"))),
    pajek_vertex_details(field("\\3"))
  )
  attributes <- lapply(listed, `[`, match(seq_len(sizes[1]), number))
  # As in Pajek, a vertex with no line of its own goes by its number.
  id <- attributes$id
  if (!is.null(id)) attributes$name <- ifelse(is.na(id), seq_along(id), id)
  attributes <- with_vertex_names(attributes, sizes[1], "name")
  if (length(sizes) == 2) attributes$type <- seq_len(sizes[1]) > sizes[2]
  list(attributes = attributes, sizes = sizes)
}

check_vertices_alone <- function(section, count) {
  if (length(section$text) > 0 && !anyNA(as_number(section$text))) {
    stop_reading("it holds a Pajek partition or vector, and no network.")
  }
  if (length(section$text) > 0) check_declared(count, length(section$text), "vertices", section$at)
}

pajek_vertex_details <- function(text) {
  if (!any(nzchar(text))) return(list())
  words <- split_quoted_words(text)
  details <- list()
  is_placed <- TRUE
  for (axis in 1:3) {
    place <- as_number(word_at(words, axis))
    is_placed <- is_placed & !is.na(place)
    if (any(is_placed)) details[[c("x", "y", "z")[axis]]] <- replace(place, !is_placed, NA)
  }
  shape <- regexpr("\\b(ellipse|box|diamond|triangle|cross|empty|house|man|woman)\\b", text)
  if (any(shape > 0)) {
    details$shape <- replace(character(length(text)), shape > 0, regmatches(text, shape))
  }
  c(details, pajek_parameters(text, c(
    xfact = "x_fact", yfact = "y_fact", color = "ic", framecolor = "bc", labelcolor = "lc",
    framewidth = "bw", fontsize = "fos", radius = "r", diamondratio = "q", rotation = "phi",
    labeldist = "lr", labeldegree = "la", labeldegree2 = "lphi", vertexsize = "size", font = "font",
    url = "url"
  )))
}

# The values that follow some `keys`, under the names that igraph gives them, and any time stamps.
pajek_parameters <- function(text, keys) {
  rows <- grep("[A-Za-z[]", text, perl = TRUE)
  patterns <- c(
    sprintf("%s(?<!\\S)%s\\s+\\K(\"[^\"]*\"|\\S+)", skip_quoted, keys), "\\[[-\\d, *]*\\]$"
  )
  values <- Map(name = c(names(keys), "time"), pattern = patterns, function(name, pattern) {
    found <- regexpr(pattern, text[rows], perl = TRUE, ignore.case = TRUE)
    if (!any(found > 0)) return(NULL)
    given <- unquote(regmatches(text[rows], found))
    column <- replace(character(length(text)), rows[found > 0], given)
    is_text <- grepl("color|^(label|font|url)$", name) || anyNA(as_number(given))
    if (is_text) column else as_number(column)
  })
  Filter(Negate(is.null), values)
}

# Partitions and vectors with a value for each vertex become its attributes.
with_pajek_values <- function(attributes, parts) {
  left <- character()
  for (part in parts) {
    values <- as_number(unlist(split_words(part$sections[1][[1]]$text %||% character())))
    title <- if (nzchar(part$title)) part$title else part$kind
    if (part$kind %in% c("partition", "vector") && length(values) == length(attributes$name)) {
      attributes[[utils::tail(make.unique(c(names(attributes), "type", title)), 1)]] <- values
    } else {
      left <- c(left, paste("the", part$kind, quoted(part$title)))
    }
  }
  if (length(left) > 0) {
    note_reading("Left out, for want of a value for each vertex: %s.", toString(left, 300))
  }
  attributes
}
