#' The colours of the groups
#'
#' Every picture of up to twenty groups gives group `r` the colour `sbm_palette(B)[r]`, whatever
#' `B` is. Use it to colour your own tables and plots to match.
#'
#' The first seven colours are Okabe and Ito's. Each of the next thirteen is as far
#' as it can be from those before it, in normal vision and under simulated
#' protanopia, deuteranopia and tritanopia. Past twenty the palette repeats.
#'
#' @section More than twenty groups:
#' A picture of more groups gives each vertex the colour of its [main group][sbm_main_groups], and
#' says so. If there is only one main group, the groups keep colours of their own. Where more than
#' twenty colours are still needed, each further group takes the one that it has least to do with.
#'
#' @param n The number of groups.
#' @return A character vector of `n` colours.
#' @family pictures
#' @export
#' @examples
#' barplot(rep(1, 20), col = sbm_palette(20), names.arg = 1:20, border = NA, axes = FALSE)
sbm_palette <- function(n) rep_len(group_palette, check_count(n, min = 0))

group_palette <- c(
  "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442",
  "#663311", "#004444", "#BBDD88", "#443366", "#00EEEE", "#AA9955", "#99DDBB",
  "#AA4444", "#8888EE", "#EE7788", "#775500", "#DDBB55", "#334499"
)

# Edges that join two colours belong to neither.
neutral_colour <- "#777777"

# For the groups that a picture leaves out.
other_colour <- "#C4C4C4"

# A colouring has a colour for each `group` and each `vertex`, and for the legend a `key` of named
# colours and a `note`. Either of those may be NULL.
view_colouring <- function(view) {
  count <- view$group_count
  main <- if (count > length(group_palette)) view$main()
  if (is.null(main) || max(main) == 1 || max(main) >= count) {
    colours <- unlike_colours(end_groups(view), count)
    note <- if (count > length(group_palette) || view$is_main) count_of(count, view$unit)
    return(new_colouring(colours, colours[view$membership], colours, note))
  }
  colours <- unlike_colours(matrix(main[view$network$edges], ncol = 2), max(main))
  note <- paste0(count_of(count, "group"), ", coloured by ", count_of(max(main), "main group"))
  new_colouring(colours[main_of_groups(view, main)], colours[main], colours, note)
}

# A key that repeats colours would tell nothing.
new_colouring <- function(group, vertex, key, note, numbers = seq_along(key)) {
  if (anyDuplicated(key)) {
    return(list(group = group, vertex = vertex, note = paste0(note, "; colours repeat")))
  }
  list(group = group, vertex = vertex, key = stats::setNames(key, numbers), note = note)
}

# The `chosen` groups in colour, and all others in grey.
chosen_colouring <- function(view, chosen) {
  is_few <- view$group_count <= length(group_palette)
  key <- if (is_few) group_palette[chosen] else sbm_palette(length(chosen))
  colours <- replace(rep(other_colour, view$group_count), chosen, key)
  note <- paste(format_count(length(chosen)), "of", count_of(view$group_count, view$unit))
  new_colouring(colours, colours[view$membership], key, note, chosen)
}

# A colour for each of `count` groups. When the palette runs out, a group takes the colour that the
# fewest of its edges reach, and of those the least used. `ends` has the groups of each edge.
unlike_colours <- function(ends, count) {
  size <- length(group_palette)
  if (count <= size) return(sbm_palette(count))
  neighbours <- split(c(ends[, 2:1]), factor(ends, seq_len(count)))
  colour <- c(seq_len(size), integer(count - size))
  uses <- integer(size)
  for (group in (size + 1):count) {
    colour[group] <- order(tabulate(colour[neighbours[[group]]], size), uses)[1]
    uses[colour[group]] <- uses[colour[group]] + 1
  }
  group_palette[colour]
}

# The colour of the part of each of `vertices` that is in the matching one of `groups`.
part_colours <- function(view, vertices, groups) {
  colouring <- view$colouring
  is_dominant <- groups == view$membership[vertices]
  replace(colouring$group[groups], is_dominant, colouring$vertex[vertices[is_dominant]])
}

end_colours <- function(view) {
  matrix(part_colours(view, c(view$network$edges), c(end_groups(view))), ncol = 2)
}

edge_colours <- function(view) {
  ends <- end_colours(view)
  replace(ends[, 1], ends[, 1] != ends[, 2] | ends[, 1] == other_colour, neutral_colour)
}

# The columns `vertex`, `colour` and `share`, with one row for all of a vertex's groups of a colour.
colour_slices <- function(view) {
  shares <- mixture_table(view)
  shares$colour <- part_colours(view, shares$vertex, shares$group)
  slice <- paste(shares$vertex, shares$colour)
  slices <- shares[!duplicated(slice), c("vertex", "colour")]
  slices$share <- c(rowsum(shares$share, slice, reorder = FALSE))
  slices
}

# The legend of a colouring in a ggplot, whose scales of colour and fill are taken.
colouring_legend <- function(colouring) {
  if (is.null(colouring$note)) return(NULL)
  key <- colouring$key
  note <- list(
    ggplot2::labs(subtitle = colouring$note),
    ggplot2::theme(plot.subtitle = ggplot2::element_text(size = 9, hjust = 0.5))
  )
  if (is.null(key)) return(note)
  entries <- data.frame(name = factor(names(key), names(key)))
  guide <- ggplot2::guide_legend(
    override.aes = list(colour = unname(key), alpha = 1, size = 3), keyheight = 0.8, order = 1
  )
  list(
    ggplot2::geom_point(ggplot2::aes(1, 1, shape = .data$name), entries, alpha = 0),
    ggplot2::scale_shape_manual("Main\ngroup", values = rep(15, length(key)), guide = guide),
    note
  )
}

# Black or white, whichever can be read on each colour.
ink_for <- function(colours) {
  ifelse(colSums(grDevices::col2rgb(colours) * c(0.299, 0.587, 0.114)) > 140, "black", "white")
}
