# The formats that igraph parses, and what each needs before and after. GraphML has its own file.

read_gml <- function(lines, options) {
  outside_quotes <- function(pattern, replacement, text) {
    gsub(paste0(skip_quoted, pattern), replacement, text, perl = TRUE, useBytes = TRUE)
  }
  text <- outside_quotes("(?m)^\\s*#.*", "", paste(lines, collapse = "\n"))
  # Older releases of igraph refuse an empty list.
  text <- outside_quotes("\\[\\s*\\]", "[ empty 0 ]", text)
  Encoding(text) <- "bytes"
  chosen <- chosen_gml_graph(text, options$network)
  graph <- parse_with_igraph(chosen$text, "gml", "GML")
  check_declared(chosen$vertices, igraph::vcount(graph), "vertices")
  check_declared(chosen$edges, igraph::ecount(graph), "edges")
  settle_parsed_graph(graph, options$directed)
}

# The `text` of one graph, and how many `vertices` and `edges` it lists.
chosen_gml_graph <- function(text, network) {
  pattern <- paste0(skip_quoted, "(?:\\b(?:graph|node|edge)\\s*)?\\[|\\]")
  found <- gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)[[1]]
  mark <- substring(text, found, found)
  depth <- cumsum(ifelse(mark == "]", -1, 1))
  starts <- which(mark == "g" & depth == 1)
  if (length(starts) == 0) stop_reading("it is not valid GML: it has no \"graph [\".")
  if (any(depth < 0) || depth[length(depth)] != 0) {
    stop_reading("it is not valid GML: its brackets do not pair up. Is it cut short?")
  }
  first <- starts[choose_network(character(length(starts)), network)]
  last <- first + match(0, depth[-seq_len(first)])
  inside <- first:last
  count <- function(letter) sum(mark[inside] == letter & depth[inside] == 2)
  if (any(mark[inside[-1]] == "g") && any(mark[inside] %in% c("n", "e") & depth[inside] > 2)) {
    stop_reading("it has a graph inside another, which is not read from GML. Export it as GraphML.")
  }
  list(text = substr(text, found[first], found[last]), vertices = count("n"), edges = count("e"))
}

read_lgl <- function(lines, options) {
  content <- content_lines(lines, "^$")
  is_head <- startsWith(content$text, "#")
  words <- split_words(sub("^#\\s*", "", content$text))
  odd <- which(!lengths(words) %in% 1:2 | is_head & lengths(words) != 1 | cumsum(is_head) == 0)[1]
  if (!is.na(odd)) stop_reading("line %d is not valid LGL.", content$line[odd])
  has_weight <- lengths(words) == 2
  numbers_or_stop(word_at(words[has_weight], 2), content$line[has_weight], "a weight")
  # igraph would give an edge with no weight the weight 0.
  lacks_weight <- any(has_weight) & !has_weight & !is_head
  text <- paste0(sub("^#\\s*", "# ", content$text), ifelse(lacks_weight, " 1", ""))
  graph <- parse_with_igraph(text, "lgl", "LGL", directed = TRUE)
  check_declared(sum(!is_head), igraph::ecount(graph), "edges")
  names <- mark_utf8(igraph::vertex_attr(graph, "name"))
  one_mode_graph(graph_edges(graph), names, options$directed, alike = c("weight", options$values))
}

# "# vertex", and below it a neighbour on each line, perhaps with a weight.
looks_like_lgl <- function(top, is_named_so) {
  is_head <- grepl("^#\\s*\\S+$", top)
  words <- split_words(top[!is_head])
  if (!isTRUE(is_head[1]) || length(words) == 0 || any(lengths(words) > 2)) return(FALSE)
  neighbours <- word_at(words, 1)
  heads <- sub("^#\\s*", "", top[is_head])
  # In an edge list with a comment above each vertex, the rows begin with that vertex.
  is_edge_list <- all(neighbours == heads[cumsum(is_head)[!is_head]]) || any(grepl("[,;|]", top))
  heads_recur <- sum(is_head) > 1 && mean(heads[-1] %in% neighbours) > 0.3
  !is_edge_list & (is_named_so | heads_recur)
}

parse_with_igraph <- function(lines, format, format_name, ...) {
  tryCatch(
    with_lines_file(lines, function(path) igraph::read_graph(path, format, ...)),
    error = function(error) {
      # Older releases of igraph blame line 1 for everything.
      reason <- gsub("^At \\S+ : |, line 1\\b", "", conditionMessage(error))
      stop_reading("it is not valid %s. %s", format_name, reason)
    }
  )
}

graph_edges <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  listed_edges(ends[, 1], ends[, 2], lapply(igraph::edge_attr(graph), mark_utf8))
}

# The same graph, with names for its vertices and the direction that the rules give it.
settle_parsed_graph <- function(graph, directed, is_arc = igraph::is_directed(graph)) {
  attributes <- lapply(igraph::vertex_attr(graph), mark_utf8)
  vertices <- with_vertex_names(attributes, igraph::vcount(graph))
  result <- attributed_graph(
    graph_edges(graph), rep_len(is_arc, igraph::ecount(graph)), vertices, directed, any(is_arc)
  )
  igraph::graph_attr(result) <- distinctly_named(igraph::graph_attr(graph))
  result
}

mark_utf8 <- function(x) if (is.character(x)) `Encoding<-`(x, "UTF-8") else x
