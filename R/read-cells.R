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

# A field may begin with a quotation and go on after it, which fread() does not always survive.
with_stray_quotes_hidden <- function(text, sep) {
  pattern <- "%1$s[^\"]*+(?:\"\"[^\"]*+)*+\" *(?=[\n\\Q%2$s\\E])(*SKIP)(*FAIL)|%1$s(?=[^\"\n]*\")"
  text <- replace_all(text, sprintf(pattern, opening_quote(sep), sep), "\x01")
  broken <- sprintf("\x01(?<![^\n\\Q%s\\E].)(?![^\"\n]+\"[ \t]|[^\"\n]*\\\\\")", sep)
  if (!has_match(text, broken)) return(text)
  stop_reading(
    "the quotation marks on line %d do not pair up. Quote whole fields, and double inner marks.",
    sum(breaks_in(text) < matches(text, broken)$first[1]) + 1
  )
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
  has_quotes <- has_match(text, "\"")
  if (has_quotes) text <- with_stray_quotes_hidden(text, sep)
  # fread() strips the spaces around a bare field, and nothing else.
  tidy <- if (has_quotes || sep != "\t" && has_match(text, "\t")) tidy_cells else identity
  # A quoted field may run past the top.
  rows <- row_shapes(if (has_quotes) text else top_text(text), sep)
  top <- lapply(rows, utils::head, sample_size(max(rows$fields)))
  cells <- do.call(cbind, lapply(text_columns(first_bytes(text, max(top$end)), top, sep), tidy))
  is_prose <- sep == " " & !has_quotes
  # The rows of other tables are alike, so that an odd one at the top is no data.
  is_ragged <- options$format == "neighbours"
  first <- if (is_ragged) 1 else first_table_row(cells, top$fields, is_prose)
  kept <- first:nrow(cells)
  cells <- cells[kept, seq_len(max(top$fields[kept], 2)), drop = FALSE]
  body <- table_body(text, rows, first, column_classes(cells, sep, options), sep, has_quotes)
  names <- c(cells[1, ], character(length(body$columns) - ncol(cells)))
  if (!is_ragged && lacks_corner(cells, utils::head(body$fields, 1000), is_prose)) {
    names <- c("", utils::head(names, -1))
  }
  list(
    columns = lapply(body$columns, tidy), names = names, fields = body$fields, sep = sep,
    first_line = rows$line[first], text = text
  )
}

# The `columns` below the row `first`, and the `fields` from it on. Unless `rows` is `complete`, the
# rest are counted only if the last column does not show that every row is full.
table_body <- function(text, rows, first, classes, sep, complete) {
  columns <- typed_columns(text, rows$line[first], classes, sep)
  last <- columns[[length(classes)]]
  is_full <- !complete && (is.numeric(last) || length(last) > 0 && all(nzchar(last)))
  if (!complete && !is_full) rows <- row_shapes(text, sep)
  fields <- rows$fields[first:length(rows$fields)]
  if (!is_full && !identical(lengths(columns), rep(length(fields) - 1L, max(fields)))) {
    columns <- lapply(text_columns(text, rows, sep)[seq_len(max(fields, 2))], `[`, -seq_len(first))
  }
  list(columns = columns, fields = fields)
}

# How many rows show what a table of that width holds.
sample_size <- function(width) min(1000, max(25, 20000 %/% width))

# For each row that is not blank, its last `line` and byte (`end`), and its number of `fields`.
row_shapes <- function(text, sep) {
  bytes <- charToRaw(text)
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

# Numbers are much quicker than text, but serve only where no spelling is lost: 7 is not 007, and
# 1.250 need not be 1.25.
column_classes <- function(cells, sep, options) {
  may_be_real <- seq_len(ncol(cells)) > 2 & !"," %in% options$dec & sep != "." &
    options$format != "neighbours"
  # The entries of a matrix are judged together.
  group <- pmin(seq_len(ncol(cells)), if (ncol(cells) > 20) 4 else Inf)
  vapply(unique(group), function(own) {
    below <- cells[-1, group == own]
    if (all(is_digits(below)) && all(abs(as_number(below)) < 2^31)) return("integer")
    is_real <- all(may_be_real[group == own], is.finite(as_number(below)))
    if (is_real && any(shows_decimals(below, "."))) "double" else "character"
  }, "")[group]
}

# The columns below the line `skip`, or NULL unless every row has those `classes`.
typed_columns <- function(text, skip, classes, sep) {
  respelt <- sprintf("(?<![^\n \"\\Q%1$s\\E])(?:\\+|0\\d|-0)\\d*+[ \"]*[\n\\Q%1$s\\E]", sep)
  is_integer <- classes == "integer"
  if (any(is_integer) && has_match(text, respelt)) classes[is_integer] <- "character"
  columns <- fread_columns(text, sep, skip, classes)
  is_finite <- vapply(columns, function(x) is.character(x) || is.finite(sum(x, 0)), NA)
  if (identical(vapply(columns, typeof, ""), classes) && all(is_finite)) columns
}

# An empty list if fread() has a complaint, unless it may `mend` the table.
fread_columns <- function(text, sep, skip, classes, header = FALSE, mend = FALSE) {
  is_whole <- TRUE
  # Leaving fread() at a warning would disturb its next call.
  complained <- function(condition) {
    if (grepl("alloc", conditionMessage(condition))) stop(condition)
    is_whole <<- mend
    tryInvokeRestart("muffleWarning")
  }
  columns <- tryCatch(withCallingHandlers(data.table::fread(
    text = text, sep = sep, skip = skip, header = header, colClasses = classes, na.strings = NULL,
    dec = if (sep == ".") "," else ".", encoding = "UTF-8", fill = TRUE, blank.lines.skip = TRUE,
    showProgress = FALSE
  ), warning = complained), error = complained)
  lapply(if (is_whole) unname(as.list(columns)), function(cells) {
    if (is.character(cells) && anyNA(cells)) replace(cells, is.na(cells), "") else cells
  })
}

text_columns <- function(text, rows, sep) {
  # A first line as wide as any, because fread() judges the width from a sample of the lines.
  width <- max(rows$fields, 2)
  text <- paste0(paste(rep("x", width), collapse = sep), "\n", text)
  columns <- fread_columns(text, sep, 0, "character", header = TRUE, mend = TRUE)
  if (identical(lengths(columns), rep(length(rows$line), width))) return(columns)
  stop_unread("its quotation marks do not pair up. Quote whole fields, and double inner marks.")
}

tidy_cells <- function(cells) {
  distinct <- if (is.character(cells)) unique(cells)
  untidy <- has_match(distinct, "^\\s|\\s$|\"\"|[\n\x01]")
  if (!any(untidy)) return(cells)
  tidy <- gsub("\n+", " ", stringi::stri_trim_both(distinct[untidy]))
  # A field may be quoted after all, but for a tab after it or write.table()'s escapes within.
  tidy <- sub("^\x01(([^\"]|\\\\\")*)\"$", "\\1", tidy)
  tidy <- gsub("\"\"|\x01", "\"", tidy)
  replace(distinct, untidy, tidy)[match(cells, distinct)]
}

# Columns of a file as they are written, since as ids 1.1 and 1.10 are two.
spelt_columns <- function(table, positions) {
  columns <- table$columns[positions]
  if (!is_from_file(table) || !any(vapply(columns, is.double, NA))) return(columns)
  columns <- text_columns(table$text, row_shapes(table$text, table$sep), table$sep)[positions]
  lapply(columns, utils::tail, row_count(table))
}
