# Makes one call on one graph in a fresh process, so that its peak memory is its own.
files <- commandArgs(trailingOnly = TRUE)
request <- readRDS(files[1])
library(igraphsbm)
options(igraphsbm.progress = FALSE)

memory <- function(field) {
  line <- grep(field, readLines("/proc/self/status"), value = TRUE)
  1024 * as.numeric(gsub("\\D", "", line))
}

run <- function(graph) do.call(request$method, c(list(graph), request$arguments))

# A first call loads the code, which is no part of a fit's cost.
invisible(cluster_sbm(igraph::make_ring(5), threads = 1))
invisible(gc())
writeLines("5", "/proc/self/clear_refs")
resident <- memory("VmRSS")
set.seed(request$seed)
seconds <- system.time(value <- run(request$graph), gcFirst = FALSE)[["elapsed"]]
bytes <- memory("VmHWM") - resident
saveRDS(list(value = value, seconds = seconds, bytes = bytes), files[2], compress = FALSE)
