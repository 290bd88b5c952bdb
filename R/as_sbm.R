#' Score groups that came from elsewhere
#'
#' Turns a partition, half-edge labels or a cover into a fit, so that it has a description length
#' and [sbm_compare()] can rank it. The groups you give are never changed. A search runs only for
#' what you leave open: the hierarchy with `parents = NULL`, and the half-edge labels of a `cover`.
#'
#' It chooses an [edge model][sbm_edge_model] as [cluster_sbm()] does, which may take a few quick
#' fits. So the result compares with a default fit of the same data.
#'
#' Labels may be whole numbers, strings or a factor. Groups are numbered in the order of their
#' labels, except that groups that are dominant for no vertex come last.
#'
#' @inheritParams cluster_sbm
#' @param membership A label for each vertex, or a `communities` object; see [sbm_vertices].
#'   With `edge_labels`, only the entries of isolated vertices are read.
#' @param edge_labels A matrix with a label for each end of each edge, laid out as
#'   `as_edgelist(graph)`. If they differ between edges that the edge model would take as one tie,
#'   such as the two arcs of a returned one, they are scored under `"multigraph"`.
#' @param parents The hierarchy, bottom up: a list of vectors, each with a label for every group of
#'   the level below. The root, and any level that merges nothing, is left out. `list()` is a flat
#'   model. `NULL` infers the hierarchy, which a fair comparison with a nested fit needs.
#' @param degree_corrected Whether to score under a degree-corrected model. If you do not name it,
#'   the model of a full matrix, which is not one, is taken where it is shorter.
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
                   independent = NA, edge_model = "auto", types = NULL) {
  network <- as_network(
    graph, weights, values, family, layers,
    as_paper = follows_paper(edge_model, encoding)
  )
  searches <- is.null(parents) || !is.null(cover)
  request <- search_request(
    network,
    # Unless it is named, the model of a full matrix competes.
    degree_corrected = if (missing(degree_corrected)) NA else check_flag(degree_corrected),
    assortative = check_flag(assortative), edge_model = edge_model, family = family,
    independent = independent, nested = is.null(parents), encoding = encoding, types = types,
    threads = resolve_threads(NULL), seed = if (searches) draw_seed() else 0
  )
  if (!is.null(cover)) {
    if (!is.null(membership) || !is.null(edge_labels) || length(parents) > 0) {
      stop_sbm("`cover` cannot go with `membership`, `edge_labels` or given `parents`. Drop them.")
    }
    sets <- number_cover(cover, network)
    return(fit_from_core(network, search_within(cpp_fit_cover, network, request, sets)))
  }
  labelling <- given_labelling(membership, edge_labels, network)
  if (!is.null(parents)) labelling$parents <- number_parents(parents, label_count(labelling))
  fit_from_core(network, score_labelling(network, request, labelling))
}

given_labelling <- function(membership, edge_labels, network) {
  if (!is.null(edge_labels)) return(half_edge_labelling(edge_labels, membership, network))
  if (is.null(membership)) stop_sbm("Give the groups as `membership`, `edge_labels` or `cover`.")
  new_labelling(vertex_labels(membership, network, "membership"))
}

# The core's result for these labels. If the request is `nested`, it infers the hierarchy.
score_labelling <- function(network, request, labelling) {
  if (request$nested) return(search_within(cpp_fit_hierarchy, network, request, labelling))
  call_core(cpp_score(network, request, labelling))
}

search_within <- function(search, network, request, given) {
  work <- function(host) search(network, request, given, host)
  with_host(request$progress, "Fitting", work, on_futures = FALSE)
}

# The same under one `model`, for labels that come from a fit or a chain of `network`.
score_under <- function(model, encoding, network, labelling, nested = FALSE,
                        seed = if (nested) draw_seed() else 0) {
  request <- search_request(
    network,
    models = model, nested = nested, encoding = encoding, threads = resolve_threads(NULL),
    seed = seed
  )
  score_labelling(network, request, labelling)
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
    return(new_fit(fit$network, fit))
  }
  shares <- mixture_table(fit)
  mixtures <- vapply(split(shares$group, shares$vertex), paste, "", collapse = " ")
  labelling <- new_labelling(match(mixtures, unique(mixtures)))
  result <- score_under(fit$model, fit$encoding, fit$network, labelling, fit$nested)
  fit_from_core(fit$network, result)
}
