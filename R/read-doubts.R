# What else a table could be than edges between its first two columns, and the stop that says so.

# Two columns hold the same kind of thing if they have this share of their values in common.
alike_share <- 0.25

# Headings that belong together leave no guess about the ends, but do not show that rows are edges.
check_ends <- function(view, ends, is_guess, format) {
  view$own <- shared_ids(view, ends)
  others <- Filter(function(other) !holds_counts(view, other, ends), view$others)
  rival <- if (is_guess) rival_ends(view, ends, others)
  doubts <- format == "auto" & c(
    "it is a table of vertices, which holds no edges" = lists_vertices(view, ends),
    "it could hold measurements, and not vertices" = holds_measurements(view, ends),
    "it looks like a matrix whose rows and columns are not the same vertices" = is_grid(view, ends),
    "it could be a matrix, or list several neighbours in each row" =
      lists_neighbours(view, ends, others),
    "its first columns could be other things than the ends" =
      is_guess && hides_ends(view, ends, others)
  )
  if (is.null(rival) && !any(doubts)) return()
  advice <- c(
    "If each row is an edge, name its two ends with `columns`.",
    sprintf("The likeliest are `columns = c(%s)`.", toString(view$labels[rival])),
    "For a matrix of two kinds of vertex, set `format = \"incidence\"`.",
    "For lists of neighbours, set `format = \"neighbours\"`."
  )[c(TRUE, !is.null(rival), any(doubts[2:4]), doubts[4])]
  examples <- vapply(view$text, function(cells) quoted(utils::head(unique(cells), 2)), "")
  stop_reading(
    "%s. Its columns are %s. %s",
    c(names(which(doubts)), "more than one pair of columns could be the ends")[1],
    toString(sprintf("%s (%s)", view$labels, examples), 600), paste(advice, collapse = " ")
  )
}

# Counts are often the same numbers as ids. Beside ends that have no loop or repeat, numbers are
# counts if they ever equal an end, as a further id would not, or if they are at most 20 and the
# ends leave out no number that small.
holds_counts <- function(view, column, ends) {
  is_simple <- !has_loops(view, ends) & !anyDuplicated(do.call(paste, view$text[ends]))
  if (!is_simple || !view$is_numeric[column]) return(FALSE)
  ids <- intersect(as_number(unlist(view$ids[ends])), 0:20)
  # A first column that numbers the rows leaves no number out by itself.
  is_run <- max(ids, 0) <= length(ids) &
    !all(is_key(view, 1), view$own > 0, length(view$rows) * length(view$others) > 7)
  is_small <- all(as_number(view$ids[[column]]) <= 20, na.rm = TRUE)
  any(
    has_loops(view, c(ends[2], column)), view$own == 0 & has_loops(view, c(ends[1], column)),
    is_small & is_run
  )
}

lists_vertices <- function(view, ends) {
  is_heading_of(view$names[ends[1]], "id|key|node|nodeid|vertex") &&
    is_heading_of(view$names[ends[2]], "label|name") && is_key(view, ends[1])
}

# "w" and "n" also head the ends of edges, and "1.2" can be an id.
holds_measurements <- function(view, ends) {
  is_star <- any(lengths(view$ids[ends]) == 1)
  is_apart <- view$own < alike_share & !is_star | sum(view$is_fraction) > 3
  is_headed_so <- if (view$own == 0) is_quantity(view$names) else is_quantity(view$names, "")
  any((is_headed_so & view$is_numeric | view$is_fraction & is_apart)[ends])
}

# A matrix names each of its rows once, and has only numbers after that, or at last a remark.
is_grid <- function(view, ends) {
  entries <- setdiff(which(view$is_numeric & !view$is_time & !is_quantity(view$names)), 1)
  if (length(entries) < max(2, view$width - 1 - (view$width > 4))) return(FALSE)
  # Counts are often 0, and ids seldom.
  zeros <- vapply(view$text[entries], function(cells) mean(as_number(cells) %in% c(0, NA)), 0)
  is_sparse <- min(zeros[1], mean(zeros[-1])) > 0.2 | all(unlist(view$text[entries]) %in% 0:1)
  is_wide <- view$width > 3
  is_named <- is_key(view, 1) & (!view$is_numeric[1] | ends[1] > 1 & (is_sparse | is_wide))
  any(
    is_sparse & is_wide, view$width > max(5, length(view$rows)),
    is_named & any(is_sparse, is_wide, view$has_header)
  )
}

# A further column holds the same ids as the second, or is headed as the next of a series.
lists_neighbours <- function(view, ends, others) {
  shares <- vapply(others, function(other) shared_ids(view, c(ends[2], other)), 0)
  is_series <- all(endsWith(view$names[ends[2] + 0:1], c("1", "2")))
  any(pmin(shares, view$own) >= alike_share & shares >= view$own / 2, is_series, na.rm = TRUE)
}

# A time or a layer is no end. Nor is a year, a number that counts the rows or mostly makes loops,
# or an id that always has the same partner, which is then its label.
hides_ends <- function(view, ends, others) {
  if (sum(view$is_time[ends]) == 1 && any(view$is_id[-seq_len(ends[2])])) return(TRUE)
  is_like <- function(end) view$is_numeric[others] == view$is_numeric[end]
  first_rows <- lapply(view$text[ends], function(cells) match(cells, cells))
  is_fixed <- view$own == 0 & identical(first_rows[[2]][first_rows[[1]]], first_rows[[2]])
  first <- view$text[[ends[1]]]
  is_numbered <- all(first == view$rows) | mean(first == view$text[[ends[2]]]) > 0.5
  # A second column that never changes is the hub of a star, unless it stands between like columns.
  is_hub <- length(view$ids[[ends[2]]]) == 1 & !is_like(ends[1])
  is_varied <- 2 * lengths(view$ids[others]) >= length(view$ids[[ends[2]]])
  is_lead <- (is_numbered | view$is_year[ends[1]]) & is_varied
  length(view$rows) > 2 && any(is_fixed & !is_hub, is_lead & is_like(ends[2]))
}

# The pair of columns that has more ids in common than the `ends`, if there is one.
rival_ends <- function(view, ends, others) {
  pairs <- utils::combn(sort(c(ends, others)), 2, simplify = FALSE)
  shares <- vapply(pairs, shared_ids, 0, view = view)
  sizes <- vapply(pairs, function(pair) min(lengths(view$ids[pair])), 0)
  # Words that the second and third columns share are no chance, however few they are.
  is_next <- function(pair) all(pair == ends[2] + 0:1, !view$is_numeric[pair])
  least <- alike_share * !vapply(pairs, is_next, NA)
  strength <- (shares > view$own & shares >= least) * shares * sizes
  if (any(strength > 0)) pairs[[which.max(strength)]]
}
