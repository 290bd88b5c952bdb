# What else a table could be than edges between its first two columns, and the stop that says so.

# The headings of twins say that they belong together, but not that their table lists edges.
check_ends <- function(view, ends, is_guess, format) {
  # Their `own` share of ids is 0 in a star, and between two kinds of vertex.
  view$own <- shared_ids(view, ends)
  is_sure <- view$own == 0 && are_numbered_together(view, ends)
  is_guess <- is_guess && !is_sure
  rival <- if (is_guess) rival_ends(view, ends)
  is_doubt <- format == "auto" & c(
    vertices = lists_vertices(view, ends), measurements = holds_measurements(view, ends),
    counts = holds_counts(view, ends), neighbours = !is_sure && lists_neighbours(view, ends),
    hidden = is_guess && hides_ends(view, ends)
  )
  if (is.null(rival) && !any(is_doubt)) return()
  reasons <- c(
    "it is a table of vertices, which holds no edges",
    "it could hold measurements, and not vertices",
    "it looks like a matrix, but its rows and columns are not the same vertices",
    "it could be a matrix, or list several neighbours in each row",
    "its first columns could be other things than the ends",
    "more than one pair of columns could be the ends"
  )
  advice <- c(
    "If each row is an edge, name its two ends with `columns`.",
    sprintf("The likeliest are `columns = c(%s)`.", toString(view$labels[rival])),
    "For a matrix of two kinds of vertex, set `format = \"incidence\"`.",
    "For lists of neighbours, set `format = \"neighbours\"`."
  )
  is_numeric <- sum(view$is_numeric[-1]) > max(1, view$width - 3)
  is_apt <- c(TRUE, !is.null(rival), is_numeric & any(is_doubt[-1]), is_doubt[["neighbours"]])
  examples <- vapply(view$text, function(cells) quoted(utils::head(unique(cells), 2)), "")
  stop_reading(
    "%s. Its columns are %s. %s", reasons[c(is_doubt, TRUE)][1],
    toString(sprintf("%s (%s)", view$labels, examples), 600), paste(advice[is_apt], collapse = " ")
  )
}

lists_vertices <- function(view, ends) {
  is_heading_of(view$names[ends[1]], "id|key|node|nodeid|vertex") &&
    is_heading_of(view$names[ends[2]], "label|name") && is_key(view, ends[1])
}

# "w" and "n" also head the ends of edges, and "1.2" can be an id.
holds_measurements <- function(view, ends) {
  is_apart <- view$own == 0
  is_headed_so <- if (is_apart) is_quantity(view$names) else is_quantity(view$names, "")
  any((is_headed_so & view$is_numeric | view$is_fraction & (view$width > 2 | is_apart))[ends])
}

# Counts are often 0, and ids seldom. A matrix names each of its rows once.
holds_counts <- function(view, ends) {
  entries <- view$is_numeric[-c(1, if (view$width > 4) view$width)]
  if (view$width < 3 || view$count < 2 || !all(entries)) return(FALSE)
  is_zero <- lapply(view$text[ends], function(cells) cells == "" | as_number(cells) %in% 0)
  is_binary <- all(mean(unlist(view$text[-1]) %in% c(0:1, "")) > 0.8, view$text[[2]] %in% 0:1)
  is_named <- mean(is_entry(view$text[[1]])) < 0.5 && is_key(view, 1) &&
    !is_quantity(view$names[view$width])
  any(
    sum(is_zero[[1]] & is_zero[[2]]) > max(1, view$count / 10), is_binary & view$width > 3,
    view$width > max(5, view$count),
    is_named & any(is_binary, view$width > 3, view$has_header)
  )
}

# Small counts and small ids are often the same numbers, which then proves nothing.
is_telling <- function(view, column, few = 10) {
  !view$is_numeric[column] || length(view$ids[[column]]) > few ||
    all(as_number(view$ids[[column]]) > 20, na.rm = TRUE)
}

# A count now and then equals an end by chance, where a further id would make a loop.
is_count <- function(view, column, ends) {
  view$is_numeric[column] && are_numbered_together(view, ends) &&
    any(has_loops(view, c(ends[1], column)), has_loops(view, c(ends[2], column)))
}

# Other columns then hold the same ids as the first two.
lists_neighbours <- function(view, ends) {
  others <- setdiff(which(view$is_id), seq_len(ends[2]))
  if (!is_key(view, 1)) others <- Filter(function(other) !is_count(view, other, ends), others)
  shares <- vapply(others, function(other) {
    min(shared_ids(view, c(ends[1], other)), shared_ids(view, c(ends[2], other)))
  }, 0)
  is_keyed <- length(others) > 0 && view$count > 2 && is_key(view, 1)
  alike <- others[shares >= if (is_keyed) 0.3 else 0.8]
  is_similar <- shares >= 0.6 * view$own & view$is_numeric[others] &
    view$is_numeric[ends[2]]
  any(
    vapply(alike, is_telling, NA, view = view, few = if (is_keyed) 10 else 30),
    grepl("[23]$", view$names[alike]) & grepl("[12]$", view$names[ends[2]]),
    length(alike) > 0 & ends[1] > 1, sum(is_similar) > 2,
    sum(is_similar & shares > 0) > 1 & (view$has_header | is_keyed)
  )
}

# A time or a layer is no end. Nor is an id that always has the same partner: it is a record's
# number, or its partner is its label.
hides_ends <- function(view, ends) {
  if (sum(view$is_time[ends]) == 1 && any(view$is_id[-seq_len(ends[2])])) return(TRUE)
  others <- Filter(function(other) is_telling(view, other), other_ids(view, ends))
  # A second column that never changes is the hub of a star, unless it stands between like columns.
  is_like <- view$is_numeric[others] == view$is_numeric[ends[1]]
  if (length(view$ids[[ends[2]]]) == 1) others <- others[is_like]
  if (view$count < 3 || length(others) == 0 || view$own > 0) return(FALSE)
  first_rows <- lapply(view$columns[ends], function(column) match(column, column))
  identical(first_rows[[2]][first_rows[[1]]], first_rows[[2]])
}

# How much of their ids two columns must have in common to rival the `ends`.
share_of_a_rival <- function(view, pair, ends) {
  is_clear <- is_telling(view, pair[2])
  # Two columns that describe the ends, such as their classes, have all their ids in common.
  if (!pair[1] %in% ends) return(if (view$own == 0 & is_clear) 0.25 else Inf)
  follows <- pair[1] == ends[2]
  # Row numbers, steps and layers now and then equal the end beside them.
  could_be_first <- all(follows, view$count > 7, has_loops(view, ends))
  if (could_be_first && are_numbered_together(view, pair)) return(0.5)
  # A few layers may be numbered from 1, as the vertices are.
  is_layered <- follows & 2 * length(view$ids[[ends[1]]]) <= min(lengths(view$ids[pair]))
  is_customary <- view$has_header | view$width <= 4 & all(view$is_numeric)
  is_likely <- any(is_telling(view, pair[2], Inf), follows & !view$has_header)
  least <- if (is_likely) 0.25 else if (any(follows, !is_customary, is_clear)) 0.5 else Inf
  max(least, view$own * if (is_layered) 1.1 else 2)
}

# The pair of columns that has clearly more ids in common than the `ends`, if there is one.
rival_ends <- function(view, ends) {
  candidates <- utils::head(setdiff(which(view$is_id), seq_len(ends[1] - 1)), 12)
  pairs <- if (length(candidates) > 1) utils::combn(candidates, 2, simplify = FALSE)
  strength <- vapply(pairs, function(pair) {
    shared <- shared_ids(view, pair)
    if (shared < share_of_a_rival(view, pair, ends)) return(0)
    shared * min(lengths(view$ids[pair]))
  }, 0)
  rival <- if (any(strength > 0)) pairs[[which.max(strength)]]
  is_chance <- length(rival) > 0 && !is_telling(view, rival[2]) && has_loops(view, rival) &&
    are_numbered_together(view, ends)
  if (!is_chance) rival
}
