# The network that tools/run fits, and the columns of its edges.

# `reading` are arguments of read_network(). `columns` names the weights, values and layers.
load_graph <- function(file, reading, columns) {
  if (length(file) == 1) {
    reading$values <- columns$values
    reading$layers <- columns$layers
    return(do.call(igraphsbm::read_network, c(file, reading)))
  }
  if (length(reading) > 0) stop("--", names(reading)[1], " needs a FILE.")
  message("Les Miserables: the novel's characters, joined when they appear in the same chapter.")
  igraphsbm::sbm_example("lesmis")
}

edge_column <- function(graph, column, flag) {
  columns <- igraph::edge_attr_names(graph)
  found <- c(which(columns == column), which(tolower(columns) == tolower(column)))
  if (length(found) == 0) {
    choices <- if (length(columns) > 0) toString(columns) else "none"
    stop("--", flag, " names the column ", column, ", but the edges have ", choices, ".")
  }
  igraph::edge_attr(graph)[found[1]]
}

# The `graph` and what its edges carry, as arguments of sbm_select().
edge_arguments <- function(graph, columns) {
  find <- function(flag) do.call(c, lapply(columns[[flag]], edge_column, graph = graph, flag))
  fitted <- sapply(c("weights", "values", "layers"), find, simplify = FALSE)
  is_weight_alone <- all(unlist(lapply(fitted, names)) == "weight") && is.null(fitted$layers)
  if (is_weight_alone && holds_correlations(graph)) return(list(graph = graph[]))
  is_bare <- is.null(fitted$weights) && is.null(fitted$values)
  if (is_bare && "weight" %in% igraph::edge_attr_names(graph)) {
    message(
      "The weights are not used. Fit them with --values weight or, if they count parallel edges, ",
      "with --weights weight."
    )
  }
  list(
    graph = graph, weights = if (is.null(fitted$weights)) NA else fitted$weights[[1]],
    values = names(fitted$values), layers = names(fitted$layers)
  )
}

# As a matrix, correlations lose their diagonal and keep their zeros.
holds_correlations <- function(graph) !is.null(igraphsbm:::tabled_correlation_input(graph, "graph"))
