# Started by tools/paper. Each section gives a named list of tables and figures, as lines of
# Markdown. They replace the blocks of those names in the page, whose prose is not touched.

library(igraphsbm)
library(ggplot2)
options(igraphsbm.progress = FALSE, warn = 1)

arguments <- commandArgs(trailingOnly = TRUE)
root <- arguments[1]
scripts <- file.path(root, "tools", "paper-study")
for (part in list.files(file.path(root, "tools", "common"), full.names = TRUE)) source(part)
for (script in setdiff(list.files(scripts, "\\.R$"), "main.R")) source(file.path(scripts, script))
folders <- list(
  cache = file.path(root, "build", "paper", code_version(root)),
  data = arguments[2], output = arguments[3]
)

published <- utils::read.csv(file.path(scripts, "published.csv"), comment.char = "#")
published <- published[has_network(published$network), ]
published$edges <- vapply(published$network, function(name) igraph::ecount(load_network(name)), 0)
published <- published[published$edges <= as.numeric(arguments[4]), ]
if (nrow(published) == 0) stop("DATA holds none of the networks of published.csv.", call. = FALSE)

# The quick sections first, so that a mistake in one shows before the long fits begin.
blocks <- c(scan_blocks(), ego_blocks(), boundary_blocks(), factions_blocks())
rows <- measure_table(published)
blocks <- c(blocks, table_blocks(published, rows), mixtures_blocks(rows), sizes_blocks(rows))

page <- readLines(file.path(root, "docs", "paper.md"), encoding = "UTF-8")
path <- file.path(folders$output, "paper.md")
writeLines(with_blocks(page, blocks), path, useBytes = TRUE)
message("Wrote the tables and figures of ", path, ". Check its prose against them.")
