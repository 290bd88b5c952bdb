#' Draw the block matrix or the sorted adjacency matrix
#'
#' `plot_sbm_blocks()` shades each pair of groups by the edges between them, as in
#' [sbm_block_matrix()], on a logarithmic scale. A fit with numbers on its edges is
#' shaded by their mean, and one with categories or layers has a panel for each, up to the
#' 12 commonest. `plot_sbm_adjacency()` marks each
#' edge, with the vertices sorted by dominant group and then by falling degree. An
#' edge has the colour of its ends if they agree (see [sbm_palette()]), and is grey otherwise. In a
#' full matrix larger weights are darker, and a cross marks a pair that was not observed.
#'
#' In both, groups with a common parent are adjacent, and darker lines part the groups of the next
#' level up that has at most 30. The axes number up to 180 groups, and a sample of more. A group
#' of very few vertices may have no room for its number. A directed edge runs from row to column.
#'
#' A two-mode network has one type in the rows and the other in the columns, and its edges have the
#' colour of their row. Its matrix is square only if arcs run both ways, or for the blocks of a
#' level that joins the types.
#'
#' @inheritParams plot.sbm_fit
#' @param fit An [sbm_fit].
#' @param column The name or number of the column of values or layers to show. `NULL` takes the
#'   first, and `NA` counts the edges.
#' @param labels Whether to name the vertices. By default, if no side has more than 80.
#' @return A ggplot. It needs the package ggplot2.
#' @family pictures
#' @export
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("football"), degree_corrected = FALSE)
#' plot_sbm_blocks(fit)
#' plot_sbm_adjacency(fit)
plot_sbm_blocks <- function(fit, level = 1, column = NULL) {
  view <- level_view(check_drawable(fit), level)
  position <- drawn_column(column, view$network)
  require_for_plot("ggplot2")
  view$colouring <- view_colouring(view)
  groups <- matrix_sides(groups_in_tree_order(view), group_modes(view))
  cells <- block_cells(view, position, groups)
  panels <- if (is.null(cells$category)) 1 else panels_across(cells)

  ggplot2::ggplot(cells, ggplot2::aes(.data$column, .data$row)) +
    block_shading(cells, view$network$columns[position], max(lengths(groups))) +
    dividers(lapply(groups, upper_groups, view), "grey35") +
    matrix_frame(lapply(groups, function(groups) view$colouring$group[groups])) +
    group_axes(groups, axis_titles(view$unit, view$network$directed), panels) +
    colouring_legend(view$colouring)
}

#' @rdname plot_sbm_blocks
#' @export
plot_sbm_adjacency <- function(fit, labels = NULL, level = 1) {
  view <- level_view(check_drawable(fit), level)
  network <- view$network
  modes <- matrix_modes(network)
  longest <- if (is.null(modes)) view$vcount else max(tabulate(modes))
  labels <- check_flag(labels %||% (longest <= 80), "labels")
  require_for_plot("ggplot2")
  view$colouring <- view_colouring(view)
  vertices <- matrix_sides(vertices_in_tree_order(view), modes)
  of_vertices <- function(x) lapply(vertices, function(vertices) x[vertices])
  groups <- of_vertices(view$membership)
  # In a large matrix one cell is smaller than a pixel, so marks overlap and are see-through.
  mark <- pmax(lengths(vertices) / 500, 1)
  alpha <- edge_emphasis(network) * if (any(mark > 1)) 0.7 else 1
  colour <- if (is.null(modes)) edge_colours(view) else row_colours(view, modes)
  cells <- matrix_cells(data.frame(edge_ends(network$edges), colour, alpha), vertices, network)
  cells <- cells[cells$alpha > 0, ]

  ggplot2::ggplot(cells, ggplot2::aes(.data$column, .data$row)) +
    (if (view$group_count <= 60) dividers(groups, "grey85")) +
    ggplot2::geom_tile(
      ggplot2::aes(fill = .data$colour, alpha = .data$alpha),
      width = mark[["columns"]], height = mark[["rows"]]
    ) +
    unobserved_marks(network, vertices) +
    ggplot2::scale_fill_identity() +
    ggplot2::scale_alpha_identity() +
    dividers(lapply(groups, upper_groups, view), "grey55") +
    matrix_frame(of_vertices(view$colouring$vertex)) +
    colouring_legend(view$colouring) +
    if (labels) {
      name_axes(of_vertices(vertex_ids(network)), groups)
    } else {
      group_axes(groups, axis_titles(paste("vertex, by", view$unit), network$directed))
    }
}

# The `rows` and `columns` of a matrix of `items`: all of them both ways, or one mode each way.
matrix_sides <- function(items, modes) {
  if (is.null(modes)) return(list(rows = items, columns = items))
  list(rows = items[modes[items] == 1], columns = items[modes[items] == 2])
}

# As two_modes(), but NULL also if arcs run both ways, since a rectangle holds only one.
matrix_modes <- function(network) {
  modes <- two_modes(network)
  if (!network$directed || all(modes[network$edges[, 1]] == 1)) modes
}

# The mode of each group, or NULL if the matrix has no modes or a group holds both.
group_modes <- function(view) {
  modes <- matrix_modes(view$network)
  if (is.null(modes)) return(NULL)
  shares <- mixture_table(view)
  of_groups <- modes[shares$vertex][match(seq_len(view$group_count), shares$group)]
  if (all(of_groups[shares$group] == modes[shares$vertex])) of_groups
}

edge_ends <- function(pairs) data.frame(from = pairs[, 1], to = pairs[, 2])

# `pairs` with a `row` and a `column` among `sides` in place of `from` and `to`. An undirected pair
# has a cell each way, where the matrix has both.
matrix_cells <- function(pairs, sides, network) {
  if (!network$directed) {
    mirrored <- pairs[pairs$from != pairs$to, ]
    mirrored[c("from", "to")] <- mirrored[c("to", "from")]
    pairs <- rbind(pairs, mirrored, make.row.names = FALSE)
  }
  cells <- data.frame(row = match(pairs$from, sides$rows), column = match(pairs$to, sides$columns))
  cbind(cells, pairs[setdiff(names(pairs), c("from", "to"))])[!is.na(cells$row), ]
}

unobserved_marks <- function(network, vertices) {
  if (is.null(network$unobserved)) return(NULL)
  cells <- matrix_cells(edge_ends(network$unobserved), vertices, network)
  list(
    ggplot2::geom_point(
      data = cells[!is.na(cells$column), ],
      shape = 4, size = min(2, 60 / max(lengths(vertices))), stroke = 0.3, colour = "grey55"
    ),
    ggplot2::labs(caption = "A cross marks a pair that was not observed.")
  )
}

# The ancestors of `groups` at the lowest level above with few enough groups to draw lines for.
upper_groups <- function(groups, view) {
  level <- which(level_sizes(view)[-1] <= 30)[1] + 1
  if (is.na(level)) rep(1L, length(groups)) else ancestors(view, groups, level)
}

# No edge of a two-mode network is inside a group, so each takes the colour of its end in the rows.
row_colours <- function(view, modes) {
  colours <- end_colours(view)
  ifelse(modes[view$network$edges[, 1]] == 1, colours[, 1], colours[, 2])
}
