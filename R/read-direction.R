# Builds the graph that a file or table lists, and decides whether its edges have a direction.
#
# `edges` is a list of the positions `from` and `to`, and then any attributes.

listed_edges <- function(from, to, attributes = list()) c(list(from = from, to = to), attributes)

edges_at <- function(edges, rows) lapply(edges, `[`, rows)

reversed_edges <- function(edges, rows) {
  edges <- edges_at(edges, rows)
  replace(edges, 1:2, edges[2:1])
}

both_ways <- function(edges, rows = TRUE) {
  Map(c, edges, reversed_edges(edges, rows & edges[[1]] != edges[[2]]))
}

# `vertices` is their number, and `names` may be NULL.
build_graph <- function(edges, names, directed, vertices = length(names)) {
  ends <- rbind(edges[[1]], edges[[2]])
  dim(ends) <- NULL
  graph <- igraph::make_graph(ends, n = vertices, directed = directed)
  if (any(is_digits(utils::head(names, 1000)))) igraph::graph_attr(graph) <- list(ids = "names")
  # Before the vertices have names, from which igraph would build a name for every edge.
  attributes <- distinctly_named(edges[-(1:2)])
  if (length(attributes) > 0 && length(ends) > 0) igraph::edge.attributes(graph) <- attributes
  if (length(names) > 0) igraph::vertex.attributes(graph) <- list(name = names)
  graph
}

distinctly_named <- function(values) {
  stats::setNames(values, make.unique(as.character(names(values))))
}

# `from` is a position among the rows, and `to` among the columns.
two_mode_graph <- function(edges, rows, columns, directed) {
  names <- c(rows, columns)
  clashes <- c(rows %in% columns, columns %in% rows)
  # Two kinds that are numbered apart, each from 1, are told apart throughout.
  if (any(clashes) && all(is_digits(names))) clashes[] <- TRUE
  prefixes <- rep(c("row", "col"), c(length(rows), length(columns)))
  told_apart <- make.unique(c(names[!clashes], paste0(prefixes, names)[clashes]))
  names[clashes] <- utils::tail(told_apart, sum(clashes))
  edges[[2]] <- length(rows) + edges[[2]]
  graph <- build_graph(edges, names, isTRUE(directed))
  igraph::set_vertex_attr(graph, "type", value = seq_along(names) > length(rows))
}

# `directed` is what the user asked for and `declared` what the file says; either may be NA. The
# `options` name the attributes that are `values` and `layers`.
one_mode_graph <- function(edges, names, directed, declared = NA, options = list(), quiet = FALSE,
                           vertices = length(names)) {
  build <- function(edges, directed) build_graph(edges, names, directed, vertices)
  if (isTRUE(directed)) return(build(edges, TRUE))
  if (!is.na(directed)) declared <- directed
  layer <- edges[-(1:2)][find_attribute(options$layers %||% "layer", names(edges)[-(1:2)])][[1]]
  is_mutual <- is_listed_both_ways(edges, layer)
  if (!any(is_mutual)) return(build(edges, isTRUE(declared)))
  # One layer may list its edges both ways, and another once.
  is_one <- is.null(layer) | isTRUE(declared)
  rows <- if (is_one) seq_along(is_mutual) else which(layer %in% layer[is_mutual])
  is_doubled <- all((is_mutual | edges[[1]] == edges[[2]])[rows])
  fitted <- c("weight", options$values, options$layers)
  copies <- if (is_doubled) rows[same_edges(edges_at(edges, rows), fitted)]
  if (length(copies) == 0) {
    if (is.na(declared)) note_directed(is_doubled)
    return(build(edges, !isFALSE(declared)))
  }
  if (!quiet) note_undirected(length(is_mutual) - length(copies), length(rows) == length(is_mutual))
  build(edges_at(edges, -copies), FALSE)
}

note_directed <- function(is_doubled) {
  note_reading(
    "%s listed both ways, so the graph was read as directed. Set `directed = FALSE` if it is not.",
    if (is_doubled) "Pairs with unequal values are" else "Some pairs are"
  )
}

note_undirected <- function(count, is_every_layer) {
  note_reading(c(
    "Every edge%s is listed both ways, so the graph was read as undirected, with %s.",
    "Set `directed = TRUE` to keep both directions."
  ), if (is_every_layer) "" else " of some layers", count_of(count, "edge"))
}

# One number from 1 for each pair of vertices, whichever way it is listed, and each of its `values`.
pair_numbers <- function(edges, values = list()) {
  ends <- list(pmin(edges[[1]], edges[[2]]), pmax(edges[[1]], edges[[2]]))
  codes <- lapply(unname(values), function(x) match(x, x))
  data.table::frankv(c(ends, codes), ties.method = "dense")
}

is_listed_both_ways <- function(edges, layer) {
  pair <- pair_numbers(edges, if (!is.null(layer)) list(layer))
  is_listed <- function(rows) tabulate(pair[rows], length(pair)) > 0
  (is_listed(edges[[1]] < edges[[2]]) & is_listed(edges[[1]] > edges[[2]]))[pair]
}

# The mirror copies, if dropping them loses nothing. The two directions may differ only in the
# numbers of their rows, and in columns that change places with the ends, unless those are `fitted`.
same_edges <- function(edges, fitted) {
  columns <- Filter(is.atomic, edges[-(1:2)])
  pairs_up <- function(column) length(mirror_copies(c(edges[1:2], list(column)))) > 0
  differs <- !vapply(columns, pairs_up, NA)
  is_aside <- function(own, name) {
    is_key <- is_key_heading(name) | is_row_heading(name) | is_heading_of(name, "label")
    swaps <- function(other) pairs_up(ifelse(edges[[1]] < edges[[2]], id_text(own), id_text(other)))
    !tolower(name) %in% tolower(fitted) &&
      (is_key && !anyDuplicated(own) || any(vapply(columns[differs], swaps, NA)))
  }
  if (!all(unlist(Map(is_aside, columns[differs], names(columns)[differs])))) return(integer())
  mirror_copies(c(edges[1:2], columns[!differs]))
}

# If every edge is listed both ways, with the same attributes, the rows that repeat another.
mirror_copies <- function(edges) {
  pair <- pair_numbers(edges, edges[-(1:2)])
  way <- sign(edges[[1]] - edges[[2]])
  if (!identical(sort(pair[way > 0]), sort(pair[way < 0]))) return(integer())
  count <- tabulate(pair)[pair]
  # Some programs write a loop once and others twice.
  is_doubled <- way != 0 | all(count[way == 0] %% 2 == 0)
  which(is_doubled & data.table::rowidv(pair) > count / 2)
}

# For formats that give one half of a symmetric matrix. A file that gives both is read the same.
symmetric_graph <- function(edges, names, directed) {
  if (isTRUE(directed) && length(mirror_copies(edges)) == 0) edges <- both_ways(edges)
  one_mode_graph(edges, names, directed, declared = FALSE, quiet = TRUE)
}

# For formats in which each edge says whether it `is_arc`, and which are `declared` if none does.
mixed_graph <- function(edges, is_arc, names, options, declared = FALSE) {
  directed <- options$directed
  if (length(is_arc) > 0) declared <- any(is_arc)
  if (!declared && !isTRUE(directed)) return(build_graph(edges, names, FALSE))
  if (all(is_arc) || !any(is_arc)) return(one_mode_graph(edges, names, directed, declared, options))
  if (is.na(directed)) {
    stop_reading(c(
      "it has both arcs and edges. Set `directed = TRUE` to read each edge as two arcs,",
      "or `directed = FALSE` to read each arc as an edge."
    ))
  }
  build_graph(both_ways(edges_at(edges, order(!is_arc)), sort(!is_arc) & directed), names, directed)
}
