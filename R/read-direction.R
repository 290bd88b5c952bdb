# Builds the graph that a file lists, and decides whether its edges have a direction.

# Directed, so that it remembers which way each edge was listed.
named_graph <- function(from, to, names, edge_attributes) {
  graph <- igraph::make_graph(c(rbind(from, to)), n = length(names), directed = TRUE)
  if (length(edge_attributes) > 0) igraph::edge_attr(graph) <- edge_attributes
  igraph::set_vertex_attr(graph, "name", value = names)
}

# `edges` has a row's position, a column's position, and any attributes.
two_mode_graph <- function(edges, rows, columns, directed) {
  names <- c(rows, columns)
  # The two kinds are usually numbered apart, each from 1.
  if (any(rows %in% columns)) names <- c(paste0("row", rows), paste0("col", columns))
  graph <- named_graph(edges$from, length(rows) + edges$to, names, as.list(edges[-(1:2)]))
  graph <- igraph::set_vertex_attr(graph, "type", value = seq_along(names) > length(rows))
  with_direction(graph, isTRUE(directed))
}

# `directed` is what the user asked for and `declared` what the file says; either may be NA.
settle_direction <- function(graph, directed, declared, announce_folding = TRUE) {
  if (isTRUE(directed)) return(graph)
  ends <- igraph::as_edgelist(graph, names = FALSE)
  copies <- mirror_copies(ends, igraph::edge_attr(graph, "weight"))
  if (length(copies) > 0) {
    if (announce_folding) {
      message(sprintf(
        "Every edge is listed both ways, so the graph was read as undirected, with %s edges. %s",
        format(nrow(ends) - length(copies), big.mark = ","),
        "Set `directed = TRUE` to keep both directions."
      ))
    }
    return(with_direction(igraph::delete_edges(graph, copies), FALSE))
  }
  if (is.na(directed)) directed <- declared
  if (is.na(directed)) {
    directed <- any(igraph::which_mutual(graph) & ends[, 1] != ends[, 2])
    if (directed) {
      message(
        "Some pairs are listed both ways, so the graph was read as directed. ",
        "Set `directed = FALSE` if it is not."
      )
    }
  }
  with_direction(graph, directed)
}

# If every edge is listed both ways with one weight, the rows that repeat another; otherwise none.
mirror_copies <- function(ends, weight) {
  forward <- which(ends[, 1] < ends[, 2])
  backward <- which(ends[, 1] > ends[, 2])
  if (length(forward) == 0 || length(forward) != length(backward)) return(integer())
  weight <- if (is.null(weight)) integer(nrow(ends)) else match(weight, weight)
  keys <- cbind(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]), weight)
  sorted <- function(rows) rows[order(keys[rows, 1], keys[rows, 2], keys[rows, 3])]
  pair_up <- function(a, b) length(a) == length(b) && all(keys[a, ] == keys[b, ])
  forward <- sorted(forward)
  backward <- sorted(backward)
  if (!pair_up(forward, backward)) return(integer())
  # Some programs write a loop once and others twice.
  loops <- sorted(which(ends[, 1] == ends[, 2]))
  second <- seq_along(loops) %% 2 == 0
  c(pmax(forward, backward), if (pair_up(loops[!second], loops[second])) loops[second])
}

# The same edges in the same order. igraph's own converters changed names between its releases.
with_direction <- function(graph, directed) {
  if (igraph::is_directed(graph) == directed) return(graph)
  ends <- igraph::as_edgelist(graph, names = FALSE)
  result <- igraph::make_graph(c(t(ends)), n = igraph::vcount(graph), directed = directed)
  igraph::graph_attr(result) <- igraph::graph_attr(graph)
  # Before the vertices have names, from which igraph would build a name for every edge.
  if (length(igraph::edge_attr_names(graph)) > 0) {
    igraph::edge_attr(result) <- igraph::edge_attr(graph)
  }
  igraph::vertex_attr(result) <- igraph::vertex_attr(graph)
  result
}
