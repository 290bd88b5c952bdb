# The methods by which a fit departs from igraph's own for `communities`. See ?sbm_fit.

#' @importFrom igraph groups
#' @method groups sbm_fit
#' @export
groups.sbm_fit <- function(x) {
  fit <- check_fit(x, "x")
  shares <- mixture_table(fit)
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
  children <- matrix(as.integer(fit$merges), ncol = 2)
  dominant <- unique(fit$membership)
  clusters <- vapply(seq_along(level_sizes(fit)), function(level) {
    length(unique(ancestors(fit, dominant, level)))
  }, 0L)
  steps <- -diff(c(vertices, clusters, 1L))
  structure(
    list(
      merge = ifelse(children > vertices, children - vertices, -children),
      height = rep(as.double(seq_along(steps)), steps),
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

# What as.dendrogram() makes of the hclust, which it does in quadratic time.
#' @importFrom stats as.dendrogram
#' @export
as.dendrogram.sbm_fit <- function(object, hang = -1, ...) {
  tree <- as.hclust(object)
  hang <- check_number(hang, min = -Inf)
  heights <- tree$height
  leaf_heights <- if (hang < 0) 0 * heights else pmax(0, heights - hang * max(heights))
  nodes <- vector("list", length(heights))
  branch <- function(child, step) {
    if (child > 0) return(nodes[[child]])
    `attributes<-`(
      -child,
      list(label = tree$labels[-child], members = 1L, height = leaf_heights[step], leaf = TRUE)
    )
  }
  for (step in seq_along(nodes)) {
    left <- branch(tree$merge[step, 1], step)
    right <- branch(tree$merge[step, 2], step)
    nodes[step] <- list(joined_branches(left, right, heights[step]))
  }
  structure(nodes[[length(nodes)]], class = "dendrogram")
}

# A node's midpoint is its distance from its first leaf.
joined_branches <- function(left, right, height) {
  width <- attr(left, "members")
  midpoint <- sum(width, attr(left, "midpoint"), attr(right, "midpoint")) / 2
  `attributes<-`(
    list(left, right),
    list(members = width + attr(right, "members"), midpoint = midpoint, height = height)
  )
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
  arguments <- list(...)
  colours <- palette %||% sbm_palette(max(fit$group_count, 2))
  if (mode == "hclust") {
    # The boxes take their colours from left to right, and a palette needs two at least.
    boxed <- unique(fit$membership[as.hclust(x)$order])
    colours <- palette %||% colours[c(boxed, 1)]
    can_box <- length(boxed) > 1 && length(boxed) < fit$vcount
    arguments$rect <- rect %||% if (can_box) length(boxed) else 0
  }
  # `colbar` may be of any length, but R's palette may not.
  most_colours <- 1024
  if (mode != "dendrogram" && length(colours) > most_colours) {
    arguments$colbar <- arguments[["colbar"]] %||% colours
  }
  arguments$palette <- utils::head(colours, most_colours)
  do.call(draw, c(list(x, mode = mode), arguments), quote = TRUE)
}
