# From a file's text to a table, whatever its length: blanks what is not data, and splits the rest.
#
# A table, from a file or a data frame, is a list of:
#   columns     vectors of any type
#   names       the row above them, or NULL
#   is_headed   TRUE once `names` are known to be headings, and not a row of data
# and, from a file:
#   sep, comments   the separator, and the comments above the data
#   fields          how many each row has, `names` included until then. If all the rows of a long
#                   table are full, only the first are counted.
#   text, first_line   that the rows are in, and where they begin

read_table <- function(text, options) {
  text <- without_first_lines(text, options$skip)
  has_marks <- !is.null(options$comment) || has_match(text, "#") || has_match(text, "%")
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
  with_comments(split_table(text, sep, options), comments, options)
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
