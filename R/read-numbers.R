# The numbers in a table's cells, however their decimals and thousands are marked.

is_number <- function(text) {
  pattern <- "^[-+\u2212]?(\\d[\\d.,'\\h]*|[.,]\\d+)([eE][-+]?\\d+)?$"
  text %in% grep(pattern, unique(as.vector(text)), perl = TRUE, value = TRUE)
}

is_missing_value <- function(text) {
  text %in% c("", "NA", "NaN", "nan", "N/A", "n/a", "#N/A", "NULL", "null")
}

is_entry <- function(text) is_number(text) | is_missing_value(text) | text == "-"

# The numbers in `text`, which holds whole columns of the `table`. Missing values become NA.
parse_numbers <- function(text, table, dec) {
  distinct <- unique(text)
  at <- function(index) {
    row <- (match(distinct[index], text) - 1) %% row_count(table) + 1
    paste(quoted(distinct[index]), "on", row_place(table, row))
  }
  dec <- dec %||% detect_decimal_mark(distinct, identical(table$sep, ";"), at)
  thousands <- sprintf("(?<=\\d)[%s'\\h](?=\\d{3}(\\D|$))", if (dec == ".") "," else ".")
  plain <- gsub(thousands, "", sub("\u2212", "-", distinct, fixed = TRUE), perl = TRUE)
  numbers <- as_number(if (dec == ",") chartr(",.", ".,", plain) else plain)
  bad <- which(!is_missing_value(distinct) & (is.na(numbers) | !is_number(distinct)))[1]
  if (is.na(bad)) return(numbers[match(text, distinct)])
  stop_reading(
    "%s is not a number%s.", at(bad), if (is_number(distinct[bad])) " with the same `dec`" else ""
  )
}

# Has the number a `mark` that cannot be one of thousands?
shows_decimals <- function(text, mark) {
  has_match(text, sprintf("^(?![-+]?[1-9]\\d{0,2}([%1$s]\\d{3})+$).*[%1$s]\\d*([eE].*)?$", mark))
}

# Spreadsheets separate by semicolons exactly where the comma is the decimal mark.
detect_decimal_mark <- function(text, has_semicolons, at) {
  if (any(shows_decimals(text, ","), has_match(text, "\\..*\\."))) return(",")
  if (any(shows_decimals(text, "."), has_match(text, ",.*,"))) return(".")
  commas <- grep(",", text, fixed = TRUE)
  if (has_semicolons && length(commas) > 0) return(",")
  # What pads 1.25 to 1.250 would also pad 980.
  is_padded <- any(has_match(text, "\\.\\d\\d0$")) && any(is_digits(text) & text != "0")
  doubtful <- c(commas, if (has_semicolons || is_padded) grep(".", text, fixed = TRUE))
  if (length(doubtful) == 0) return(".")
  doubt <- "the mark in %s could be for decimals or thousands"
  stop_between("dec", c(",", "."), doubt, at(doubtful[1]))
}
