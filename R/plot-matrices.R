#' Draw the block matrix or the sorted adjacency matrix
#'
#' `plot_sbm_blocks()` shades each pair of groups by the edges between them, as in
#' [sbm_block_matrix()], on a logarithmic scale. A fit with numbers on its edges is
#' shaded by their mean, and one with categories or layers has a panel for each, up to the
#' 12 commonest. `plot_sbm_adjacency()` marks each
#' edge, with the vertices sorted by dominant group and then by falling degree. An
#' edge has its group's colour if both ends are in that group, and is grey otherwise. In a full
#' matrix larger weights are darker, and a cross marks a pair that was not observed.
#'
#' In both, groups with a common parent are adjacent, and darker lines part the
#' groups of the next level up. A directed edge runs from its row to its column.
#'
#' @param fit An [sbm_fit].
#' @param level A level of the hierarchy, from 1 at the bottom.
#' @param column The name or number of the column of values or layers to show. `NULL` takes the
#'   first, and `NA` counts the edges.
#' @param labels Whether to name the vertices. By default, if there are at most 80.
#' @return A ggplot. It needs the package ggplot2.
#' @family pictures
#' @export
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("football"), degree_corrected = FALSE)
#' plot_sbm_blocks(fit)
#' plot_sbm_adjacency(fit)
plot_sbm_blocks <- function(fit, level = 1, column = NULL) {
  fields <- check_drawable(fit)
  view <- at_level(fields, level)
  fields <- view$fit
  level <- view$level
  position <- drawn_column(column, fields$network)
  require_for_plot("ggplot2")
  groups <- groups_in_tree_order(fields, level)
  cells <- block_cells(fields, level, position, groups)

  ggplot2::ggplot(cells, ggplot2::aes(.data$column, .data$row)) +
    block_shading(cells, fields$network$columns[position], length(groups)) +
    dividers(parents_at(fields, level)[groups], "grey25") +
    # Only the bottom groups have colours.
    matrix_frame(fields, groups, coloured = level == 1) +
    group_axes(groups, "group", fields$network$directed)
}

#' @rdname plot_sbm_blocks
#' @export
plot_sbm_adjacency <- function(fit, labels = NULL) {
  fields <- check_drawable(fit)
  labels <- check_flag(labels %||% (fields$vcount <= 80), "labels")
  require_for_plot("ggplot2")
  vertices <- vertices_in_tree_order(fields)
  groups <- fields$membership[vertices]
  colour <- as.character(edge_colours(sbm_edge_labels(fit)))
  # In a large matrix one cell is smaller than a pixel, so marks overlap and are see-through.
  side <- max(1, fields$vcount / 500)
  alpha <- edge_emphasis(fields$network) * if (side > 1) 0.7 else 1
  cells <- matrix_cells(fields$network$edges, vertices, fields$network, colour, alpha)
  cells <- cells[cells$alpha > 0, ]

  ggplot2::ggplot(cells, ggplot2::aes(.data$column, .data$row)) +
    (if (fields$group_count <= 60) dividers(groups, "grey85")) +
    ggplot2::geom_tile(
      ggplot2::aes(fill = .data$colour, alpha = .data$alpha), width = side, height = side
    ) +
    unobserved_marks(fields$network, vertices) +
    ggplot2::scale_fill_identity() +
    ggplot2::scale_alpha_identity() +
    dividers(parents_at(fields, 1)[groups], "grey45") +
    matrix_frame(fields, groups, coloured = TRUE) +
    if (labels) {
      name_axes(vertex_ids(fields$network)[vertices])
    } else {
      group_axes(groups, "vertex, by group", fields$network$directed)
    }
}

# The cells of `pairs` in a matrix of `vertices`, with the columns in `...`.
matrix_cells <- function(pairs, vertices, network, ...) {
  ends <- matrix(order(vertices)[pairs], ncol = 2)
  cells <- data.frame(row = ends[, 1], column = ends[, 2], ...)
  if (network$directed) return(cells)
  rbind(cells, replace(cells, c("row", "column"), cells[c("column", "row")]))
}

unobserved_marks <- function(network, vertices) {
  if (is.null(network$unobserved)) return(NULL)
  list(
    ggplot2::geom_point(
      data = matrix_cells(network$unobserved, vertices, network),
      shape = 4, size = min(2, 60 / length(vertices)), stroke = 0.3, colour = "grey55"
    ),
    ggplot2::labs(caption = "A cross marks a pair that was not observed.")
  )
}

parents_at <- function(fit, level) {
  if (level > length(fit$parents)) rep(1L, level_sizes(fit)[level]) else fit$parents[[level]]
}

# Lines wherever `groups`, the group of each row, changes.
dividers <- function(groups, colour) {
  at <- which(diff(groups) != 0) + 0.5
  if (length(at) == 0) return(NULL)
  edges <- c(0.5, length(groups) + 0.5)
  line <- function(...) ggplot2::annotate("segment", ..., colour = colour, linewidth = 0.2)
  list(
    line(x = at, xend = at, y = edges[1], yend = edges[2]),
    line(y = at, yend = at, x = edges[1], xend = edges[2])
  )
}

group_runs <- function(groups) {
  runs <- rle(groups)
  end <- cumsum(runs$lengths) + 0.5
  data.frame(group = runs$values, start = end - runs$lengths, end = end)
}

# A square with its first row on top, and the groups' colours along its top and left.
matrix_frame <- function(fit, groups, coloured) {
  size <- length(groups)
  runs <- group_runs(groups)
  strip <- 0.5 - size * c(0.025, 0.006) * coloured
  fill <- sbm_palette(fit$group_count)[runs$group]
  box <- function(x, y, ...) {
    ggplot2::annotate("rect", xmin = x[[1]], xmax = x[[2]], ymin = y[[1]], ymax = y[[2]], ...)
  }
  whole <- c(0.5, size + 0.5)
  # One colour at a time, as only then can ggplot2 repeat a box in each panel.
  strips <- function(colour) {
    spans <- runs[fill == colour, 2:3]
    list(box(spans, strip, fill = colour), box(strip, spans, fill = colour))
  }
  list(
    if (coloured) lapply(unique(fill), strips),
    box(whole, whole, fill = NA, colour = "grey45", linewidth = 0.3),
    ggplot2::coord_fixed(
      xlim = c(strip[1], whole[2]), ylim = c(whole[2], strip[1]), expand = FALSE, clip = "off"
    ),
    theme_sbm(),
    ggplot2::theme(panel.border = ggplot2::element_blank(), axis.ticks = ggplot2::element_blank())
  )
}

matrix_axes <- function(breaks, labels, titles) {
  list(
    ggplot2::scale_x_continuous(titles[[1]], breaks = breaks, labels = labels, position = "top"),
    ggplot2::scale_y_reverse(titles[[2]], breaks = breaks, labels = labels)
  )
}

# Numbers the groups that are wide enough to hold their number.
group_axes <- function(groups, unit, directed) {
  runs <- group_runs(groups)
  runs <- runs[runs$end - runs$start >= length(groups) / 40, ]
  titles <- if (directed) paste(c("To", "From"), unit) else rep(
    sub("(.)", "\\U\\1", unit, perl = TRUE), 2
  )
  list(
    matrix_axes((runs$start + runs$end) / 2, runs$group, titles),
    ggplot2::theme(axis.text = ggplot2::element_text(size = if (nrow(runs) > 20) 6.5 else 9))
  )
}

name_axes <- function(names) {
  list(
    matrix_axes(seq_along(names), names, list(NULL, NULL)),
    ggplot2::theme(
      axis.text = ggplot2::element_text(size = min(8, 400 / length(names))),
      axis.text.x.top = ggplot2::element_text(angle = 90, hjust = 0, vjust = 0.5)
    )
  )
}
