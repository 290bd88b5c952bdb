# The weights, values and layers that a search takes from the fit that it starts from. The core
# decides which, and they come with the names and labels that only R knows.

# As given_input(), for a search from a fit of the network `start`.
inherited_input <- function(graph, weights, values, family, layers, start, as_paper) {
  # In the order of the core's roles.
  is_named <- !vapply(list(values, weights, layers), is.null, NA)
  input <- if (!any(is_named)) matching_input(start, graph)
  if (is.null(input)) {
    unless_na <- function(x) if (!is_lone_na(x)) x
    input <- given_input(
      graph, weights, unless_na(values), unless_na(layers), as_paper, unnamed_weights = NA
    )
  } else {
    input[c("sources", "has_own_weights")] <- list(list(), is_matrix_input(input))
  }
  old <- network_sources(start)
  is_same <- same_topology(start, input$network)
  if (is_same && is_matrix_input(input)) {
    old <- lapply(old, with_entries, input$attributes$weight)
  } else if (is_same) {
    input$network$unobserved <- input$network$unobserved %||% start$unobserved
    if (isTRUE(start$correlations)) input$entries <- Find(holds_weights, old)
  }
  kept <- call_core(cpp_inherit(
    input$network, lapply(input$sources, core_attribute, family), which(is_named) - 1L,
    start, lapply(old, function(source) core_attribute(source, source$family))
  ))
  sources <- c(input$sources, old)
  input$sources <- lapply(kept, function(entry) {
    source <- sources[[entry$index]]
    source$family <- entry$family %||% source$family
    if (isTRUE(source$is_inherited)) note_other_attribute(source, input$attributes)
    source
  })
  input
}

network_sources <- function(network) {
  args <- rep("values", length(network$columns))
  if (isTRUE(network$weight_column)) args[length(value_columns(network))] <- "weights"
  if (has_layers(network)) args[length(args)] <- "layers"
  sources <- Map(function(column, name, arg) {
    x <- in_own_terms(column, column_numbers(column))
    edge_source(x, name, arg, family = column$family, is_inherited = TRUE)
  }, network$columns, names(network$columns), args)
  counts <- edge_source(network$weights, "weight", "weights", is_inherited = TRUE)
  unname(c(sources, if (!is.null(counts$x)) list(counts)))
}

# A matrix holds its own entries, unless they only say where the edges are.
with_entries <- function(source, entries) {
  if (source$name == "weight" && any(entries != 1, na.rm = TRUE)) source$x <- entries
  source
}

core_attribute <- function(source, family) {
  x <- source$x
  if (default_family(x) == "categorical") {
    x <- match(x, unique(x))
    family <- "categorical"
  }
  role <- if (holds_weights(source)) 1L else if (source$arg == "layers") 2L else 0L
  is_known <- is.character(family) && isTRUE(family %in% names(cpp_families()))
  list(role = role, numbers = as.double(x), family = if (is_known) family)
}

note_other_attribute <- function(source, attributes) {
  attribute <- attributes[[source$name]]
  if (holds_weights(source) || is.null(attribute)) return()
  if (isTRUE(all.equal(as.vector(attribute), as.vector(source$x)))) return()
  message(
    "The column ", quoted(source$name), " comes from `start`, though the graph has another ",
    "attribute of that name. To fit that, name it in `", source$arg, "`."
  )
}
