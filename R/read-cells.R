# From lines of data to columns: the separator, the quoted fields, and what fread() makes of them.

with_single_blanks <- function(text) {
  if (!has_match(text, "\t") && !has_match(text, " (?:[ \n]|(?<![^\n] ))")) return(text)
  text <- replace_all(text, paste0(quoted_field("\t"), "(*SKIP)(*FAIL)|[ \t]{2,}|\t"), " ")
  replace_all(text, " (?:(?=\n)|(?<![^\n] ))", "")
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
  is_even <- function(pattern) length(unique(stringi::stri_count_regex(body, pattern))) == 1
  has_empty_cells <- is_even("\t") && !is_even("\\S+") && all_match("^[^ ]*$")
  # Names hold spaces far more often than spaces separate fields that hold another separator. The
  # exceptions are numeric: "1 2 0,5" with a decimal comma, and "1 2<tab>5" with mixed blanks.
  comes_first <- function(weak, strong) {
    switch(paste0(strong, weak),
      ", " = all_match("^[^\\s,]+\\s+[^\\s,]+(\\s+[-+]?\\d+(,\\d+)?)+\\s*$"),
      "\t " = !has_empty_cells && all_match(numeric) &&
        !all_match("^[^ \t]+ *(\t *[^ \t]+ *(\t|$)|$)", grep(numeric, lines, value = TRUE)),
      weak != " " && strong != "\t" && all_match(sprintf("^([^%s]*?[%s]){2}", strong, weak))
    )
  }
  Reduce(function(strong, weak) if (comes_first(weak, strong)) weak else strong, plausible)
}

split_table <- function(text, sep, options) {
  bytes <- charToRaw(text)
  rows <- row_shapes(text, bytes, sep)
  top <- seq_len(min(length(rows$line), sample_size(max(rows$fields))))
  has_quotes <- has_match(text, "\"")
  # fread() strips the spaces around a bare field, and nothing else.
  tidy <- if (has_quotes || sep != "\t" && has_match(text, "\t")) tidy_cells else identity
  read <- function(...) lapply(fread_rows(..., sep = sep), tidy)
  cells <- do.call(cbind, read(bytes[seq_len(rows$end[max(top)])], rows$fields[top]))
  is_prose <- sep == " " && !has_quotes
  # The rows of other tables are alike, so that an odd one at the top is no data.
  is_ragged <- options$format == "neighbours"
  skipped <- if (!is_ragged) seq_len(count_title_rows(cells, rows$fields[top], is_prose))
  titles <- trimws(vapply(skipped, function(row) paste(cells[row, ], collapse = " "), ""))
  if (length(skipped) > 0) rows <- lapply(rows, `[`, -skipped)
  width <- max(rows$fields, 2)
  cells <- cbind(cells, matrix("", nrow(cells), max(0, width - ncol(cells))))
  cells <- cells[setdiff(top, skipped), seq_len(width), drop = FALSE]
  bytes[seq_len(rows$end[1])] <- charToRaw("\n")
  classes <- column_classes(cells, text, rows$end[1], sep, options)
  is_shifted <- !is_ragged && lacks_corner(cells, utils::head(rows$fields, 1000), is_prose)
  list(
    columns = read(bytes, rows$fields[-1], classes),
    names = if (is_shifted) c("", cells[1, -width]) else cells[1, ],
    line = rows$line, fields = rows$fields, sep = sep, titles = titles
  )
}

# How many rows show what a table of that width holds.
sample_size <- function(width) min(1000, max(25, 20000 %/% width))

# For each row that is not blank, its last `line` and byte (`end`), and its number of `fields`.
row_shapes <- function(text, bytes, sep) {
  # The quoted fields that hide a separator or a line break, and marks that are never closed.
  quotes <- matches(text, sprintf(
    "%1$s[^\"\n\\Q%2$s\\E]*+\"(?!\")(*SKIP)(*FAIL)|%3$s|%1$s(?=[^\"\n]*\n)",
    opening_quote(sep), sep, quoted_field(sep)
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
  may_be_real <- !may_hold_ids(cells[1, ], options$columns) & !"," %in% options$dec & sep != "."
  # The entries of a matrix are judged together.
  is_wide <- ncol(cells) > 20
  group <- pmin(seq_len(ncol(cells)), if (is_wide) 4 else Inf)
  classes <- vapply(unique(group), function(own) {
    below <- cells[-1, group == own]
    fit <- function(class) all(has_match(below, sprintf("^%s$", patterns[class])))
    if (fit("integer")) return("integer")
    is_real <- all(may_be_real[group == own]) && fit("numeric") && any(shows_decimals(below, "."))
    if (is_real) "numeric" else "character"
  }, "")
  typed <- classes[seq_len(max(0, which(classes != "character")))]
  between <- sprintf("\\Q%s\\E", sep)
  rest <- if (is_wide && length(typed) == 4) patterns[typed[4]] else ".*"
  row <- paste(patterns[typed], collapse = between)
  before_others <- sprintf("\n(?!%s(?:%s%s)*+\n|\n|\\z)", row, between, rest)
  is_exact <- length(typed) > 0 &&
    max(gregexpr(before_others, text, perl = TRUE, useBytes = TRUE)[[1]]) < start
  if (is_exact) classes[group] else rep("character", ncol(cells))
}

# Which columns could become the ends, by the first row. A comment may yet name any other number.
may_hold_ids <- function(top, columns) {
  place <- seq_along(top)
  if (is.numeric(columns)) return(place %in% columns)
  if (!is.null(columns)) return(top %in% columns | !all(columns %in% top))
  first <- if (is_row_heading(top[1]) || is_key_heading(top[1])) 1:3 else 1:2
  named <- unlist(c(named_end_pairs(top), twin_columns(utils::head(top, 20))))
  place %in% c(first, named) & (place != 3 | !is_number(top)) |
    is_number(top) & place > 3 & length(top) <= 20
}

# NULL if fread() can make no table of it. Each caller checks that the table is whole.
fread_table <- function(..., sep) {
  tryCatch(suppressWarnings(data.table::fread(
    ..., sep = sep, dec = if (sep == ".") "," else ".", na.strings = NULL, encoding = "UTF-8",
    integer64 = "double", logical01 = FALSE, data.table = FALSE, showProgress = FALSE
  )), error = function(error) if (grepl("alloc", conditionMessage(error))) stop(error))
}

fread_rows <- function(bytes, fields, classes = rep("character", max(fields, 2)), sep) {
  if (length(fields) == 0) return(lapply(classes, vector))
  # A first line as wide as any, because fread() judges the width from a sample of the lines.
  widest <- charToRaw(paste0(paste(rep("x", length(classes)), collapse = sep), "\n"))
  columns <- with_file_of(bytes, above = widest, function(path) {
    fread_table(
      file = path, sep = sep, skip = 0, header = TRUE, fill = TRUE, blank.lines.skip = TRUE,
      colClasses = classes
    )
  })
  if (length(columns) != length(classes) || nrow(columns) != length(fields)) {
    stop_unread("its quotation marks do not pair up. Quote whole fields, and double inner marks.")
  }
  lapply(unname(as.list(columns)), function(cells) {
    if (is.character(cells) && anyNA(cells)) replace(cells, is.na(cells), "") else cells
  })
}

tidy_cells <- function(cells) {
  distinct <- if (is.character(cells)) unique(cells)
  untidy <- has_match(distinct, "^\\s|\\s$|\"\"|\n")
  if (!any(untidy)) return(cells)
  tidy <- gsub("\"\"", "\"", gsub("\n+", " ", stringi::stri_trim_both(distinct[untidy])))
  replace(distinct, untidy, tidy)[match(cells, distinct)]
}
