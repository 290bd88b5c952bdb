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
#' A picture of more groups says what its colours show, which is the first of these that exists:
#'
#' 1. Each vertex's [main group][sbm_main_groups], if there are several, and fewer than the groups.
#'    Of more than twenty the largest are coloured and the rest are grey, provided that three
#'    quarters of the vertices then have the commonest colour of their group.
#' 2. The lowest level of the hierarchy with at most twenty groups.
#' 3. The groups themselves. The twenty largest take the palette, and each other repeats the colour
#'    that it has the fewest edges to.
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

# For the groups that a picture does not tell apart.
other_colour <- "#B0B0B0"

# A colouring is a list of:
#   group, vertex   a colour for each
#   key, note       for the legend: named colours and a line of text. Either may be NULL.
#   title           of the key, where its numbers are not those of the groups
#   family          for each group, the group of a higher level that gives its colour, or NULL
view_colouring <- function(view) {
  if (view$group_count <= length(group_palette)) return(own_colouring(view))
  main_colouring(view) %||% level_colouring(view) %||% own_colouring(view)
}

own_colouring <- function(view) {
  colours <- unlike_colours(view)
  needs_note <- view$is_main || view$group_count > length(group_palette)
  note <- if (needs_note) count_of(view$group_count, view$unit)
  keyed(colouring_of(view, colours), colours, note)
}

# NULL if the main groups tell no more than the groups, or are many and cut them up.
main_colouring <- function(view) {
  main <- view$main()
  count <- max(main)
  if (count == 1 || count >= view$group_count) return(NULL)
  of_groups <- main_of_groups(view, main)
  shown <- seq_len(count)
  what <- count_of(count, "main group")
  if (count > length(group_palette)) {
    shown <- order(-tabulate(main))[seq_along(group_palette)]
    if (mean(main %in% shown & main == of_groups[view$membership]) < 0.75) return(NULL)
    what <- paste("the", length(shown), "largest of", what)
  }
  colours <- replace(rep(other_colour, count), shown, sbm_palette(length(shown)))
  colouring <- list(group = colours[of_groups], vertex = colours[main], title = "Main\ngroup")
  keyed(colouring, colours[sort(shown)], coloured_by(view, what), sort(shown))
}

# NULL if no level has few enough groups.
level_colouring <- function(view) {
  level <- which(level_sizes(view) <= length(group_palette))[1]
  if (is.na(level)) return(NULL)
  family <- ancestors(view, seq_len(view$group_count), level)
  colours <- sbm_palette(max(family))
  number <- level + view$source$level - 1
  colouring <- colouring_of(view, colours[family])
  colouring[c("family", "title")] <- list(family, paste("Level", number))
  keyed(colouring, colours, coloured_by(view, paste("the", max(family), "groups of level", number)))
}

# The `chosen` groups in colour, and all others in grey.
chosen_colouring <- function(view, chosen) {
  is_few <- view$group_count <= length(group_palette)
  key <- if (is_few) group_palette[chosen] else sbm_palette(length(chosen))
  colours <- replace(rep(other_colour, view$group_count), chosen, key)
  note <- paste(format_count(length(chosen)), "of", count_of(view$group_count, view$unit))
  keyed(colouring_of(view, colours), key, note, chosen)
}

colouring_of <- function(view, colours) list(group = colours, vertex = colours[view$membership])

coloured_by <- function(view, what) {
  paste0(count_of(view$group_count, "group"), ", coloured by ", what)
}

# `colouring` with its legend. A key that repeats colours would tell nothing.
keyed <- function(colouring, key, note, numbers = seq_along(key)) {
  if (anyDuplicated(key)) return(c(colouring, note = paste0(note, "; colours repeat")))
  c(colouring, list(key = stats::setNames(key, numbers), note = note))
}

# A colour for each group. If the palette is too short it goes to the largest groups, and each other
# takes the colour that the fewest of its edges reach, and of those the least used.
unlike_colours <- function(view) {
  count <- view$group_count
  size <- length(group_palette)
  if (count <= size) return(sbm_palette(count))
  ends <- end_groups(view)
  neighbours <- split(c(ends[, 2:1]), factor(ends, seq_len(count)))
  by_size <- order(-tabulate(view$membership, count))
  colour <- replace(integer(count), by_size[seq_len(size)], seq_len(size))
  for (group in by_size[-seq_len(size)]) {
    colour[group] <- order(tabulate(colour[neighbours[[group]]], size), tabulate(colour))[1]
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
  if (is.null(colouring$title)) return(note)
  entries <- data.frame(name = factor(names(key), names(key)))
  guide <- ggplot2::guide_legend(
    override.aes = list(colour = unname(key), alpha = 1, size = 3), keyheight = 0.8, order = 1
  )
  list(
    ggplot2::geom_point(ggplot2::aes(1, 1, shape = .data$name), entries, alpha = 0),
    ggplot2::scale_shape_manual(colouring$title, values = rep(15, length(key)), guide = guide),
    note
  )
}

# Black or white, whichever can be read on each colour.
ink_for <- function(colours) {
  ifelse(colSums(grDevices::col2rgb(colours) * c(0.299, 0.587, 0.114)) > 140, "black", "white")
}
