#' Rank any fits of one graph
#'
#' Builds the table of [sbm_select()] from fits that you already have. With [as_sbm()] these can be
#' the partitions of any other method.
#'
#' @param ... Fits, lists of fits or selections, all of the same graph, weights, values, layers and
#'   encoding, and of [families][sbm_values] and [edge models][sbm_edge_model] that compare. Their
#'   names label the rows.
#' @param prior The prior probability of each fit, up to a common factor. It is in the order of the
#'   fits, or named by fit or by model. `NULL` makes all equally likely.
#' @return An [sbm_selection].
#' @examples
#' graph <- sbm_example("football")
#' set.seed(1)
#' fit <- cluster_sbm(graph, degree_corrected = FALSE)
#' louvain <- as_sbm(graph, igraph::cluster_louvain(graph), parents = NULL)
#' conferences <- as_sbm(graph, igraph::V(graph)$conference, parents = NULL)
#' sbm_compare(fit, louvain, conferences)
#' sbm_compare(fit, conferences, prior = c(fit = 1, conferences = 1000))
#' @export
sbm_compare <- function(..., prior = NULL) {
  arguments <- list(...)
  written <- vapply(as.list(substitute(list(...)))[-1], written_label, "")
  labels <- names(arguments) %||% written
  labels[!nzchar(labels)] <- written[!nzchar(labels)]
  rows <- do.call(c, unname(Map(gather_rows, arguments, labels)))
  if (length(rows) == 0) stop_sbm("`...` must hold at least one fit.")
  names(rows) <- make.unique(names(rows), sep = " #")
  fits <- lapply(rows, `[[`, "fit")
  check_comparable(fits)
  prior <- check_prior(prior, fits)
  for (i in seq_along(rows)) rows[[i]]["prior"] <- list(prior[i])
  new_selection(rows)
}

# The argument as it was written, if that is short enough to label a row.
written_label <- function(expression) {
  label <- if (is.language(expression)) deparse(expression, nlines = 1) else ""
  if (startsWith(label, "..") || nchar(label) > 24) "" else label
}

# A named list of the rows in one argument of sbm_compare().
gather_rows <- function(value, label) {
  arg <- if (nzchar(label)) label else "..."
  if (inherits(value, "sbm_selection")) {
    return(selection_rows(check_selection(value, arg)))
  }
  if (is.list(value) && !is.object(value)) {
    labels <- names(value) %||% rep("", length(value))
    return(do.call(c, unname(Map(gather_rows, value, labels))))
  }
  model <- check_fit(value, arg)$model
  stats::setNames(list(new_row(value)), if (nzchar(label)) label else model)
}

check_comparable <- function(fits) {
  reasons <- unlist(call_core(cpp_why_incomparable(fits)))
  other <- Position(nzchar, reasons)
  if (is.na(other)) return()
  labels <- names(fits)
  stop_sbm("The fits `", labels[1], "` and `", labels[other], "` in `...` ", reasons[other])
}

check_prior <- function(prior, fits) {
  if (is.null(prior)) {
    return(NULL)
  }
  if (!is.numeric(prior) || !all(is.finite(prior) & prior > 0)) {
    stop_argument("prior", "positive numbers, one for each fit", prior)
  }
  if (is.null(names(prior))) {
    check_length(prior, length(fits), "prior", "fit")
    return(as.double(prior))
  }
  keys <- names(fits)
  by_model <- !keys %in% names(prior)
  keys[by_model] <- vapply(fits[by_model], function(fit) fit$model, "")
  lacking <- names(fits)[!keys %in% names(prior)]
  if (length(lacking) > 0) {
    stop_sbm("`prior` has no entry for the fit `", lacking[1], "`. Name that fit or its model.")
  }
  as.double(prior[keys])
}
