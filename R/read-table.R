# From a file's text to a table, whatever its length: blanks what is not data, and splits the rest.
#
# A table, from a file or a data frame, is a list of:
#   columns     vectors of any type
#   names       the row above them, or NULL
#   is_headed   TRUE once `names` are known to be headings, and not a row of data
# and, from a file:
#   line, fields    where each row is, and how many fields it has, `names` included until then. They
#                   may leave out rows at the end that are whole numbers throughout.
#   sep, comments   the separator, and the comments above the data

read_table <- function(text, options) {
  text <- without_first_lines(text, options$skip)
  table <- whole_number_table(text, options) %||% text_table(text, options)
  if (length(table$titles) > 0) {
    note_reading(
      "Skipped %s above the table, starting with %s.", count_of(length(table$titles), "line"),
      quoted(table$titles[1])
    )
  }
  with_comments(table, table$comments, options)
}

# Most long tables go on in whole numbers. If those that fread() finds account for every byte, then
# no further row is blank, ragged, a comment or spelt otherwise, and none needs to be searched.
whole_number_table <- function(text, options) {
  top <- top_text(text)
  left <- nchar(text, "bytes") - nchar(top, "bytes")
  is_cut_cleanly <- length(matches(top, "\"")$text) %% 2 == 0 &&
    has_match(top, "\n\\d[\\d\t ,;|]+\n\\z")
  table <- if (left > 0 && is_cut_cleanly) text_table(top, options)
  if (is.null(table) || !all(vapply(table$columns, is.integer, NA))) return(NULL)
  rest <- fread_table(text = text, sep = table$sep, skip = length(breaks_in(top)), header = FALSE)
  is_whole <- length(rest) == length(table$columns) && sum(vapply(rest, written_size, 0)) %in% left
  if (is_whole) replace(table, "columns", list(Map(c, table$columns, rest)))
}

# The bytes that whole numbers take in their shortest form, each with a separator.
written_size <- function(x) {
  is_plain <- is.integer(x) && !is.object(x) && isTRUE(min(x) >= 0)
  if (is_plain) 2 * length(x) + sum(findInterval(x, 10^(1:9)), 0) else NA
}

text_table <- function(text, options) {
  has_marks <- !is.null(options$comment) || has_match(text, "[#%]")
  comments <- matches(if (has_marks) text else "", comment_pattern(options$comment))
  if (length(comments$text) > 0) {
    comments$line <- findInterval(comments$first, breaks_in(text)) + 1
    text <- replace_all(text, comment_pattern(options$comment), "")
  }
  # A spreadsheet writes an empty row as separators alone, and may name its separator.
  text <- replace_all(replace_all(text, "\\A[ \t,;|\"]+\n", "\n"), "\n[ \t,;|\"]+(?=\n)", "\n")
  declaration <- "\\A\\s*\\K\"?sep=.\"?(?=\n)"
  declared <- substr(sub("\"?sep=", "", matches(text, declaration)$text), 1, 1)
  text <- replace_all(text, declaration, "")
  if (length(top_lines(text)) == 0) {
    advice <- if (length(comments$text) > 0) " If # or % starts a name, set `comment = \"\"`."
    stop_reading("it holds no edges.%s", advice %||% "")
  }
  text <- without_python(text, top_lines(text))
  sep <- options$sep %||% if (length(declared) > 0) declared else detect_separator(top_lines(text))
  if (sep == " ") text <- with_single_blanks(text)
  c(split_table(text, sep, options), list(comments = comments))
}

breaks_in <- function(text) grepRaw("\n", charToRaw(text), fixed = TRUE, all = TRUE)

# They stay as blank lines, so that the others keep their numbers.
without_first_lines <- function(text, count) {
  if (count == 0) return(text)
  bytes <- charToRaw(text)
  skipped <- seq_len(max(utils::head(breaks_in(text), count)))
  rawToChar(replace(bytes, skipped[bytes[skipped] != 10], charToRaw(" ")))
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
without_python <- function(text, top) {
  if (all(grepl("^\\([^()\"]*\\)[ \t,;]\\(", top))) {
    text <- replace_all(text, "(\\([^()\n]*\\))", "\"\\1\"")
  }
  if (!all(grepl("[ \t,;]\\{('.*)?\\}$", top))) return(text)
  if (!has_match(text, "'weight':")) {
    return(replace_all(text, "(?m).\\{('.*)?\\}$", ""))
  }
  text <- replace_all(text, "(?m)\\{.*'weight': *(?:np\\.\\w+\\()?([^,})]+).*\\}$", "\\1")
  replace_all(text, "(?m)\\{('.*)?\\}$", "1")
}
