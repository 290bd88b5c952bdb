# The rim of plot_sbm_hierarchy(): the vertices' bars, the groups' numbers and the names.

# A sector of the rim for each vertex, stacked outwards by its shares.
vertex_bars <- function(view, angles) {
  slices <- colour_slices(view)
  slices <- slices[order(slices$vertex, slices$colour != view$colouring$vertex[slices$vertex]), ]
  outer <- stats::ave(slices$share, slices$vertex, FUN = cumsum)
  is_sparse <- view$vcount <= max_labelled_vertices
  half_width <- min(0.06, pi / view$vcount * if (is_sparse) 0.85 else 1.1)
  angle <- rep(angles[slices$vertex], each = 4) + half_width * c(-1, 1, 1, -1)
  inner <- outer - slices$share
  radius <- 1.005 + 0.06 * c(rbind(inner, inner, outer, outer))
  corners <- data.frame(
    x = radius * cos(angle), y = radius * sin(angle), bar = rep(seq_along(outer), each = 4),
    fill = rep(slices$colour, each = 4)
  )
  ggplot2::geom_polygon(
    ggplot2::aes(.data$x, .data$y, group = .data$bar, fill = .data$fill), corners
  )
}

# How many numbers fit around the rim, and how far out one reaches.
numbers_per_rim <- 200
number_depth <- 0.075

# The groups' numbers around the rim. Those with no room there go in a second ring, if that has any.
rim_numbers <- function(view, angles) {
  runs <- group_runs(view$membership[vertices_in_tree_order(view)])
  spacing <- view$vcount / numbers_per_rim
  inner <- spaced_runs(runs, spacing)
  outer <- spaced_runs(runs[!runs$group %in% inner$group, ], spacing)
  runs <- rbind(inner, outer)
  data.frame(
    angle = rim_angle(runs$middle, view, angles), text = runs$group,
    radius = 1.085 + number_depth * (runs$group %in% outer$group)
  )
}

# The angle at each `position` in the order of the vertices, which may be halfway between two.
rim_angle <- function(position, view, angles) {
  direction <- exp(1i * angles[vertices_in_tree_order(view)])
  at <- function(position) direction[(position - 1) %% view$vcount + 1]
  Arg(at(floor(position)) + at(ceiling(position)))
}

# The `numbers` on their ticks, and a gap between groups, which may have the same colour.
rim_marks <- function(view, angles, numbers) {
  spokes <- function(angle, from, to, ...) {
    ggplot2::annotate(
      "segment", x = from * cos(angle), y = from * sin(angle),
      xend = to * cos(angle), yend = to * sin(angle), ...
    )
  }
  ends <- group_runs(view$membership[vertices_in_tree_order(view)])$end
  gap <- min(0.3, 40 / length(ends))
  list(
    spokes(rim_angle(ends, view, angles), 1, 1.07, colour = "white", linewidth = gap),
    spokes(numbers$angle, 1.065, numbers$radius - 0.005, colour = "grey60", linewidth = 0.15),
    radial_text(numbers, 2)
  )
}

# Each `text` runs outwards from its `radius` and `angle`.
radial_text <- function(texts, size) {
  ggplot2::geom_text(
    ggplot2::aes(
      .data$radius * cos(.data$angle), .data$radius * sin(.data$angle), label = .data$text,
      angle = atan(tan(.data$angle)) * 180 / pi, hjust = as.numeric(cos(.data$angle) < 0)
    ),
    texts, size = size, colour = "grey15", na.rm = TRUE
  )
}
