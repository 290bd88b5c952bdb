# The ways to find groups that the tables compare.

# What cluster_sbm() takes for each model. "general" is the shorter of NDC and DC. All but "default"
# take edges as the paper and graph-tool do, so that their lengths compare.
model_arguments <- list(
  NDC = list(degree_corrected = FALSE),
  DC = list(degree_corrected = TRUE),
  NDCO = list(degree_corrected = FALSE, overlap = TRUE),
  DCO = list(degree_corrected = TRUE, overlap = TRUE),
  PP = list(assortative = TRUE),
  general = list()
)
model_arguments <- c(lapply(model_arguments, c, edge_model = "multigraph"), default = list(list()))

single_models <- setdiff(names(model_arguments), c("general", "default"))

fit_model <- function(graph, model, threads = 1, ...) {
  do.call(cluster_sbm, c(list(graph, threads = threads, ...), model_arguments[[model]]))
}

finders <- list(
  general = function(graph) fit_model(graph, "general"),
  PP = function(graph) fit_model(graph, "PP"),
  Infomap = function(graph) igraph::cluster_infomap(graph, nb.trials = 1),
  Louvain = function(graph) igraph::cluster_louvain(graph),
  Leiden = function(graph) igraph::cluster_leiden(graph, objective_function = "modularity"),
  `graph-tool` = function(graph) measure_peer(graph, "DC")$value
)

# A `communities` object, found in this process.
find_groups <- function(graph, method, seed) {
  set.seed(seed)
  finders[[method]](graph)
}
