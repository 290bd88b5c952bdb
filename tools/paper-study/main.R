# Started by tools/paper. Each section is a function that returns its lines of Markdown. Whatever
# they say about a result is computed from it; only what the paper reports is fixed text.

library(igraphsbm)
library(ggplot2)
options(igraphsbm.threads = 1, igraphsbm.progress = FALSE, warn = 1)

arguments <- commandArgs(trailingOnly = TRUE)
scripts <- file.path(arguments[1], "tools", "paper-study")
folders <- list(
  cache = file.path(arguments[1], "build", "paper"), data = arguments[2], output = arguments[3]
)
source(file.path(arguments[1], "tools", "common", "networks.R"))
for (script in setdiff(list.files(scripts, "\\.R$"), "main.R")) source(file.path(scripts, script))

published <- utils::read.csv(file.path(scripts, "published.csv"), comment.char = "#")
published <- published[has_network(published$network), ]
edge_counts <- vapply(published$network, function(name) igraph::ecount(load_network(name)), 0)
left_out <- published$network[edge_counts > as.numeric(arguments[4])]
published <- published[!published$network %in% left_out, ]
if (nrow(published) == 0) stop("DATA holds none of the networks of published.csv.", call. = FALSE)

introduction <- function() {
  c(
    "# The paper, redone",
    paragraph(
      "This page repeats the study in sections III to V of T. P. Peixoto, Phys. Rev. X 5, 011033",
      "(2015). `peixoto2015` is that paper's encoding and `exact` is igraphsbm's default;",
      "[the model](model.md) says how they differ. Λ is the posterior odds against the best fit."
    ),
    paragraph(
      "`tools/paper DATA` writes the page and its figures, from a folder of networks whose format",
      "the script describes. It needs ggplot2 and ggraph. These results took",
      number(cpu_minutes_used()), "CPU minutes on one thread of", paste0(processor_name(), "."),
      if (length(left_out) > 0) {
        sprintf(
          "`MAX_EDGES` was %s, which leaves %s out of Table I.", arguments[4], listing(left_out)
        )
      }
    )
  )
}

processor_name <- function() {
  lines <- if (file.exists("/proc/cpuinfo")) readLines("/proc/cpuinfo")
  name <- sub(".*:\\s*", "", grep("^model name", lines, value = TRUE))
  c(name, Sys.info()[["machine"]])[1]
}

# The quick sections first, so that a mistake in one shows before the long fits begin.
examples <- c(scan_section(), factions_section(), ego_section())
boundary <- boundary_section()
rows <- measure_table(published)
sections <- c(table_section(published, rows), examples, mixtures_section(rows), sizes_section())
page <- c(introduction(), sections, boundary)
writeLines(page, file.path(folders$output, "paper.md"), useBytes = TRUE)
message("Wrote ", file.path(folders$output, "paper.md"))
