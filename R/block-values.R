#' The values between each two groups
#'
#' What the edges of each block pair carry, in the units in which the values were given.
#'
#' @param fit An [sbm_fit] with `values` or `layers`.
#' @inheritParams sbm_membership
#' @return A data frame with a row for each column and each pair of groups that has edges.
#'   Categories and layers have a row for each one that occurs in the pair.
#'
#'   | Column | Meaning |
#'   | --- | --- |
#'   | `from`, `to` | The groups. In an undirected graph `from` is the lower. |
#'   | `column` | The name of the column of values, or of the layers |
#'   | `edges` | All the edges of the pair |
#'   | `mean`, `spread` | If there are numbers: their mean and standard deviation |
#'   | `category`, `count` | If there are categories or layers: one of them, and its edges |
#' @seealso [sbm_values], [plot_sbm_blocks()], and [sbm_block_matrix()] for one layer as a matrix.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("lesmis"), values = "coappearances")
#' blocks <- sbm_block_values(fit)
#' head(blocks[order(-blocks$mean), ])
#' @export
sbm_block_values <- function(fit, level = 1) {
  fit <- check_fit(fit)
  check_has_columns(fit$network, "fit")
  view <- at_level(fit, level)
  block_value_table(view$fit, view$level)
}

block_value_table <- function(fit, level) {
  columns <- fit$network$columns
  by_column <- column_blocks(fit, level)
  tables <- lapply(seq_along(columns), function(position) {
    blocks <- by_column[[position]]
    if (!is.null(blocks$category)) {
      blocks$category <- category_names(columns[[position]])[blocks$category]
      blocks$count <- blocks$edges
      starts_pair <- diff(c(0, blocks$from)) != 0 | diff(c(0, blocks$to)) != 0
      blocks$edges <- stats::ave(blocks$count, cumsum(starts_pair), FUN = sum)
    }
    blocks$column <- rep(names(columns)[position], nrow(blocks))
    blocks
  })
  table <- as.data.frame(data.table::rbindlist(tables, fill = TRUE))
  headings <- c("from", "to", "column", "edges", "mean", "spread", "category", "count")
  table[intersect(headings, names(table))]
}

# For each column: `from`, `to` and `edges`, with a `mean` and a `spread`, or for each `category` by
# its code.
column_blocks <- function(fit, level) {
  lapply(call_core(cpp_block_values(fit, level)), function(table) {
    blocks <- as.data.frame(table)
    blocks[c("from", "to")] <- lapply(blocks[c("from", "to")], as.integer)
    if (!is.null(blocks$spread)) blocks$spread[is.nan(blocks$spread)] <- NA
    blocks
  })
}

layer_counts <- function(fit, level, layer) {
  if (!has_layers(fit$network)) stop_sbm("`layer` needs a fit with `layers`, and `fit` has none.")
  labels <- category_names(layer_column(fit$network))
  code <- if (is.atomic(layer) && length(layer) == 1) match(id_text(layer), labels) else NA
  if (is.na(code)) {
    stop_argument("layer", paste("one of the fit's", toString(dQuote(labels, FALSE), 80)), layer)
  }
  blocks <- column_blocks(fit, level)[[length(fit$network$columns)]]
  blocks[blocks$category == code, ]
}
