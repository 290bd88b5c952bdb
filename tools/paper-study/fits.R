# The networks, and their fits, which are kept on disk.

encodings <- c("peixoto2015", "exact")
models <- c("NDC", "DC", "NDCO", "DCO")

# Under either encoding, edges are taken as the paper takes them, and its four models are fitted.
paper_select <- function(...) sbm_select(..., edge_model = "multigraph")
paper_score <- function(...) as_sbm(..., edge_model = "multigraph")

has_network <- function(names) !is.na(vapply(names, network_file, "", folder = folders$data))
load_network <- function(name) read_edge_file(folders$data, name)

# The part of a network that the paper fitted.
fitted_part <- function(name) {
  graph <- load_network(name)
  if (!any(published$component[published$network == name])) return(graph)
  components <- igraph::components(graph)
  igraph::induced_subgraph(graph, which(components$membership == which.max(components$csize)))
}

effort_for <- function(edges) if (edges <= 20000) "thorough" else "default"

# The package's version, with a digest of the sources that could change a result.
code_version <- function(root) {
  sources <- list.files(
    file.path(root, c("R", "src")), "\\.(R|cpp|h)$",
    recursive = TRUE, full.names = TRUE
  )
  digests <- tempfile()
  on.exit(unlink(digests))
  writeLines(sort(tools::md5sum(sources)), digests)
  paste0(utils::packageVersion("igraphsbm"), "-", substr(tools::md5sum(digests), 1, 10))
}

# The value of `code` under a fixed seed, so that it does not depend on what was already cached.
cached <- function(key, code) {
  key <- paste(key, collapse = "_")
  path <- file.path(folders$cache, paste0(key, ".rds"))
  if (!file.exists(path)) {
    set.seed(1)
    seconds <- system.time(value <- code)[["elapsed"]]
    message(sprintf("%s: %.1f s", key, seconds))
    dir.create(folders$cache, recursive = TRUE, showWarnings = FALSE)
    # Renamed once it is whole, so that an interrupt leaves nothing half written.
    saveRDS(value, paste0(path, ".part"), compress = FALSE)
    file.rename(paste0(path, ".part"), path)
  }
  readRDS(path)
}

select_models <- function(name, encoding, graph = fitted_part(name)) {
  effort <- effort_for(igraph::ecount(graph))
  cached(c(name, encoding, effort), paper_select(graph, encoding = encoding, effort = effort))
}

log10_odds <- function(fit, against) {
  (description_length(against) - description_length(fit)) / log(10)
}

shortest <- function(fits) fits[[which.min(vapply(fits, description_length, 0))]]

# Calls `measure` with each row of `cases` as its arguments, and joins the rows that it returns.
measure_each <- function(cases, measure, map = lapply) {
  do.call(rbind, map(seq_len(nrow(cases)), function(i) {
    cbind(cases[i, , drop = FALSE], do.call(measure, cases[i, , drop = FALSE]), row.names = NULL)
  }))
}

combinations <- function(...) expand.grid(..., stringsAsFactors = FALSE, KEEP.OUT.ATTRS = FALSE)
