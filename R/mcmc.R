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
#' edges, or the weight, that chance gives it. A chain that starts outside them is free until it
#' first enters.
#'
#' The chains keep the fit's [edge model][sbm_edge_model]. Those of a full matrix are flat and have
#' no overlap, and isolated vertices that are set apart do not move.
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
#' @param fixed_groups Whether to hold the number of groups at that of the start. The chains of a
#'   correlation matrix always do, with a message.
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
  is_several <- is.list(fit) && !is.object(fit) && length(fit) > 0
  starts <- lapply(if (is_several) unname(fit) else list(fit), check_fit)
  network <- starts[[1]]$network
  request <- list(
    overlap = if (!is.null(overlap)) check_flag(overlap),
    levels = if (!is.null(levels)) check_count(levels, min = 0),
    types = named_types(types, network),
    samples = if (check_flag(keep)) Inf else if (!is.null(samples)) check_count(samples),
    beta = check_number(beta),
    fixed_groups = check_flag(fixed_groups),
    epsilon = check_number(epsilon),
    merge_splits = check_count(merge_splits, min = 0)
  )
  begun <- call_core(cpp_start_chains(starts, check_count(chains), request, list(note = message)))
  network$types <- begun$options$types
  chain <- list(
    network = network,
    options = begun$options,
    start_length = min(vapply(starts, total_length, 0)),
    seeds = replicate(length(begun$runs), draw_seed()),
    runs = begun$runs
  )
  advance_chain(chain, check_count(burn_in, min = 0, max = 1e9), sweeps, threads, progress)
}

advance_chain <- function(chain, burn_in, sweeps, threads, progress) {
  run <- list(burn_in = burn_in, sweeps = sweeps, threads = resolve_threads(threads))
  chain$runs <- with_host(resolve_progress(progress), "Sampling", function(host) {
    cpp_run_chains(chain, seeded_runs(chain), run, host)
  })
  warn_if_disagreeing(chain)
  new_chain(chain)
}

seeded_runs <- function(chain) Map(function(run, seed) c(run, seed = seed), chain$runs, chain$seeds)
