#' Draw the hierarchy on a circle
#'
#' Puts the vertices on a circle, group by group, with the tree of groups inside it
#' and the root in the middle. Each edge follows the tree from one end to the other,
#' so that edges between the same groups run in a bundle, in the colour of its
#' source's group or, if undirected, of its end with the lower degree. A vertex in
#' several groups stands with its dominant one, and its bar is cut by its shares.
#'
#' Up to twenty groups are numbered on the tree, at each level. More bottom groups are numbered
#' around the rim, and share colours as [sbm_palette()] describes. The tree starts at `level`.
#'
#' @inheritParams plot.sbm_fit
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
plot_sbm_hierarchy <- function(fit, labels = NULL, max_edges = 5000, tension = 0.85, level = 1) {
  view <- level_view(check_drawable(fit), level)
  labels <- check_flag(labels %||% (view$vcount <= max_labelled_vertices), "labels")
  max_edges <- check_count(max_edges, min = 0)
  tension <- check_number(tension, max = 1)
  require_for_plot("ggplot2", "ggraph")

  view$colouring <- view_colouring(view)
  layout <- tree_layout(hierarchy_tree(view))
  leaves <- layout[match(seq_len(view$vcount), layout$vertex), ]
  angles <- atan2(leaves$y, leaves$x)
  numbers <- if (view$group_count > max_numbered_nodes) rim_numbers(view, angles)
  rim <- max(1.08, numbers$radius + number_depth)
  names <- data.frame(angle = angles, radius = rim, text = vertex_ids(view$network))
  reach <- rim + if (labels) 0.02 + 0.025 * min(20, max(nchar(names$text), 0, na.rm = TRUE)) else 0
  ggraph::ggraph(layout) +
    edge_bundles(view, layout, max_edges, tension) +
    tree_layers(layout, view$colouring) +
    vertex_bars(view, angles) +
    (if (!is.null(numbers)) rim_marks(view, angles, numbers)) +
    (if (labels) radial_text(names, min(3, 260 / view$vcount))) +
    ggplot2::scale_fill_identity() +
    ggplot2::scale_colour_identity() +
    ggplot2::coord_fixed(xlim = c(-reach, reach), ylim = c(-reach, reach), expand = FALSE) +
    ggplot2::theme_void() +
    ggplot2::theme(plot.margin = ggplot2::margin(4, 4, 4, 4)) +
    colouring_legend(view$colouring)
}

# A tree whose nodes are the root, then each level from the top down, then the vertices, each in the
# order of the circle. A node has its `level`, and the number of its `vertex` or `group`.
hierarchy_tree <- function(view) {
  levels <- rev(seq_along(level_sizes(view)))
  tiers <- c(lapply(levels, groups_in_tree_order, view = view), list(vertices_in_tree_order(view)))
  up <- c(list(rep(1L, length(tiers[[1]]))), rev(view$parents), list(view$membership))
  above <- c(list(1L), tiers)
  starts <- cumsum(c(0, lengths(above)))
  parent <- unlist(lapply(seq_along(tiers), function(tier) {
    starts[tier] + match(up[[tier]][tiers[[tier]]], above[[tier]])
  }))
  tree <- igraph::make_graph(c(rbind(parent, seq_along(parent) + 1)))
  height <- rep(c(length(tiers), levels, 0), lengths(above))
  id <- unlist(above)
  igraph::vertex_attr(tree) <- list(
    vertex = ifelse(height == 0, id, NA), group = ifelse(height > 0, id, NA), level = height
  )
  tree
}

# The most groups of one level whose numbers fit on the tree.
max_numbered_nodes <- 20

# A node that `has_number` steps inwards or outwards until it is clear of the others.
tree_layout <- function(tree) {
  layout <- ggraph::create_layout(tree, "dendrogram", circular = TRUE)
  peers <- stats::ave(layout$level, layout$level, FUN = length)
  layout$has_number <- layout$level > 0 & layout$level < max(layout$level) &
    peers <= max_numbered_nodes
  placed <- complex()
  for (node in which(layout$has_number)) {
    point <- complex(real = layout$x[node], imaginary = layout$y[node])
    steps <- point + 0.04 * c(0, -1, 1, -2, 2, -3, 3, -4, 4) * exp(1i * Arg(point))
    is_clear <- vapply(steps, function(step) all(Mod(step - placed) > 0.075), NA)
    placed <- c(placed, steps[which.max(is_clear)])
  }
  layout$x[layout$has_number] <- Re(placed)
  layout$y[layout$has_number] <- Im(placed)
  layout
}

edge_bundles <- function(view, layout, max_edges, tension) {
  ends <- view$network$edges
  drawn <- which(ends[, 1] != ends[, 2] & are_present(view$network))
  drawn <- drawn[round(seq(1, length(drawn), length.out = min(max_edges, length(drawn))))]
  if (length(drawn) == 0) return(NULL)
  # Interleaved, so that no group's edges are all on top.
  drawn <- drawn[order((seq_along(drawn) * 0.618034) %% 1)]
  node <- match(seq_len(view$vcount), layout$vertex)
  paths <- ggraph::get_con(node[ends[drawn, 1]], node[ends[drawn, 2]])(layout)
  paths$colour <- leading_colours(view, end_colours(view))[drawn[paths$con.id]]
  # ggraph's curves in ggplot2's geom, since ggraph 2.1's own edge geoms raise a deprecation.
  ggplot2::geom_path(
    ggplot2::aes(.data$x, .data$y, group = .data$con.id, colour = .data$colour), paths,
    stat = ggraph::StatConnBundle, tension = tension, n = if (length(drawn) > 1000) 30 else 60,
    alpha = edge_opacity(length(drawn)), linewidth = 0.3
  )
}

# A hub's own colour would drown the groups that it reaches.
leading_colours <- function(view, colours) {
  if (view$network$directed) return(colours[, 1])
  degree <- matrix(vertex_degrees(view)[view$network$edges], ncol = 2)
  ifelse(degree[, 1] <= degree[, 2], colours[, 1], colours[, 2])
}

# The tree's branches and nodes.
tree_layers <- function(layout, colouring) {
  branches <- ggraph::get_edges()(layout)
  nodes <- as.data.frame(layout[layout$level > 0, ])
  is_bottom <- nodes$level == 1
  nodes$colour <- ifelse(is_bottom, colouring$group[nodes$group], "white")
  has_number <- nodes$has_number
  # A tree of hundreds of groups is drawn finer, to leave the edges in sight.
  weight <- min(1, sqrt(100 / sum(is_bottom)))
  list(
    ggplot2::geom_segment(
      ggplot2::aes(.data$x, .data$y, xend = .data$xend, yend = .data$yend),
      branches[branches$node2.level > 0, ], colour = "grey25", linewidth = 0.3 * weight
    ),
    ggraph::geom_node_point(
      ggplot2::aes(fill = .data$colour), nodes, shape = ifelse(is_bottom, 21, 22),
      colour = ifelse(is_bottom, "white", "grey25"), stroke = 0.3 * weight,
      size = ifelse(has_number, ifelse(is_bottom, 5, 4), 1.6 * weight)
    ),
    ggraph::geom_node_text(
      ggplot2::aes(label = .data$group, colour = ink_for(.data$colour)), nodes[has_number, ],
      size = ifelse(is_bottom, 2.5, 2)[has_number]
    )
  )
}
