#' The colours of the groups
#'
#' Every picture of a fit gives group `r` the colour `sbm_palette(B)[r]`, whatever
#' `B` is. Use it to colour your own tables and plots to match.
#'
#' The first seven colours are Okabe and Ito's. Each of the next thirteen is as far
#' as it can be from those before it, in normal vision and under simulated
#' protanopia, deuteranopia and tritanopia. Past twenty groups the colours repeat.
#'
#' @param n The number of groups.
#' @return A character vector of `n` colours.
#' @family pictures
#' @export
#' @examples
#' barplot(rep(1, 20), col = sbm_palette(20), names.arg = 1:20, border = NA, axes = FALSE)
sbm_palette <- function(n) {
  rep_len(c(
    "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442",
    "#663311", "#004444", "#BBDD88", "#443366", "#00EEEE", "#AA9955", "#99DDBB",
    "#AA4444", "#8888EE", "#EE7788", "#775500", "#DDBB55", "#334499"
  ), check_count(n, min = 0))
}

# Edges that join two groups belong to neither.
neutral_colour <- "#777777"

edge_colours <- function(labels) {
  ifelse(labels[, 1] == labels[, 2], sbm_palette(max(0, labels))[labels[, 1]], neutral_colour)
}

# Opaque enough to see one edge, and faint enough that thousands show their density.
edge_opacity <- function(edge_count) min(0.5, max(0.04, 900 / edge_count))

# The weight of each edge, or 1 where there are none.
edge_weights <- function(network) {
  if (isTRUE(network$weight_column)) {
    return(column_numbers(utils::tail(value_columns(network), 1)[[1]]))
  }
  network$weights %||% rep(1, nrow(network$edges))
}

# A weight of 0 is no edge, though a correlation of 0 is one.
are_present <- function(network) {
  edge_weights(network) != 0 | (is_of_paper(network) || isTRUE(network$correlations))
}

# From 0 to 1 for each edge. A full matrix shows its groups in its weights alone.
edge_emphasis <- function(network) {
  weights <- edge_weights(network)
  shade <- if (is_dense(network)) rank(weights, ties.method = "max") / length(weights) else 1
  are_present(network) * (0.05 + 0.95 * shade^2)
}

# The most vertices whose names can be read in one picture.
max_labelled_vertices <- 150

# The groups of a level, ordered so that those with a common ancestor are adjacent.
groups_in_tree_order <- function(fit, level = 1) {
  bottom <- seq_len(fit$group_count)
  lineage <- lapply(seq_along(level_sizes(fit)), ancestors, fit = fit, groups = bottom)
  unique(lineage[[level]][do.call(order, rev(lineage))])
}

# Group by group in tree order, and within a group by falling degree.
vertices_in_tree_order <- function(fit) {
  order(match(fit$membership, groups_in_tree_order(fit)), -vertex_degrees(fit))
}

vertex_degrees <- function(fit) tabulate(fit$network$edges[are_present(fit$network), ], fit$vcount)

check_drawable <- function(fit, arg = "fit") {
  fit <- check_fit(fit, arg)
  if (fit$vcount == 0) stop_sbm("`", arg, "` has no vertices, so there is nothing to draw.")
  fit
}

require_for_plot <- function(...) {
  missing <- Filter(function(package) !requireNamespace(package, quietly = TRUE), c(...))
  if (length(missing) > 0) {
    stop_sbm(
      "This picture needs ", enumerate(missing), ". Run install.packages(", deparse(missing),
      "), or apt install ", paste0("r-cran-", missing, collapse = " "), "."
    )
  }
}

theme_sbm <- function() {
  ggplot2::theme_bw(base_size = 11) + ggplot2::theme(
    panel.grid = ggplot2::element_blank(),
    panel.border = ggplot2::element_rect(colour = "grey60", fill = NA),
    axis.ticks = ggplot2::element_line(colour = "grey60"),
    strip.background = ggplot2::element_blank(),
    legend.key = ggplot2::element_blank()
  )
}

# ggplot2's pronoun for a column, which cannot be imported from a suggested package.
utils::globalVariables(".data")

# Black or white, whichever can be read on each colour.
ink_for <- function(colours) {
  ifelse(colSums(grDevices::col2rgb(colours) * c(0.299, 0.587, 0.114)) > 140, "black", "white")
}
