# From lines of data to columns. fread() is given the separator and only quotes that pair up, since
# its own search for them can crash R.

# The first of tab, semicolon, bar and comma that the lines have outside quotes, or else blanks.
detect_separator <- function(top) {
  lines <- text_lines(replace_all(paste(top, collapse = "\n"), "\"[^\"\n]*\"", "q"))
  # A title need not split.
  body <- utils::tail(trimws(lines, whitespace = " "), ceiling(length(lines) / 2))
  share <- function(pattern, lines = body) mean(grepl(pattern, lines, perl = TRUE))
  # Blanks are the separator among numbers, as in "1 2<tab>5", and before a decimal comma.
  is_mixed <- share("^[-+0-9.eE \t]+$") == 1 && share("^\\d+(\t\\d+)? +\\d", lines) > 0
  if (is_mixed || share("^[^\\s,;|]+ +[^\\s,;|]+( +[-+]?\\d+(,\\d+)?)+$") == 1) return(" ")
  # A mark that follows both ids, as in "a,b,x;y", belongs to an attribute.
  if (share("^([^\t;|,]*,){2}[^\t]*$") == 1) return(",")
  shares <- vapply(c("\t" = "\t", ";" = ";", "|" = "\\|", "," = ","), share, 0)
  if (max(shares) >= 0.5) return(names(which(shares >= max(shares) - 0.1))[1])
  if (share("\\S\\s+\\S", lines) >= 0.5) return(" ")
  stop_unread(sprintf("its lines, such as %s, do not split. Name `sep`.", quoted(top[1])))
}

# The text with one separator between fields and none after them. A quotation mark that encloses no
# whole field is part of a name, and is hidden as \x01.
with_plain_fields <- function(text, sep) {
  pattern <- function(...) gsub("SEP", sprintf("\\Q%s\\E", sep), paste0(...), fixed = TRUE)
  skip_fields <- "\"(?<![^\n SEP]\")(?:[^\"]++|\"\")*+\"(?= *[\nSEP])(*SKIP)(*FAIL)|"
  # Beside other separators, fread() strips spaces but not tabs.
  tabs <- if (sep == " ") "\t" else pattern("(?<![^\nSEP])[ \t]*\t|\t[ \t]*(?=[\nSEP])")
  if (sep != "\t" && has_match(text, "\t")) text <- replace_all(text, tabs, " ")
  if (sep == " " && has_match(text, " (?:[ \n]|(?<![^\n] ))")) {
    text <- replace_all(text, pattern(skip_fields, " (?:(?<![^\n] ) *| *(?=\n)|\\K +)"), "")
  }
  if (all(endsWith(top_lines(text), sep))) text <- replace_all(text, pattern("SEP\n"), "\n")
  if (!has_match(text, "\"")) return(text)
  # write.table() escapes an inner mark with a backslash.
  text <- replace_all(text, pattern("\\\\\"(?![\nSEP]|\"[^\nSEP])"), "\"\"")
  text <- replace_all(text, pattern("(?<![^\nSEP]) *", skip_fields, "\""), "\x01")
  open <- matches(text, pattern("\x01(?<![^\nSEP].)(?![^\x01\n]+\x01 )"))$first
  if (length(open) == 0) return(text)
  stop_reading(
    "the quotation marks on line %d do not pair up. Quote whole fields, and double inner marks.",
    line_at(text, open[1])
  )
}

# For each row that is not blank, the `line` that it ends on and its number of `fields`.
row_shapes <- function(text, sep) {
  connection <- rawConnection(charToRaw(text))
  on.exit(close(connection))
  fields <- utils::count.fields(connection, sep, "\"", blank.lines.skip = FALSE, comment.char = "")
  list(line = which(fields > 0), fields = fields[which(fields > 0)])
}

# Numbers are much quicker than text, but serve only where no meaning is lost: 1.250 may be 1250.
column_classes <- function(cells, sep, options) {
  count <- function(is_so) colSums(matrix(is_so, nrow(cells), ncol(cells)))
  has_point <- count(shows_decimals(cells, ".")) > 0
  # The entries of a wide table are judged together.
  if (ncol(cells) > 20) has_point[] <- any(has_point[-1])
  is_real <- has_point & count(!is.finite(as_number(cells))) == 0 & seq_len(ncol(cells)) > 2 &
    !"," %in% options$dec & sep != "." & options$format != "neighbours"
  is_integer <- count(!has_match(cells, "^-?\\d{1,9}$")) == 0
  ifelse(is_real, "double", ifelse(is_integer, "integer", "character"))
}

# The `columns` below the `first_line`. They are text, and their `fields` are counted, unless every
# row is full and has the `classes`.
table_body <- function(text, sep, first_line, classes) {
  # As ids, 7 is not +7. fread() itself tells it from 007.
  respelt <- sprintf("(?<![^\n \"\\Q%1$s\\E])(?:\\+|-0)\\d*+[ \"]*[\n\\Q%1$s\\E]", sep)
  is_integer <- classes == "integer"
  if (any(is_integer) && has_match(text, respelt)) classes[is_integer] <- "character"
  columns <- fread_columns(text, sep, first_line, classes)
  is_full <- identical(vapply(columns, typeof, ""), classes) &&
    all(vapply(Filter(is.numeric, columns), function(x) is.finite(sum(x, 0)), NA)) &&
    (classes[length(classes)] != "character" || all(nzchar(columns[[length(classes)]])))
  if (is_full) return(list(columns = columns))
  rows <- row_shapes(text, sep)
  fields <- rows$fields[rows$line >= first_line]
  columns <- lapply(text_columns(text, sep, rows), `[`, rows$line > first_line)
  list(columns = columns[seq_len(max(fields, 2))], fields = fields)
}

text_columns <- function(text, sep, rows = row_shapes(text, sep)) {
  # A first line as wide as any, because fread() judges the width from a sample of the lines.
  width <- max(rows$fields, 2)
  text <- paste0(paste(rep("x", width), collapse = sep), "\n", text)
  columns <- lapply(fread_columns(text, sep, 0, "character"), `[`, -1)
  if (identical(lengths(columns), rep(length(rows$line), width))) return(columns)
  stop_unread("its lines do not split into columns.")
}

# An empty list if fread() has a complaint.
fread_columns <- function(text, sep, skip, classes) {
  is_whole <- TRUE
  # Leaving fread() at a warning would disturb its next call.
  complained <- function(condition) {
    if (grepl("alloc", conditionMessage(condition))) stop(condition)
    is_whole <<- FALSE
    tryInvokeRestart("muffleWarning")
  }
  columns <- tryCatch(withCallingHandlers(data.table::fread(
    text = text, sep = sep, skip = skip, colClasses = classes, header = FALSE, fill = TRUE,
    dec = if (sep == ".") "," else ".", keepLeadingZeros = TRUE, na.strings = NULL,
    encoding = "UTF-8", blank.lines.skip = TRUE, showProgress = FALSE
  ), warning = complained), error = complained)
  has_quotes <- has_match(text, "\"") || has_match(text, "\x01")
  lapply(if (is_whole) unname(as.list(columns)), tidy_cells, has_quotes)
}

# fread() leaves a quoted field as it is written.
tidy_cells <- function(cells, has_quotes) {
  if (!is.character(cells)) return(cells)
  if (anyNA(cells)) cells[is.na(cells)] <- ""
  untidy <- if (has_quotes) which(has_match(cells, "^\\s|\\s$|\"\"|[\n\x01]"))
  if (length(untidy) == 0) return(cells)
  replace(cells, untidy, gsub("\"\"|\x01", "\"", gsub("\n+", " ", trimws(cells[untidy]))))
}
