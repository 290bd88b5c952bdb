# Makes one call on one graph in a fresh process, so that its peak memory is its own.
files <- commandArgs(trailingOnly = TRUE)
request <- readRDS(files[1])
library(igraphsbm, lib.loc = request$library)
options(igraphsbm.progress = FALSE)

memory <- function(field) {
  line <- grep(field, readLines("/proc/self/status"), value = TRUE)
  1024 * as.numeric(gsub("\\D", "", line))
}

# A commit from before edge models takes every graph as a multigraph.
for_this_version <- function(arguments) {
  if (!"edge_model" %in% names(formals(cluster_sbm))) arguments$edge_model <- NULL
  arguments
}

measure_request <- function() {
  arguments <- c(list(request$prepare(request$graph)), for_this_version(request$arguments))
  # A first call loads the code, which is no part of a fit's cost.
  cluster_sbm(igraph::make_ring(5), threads = 1)
  gc()
  writeLines("5", "/proc/self/clear_refs")
  resident <- memory("VmRSS")
  set.seed(request$seed)
  start <- Sys.time()
  value <- do.call(request$method, arguments)
  seconds <- as.double(Sys.time() - start, units = "secs")
  bytes <- memory("VmHWM") - resident
  list(value = request$describe(value), seconds = seconds, bytes = bytes)
}

# Chains that run only to be timed are too short to agree.
run <- tryCatch(
  suppressMessages(suppressWarnings(measure_request(), "igraphsbm_disagreement")),
  error = function(error) list(error = conditionMessage(error))
)
saveRDS(run, files[2], compress = FALSE)
