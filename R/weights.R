# `weights` and the entries of a matrix: counts of parallel edges if they can be, and else values.

# Each returns a source, as values.R describes them, or NULL for the bare topology.

given_weights <- function(weights, input) {
  if (is.null(weights)) note_unused_columns(input)
  if (is.null(weights) || is_lone_na(weights)) return(NULL)
  if (is.character(weights) && length(weights) == 1) {
    named <- edge_source(NULL, weights, "weights")
    weights <- completed(named, input$attributes, nrow(input$network$edges))$x
  }
  if (!is.numeric(weights)) {
    stop_argument("weights", "NULL, NA, a count for each edge, or the name of a column", weights)
  }
  check_length(weights, nrow(input$network$edges), "weights", "edge")
  note <- "The `weights` are not counts, so they are"
  edge_source(as.double(weights), "weight", "weights", note = note)
}

# Of a graph only `weight` is named, and of a table any column of numbers.
note_unused_columns <- function(input) {
  if (any(vapply(input$sources, `[[`, "", "arg") == "values")) return()
  unused <- names(Filter(is.numeric, input$attributes))
  used <- tolower(c("layer", vapply(input$sources, `[[`, "", "name")))
  unused <- unused[!tolower(unused) %in% used & !is_row_heading(unused) & !is_key_heading(unused)]
  if ("weight" %in% names(input$attributes)) {
    message(
      "The graph's `weight` attribute is not used. Fit it with `values = \"weight\"` or, if it ",
      "counts parallel edges, with `weights = \"weight\"`. `weights = NA` silences this message."
    )
  } else if (input$format == "edgelist" && length(unused) > 0) {
    message(
      "The numbers in ", quoted(unused), " are not used. Name a column as `values` or, if it ",
      "counts parallel edges, as `weights`. `weights = NA` silences this message."
    )
  }
}

matrix_weights <- function(weights, input, arg) {
  if (!is.null(weights) && !is_lone_na(weights)) {
    stop_argument("weights", "NULL or NA with an adjacency matrix, which holds its own", weights)
  }
  if (!is.null(weights) || any(vapply(input$sources, names_weight, NA))) return(NULL)
  note <- sprintf("The entries of `%s` are not counts, so they are", arg)
  input$entries %||% edge_source(input$attributes$weight, "weight", arg, note = note)
}

names_weight <- function(source) is.null(source$x) && tolower(source$name) %in% "weight"

# `result` is the best that the search found with the weights as parallel edges.
warn_if_weights_are_values <- function(network, result) {
  if (is.null(network$weights) || !is.null(network$columns)) return()
  if (!call_core(cpp_weights_suit_values(result))) return()
  text <- paste(
    "The weights were counted as parallel edges, but they are described more briefly as values",
    "on single edges. Counting them can invent groups. Unless they are independent events, pass",
    "them as `values =`, which for a matrix or an attribute is `values = \"weight\"`."
  )
  warning(warningCondition(text, class = "igraphsbm_weights"))
}
