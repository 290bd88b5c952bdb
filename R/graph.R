# The kinds of graph that users may pass, as igraph graphs.

as_graph <- function(graph, arg = "graph") {
  if (inherits(graph, "igraph")) {
    if (inherits(try(igraph::vcount(graph), silent = TRUE), "try-error")) {
      stop_sbm("`", arg, "` is a damaged igraph graph. Build it again.")
    }
    graph
  } else if (is.data.frame(graph)) {
    graph_from_edge_table(graph, arg)
  } else if (is_adjacency(graph)) {
    graph_from_counts(graph, arg)
  } else {
    stop_argument(arg, "an igraph graph, a data frame of edges or an adjacency matrix", graph)
  }
}

is_adjacency <- function(graph) is.matrix(graph) || (isS4(graph) && methods::is(graph, "Matrix"))

graph_from_edge_table <- function(table, arg) {
  if (ncol(table) < 2 || !is.atomic(table[[1]]) || !is.atomic(table[[2]])) {
    stop_sbm("`", arg, "` is a data frame, so its first two columns must hold the ends of edges.")
  }
  ends <- c(as.vector(table[[1]]), as.vector(table[[2]]))
  if (anyNA(ends)) {
    row <- min((which(is.na(ends)) - 1) %% nrow(table)) + 1
    stop_sbm("`", arg, "` has a missing vertex (NA) in row ", row, ". Fill it in or drop the row.")
  }
  ids <- if (is.numeric(ends)) sort(unique(ends)) else unique(ends)
  edges <- matrix(match(ends, ids), ncol = 2)
  note_reciprocal_rows(edges, arg)
  # as.character() would name vertex 100000 "1e+05".
  names <- if (is_whole(ids)) sprintf("%.0f", ids) else as.character(ids)
  new_graph(edges, length(ids), FALSE, names, table[["weight"]])
}

note_reciprocal_rows <- function(edges, arg) {
  pair <- pmin(edges[, 1], edges[, 2]) * max(edges, 0) + pmax(edges[, 1], edges[, 2])
  if (any(pair[edges[, 1] > edges[, 2]] %in% pair[edges[, 1] < edges[, 2]])) {
    message(
      "`", arg, "` lists some pairs both ways, and a data frame is read as undirected. ",
      "To keep the directions, pass igraph::graph_from_data_frame(", arg, ")."
    )
  }
}

# The entries become the `weight` attribute.
graph_from_counts <- function(counts, arg) {
  if (nrow(counts) != ncol(counts) || !(isS4(counts) || is.numeric(counts) || is.logical(counts))) {
    stop_sbm(
      "`", arg, "` is a matrix, so it must be a square one of numbers. Pass a list of edges as a ",
      "data frame, and an incidence matrix as a bipartite igraph graph."
    )
  }
  check_size(nrow(counts), "vertices", arg)
  names <- adjacency_names(counts, arg)
  entries <- matrix_entries(counts)
  if (anyNA(entries$x)) stop_sbm("`", arg, "` has missing entries (NA). Write 0 for no edge.")
  mirror <- order(entries$j, entries$i)
  directed <- !all(entries$i == entries$j[mirror], entries$j == entries$i[mirror],
                   entries$x == entries$x[mirror])
  kept <- directed | entries$i <= entries$j
  new_graph(cbind(entries$i[kept], entries$j[kept]), nrow(counts), directed, names, entries$x[kept])
}

adjacency_names <- function(counts, arg) {
  rows <- rownames(counts)
  columns <- colnames(counts)
  if (!identical(rows, columns) && !is.null(rows) && setequal(rows, columns)) {
    stop_sbm("`", arg, "` has its rows and its columns in different orders. Put them in the same.")
  }
  rows %||% columns
}

# The entries other than 0, row by row.
matrix_entries <- function(counts) {
  if (isS4(counts)) {
    general <- methods::as(methods::as(counts, "dMatrix"), "generalMatrix")
    entries <- Matrix::mat2triplet(Matrix::drop0(methods::as(general, "CsparseMatrix")))
  } else {
    cells <- unname(which(counts != 0 | is.na(counts), arr.ind = TRUE))
    entries <- list(i = cells[, 1], j = cells[, 2], x = as.double(counts[cells]))
  }
  lapply(entries, `[`, order(entries$i, entries$j))
}

new_graph <- function(edges, vertices, directed, names = NULL, weights = NULL) {
  graph <- igraph::add_edges(igraph::make_empty_graph(vertices, directed), t(edges))
  if (length(names) > 0) graph <- igraph::set_vertex_attr(graph, "name", value = names)
  if (length(weights) > 0) graph <- igraph::set_edge_attr(graph, "weight", value = weights)
  graph
}

check_size <- function(count, what, arg) {
  limit <- cpp_limits()[[what]]
  if (count > limit) {
    stop_sbm(
      "`", arg, "` has ", format_count(count), " ", what, "; the limit is ",
      format_count(limit), "."
    )
  }
}
