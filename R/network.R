# A network is a graph as plain data, which a fit carries and the core reads:
#   vertices  their number
#   directed  TRUE or FALSE
#   edges     an E x 2 integer matrix, as as_edgelist() gives it: lower vertex first if undirected
#   weights   the multiplicities, or NULL if all are 1
#   names     of the vertices, or NULL
#   edge_model      in a fit or a chain: the name of the core's way of modelling these edges
# and, only where they apply:
#   types     a number for each vertex, if no group may mix them
#   two_mode  the vertex attribute `type`, if it is logical and every edge joins its two values
#   ids       where numbers that name vertices came from, "table" or "graph"; see ?sbm_vertices
#   columns   the values on the edges, by name; see columns.R
#   weight_column   TRUE if the last column but the layers holds weights that are not counts
#   layered   TRUE if the last column holds the layers
#   unobserved      a k x 2 integer matrix of the pairs that nobody observed, like `edges`
#   correlations    TRUE if the weight column holds a correlation matrix's observed pairs

# If `start` is a fit, it supplies what the call does not name. `as_paper` is for the multigraph
# models, which take no `weight` attribute unasked and no unobserved pair. `...` goes to
# with_columns().
as_network <- function(graph, weights = NULL, values = NULL, family = NULL, layers = NULL,
                       start = NULL, ..., as_paper = FALSE) {
  given <- if (inherits(start, "sbm_fit")) {
    old <- check_fit(start, "start")$network
    inherited_input(graph, weights, values, family, layers, old, as_paper)
  } else {
    given_input(graph, weights, values, layers, as_paper)
  }
  network <- given$network
  if (as_paper) check_all_observed(network)
  sources <- if (as_paper) given$sources else lapply(given$sources, replace, "note", NULL)
  # Where the input brings its own weights, `family` needs no `values` to say what it describes.
  is_described <- given$has_own_weights && !is.null(family) && is.null(values)
  at <- Position(holds_weights, sources)
  if (!is.na(at) && call_core(cpp_are_counts(sources[[at]]$x))) {
    counts <- sources[[at]]$x
    if (is_described) {
      sources[[at]] <- edge_source(counts, "weight", "values")
    } else {
      if (any(counts != 1)) network$weights <- counts
      sources[[at]] <- NULL
    }
  }
  at <- if (as_paper) NA else correlation_position(sources, given$entries)
  if (!is.na(at)) {
    entries <- replace(sources[[at]], c("name", "arg"), list("weight", "graph"))
    sources <- c(sources[-at], list(entries))
    network$correlations <- TRUE
  }
  with_columns(network, sources, family, ...)
}

# What read_input() gives, with the weights among its completed `sources`.
given_input <- function(graph, weights, values, layers, as_paper, unnamed_weights = NULL) {
  input <- read_input(graph, "graph", weights, values, layers, as_paper)
  weights <- input$weights %||% weights %||% unnamed_weights
  input$sources <- lapply(input$sources, completed, input$attributes, nrow(input$network$edges))
  input$has_own_weights <- is_matrix_input(input) || is.null(weights) && !as_paper
  weights <- if (is_matrix_input(input)) {
    matrix_weights(weights, input, "graph")
  } else {
    given_weights(weights, input, as_paper)
  }
  input$sources <- c(input$sources, if (!is.null(weights)) list(weights))
  input
}

check_all_observed <- function(network) {
  if (is.null(network$unobserved)) return()
  first <- vertex_ids(network)[network$unobserved[1, ]]
  stop_sbm(
    "`graph` has missing entries (NA), the first for ", first[1], " and ", first[2], ". The ",
    "multigraph models and the peixoto2015 encoding cannot fit a pair that was not observed. Use ",
    "the default model, leave out those vertices, or write 0 where there is no edge."
  )
}

is_matrix_input <- function(input) input$format %in% c("adjacency", "incidence", "correlations")

bare_network <- function(vertices, directed, edges, names) {
  list(
    vertices = as.integer(vertices), directed = directed, edges = edges, weights = NULL,
    names = if (is.list(names)) as.character(names) else names
  )
}

edge_matrix <- function(graph) {
  edges <- igraph::as_edgelist(graph, names = FALSE)
  storage.mode(edges) <- "integer"
  edges
}

# The igraph graph of a network, with its multiplicities as the `weight` attribute.
network_graph <- function(network) {
  new_graph(network$edges, network$vertices, network$directed, network$names, network$weights)
}

check_length <- function(x, expected, arg, unit) {
  if (length(x) != expected) {
    stop_sbm(
      "`", arg, "` has ", count_of(length(x), "entry", "entries"), "; it needs ",
      format_count(expected), ", one for each ", unit, "."
    )
  }
}

# Multiplicities included.
edge_total <- function(network) {
  if (is.null(network$weights)) nrow(network$edges) else sum(network$weights)
}

vertex_ids <- function(network) network$names %||% seq_len(network$vertices)

describe_network <- function(network) {
  paste(
    count_of(network$vertices, "vertex", "vertices"), "and",
    count_of(edge_total(network), if (network$directed) "directed edge" else "edge")
  )
}

describe_edge <- function(network, edge) {
  ends <- vertex_ids(network)[network$edges[edge, ]]
  sprintf("edge %d (%s %s %s)", edge, ends[1], if (network$directed) "->" else "--", ends[2])
}

same_topology <- function(a, b) {
  fields <- c("vertices", "directed", "edges")
  identical(a[fields], b[fields])
}

# What read_input() gives if `graph` can be read as `network`, or else NULL.
matching_input <- function(network, graph, arg = "graph") {
  # A table and a matrix can give other edges when they have values than when they have none.
  readings <- list(list(), list(weights = NA), list(values = names(network$columns)))
  for (reading in unique(readings)) {
    input <- do.call(read_input, c(list(graph, arg), reading))
    if (same_topology(network, input$network)) return(input)
  }
  NULL
}

# Returns `graph` as an igraph graph, if it is the one that `fit` was made from.
check_same_graph <- function(fit, graph, arg = "graph") {
  input <- matching_input(fit$network, graph, arg)
  if (!is.null(input)) return(input$graph %||% network_graph(input$network))
  stop_sbm(
    "`", arg, "` is not the graph of this fit, which has ", describe_network(fit$network),
    ". Pass that graph, with its vertices and edges in the same order."
  )
}
