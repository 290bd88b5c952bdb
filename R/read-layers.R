# From a list of graphs, matrices or tables, or an array of matrices, to one graph with layers.

is_layer_set <- function(x) {
  if (is.array(x)) return(length(dim(x)) == 3 && dim(x)[3] > 0)
  is_layer <- function(x) inherits(x, "igraph") || !is_layer_set(x) && is_table_object(x)
  is.list(x) && !is.object(x) && length(x) > 0 && all(vapply(x, is_layer, NA))
}

layers_graph <- function(set, options) {
  layers <- if (is.array(set)) asplit(set, 3) else set
  if (is.table(set)) layers <- lapply(layers, as.table)
  read <- read_layers(layers, options)
  # Beside a directed layer, a matrix that is symmetric or triangular is directed too.
  is_directed <- vapply(read, function(layer) igraph::is_directed(layer$graph), NA)
  if (is.na(options$directed)) options$directed <- any(is_directed)
  if (options$directed && !all(is_directed)) read <- suppressMessages(read_layers(layers, options))
  graphs <- lapply(read, `[[`, "graph")
  partial <- Position(function(graph) !is.null(unobserved_pairs(graph, "graph")), graphs)
  if (!is.na(partial)) {
    stop_reading(c(
      "layer %d has missing entries (NA), which only a single matrix may have. Leave out those",
      "vertices, or write 0 where there is no edge."
    ), partial)
  }
  own_names <- layer_vertices(graphs)
  names <- unique(unlist(own_names))
  owner <- rep(factor(seq_along(graphs)), lengths(own_names))
  positions <- split(match(unlist(own_names), names), owner)
  labels <- names(layers) %||% seq_along(layers)
  labels[labels %in% c("", NA)] <- which(labels %in% c("", NA))
  twice <- anyDuplicated(labels)
  if (twice > 0) stop_reading("two layers are named %s.", quoted(labels[twice]))
  weight <- if (any(vapply(graphs, igraph::is_weighted, NA))) 1
  edges <- Map(layer_edges, graphs, positions, labels, options$directed, list(weight))
  edges <- as.list(data.table::rbindlist(edges, fill = TRUE))
  graph <- build_graph(edges, names[is.character(names)], options$directed, length(names))
  types <- unlist(lapply(graphs, igraph::vertex_attr, "type"))
  if (length(types) == sum(lengths(own_names))) {
    igraph::vertex_attr(graph, "type") <- types[match(names, unlist(own_names))]
  }
  formats <- unique(vapply(read, `[[`, "", "format"))
  list(graph = graph, format = if (length(formats) == 1) formats else "edgelist")
}

read_layers <- function(layers, options) {
  Map(function(layer, is_first) {
    if (inherits(layer, "igraph")) return(list(graph = layer, format = "igraph"))
    correlations <- correlation_input(layer, "graph")
    if (!is.null(correlations) && is.null(correlations$network$unobserved)) {
      network <- replace(correlations$network, "weights", correlations$attributes)
      return(list(graph = network_graph(network), format = "adjacency"))
    }
    if (is_first) read_object(layer, options) else suppressMessages(read_object(layer, options))
  }, layers, seq_along(layers) == 1)
}

# The names of each layer's vertices, or their positions if no layer has names.
layer_vertices <- function(graphs) {
  names <- lapply(graphs, function(graph) id_text(igraph::vertex_attr(graph, "name")))
  sizes <- vapply(graphs, function(graph) as.double(igraph::vcount(graph)), 0)
  if (all(lengths(names) == 0 & sizes == sizes[1])) return(lapply(sizes, seq_len))
  odd <- which(lengths(names) != sizes | vapply(names, anyDuplicated, 0) > 0)[1]
  if (is.na(odd)) return(names)
  stop_reading(
    "layer %d does not name each of its vertices once, so the layers cannot be matched.", odd
  )
}

layer_edges <- function(graph, positions, label, directed, weight) {
  edges <- graph_edges(graph)
  edges$weight <- edges[["weight"]] %||% rep(weight, length(edges[[1]]))
  if (directed && !igraph::is_directed(graph)) edges <- both_ways(edges)
  edges[1:2] <- lapply(edges[1:2], function(end) positions[end])
  replace(edges, "layer", list(rep(label, length(edges[[1]]))))
}
