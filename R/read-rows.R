# The rows of a table, as read-table.R describes it, and whether the first is a header.

row_count <- function(table) NROW(table$columns[[1]])

is_from_file <- function(table) !is.null(table$sep)

row_place <- function(table, row) {
  if (!is_from_file(table)) return(paste("row", row))
  paste("line", utils::tail(row_shapes(table$text, table$sep)$line, row_count(table))[row])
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

# The first rows and columns as text, `names` included.
top_cells <- function(table, count = 1000, width = 20) {
  rows <- seq_len(min(count, row_count(table)))
  columns <- utils::head(table$columns, width)
  cells <- vapply(columns, sample_text, character(length(rows)), rows)
  rbind(table$names[seq_along(columns)], matrix(cells, length(rows), length(columns)))
}

first_row <- function(table) table$names %||% top_cells(table, 1, Inf)[1, ]

# The table with its first row as headings, or else among its data.
with_header <- function(table, header) {
  if (isTRUE(table$is_headed)) return(table)
  if (header) {
    # read.table() leaves a header in the first row unless it is told.
    if (is.null(table$names)) {
      table$names <- first_row(table)
      table$columns <- lapply(table$columns, function(column) exact_numbers(id_text(column)[-1]))
    }
    table$fields <- table$fields[-1]
  } else if (!is.null(table$names)) {
    table$columns <- unname(Map(with_first_cell, table$names, table$columns))
    table["names"] <- list(NULL)
  }
  replace(table, "is_headed", TRUE)
}

with_first_cell <- function(cell, column) {
  number <- if (is.double(column) && is_number(cell)) as_number(cell) else exact_numbers(cell)
  is_alike <- is.numeric(column) && typeof(number) == typeof(column) && !is.na(number)
  if (is_alike) c(number, column) else c(cell, id_text(column))
}

exact_numbers <- function(text) {
  numbers <- utils::type.convert(text, as.is = TRUE, numerals = "no.loss")
  if (is.numeric(numbers) && identical(id_text(numbers), text)) numbers else text
}

# Is the first row of an edge list its header?
heads_edges <- function(table, cells, columns) {
  is_file <- is_from_file(table)
  if (is_named_header(cells, 1) || is_file && is.character(columns)) return(TRUE)
  if (!is_file) return(all(nrow(cells) > 2, !is_number(cells[1, ]), is_number(cells[-1, 1:2])))
  if (cells[1, 1] == "") return(!anyDuplicated(cells[, 1]))
  ends <- if (sum(columns %in% seq_len(ncol(cells))) == 2) columns else 1:2
  ids <- cells[1, ends]
  recurs <- vapply(Filter(is.character, table$columns[ends]), function(x) any(x %in% ids), NA)
  !any(nrow(cells) < 2, recurs, is_entry(ids), is_error_cell(ids)) && differs_below(cells, ends)
}

differs_below <- function(cells, ends) {
  first <- cells[1, ]
  below <- cells[-1, , drop = FALSE]
  numeric <- numeric_columns(below)
  if (any(numeric & !is_entry(first))) return(TRUE)
  # Codes that are built like most of the others, as "YLR291C" is like "YNL229C", are ids.
  shape <- function(x) gsub("[0-9]+", "9", gsub("[[:lower:]]", "a", gsub("[[:upper:]]", "A", x)))
  are_codes <- all(grepl("[0-9]|^.$", first[ends])) &&
    mean(shape(below[, ends]) %in% shape(first[ends])) >= 0.5
  if (any(numeric, are_codes, nzchar(first) & t(below) == first)) return(FALSE)
  stop_header("(%s) could be a header or an edge", quoted(first[ends]))
}

numeric_columns <- function(cells) {
  apply(cells, 2, function(column) any(is_number(column)) && all(is_entry(column)))
}

stop_header <- function(doubt, ...) {
  stop_between("header", c(TRUE, FALSE), paste("its first row", doubt), ...)
}

is_named_header <- function(cells, row) {
  if (names_two_kinds(cells[row, 1:2]) && any(is_quantity(cells[row, ]))) return(TRUE)
  ends <- unlist(named_end_pairs(cells[row, ])[1])
  names <- cells[row, ends]
  # "node1, node2" above "node3, node4" is an edge, and so is "u, v" above "v, w".
  stem <- function(x) sub("[0-9]+$", "", x)
  is_apart <- !any(stem(names) %in% stem(cells[-seq_len(row), ends]))
  length(ends) > 0 && (is_apart || tolower(names[1]) %in% c("source", "from"))
}

# A second row of words above columns of numbers holds more headings, or units.
check_one_header <- function(cells) {
  numeric <- if (nrow(cells) > 4) numeric_columns(cells[-(1:2), ])
  if (!any(numeric) || any(is_entry(cells[2, numeric]), is_number(cells[1, numeric]))) return()
  if (sum(numeric) <= 2 && any(cells[2, 1:2] %in% cells[-(1:2), 1:2])) return()
  stop_reading(c(
    "it has two rows of headings, of which the second has %s above numbers. Remove one, or pass",
    "over the first with `skip`. If the second is data, set `header = TRUE`."
  ), quoted(cells[2, numeric][1]))
}
