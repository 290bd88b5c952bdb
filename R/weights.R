# `weights` and the entries of a matrix: counts of parallel edges if they can be, and else values.

# Each returns a source, as values.R describes them, or NULL for the bare topology.

given_weights <- function(weights, input) {
  has_values <- any(vapply(input$sources, `[[`, "", "arg") == "values")
  if (is.null(weights) && !has_values && "weight" %in% names(input$attributes)) {
    message(
      "The graph's `weight` attribute is not used. Fit it with `values = \"weight\"` or, if it ",
      "counts parallel edges, pass it as `weights`. `weights = NA` silences this message."
    )
  }
  if (is.null(weights) || is_lone_na(weights)) return(NULL)
  if (!is.numeric(weights)) {
    stop_argument("weights", "NULL, NA or a count for each edge, such as E(graph)$weight", weights)
  }
  check_length(weights, nrow(input$network$edges), "weights", "edge")
  note <- "The `weights` are not counts, so they are"
  edge_source(as.double(weights), "weight", "weights", note = note)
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

are_counts <- function(x) is_whole(x) && all(x >= 1)

# The multiplicities, or NULL if all are 1.
check_multiplicities <- function(counts, arg) {
  limit <- cpp_limits()[["total_weight"]]
  if (sum(counts) > limit) {
    stop_sbm(
      "`", arg, "` adds up to more than the limit of ", format_count(limit),
      " edges. Count in larger units, or fit the numbers as `values`."
    )
  }
  if (any(counts != 1)) counts
}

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
