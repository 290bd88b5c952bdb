# Numbers, tables and figures as Markdown.

number <- function(x, digits = 2) {
  text <- formatC(signif(x, digits) + 0, digits = digits, format = "fg", big.mark = ",")
  sub("^-", "−", trimws(text))
}

count <- function(x) formatC(round(x), format = "d", big.mark = ",")
percent <- function(share) sprintf("%.0f%%", 100 * share)

# `page`, with what stands between each <!-- NAME --> and the next <!-- end --> replaced.
with_blocks <- function(page, blocks) {
  for (name in names(blocks)) {
    first <- match(sprintf("<!-- %s -->", name), page)
    if (is.na(first)) stop("The page has no block ", name, ".", call. = FALSE)
    last <- first + match("<!-- end -->", page[-seq_len(first)])
    page <- c(page[seq_len(first)], "", blocks[[name]], "", page[last:length(page)])
  }
  page
}

# Each argument is a column, named by its heading.
markdown_table <- function(...) {
  columns <- list(...)
  cells <- list(names(columns), rep("---", length(columns)))
  top <- vapply(cells, paste, "", collapse = " | ")
  paste("|", c(top, do.call(paste, c(unname(columns), sep = " | "))), "|")
}

# `drawing` is a ggplot, or code that draws. Returns the Markdown that shows it.
figure <- function(name, description, drawing, width = 7, height = 3.4) {
  link <- file.path("figures", paste0(name, ".png"))
  path <- file.path(folders$output, link)
  dir.create(dirname(path), recursive = TRUE, showWarnings = FALSE)
  grDevices::png(path, width, height, units = "in", res = 120)
  tryCatch(if (is.ggplot(drawing)) print(drawing), finally = grDevices::dev.off())
  if (nzchar(Sys.which("pngquant"))) {
    system2("pngquant", c("--force", "--strip", "--nofs", "--output", shQuote(c(path, path))))
  }
  sprintf("![%s](%s)", description, link)
}

theme_set(
  theme_bw(base_size = 11) + theme(panel.grid = element_blank(), strip.background = element_blank())
)

colour_scale <- function(title) scale_colour_manual(title, values = sbm_palette(7))
