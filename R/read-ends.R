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
  if (all(view$is_numeric[-1], may_be_words(table$names))) named <- NULL
  twins <- twin_columns(view$names)
  ends <- Find(function(pair) !is_period(view, pair), named)
  has_rivals <- length(unique(c(named, twins))) > 1
  if (is.null(ends)) {
    is_searched <- view$is_id & (view$width > 2 | view$is_fraction)
    view$ids <- Map(distinct_values, view$columns, view$text, is_searched)
    first <- 1L + has_row_numbers(view)
    lead <- first - 1 + which.min(is_occasion(view$names[first:view$width]))
    twin <- Find(function(pair) pair[1] == lead, twins)
    ends <- twin %||% (first + 0:1)
    view$others <- setdiff(which(view$is_id & lengths(view$ids) > 1), c(seq_len(ends[1]), ends))
    is_guess <- is.null(twin) & !names_two_kinds(view$names[ends])
    is_declared <- any(grepl("^%\\s*(a?sym|bip)\\b", table$comments))
    if (!is_declared) check_ends(view, ends, is_guess, options$format)
    # Numbers with no heading are by custom a weight and a time.
    has_rivals <- any(first > 1, view$has_header | !view$is_numeric[view$others])
  }
  if (has_rivals) {
    note_reading(
      "The ends of each edge were taken from the columns %s. Set `columns` to take others.",
      enumerate(view$labels[ends])
    )
  }
  ends
}

# What the first columns hold, judged from `rows` all over the table.
column_view <- function(table) {
  columns <- utils::head(table$columns, 20)
  rows <- unique(round(seq(1, row_count(table), length.out = min(row_count(table), 5000))))
  text <- lapply(columns, sample_text, rows)
  is_mostly <- function(pattern) {
    vapply(text, function(cells) sum(has_match(cells, pattern)) > sum(nzchar(cells)) / 2, NA)
  }
  names <- c(table$names, character(20))[seq_along(columns)]
  is_date <- is_mostly("^\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}($|[ T])|^\\d{1,2}:\\d{2}")
  is_fraction <- is_mostly("^[-+]?\\d*[.,]\\d*[1-9]\\d*([eE].*)?$")
  # Two columns side by side that look like years or Unix times may as well be ids.
  unless_paired <- function(is_so) is_so & !any(diff(which(is_so)) == 1)
  is_year <- unless_paired(is_mostly("^(19|20)\\d\\d$"))
  is_time <- is_date | is_occasion(names) | unless_paired(is_mostly("^1\\d{9}(\\d{3})?$"))
  is_attribute <- is_quantity(names) | is_heading_of(names, "type|kind|relation|interaction") |
    is_fraction & !all(is_fraction[1:2])
  list(
    columns = columns, rows = rows, text = text, names = names, width = length(columns),
    labels = ifelse(nzchar(names), encodeString(names, quote = "\""), seq_along(names)),
    has_header = !is.null(table$names), is_numeric = vapply(text, function(x) all(is_entry(x)), NA),
    is_date = is_date, is_year = is_year, is_time = is_time, is_fraction = is_fraction,
    is_id = !is_time & !is_attribute & !(is_year & seq_along(columns) > 2)
  )
}

# Those of the whole column if it `is_searched`, and otherwise those of its sample `cells`.
distinct_values <- function(column, cells, is_searched) {
  if (is_searched && fits_integers(column)) return(column[numbered_values(column)$rows])
  setdiff(if (is_searched) sample_text(unique(column)) else cells, "")
}

# The share of ids that two columns have in common. The ends of a one-mode network have many.
shared_ids <- function(view, pair) {
  ids <- view$ids[pair]
  sum(ids[[1]] %in% ids[[2]]) / max(lengths(ids), 1)
}

is_key <- function(view, column) !anyDuplicated(view$columns[[column]])

has_loops <- function(view, pair) any(view$text[[pair[1]]] == view$text[[pair[2]]])

# Do "start" and "end", or "from" and "to", say when an edge between two other columns lasted?
is_period <- function(view, ends) {
  others <- setdiff(which(view$is_id & !is_row_heading(view$names)), ends)[1:2]
  if (anyNA(c(others, view$names[ends])) || !grepl("(?i)start|from", view$names[ends[1]])) {
    return(FALSE)
  }
  times <- lapply(view$text[ends], as_number)
  are_times <- all(grepl("^(1[0-9]|20)[0-9]{2}$|^[0-9]{10}$|\\.|^(NA)?$", unlist(view$text[ends])))
  follow_ids <- !any(view$is_numeric[others]) & any(do.call(`%in%`, view$text[others]))
  view$is_date[ends[1]] || all(
    view$is_numeric[ends], times[[1]] <= times[[2]], others < min(ends), are_times | follow_ids,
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
