# The kinds of graph that users may pass, as networks.

# Returns a list of:
#   network      with no weights and no columns yet
#   graph        the same as an igraph graph, if there is one
#   format       that it came in
#   attributes   of the edges, by name
#   sources      of `values` and `layers`; see values.R
#   weights      of the rows that became edges, if `weights` has one for each row of a table
#   entries      of a correlation matrix, as a source
read_input <- function(graph, arg = "graph", weights = NULL, values = NULL, layers = NULL,
                       as_paper = FALSE) {
  if (is_table_object(graph)) {
    table <- plain_matrix(graph)
    if (all(!as_paper, is.null(weights), is.null(values))) table <- scaled_covariances(table)
    input <- table_input(table, arg, weights, values, layers)
  } else if (inherits(graph, "igraph")) {
    input <- with_sources(igraph_input(graph, arg), values, layers)
  } else {
    stop_argument(arg, "an igraph graph, a table of edges, a matrix or a list of layers", graph)
  }
  may_correlate <- all(
    input$format %in% c("igraph", if (!as_paper) "edgelist"), is.null(layers), !is_layer_set(graph),
    fits_weight_alone(weights, values, as_paper)
  )
  correlations <- if (may_correlate) tabled_correlation_input(input$graph, arg)
  if (is.null(correlations)) input else with_sources(correlations, values, NULL)
}

with_sources <- function(input, values, layers) {
  edges <- nrow(input$network$edges)
  # A matrix has one attribute, its entries.
  if (is_matrix_input(input)) input$attributes$weight <- input$attributes$weight %||% rep(1, edges)
  sources <- edge_sources(values, layers, names(input$attributes), edges)
  input$sources <- lapply(sources, function(source) {
    is_entries <- source$arg == "values" && is.null(source$x) && is_weight_name(source$name)
    if (is_entries) source$family <- input$entries$family
    source
  })
  input
}

fits_weight_alone <- function(weights, values, as_paper) {
  if (is_weight_name(values)) return(is.null(weights) || is_lone_na(weights))
  !as_paper && is.null(values) && (is.null(weights) || is_weight_name(weights))
}

graph_input <- function(graph, arg, format, ids = NULL) {
  check_size(igraph::vcount(graph), "vertices", arg)
  check_size(igraph::ecount(graph), "edges", arg)
  network <- bare_network(
    igraph::vcount(graph), igraph::is_directed(graph), edge_matrix(graph),
    igraph::vertex_attr(graph, "name")
  )
  type <- igraph::vertex_attr(graph, "type")
  if (is.logical(type) && format != "igraph") network$types <- type + 1L
  if (is.logical(type) && isTRUE(all(type[network$edges[, 1]] != type[network$edges[, 2]]))) {
    network$two_mode <- type
  }
  network$ids <- ids
  network$unobserved <- unobserved_pairs(graph, arg)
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

# The graph attribute `unobserved` holds the numbers of the vertices as they were read. Its own
# attributes let it follow them by name, and show when it cannot.
with_unobserved <- function(graph, from, to) {
  if (length(from) == 0) return(graph)
  directed <- igraph::is_directed(graph)
  igraph::graph_attr(graph, "unobserved") <- structure(
    sorted_pairs(from, to, directed), vertices = vertex_keys(graph), directed = directed
  )
  graph
}

vertex_keys <- function(graph) igraph::vertex_attr(graph, "name") %||% igraph::vcount(graph)

sorted_pairs <- function(from, to, directed) {
  pairs <- if (directed) list(from, to) else list(pmin(from, to), pmax(from, to))
  rank <- data.table::frankv(pairs, ties.method = "dense")
  rows <- match(seq_len(max(rank, 0)), rank)
  cbind(as.integer(pairs[[1]][rows]), as.integer(pairs[[2]][rows]))
}

# NULL if there are none.
unobserved_pairs <- function(graph, arg) {
  pairs <- igraph::graph_attr(graph, "unobserved")
  then <- attr(pairs, "vertices")
  if (is.null(then)) return(NULL)
  now <- vertex_keys(graph)
  is_known <- identical(attr(pairs, "directed"), igraph::is_directed(graph))
  if (!identical(then, now)) {
    is_known <- all(is_known, is.character(now), now %in% then, !anyDuplicated(then))
    pairs <- stats::na.omit(matrix(match(then, now)[pairs], ncol = 2))
  }
  if (is_known && nrow(pairs) == 0) return(NULL)
  if (!is_known || any(are_joined(graph, pairs))) {
    stop_sbm(
      "`", arg, "` has changed since it was read, so its unobserved pairs are not known. Change ",
      "the matrix and read it again, or take them as no edge with ",
      "igraph::delete_graph_attr(graph, \"unobserved\")."
    )
  }
  sorted_pairs(pairs[, 1], pairs[, 2], igraph::is_directed(graph))
}

are_joined <- function(graph, pairs) {
  ends <- edge_matrix(graph)
  if (!igraph::is_directed(graph)) ends <- rbind(ends, ends[, 2:1])
  cell <- function(x) x[, 1] + as.double(igraph::vcount(graph)) * x[, 2]
  cell(pairs) %in% cell(ends)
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
