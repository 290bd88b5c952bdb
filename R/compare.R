#' Rank any fits of one graph
#'
#' Builds the table of [sbm_select()] from fits that you already have. With [as_sbm()] these can be
#' the partitions of any other method.
#'
#' @param ... Fits, lists of fits or selections, all of the same graph, weights, values, layers and
#'   encoding, and of families that compare; see [sbm_values]. Their names label the rows.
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
  fits <- do.call(c, unname(Map(gather_fits, arguments, labels)))
  if (length(fits) == 0) stop_sbm("`...` must hold at least one fit.")
  names(fits) <- make.unique(names(fits), sep = " #")
  check_comparable(fits)
  new_selection(fits, check_prior(prior, fits))
}

# The argument as it was written, if that is short enough to label a row.
written_label <- function(expression) {
  label <- if (is.language(expression)) deparse(expression, nlines = 1) else ""
  if (startsWith(label, "..") || nchar(label) > 24) "" else label
}

# A named list of the fits in one argument of sbm_compare().
gather_fits <- function(value, label) {
  arg <- if (nzchar(label)) label else "..."
  if (inherits(value, "sbm_selection")) {
    return(recorded_fits(check_selection(value, arg)))
  }
  if (is.list(value) && !is.object(value)) {
    labels <- names(value) %||% rep("", length(value))
    return(do.call(c, unname(Map(gather_fits, value, labels))))
  }
  model <- check_fit(value, arg)$model
  stats::setNames(list(value), if (nzchar(label)) label else model)
}

check_comparable <- function(fits) {
  first <- fits[[1]]
  for (i in seq_along(fits)[-1]) {
    fit <- fits[[i]]
    pair <- sprintf("The fits `%s` and `%s` in `...` ", names(fits)[1], names(fits)[i])
    if (!same_topology(first$network, fit$network)) {
      stop_sbm(pair, "are of different graphs. Odds compare descriptions of one graph only.")
    }
    reason <- incomparable_columns(first$network$columns, fit$network$columns)
    if (!is.null(reason)) stop_sbm(pair, reason)
    if (!identical(first$network$weights, fit$network$weights)) {
      stop_sbm(pair, "have different `weights`. Odds compare descriptions of the same data only.")
    }
    if (first$encoding != fit$encoding) {
      stop_sbm(pair, "have different encodings. Rescore one under the other's with as_sbm().")
    }
  }
}

# Why two fits with these columns have no odds, or NULL if they have. Layers are a column too.
incomparable_columns <- function(a, b) {
  if (identical(a, b)) return(NULL)
  same_data <- "Odds compare descriptions of the same data only."
  if (length(a) != length(b)) {
    return(paste("do not describe the same columns of `values` or `layers`.", same_data))
  }
  kinds <- lapply(list(a, b), function(columns) {
    families <- unname(column_families(columns))
    replace(families, is_parametric(families), "parametric")
  })
  for (family in c("rank", "categorical")) {
    if (sum(kinds[[1]] == family) != sum(kinds[[2]] == family)) {
      return(paste("have families that do not compare.", incomparable_family(family)))
    }
  }
  # Neither the order of the columns nor the names of the categories change what is described.
  key <- function(column, kind) {
    numbers <- column_numbers(column)
    cpp_checksum(list(kind, if (kind == "categorical") match(numbers, numbers) else numbers))
  }
  keys <- Map(function(columns, kind) sort(unname(mapply(key, columns, kind))), list(a, b), kinds)
  if (any(keys[[1]] != keys[[2]])) paste("have different `values` or `layers`.", same_data)
}

incomparable_family <- function(family) {
  known <- c(rank = "all the sorted values", categorical = "the list of categories")[[family]]
  sprintf("\"%s\" takes %s as known, so it compares only with itself.", family, known)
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
