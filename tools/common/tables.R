# Data frames as Markdown tables, with doubles to three figures.

write_markdown <- function(title, table) {
  three_figures <- function(x) trimws(formatC(signif(x, 3), 3, format = "fg", big.mark = ","))
  table[] <- lapply(table, function(x) if (is.double(x)) three_figures(x) else x)
  rows <- rbind(names(table), "---", do.call(cbind, lapply(table, as.character)))
  writeLines(c(title, "", paste("|", apply(rows, 1, paste, collapse = " | "), "|"), ""))
}
