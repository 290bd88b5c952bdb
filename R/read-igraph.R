# GML, and what any format that igraph parses needs afterwards.

read_gml <- function(text, options) {
  text <- replace_all(text, paste0(skip_quoted, "(?m)^\\s*#.*"), "")
  # Older releases of igraph refuse an empty list.
  text <- replace_all(text, paste0(skip_quoted, "\\[\\s*\\]"), "[ empty 0 ]")
  # Some releases decode some entities, so all are hidden from them.
  chosen <- chosen_gml_graph(replace_all(text, "&(?=#?\\w+;)", "\x01"), options$network)
  graph <- parse_with_igraph(chosen$bytes, "gml", "GML")
  check_declared(chosen$vertices, igraph::vcount(graph), "vertices")
  check_declared(chosen$edges, igraph::ecount(graph), "edges")
  settle_parsed_graph(graph, options)
}

with_entities <- function(x) {
  if (!is.character(x)) return(x)
  x <- mark_utf8(x)
  entities <- unlist(stringi::stri_extract_all_regex(x, "\x01#?\\w+;"))
  for (entity in setdiff(entities, NA)) {
    page <- xml2::read_html(charToRaw(paste0("<p>[&", substring(entity, 2), "]</p>")))
    x <- gsub(entity, stringi::stri_sub(xml2::xml_text(page), 2, -2), x, fixed = TRUE)
  }
  x
}

# The `bytes` of one graph, and how many `vertices` and `edges` it lists.
chosen_gml_graph <- function(text, network) {
  found <- matches(text, paste0(skip_quoted, "(?:\\b(?:graph|node|edge)\\s*)?\\[|\\]"))
  mark <- substr(found$text, 1, 1)
  depth <- cumsum(ifelse(mark == "]", -1, 1))
  if (any(depth > max_nesting[["gml"]])) stop_too_deep("gml")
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
  bytes <- charToRaw(text)[found$first[first]:found$last[last]]
  list(bytes = bytes, vertices = count("n"), edges = count("e"))
}

parse_with_igraph <- function(bytes, format, format_name) {
  read <- function(path) igraph::read_graph(path, format = format)
  # Lists such as "graphics" are left out, of which newer releases warn.
  quiet <- function(warning) if (grepl("omposite", warning$message)) invokeRestart("muffleWarning")
  tryCatch(
    withCallingHandlers(with_file_of(bytes, read), warning = quiet),
    error = function(error) {
      # Older releases of igraph blame line 1 for everything.
      reason <- gsub("^At \\S+ : |, line 1\\b", "", conditionMessage(error))
      stop_reading("it is not valid %s. %s", format_name, reason)
    }
  )
}

graph_edges <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  listed_edges(ends[, 1], ends[, 2], igraph::edge_attr(graph))
}

# The same graph, with names for its vertices and the direction that the rules give it.
settle_parsed_graph <- function(graph, options, is_arc = igraph::is_directed(graph)) {
  vertices <- lapply(igraph::vertex_attr(graph), with_entities)
  result <- attributed_graph(
    lapply(graph_edges(graph), with_entities), rep_len(is_arc, igraph::ecount(graph)),
    with_vertex_names(vertices, igraph::vcount(graph)), options, any(is_arc)
  )
  about <- c(igraph::graph_attr(result), lapply(igraph::graph_attr(graph), with_entities))
  igraph::graph_attr(result) <- about[!duplicated(names(about))]
  result
}
