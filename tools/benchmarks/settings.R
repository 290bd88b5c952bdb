# The command line of tools/benchmark.

read_command <- function(table_names, default_tables) {
  option <- optparse::make_option
  command <- optparse::parse_args2(optparse::OptionParser(
    prog = "tools/benchmark",
    usage = "%prog [options] [FOLDER]",
    description = c(
      "FOLDER holds networks in the format of tools/common/networks.R. Without it, those that",
      "graph-tool ships are used. Each table leaves out the networks that are not there.",
      strwrap(paste("The tables are", toString(table_names)), 90)
    ),
    option_list = list(
      option("--tables", help = paste0("[", default_tables, "; with --against, against]")),
      option("--networks", help = "Files' or planted families' names, in place of a table's own"),
      option("--vertices", help = paste(
        "Sizes for growth, stopping, weak-large, value-cost and correlations, in place of their own"
      )),
      option("--against", metavar = "COMMIT", help = "For against, weak and weak-large"),
      option("--seeds", type = "integer", help = paste(
        "How many [weak 5; settled 10; drawn 20; phases, weak-large and recovery 1; the others",
        "that take it 3]"
      )),
      option("--models", default = "DC", help = paste(
        "For phases and threads: NDC, DC, NDCO, DCO, PP. For growth and stopping also general (NDC",
        "and DC) and default (no option set). For against also select (the paper's four),",
        "default-select, and chains as in mcmc-DC. All but the defaults fit a multigraph [%default]"
      )),
      option("--effort", default = "default", help = "For against and phases [%default]"),
      option("--encoding", default = "exact", help = "For against and phases [%default]"),
      option("--threads", default = 1L, help = paste(
        "For against, defaults, main-cost, phases and growth [%default]"
      )),
      option("--without", default = "", metavar = "METHODS", help = paste(
        "Those that weak, weak-large, recovery, values, value-cost and correlations leave out,",
        "such as PP,Infomap,graph-tool"
      )),
      option("--figure", metavar = "FILE", help = "Draws the recovery table as a PNG"),
      option("--python", default = "/usr/bin/python3", help = "With graph-tool")
    )
  ))
  settings <- command$options
  if (is.null(settings$tables)) {
    settings$tables <- if (is.null(settings$against)) default_tables else "against"
  }
  settings$tables <- choices(settings$tables, table_names, "--tables")
  check_settings(settings)
  c(settings, folder = command$args[1])
}

# Before anything is built or run, as a table can take many minutes.
check_settings <- function(settings) {
  insist <- function(holds, ...) if (!isTRUE(holds)) stop(..., call. = FALSE)
  runs <- function(...) any(c(...) %in% settings$tables)
  models <- comparable_models
  if (runs("growth", "stopping")) models <- names(model_arguments)
  if (runs("phases", "threads")) models <- single_models
  choices(settings$models, models, "--models")
  choices(settings$without, setdiff(names(finders), "general"), "--without")
  insist(all(c(settings$seeds, settings$threads) >= 1), "--seeds and --threads count from 1.")
  if (!is.null(settings$vertices)) {
    vertices <- suppressWarnings(as.numeric(words(settings$vertices)))
    insist(all(vertices >= 100 & vertices %% 100 == 0), "--vertices takes multiples of 100.")
  }
  if (is.null(settings$against)) {
    insist(!runs("against"), "The table against needs --against COMMIT.")
  } else {
    insist(runs("against", "weak", "weak-large"), "None of these tables uses --against.")
  }
  if (!is.null(settings$figure)) {
    insist(runs("recovery"), "--figure needs --tables recovery.")
    insist(dir.exists(dirname(settings$figure)), "There is no folder for ", settings$figure, ".")
  }
}
