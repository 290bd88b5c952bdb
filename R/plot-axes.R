# The lines, colours and numbers around a matrix. Each function takes a list with an entry for each
# of the matrix's `rows` and one for each of its `columns`.

# Lines wherever `groups` changes.
dividers <- function(groups, colour) {
  at <- lapply(groups, function(groups) which(diff(groups) != 0) + 0.5)
  end <- lengths(groups) + 0.5
  line <- function(...) ggplot2::annotate("segment", ..., colour = colour, linewidth = 0.2)
  list(
    if (length(at$columns) > 0) line(x = at$columns, xend = at$columns, y = 0.5, yend = end[[1]]),
    if (length(at$rows) > 0) line(y = at$rows, yend = at$rows, x = 0.5, xend = end[[2]])
  )
}

# A frame with the first row on top, and `colours` along its top and left. Cells are square, unless
# one side would then be more than twice the other.
matrix_frame <- function(colours) {
  size <- unname(lengths(colours))
  aspect <- min(2, max(0.5, size[1] / size[2]))
  strip <- c(0.025, 0.006)
  top <- 0.5 - strip * size[1] * max(1, 1 / aspect)
  left <- 0.5 - strip * size[2] * max(1, aspect)
  box <- function(x, y, ...) {
    ggplot2::annotate("rect", xmin = x[[1]], xmax = x[[2]], ymin = y[[1]], ymax = y[[2]], ...)
  }
  # One colour at a time, as only then can ggplot2 repeat a box in each panel.
  spans <- function(colours) split(group_runs(colours)[c("start", "end")], rle(colours)$values)
  rows <- spans(colours$rows)
  columns <- spans(colours$columns)
  list(
    unname(Map(box, list(left), rows, fill = names(rows))),
    unname(Map(box, columns, list(top), fill = names(columns))),
    box(c(0, size[2]) + 0.5, c(0, size[1]) + 0.5, fill = NA, colour = "grey45", linewidth = 0.3),
    ggplot2::coord_fixed(
      aspect * size[2] / size[1], c(left[1], size[2] + 0.5), c(size[1] + 0.5, top[1]),
      expand = FALSE, clip = "off"
    ),
    theme_sbm(),
    ggplot2::theme(panel.border = ggplot2::element_blank())
  )
}

axis_titles <- function(unit, directed) {
  if (directed) return(list(rows = paste("From", unit), columns = paste("To", unit)))
  title <- sub("(.)", "\\U\\1", unit, perl = TRUE)
  list(rows = title, columns = title)
}

# How many small numbers fit in a line along the longer side of a matrix.
numbers_per_line <- 60

# The numbers of the `groups`. Many are small, and staggered over up to three lines. `panels` is the
# number of matrices side by side.
group_axes <- function(groups, titles, panels = 1) {
  spacing <- pmin(2 * lengths(groups), max(lengths(groups))) * panels / numbers_per_line
  axes <- Map(numbered_axis, groups, spacing)
  is_small <- axes$rows$is_small || axes$columns$is_small
  scale <- function(scale, side, ...) {
    runs <- axes[[side]]$runs
    guide <- ggplot2::guide_axis(n.dodge = axes[[side]]$lines, check.overlap = TRUE)
    scale(titles[[side]], breaks = runs$middle, labels = runs$group, guide = guide, ...)
  }
  list(
    scale(ggplot2::scale_x_continuous, "columns", position = "top"),
    scale(ggplot2::scale_y_reverse, "rows"),
    ggplot2::theme(axis.text = ggplot2::element_text(size = if (is_small) 6 else 9)),
    if (is_small) upright_top_text()
  )
}

# The `runs` of `groups` to number, on how many `lines`, if one line has a number every `spacing`.
numbered_axis <- function(groups, spacing) {
  runs <- group_runs(groups)
  # A second line holds narrow groups. Where three cannot hold all, one line gives a sample.
  needed <- ceiling(nrow(runs) * spacing / length(groups))
  most_lines <- if (needed > 3) 1 else max(needed, 2)
  runs <- spaced_runs(runs, spacing / most_lines)
  closest <- min(diff(runs$middle), Inf)
  list(runs = runs, lines = max(1, ceiling(spacing / closest)), is_small = closest < 2.5 * spacing)
}

# The `names` are on the top and left, and the numbers of their `groups` opposite.
name_axes <- function(names, groups) {
  scale <- function(scale, side, ...) {
    runs <- group_runs(groups[[side]])
    numbers <- ggplot2::dup_axis(breaks = runs$middle, labels = runs$group)
    scale(NULL, breaks = seq_along(names[[side]]), labels = names[[side]], sec.axis = numbers, ...)
  }
  list(
    scale(ggplot2::scale_x_continuous, "columns", position = "top"),
    scale(ggplot2::scale_y_reverse, "rows"),
    ggplot2::theme(
      axis.text = ggplot2::element_text(size = min(8, 400 / max(lengths(names)))),
      axis.ticks = ggplot2::element_blank()
    ),
    upright_top_text()
  )
}

upright_top_text <- function() {
  ggplot2::theme(axis.text.x.top = ggplot2::element_text(angle = 90, hjust = 0, vjust = 0.5))
}
