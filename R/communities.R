# The methods by which a fit departs from igraph's own for `communities`. See ?sbm_fit.

#' @importFrom igraph groups
#' @method groups sbm_fit
#' @export
groups.sbm_fit <- function(x) {
  fit <- check_fit(x, "x")
  shares <- mixture_table(fit$network, fit)
  tapply(vertex_ids(fit$network)[shares$vertex], shares$group, identity, simplify = FALSE)
}

# Editors and printers ask for a length at any time, so even a damaged fit has one.
#' @export
length.sbm_fit <- function(x) {
  count <- if (is.list(x)) .subset2(x, "group_count")
  if (length(count) == 1 && is_whole(count) && count >= 0) count else 0L
}

#' @export
as.list.sbm_fit <- function(x, ...) lapply(groups(x), identity)

#' @importFrom utils str
#' @export
str.sbm_fit <- function(object, ...) str(unclass(object), ...)

#' @method all.equal sbm_fit
#' @export
all.equal.sbm_fit <- function(target, current, ...) {
  fields <- function(fit) if (is.list(fit)) unclass(fit)[names(fit) != "checksum"] else fit
  all.equal(fields(target), fields(current), ...)
}

#' @importFrom stats as.hclust
#' @export
as.hclust.sbm_fit <- function(x, ...) {
  fit <- check_fit(x, "x")
  vertices <- fit$vcount
  if (vertices < 2) stop_sbm("`x` has fewer than two vertices, so there is no tree to build.")
  merges <- call_core(cpp_merges(fit$membership, fit$parents))
  children <- matrix(as.integer(c(merges$left, merges$right)), ncol = 2)
  structure(
    list(
      merge = ifelse(children > vertices, children - vertices, -children),
      height = merges$level,
      order = leaf_order(children),
      labels = as.character(vertex_ids(fit$network)),
      method = fit$algorithm
    ),
    class = "hclust"
  )
}

# Opens every cluster at once, round after round, which is quick because the tree is balanced.
leaf_order <- function(children) {
  vertices <- nrow(children) + 1L
  clusters <- 2L * vertices - 1L
  while (length(clusters) < vertices) {
    inner <- clusters > vertices
    opened <- rbind(clusters, NA)
    opened[, inner] <- t(children[clusters[inner] - vertices, , drop = FALSE])
    clusters <- opened[!is.na(opened)]
  }
  clusters
}

#' @importFrom stats as.dendrogram
#' @export
as.dendrogram.sbm_fit <- function(object, hang = -1, ...) {
  as.dendrogram(as.hclust(object), hang = hang)
}

# igraph's default draws with ape where that is installed, which loses the heights. Its "hclust"
# mode boxes the groups, and fails unless there are from 2 to N - 1 of them.
#' @importFrom igraph plot_dendrogram
#' @method plot_dendrogram sbm_fit
#' @export
plot_dendrogram.sbm_fit <- function(x, mode = "hclust", ..., rect = NULL, palette = NULL) {
  fit <- check_fit(x, "x")
  mode <- check_choice(mode, c("hclust", "dendrogram", "phylo", "auto"))
  if (mode %in% c("hclust", "auto")) mode <- if (fit$vcount > 2) "hclust" else "dendrogram"
  draw <- utils::getS3method("plot_dendrogram", "communities", envir = asNamespace("igraph"))
  colours <- palette %||% sbm_palette(max(fit$group_count, 2))
  if (mode != "hclust") {
    return(draw(x, mode = mode, ..., palette = colours))
  }
  # The boxes take their colours from left to right, and a palette needs two at least.
  boxed <- unique(fit$membership[as.hclust(x)$order])
  rect <- rect %||% if (length(boxed) > 1 && length(boxed) < fit$vcount) length(boxed) else 0
  draw(x, mode = mode, rect = rect, ..., palette = palette %||% colours[c(boxed, 1)])
}
