#' Draw a network with its groups
#'
#' Colours each vertex by its group, or, of more than twenty groups, as a rule by its
#' [main group][sbm_main_groups]; see [sbm_palette()]. A vertex in several groups is a pie, with a
#' slice for each colour, cut by the share of its edge ends. An edge has the colour of its ends if
#' they agree, and is grey otherwise. In a two-mode network one type's vertices are squares, and in
#' a full matrix larger weights are darker.
#'
#' @section Layout:
#' Up to 150 vertices are laid out by [igraph::layout_with_fr()], with the edges inside a group
#' pulling harder, and are named wherever the name fits.
#'
#' In a larger picture each group is a disc, with its number if that fits. The discs of one colour
#' lie together, then those of one main group, and then those that share many edges. Above level 1,
#' a group is the cluster of its bottom groups' discs.
#'
#' Both layouts are random, so call [set.seed()] first to repeat one. Vertices grow with their
#' degree. Above 1,000 edges, arrowheads and loops are left out. The first picture that needs a
#' fit's main groups takes the time to find them.
#'
#' @section A few groups:
#' `groups` draws every vertex with a share in those groups. What a pie has in other groups is one
#' grey slice. The vertices outside that have edges to two of the groups or more are *bridges*, and
#' are grey. Of many, the strongest are drawn: a quarter as many as the members, or ten if that is
#' more. Of a fit with over twenty groups, the chosen ones take the palette's colours in order.
#'
#' A `layout` matrix, and arguments with an entry for each vertex or edge, are still those of the
#' whole graph. A function, such as `layout = igraph::layout_in_circle`, gets the drawn part.
#'
#' @section Attributes of the graph:
#' What [igraph::plot.igraph()] takes from `y` or from [igraph::igraph_options()] replaces these
#' defaults: `y$layout`, or else `V(y)$x` and `V(y)$y` if every vertex has them, `V(y)$label`,
#' `shape` and `size`, `E(y)$width`, and so on. Arguments in `...` come before both.
#'
#' Colours always show the groups, unless an argument sets them. A `"circle"` in several groups is
#' still a pie. Pajek's `"box"` is a square, and other shapes that igraph lacks are circles. Above
#' 150 vertices, labels that only repeat the names are left out.
#'
#' @param x An [sbm_fit].
#' @param y The graph of the fit. Without it, the fit's own copy is drawn.
#' @param ... Arguments of [igraph::plot.igraph()], such as `layout`, `vertex.label`,
#'   `vertex.size` or `main`. They replace the defaults.
#' @param legend Whether to list the colours and number the discs. By default, unless there is only
#'   one group.
#' @param groups The numbers of the groups to draw, at `level`. `NULL` draws the whole graph.
#' @param level The groups to show: a level of the hierarchy, from 1 at the bottom, or `"main"` for
#'   the [main groups][sbm_main_groups].
#' @return The layout, invisibly, to be passed as `layout` when drawing another fit. A vertex that
#'   `groups` leaves out has a row of `NA`.
#' @family pictures
#' @export
#' @examples
#' graph <- sbm_example("lesmis")
#' set.seed(1)
#' fit <- cluster_sbm(graph, degree_corrected = FALSE, overlap = TRUE)
#' layout <- plot(fit, graph)
#'
#' # Another model in the same places.
#' plot(cluster_sbm(graph), graph, layout = layout, vertex.label = NA)
#'
#' # Two groups, and who joins them.
#' plot(fit, graph, groups = c(3, 6))
plot.sbm_fit <- function(x, y = NULL, ..., legend = NULL, groups = NULL, level = 1) {
  fit <- check_drawable(x, "x")
  whole <- if (is.null(y)) network_graph(fit$network) else check_same_graph(fit, y, "y")
  view <- level_view(fit, level)
  legend <- check_flag(legend %||% (view$group_count > 1), "legend")
  scene <- if (is.null(groups)) whole_scene(view) else chosen_scene(view, groups)
  graph <- scene_graph(scene, whole)
  given <- scene_arguments(list(...), scene, whole)
  layout <- chosen_layout(given[["layout"]], whole, graph, scene$vertices$id)
  placed <- if (is.null(layout)) default_layout(scene, view)
  layout <- layout %||% placed$layout

  style <- c(vertex_style(scene), edge_style(scene$edges, layout))
  if (!is.null(given[["vertex.color"]])) style$vertex.shape <- scene$vertices$shape
  style <- with_user_style(style, graph, given)
  style$layout <- layout
  style$margin <- given[["margin"]] %||% stored_margin(graph) %||% disc_margin(placed$discs)

  # igraph sets `xpd` for its labels, and leaves it so.
  old <- graphics::par(c("mar", "xpd"))
  on.exit(graphics::par(old))
  graphics::par(mar = network_margins(c(given, igraph::graph_attr(graph)), legend, scene$note))
  draw_network(graph, scene, style)
  if (!is.null(placed$discs)) {
    draw_discs(placed$discs)
    if (legend) draw_group_numbers(scene$vertices$group, layout)
  }
  if (legend) draw_legend(scene$key, scene$note)
  invisible(layout[match(seq_len(fit$vcount), scene$vertices$id), , drop = FALSE])
}

network_margins <- function(titles, legend, note) {
  if (!is.null(titles[["main"]]) || !is.null(titles[["sub"]])) return(c(5, 0, 3, 0))
  c(legend * if (is.null(note)) 1.5 else 2.3, 0, 0, 0)
}

draw_network <- function(graph, scene, style) {
  # Just below the rim. igraph's unit of distance is about 14.5 of its units of size.
  style$vertex.label.dist <- style$vertex.label.dist %||% ((style$vertex.size + 5) / 14.5)
  if (!"vertex.label" %in% names(style)) style$vertex.label <- legible_names(scene$vertices, style)
  draw <- function(graph, ...) {
    style[names(list(...))] <- list(...)
    do.call(igraph::plot.igraph, c(list(graph), style), quote = TRUE)
  }
  is_quick <- nrow(scene$edges) <= max_plain_edges || length(unique(style$vertex.shape)) == 1
  if (is_quick) return(draw(graph))
  # Between vertices of mixed shapes, igraph would trim the edges one by one.
  draw(graph, vertex.shape = "none", vertex.label = NA)
  draw(igraph::delete_edges(graph, seq_len(nrow(scene$edges))), add = TRUE, mark.groups = list())
}

# The most edges that can be followed one by one.
max_plain_edges <- 1000

# The relative width of each vertex.
vertex_prominence <- function(scene) {
  degree <- scene$vertices$degree
  0.8 + 1.2 * sqrt(degree / max(degree, 1)) + 0.4 * (tabulate(scene$slices$vertex) > 1)
}

vertex_style <- function(scene) {
  slices <- scene$slices
  count <- nrow(scene$vertices)
  is_mixed <- tabulate(slices$vertex) > 1
  prominence <- vertex_prominence(scene)
  style <- list(
    vertex.color = scene$vertices$colour,
    vertex.size = min(7, 14 / count^0.28, 85 / sqrt(sum(prominence^2))) * prominence,
    vertex.frame.color = if (count <= 500) "white" else NA,
    vertex.shape = ifelse(is_mixed, "pie", scene$vertices$shape),
    vertex.label.family = "sans", vertex.label.color = "grey10", vertex.label.cex = 0.65,
    vertex.label.degree = pi / 2
  )
  if (any(is_mixed)) {
    style$vertex.pie <- unname(split(slices$share, slices$vertex))
    style$vertex.pie.color <- unname(split(slices$colour, slices$vertex))
  }
  style
}

edge_style <- function(edges, layout) {
  count <- nrow(edges)
  if (count == 0) return(list())
  is_crowded <- count > max_plain_edges
  opacity <- network_opacity(edges, layout)
  style <- list(
    edge.color = paste0(edges$colour, sprintf("%02X", ceiling(255 * opacity))),
    edge.width = if (is_crowded) 0.5 else 1,
    edge.arrow.size = 0.3,
    # Thousands of arrowheads would hide the vertices, as would loops, which do not shrink.
    edge.lty = ifelse(edges$from == edges$to & is_crowded | edges$emphasis == 0, 0, 1),
    edge.arrow.mode = if (is_crowded) 0
  )
  # igraph is slow to find the parallel edges that it would bend apart.
  if (is_crowded) style$edge.curved <- FALSE
  style
}

# The edges share a fixed amount of ink, of which the coloured ones may take two thirds. So a few
# edges between groups can be followed, and thousands show their density.
network_opacity <- function(edges, layout) {
  place <- unit_places(layout)
  ink <- edges$emphasis * sqrt(rowSums((place[edges$from, , drop = FALSE] - place[edges$to, ])^2))
  is_grey <- edges$colour == neutral_colour
  coloured <- min(200, 0.5 * sum(ink[!is_grey]))
  opacity <- ifelse(is_grey, (300 - coloured) / sum(ink[is_grey]), 200 / sum(ink[!is_grey]))
  edges$emphasis * pmin(0.5, pmax(opacity, 0.025))
}

# Where igraph draws the vertices of `layout`.
unit_places <- function(layout) {
  place <- igraph::norm_coords(layout[, 1:2, drop = FALSE])
  replace(place, is.na(place), 0)
}
