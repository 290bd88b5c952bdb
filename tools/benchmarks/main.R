# The tables of docs/performance.md. Peak memory is read from /proc, so this needs Linux.
library(igraphsbm)
options(igraphsbm.progress = FALSE)

script <- sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1])
here <- function(...) file.path(dirname(script), ...)
for (part in list.files(here("../common"), "\\.R$", full.names = TRUE)) source(part)
for (part in c(
  "settings.R", "planted.R", "cases.R", "methods.R", "measure.R", "agreement.R", "cells.R",
  "rows.R", "scaling.R", "against.R", "phases.R", "weak.R", "recovery.R", "reading.R",
  "valued-networks.R", "values.R", "value-cost.R", "settled.R", "awkward.R", "everyday-cases.R",
  "defaults.R", "main-groups.R"
)) source(here(part))

small <- c("karate", "dolphins", "lesmis", "polbooks", "football")
compared <- c("power", "polblogs", "facebook", "challenge-5k", "email-Enron", "pgp-strong-2009")
real <- c("power", "polblogs", "facebook", "email-Enron", "pgp-strong-2009", "dblp")
lfr <- c("lfr-small-0.5", "lfr-small-0.7", "lfr-small-0.75", "lfr-big-0.7")

# Each is evaluated only if it is asked for.
tables <- alist(
  defaults = defaults_tables(),
  labels = label_tables(),
  complexes = complex_table(),
  drawn = write_rows(
    sprintf("Checks and main groups of drawn graphs (medians; seeds %d)", length(seeds(20))),
    names(drawn_cases), drawn_rows
  ),
  `main-cost` = write_rows(
    sprintf("The check and the main groups, beside the default fit (threads %d)", settings$threads),
    networks("power", "polblogs", "twitch", "facebook", "email-Enron", "challenge-50k", "dblp"),
    main_cost_rows
  ),
  speed = {
    rows <- write_rows("DC beside graph-tool, on one thread", networks(compared), speed_rows)
    if (!is.null(rows)) {
      cat(sprintf("Geometric mean of the ratios: %.1f\n\n", geometric_mean(rows$ratio)))
    }
  },
  ndc = write_rows("NDC beside graph-tool", networks(compared), ndc_rows),
  large = write_rows(
    "DC beside Louvain, on one thread",
    networks("email-Enron", "pgp-strong-2009", "challenge-50k", "dblp"), large_rows
  ),
  growth = growth_table(sizes(1e4, 1e5, 1e6)),
  threads = write_rows(
    "One fit on two threads", networks("email-Enron", "pgp-strong-2009", "dblp"), thread_rows
  ),
  stopping = write_rows("The wait for a stop, in seconds", sizes(1e6), stopping_rows),
  overlap = write_rows(
    "DCO beside graph-tool, on one thread", networks("netscience", "celegansneural", "polblogs"),
    overlap_rows
  ),
  cost = write_rows(
    "The cost of overlap, on one thread",
    networks("polblogs", "lfr-overlap", setdiff(compared, c("power", "polblogs"))),
    overlap_cost_rows
  ),
  select = write_rows(
    "sbm_select() on two threads", networks(small, "celegansneural", real), select_rows
  ),
  settled = settled_table(),
  thorough = write_rows(
    "Thorough fits", networks(small, "netscience", "celegansneural", "celegans-rewired"),
    thorough_rows
  ),
  pp = write_rows(
    sprintf("PP on one thread (medians; seeds %d)", length(seeds(3))),
    networks(
      "football", "polbooks", "netscience", "power", lfr, "mixed-50", "mixed-50-hubs", "mixed-200",
      "facebook", "email-Enron", "dblp"
    ),
    pp_rows
  ),
  weak = write_rows(
    sprintf("Weak planted groups, on one thread (medians; seeds %d)", length(seeds(5))),
    networks(names(families), plain_lfr_files()), weak_rows
  ),
  `weak-large` = write_rows(
    "Weak groups of 50 vertices, on one thread", sizes(1e5), weak_large_rows
  ),
  recovery = recovery_table(),
  values = values_table(),
  `value-cost` = {
    write_rows(
      "One numeric column, on one thread",
      networks("polblogs", "facebook", "email-Enron", "dblp"), real_value_cost_rows
    )
    write_rows(
      "One numeric column on planted groups of 100 vertices, on one thread", sizes(1e4, 1e5),
      planted_value_cost_rows
    )
  },
  correlations = write_rows("A correlation matrix", sizes(2000), correlation_rows),
  awkward = write_rows("Odd shapes, on one thread", names(awkward_cases), awkward_row),
  reading = write_rows("Reading an edge list", sizes(1e6), reading_rows),
  phases = phase_tables(networks(real)),
  against = against_table(networks(real))
)

default_tables <- "speed,ndc,large,growth,threads,overlap,cost,select,thorough"
settings <- read_command(names(tables), default_tables)

# Only if a table reads a file, since those of planted graphs need no graph-tool.
delayedAssign("folder", if (is.na(settings$folder)) shipped_networks() else settings$folder)
if (!is.na(settings$folder) && !dir.exists(folder)) {
  stop("There is no folder ", folder, ".", call. = FALSE)
}
for (name in networks()) {
  if ("values" %in% settings$tables && name %in% names(valued_networks)) next
  if (!is_available(name)) stop("There is no network or family ", name, ".", call. = FALSE)
}

libraries <- if (!is.null(settings$against)) {
  list(theirs = build_library(settings$against), ours = build_library())
}
for (table in tables[settings$tables]) eval(table)
