# Small pieces of the messages and printed output.

`%||%` <- function(x, fallback) if (is.null(x)) fallback else x

format_count <- function(count) {
  format(count, big.mark = ",", decimal.mark = ".", scientific = FALSE, trim = TRUE)
}

# Adding 0 keeps a rounded -0 from printing its sign.
format_fixed <- function(x) ifelse(is.na(x), "", sprintf("%.2f", round(x, 2) + 0))

# Three significant digits, each number on its own.
format_short <- function(x) vapply(signif(x, 3), format, "", big.mark = ",", decimal.mark = ".")

count_of <- function(count, one, several = paste0(one, "s")) {
  paste(format_count(count), if (count == 1) one else several)
}

enumerate <- function(items, last = "and") {
  if (length(items) < 2) {
    return(items)
  }
  paste(toString(items[-length(items)]), last, items[length(items)])
}

write_wrapped <- function(paragraphs, exdent = 0) {
  writeLines(strwrap(paragraphs, width = getOption("width"), exdent = exdent))
}

# `columns` is a named list of character vectors. Those named in `left` are text, the rest numbers.
write_table <- function(columns, left = character()) {
  padded <- lapply(names(columns), function(title) {
    format(c(title, columns[[title]]), justify = if (title %in% left) "left" else "right")
  })
  writeLines(trimws(do.call(paste, c(padded, sep = "  ")), "right"))
}
