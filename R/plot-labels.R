# The text in plot() of a fit: names of vertices, numbers of groups, and the legend.

# The names that can be written without touching another, taken by falling degree. Only the three
# largest hubs may write over a vertex.
legible_names <- function(vertices, style) {
  if (nrow(vertices) > max_labelled_vertices) return(NA)
  place <- unit_places(style$layout)
  radius <- rep_len(style$vertex.size / 200, nrow(vertices))
  # The picture spans 2.16 units, margins included, across the shorter side of the plot region.
  scale <- mean(style$vertex.label.cex) * 2.16 / min(graphics::par("pin"))
  half_height <- 0.35 * graphics::par("cin")[2] * scale
  half_width <- graphics::strwidth(vertices$name, "inches") / 2 * scale
  name_y <- place[, 2] - radius - 0.025
  by_degree <- order(-vertices$degree)
  shown <- logical(nrow(vertices))
  for (vertex in by_degree) {
    touches <- function(y, reach_x, reach_y) {
      abs(place[, 1] - place[vertex, 1]) < half_width[vertex] + reach_x &
        abs(y - name_y[vertex]) < half_height + reach_y
    }
    hides_vertex <- any(touches(place[, 2], 0.8 * radius, 0.8 * radius)[-vertex])
    hides_name <- any(touches(name_y, half_width + 0.01, half_height) & shown)
    shown[vertex] <- !hides_name && (!hides_vertex || vertex %in% by_degree[1:3])
  }
  ifelse(shown, vertices$name, NA)
}

# Numbers the groups, from the largest down, wherever a number touches none before it. A number
# stands in the middle of its group. If it would hide the group it stands above, unless there are so
# many groups that it could be taken for another's.
draw_group_numbers <- function(group, layout) {
  sizes <- tabulate(group)
  numbers <- utils::head(order(-sizes), sum(sizes > 0))
  over_groups <- function(x, summary) c(tapply(x, factor(group, numbers), summary))
  cex <- if (length(numbers) <= length(group_palette)) 0.85 else 0.6
  height <- graphics::strheight("0", cex = cex)
  half_width <- graphics::strwidth(numbers, cex = cex) / 2
  x <- over_groups(layout[, 1], mean)
  y <- over_groups(layout[, 2], mean)
  top <- over_groups(layout[, 2], max)
  has_room <- top - y > pmax(height, 1.15 * half_width)
  y <- ifelse(has_room, y, top + 1.3 * height)
  shown <- logical(length(numbers))
  for (i in which(has_room | length(numbers) <= 50)) {
    touches <- abs(x - x[i]) < 1.2 * (half_width + half_width[i]) & abs(y - y[i]) < 1.3 * height
    shown[i] <- !any(touches & shown)
  }
  if (any(shown)) outlined_text(x[shown], y[shown], numbers[shown], cex, 0.25 * height)
}

# A white outline sets text off from what lies under it.
outlined_text <- function(x, y, text, cex, outline) {
  for (shift in outline * exp(2i * pi * (1:16) / 16)) {
    graphics::text(x + Re(shift), y + Im(shift), text, cex = cex, col = "white", xpd = NA)
  }
  graphics::text(x, y, text, cex = cex, col = "grey10", xpd = NA)
}

# In the bottom margin, a line for the `key` and then one for the `note`.
draw_legend <- function(key, note) {
  if (!is.null(key)) draw_key(key)
  if (!is.null(note)) {
    graphics::mtext(note, 1, line = if (is.null(key)) 0 else 0.8, cex = 0.8 * graphics::par("cex"))
  }
}

# It shrinks to fit the picture's width.
draw_key <- function(key) {
  region <- graphics::par("usr")
  legend <- function(cex, ...) {
    graphics::legend(
      mean(region[1:2]), region[3], names(key), xjust = 0.5, yjust = 0.75, horiz = TRUE, bty = "n",
      pch = 16, pt.cex = 1.75 * cex, col = key, cex = cex, x.intersp = 0.7, xpd = NA,
      text.width = graphics::strwidth(paste0(names(key), " "), cex = cex), ...
    )
  }
  legend(0.8 * min(1, 0.96 * diff(region[1:2]) / legend(0.8, plot = FALSE)$rect$w))
}
