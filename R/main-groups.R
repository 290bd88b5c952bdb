#' The main groups of a fit
#'
#' A block model describes triangles and geometry by many small groups, which are tiles of something
#' larger. No level of the hierarchy need be the division that you would draw by hand. This finds
#' that division, and its number of groups.
#'
#' If the graph looks like a draw from the fit (see [sbm_check()]), the fit's groups are the main
#' groups. Otherwise they are merged for as long as that makes one end of an edge say more about the
#' other. The same is tried from a planted partition, and the more telling result is kept. There is
#' one main group if the fit only sorts the vertices by degree, or tiles one featureless cloud. The
#' result's print says which of these it was.
#'
#' Directions, values and layers count towards what an edge says. Main groups never mix `types`, and
#' those of an overlapping fit may overlap. They need not be unions of the fit's groups, unless you
#' give `groups`.
#'
#' The result depends on the fit alone, and not on [set.seed()]. It costs up to two more fits, and
#' the last few results are remembered, so `level = "main"` pays that once.
#'
#' @param fit An [sbm_fit], or an [sbm_chain] for its shortest state.
#' @param groups `NULL` infers the number of main groups. A number merges the fit's own groups down
#'   to so many.
#' @inheritParams cluster_sbm
#' @return An [sbm_fit] of the same graph and model, which every accessor and plot takes. Its
#'   description length is that of the main groups, with no hierarchy if they are new. So compare
#'   models by the fits themselves, and not by their main groups.
#' @seealso [sbm_pieces()] for the reverse fault: a group that collects many small clusters.
#' @examples
#' graph <- sbm_example("polbooks")
#' set.seed(1)
#' fit <- cluster_sbm(graph)
#' length(fit)
#'
#' main <- sbm_main_groups(fit)
#' main
#' table(igraph::membership(main), igraph::V(graph)$leaning)
#'
#' igraph::sizes(sbm_main_groups(fit, groups = 2))
#' sbm_block_matrix(fit, level = "main")
#' @export
sbm_main_groups <- function(fit, groups = NULL, threads = NULL, progress = NULL) {
  fit <- check_fit_or_chain(fit)
  if (!is.null(groups)) groups <- check_count(groups)
  find_main_groups(fit, groups, resolve_threads(threads), resolve_progress(progress))
}

find_main_groups <- function(fit, groups = NULL, threads = resolve_threads(NULL),
                             progress = resolve_progress(NULL), time_limit = Inf) {
  if (is.null(groups) && !is.null(fit[["main_groups"]])) return(as_fit(fit))
  found <- remembered(list(fit$checksum, groups, time_limit), function() {
    with_host(progress, "Finding main groups", on_futures = FALSE, function(host) {
      cpp_main_groups(fit, groups, threads, time_limit, host)
    })
  })
  main <- fit_from_core(fit$network, found$result)
  main$main_groups <- list(of = fit$group_count, reason = found$reason)
  main
}

# The last few values of remembered(), the latest first. Each holds a few numbers for each vertex.
memory <- new.env(parent = emptyenv())
memory_size <- 4

remembered <- function(key, compute) {
  is_match <- vapply(memory$entries, function(entry) identical(entry$key, key), NA)
  entry <- if (any(is_match)) memory$entries[is_match][[1]] else list(key = key, value = compute())
  memory$entries <- utils::head(c(list(entry), memory$entries[!is_match]), memory_size)
  entry$value
}

# The bare `fit` and the number of the `level` that a user's `level` stands for.
at_level <- function(fit, level) {
  if (identical(level, "main")) return(list(fit = unclass(find_main_groups(fit)), level = 1L))
  if (is.character(level)) stop_argument("level", "a number, or \"main\"", level)
  list(fit = fit, level = check_count(level, "level", max = length(fit$parents) + 1))
}
