# From a file's text to a table, whatever its length: blanks what is not data, and has fread() split
# the rest.
#
# A table, from a file or a data frame, is a list of:
#   columns     vectors of any type
#   names       the row above them, or NULL
#   is_headed   TRUE once `names` are known to be headings, and not a row of data
# and, from a file:
#   line, fields    where each row is, and how many fields it has, `names` included until then
#   sep, comments   the separator, and the comments above the data

read_table <- function(text, options) {
  text <- without_first_lines(text, options$skip)
  has_marks <- !is.null(options$comment) || has_match(text, "[#%]")
  comments <- matches(if (has_marks) text else "", comment_pattern(options$comment))
  data <- if (has_marks) replace_all(text, comment_pattern(options$comment), "") else text
  # A spreadsheet writes an empty row as separators alone, and may name its separator.
  data <- replace_all(replace_all(data, "\\A[ \t,;|\"]+\n", "\n"), "\n[ \t,;|\"]+(?=\n)", "\n")
  declaration <- "\\A\\s*\\K\"?sep=.\"?(?=\n)"
  declared <- substr(sub("\"?sep=", "", matches(data, declaration)$text), 1, 1)
  data <- replace_all(data, declaration, "")
  top <- top_lines(data)
  if (length(top) == 0) stop_no_edges(comments)
  data <- without_python(data, top)
  sep <- options$sep %||% if (length(declared) > 0) declared else detect_separator(top_lines(data))
  if (sep == " ") data <- with_single_blanks(data)
  table <- split_table(data, sep, options)
  if (length(comments$text) > 0) comments$line <- findInterval(comments$first, breaks_in(text)) + 1
  with_comments(table, comments, options)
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

stop_no_edges <- function(comments) {
  advice <- " If # or % starts a name, set `comment = \"\"`."
  stop_reading("it holds no edges.%s", if (length(comments$text) > 0) advice else "")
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

with_single_blanks <- function(text) {
  if (has_match(text, "\t|  ")) {
    text <- replace_all(text, paste0(quoted_field("\t"), "(*SKIP)(*FAIL)|[ \t]{2,}|\t"), " ")
  }
  replace_all(replace_all(replace_all(text, " \n", "\n"), "\n ", "\n"), "\\A ", "")
}

opening_quote <- function(seps) sprintf("\"(?<![^\n \\Q%s\\E]\")", seps)

quoted_field <- function(seps) {
  sprintf("%s[^\"]*+(?:\"\"[^\"]*+)*+\"(?=[\n \\Q%s\\E]|$)", opening_quote(seps), seps)
}

# Of the marks that split the lines, a stronger one wins unless it only occurs after the two ids, as
# the semicolon does in "a,b,x;y".
detect_separator <- function(top) {
  candidates <- c("\t", ";", "|", ",", " ")
  text <- replace_all(paste(top, collapse = "\n"), quoted_field("\t;|, "), "q")
  lines <- trimws(text_lines(text), whitespace = " ")
  splits <- vapply(candidates, function(sep) mean(grepl(sep, lines, fixed = TRUE)), 0)
  splits[" "] <- mean(grepl("\\S\\s+\\S", lines))
  # A title or a broken line need not split; it is dealt with once the separator is known.
  plausible <- candidates[splits >= 0.5 & splits >= max(splits[-5]) - 0.1]
  if (length(plausible) == 0) {
    stop_unread(sprintf("its lines, such as %s, do not split. Name `sep`.", quoted(top[1])))
  }
  body <- utils::tail(lines, ceiling(length(lines) / 2))
  all_match <- function(pattern, lines = body) all(grepl(pattern, lines, perl = TRUE))
  numeric <- "^[-+0-9.eE \t]+$"
  # Names hold spaces far more often than spaces separate fields that hold another separator. The
  # exceptions are numeric: "1 2 0,5" with a decimal comma, and "1 2<tab>5" with mixed blanks.
  comes_first <- function(weak, strong) {
    switch(paste0(strong, weak),
      ", " = all_match("^[^\\s,]+\\s+[^\\s,]+(\\s+[-+]?\\d+(,\\d+)?)+\\s*$"),
      "\t " = all_match(numeric) &&
        !all_match("^[^ \t]+ *(\t *[^ \t]+ *(\t|$)|$)", grep(numeric, lines, value = TRUE)),
      weak != " " && strong != "\t" && all_match(sprintf("^([^%s]*?[%s]){2}", strong, weak))
    )
  }
  Reduce(function(strong, weak) if (comes_first(weak, strong)) weak else strong, plausible)
}

split_table <- function(text, sep, options) {
  bytes <- charToRaw(text)
  rows <- row_shapes(text, bytes, sep)
  top <- seq_len(min(1000, length(rows$line)))
  cells <- do.call(cbind, fread_rows(bytes[seq_len(rows$end[max(top)])], sep, rows$fields[top]))
  first <- 1 + count_title_rows(cells, rows$fields[top], sep)
  if (first > 1) {
    note_reading(
      "Skipped %s above the table, starting with %s.", count_of(first - 1, "line"),
      quoted(trimws(paste(cells[1, ], collapse = " ")))
    )
    rows <- lapply(rows, `[`, -seq_len(first - 1))
  }
  width <- max(rows$fields, 2)
  cells <- cbind(cells, matrix("", nrow(cells), max(0, width - ncol(cells))))
  cells <- cells[first:nrow(cells), seq_len(width), drop = FALSE]
  bytes[seq_len(rows$end[1])] <- charToRaw("\n")
  classes <- column_classes(cells, text, rows$end[1], sep, options)
  table <- list(
    columns = fread_rows(bytes, sep, rows$fields[-1], classes), names = cells[1, ],
    line = rows$line, fields = rows$fields, sep = sep
  )
  if (lacks_corner(cells, rows$fields, sep)) table$names <- c("", table$names[-width])
  table
}

# For each row that is not blank, its last `line` and byte (`end`), and its number of `fields`.
row_shapes <- function(text, bytes, sep) {
  # The quoted fields that hide a separator or a line break, and marks that are never closed.
  quotes <- matches(text, sprintf(
    "%1$s[^\"\n\\Q%2$s\\E]*+\"(?!\")(*SKIP)(*FAIL)|%3$s|%1$s(?=[^\"\n]*\n)", opening_quote(sep), sep,
    quoted_field(sep)
  ))
  breaks <- grepRaw("\n", bytes, fixed = TRUE, all = TRUE)
  open <- quotes$first[quotes$text == "\""]
  if (length(open) > 0) {
    stop_reading("line %d opens a quotation mark that is never closed.", sum(breaks < open[1]) + 1)
  }
  is_outside <- function(at) {
    if (length(quotes$first) == 0) return(TRUE)
    findInterval(at, rbind(quotes$first, quotes$last)) %% 2 == 0
  }
  steps <- function(at) at - data.table::shift(at, fill = 0L)
  line <- which(steps(breaks) > 1L & is_outside(breaks))
  seps <- grepRaw(sep, bytes, fixed = TRUE, all = TRUE)
  if (length(quotes$first) > 0) seps <- seps[is_outside(seps)]
  end <- breaks[line]
  list(line = line, end = end, fields = steps(findInterval(end, seps)) + 1L)
}

# Numbers are much quicker than text, but serve only where no spelling is lost in any row: 7 is not
# 007, and 1.250 need not be 1.25.
column_classes <- function(cells, text, start, sep, options) {
  patterns <- c(
    integer = "(?:0|-?[1-9]\\d{0,8}+|1\\d{9})", numeric = "-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d\\d?)?",
    character = sprintf("(?:\"[^\"\n]*\"|[^\"\n\\Q%s\\E]*)", sep)
  )
  is_weight <- tolower(cells[1, ]) == "weight" | seq_len(ncol(cells)) == 3 & is_number(cells[1, ])
  is_weight <- is_weight & is.null(options$columns) & !identical(options$dec, ",") & sep != "."
  classes <- vapply(seq_len(min(ncol(cells), 20)), function(column) {
    below <- cells[-1, column]
    fit <- function(class) all(has_match(below, sprintf("^%s$", patterns[class])))
    if (fit("integer")) return("integer")
    has_decimals <- is_weight[column] && fit("numeric") && any(shows_decimals(below, "."))
    if (has_decimals) "numeric" else "character"
  }, "")
  classes <- classes[seq_len(max(0, which(classes != "character")))]
  between <- sprintf("\\Q%s\\E", sep)
  row <- sprintf("%s(?:%s.*)?\n", paste(patterns[classes], collapse = between), between)
  others <- sprintf("(?:%s){1,9}+(*SKIP)(*FAIL)|.+\n", row)
  is_exact <- length(classes) > 0 &&
    max(gregexpr(others, text, perl = TRUE, useBytes = TRUE)[[1]]) < start
  c(classes[is_exact], rep("character", ncol(cells)))[seq_len(ncol(cells))]
}

fread_rows <- function(bytes, sep, fields, classes = rep("character", max(fields, 2))) {
  if (length(fields) == 0) return(lapply(classes, vector))
  # A first line as wide as any, because fread() judges the width from a sample of the lines.
  widest <- charToRaw(paste0(paste(rep("x", length(classes)), collapse = sep), "\n"))
  columns <- with_file_of(bytes, above = widest, function(path) {
    suppressWarnings(data.table::fread(
      file = path, sep = sep, dec = if (sep == ".") "," else ".", header = TRUE, skip = 0,
      fill = TRUE, blank.lines.skip = TRUE, colClasses = classes, na.strings = NULL,
      encoding = "UTF-8", data.table = FALSE, showProgress = FALSE
    ))
  })
  if (nrow(columns) != length(fields) || ncol(columns) != length(classes)) {
    stop_unread("its quotation marks do not pair up. Quote whole fields, and double inner marks.")
  }
  lapply(unname(as.list(columns)), function(cells) {
    if (!is.character(cells)) return(cells)
    untidy <- grep("^\\s|\\s$|\"\"|\n", cells, perl = TRUE, useBytes = TRUE)
    cells[untidy] <- gsub("\"\"", "\"", gsub("\n+", " ", stringi::stri_trim_both(cells[untidy])))
    if (anyNA(cells)) replace(cells, is.na(cells), "") else cells
  })
}
