# The values on a network's edges. A column is a list of its `family` and either
#   codes, categories   for each edge, its place among the sorted, distinct labels; or
#   bytes               the numbers as little-endian doubles. An ASCII save would round numbers, and
#                       their description length depends on the least gap between two of them.

# Whether it assumes a shape for the values.
is_parametric <- function(family) unname(cpp_families()[family])

default_family <- function(x) if (is.numeric(x) || is_time(x)) "rank" else "categorical"

is_time <- function(x) inherits(x, c("Date", "POSIXct", "difftime"))

# `x` has an entry for each edge of `network`. Errors speak of it as `subject`.
new_column <- function(x, family, subject, network) {
  check_complete(x, subject, network)
  if (family == "categorical") return(category_column(x))
  if (is.character(x) || is.factor(x) && !is.ordered(x)) {
    stop_sbm(
      subject, " holds labels, but the family \"", family, "\" takes numbers. Convert them, or ",
      "use the family \"categorical\"."
    )
  }
  numbers <- if (inherits(x, "integer64")) as.double(id_text(x)) else as.double(x)
  bad <- call_core(cpp_bad_value(numbers, family))
  if (length(bad) > 0) {
    stop_sbm(subject, " has ", bad$value, " for ", describe_edge(network, bad$edge), bad$advice)
  }
  number_column(numbers, family)
}

number_column <- function(numbers, family) {
  list(family = family, bytes = writeBin(numbers, raw(), endian = "little"))
}

category_column <- function(x) {
  if (inherits(x, "integer64")) x <- id_text(x)
  if (is.character(x)) x <- enc2utf8(x)
  if (is.factor(x)) x <- droplevels(x)
  # Rounding error does not make two categories.
  if (is.numeric(x) && !is_whole(x)) {
    ids <- call_core(cpp_value_ids(x))
    x <- x[match(ids, ids)]
  }
  categories <- x[!duplicated(x)]
  categories <- categories[order(categories, method = "radix")]
  codes <- match(unclass(x), unclass(categories))
  list(family = "categorical", codes = codes, categories = categories)
}

check_complete <- function(x, subject, network) {
  if (inherits(x, "integer64")) x <- id_text(x)
  refuse <- function(is_wrong, what) {
    if (!any(is_wrong)) return()
    stop_sbm(
      subject, " has ", what, " for ", describe_edge(network, which.max(is_wrong)),
      ". Fill it in, or delete the edge."
    )
  }
  refuse(is.na(x), "a missing value (NA)")
  if (is.double(x)) refuse(is.infinite(x), "an infinite value")
  if (is.character(x) || is.factor(x)) refuse(x %in% "", "an empty label")
}

# By edge: the numbers, or the codes of the categories.
column_numbers <- function(column) {
  column$codes %||% readBin(column$bytes, "double", length(column$bytes) / 8, endian = "little")
}

# Numbers in the form of column_numbers(), as the user would write them.
in_own_terms <- function(column, numbers) {
  if (is.null(column$codes)) numbers else column$categories[numbers]
}

column_families <- function(columns) vapply(columns, `[[`, "", "family")

has_layers <- function(network) isTRUE(network$layered)

value_columns <- function(network) {
  if (has_layers(network)) utils::head(network$columns, -1) else network$columns
}

layer_column <- function(network) if (has_layers(network)) utils::tail(network$columns, 1)[[1]]

category_names <- function(column) id_text(column$categories)

# The position of the column that a user names or numbers. NULL is the first.
column_position <- function(column, network) {
  names <- names(network$columns)
  choices <- if (is.numeric(column)) seq_along(names) else names
  position <- if (is.null(column)) 1L else if (is.atomic(column)) match(column, choices)
  if (length(position) != 1 || is.na(position)) {
    stop_argument("column", paste("the name or number of a column:", quoted_choices(names)), column)
  }
  position
}
