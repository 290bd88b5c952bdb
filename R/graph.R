# The kinds of graph that users may pass, as networks.

# Returns a list of:
#   network      with no weights and no columns yet
#   graph        the same as an igraph graph, if there is one
#   format       that it came in
#   attributes   of the edges, by name
#   sources      of `values` and `layers`; see values.R
#   weights      of the rows that became edges, if `weights` has one for each row of a table
#   entries      of a correlation matrix, as a source
read_input <- function(graph, arg = "graph", weights = NULL, values = NULL, layers = NULL) {
  if (is_table_object(graph)) return(table_input(plain_matrix(graph), arg, weights, values, layers))
  if (!inherits(graph, "igraph")) {
    stop_argument(arg, "an igraph graph, a table of edges, a matrix or a list of layers", graph)
  }
  input <- igraph_input(graph, arg)
  fits_weight <- is.character(values) && identical(tolower(values), "weight") &&
    is.null(layers) && (is.null(weights) || is_lone_na(weights))
  correlations <- if (fits_weight) tabled_correlation_input(graph, arg)
  if (!is.null(correlations)) return(with_matrix_sources(correlations, values, NULL))
  input$sources <- edge_sources(values, layers, names(input$attributes), nrow(input$network$edges))
  input
}

graph_input <- function(graph, arg, format, ids = NULL) {
  check_size(igraph::vcount(graph), "vertices", arg)
  check_size(igraph::ecount(graph), "edges", arg)
  network <- bare_network(
    igraph::vcount(graph), igraph::is_directed(graph), edge_matrix(graph),
    igraph::vertex_attr(graph, "name")
  )
  types <- if (format != "igraph") igraph::vertex_attr(graph, "type")
  if (is.logical(types)) network$types <- types + 1L
  network$ids <- ids
  list(network = network, graph = graph, format = format, attributes = igraph::edge_attr(graph))
}

igraph_input <- function(graph, arg) {
  if (inherits(try(igraph::vcount(graph), silent = TRUE), "try-error")) {
    stop_sbm("`", arg, "` is a damaged igraph graph. Build it again.")
  }
  has_ids <- identical(igraph::graph_attr(graph, "ids"), "names") ||
    is.numeric(igraph::vertex_attr(graph, "name"))
  graph_input(graph, arg, "igraph", if (has_ids) "graph")
}

# The entries other than 0, row by row.
matrix_entries <- function(counts) {
  if (isS4(counts)) {
    general <- methods::as(methods::as(counts, "dMatrix"), "generalMatrix")
    turned <- Matrix::mat2triplet(Matrix::t(Matrix::drop0(methods::as(general, "CsparseMatrix"))))
    return(list(i = turned$j, j = turned$i, x = turned$x))
  }
  turned <- t(counts)
  cells <- unname(which(if (anyNA(turned)) turned != 0 | is.na(turned) else turned != 0))
  list(
    i = (cells - 1L) %/% ncol(counts) + 1L, j = (cells - 1L) %% ncol(counts) + 1L,
    x = as.double(turned[cells])
  )
}

new_graph <- function(edges, vertices, directed, names = NULL, weights = NULL) {
  graph <- igraph::add_edges(igraph::make_empty_graph(vertices, directed = directed), t(edges))
  if (length(names) > 0) graph <- igraph::set_vertex_attr(graph, "name", value = names)
  if (length(weights) > 0) graph <- igraph::set_edge_attr(graph, "weight", value = weights)
  graph
}

# Asked for one attribute, igraph first builds a name for every edge.
weight_attribute <- function(graph) igraph::edge_attr(graph)[["weight"]]

check_size <- function(count, what, arg) {
  limit <- cpp_limits()[[what]]
  if (count > limit) {
    stop_sbm(
      "`", arg, "` has ", format_count(count), " ", what, "; the limit is ",
      format_count(limit), "."
    )
  }
}
