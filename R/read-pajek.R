# Pajek's networks and projects. igraph's reader takes no relations, projects or time stamps, and
# turns edges round.

pajek_values <- c("partition", "vector", "permutation", "cluster", "hierarchy")
pajek_links <- c("arcs", "edges", "arcslist", "edgeslist", "matrix", "links", "bipartite")

# Pajek's keys for the details of a drawing, by the names that igraph gives them.
pajek_vertex_keys <- c(
  xfact = "x_fact", yfact = "y_fact", color = "ic", framecolor = "bc", labelcolor = "lc",
  framewidth = "bw", fontsize = "fos", radius = "r", diamondratio = "q", rotation = "phi",
  labeldist = "lr", labeldegree = "la", labeldegree2 = "lphi", vertexsize = "size", font = "font",
  url = "url"
)
pajek_edge_keys <- c(
  label = "l", color = "c", edgewidth = "w", linepattern = "p", arrowsize = "s", arrowtype = "a",
  arrowpos = "ap", hook1 = "h1", hook2 = "h2", angle1 = "a1", angle2 = "a2", velocity1 = "k1",
  velocity2 = "k2", labelpos = "lp", labelangle = "lr", labelangle2 = "lphi", labeldegree = "la",
  labelcolor = "lc", fontsize = "fos"
)
pajek_shape <- "\\b(ellipse|box|diamond|triangle|cross|empty|house|man|woman)\\b"

read_pajek <- function(text, options) {
  sections <- pajek_sections(text)
  field <- function(name) vapply(sections, `[[`, "", name)
  # *Vertices starts a network, unless it follows the heading of a partition or the like.
  is_network <- field("kind") == "vertices" & !field("above") %in% pajek_values
  is_link <- field("kind") %in% pajek_links
  if (!any(is_network) || any(is_link & cumsum(is_network) == 0)) {
    stop_reading("it holds no network with *Vertices, only its *%s.", field("kind")[1])
  }
  chosen <- choose_network(field("title")[is_network], options$network)
  links <- sections[is_link & cumsum(is_network) == chosen]
  listing <- sections[is_network][[chosen]]
  sizes <- pajek_sizes(listing, links, options)
  vertices <- pajek_vertices(listing, sizes)
  vertices <- with_pajek_values(vertices, sections[field("above") %in% pajek_values & !is_network])
  edges <- c(list(listed_edges(integer(), integer())), lapply(links, pajek_edges, sizes))
  edges <- as.list(data.table::rbindlist(edges, fill = TRUE))
  edges$weight <- if (!all(is.na(edges$weight))) replace(edges$weight, is.na(edges$weight), 1)
  edges$relation <- titled_relations(edges$relation, links)
  note_relations(edges$relation)
  details <- pajek_details(edges$text, pajek_edge_keys)
  kept <- c(edges[!names(edges) %in% c("line", "level", "text", "is_arc")], details)
  attributed_graph(kept, as.logical(edges$is_arc), vertices, options)
}

# Each has its `kind`, the `rest` of its heading, the line that this is `at`, and its own lines. It
# also has the kind of the section `above` it, and the `title` that this gives it.
pajek_sections <- function(text) {
  content <- content_lines(text, "^[#%]|^/\\*")
  is_heading <- startsWith(content$text, "*")
  if (!isTRUE(is_heading[1])) stop_reading("it is not valid Pajek, which starts with *Vertices.")
  heading <- captures(content$text[is_heading], "^\\*\\s*([A-Za-z]*)\\s*(.*)")
  kinds <- tolower(heading[, 2])
  at <- content$line[is_heading]
  odd <- which(!kinds %in% c("network", "vertices", pajek_links, pajek_values))[1]
  if (!is.na(odd)) {
    stop_reading("line %d starts a section that is not read: %s.", at[odd], quoted(heading[odd]))
  }
  titles <- ifelse(kinds %in% c("network", pajek_values), unquote(heading[, 3]), "")
  Map(function(rows, own) {
    about <- list(kind = kinds[own], rest = heading[own, 3], at = at[own])
    c(about, above = c("", kinds)[own], title = c("", titles)[own], lapply(content, `[`, rows[-1]))
  }, unname(split(seq_along(is_heading), cumsum(is_heading))), seq_along(kinds))
}

# The number of vertices, and in a two-mode network that of the first kind.
pajek_sizes <- function(listing, links, options) {
  words <- utils::head(split_words(sub("\\s*%.*", "", listing$rest))[[1]], 2)
  count <- length(listing$text)
  # Infomap may leave out the count, and gives the first vertex of the second kind with the edges.
  if (length(words) == 0) words <- if (count > 0) count else NA
  sizes <- declared_vertices(words, listing$at, options)
  for (section in Filter(function(section) section$kind == "bipartite", links)) {
    sizes[2] <- vertex_numbers(section$rest, section$at, sizes[1]) - 1L
  }
  if (length(links) > 0 || count == 0) return(sizes)
  if (all(is_number(listing$text))) stop_reading("it is a partition or vector, and no network.")
  check_declared(sizes[1], count, "vertices", listing$at)
  sizes
}

pajek_vertices <- function(listing, sizes) {
  # A label may hold quotation marks, so it ends only at one that a place or a shape follows.
  label <- "\".*?\"(?=\\s+[-+.\\d\\[]|\\s+[A-Za-z_]+(?:\\s|$)|$)|\"[^\"]*\"?|\\S*"
  place <- strrep("(?:\\s+([-+.\\d]\\S*))?", 3)
  fields <- captures(listing$text, sprintf("^(\\S+)\\s*(%s)%s(.*)", label, place))
  number <- vertex_numbers(fields[, 2], listing$line, sizes[1])
  twice <- anyDuplicated(number)
  if (twice > 0) {
    stop_reading("line %d lists the vertex %d again.", listing$line[twice], number[twice])
  }
  listed <- c(
    list(id = gsub("^\"|\"$", "", fields[, 3])),
    lapply(c(x = 4, y = 5, z = 6), function(axis) as_number(fields[, axis])),
    pajek_details(fields[, 7], pajek_vertex_keys, c(shape = pajek_shape))
  )
  listed <- Filter(function(values) !all(is.na(values)), listed)
  vertices <- lapply(listed, `[`, match(seq_len(sizes[1]), number))
  # As in Pajek, a vertex with no line of its own goes by its number.
  id <- vertices$id
  if (!is.null(id)) vertices$name <- ifelse(is.na(id), seq_along(id), id)
  if (length(sizes) == 2) vertices$type <- seq_len(sizes[1]) > sizes[2]
  with_vertex_names(vertices, sizes[1], "name")
}

# What matches the `patterns`, the values that follow the `keys`, and any time stamps.
pajek_details <- function(text, keys, patterns = NULL) {
  keys[] <- sprintf("(?i)%s(?<!\\S)%s\\s+\\K(\"[^\"]*\"|\\S+)", skip_quoted, keys)
  patterns <- c(patterns, keys, time = "\\[[-\\d, *]*\\]$")
  rows <- grep("[A-Za-z[]", text, perl = TRUE)
  Filter(Negate(is.null), Map(function(pattern, name) {
    found <- regexpr(pattern, as.character(text[rows]), perl = TRUE)
    if (!any(found > 0)) return(NULL)
    given <- unquote(regmatches(text[rows], found))
    column <- replace(character(length(text)), rows[found > 0], given)
    is_text <- grepl("color|^(label|font|url)$", name) || anyNA(as_number(given))
    if (is_text) column else as_number(column)
  }, patterns, names(patterns)))
}

# Partitions and vectors with a value for each vertex become its attributes.
with_pajek_values <- function(vertices, sections) {
  for (section in sections) {
    values <- as_number(unlist(split_words(section$text)))
    title <- if (nzchar(section$title)) section$title else section$above
    if (section$above %in% c("partition", "vector") && length(values) == length(vertices$name)) {
      vertices[[utils::tail(make.unique(c(names(vertices), "type", title)), 1)]] <- values
    } else {
      note_reading("Left out, for want of a value for each vertex: %s.", quoted(title))
    }
  }
  vertices
}

# The edges of a section, each with its `relation`, whether it `is_arc`, and the `text` of its line.
pajek_edges <- function(section, sizes) {
  # A heading gives the relation of its lines, unless a line starts with its own.
  relation <- captures(section$text, "^(\\d+)\\s*:")[, 2]
  relation[is.na(relation)] <- relation_of(section)[1]
  text <- sub("^\\d+\\s*:\\s*", "", section$text, perl = TRUE)
  if (section$kind == "matrix") {
    # A two-mode matrix has a row for each vertex of the first kind, and a column for each other.
    skipped <- c(sizes, 0L)[2]
    shape <- c(sizes[length(sizes)], sizes[1] - skipped)
    edges <- written_matrix(split_words(text), section$line, shape)$edges
    edges$to <- edges$to + skipped
  } else if (endsWith(section$kind, "list")) {
    # Pajek takes no notice of a sign here.
    words <- split_words(replace_all(text, "(?<!\\S)-", ""))
    edges <- numbered_edges(neighbour_pairs(words, section$line), sizes[c(1, 1)])
  } else {
    if (is_digits(section$rest) && section$kind != "bipartite") {
      check_declared(as.numeric(section$rest), length(text), section$kind, section$at)
    }
    pairs <- line_pairs(split_words(text), section$line)
    pairs$weight[!has_match(pairs$weight, "^[-+.0-9]")] <- NA
    edges <- c(numbered_edges(pairs, sizes[c(1, 1)]), list(text = text))
  }
  is_arc <- startsWith(section$kind, "arcs") | section$kind == "matrix" & length(sizes) == 1
  row <- match(edges$line, section$line)
  c(edges, list(relation = relation[row], is_arc = rep(is_arc, length(row))))
}

# The number and the title in a heading such as *Arcs :2 "feeds".
relation_of <- function(section) captures(section$rest, "^:\\s*(\\d+)\\s*(.+)?")[-1]

titled_relations <- function(numbers, sections) {
  if (all(is.na(numbers))) return(NULL)
  known <- stats::na.omit(t(vapply(sections, relation_of, character(2))))
  data.table::fcoalesce(unquote(known[match(numbers, known[, 1]), 2]), numbers, "")
}
