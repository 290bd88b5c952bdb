#' What the chains say about the groups
#'
#' The names of groups mean nothing from one state to the next. So each state's groups are matched
#' one to one with those of the states before it, largest overlap first, and the chains are matched
#' with each other in the same way. A group that two states divide differently shows as doubt about
#' its members. Co-membership does not depend on any matching.
#'
#' @param chain The result of [sbm_mcmc()].
#' @param level Above 1, or `"main"`: the columns are the groups at that level of the shortest
#'   state, or its [main groups][sbm_main_groups]. Each adds up the groups that lie mostly in it.
#' @param pairs A matrix or data frame of two columns of vertices; see [sbm_vertices].
#' @return
#' * `sbm_probabilities()`: a sparse matrix of vertices by groups, whose rows add up to 1. Under
#'   overlap an entry is the mean share of the vertex's edge ends. The groups that are some vertex's
#'   likeliest come first.
#' * `sbm_consensus()`: an [sbm_fit] with each vertex in its likeliest group, or under overlap each
#'   edge end in the group that it has in most kept states. Its hierarchy is fitted afresh.
#' * `sbm_comembership()`: for each pair, the share of the kept states in which the two have a group
#'   in common.
#' * `sbm_group_count()`: a data frame with the `probability` of each number of `groups`.
#' * `sbm_overlap_probability()`: for each vertex, the probability that it is in several groups.
#' * `sbm_samples()`: the kept states as a list of fits, in the order of the rows of `as.matrix()`.
#' @seealso [sbm_chain] for the diagnostics, which say how far to trust these.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("lesmis"), degree_corrected = FALSE, overlap = TRUE)
#' chain <- sbm_mcmc(fit, sweeps = 1000, chains = 1)
#'
#' round(sbm_probabilities(chain)[c("Valjean", "Javert", "Gavroche"), ], 2)
#' head(sort(sbm_overlap_probability(chain), decreasing = TRUE))
#' sbm_comembership(chain, rbind(c("Valjean", "Javert"), c("Cosette", "Marius")))
#' sbm_group_count(chain)
#' sbm_consensus(chain)
#' @export
sbm_probabilities <- function(chain, level = 1) {
  fields <- check_chain(chain)
  shares <- vertex_matrix(pooled(fields)$probabilities, "share", fields$network)
  if (is.numeric(level) && isTRUE(level == 1)) return(shares)
  coarse <- sbm_mixtures(best_state(chain), level)
  wholes <- max.col(as.matrix(Matrix::crossprod(shares, coarse)), "first")
  shares %*% Matrix::sparseMatrix(
    seq_along(wholes), wholes, x = 1, dims = c(length(wholes), ncol(coarse))
  )
}

#' @rdname sbm_probabilities
#' @export
sbm_consensus <- function(chain) {
  chain <- check_chain(chain)
  network <- chain$network
  posterior <- pooled(chain)
  labelling <- new_labelling(posterior$consensus)
  if (allows_overlap(chain$options$model) && nrow(network$edges) > 0) {
    ends <- lapply(aligned_samples(in_own_edges(chain), posterior), function(state) {
      state$edge_labels %||% state$membership[network$edges]
    })
    count <- length(network$edges)
    likeliest <- commonest_by(unlist(ends), rep(seq_len(count), length(ends)), count, 1)
    labelling <- half_edge_labelling(matrix(likeliest, ncol = 2), posterior$consensus, network)
  }
  options <- chain$options
  result <- score_under(
    options$model, options$encoding, network, labelling, options$levels > 0, chain$seeds[1]
  )
  result$model <- options$model
  fit_from_core(network, result)
}

#' @rdname sbm_probabilities
#' @export
sbm_comembership <- function(chain, pairs) {
  check_chain(chain)
  model <- model_states(chain, "chain")
  pair_scores(model, pair_positions(pairs, model$network))$together
}

#' @rdname sbm_probabilities
#' @export
sbm_group_count <- function(chain) group_posterior(check_chain(chain))

#' @rdname sbm_probabilities
#' @export
sbm_overlap_probability <- function(chain) {
  chain <- check_chain(chain)
  stats::setNames(pooled(chain)$overlaps, chain$network$names)
}

#' @rdname sbm_probabilities
#' @export
sbm_samples <- function(chain) {
  chain <- check_chain(chain)
  state_fits(chain, kept_states(chain))
}

best_state <- function(chain, arg = "selection") {
  chain <- check_chain(chain, arg)
  best <- chain$runs[[which.min(trace_matrix(chain, "best_length"))]]$best
  state_fits(chain, list(best))[[1]]
}

state_fits <- function(chain, states) {
  lapply(call_core(cpp_state_fits(chain, states)), fit_from_core, network = chain$network)
}

# A chain keeps the labels of its edge model's ties. This gives its samples those of the edges.
in_own_edges <- function(chain) {
  if (is_of_paper(chain$network)) return(chain)
  chain$runs <- lapply(chain$runs, function(run) {
    results <- call_core(cpp_state_fits(chain, run$samples))
    run$samples <- Map(function(state, result) {
      replace(state, "edge_labels", result["edge_labels"])
    }, run$samples, results)
    run
  })
  chain
}

# The kept states play no part in it.
pooled <- function(chain) {
  call_core(cpp_pool_chains(chain, lapply(seeded_runs(chain), `[<-`, "samples", list(list()))))
}

# A sparse matrix of vertices by groups, from a list with `vertex`, `group` and `field`.
vertex_matrix <- function(entries, field, network, groups = max(entries$group, 0), labels = NULL) {
  Matrix::sparseMatrix(
    entries$vertex, entries$group,
    x = entries[[field]], dims = c(network$vertices, groups), dimnames = list(network$names, labels)
  )
}

samples_in_order <- function(run) run$samples[order(vapply(run$samples, `[[`, 0, "sweep"))]

kept_states <- function(chain) unlist(lapply(chain$runs, samples_in_order), recursive = FALSE)

# The bottom labels of the kept states, as columns of the probabilities.
aligned_samples <- function(chain, posterior = pooled(chain)) {
  align <- function(state, columns) {
    groups <- columns[state$aligned]
    ends <- if (!is.null(state$edge_labels)) groups[state$edge_labels]
    list(membership = groups[state$membership], edge_labels = ends)
  }
  each_run <- function(run, columns) lapply(samples_in_order(run), align, columns)
  unlist(Map(each_run, chain$runs, posterior$groups), recursive = FALSE)
}
