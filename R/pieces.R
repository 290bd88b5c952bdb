#' The connected pieces of a fit's groups
#'
#' A small cluster can be too cheap to be worth a group of its own. A fit then collects many of them
#' in one group, a bin of leftovers, which [summary.sbm_fit()] flags. This cuts every group into the
#' pieces that its own edges hold together, whatever their directions.
#'
#' Use it where you look for many small clusters, such as protein complexes. A group whose edges all
#' lead to other groups, such as a side of a two-mode network, falls into single vertices.
#'
#' @inheritParams sbm_main_groups
#' @inheritParams sbm_membership
#' @return A list of the vertices of each piece, as [igraph::groups()] gives. The pieces go by
#'   group, and within one by falling size, and the attribute `group` has the group of each. With
#'   overlap, a vertex is in one piece of each of its groups.
#' @examples
#' cliques <- Reduce(igraph::disjoint_union, lapply(rep(3:4, 10), igraph::make_full_graph))
#' set.seed(1)
#' fit <- cluster_sbm(cliques)
#' length(fit)
#' lengths(sbm_pieces(fit))
#' @export
sbm_pieces <- function(fit, level = 1) {
  view <- at_level(check_fit_or_chain(fit), level)
  pieces <- call_core(cpp_pieces(view$fit, view$level))
  ids <- vertex_ids(view$fit$network)
  members <- lapply(pieces$members, function(vertices) ids[vertices])
  structure(members, names = seq_along(members), group = pieces$group)
}

# A row for each group that is only a bin of leftovers.
bin_table <- function(fit) {
  pieces <- call_core(cpp_pieces(fit, 1L))
  sizes <- split(lengths(pieces$members), factor(pieces$group, pieces$bins))
  data.frame(
    group = pieces$bins, vertices = vapply(sizes, sum, 0L), pieces = lengths(sizes),
    largest = vapply(sizes, max, 0L), row.names = NULL
  )
}
