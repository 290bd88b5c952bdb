#' Draw the hierarchy on a circle
#'
#' Puts the vertices on a circle, group by group, with the tree of groups inside it
#' and the root in the middle. Each edge follows the tree from one end to the other,
#' so that edges between the same groups run in a bundle, in the colour of its
#' source's group or, if undirected, of its end with the lower degree. A vertex in
#' several groups stands with its dominant one, and its bar is cut by its shares.
#'
#' @param fit An [sbm_fit].
#' @param labels Whether to name the vertices. By default, if there are at most 150.
#' @param max_edges The most edges to draw. Of more, an evenly spaced sample is drawn.
#' @param tension How closely edges follow the tree, from 0 (straight) to 1.
#' @return A ggplot. It needs the packages ggplot2 and ggraph.
#' @family pictures
#' @export
#' @examplesIf requireNamespace("ggraph", quietly = TRUE)
#' set.seed(1)
#' plot_sbm_hierarchy(cluster_sbm(sbm_example("football"), degree_corrected = FALSE))
plot_sbm_hierarchy <- function(fit, labels = NULL, max_edges = 5000, tension = 0.85) {
  fields <- check_drawable(fit)
  labels <- check_flag(labels %||% (fields$vcount <= max_labelled_vertices), "labels")
  max_edges <- check_count(max_edges, min = 0)
  tension <- check_number(tension, max = 1)
  require_for_plot("ggplot2", "ggraph")

  layout <- ggraph::create_layout(hierarchy_tree(fields), "dendrogram", circular = TRUE)
  leaves <- layout[match(seq_len(fields$vcount), layout$vertex), ]
  reach <- if (labels) 1.1 + 0.022 * min(20, max(nchar(vertex_ids(fields$network)))) else 1.08
  ggraph::ggraph(layout) +
    edge_bundles(fields, sbm_edge_labels(fit), layout, max_edges, tension) +
    tree_layers(fields, layout) +
    vertex_bars(fields, leaves) +
    (if (labels) radial_names(fields, leaves)) +
    ggplot2::scale_fill_identity() +
    ggplot2::scale_colour_identity() +
    ggplot2::coord_fixed(xlim = c(-reach, reach), ylim = c(-reach, reach), expand = FALSE) +
    ggplot2::theme_void()
}

# A tree whose nodes are the root, then each level from the top down, then the vertices, each in the
# order of the circle. `vertex` and `group` say what a node of the two lowest levels stands for.
hierarchy_tree <- function(fit) {
  levels <- rev(seq_along(level_sizes(fit)))
  tiers <- c(lapply(levels, groups_in_tree_order, fit = fit), list(vertices_in_tree_order(fit)))
  up <- c(list(rep(1L, length(tiers[[1]]))), rev(fit$parents), list(fit$membership))
  above <- c(list(1L), tiers)
  starts <- cumsum(c(0, lengths(above)))
  parent <- unlist(lapply(seq_along(tiers), function(tier) {
    starts[tier] + match(up[[tier]][tiers[[tier]]], above[[tier]])
  }))
  tree <- igraph::make_graph(c(rbind(parent, seq_along(parent) + 1)))
  height <- rep(c(length(tiers), levels, 0), lengths(above))
  id <- unlist(above)
  igraph::vertex_attr(tree) <- list(
    vertex = ifelse(height == 0, id, NA), group = ifelse(height == 1, id, NA), level = height
  )
  tree
}

edge_bundles <- function(fit, labels, layout, max_edges, tension) {
  ends <- fit$network$edges
  drawn <- which(ends[, 1] != ends[, 2] & are_present(fit$network))
  drawn <- drawn[round(seq(1, length(drawn), length.out = min(max_edges, length(drawn))))]
  if (length(drawn) == 0) return(NULL)
  # Interleaved, so that no group's edges are all on top.
  drawn <- drawn[order((seq_along(drawn) * 0.618034) %% 1)]
  node <- match(seq_len(fit$vcount), layout$vertex)
  paths <- ggraph::get_con(node[ends[drawn, 1]], node[ends[drawn, 2]])(layout)
  paths$colour <- sbm_palette(fit$group_count)[leading_labels(fit, labels)[drawn[paths$con.id]]]
  # ggraph's curves in ggplot2's geom, since ggraph 2.1's own edge geoms raise a deprecation.
  ggplot2::geom_path(
    ggplot2::aes(.data$x, .data$y, group = .data$con.id, colour = .data$colour), paths,
    stat = ggraph::StatConnBundle, tension = tension, n = if (length(drawn) > 1000) 30 else 60,
    alpha = edge_opacity(length(drawn)), linewidth = 0.3
  )
}

# A hub's own colour would drown the groups that it reaches.
leading_labels <- function(fit, labels) {
  if (fit$network$directed) return(labels[, 1])
  degree <- matrix(vertex_degrees(fit)[fit$network$edges], ncol = 2)
  ifelse(degree[, 1] <= degree[, 2], labels[, 1], labels[, 2])
}

tree_layers <- function(fit, layout) {
  branches <- ggraph::get_edges()(layout)
  groups <- as.data.frame(layout[layout$level == 1, ])
  groups$colour <- sbm_palette(fit$group_count)[groups$group]
  numbered <- fit$group_count <= 20
  list(
    ggplot2::geom_segment(
      ggplot2::aes(.data$x, .data$y, xend = .data$xend, yend = .data$yend),
      branches[branches$node2.level > 0, ], colour = "grey25", linewidth = 0.3
    ),
    ggraph::geom_node_point(
      data = layout[layout$level > 1, ], shape = 22, fill = "white", colour = "grey25", size = 2
    ),
    ggraph::geom_node_point(
      ggplot2::aes(fill = .data$colour), groups,
      shape = 21, colour = "white", size = if (numbered) 5 else 2
    ),
    if (numbered) {
      ggraph::geom_node_text(
        ggplot2::aes(label = .data$group, colour = ink_for(.data$colour)), groups, size = 2.5
      )
    }
  )
}

# A sector of the rim for each vertex, stacked outwards by its shares.
vertex_bars <- function(fit, leaves) {
  shares <- mixture_table(fit)
  shares <- shares[order(shares$vertex, shares$group != fit$membership[shares$vertex]), ]
  outer <- stats::ave(shares$share, shares$vertex, FUN = cumsum)
  half_width <- min(0.06, pi / fit$vcount * if (fit$vcount <= max_labelled_vertices) 0.85 else 1.1)
  angle <- rep(atan2(leaves$y, leaves$x)[shares$vertex], each = 4) + half_width * c(-1, 1, 1, -1)
  inner <- outer - shares$share
  radius <- 1.005 + 0.06 * c(rbind(inner, inner, outer, outer))
  corners <- data.frame(
    x = radius * cos(angle), y = radius * sin(angle), bar = rep(seq_along(outer), each = 4),
    fill = rep(sbm_palette(fit$group_count)[shares$group], each = 4)
  )
  ggplot2::geom_polygon(
    ggplot2::aes(.data$x, .data$y, group = .data$bar, fill = .data$fill), corners
  )
}

radial_names <- function(fit, leaves) {
  names <- data.frame(x = 1.08 * leaves$x, y = 1.08 * leaves$y, name = vertex_ids(fit$network))
  ggplot2::geom_text(
    ggplot2::aes(
      .data$x, .data$y,
      label = .data$name, angle = atan(.data$y / .data$x) * 180 / pi,
      hjust = as.numeric(.data$x < 0)
    ),
    names,
    size = min(3, 260 / fit$vcount), colour = "grey15"
  )
}
