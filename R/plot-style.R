# What the pictures share: the strength of edges, the order of groups, and the theme.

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

# The groups of a level, ordered so that those with a common ancestor are adjacent, and then those
# of a colour.
groups_in_tree_order <- function(view, level = 1) {
  bottom <- order(match(view$colouring$group, group_palette))
  lineage <- lapply(seq_along(level_sizes(view)), ancestors, fit = view, groups = bottom)
  unique(lineage[[level]][do.call(order, c(rev(lineage[-1]), list(seq_along(bottom))))])
}

# Where each run of equal `groups` starts and ends, if entry i is a cell of width 1 around i.
group_runs <- function(groups) {
  runs <- rle(groups)
  end <- cumsum(runs$lengths) + 0.5
  start <- end - runs$lengths
  data.frame(group = runs$values, start = start, end = end, middle = (start + end) / 2)
}

# The `runs` whose middles are `spacing` apart, with the wider ones taken first.
spaced_runs <- function(runs, spacing) {
  kept <- logical(nrow(runs))
  for (run in order(runs$start - runs$end)) {
    kept[run] <- all(abs(runs$middle[kept] - runs$middle[run]) >= spacing)
  }
  runs[kept, ]
}

# Group by group in tree order, and within a group by falling degree.
vertices_in_tree_order <- function(view) {
  order(match(view$membership, groups_in_tree_order(view)), -vertex_degrees(view))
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
