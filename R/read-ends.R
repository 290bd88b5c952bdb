# Which two columns of a table hold the ends of its edges. Headings decide if they can. Otherwise
# the first two do, and reading stops if the table could as well be something else.

end_columns <- function(table, options) {
  if (!is.null(options$columns)) {
    known <- if (is.character(options$columns)) table$names else seq_along(table$columns)
    ends <- match(options$columns, known)
    if (anyNA(ends)) stop_reading("`columns` must be two of its columns: %s.", toString(known))
    return(ends)
  }
  named <- named_end_pairs(table$names)
  if (length(named) > 0 && length(table$columns) == 2) return(named[[1]])
  view <- column_view(table)
  twins <- twin_columns(view$names)
  ends <- Find(function(pair) !is_period(view, pair), named)
  has_rivals <- length(unique(c(named, twins))) > 1
  if (is.null(ends)) {
    first <- 1L + has_row_numbers(view)
    lead <- first - 1 + which.min(is_occasion(view$names[first:view$width]))
    twin <- Find(function(pair) pair[1] == lead && pair[2] <= view$width, twins)
    ends <- twin %||% (first + 0:1)
    if (!view$is_declared) check_ends(view, ends, is.null(twin), options$format)
    has_rivals <- first > 1 || length(other_ids(view, ends)) > 0
  }
  if (has_rivals) {
    note_reading(
      "The ends of each edge were taken from the columns %s and %s. Set `columns` to take others.",
      view$labels[ends[1]], view$labels[ends[2]]
    )
  }
  ends
}

# What the first columns hold, judged from rows all over the table. Their `ids` are from every row.
column_view <- function(table) {
  count <- row_count(table)
  columns <- utils::head(table$columns, 20)
  rows <- unique(round(seq(1, count, length.out = min(count, 5000))))
  text <- lapply(columns, sample_text, rows)
  share <- function(test) vapply(text, function(cells) mean(test(cells[nzchar(cells)])), 0)
  is_mostly <- function(pattern) (share(function(x) grepl(pattern, x, perl = TRUE)) > 0.5) %in% TRUE
  names <- c(table$names, character(20))[seq_along(columns)]
  view <- list(
    columns = columns, text = text, names = names, count = count, width = length(columns),
    labels = ifelse(nzchar(names), encodeString(names, quote = "\""), seq_along(names)),
    has_header = !is.null(table$names), is_numeric = share(is_entry) %in% c(1, NaN),
    is_fraction = is_mostly("^[-+]?\\d*[.,]\\d*[1-9]\\d*([eE].*)?$"),
    is_date = is_mostly("^\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}($|[ T])|^\\d{1,2}:\\d{2}"),
    is_declared = any(grepl("^%\\s*(a?sym|bip)\\b", table$comments))
  )
  view$is_time <- view$is_date | is_occasion(names) | is_mostly("^1\\d{9}(\\d{3})?$")
  view$is_id <- !view$is_fraction & !view$is_date & !is_quantity(names) & !is_occasion(names) &
    !is_heading_of(names, "type|kind|relation|interaction") & lengths(lapply(text, unique)) > 1
  is_searched <- view$is_id & view$width > 2 & is.null(named_end_columns(names))
  view$ids <- Map(function(column, cells, is_whole) {
    if (is_whole && is.numeric(column) && !is.object(column)) return(unique(column))
    setdiff(if (is_whole) sample_text(unique(column)) else cells, "")
  }, columns, text, is_searched)
  view
}

# Text that is safe to search, whatever the column's type or encoding. Missing values are empty.
sample_text <- function(column, rows = seq_along(column)) {
  if (!is.atomic(column) || !is.null(dim(column))) return(character(length(rows)))
  # Without bit64, `[` drops the class that tells an integer64 from a double.
  values <- column[rows]
  if (inherits(column, "integer64")) oldClass(values) <- "integer64"
  text <- iconv(enc2utf8(id_text(values)), "UTF-8", "UTF-8", sub = "byte")
  stringi::stri_trim_both(replace(text, is.na(text), ""))
}

# The share of ids that two columns have in common. The ends of a one-mode network have many.
shared_ids <- function(view, pair) {
  ids <- view$ids[pair]
  sum(ids[[1]] %in% ids[[2]]) / max(lengths(ids), 1)
}

is_key <- function(view, column) !anyDuplicated(view$columns[[column]])

has_loops <- function(view, pair) any(view$text[[pair[1]]] == view$text[[pair[2]]])

# Do the two columns use up a run of numbers between them, and pair them with no loop or repeat?
# Times, layers and counts fit no column of ids so well.
are_numbered_together <- function(view, pair) {
  if (!all(view$is_numeric[pair]) || has_loops(view, pair)) return(FALSE)
  if (anyDuplicated(paste(view$text[[pair[1]]], view$text[[pair[2]]]))) return(FALSE)
  ids <- unique(as_number(unlist(view$ids[pair])))
  is_whole(ids) && min(ids) %in% 0:1 && max(ids) - min(ids) < length(ids)
}

# Other columns that could be ends. Numbers with no heading are by custom a weight and a time.
other_ids <- function(view, ends) {
  setdiff(which(view$is_id & (view$has_header | !view$is_numeric)), c(seq_len(ends[1]), ends))
}

# Do "start" and "end", or "from" and "to", say when an edge between two other columns lasted?
is_period <- function(view, ends) {
  others <- setdiff(which(view$is_id), c(ends, if (has_row_numbers(view)) 1))[1:2]
  if (anyNA(c(others, view$names[ends])) || !grepl("(?i)start|from", view$names[ends[1]])) {
    return(FALSE)
  }
  times <- lapply(view$text[ends], as_number)
  are_times <- all(grepl("^(1[0-9]|20)[0-9]{2}$|^[0-9]{10}$|\\.|^(NA)?$", unlist(view$text[ends])))
  follow_names <- shared_ids(view, others) > 0 && !any(view$is_numeric[others])
  view$is_date[ends[1]] || all(
    view$is_numeric[ends], times[[1]] <= times[[2]], others < min(ends), are_times | follow_names,
    na.rm = TRUE
  )
}

# In "id, buyer, seller" the id numbers the rows, but in "id, parent, age" it is itself an end.
has_row_numbers <- function(view) {
  names <- view$names
  if (!view$has_header || view$width < 3) return(FALSE)
  is_made_up <- all(
    is_row_heading(names[1]), !is_heading_of(names[2], "y|v2|x2|2"),
    !grepl("^[XVxv]", names[1]) | view$is_numeric[1]
  )
  ends_follow <- all(is_key_heading(names[1]), view$is_id[3], !is_heading_of(names[2], "label")) &&
    any(shared_ids(view, 2:3) > shared_ids(view, 1:2), names_two_kinds(names[2:3]))
  (is_made_up || ends_follow) && is_key(view, 1)
}

# The headings of twins say that they belong together, but not that their table lists edges.
check_ends <- function(view, ends, is_guess, format) {
  # In a star, or between two kinds of vertex, the ends have no id in common.
  is_sure <- shared_ids(view, ends) == 0 && are_numbered_together(view, ends)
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
  is_apart <- shared_ids(view, ends) == 0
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
  is_similar <- shares >= 0.6 * shared_ids(view, ends) & view$is_numeric[others] &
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
  if (view$count < 3 || length(others) == 0 || shared_ids(view, ends) > 0) return(FALSE)
  first_rows <- lapply(view$columns[ends], function(column) match(column, column))
  identical(first_rows[[2]][first_rows[[1]]], first_rows[[2]])
}

# How much of their ids two columns must have in common to rival the `ends`, which have `own`.
share_of_a_rival <- function(view, pair, ends, own) {
  is_clear <- is_telling(view, pair[2])
  # Two columns that describe the ends, such as their classes, have all their ids in common.
  if (!pair[1] %in% ends) return(if (own == 0 && is_clear) 0.25 else Inf)
  follows <- pair[1] == ends[2]
  # Row numbers, steps and layers now and then equal the end beside them.
  is_tidier <- follows && view$count > 7 && has_loops(view, ends) &&
    are_numbered_together(view, pair)
  if (is_tidier) return(0.5)
  # A few layers may be numbered from 1, as the vertices are.
  is_layered <- follows & 2 * length(view$ids[[ends[1]]]) <= min(lengths(view$ids[pair]))
  is_customary <- view$has_header | view$width <= 4 & all(view$is_numeric)
  is_likely <- any(is_telling(view, pair[2], Inf), follows & !view$has_header)
  least <- if (is_likely) 0.25 else if (any(follows, !is_customary, is_clear)) 0.5 else Inf
  max(least, own * if (is_layered) 1.1 else 2)
}

# The pair of columns that has clearly more ids in common than the `ends`, if there is one.
rival_ends <- function(view, ends) {
  candidates <- utils::head(setdiff(which(view$is_id), seq_len(ends[1] - 1)), 12)
  pairs <- if (length(candidates) > 1) utils::combn(candidates, 2, simplify = FALSE)
  own <- shared_ids(view, ends)
  strength <- vapply(pairs, function(pair) {
    shared <- shared_ids(view, pair)
    if (shared < share_of_a_rival(view, pair, ends, own)) return(0)
    shared * min(lengths(view$ids[pair]))
  }, 0)
  rival <- if (any(strength > 0)) pairs[[which.max(strength)]]
  is_chance <- length(rival) > 0 && !is_telling(view, rival[2]) && has_loops(view, rival) &&
    are_numbered_together(view, ends)
  if (!is_chance) rival
}
