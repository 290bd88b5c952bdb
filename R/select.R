#' Choose among block models
#'
#' Fits each model by minimum description length, and ranks the fits by their posterior odds.
#'
#' | Model | Degree-corrected | Overlapping |
#' | --- | --- | --- |
#' | NDC | no | no |
#' | DC | yes | no |
#' | NDCO | no | yes |
#' | DCO | yes | yes |
#' | PP | yes | no |
#' | DCL | yes, in each layer | no |
#'
#' PP, the planted partition, has dense communities only. DCL, for independent layers, is fitted
#' beside DC if `layers` are all that the edges carry.
#'
#' The fits share an [edge model][sbm_edge_model]. In a dense graph the model of a full matrix
#' competes with it, in the rows `"NDC, dense"` and `"PP, dense"`.
#'
#' @section The race:
#' The odds compare the fits that were found, so they are only as good as the search. After a first
#' fit of each model, those that are clearly behind drop out. The rest search on, from their own
#' best states and from each other's, until the gaps are wider than more search is likely to close,
#' or a fixed amount of work is done. The column `settled` of the [table][sbm_selection] says which.
#' `effort = "thorough"` races for longer, and `"fast"` not at all.
#'
#' `start = selection` goes on from an earlier selection of the same graph, and no fit gets longer.
#' Its rows, prior, weights, values, layers, `types`, `nested`, `edge_model` and `encoding` carry
#' over. You may name other `models` or `groups`, and those that it lacks are fitted. `start = fit`
#' passes on its data and settings, as in [cluster_sbm()], and a fit of PP adds PP to the default
#' `models`.
#'
#' Unless `restarts` is given or `effort` is `"fast"`, every model that stays in the race is
#' searched at least twice, and so has a `spread`.
#'
#' @inheritParams cluster_sbm
#' @param models The models to fit. `NULL` takes NDC, DC, NDCO, DCO and PP. It leaves out PP for
#'   two-mode data and under the paper's encoding or edge model, and all but PP for correlations. A
#'   `family` that cannot go with overlap leaves out NDCO and DCO, with a message.
#' @param groups `NULL` infers the number of groups. A vector of numbers gives a fit for each model
#'   and each number.
#' @param ... `weights`, `nested`, `types`, `start`, `encoding`, `effort`, `restarts`, `threads`,
#'   `time_limit` and `progress`, as in [cluster_sbm()]. `start` may also be a selection.
#' @param family As in [cluster_sbm()]. Several for one column are each fitted, and ranked. Any
#'   families can be, but for `"rank"` and `"categorical"`.
#' @inheritSection cluster_sbm Clusters
#' @return An [sbm_selection]. [sbm_best()] takes a fit from it.
#' @inherit cluster_sbm references
#' @examples
#' graph <- sbm_example("lesmis")
#' set.seed(1)
#' selection <- sbm_select(graph)
#' selection
#' sbm_best(selection)
#'
#' # A quick look, and then on from there.
#' first <- sbm_select(sbm_example("dolphins"), effort = "fast")
#' first
#' sbm_select(sbm_example("dolphins"), start = first)
#'
#' # Are plain communities enough?
#' sbm_select(sbm_example("football"), models = c("NDC", "DC", "PP"))
#'
#' # How sure is the number of groups?
#' sbm_select(graph, models = "NDC", groups = 5:9)
#'
#' # Which family suits the counts?
#' sbm_select(graph, "NDC", values = "coappearances", family = c("poisson", "geometric"))
#' @export
sbm_select <- function(graph, models = NULL, groups = NULL, ..., values = NULL, family = NULL,
                       layers = NULL, edge_model = "auto") {
  force(graph)
  started <- elapsed_seconds()
  arguments <- search_arguments(...)
  start <- arguments$start
  earlier <- NULL
  if (inherits(start, "sbm_selection")) {
    earlier <- check_selection(start, "start")
    start <- earlier$fits[[1]]
    arguments$start <- NULL
  }
  network <- as_network(
    graph, arguments$weights, values, family, layers, start,
    rivals = TRUE, as_paper = follows_paper(edge_model, arguments$encoding)
  )
  arguments$family <- family
  if (!missing(edge_model)) arguments["edge_model"] <- list(edge_model)
  arguments$weights <- NULL
  counts <- if (!missing(groups)) check_group_counts(groups, network$vertices)
  if (!is.null(models)) arguments$models <- check_models(models)
  request <- do.call(search_request, c(list(network), arguments), quote = TRUE)
  # The network has the first of the families of one column, and the core ranks the rest with it.
  families <- if (length(value_columns(network)) == 1) as.list(family[!is.na(family)]) else list()
  old <- if (!is.null(earlier)) selection_rows(earlier) else list()
  scanned <- if (length(counts) > 0) counts
  search <- function(request, host) {
    ends <- cpp_select(network, request, families, counts, old, lapply(old, `[[`, "fit"), host)
    rows <- raced_rows(ends, network, old, keeps_names = is.null(counts) && is.null(family))
    new_selection(rows, groups = if (is.null(counts)) earlier$groups else scanned)
  }
  run_search(network, request, started, search, function(selection) selection$fits)
}

# `ends` are the core's rows, of which some may have their origin among the `old` ones.
raced_rows <- function(ends, network, old, keeps_names) {
  origins <- vapply(ends, `[[`, 0L, "origin")
  rows <- Map(function(end, before) {
    fit <- fit_from_core(before$fit$network %||% network, end$result)
    new_row(fit, end$record, end$is_bounded, before$prior)
  }, ends, old[origins])
  families <- vapply(rows, function(row) family_label(row$fit), "")
  names <- vapply(seq_along(rows), function(i) {
    family <- if (length(unique(families)) > 1) families[i]
    fit <- rows[[i]]$fit
    toString(c(fit$model, if (is_dense(fit$network)) "dense", family,
               sprintf("B = %d", rows[[i]]$groups)))
  }, "")
  is_kept <- keeps_names & !is.na(origins)
  names[is_kept] <- names(old)[origins[is_kept]]
  stats::setNames(rows, make.unique(names, sep = " #"))
}

check_models <- function(models) {
  known <- names(cpp_models())
  if (!is.character(models) || length(models) == 0 || !all(models %in% known)) {
    stop_argument("models", paste("some of", enumerate(dQuote(known, FALSE))), models)
  }
  models
}

check_group_counts <- function(groups, vertices) {
  if (is.null(groups)) {
    return(integer())
  }
  # Its length comes first, since to look at 1:1e9 would spell it out.
  if (length(groups) == 0 || length(groups) > max(vertices, 1) || !is_whole(groups) ||
        any(groups < 1 | groups > .Machine$integer.max)) {
    expected <- paste("NULL or whole numbers from 1 to the number of vertices,", vertices)
    stop_argument("groups", expected, groups)
  }
  sort(unique(as.integer(groups)))
}

search_arguments <- function(...) {
  switches <- c("degree_corrected", "overlap", "assortative")
  misplaced <- intersect(...names(), switches)
  if (length(misplaced) > 0) {
    stop_sbm("sbm_select() takes no `", misplaced[1], "`. Name the models to fit in `models`.")
  }
  check_dots(..., allowed = setdiff(names(formals(cluster_sbm)), c("graph", "groups", switches)))
}

#' Take a fit from a selection
#'
#' @param selection The result of [sbm_select()] or [sbm_compare()]. That of [sbm_mcmc()] gives the
#'   shortest state that its chains have seen.
#' @param model `NULL` for the winner. A model, such as `"DC"` or `"PP"`, or a family, for its best
#'   fit. The `name` of a row of the table, such as `"DC, B = 3"`, for that fit.
#' @return An [sbm_fit].
#' @examples
#' set.seed(1)
#' selection <- sbm_select(sbm_example("karate"), models = c("NDC", "DC"))
#' sbm_best(selection)
#' sbm_best(selection, "DC")
#' @export
sbm_best <- function(selection, model = NULL) {
  if (inherits(selection, "sbm_chain")) selection <- sbm_compare(best_state(selection))
  fits <- check_selection(selection)$fits
  if (is.null(model)) {
    return(fits[[1]])
  }
  models <- vapply(fits, function(fit) fit$model, "", USE.NAMES = FALSE)
  families <- vapply(fits, family_label, "", USE.NAMES = FALSE)
  known <- c(models, names(fits), families[!is.na(families)])
  if (!is.character(model) || length(model) != 1 || !model %in% known) {
    expected <- paste("NULL or one of this selection's", toString(dQuote(unique(known), FALSE), 80))
    stop_argument("model", expected, model)
  }
  c(fits, fits, fits[!is.na(families)])[[match(model, known)]]
}
