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
