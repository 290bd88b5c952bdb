# One measured run each: a list of its value, its seconds and its bytes at the peak above the graph.

# `library` holds the igraphsbm to use. `prepare` turns the graph into the method's first argument,
# and `describe` its result into the value: both run in the worker, and neither is measured.
measure <- function(graph, method, ..., seed = 1, library = NULL, prepare = identity,
                    describe = identity) {
  files <- c(tempfile(), tempfile())
  on.exit(unlink(files))
  request <- list(
    graph = graph, method = method, arguments = list(...), seed = seed, library = library,
    prepare = prepare, describe = describe
  )
  saveRDS(request, files[1], compress = FALSE)
  status <- system2(file.path(R.home("bin"), "Rscript"), shQuote(c(here("worker.R"), files)))
  if (status != 0) stop("A measured run failed.", call. = FALSE)
  run <- readRDS(files[2])
  if (!is.null(run$error)) stop(errorCondition(run$error, class = "refused"))
  run
}

measure_fit <- function(graph, model = "DC", threads = 1, ...) {
  do.call(measure, c(list(graph, "cluster_sbm", threads = threads, ...), model_arguments[[model]]))
}

# Louvain takes no directed graph.
measure_louvain <- function(graph, seed = 1) {
  ends <- t(igraph::as_edgelist(graph, names = FALSE))
  undirected <- igraph::make_graph(ends, n = igraph::vcount(graph), directed = FALSE)
  measure(undirected, igraph::cluster_louvain, seed = seed)
}

call_peer <- function(...) {
  status <- system2(settings$python, shQuote(c("-W", "ignore", here("peer.py"), ...)))
  if (status != 0) stop("graph-tool did not run. Is python3-graph-tool installed?", call. = FALSE)
}

# A new folder with the networks that graph-tool ships.
shipped_networks <- function() {
  folder <- tempfile()
  dir.create(folder)
  call_peer("export", folder)
  folder
}

# Its value is graph-tool's state, as arguments of as_sbm(). peer.py lists the kinds of `values`.
run_peer <- function(graph, model, kind = NULL, values = NULL) {
  results <- tempfile()
  dir.create(results)
  on.exit(unlink(results, recursive = TRUE))
  write_edge_file(graph, file.path(results, "edges"))
  writeLines(sprintf("%.17g", values), file.path(results, "values"))
  call_peer("fit", file.path(results, "edges"), model, results, kind)
  labels <- scan(file.path(results, "labels"), integer(), quiet = TRUE)
  parents <- lapply(strsplit(readLines(file.path(results, "parents")), " "), as.integer)
  state <- if (endsWith(model, "O")) {
    overlapping_state(graph, labels, parents)
  } else {
    list(membership = labels, parents = parents)
  }
  cost <- scan(file.path(results, "cost"), quiet = TRUE)
  list(value = state, seconds = cost[1], bytes = cost[2])
}

# Its value is graph-tool's partition under our description length.
measure_peer <- function(graph, model) {
  run <- run_peer(graph, model)
  scoring <- list(graph, degree_corrected = startsWith(model, "DC"), edge_model = "multigraph")
  run$value <- suppressMessages(do.call(as_sbm, c(scoring, run$value)))
  run
}

# graph-tool's overlapping states leave out the isolated vertices. They get a group of their own.
overlapping_state <- function(graph, labels, parents) {
  if (any(igraph::degree(graph) == 0)) parents[[1]] <- c(parents[[1]], 1L)
  list(
    membership = rep(length(parents[[1]]), igraph::vcount(graph)),
    edge_labels = matrix(labels, ncol = 2, byrow = TRUE), parents = parents
  )
}
