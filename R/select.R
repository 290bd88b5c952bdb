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
#' PP, the planted partition, has dense communities only. It is fitted if `models` names it. DCL,
#' for independent layers, is fitted beside DC if there are `layers` and no `values`. Unless
#' `models` is given, a `family` that cannot go with overlap leaves NDCO and DCO out, with a
#' message.
#'
#' @section The race:
#' The odds compare the fits that were found, so they are only as good as the search. After a first
#' fit of each model, those that are clearly behind drop out. The rest search on, from their own
#' best states and from each other's, until the gaps are wider than more search is likely to close,
#' or a fixed amount of work is done. The column `settled` of the [table][sbm_selection] says which.
#' `effort = "thorough"` races for longer, and `"fast"` not at all.
#'
#' `start = selection` goes on from an earlier selection of the same graph, and no fit gets longer.
#' Its models, `groups`, weights, values, layers, `types`, `nested` and `encoding` carry over. You
#' may name other `models` or `groups`, and those that it lacks are fitted.
#'
#' Unless `restarts` is given or `effort` is `"fast"`, every model that stays in the race is
#' searched at least twice, and so has a `spread`.
#'
#' @inheritParams cluster_sbm
#' @param models The models to fit.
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
sbm_select <- function(graph, models = c("NDC", "DC", "NDCO", "DCO"), groups = NULL, ...,
                       values = NULL, family = NULL, layers = NULL) {
  force(graph)
  started <- elapsed_seconds()
  must_overlap <- !missing(models)
  arguments <- search_arguments(...)
  data <- list(weights = arguments$weights, values = values, family = family, layers = layers)
  arguments$weights <- NULL
  earlier <- list()
  if (inherits(arguments$start, "sbm_selection")) {
    selection <- check_selection(arguments$start, "start")
    earlier <- recorded_fits(selection)
    if (missing(models)) models <- vapply(earlier, function(fit) fit$model, "")
    if (missing(groups)) groups <- selection$groups
  }
  models <- check_models(models)
  group_counts <- check_group_counts(groups)
  networks <- rival_networks(graph, data, earlier)
  network <- networks[[1]]
  if (length(earlier) > 0) arguments <- with_earlier_settings(arguments, earlier, network)
  options <- do.call(search_options, c(list(network), arguments), quote = TRUE)
  if (any(is_assortative(models))) check_assortative(encoding = options$encoding)
  models <- suited_models(models, network, options$encoding, must_overlap)
  fits <- run_search(network, options, started, function(options) {
    race_models(networks, models, options, group_counts, earlier)
  })
  families <- if (length(networks) > 1) vapply(networks, network_families, "")
  names(fits) <- row_names(models, families, group_counts)
  new_selection(fits, groups = if (!is.null(groups)) group_counts)
}

# One network, or one for each family that is to be ranked.
rival_networks <- function(graph, data, earlier) {
  if (length(earlier) > 0 && all(vapply(data, is.null, NA))) {
    return(earlier_networks(earlier, graph))
  }
  network <- as_network(graph, data$weights, data$values, data$family, data$layers, rivals = TRUE)
  if (length(earlier) > 0) check_same_data(earlier[[1]]$network, network)
  rivals <- if (length(value_columns(network)) == 1) unname(data$family)[-1]
  c(list(network), lapply(rivals, with_family, network = network))
}

# By family, then by model, then by number of groups.
row_names <- function(models, families, group_counts) {
  parts <- list(groups = sprintf("B = %d", group_counts), model = models, family = families)
  grid <- expand.grid(parts[lengths(parts) > 0])
  do.call(paste, c(grid[intersect(c("model", "family", "groups"), names(grid))], sep = ", "))
}

check_models <- function(models) {
  if (!is.character(models) || length(models) == 0 || !all(models %in% known_models)) {
    stop_argument("models", paste("some of", enumerate(dQuote(known_models, FALSE))), models)
  }
  intersect(known_models, models)
}

check_group_counts <- function(groups) {
  if (is.null(groups)) {
    return(integer())
  }
  if (length(groups) == 0 || !is_whole(groups) || any(groups < 1 | groups > .Machine$integer.max)) {
    stop_argument("groups", "NULL or whole numbers from 1 to the number of vertices", groups)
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
