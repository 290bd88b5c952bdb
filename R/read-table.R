# From a file's text to a table: sets aside the comments and the title, and splits the rest.
#
# A table, from a file or a data frame, is a list of:
#   columns     vectors of any type
#   names       the row above them, or NULL
#   is_headed   TRUE once `names` are known to be headings, and not a row of data
# and, from a file, its `text`, `sep` and `comments`, its `first_line`, and the numbers of `fields`
# in its rows. If every row is full, only the first are counted.

read_table <- function(text, options) {
  # What is set aside leaves blank lines, so that the others keep their numbers.
  if (options$skip > 0) {
    parts <- stringi::stri_split_fixed(mark_utf8(text), "\n", n = options$skip + 1)[[1]]
    text <- paste0(strrep("\n", length(parts) - 1), parts[length(parts)])
  }
  pattern <- comment_pattern(options$comment)
  has_marks <- !is.null(options$comment) || has_match(text, "#") || has_match(text, "%")
  comments <- matches(if (has_marks) text else "", pattern)
  comments$line <- line_at(text, comments$first)
  if (has_marks) text <- replace_all(text, pattern, "")
  # A spreadsheet writes an empty row as separators alone, and may name its separator.
  text <- replace_all(replace_all(text, "\\A[ \t,;|\"]+\n", "\n"), "\n[ \t,;|\"]+(?=\n)", "\n")
  declared <- matches(text, "\\A\\s*\"?sep=\\K.(?=\"?\n)")$text
  text <- without_python(replace_all(text, "\\A\\s*\\K\"?sep=.\"?(?=\n)", ""))
  top <- top_lines(text)
  if (length(top) == 0) {
    stop_reading("it holds no edges. If # or %% starts a name, set `comment = \"\"`.")
  }
  sep <- options$sep %||% if (length(declared) > 0) declared else detect_separator(top)
  with_comments(split_table(with_plain_fields(text, sep), sep, options), comments, options)
}

# A spreadsheet quotes a comment that holds the separator. A row that starts with a spreadsheet's
# error is a broken edge.
comment_pattern <- function(marks) {
  if (identical(marks, "")) return("\\A(?!)")
  mark <- sprintf("[\\Q%s\\E]", marks %||% "#%")
  sprintf("(?m)^[ \t]*+(?=%1$s|\"%1$s+ )(?!%2$s([ \t,;|]|$)).*", mark, spreadsheet_error)
}

# NetworkX writes a tuple for the vertex of a grid, and ends each line with a dictionary, of which
# the weight is kept.
without_python <- function(text) {
  top <- top_lines(text)
  if (all(grepl("^\\([^()\"]*\\)[ \t,;]\\(", top))) {
    text <- replace_all(text, "(\\([^()\n]*\\))", "\"\\1\"")
  }
  if (!all(grepl("[ \t,;]\\{('.*)?\\}$", top))) return(text)
  if (!has_match(text, "'weight':")) return(replace_all(text, "(?m).\\{('.*)?\\}$", ""))
  text <- replace_all(text, "(?m)\\{.*'weight': *(?:np\\.\\w+\\()?([^,})]+).*\\}$", "\\1")
  replace_all(text, "(?m)\\{('.*)?\\}$", "1")
}

split_table <- function(text, sep, options) {
  # The top may end within a quoted field.
  top <- replace_all(top_text(text), paste0(skip_quoted, "\"[^\"]*\\z"), "\n")
  rows <- row_shapes(top, sep)
  cells <- do.call(cbind, text_columns(top, sep, rows))
  is_ragged <- options$format == "neighbours"
  # The words of a title look like bare fields between blanks.
  is_prose <- sep == " " && !has_match(top, "\"")
  start <- if (is_ragged) list(row = 1) else table_start(cells, rows, is_prose, options)
  kept <- start$row:nrow(cells)
  cells <- cells[kept, seq_len(max(rows$fields[kept], 2)), drop = FALSE]
  classes <- column_classes(cells[-1, , drop = FALSE], sep, options)
  table <- table_body(text, sep, rows$line[start$row], classes)
  names <- c(if (isTRUE(start$lacks_corner)) "", cells[1, ], character(length(table$columns)))
  table$first_line <- rows$line[start$row]
  table$fields <- table$fields %||% rows$fields[kept]
  c(table, list(names = names[seq_along(table$columns)], text = text, sep = sep))
}

# The `row` that the table starts with, and whether it is a header that `lacks_corner`. A title has
# one cell or another width than the table, and holds neither plain numbers nor ids of later rows.
table_start <- function(cells, rows, is_prose, options) {
  top <- seq_len(min(20, nrow(cells) - 1))
  width <- most_common(rows$fields)
  filled <- last_filled(cells)
  header <- Find(function(row) filled[row] >= width - 1 && is_named_header(cells, row), top)
  for (row in c(top, 1)) {
    given <- cells[row, nzchar(cells[row, ])]
    is_short <- lacks_corner(cells, rows, row, is_prose, options)
    is_data <- any(
      all(is_number(given)), all(is_number(cells[row, 1:2])),
      cells[row, 1:2] %in% setdiff(cells[-seq_len(row), 1:2], "")
    )
    fits <- any(rows$fields[row] == width, filled[row] == max(0, filled[-seq_len(row)]), is_short)
    if (any(is_data, row == header, all(fits, length(given) > 1, header < row))) break
  }
  if (row > 1) {
    title <- trimws(paste(cells[1, ], collapse = " "))
    note_reading("Skipped %s above the table: %s.", count_of(row - 1, "line"), quoted(title))
  }
  list(row = row, lacks_corner = is_short)
}

# write.table() gives its column of row names no heading. A few bare words above a few such rows
# could as well be a title.
lacks_corner <- function(cells, rows, row, is_prose, options) {
  top <- cells[row, seq_len(rows$fields[row])]
  body <- cells[-seq_len(row), , drop = FALSE]
  is_short <- all(length(top) > 1, nrow(body) > 0, rows$fields[-seq_len(row)] == length(top) + 1)
  if (!is_short || anyDuplicated(body[, 1])) return(FALSE)
  is_numbered <- all(body[, 1] == seq_len(nrow(body)))
  is_named <- all(is_entry(body[, -1])) & (!is_number(body[1]) | options$format == "incidence")
  if (names_ends(top) || mean(body[, 1] %in% top) > 0.7 && length(top) >= nrow(body)) return(TRUE)
  could_be <- all(
    is_numbered | is_named, !top %in% body, !is_number(top) | is_named,
    !is_prose | rows$line[row + 1] == rows$line[row] + 1
  )
  if (!all(could_be, is_prose, length(top) <= 3, nrow(body) <= 7, is.na(options$header))) {
    return(could_be)
  }
  stop_reading(
    "line %1$d (%2$s) could be a header or a title. Set `header = TRUE` or `skip = %1$d`.",
    rows$line[row], quoted(paste(top, collapse = " "))
  )
}

last_filled <- function(cells) max.col(cbind(TRUE, cells != ""), ties.method = "last") - 1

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
  sep <- if (table$sep == " ") "\\s+" else sprintf(" *\\Q%s\\E *", table$sep)
  words <- strsplit(sub("^\\s*[#%]+ *", "", comments$text), sep, perl = TRUE)
  is_last <- seq_along(words) == length(table$comments)
  fits <- lengths(words) == ncol(cells)
  is_tight <- grepl("^[#%][^\\s#%]", comments$text, perl = TRUE)
  is_named <- replace(fits, fits, vapply(words[fits], function(names) {
    any(names_ends(names), list(1:2) %in% twin_columns(names), sum(options$columns %in% names) == 2)
  }, NA))
  names <- unlist(words[is_last & fits])
  heads_numbers <- is_tight & table$sep != " " & length(names) > 3 & !any(is_number(names))
  is_header <- is_last & fits & (is_named | heads_numbers) & !is_named_header(cells, 1)
  could_be_edge <- fits & is_tight & !is_named & !is_header & !all(is_number(cells[-1, 1]))
  # A lone mark may divide a list of vertices from a list of edges.
  divides <- identical(comments$text, "#") & !is_last
  suspect <- which(could_be_edge | divides)[1]
  if (is.null(options$comment) && !is.na(suspect)) {
    stop_between(
      "comment", c(substr(comments$text[suspect], 1, 1), ""),
      "line %d (%s) could be a comment or data", comments$line[suspect],
      quoted(comments$text[suspect])
    )
  }
  if (!any(is_header) || !is.na(options$header)) return(table)
  replace(with_header(table, FALSE), "names", list(names))
}
