#' A fit as a table
#'
#' @param x An [sbm_fit].
#' @param row.names,optional,... Not used.
#' @return `as.data.frame()` has a row for each vertex and each group that it is in, and `tidy()` is
#'   the same as a tibble.
#'
#'   | Column | Meaning |
#'   | --- | --- |
#'   | `vertex` | Its name, or its number if it has none |
#'   | `group` | The group |
#'   | `share` | The share of the vertex's edge ends that are in the group |
#'   | `dominant` | Whether this is the vertex's group in `membership()` |
#'   | `level_1`, `level_2`, ... | The group at each level of the hierarchy, bottom up |
#'
#'   `glance()` has one row, with the columns of an [sbm_selection] that describe a single fit, and
#'   `vertices`, `edges`, `modularity` and `encoding`.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("lesmis"), degree_corrected = FALSE, overlap = TRUE)
#' subset(as.data.frame(fit), share < 1)
#' glance(fit)
#' @export
as.data.frame.sbm_fit <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint
  fit <- check_fit(x, "x")
  table <- mixture_table(fit)
  table$dominant <- table$group == fit$membership[table$vertex]
  table$vertex <- vertex_ids(fit$network)[table$vertex]
  for (level in seq_along(level_sizes(fit))) {
    table[[paste0("level_", level)]] <- ancestors(fit, table$group, level)
  }
  table
}

#' @importFrom generics tidy
#' @export
generics::tidy

#' @importFrom generics glance
#' @export
generics::glance

#' @rdname as.data.frame.sbm_fit
#' @method tidy sbm_fit
#' @export
tidy.sbm_fit <- function(x, ...) as_tibble(as.data.frame(x))

#' @rdname as.data.frame.sbm_fit
#' @method glance sbm_fit
#' @export
glance.sbm_fit <- function(x, ...) {
  fit <- check_fit(x, "x")
  row <- cbind(
    fit_row(fit),
    vertices = fit$vcount, edges = edge_total(fit$network), modularity = fit$modularity,
    encoding = fit$encoding
  )
  as_tibble(with_family_column(row, list(fit)))
}

# A tibble is a data frame with two more classes, so making one needs no package.
as_tibble <- function(table) {
  rownames(table) <- NULL
  structure(table, class = c("tbl_df", "tbl", "data.frame"))
}
