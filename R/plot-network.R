#' Draw a network with its groups
#'
#' Colours each vertex by its group. A vertex in several groups is a pie, cut by
#' the share of its edge ends in each. An edge has its group's colour if both ends
#' are in that group, and is grey otherwise.
#'
#' The default layout is [igraph::layout_with_fr()], with the edges inside a group
#' pulling harder. It is random, so call [set.seed()] first to repeat it. Vertices
#' grow with their degree, and are named in graphs of up to 150 vertices wherever
#' the name fits. Above 1,000 edges, arrowheads and loops are left out.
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
#' @param legend Whether to list the groups' colours. By default, for 2 to 20 groups.
#' @return The layout, invisibly, to be passed as `layout` when drawing another fit.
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
plot.sbm_fit <- function(x, y = NULL, ..., legend = length(x) %in% 2:20) {
  fit <- check_drawable(x, "x")
  legend <- check_flag(legend)
  graph <- if (is.null(y)) network_graph(fit$network) else check_same_graph(fit, y, "y")
  given <- list(...)
  # igraph's own plot() of communities takes the vertex colours as `col`.
  names(given)[names(given) == "col"] <- "vertex.color"
  labels <- sbm_edge_labels(x)
  layout <- chosen_layout(given[["layout"]], graph) %||% group_layout(graph, labels)

  style <- c(vertex_style(fit), edge_style(labels, fit$network))
  if (!is.null(given[["vertex.color"]])) style$vertex.shape <- "circle"
  style <- with_user_style(style, graph, given)
  style$layout <- layout
  # Just below the rim. igraph's unit of distance is about 14.5 of its units of size.
  style$vertex.label.dist <- style$vertex.label.dist %||% ((style$vertex.size + 5) / 14.5)

  titles <- c(given, igraph::graph_attr(graph))
  has_title <- !is.null(titles[["main"]]) || !is.null(titles[["sub"]])
  # igraph sets `xpd` for its labels, and leaves it so.
  old <- graphics::par(c("mar", "xpd"))
  on.exit(graphics::par(old))
  graphics::par(mar = if (has_title) c(5, 0, 3, 0) else c(if (legend) 1.5 else 0, 0, 0, 0))
  if (!"vertex.label" %in% names(style)) style$vertex.label <- legible_names(fit, style)
  do.call(igraph::plot.igraph, c(list(graph), style), quote = TRUE)
  if (legend) draw_group_legend(fit$group_count)
  invisible(layout)
}

group_layout <- function(graph, labels) {
  pull <- ifelse(labels[, 1] == labels[, 2], 1, if (nrow(labels) > 1000) 0.1 else 0.3)
  degree <- igraph::degree(graph)
  ends <- igraph::as_edgelist(graph, names = FALSE)
  # Without this a dense group contracts to a blot.
  pull <- pull / pmin(degree[ends[, 1]], degree[ends[, 2]])
  grid <- if (length(degree) > 2000) "grid" else "nogrid"
  draw_in_outliers(igraph::layout_with_fr(graph, weights = pull, grid = grid))
}

# Loose vertices drift far out and would shrink all the rest. Distances from the centre are moved
# towards those of an evenly filled disc.
draw_in_outliers <- function(layout) {
  centred <- sweep(layout, 2, apply(layout, 2, stats::median))
  radius <- pmax(sqrt(rowSums(centred^2)), 1e-9)
  even <- sqrt(rank(radius) / length(radius))
  centred / radius * (0.4 * radius / max(radius) + 0.6 * even)
}

vertex_style <- function(fit) {
  colours <- sbm_palette(fit$group_count)
  shares <- mixture_table(fit)
  is_mixed <- tabulate(shares$vertex, fit$vcount) > 1
  degree <- vertex_degrees(fit)
  prominence <- 0.8 + 1.2 * sqrt(degree / max(degree, 1)) + 0.4 * is_mixed
  style <- list(
    vertex.color = colours[fit$membership],
    vertex.size = min(7, 14 / fit$vcount^0.28) * prominence,
    vertex.frame.color = if (fit$vcount <= 500) "white" else NA,
    vertex.shape = ifelse(is_mixed, "pie", "circle"),
    vertex.label.family = "sans", vertex.label.color = "grey10", vertex.label.cex = 0.65,
    vertex.label.degree = pi / 2
  )
  if (any(is_mixed)) {
    style$vertex.pie <- unname(split(shares$share, shares$vertex))
    style$vertex.pie.color <- unname(split(colours[shares$group], shares$vertex))
  }
  style
}

edge_style <- function(labels, network) {
  count <- nrow(labels)
  if (count == 0) return(list())
  is_loop <- network$edges[, 1] == network$edges[, 2]
  list(
    edge.color = grDevices::adjustcolor(edge_colours(labels), edge_opacity(count)),
    edge.width = if (count <= 1000) 1 else 0.5,
    edge.arrow.size = 0.3,
    # Thousands of arrowheads would hide the vertices, as would loops, which do not shrink.
    edge.lty = ifelse(is_loop & count > 1000 | !are_present(network), 0, 1),
    edge.arrow.mode = if (count > 1000) 0
  )
}

# The names that can be written without touching another, taken by falling degree. Only the three
# largest hubs may write over a vertex.
legible_names <- function(fit, style) {
  if (fit$vcount > max_labelled_vertices) return(NA)
  names <- as.character(vertex_ids(fit$network))
  place <- igraph::norm_coords(style$layout[, 1:2, drop = FALSE])
  place[is.na(place)] <- 0
  radius <- rep_len(style$vertex.size / 200, fit$vcount)
  # The picture spans 2.16 units, margins included, across the shorter side of the plot region.
  scale <- mean(style$vertex.label.cex) * 2.16 / min(graphics::par("pin"))
  half_height <- 0.35 * graphics::par("cin")[2] * scale
  half_width <- graphics::strwidth(names, "inches") / 2 * scale
  name_y <- place[, 2] - radius - 0.025
  by_degree <- order(-vertex_degrees(fit))
  shown <- logical(fit$vcount)
  for (vertex in by_degree) {
    touches <- function(y, reach_x, reach_y) {
      abs(place[, 1] - place[vertex, 1]) < half_width[vertex] + reach_x &
        abs(y - name_y[vertex]) < half_height + reach_y
    }
    hides_vertex <- any(touches(place[, 2], 0.6 * radius, 0.6 * radius)[-vertex])
    hides_name <- any(touches(name_y, half_width + 0.01, half_height) & shown)
    shown[vertex] <- !hides_name && (!hides_vertex || vertex %in% by_degree[1:3])
  }
  ifelse(shown, names, NA)
}

draw_group_legend <- function(count) {
  graphics::legend(
    x = 0, y = graphics::par("usr")[3], xjust = 0.5, yjust = 0.75,
    legend = seq_len(count), pch = 16, pt.cex = 1.4, col = sbm_palette(count),
    horiz = TRUE, bty = "n", cex = if (count <= 12) 0.8 else 0.6, x.intersp = 0.7, xpd = NA
  )
}
