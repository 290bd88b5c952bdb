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
  layer <- edges[-(1:2)][find_attribute(options$layers %||% "layer", names(edges)[-(1:2)])][[1]]
  layer <- if (is.null(layer)) 1L else match(layer, unique(layer))
  mirrored <- mirrored_shares(edges[[1]], edges[[2]], layer)
  # One layer may list its edges both ways, and another once.
  is_doubled <- all(mirrored %in% c(1, if (!isTRUE(declared)) 0)) && any(mirrored == 1)
  rows <- if (is_doubled) which(rep_len(mirrored[layer] == 1, length(edges[[1]])))
  fitted <- c("weight", options$values, options$layers)
  copies <- if (is_doubled) rows[same_edges(edges_at(edges, rows), fitted)]
  if (length(copies) > 0) {
    edges <- edges_at(edges, -copies)
    if (!quiet) {
      note_reading(c(
        "Every edge%s is listed both ways, so the graph was read as undirected, with %s.",
        "Set `directed = TRUE` to keep both directions."
      ), if (all(mirrored == 1)) "" else " of some layers", count_of(length(edges[[1]]), "edge"))
    }
    return(build(edges, FALSE))
  }
  build(edges, settled_direction(if (is.na(directed)) declared else directed, mirrored))
}

settled_direction <- function(directed, mirrored) {
  if (!is.na(directed) || all(mirrored == 0)) return(isTRUE(directed))
  note_reading(c(
    "%s listed both ways, so the graph was read as directed. Set `directed = FALSE` if it is not."
  ), if (any(mirrored < 1)) "Some pairs are" else "Pairs with unequal values are")
  TRUE
}

# One number from 1 for each pair of vertices, whichever way it is listed, and each value in `...`.
pair_numbers <- function(from, to, ...) {
  data.table::frankv(list(pmin(from, to), pmax(from, to), ...), ties.method = "dense")
}

# For each layer, the share of its rows, loops apart, that another row lists the other way.
mirrored_shares <- function(from, to, layer) {
  up <- from < to
  down <- from > to
  if (!any(up) || !any(down)) return(0)
  pair <- do.call(pair_numbers, c(list(from, to), if (length(layer) > 1) list(layer)))
  both <- pmin(tabulate(pair[up], max(pair)), tabulate(pair[down], max(pair)))
  if (length(layer) == 1) return(2 * sum(both) / (sum(up) + sum(down)))
  sums <- rowsum(cbind(2 * both[pair] * !duplicated(pair), up | down), layer)
  sums[, 1] / pmax(sums[, 2], 1)
}

# The mirror copies, if dropping them loses nothing. The two directions may differ only in the
# numbers of their rows, and in columns that change places with the ends, unless those are `fitted`.
same_edges <- function(edges, fitted) {
  ends <- edges[1:2]
  columns <- Filter(is.atomic, edges[-(1:2)])
  pairs_up <- function(column) length(mirror_copies(c(ends, list(column)))) > 0
  differs <- !vapply(columns, pairs_up, NA)
  for (column in which(differs)) {
    name <- names(columns)[column]
    own <- columns[[column]]
    is_key <- any(is_key_heading(name), is_row_heading(name), is_heading_of(name, "label"))
    swaps <- function(other) pairs_up(ifelse(ends[[1]] < ends[[2]], id_text(own), id_text(other)))
    is_aside <- is_key && !anyDuplicated(own) ||
      !is.null(Find(swaps, columns[-column][differs[-column]]))
    if (!is_aside || tolower(name) %in% tolower(fitted)) return(integer())
  }
  mirror_copies(c(ends, columns[!differs]))
}

# If every edge is listed both ways, with the same attributes, the rows that repeat another.
mirror_copies <- function(edges) {
  from <- edges[[1]]
  to <- edges[[2]]
  values <- lapply(unname(edges[-(1:2)]), function(x) match(x, x))
  key <- do.call(pair_numbers, c(list(from, to), values))
  sorted <- function(is_row) which(is_row)[order(key[is_row])]
  pair_up <- function(a, b) identical(key[a], key[b])
  forward <- sorted(from < to)
  backward <- sorted(from > to)
  if (!pair_up(forward, backward)) return(integer())
  # Some programs write a loop once and others twice.
  loops <- sorted(from == to)
  second <- seq_along(loops) %% 2 == 0
  c(pmax(forward, backward), if (pair_up(loops[!second], loops[second])) loops[second])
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
