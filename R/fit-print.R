#' Print or summarise a fit
#'
#' `print()` shows the model and the first members of each group. `summary()` shows the description
#' length by term, the levels of the hierarchy, the vertices that are in several groups, and the
#' groups that are only bins of leftovers. Such a group keeps most of its edges to itself, or has
#' none, and yet falls into three unconnected pieces or more, of which none holds half of it.
#'
#' @param x,object An [sbm_fit].
#' @param n The most groups, pairs of groups, or vertices in several groups, to list.
#' @param ... Not used.
#' @return `print()` returns `x`. `summary()` returns a list that holds `terms`, as
#'   [description_length()] gives them; `levels`, a data frame with the number of `groups` at each
#'   `level` and the vertices in its `smallest` and `largest` group; `overlapping`, a data frame
#'   with the `vertex`, `group` and `share` of the vertices that are in several groups; and `bins`,
#'   with each such `group`, its `vertices`, its number of `pieces` and the size of the `largest`.
#'   With values or layers it also holds `relatedness` and `block_values`, as [sbm_relatedness()]
#'   and [sbm_block_values()] give them.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(sbm_example("lesmis"), degree_corrected = FALSE, overlap = TRUE)
#' print(fit, n = 3)
#' summary(fit)
#' @export
summary.sbm_fit <- function(object, ...) {
  fit <- check_fit(object, "object")
  shares <- mixture_table(fit)
  overlapping <- shares[tabulate(shares$vertex)[shares$vertex] > 1, ]
  # Names can repeat, so the print tells vertices apart by number.
  overlapping$number <- overlapping$vertex
  overlapping$vertex <- vertex_ids(fit$network)[overlapping$vertex]
  rownames(overlapping) <- NULL
  summary <- list(
    heading = fit_heading(fit), terms = fit$terms, levels = level_table(fit, shares),
    overlapping = overlapping, bins = bin_table(fit)
  )
  if (!is.null(fit$network$columns)) {
    summary$relatedness <- relatedness_table(fit)
    summary$block_values <- block_value_table(fit, 1L)
  }
  structure(summary, class = "summary.sbm_fit")
}

level_table <- function(fit, shares) {
  counts <- level_sizes(fit)
  extremes <- vapply(seq_along(counts), function(level) {
    group <- ancestors(fit, shares$group, level)
    # A vertex in two groups of one parent is one vertex of that parent.
    first <- !duplicated(as.double(shares$vertex) * counts[level] + group)
    range(tabulate(group[first]))
  }, integer(2))
  data.frame(
    level = seq_along(counts), groups = counts, smallest = extremes[1, ], largest = extremes[2, ]
  )
}

many_groups <- 10

#' @rdname summary.sbm_fit
#' @export
print.sbm_fit <- function(x, n = 10, ...) {
  fit <- check_fit(x, "x")
  n <- check_number(n)
  write_wrapped(fit_heading(fit), exdent = 2)
  members <- utils::head(groups(x), n)
  labels <- sprintf("%s (%s)", format(seq_along(members)), format_count(lengths(members)))
  write_listing(labels, members, fit$group_count, "group")
  if (fit$group_count > many_groups && is.null(fit[["main_groups"]])) {
    write_wrapped("So many groups may be tiles of larger ones: see sbm_main_groups().")
  }
  invisible(x)
}

#' @rdname summary.sbm_fit
#' @export
print.summary.sbm_fit <- function(x, n = 10, ...) {
  n <- check_number(n)
  write_wrapped(c(x$heading, ""), exdent = 2)
  write_table(list(term = names(x$terms), nats = format_fixed(x$terms)), left = "term")
  writeLines("")
  write_table(lapply(x$levels, format_count))
  if (NROW(x$bins) > 0) write_bins(x$bins, n)
  for (column in unique(x$block_values$column)) {
    write_block_values(x$block_values[x$block_values$column == column, ], n)
  }
  rows <- split(seq_len(nrow(x$overlapping)), x$overlapping$number)
  if (length(rows) > 0) {
    writeLines(c("", paste(count_of(length(rows), "vertex", "vertices"), "in several groups:")))
    shown <- lapply(utils::head(rows[order(-lengths(rows))], n), function(i) x$overlapping[i, ])
    labels <- vapply(shown, function(vertex) as.character(vertex$vertex[1]), "")
    write_listing(labels, lapply(shown, describe_shares), length(rows), "vertex", "vertices")
  }
  invisible(x)
}

write_bins <- function(bins, n) {
  write_wrapped(c("", "Groups that are only bins of leftovers, which sbm_pieces() takes apart:"))
  shown <- utils::head(bins, n)
  lines <- sprintf(
    "%s vertices in %s unconnected pieces of at most %s", format_count(shown$vertices),
    format_count(shown$pieces), format_count(shown$largest)
  )
  write_listing(shown$group, lines, nrow(bins), "group")
}

# `rows` are those of one column in sbm_block_values().
write_block_values <- function(rows, n) {
  pair <- paste(rows$from, rows$to, sep = ", ")
  pairs <- unique(pair[order(-rows$edges)])
  shown <- utils::head(pairs, n)
  describe <- function(block) {
    items <- if (is.null(block$category) || anyNA(block$category)) {
      numbers <- c(mean = block$mean, spread = block$spread)
      paste(names(numbers), format_short(numbers))[!is.na(numbers)]
    } else {
      sprintf("%s %.0f%%", block$category, 100 * block$count / block$edges)[order(-block$count)]
    }
    c(count_of(block$edges[1], "edge"), items)
  }
  writeLines(c("", paste(dQuote(rows$column[1], FALSE), "by pair of groups:")))
  items <- lapply(shown, function(one) describe(rows[pair == one, ]))
  write_listing(shown, items, length(pairs), "pair")
}

describe_shares <- function(vertex) {
  sprintf("%d (%.0f%%)", vertex$group, 100 * vertex$share)[order(-vertex$share)]
}

fit_heading <- function(fit) {
  row <- fit_row(fit)
  network <- describe_network(fit$network)
  traits <- c(
    if (is_assortative(fit$model)) "planted partition",
    if (is_dense(fit$network)) {
      "full matrix"
    } else {
      paste0(if (!is_degree_corrected(fit$model)) "not ", "degree-corrected")
    },
    if (fit$model == "DCL") "independent layers",
    if (row$collapsed) "overlap collapsed" else if (allows_overlap(fit$model)) "overlapping"
  )
  c(
    paste0("Block model ", fit$model, " (", toString(traits), ") for ", network),
    paste0(
      "Groups: ", format_count(row$groups),
      if (row$levels > 1) paste0(", nested in ", paste(level_sizes(fit)[-1], collapse = ", then ")),
      if (row$mean_mixture > 1) paste0("; ", format_fixed(row$mean_mixture), " for each vertex")
    ),
    main_groups_line(fit[["main_groups"]]),
    paste0(
      "Description length: ", format_fixed(row$description_length), " nats",
      if (!is.na(row$bits_per_edge)) paste0(", ", format_fixed(row$bits_per_edge), " bits an edge"),
      " (", fit$encoding, " encoding)"
    ),
    edge_model_line(fit),
    column_lines(fit),
    if (isTRUE(fit$rests_on_family)) family_note(fit),
    if (fit$timed_out) "The search reached its time limit: this is the best fit so far."
  )
}

main_groups_line <- function(main) {
  if (!is.list(main)) return(NULL)
  sprintf("Main groups of a fit with %s: %s.", format_count(main$of), main$reason)
}

# One line for each label, with as many of its items as fit. `total` counts the lines left out too.
write_listing <- function(labels, items, total, one, several = paste0(one, "s")) {
  labels <- format(sprintf("  %s:", labels))
  for (i in seq_along(labels)) {
    room <- getOption("width") - nchar(labels[i], "width") - 1
    writeLines(paste(labels[i], fit_line(items[[i]], room)))
  }
  left <- total - length(labels)
  if (left > 0) {
    writeLines(paste("  ... and", count_of(left, paste("more", one), paste("more", several))))
  }
}

fit_line <- function(items, room) {
  shown <- encodeString(as.character(utils::head(items, max(room, 1))))
  ends <- cumsum(nchar(shown, "width") + 2) - 2
  if (length(shown) == length(items) && all(ends <= room)) {
    return(toString(shown))
  }
  toString(c(shown[ends + 5 <= room], "..."))
}
