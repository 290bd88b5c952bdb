#' Score groups that came from elsewhere
#'
#' Turns a partition, half-edge labels or a cover into a fit, so that it has a description length
#' and [sbm_compare()] can rank it. The groups you give are never changed. A search runs only for
#' what you leave open: the hierarchy with `parents = NULL`, and the half-edge labels of a `cover`.
#'
#' Labels may be whole numbers, strings or a factor. Groups are numbered in the order of their
#' labels, except that groups that are dominant for no vertex come last.
#'
#' @inheritParams cluster_sbm
#' @param membership A label for each vertex, or a `communities` object; see [sbm_vertices].
#'   With `edge_labels`, only the entries of isolated vertices are read.
#' @param edge_labels A matrix with a label for each end of each edge, laid out as
#'   `as_edgelist(graph)`.
#' @param parents The hierarchy, bottom up: a list of vectors, each with a label for every group of
#'   the level below. The root, and any level that merges nothing, is left out. `list()` is a flat
#'   model. `NULL` infers the hierarchy, which a fair comparison with a nested fit needs.
#' @param degree_corrected Whether to score under a degree-corrected model.
#' @param cover A list of sets of vertices (see [sbm_vertices]) that may overlap. Each end of each
#'   edge is given one of the sets that hold its vertex, so a vertex leaves a set that none of its
#'   edges needs. The vertices in no set share one more group.
#' @param assortative Whether to score `membership` under the planted partition model PP, which is
#'   flat, so that `parents = NULL` has nothing to infer. The groups need not be dense.
#' @param layers The layer of each edge, given as one column of `values` is.
#' @param independent Whether to score the `layers` as independent, under the model DCL. `NA` takes
#'   the shorter of that and the covariate form, where both exist; see [sbm_values].
#' @return An [sbm_fit]. Its model is overlapping if some vertex is in several groups.
#' @examples
#' graph <- sbm_example("football")
#' conferences <- igraph::V(graph)$conference
#' description_length(as_sbm(graph, conferences))
#' description_length(as_sbm(graph, conferences, assortative = TRUE))
#'
#' set.seed(1)
#' description_length(as_sbm(graph, conferences, parents = NULL))
#' @export
as_sbm <- function(graph, membership = NULL, edge_labels = NULL, parents = list(),
                   degree_corrected = TRUE, encoding = "exact", weights = NULL, cover = NULL,
                   assortative = FALSE, values = NULL, family = NULL, layers = NULL,
                   independent = NA) {
  model <- if (check_flag(degree_corrected)) "DC" else "NDC"
  encoding <- check_encoding(encoding)
  independent <- check_flag(independent, na_ok = TRUE)
  if (check_flag(assortative)) {
    check_assortative(degree_corrected, encoding = encoding)
    check_assortative_groups(edge_labels, parents, cover)
    model <- "PP"
    parents <- list()
  }
  network <- as_network(graph, weights, values, family, layers)
  check_coded(network, encoding)
  if (!is.null(cover)) {
    if (!is.null(membership) || !is.null(edge_labels) || length(parents) > 0) {
      stop_sbm("`cover` cannot go with `membership`, `edge_labels` or given `parents`. Drop them.")
    }
    check_may_overlap(network, if (isTRUE(independent)) "DCL" else model)
    return(fit_cover(network, cover, model, encoding, nested = is.null(parents)))
  }
  labelling <- given_labelling(membership, edge_labels, network)
  if (!is.null(parents)) labelling$parents <- number_parents(parents, label_count(labelling))
  forms <- layer_forms(model, network, independent, overlaps = has_overlap(labelling, network))
  fit_labelling(network, labelling, forms, encoding, infer_parents = is.null(parents))
}

given_labelling <- function(membership, edge_labels, network) {
  if (!is.null(edge_labels)) return(half_edge_labelling(edge_labels, membership, network))
  if (is.null(membership)) stop_sbm("Give the groups as `membership`, `edge_labels` or `cover`.")
  new_labelling(vertex_labels(membership, network, "membership"))
}

has_overlap <- function(labelling, network) {
  labels <- labelling$edge_labels
  !is.null(labels) && any(labels != labelling$membership[network$edges])
}

# The fit under the shortest of `models`.
fit_labelling <- function(network, labelling, models, encoding, infer_parents) {
  results <- lapply(models, function(model) {
    result <- score_labelling(network, labelling, model, encoding)
    if (!infer_parents) return(result)
    close_gaps(search_within(cpp_fit_hierarchy, network, result, model, encoding))
  })
  result <- with_relatedness(shortest(results), results)
  new_fit(network, result, nested = infer_parents || length(result$parents) > 0)
}

# The core's result for these labels, with their own numbers in place of the canonical ones.
score_labelling <- function(network, labelling, model, encoding) {
  result <- call_core(cpp_score(network, labelling, model, encoding))
  if (!is.null(result$edge_labels)) {
    own_number <- integer(label_count(result))
    own_number[result$membership] <- labelling$membership
    own_number[result$edge_labels] <- labelling$edge_labels
    result$membership <- own_number[result$membership]
    result$edge_labels <- labelling$edge_labels
  } else {
    result$membership <- labelling$membership
  }
  result$parents <- labelling$parents
  close_gaps(result)
}

fit_cover <- function(network, cover, model, encoding, nested) {
  sets <- number_cover(cover, network)
  result <- search_within(cpp_fit_cover, network, sets, model, encoding, nested)
  new_fit(network, result, nested)
}

search_within <- function(search, network, given, model, encoding, nested = TRUE) {
  options <- search_options(
    network, nested, types = NA, encoding = encoding, threads = resolve_threads(NULL)
  )
  with_progress(options$progress, "Fitting", function(report) {
    call_core(search(network, given, model, options, report))
  })
}

#' Make each mixture a group of its own
#'
#' Any overlapping fit can be told without overlap, by putting the vertices that share the same set
#' of groups into one group. Comparing the two shows what the overlap itself saves.
#'
#' @param fit An [sbm_fit].
#' @return An [sbm_fit] of the plain form of `fit`'s model, with a newly inferred hierarchy if `fit`
#'   is nested. A fit with no overlap keeps its groups and its hierarchy.
#' @examples
#' set.seed(1)
#' overlapping <- cluster_sbm(sbm_example("lesmis"), degree_corrected = FALSE, overlap = TRUE)
#' flattened <- sbm_flatten(overlapping)
#' sbm_compare(overlapping, flattened)
#' @export
sbm_flatten <- function(fit) {
  fit <- check_fit(fit)
  if (is.null(fit$edge_labels)) {
    fit$model <- plain_model(fit$model)
    return(new_fit(fit$network, fit, fit$nested))
  }
  shares <- mixture_table(fit$network, fit)
  mixtures <- vapply(split(shares$group, shares$vertex), paste, "", collapse = " ")
  labelling <- new_labelling(match(mixtures, unique(mixtures)))
  fit_labelling(fit$network, labelling, fit$model, fit$encoding, infer_parents = fit$nested)
}
