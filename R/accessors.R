#' The description length of a fit
#'
#' The information needed to write down the model and then the graph. Of two fits of one graph under
#' one encoding, the shorter is the more probable, by a factor of `exp()` of the difference.
#'
#' @param fit An [sbm_fit].
#' @param terms Whether to give each term.
#' @return The length in nats. With `terms`, a vector with the names `likelihood`, `partition`,
#'   `degrees`, `hierarchy` and `total`. A fit with values or layers has `values` before `total`. So
#'   may one whose [edge model][sbm_edge_model] codes repeats, directions or a full matrix.
#' @examples
#' graph <- sbm_example("football")
#' fit <- as_sbm(graph, igraph::V(graph)$conference)
#' description_length(fit)
#' description_length(fit, terms = TRUE)
#' @export
description_length <- function(fit, terms = FALSE) {
  fit <- check_fit(fit)
  if (check_flag(terms)) fit$terms else total_length(fit)
}

#' The parts of a fit
#'
#' @param fit An [sbm_fit].
#' @param level A level of the hierarchy, from 1 at the bottom to `length(sbm_parents(fit)) + 1`,
#'   or `"main"` for the groups of [sbm_main_groups()].
#' @param layer The label of one of the fit's `layers`, to count its edges alone.
#' @return
#' * `sbm_membership()`: for each vertex, the group at `level` that holds its dominant group, as an
#'   integer vector with the names of the vertices.
#' * `sbm_parents()`: the hierarchy, bottom up and without its root, as a list of integer vectors.
#'   Entry `r` of vector `l` is the group at level `l + 1` that holds group `r` of level `l`.
#' * `sbm_mixtures()`: a sparse matrix with a row for each vertex and a column for each group, that
#'   holds the share of the vertex's edge ends in the group. Each row adds up to 1.
#' * `sbm_edge_labels()`: the group of each end of each edge, as an integer matrix laid out as
#'   `as_edgelist(graph)`.
#' * `sbm_block_matrix()`: the number of edges from each group of `level` to each other. For an
#'   undirected graph it is symmetric, and its diagonal counts each edge once. Above 5,000 groups it
#'   is a sparse matrix.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("lesmis"), degree_corrected = FALSE, overlap = TRUE)
#' head(sbm_membership(fit))
#' sbm_parents(fit)
#' sbm_mixtures(fit)[c("Valjean", "Gavroche"), ]
#' head(sbm_edge_labels(fit))
#' sbm_block_matrix(fit)
#' @export
sbm_membership <- function(fit, level = 1) {
  view <- at_level(check_fit(fit), level)
  stats::setNames(ancestors(view$fit, view$fit$membership, view$level), view$fit$names)
}

#' @rdname sbm_membership
#' @export
sbm_parents <- function(fit) check_fit(fit)$parents

#' @rdname sbm_membership
#' @export
sbm_mixtures <- function(fit, level = 1) {
  view <- at_level(check_fit(fit), level)
  fit <- view$fit
  shares <- mixture_table(fit)
  Matrix::sparseMatrix(
    shares$vertex, ancestors(fit, shares$group, view$level),
    x = shares$share, dims = c(fit$vcount, level_sizes(fit)[view$level]),
    dimnames = list(fit$names, NULL)
  )
}

#' @rdname sbm_membership
#' @export
sbm_edge_labels <- function(fit, level = 1) {
  view <- at_level(check_fit(fit), level)
  matrix(ancestors(view$fit, end_groups(view$fit), view$level), ncol = 2)
}

#' @rdname sbm_membership
#' @export
sbm_block_matrix <- function(fit, level = 1, layer = NULL) {
  view <- at_level(check_fit(fit), level)
  fit <- view$fit
  level <- view$level
  counts <- if (is.null(layer)) {
    call_core(cpp_block_counts(fit, level))
  } else {
    layer_counts(fit, level, layer)
  }
  groups <- level_sizes(fit)[level]
  symmetric <- !fit$network$directed
  if (groups > 5000) {
    return(Matrix::sparseMatrix(
      counts$from, counts$to,
      x = counts$edges, dims = c(groups, groups), symmetric = symmetric
    ))
  }
  blocks <- matrix(0, groups, groups)
  blocks[cbind(counts$from, counts$to)] <- counts$edges
  if (symmetric) blocks[cbind(counts$to, counts$from)] <- counts$edges
  blocks
}
