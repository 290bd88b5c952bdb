#' A fitted block model
#'
#' [cluster_sbm()], [sbm_best()] and [as_sbm()] return an object of class
#' `c("sbm_fit", "communities")`. It is plain R data that carries its own edges, values and `types`,
#' so [saveRDS()] keeps it whole, and later releases will open it. It also carries a checksum: to
#' change a fit's labels, pass the new ones to [as_sbm()].
#'
#' @section igraph's tools:
#' | Function | Gives |
#' | --- | --- |
#' | `membership()`, `sizes()`, `communities()`, `crossing()` | The dominant groups |
#' | `modularity()`, `compare()`, `split_join_distance()` | Measures of the dominant groups |
#' | `groups()`, `fit[[i]]`, `as.list()` | Every vertex of each group, with the overlap |
#' | `length()` | The number of groups |
#' | `code_len()` | The description length, in nats |
#' | `algorithm()` | The name of the model |
#' | `cut_at()`, `merges()` | The hierarchy, between whose levels alike groups merge first |
#' | `as.hclust()`, `as.dendrogram()`, `plot_dendrogram()` | The hierarchy, with levels as heights |
#'
#' `modularity()` uses the fit's `weights` or `weight` attribute, unless one is negative, and
#' ignores its `values`.
#'
#' A vertex's dominant group is the one that holds most of its edge ends. In an overlapping fit a
#' group can be dominant for no vertex. Such groups are numbered last, so `membership()` has no
#' gaps, but `length(fit)` can exceed `length(sizes(fit))`.
#'
#' @seealso [sbm_membership()] and [summary.sbm_fit()] for what igraph has no function for.
#' @examples
#' library(igraph)
#' graph <- sbm_example("football")
#' set.seed(1)
#' fit <- cluster_sbm(graph, degree_corrected = FALSE)
#'
#' sizes(fit)
#' fit[[1]]
#' modularity(fit)
#' compare(fit, cluster_louvain(graph), method = "nmi")
#' simplify(contract(graph, membership(fit)))
#' plot_dendrogram(fit, cex = 0.4)
#' @name sbm_fit
NULL

model_trait <- function(model, trait) unname(sapply(cpp_models()[model], `[[`, trait))
is_degree_corrected <- function(model) model_trait(model, "degree_corrected")
plain_model <- function(model) model_trait(model, "plain_form")
allows_overlap <- function(model) plain_model(model) != model
is_assortative <- function(model) model == "PP"

total_length <- function(fit) fit$terms[["total"]]

# What a full matrix of bare ties pays to say how many there are, which other fits take as known.
credit_of <- function(fit) fit$credit %||% 0

# An overlapping model whose fit has no overlap.
is_collapsed <- function(fit) allows_overlap(fit$model) && is.null(fit$edge_labels)

# What a fit has only if its network has columns.
column_fields <- c("related", "unrelated", "pooled", "rests_on_family", "blind_length")

# `result` is a list as the glue's fit_to_r() makes it, for the data of `network`.
fit_from_core <- function(network, result) {
  force(result)
  network$types <- result[["types"]]
  network <- with_edge_model(network, result)
  if (!is.null(result$first_family)) network$columns[[1]]$family <- result$first_family
  new_fit(network, close_gaps(result))
}

# igraph reads the fields up to `codelength` with `$`, which matches prefixes: no other field may
# begin with one of their names.
new_fit <- function(network, result) {
  fit <- list(
    membership = result$membership,
    names = network$names,
    vcount = network$vertices,
    algorithm = paste0("stochastic block model (", result$model, ")"),
    modularity = result$modularity,
    merges = result$merges,
    codelength = result$terms[["total"]],
    format = fit_format,
    model = result$model,
    encoding = result$encoding,
    nested = result$nested,
    network = network,
    edge_labels = result$edge_labels,
    parents = result$parents,
    group_count = label_count(result),
    mean_mixture = result$mean_mixture,
    terms = result$terms,
    restart_lengths = result$restart_lengths,
    timed_out = result$timed_out,
    explanation = result$explanation
  )
  fit$credit <- result[["credit"]]
  if (!is.null(network$columns)) fit[column_fields] <- result[column_fields]
  as_fit(c(fit, checksum = fit_checksum(fit)))
}

as_fit <- function(fields) structure(fields, class = c("sbm_fit", "communities"))

# Returns the fields as a bare list, on which length() and `[[` have their usual meaning.
check_fit <- function(fit, arg = "fit") {
  if (!inherits(fit, "sbm_fit")) {
    stop_argument(arg, "a fit from cluster_sbm(), sbm_best() or as_sbm()", fit)
  }
  fit <- unclass(fit)
  check_format(fit, arg)
  if (!is_intact(fit)) stop_damaged(arg)
  migrate(fit)
}

# A chain stands for its shortest state.
check_fit_or_chain <- function(fit) {
  check_fit(if (inherits(fit, "sbm_chain")) best_state(fit, "fit") else fit)
}

is_intact <- function(fit) {
  names_fit <- function(names) is.null(names) || (is.atomic(names) && length(names) == fit$vcount)
  has_whole_network(fit) &&
    (identical(fit$checksum, fit_checksum(fit)) || is_rounded_format_1(fit)) &&
    names_fit(fit$names) && names_fit(fit$network$names)
}

# The columns `vertex`, `group` and `share`, by vertex and then by group.
mixture_table <- function(fit) {
  shares <- if (is.null(fit$edge_labels)) {
    list(vertex = seq_len(fit$vcount), group = fit$membership, share = rep(1, fit$vcount))
  } else {
    call_core(cpp_mixtures(fit))
  }
  data.frame(
    vertex = as.integer(shares$vertex), group = as.integer(shares$group), share = shares$share
  )
}

# The group of each end of each edge.
end_groups <- function(fit) {
  fit$edge_labels %||% matrix(fit$membership[fit$network$edges], ncol = 2)
}

# The number of groups at each level, bottom up, the root left out.
level_sizes <- function(fit) c(fit$group_count, vapply(fit$parents, max, 0L))

# The group at `level` of each of the bottom `groups`.
ancestors <- function(fit, groups, level) {
  for (parents in fit$parents[seq_len(level - 1)]) groups <- parents[groups]
  groups
}
