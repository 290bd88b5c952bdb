#' Are the values or the layers related to the groups?
#'
#' Each column of `values`, and the `layers`, is described in the shorter of two ways: with a
#' distribution for each pair of groups, or *pooled*, with one for all the edges. Pooled means that
#' it is unrelated to the groups. Independent layers (DCL) count as related, even if they differ
#' only in which vertices are busy.
#'
#' The odds set the shortest description in which the column is related against the shortest in
#' which it is pooled, among all that the search found, under any of its models. So the two may have
#' different groups. With one group the two ways are the same, and the odds are even. For a fit from
#' [as_sbm()], both have the groups that were given.
#'
#' @param x An [sbm_fit] or an [sbm_selection] with `values` or `layers`.
#' @return A data frame with a row for each column, the layers last:
#'
#'   | Column | Meaning |
#'   | --- | --- |
#'   | `column`, `family` | Its name and its family |
#'   | `layers` | Whether it holds the layers |
#'   | `pooled` | Whether this fit, or the selection's best, pools it |
#'   | `log10_odds` | For related against unrelated, as a power of ten |
#' @seealso [sbm_values]; [sbm_block_values()] for what the relation is.
#' @examples
#' graph <- sbm_example("lesmis")
#' set.seed(1)
#' columns <- data.frame(meetings = igraph::E(graph)$coappearances, noise = rnorm(254))
#' sbm_relatedness(cluster_sbm(graph, values = columns))
#' @export
sbm_relatedness <- function(x) {
  is_selection <- inherits(x, "sbm_selection")
  fit <- if (is_selection) best_related(check_selection(x, "x")) else check_fit(x, "x")
  check_has_columns(fit$network, "x")
  relatedness_table(fit)
}

check_has_columns <- function(network, arg) {
  if (is.null(network$columns)) {
    stop_sbm("`", arg, "` has no values on its edges. Fit it with `values` or `layers`.")
  }
}

relatedness_table <- function(fit) {
  columns <- fit$network$columns
  data.frame(
    column = names(columns), family = unname(column_families(columns)),
    layers = seq_along(columns) > length(value_columns(fit$network)), pooled = fit$pooled,
    log10_odds = (fit$unrelated - fit$related) / log(10)
  )
}

# The fields of the winner, with the shortest lengths of all the fits that have its columns.
best_related <- function(selection) {
  fits <- lapply(unname(selection$fits), unclass)
  signature <- function(fit) column_families(fit$network$columns)
  alike <- Filter(function(fit) identical(signature(fit), signature(fits[[1]])), fits)
  for (field in intersect(c("related", "unrelated"), names(fits[[1]]))) {
    fits[[1]][[field]] <- do.call(pmin, lapply(alike, `[[`, field))
  }
  fits[[1]]
}

# A line of a print for each column.
column_lines <- function(fit) {
  if (is.null(fit$network$columns)) return(character())
  table <- relatedness_table(fit)
  layers <- count_of(length(layer_column(fit$network)$categories), "layer")
  code <- if (is_assortative(fit$model)) "by group" else "by block pair"
  if (fit$model == "DCL") code <- "independent"
  odds <- table$log10_odds
  # Independent layers can win by their degrees alone.
  relation <- paste0("a relation to the groups", if (fit$model == "DCL") " or the degrees")
  verdict <- sprintf(
    "%s evidence %s %s (log10 odds %s)",
    grade_evidence(-abs(odds)), ifelse(odds > 0, "for", "against"), relation, format_fixed(odds)
  )
  verdict[abs(odds) < same_length] <- paste("no evidence of", relation)
  sprintf(
    "%s %s (%s, %s): %s", ifelse(table$layers, "Layers", "Values"), dQuote(table$column, FALSE),
    ifelse(table$layers, layers, table$family), ifelse(table$pooled, "pooled", code), verdict
  )
}

family_note <- function(fit) {
  families <- unique(Filter(is_parametric, column_families(fit$network$columns)))
  paste0(
    "The groups rest on the family ", enumerate(dQuote(families, FALSE)), ": judged by the ranks ",
    "of the values, a fit that ignores them is shorter. Either the groups only mend a misfit of ",
    "the family, or they differ in spread alone. Compare with `family = \"rank\"`."
  )
}
