# What a table's punctuation means: the mark between fields, and the one inside numbers.

# Of the marks that split the lines, a stronger one wins unless it only occurs after the two ids, as
# the semicolon does in "a,b,x;y".
detect_separator <- function(text) {
  candidates <- c("\t", ";", "|", ",", " ")
  sample <- mask_quoted_fields(utils::head(text, 1000), candidates)
  splits <- vapply(candidates, function(sep) mean(count_fields(sample, sep) > 1), 0)
  # A title or a broken line need not split; it is dealt with once the separator is known.
  plausible <- candidates[splits >= 0.5 & splits >= max(splits[-5]) - 0.1]
  if (length(plausible) == 0) {
    stop_reading(
      "its lines, such as %s, do not split into fields. Name the separator with `sep`.",
      quoted(text[1])
    )
  }
  body <- if (length(sample) > 1) utils::tail(sample, ceiling(length(sample) / 2)) else sample
  Reduce(function(strong, weak) if (separates_ids(weak, strong, body)) weak else strong, plausible)
}

separates_ids <- function(weak, strong, text) {
  if (weak == " ") return(blanks_separate_ids(strong, text))
  if (strong == "\t") return(FALSE)
  all(count_matches(sub(sprintf("\\Q%s\\E.*", strong), "", text, perl = TRUE), weak) >= 2)
}

# Names hold spaces far more often than spaces separate fields that hold another separator. The
# exceptions are numeric: "1 2 0,5" with a decimal comma, and "1 2<tab>5" with mixed blanks.
blanks_separate_ids <- function(strong, text) {
  switch(strong,
    "," = all(grepl("^\\s*[^\\s,]+\\s+[^\\s,]+(\\s+[-+]?\\d+(,\\d+)?)+\\s*$", text, perl = TRUE)),
    "\t" = all(grepl("^[-+0-9.eE \t]+$", text)) &&
      !all(grepl("^ *[^ \t]+ *\t *[^ \t]+ *(\t|$)", text)),
    FALSE
  )
}

is_number <- function(text) {
  grepl("^[-+\u2212]?(\\d[\\d.,'\\h]*|[.,]\\d+)([eE][-+]?\\d+)?$", text, perl = TRUE)
}

is_missing_value <- function(text) {
  text %in% c("", "NA", "NaN", "nan", "N/A", "n/a", "#N/A", "NULL", "null")
}

# The numbers in `text`, whose cells come from the lines `line`. Missing values become NA.
parse_numbers <- function(text, line, sep, dec) {
  distinct <- unique(text)
  at <- function(index) {
    sprintf("%s on line %d", quoted(distinct[index]), line[match(distinct[index], text)])
  }
  if (is.null(dec)) dec <- detect_decimal_mark(distinct, sep, at)
  thousands <- sprintf("(?<=\\d)[%s'\\h](?=\\d{3}(\\D|$))", if (dec == ".") "," else ".")
  plain <- gsub(thousands, "", sub("\u2212", "-", distinct, fixed = TRUE), perl = TRUE)
  numbers <- suppressWarnings(as.numeric(if (dec == ",") chartr(",.", ".,", plain) else plain))
  bad <- which(!is_missing_value(distinct) & (is.na(numbers) | !is_number(distinct)))
  if (length(bad) > 0) {
    stop_reading(
      "%s is not a number%s.", at(bad[1]),
      if (is_number(distinct[bad[1]])) " with the same `dec`" else ""
    )
  }
  numbers[match(text, distinct)]
}

detect_decimal_mark <- function(text, sep, at) {
  commas <- grepl(",", text, fixed = TRUE)
  if (!any(commas) || any(grepl(",.*[.,]", text))) return(".")
  could_be_thousands <- grepl("^[-+]?[1-9]\\d{0,2},\\d{3}$", text)
  # Spreadsheets separate by semicolons exactly where the comma is the decimal mark.
  if (sep == ";" || !all(could_be_thousands[commas])) return(",")
  if (any(grepl("\\.(\\d{1,2}|\\d{4,})$", text))) return(".")
  stop_reading(
    "the comma of %s could mark decimals or thousands. Set `dec = \",\"` or `dec = \".\"`.",
    at(which(commas)[1])
  )
}
