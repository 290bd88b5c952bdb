# `weights`, a `weight` attribute and the entries of a matrix.

# Each returns a source, as values.R describes them, or NULL for the bare topology.

given_weights <- function(weights, input, as_paper) {
  if (is.null(weights)) weights <- unnamed_weights(input, as_paper)
  if (is_lone_na(weights)) return(NULL)
  if (is.character(weights) && length(weights) == 1) {
    named <- edge_source(NULL, weights, "weights")
    weights <- completed(named, input$attributes, nrow(input$network$edges))$x
  }
  if (!is.numeric(weights)) {
    stop_argument("weights", "NULL, NA, a number for each edge, or the name of a column", weights)
  }
  check_length(weights, nrow(input$network$edges), "weights", "edge")
  note <- "The `weights` are not counts, so they are"
  edge_source(as.double(weights), "weight", "weights", note = note)
}

# What `weights = NULL` stands for.
unnamed_weights <- function(input, as_paper) {
  weight <- input$attributes[["weight"]]
  if (as_paper || is.null(weight)) {
    note_unused_columns(input)
    return(NA)
  }
  if (is_fitted(weight, input$sources)) return(NA)
  if (!is.numeric(weight) && !is.logical(weight)) {
    stop_sbm(
      "The `weight` attribute of `graph` does not hold numbers. Convert it, or ignore it with ",
      "`weights = NA`."
    )
  }
  as.double(weight)
}

repeats <- function(source, x) {
  identical(source$x, x) || is.numeric(source$x) && is.numeric(x) &&
    identical(as.double(source$x), as.double(x))
}

is_fitted <- function(x, sources) any(vapply(sources, repeats, NA, x))

# Of a graph only `weight` is named, and of a table any column of numbers.
note_unused_columns <- function(input) {
  if (any(vapply(input$sources, `[[`, "", "arg") == "values")) return()
  unused <- names(Filter(is.numeric, input$attributes))
  used <- tolower(c("layer", vapply(input$sources, `[[`, "", "name")))
  unused <- unused[!tolower(unused) %in% used & !is_row_heading(unused) & !is_key_heading(unused)]
  if ("weight" %in% names(input$attributes)) {
    message(
      "The `weight` attribute is not used. Fit it with `values = \"weight\"`, or count it with ",
      "`weights = \"weight\"`."
    )
  } else if (input$format == "edgelist" && length(unused) > 0) {
    message(
      "The numbers in ", toString(quoted(unused), 200), " are not used. Name a column as ",
      "`weights` or `values`, or silence this with `weights = NA`."
    )
  }
}

matrix_weights <- function(weights, input, arg) {
  if (!is.null(weights) && !is_lone_na(weights) && !is_weight_name(weights)) {
    stop_argument("weights", "NULL or NA with an adjacency matrix, which holds its own", weights)
  }
  if (is_lone_na(weights) || is_fitted(input$attributes$weight, input$sources)) return(NULL)
  note <- sprintf("The entries of `%s` are not counts, so they are", arg)
  input$entries %||% edge_source(input$attributes$weight, "weight", arg, note = note)
}

is_weight_name <- function(x) is.character(x) && identical(tolower(x), "weight")
