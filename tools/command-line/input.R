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
  columns[found[1]]
}

# The `graph` and what its edges carry, as arguments of sbm_select().
edge_arguments <- function(graph, columns) {
  named <- Map(function(flag, names) {
    if (identical(names, NA)) NA else unname(vapply(names, edge_column, "", graph = graph, flag))
  }, names(columns), columns)
  # Named so, correlations are fitted under every edge model.
  if (length(named) == 0 && holds_correlations(graph)) named$values <- "weight"
  c(list(graph = graph), named)
}

holds_correlations <- function(graph) !is.null(igraphsbm:::tabled_correlation_input(graph, "graph"))
