# The networks, and their fits, which are kept on disk.

encodings <- c("peixoto2015", "exact")
models <- c("NDC", "DC", "NDCO", "DCO")

has_network <- function(names) !is.na(vapply(names, network_file, "", folder = folders$data))
load_network <- function(name) read_edge_file(folders$data, name)

# The part of a network that the paper fitted.
fitted_part <- function(name) {
  graph <- load_network(name)
  if (!any(published$component[published$network == name])) return(graph)
  components <- igraph::components(graph)
  igraph::induced_subgraph(graph, which(components$membership == which.max(components$csize)))
}

search_plan <- function(edges) {
  plans <- data.frame(
    up_to = c(1e3, 2e4, 1e5, Inf),
    effort = c("thorough", "thorough", "default", "fast"),
    restarts = c(2, 1, 1, 1)
  )
  plans[match(TRUE, edges <= plans$up_to), ]
}

cpu_seconds <- new.env()

# The value of `code` under a fixed seed, so that it does not depend on what was already cached.
cached <- function(key, code) {
  key <- paste(key, collapse = "_")
  path <- file.path(folders$cache, paste0(key, ".rds"))
  if (!file.exists(path)) {
    set.seed(1)
    seconds <- sum(system.time(value <- code)[c("user.self", "sys.self")])
    message(sprintf("%s: %.1f s", key, seconds))
    dir.create(folders$cache, recursive = TRUE, showWarnings = FALSE)
    # Renamed once it is whole, so that an interrupt leaves nothing half written.
    saveRDS(list(value = value, seconds = seconds), paste0(path, ".part"), compress = FALSE)
    file.rename(paste0(path, ".part"), path)
  }
  entry <- readRDS(path)
  cpu_seconds[[key]] <- entry$seconds
  entry$value
}

cpu_minutes_used <- function() sum(unlist(as.list(cpu_seconds))) / 60

# A model is fitted together with its overlapping form, which starts from it.
select_models <- function(name, encoding, graph = fitted_part(name)) {
  plan <- search_plan(igraph::ecount(graph))
  sbm_compare(lapply(c("NDC", "DC"), function(plain) {
    cached(c(name, encoding, plain, plan$effort, plan$restarts), sbm_select(
      graph, c(plain, paste0(plain, "O")),
      encoding = encoding, effort = plan$effort, restarts = plan$restarts
    ))
  }))
}

log10_odds <- function(fit, against) {
  (description_length(against) - description_length(fit)) / log(10)
}

shortest <- function(fits) fits[[which.min(vapply(fits, description_length, 0))]]

# Calls `measure` with each row of `cases` as its arguments, and joins the rows that it returns.
measure_each <- function(cases, measure) {
  do.call(rbind, lapply(seq_len(nrow(cases)), function(i) {
    cbind(cases[i, , drop = FALSE], do.call(measure, cases[i, , drop = FALSE]), row.names = NULL)
  }))
}

combinations <- function(...) expand.grid(..., stringsAsFactors = FALSE, KEEP.OUT.ATTRS = FALSE)
