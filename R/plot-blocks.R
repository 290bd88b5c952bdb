# The cells of plot_sbm_blocks(), shaded by their edges or by what these carry.

max_panels <- 12

# The position of the column to draw, or NULL for the edges.
drawn_column <- function(column, network) {
  if (is_lone_na(column) || is.null(column) && is.null(network$columns)) return(NULL)
  check_has_columns(network, "fit")
  position <- column_position(column, network)
  if (any(are_present(network))) position
}

# The blocks of a view, at their `row` and `column` among `groups`.
block_cells <- function(view, position, groups) {
  source <- view$source
  blocks <- if (is.null(position)) {
    as.data.frame(call_core(cpp_block_counts(source$fit, source$level)))
  } else {
    column_blocks(source$fit, source$level)[[position]]
  }
  if (!is.null(blocks$category)) blocks <- in_panels(blocks, view$network$columns[[position]])
  matrix_cells(blocks, groups, view$network)
}

# The blocks of the commonest categories, by name.
in_panels <- function(blocks, column) {
  labels <- category_names(column)
  shown <- sort(utils::head(order(-tabulate(column$codes)), max_panels))
  blocks <- blocks[blocks$category %in% shown, ]
  blocks$category <- factor(labels[blocks$category], unique(labels[shown]))
  blocks
}

# `drawn` is a named list of the column that the cells show, or empty.
block_shading <- function(cells, drawn, side) {
  if (length(drawn) == 0) return(count_shading(cells, side <= 15))
  if (is.null(cells$category)) return(mean_shading(cells, names(drawn), side <= 12))
  categories <- length(drawn[[1]]$categories)
  across <- panels_across(cells)
  left_out <- sprintf("The %d commonest of %s", max_panels, format_count(categories))
  list(
    count_shading(cells, side * across <= 15),
    ggplot2::facet_wrap("category", ncol = across, strip.position = "bottom"),
    ggplot2::labs(caption = if (categories > max_panels) left_out)
  )
}

panels_across <- function(cells) grDevices::n2mfrow(nlevels(cells$category))[1]

shades <- c("#EEF1F5", "#8C9BB0", "#141C2B")

count_shading <- function(cells, labelled) {
  scale <- ggplot2::scale_fill_gradientn(
    "Edges", colours = shades, trans = "log10", labels = format_count
  )
  shaded_tiles(cells, cells$edges, scale, if (labelled) format_count, is_dark(log(cells$edges)))
}

# Means of both signs part at 0.
mean_shading <- function(cells, name, labelled) {
  title <- paste("Mean", name, sep = "\n")
  reach <- max(abs(cells$mean))
  is_signed <- any(cells$mean < 0) && any(cells$mean > 0)
  scale <- if (is_signed) {
    colours <- c("#7A2E00", "#E8955C", "#F2F0EC", "#6BAAD0", "#003F66")
    ggplot2::scale_fill_gradientn(title, colours = colours, limits = c(-reach, reach))
  } else {
    ggplot2::scale_fill_gradientn(title, colours = shades)
  }
  dark <- if (is_signed) abs(cells$mean) > 0.65 * reach else is_dark(cells$mean)
  label <- function(mean) format_short(round(mean, 2 - floor(log10(max(reach, 1e-300)))))
  shaded_tiles(cells, cells$mean, scale, if (labelled) label, dark)
}

is_dark <- function(shade) shade > min(shade, Inf) + 0.55 * (max(shade, -Inf) - min(shade, Inf))

# With label(shade) written in each cell, unless `label` is NULL.
shaded_tiles <- function(cells, shade, scale, label, dark) {
  cells$shade <- shade
  tiles <- ggplot2::geom_tile(ggplot2::aes(fill = .data$shade), cells, width = 1, height = 1)
  if (is.null(label) || nrow(cells) == 0) return(list(tiles, scale))
  cells$text <- label(shade)
  cells$ink <- ifelse(dark, "white", "black")
  text <- ggplot2::geom_text(ggplot2::aes(label = .data$text, colour = .data$ink), cells, size = 3)
  list(tiles, scale, text, ggplot2::scale_colour_identity())
}
