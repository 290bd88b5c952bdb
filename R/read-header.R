# What the top of a table is: a title, a comment, a header or already data.

# If the table `is_prose`, its fields are bare words between blanks, as those of a title are.
first_table_row <- function(cells, fields, is_prose) {
  top <- seq_len(min(20, nrow(cells)))
  width <- most_common(fields)
  filled <- max.col(cbind(TRUE, cells != ""), ties.method = "last") - 1
  header <- Find(function(row) fields[row] >= width - 1 && is_named_header(cells, row), top)
  is_title <- function(row) {
    given <- cells[row, nzchar(cells[row, ])]
    is_data <- any(
      all(is_number(cells[row, 1:2])), cells[row, 1:2] %in% setdiff(cells[-seq_len(row), 1:2], ""),
      all(is_number(given)) & (filled[row] > 1 | filled[row + 1] == 2 & max(filled) > 2)
    )
    rest <- row:nrow(cells)
    fits <- any(
      fields[row] == width, filled[row] == max(filled[rest[-1]]),
      lacks_corner(cells[rest, seq_len(width), drop = FALSE], fields[rest], is_prose)
    )
    !is_data && any(length(given) < 2, !fits, header > row)
  }
  is_first <- function(row) row %in% c(header, nrow(cells)) || !is_title(row)
  first <- Position(is_first, top, nomatch = 1)
  if (first > 1) {
    note_reading(
      "Skipped %s above the table, starting with %s.", count_of(first - 1, "line"),
      quoted(trimws(paste(cells[1, ], collapse = " ")))
    )
  }
  first
}

# write.table() gives its column of row names no heading.
lacks_corner <- function(cells, fields, is_prose) {
  is_short <- all(fields[1] == ncol(cells) - 1, fields[1] > 1, fields[-1] == ncol(cells))
  if (!is_short || anyDuplicated(cells[-1, 1]) || all(cells[-1, ncol(cells)] == "")) return(FALSE)
  top <- cells[1, -ncol(cells)]
  side <- cells[-1, 1]
  # The row may also be a title, or an edge that lacks its weight.
  all(mean(side %in% top) > 0.7, length(side) == length(top) | length(top) > 20) || all(
    !is_number(top), !top %in% cells[-1, -1], all(is_digits(side)) | all(is_entry(cells[-1, -1])),
    any(!is_prose, length(top) > 3, names_ends(top))
  )
}

# On a tie, the value that comes last: titles and headers come first.
most_common <- function(counts) {
  times <- tabulate(counts)
  counts[max(which(times[counts] == max(times)))]
}

# The last comment above the data may be its header. Any other may be an edge, such as "#r,#python".
with_comments <- function(table, comments, options) {
  table$comments <- comments$text[comments$line < table$first_line]
  if (length(comments$text) == 0) return(table)
  cells <- top_cells(table)
  words <- stringi::stri_split_fixed(trimws(comments$text), table$sep)
  if (table$sep == " ") words <- split_words(comments$text)
  is_tight <- grepl("^[#%][^\\s#%]", comments$text, perl = TRUE)
  last <- length(table$comments)
  names <- comment_headings(unlist(words[last]), is_tight[last], cells, table$sep, options)
  could_be_edge <- is_tight & lengths(words) == most_common(table$fields) &
    !all(is_number(cells[-1, 1]))
  could_be_edge[could_be_edge] <- lengths(lapply(words[could_be_edge], named_end_columns)) == 0
  could_be_edge[last[!is.null(names)]] <- FALSE
  # A lone mark may divide a list of vertices from a list of edges.
  divides <- identical(comments$text, "#") && last == 0 &&
    comments$line < max(row_shapes(table$text, table$sep)$line)
  suspect <- which(could_be_edge | divides)[1]
  if (is.null(options$comment) && !is.na(suspect)) {
    stop_reading(
      "line %d (%s) could be a comment or data. Set `comment = \"%s\"` or `comment = \"\"`.",
      comments$line[suspect], quoted(comments$text[suspect]), substr(comments$text[suspect], 1, 1)
    )
  }
  if (is.null(names)) table else replace(with_header(table, FALSE), "names", list(names))
}

comment_headings <- function(words, is_tight, cells, sep, options) {
  names <- trimws(sub("^[#%]+", "", words))
  names <- names[seq_along(names) > 1 | nzchar(names) | sep != " "]
  if (!is.na(options$header) || length(names) != ncol(cells) || is_named_header(cells, 1)) return()
  heads_numbers <- all(is_tight, sep != " ", length(names) > 3, !is_number(names)) &&
    any(colMeans(matrix(is_number(cells), nrow(cells))) == 1)
  is_chosen <- is.character(options$columns) && all(options$columns %in% names)
  is_twin <- list(1:2) %in% twin_columns(names)
  if (any(heads_numbers, is_chosen, is_twin, named_end_columns(names) > 0)) names
}

row_count <- function(table) NROW(table$columns[[1]])

is_from_file <- function(table) !is.null(table$sep)

row_place <- function(table, row) {
  if (!is_from_file(table)) return(paste("row", row))
  paste("line", utils::tail(row_shapes(table$text, table$sep)$line, row_count(table))[row])
}

# The first rows as text, `names` included.
top_cells <- function(table, count = 1000) {
  rows <- seq_len(min(count, row_count(table)))
  cells <- vapply(table$columns, sample_text, character(length(rows)), rows)
  rbind(table$names, matrix(cells, length(rows), length(table$columns)))
}

# The table with its first row as headings, or else among its data.
with_header <- function(table, header) {
  if (isTRUE(table$is_headed)) return(table)
  if (header) {
    # read.table() leaves a header in the first row unless it is told.
    if (is.null(table$names)) {
      table$names <- top_cells(table, 1)[1, ]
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
  if (nrow(cells) < 2) return(FALSE)
  if (!is_file) return(all(nrow(cells) > 2, !is_number(cells[1, ]), is_number(cells[-1, 1:2])))
  if (cells[1, 1] == "") return(!anyDuplicated(cells[, 1]))
  ends <- if (sum(columns %in% seq_len(ncol(cells))) == 2) columns else 1:2
  ids <- cells[1, ends]
  recurs <- vapply(Filter(is.character, table$columns[ends]), function(x) any(x %in% ids), NA)
  !any(recurs, is_number(ids), ids == "", is_error_cell(ids)) && differs_from_below(cells, ends)
}

is_word <- function(text) !is_entry(text)

numeric_columns <- function(cells) {
  apply(cells, 2, function(column) any(is_number(column)) && all(is_entry(column)))
}

differs_from_below <- function(cells, ends) {
  first <- cells[1, ]
  below <- cells[-1, , drop = FALSE]
  numeric <- numeric_columns(below)
  if (any(numeric & is_word(first))) return(TRUE)
  # Codes that are built like most of the others, as "YLR291C" is like "YNL229C", are ids.
  shape <- function(x) gsub("[0-9]+", "9", gsub("[[:lower:]]", "a", gsub("[[:upper:]]", "A", x)))
  are_codes <- all(grepl("[0-9]|^.$", first[ends])) &&
    mean(shape(below[, ends]) %in% shape(first[ends])) >= 0.5
  if (any(numeric, are_codes, nzchar(first) & t(below) == first)) return(FALSE)
  stop_header("(%s) could be a header or an edge", quoted(first[ends]))
}

stop_header <- function(doubt, ...) {
  stop_between("header", c(TRUE, FALSE), paste("its first row", doubt), ...)
}

is_named_header <- function(cells, row) {
  if (names_two_kinds(cells[row, 1:2]) && any(is_quantity(cells[row, ]))) return(TRUE)
  ends <- named_end_columns(cells[row, ])
  if (is.null(ends)) return(FALSE)
  names <- cells[row, ends]
  # "node1, node2" above "node3, node4" is an edge, and so is "u, v" above "v, w".
  stem <- function(x) sub("[0-9]+$", "", x)
  tolower(names[1]) %in% c("source", "from") ||
    !any(stem(names) %in% stem(cells[-seq_len(row), ends]))
}

# A second row of words above columns of numbers holds more headings, or units.
check_one_header <- function(cells) {
  if (nrow(cells) < 5) return()
  cells <- utils::head(cells, c(1000, 20))
  numeric <- numeric_columns(cells[-(1:2), , drop = FALSE])
  is_words <- any(numeric) &&
    all(!is_missing_value(cells[2, numeric]), !is_number(cells[1:2, numeric]))
  if (is_words && (sum(numeric) > 2 || !any(cells[2, 1:2] %in% cells[-(1:2), 1:2]))) {
    stop_reading(c(
      "it has two rows of headings, of which the second has %s above numbers. Remove one, or pass",
      "over the first with `skip`. If the second is data, set `header = TRUE`."
    ), quoted(cells[2, numeric][1]))
  }
}
