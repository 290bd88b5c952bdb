#' Sample groups from the posterior
#'
#' A fit is one state, the likeliest that was found. `sbm_mcmc()` starts Markov chains there, which
#' visit states in proportion to \eqn{\exp(-\beta\Sigma)}, where \eqn{\Sigma} is the description
#' length. At \eqn{\beta = 1} that is the posterior, which says how sure each membership is.
#'
#' A sweep proposes a move for each vertex, or under overlap for each edge end and for some bundles
#' of them. It also tries to merge or split groups, and does all this at every level of the
#' hierarchy. It takes time about linear in the edges.
#'
#' The result is plain data. [saveRDS()] keeps it, and `sbm_mcmc(chain, sweeps)` continues it with
#' the same settings. [set.seed()] fixes it, whatever the number of threads or workers. Under a
#' [future::plan()] each chain runs as a future.
#'
#' @section The states:
#' Labellings are one state if they differ only by renaming groups, by swapping the labels of
#' parallel edges of equal weight, or by swapping those of an undirected loop's two ends. The chains
#' range over all hierarchies with at most `levels` levels between the groups and the root, in which
#' each level has fewer groups than the one below. These are the states that a fit can be.
#'
#' PP is flat, and its chains keep to the partitions in which every group has at least the inner
#' edges that chance gives it. A chain that starts outside them is free until it first enters.
#'
#' @param fit A fit, or a list of fits of one graph and model for the chains to start from in turn.
#'   Different starts make the check for disagreement much stricter. An earlier result continues,
#'   and then only `sweeps`, `threads` and `progress` may be given.
#' @param sweeps The sweeps that each chain records.
#' @param beta The inverse temperature, from 0 to `Inf`.
#' @param chains The number of chains.
#' @param keep Whether to keep the state of every recorded sweep. Otherwise only the traces grow
#'   with `sweeps`.
#' @param ... Not used.
#' @param burn_in The sweeps that each chain makes before it records.
#' @param samples Unless `keep`, each chain keeps this many states, chosen at random. Predictions
#'   and co-memberships are means over them. `NULL` takes 100, or down to 10 for a large graph.
#' @param fixed_groups Whether to hold the number of groups at that of the start.
#' @param overlap Whether vertices may be in several groups. `NULL` follows the fit's model.
#' @param levels The most levels above the groups. `NULL` takes three more than the fit has, or 0 if
#'   it is not nested. [as_sbm()] gives a nested fit only if it has, or infers, `parents`.
#' @param types As in [cluster_sbm()]. `NULL` takes those of `fit`, and `NA` none.
#' @param merge_splits How many merges and splits a sweep tries at each level. More help where there
#'   are hundreds of groups.
#' @param epsilon How often the proposal ignores the edges: \eqn{\epsilon} in section VI of the
#'   paper. It changes how fast the chains mix, and not what they sample.
#' @inheritParams cluster_sbm
#' @return An [sbm_chain], with a warning if its chains disagree.
#' @references
#' Peixoto, T. P. (2015). Model selection and hypothesis testing for large-scale network models with
#' overlapping groups. *Physical Review X* 5, 011033. \doi{10.1103/PhysRevX.5.011033}
#'
#' Peixoto, T. P. (2020). Merge-split Markov chain Monte Carlo for community detection.
#' \doi{10.48550/arXiv.2003.07070}
#' @seealso [sbm_probabilities()] and [predict.sbm_fit()] for what the chains tell.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("football"), degree_corrected = FALSE)
#' chain <- sbm_mcmc(fit, sweeps = 1000, chains = 2)
#' chain <- sbm_mcmc(chain, sweeps = 1000)
#' chain
#'
#' # The teams whose group is least sure.
#' head(sort(apply(sbm_probabilities(chain), 1, max)))
#' @export
sbm_mcmc <- function(fit, sweeps = 1000, beta = 1, chains = 4, keep = FALSE, ...,
                     burn_in = sweeps %/% 4, samples = NULL, fixed_groups = FALSE, overlap = NULL,
                     levels = NULL, types = NULL, merge_splits = 1, epsilon = 0.02,
                     threads = NULL, progress = NULL) {
  check_dots(..., allowed = names(formals()))
  sweeps <- check_count(sweeps, max = 1e9)
  if (inherits(fit, "sbm_chain")) {
    settings <- setdiff(names(match.call())[-1], c("fit", "sweeps", "threads", "progress"))
    if (length(settings) > 0) {
      stop_sbm("`", settings[1], "` cannot be given for a chain that continues. Start a new one.")
    }
    return(advance_chain(check_chain(fit, "fit"), 0L, sweeps, threads, progress))
  }
  starts <- check_starts(fit, check_count(chains, max = 1e4))
  first <- starts[[1]]
  overlap <- check_flag(overlap %||% allows_overlap(first$model), "overlap")
  if (is_assortative(first$model)) check_assortative(overlap = overlap)
  if (overlap) check_may_overlap(first$network, first$model)
  options <- list(
    model = paste0(plain_model(first$model), if (overlap) "O"),
    encoding = first$encoding,
    beta = check_number(beta),
    levels = check_count(levels %||% default_levels(starts), "levels", min = 0),
    fixed_groups = check_flag(fixed_groups),
    types = settle_types(types, first$network, shared_types(starts)),
    epsilon = check_number(epsilon),
    merge_splits = check_count(merge_splits, min = 0),
    samples = if (check_flag(keep)) Inf else sample_count(samples, first$network, overlap)
  )
  check_reachable(starts, options)
  chain <- list(
    network = with_types(first$network, options$types),
    options = options,
    start_length = min(vapply(starts, total_length, 0)),
    seeds = replicate(length(starts), draw_seed()),
    runs = lapply(starts, function(start) {
      list(state = new_labelling(start$membership, start$edge_labels, start$parents))
    })
  )
  advance_chain(chain, check_count(burn_in, min = 0, max = 1e9), sweeps, threads, progress)
}

# One fit for each chain.
check_starts <- function(fit, chains) {
  is_several <- is.list(fit) && !is.object(fit) && length(fit) > 0
  starts <- lapply(if (is_several) unname(fit) else list(fit), check_fit)
  graph <- c("vertices", "directed", "edges", "weights", "names", "columns", "layered")
  traits <- function(fit) list(fit$network[graph], plain_model(fit$model), fit$encoding)
  if (length(unique(lapply(starts, traits))) > 1) {
    stop_sbm(
      "The fits in `fit` must share their graph, encoding and model, apart from overlap, and any ",
      "values, families and layers."
    )
  }
  if (length(starts) > chains) {
    stop_sbm("`fit` has ", length(starts), " fits, so `chains` must be at least that.")
  }
  rep_len(starts, chains)
}

check_reachable <- function(starts, options) {
  if (!allows_overlap(options$model) && any(lengths(lapply(starts, `[[`, "edge_labels")) > 0)) {
    stop_sbm("`fit` has vertices in several groups. Set `overlap = TRUE`, or use sbm_flatten(fit).")
  }
  if (options$fixed_groups && length(unique(lapply(starts, `[[`, "group_count"))) > 1) {
    stop_sbm("With `fixed_groups`, the fits in `fit` must have the same number of groups.")
  }
}

default_levels <- function(starts) {
  levels <- function(fit) if (fit$nested) cpp_default_levels(length(fit$parents)) else 0L
  max(vapply(starts, levels, 0L))
}

# By default a chain keeps about a million labels.
sample_count <- function(samples, network, overlap) {
  labels <- network$vertices + if (overlap) length(network$edges) else 0
  check_count(samples %||% min(100, max(10, 1e6 %/% labels)), "samples")
}

advance_chain <- function(chain, burn_in, sweeps, threads, progress) {
  on_futures <- has_future_plan()
  run <- list(burn_in = burn_in, sweeps = sweeps, threads = resolve_threads(threads))
  runs <- seeded_runs(chain)
  chain$runs <- with_progress(resolve_progress(progress), "Sampling", function(report) {
    if (!on_futures) {
      return(run_chains_here(chain$network, chain$options, runs, run, report))
    }
    done <- 0
    arguments <- function(i) list(chain$network, chain$options, runs[i], run)
    unlist(recursive = FALSE, run_futures(length(runs), run_chains_here, arguments, function(run) {
      done <<- done + 1
      if (!is.null(report)) report(done / length(runs), "", 0, Inf)
    }))
  })
  warn_if_disagreeing(chain)
  new_chain(chain)
}

seeded_runs <- function(chain) Map(function(run, seed) c(run, seed = seed), chain$runs, chain$seeds)

run_chains_here <- function(network, options, runs, run, report = NULL) {
  call_core(cpp_run_chains(network, options, runs, run, report))
}
