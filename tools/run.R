# The command line of tools/run: reads a network, ranks its models, and writes what was asked for.

# Rscript spells a blank in its own path as ~+~.
script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1])
script <- gsub("~+~", " ", script, fixed = TRUE)

load_part <- function(name) {
  part <- new.env()
  sys.source(file.path(dirname(script), "command-line", paste0(name, ".R")), part)
  part
}

flags <- load_part("flags")
input <- load_part("input")
outputs <- load_part("outputs")
messages <- load_part("messages")

main <- function(words) {
  messages$keep_as_written(c(words, sub("^--[^=]*=", "", words)))
  given <- flags$parse_command_line(words)
  outputs$check(given)
  reading <- flags$arguments_among(given, flags$file_options)
  search <- flags$arguments_among(given, flags$search_options)
  columns <- search[names(search) %in% c("weights", "values", "layers")]
  graph <- input$load_graph(given$file, reading, columns)
  messages$keep_as_written(c(igraph::edge_attr_names(graph), igraph::vertex_attr(graph)[["name"]]))
  edges <- input$edge_arguments(graph, columns)
  set.seed(search$seed)
  search[c("seed", names(columns))] <- NULL
  selection <- do.call(igraphsbm::sbm_select, c(edges, search, progress = isatty(stderr())))
  options(igraphsbm.threads = search$threads)
  outputs$deliver(selection, given)
}

# With no locale set, as under cron, R would write the users' letters as <U+00E9>.
if (Sys.getlocale("LC_CTYPE") == "C") invisible(Sys.setlocale("LC_CTYPE", "C.UTF-8"))

messages$with_reports(
  main(commandArgs(trailingOnly = TRUE)),
  arguments = flags$argument_names(c(flags$search_options, flags$file_options))
)
