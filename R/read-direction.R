# Builds the graph that a file or table lists, and decides whether its edges have a direction.
#
# `edges` is a list of the positions `from` and `to`, and then any attributes.

listed_edges <- function(from, to, attributes = list()) c(list(from = from, to = to), attributes)

edges_at <- function(edges, rows) lapply(edges, `[`, rows)

reversed_edges <- function(edges, rows) {
  edges <- edges_at(edges, rows)
  replace(edges, 1:2, edges[2:1])
}

# `vertices` is their number, and `names` may be NULL.
build_graph <- function(edges, names, directed, vertices = length(names)) {
  ends <- rbind(as.double(edges[[1]]), edges[[2]])
  dim(ends) <- NULL
  graph <- igraph::make_graph(ends, n = vertices, directed = directed)
  # Before the vertices have names, from which igraph would build a name for every edge.
  attributes <- distinctly_named(edges[-(1:2)])
  if (length(attributes) > 0 && length(ends) > 0) igraph::edge_attr(graph) <- attributes
  if (length(names) > 0) igraph::vertex_attr(graph) <- list(name = names)
  graph
}

distinctly_named <- function(values) {
  stats::setNames(values, make.unique(as.character(names(values))))
}

# `from` is a position among the rows, and `to` among the columns.
two_mode_graph <- function(edges, rows, columns, directed) {
  names <- c(rows, columns)
  # The two kinds are usually numbered apart, each from 1.
  if (any(rows %in% columns)) names <- c(paste0("row", rows), paste0("col", columns))
  edges[[2]] <- length(rows) + edges[[2]]
  graph <- build_graph(edges, names, isTRUE(directed))
  igraph::set_vertex_attr(graph, "type", value = seq_along(names) > length(rows))
}

# `directed` is what the user asked for and `declared` what the file says; either may be NA.
one_mode_graph <- function(edges, names, directed, declared = NA, announce_folding = TRUE,
                           vertices = length(names), alike = "weight") {
  build <- function(edges, directed) build_graph(edges, names, directed, vertices)
  if (isTRUE(directed)) return(build(edges, TRUE))
  mirrored <- mirrored_share(edges[[1]], edges[[2]])
  copies <- if (mirrored == 1) mirror_copies(edges, alike)
  if (length(copies) > 0) return(build(folded_edges(edges, copies, alike, announce_folding), FALSE))
  if (is.na(directed)) directed <- declared
  if (is.na(directed)) {
    directed <- mirrored > 0
    if (directed) {
      note_reading(c(
        "%s listed both ways, so the graph was read as directed.",
        "Set `directed = FALSE` if it is not."
      ), if (mirrored < 1) "Some pairs are" else "Pairs with unequal values are")
    }
  }
  if (!directed && mirrored >= nearly_all) {
    warn_doubled(
      mirrored, "the graph is doubled, because it is listed both ways",
      fix = "keep each once with igraph::simplify()"
    )
  }
  build(edges, directed)
}

# `edges` without their mirror `copies`, which agree with them in the attributes `alike` at least.
folded_edges <- function(edges, copies, alike, announce) {
  others <- setdiff(names(Filter(is.atomic, edges[-(1:2)])), alike)
  pairs_up <- function(name) length(mirror_copies(edges, c(alike, name))) > 0
  agreeing <- Filter(pairs_up, others)
  # Parallel edges, such as those of two layers, must each lose their own copy.
  if (length(agreeing) > 0 && pairs_up(agreeing)) copies <- mirror_copies(edges, c(alike, agreeing))
  halved <- setdiff(others, agreeing)
  loss <- sprintf(" The two differ in %s, and the first was kept.", quoted(halved))
  if (announce) {
    note_reading(
      c(
        "Every edge is listed both ways, so the graph was read as undirected, with %s.%s",
        "Set `directed = TRUE` to keep both directions."
      ),
      count_of(length(edges[[1]]) - length(copies), "edge"),
      if (length(halved) > 0) loss else ""
    )
  }
  edges_at(edges, -copies)
}

# The share of the rows, loops apart, that another row lists the other way.
mirrored_share <- function(from, to) {
  up <- from < to
  down <- from > to
  if (!any(up) || !any(down)) return(0)
  pair <- pair_numbers(from, to)
  pairs <- max(pair)
  2 * sum(pmin(tabulate(pair[up], pairs), tabulate(pair[down], pairs))) / (sum(up) + sum(down))
}

# If every edge is listed both ways, with the same attributes `alike`, the rows that repeat another.
mirror_copies <- function(edges, alike = "weight") {
  from <- edges[[1]]
  to <- edges[[2]]
  attributes <- edges[-(1:2)]
  attributes <- unname(attributes[tolower(names(attributes)) %in% tolower(alike)])
  values <- lapply(attributes, function(x) match(x, x))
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

# For formats in which each edge says whether it `is_arc`, and which are `declared` if none does.
mixed_graph <- function(edges, is_arc, names, directed, declared = FALSE) {
  if (length(is_arc) > 0) declared <- any(is_arc)
  if (!declared && !isTRUE(directed)) {
    return(build_graph(edges, names, FALSE))
  }
  if (all(is_arc) || !any(is_arc)) {
    return(one_mode_graph(edges, names, directed, declared, alike = c("weight", "relation")))
  }
  if (is.na(directed)) {
    stop_reading(c(
      "it has both arcs and edges. Set `directed = TRUE` to read each edge as two arcs,",
      "or `directed = FALSE` to read each arc as an edge."
    ))
  }
  joined <- edges_at(edges, order(!is_arc))
  if (directed) joined <- Map(c, joined, reversed_edges(edges, !is_arc & edges[[1]] != edges[[2]]))
  build_graph(joined, names, directed)
}
