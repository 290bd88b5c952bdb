# One measured run each: a list of its value, its seconds and its bytes at the peak above the graph.

measure <- function(graph, method, ..., seed = 1) {
  files <- c(tempfile(), tempfile())
  on.exit(unlink(files))
  request <- list(graph = graph, method = method, arguments = list(...), seed = seed)
  saveRDS(request, files[1], compress = FALSE)
  status <- system2(file.path(R.home("bin"), "Rscript"), shQuote(c(here("worker.R"), files)))
  if (status != 0) stop("A measured run failed.", call. = FALSE)
  readRDS(files[2])
}

measure_fit <- function(graph, model = "DC", threads = 1, ...) {
  measure(
    graph, "cluster_sbm",
    degree_corrected = startsWith(model, "DC"), overlap = endsWith(model, "O"),
    threads = threads, ...
  )
}

# Louvain takes no directed graph.
measure_louvain <- function(graph) {
  ends <- t(igraph::as_edgelist(graph, names = FALSE))
  undirected <- igraph::make_graph(ends, n = igraph::vcount(graph), directed = FALSE)
  measure(undirected, igraph::cluster_louvain)
}

call_peer <- function(...) {
  status <- system2(settings$python, shQuote(c("-W", "ignore", here("peer.py"), ...)))
  if (status != 0) stop("graph-tool did not run. Is python3-graph-tool installed?", call. = FALSE)
}

# Its value is graph-tool's partition under our description length.
measure_peer <- function(name, graph, model) {
  results <- tempfile()
  dir.create(results)
  on.exit(unlink(results, recursive = TRUE))
  call_peer("fit", network_file(folder, name), model, results)
  labels <- scan(file.path(results, "labels"), integer(), quiet = TRUE)
  parents <- lapply(strsplit(readLines(file.path(results, "parents")), " "), as.integer)
  state <- if (endsWith(model, "O")) {
    overlapping_state(graph, labels, parents)
  } else {
    list(membership = labels, parents = parents)
  }
  fit <- suppressMessages(
    do.call(as_sbm, c(list(graph, degree_corrected = startsWith(model, "DC")), state))
  )
  cost <- scan(file.path(results, "cost"), quiet = TRUE)
  list(value = fit, seconds = cost[1], bytes = cost[2])
}

# graph-tool's overlapping states leave out the isolated vertices. They get a group of their own.
overlapping_state <- function(graph, labels, parents) {
  if (any(igraph::degree(graph) == 0)) parents[[1]] <- c(parents[[1]], 1L)
  list(
    membership = rep(length(parents[[1]]), igraph::vcount(graph)),
    edge_labels = matrix(labels, ncol = 2, byrow = TRUE), parents = parents
  )
}
