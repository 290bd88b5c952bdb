# Prints a line for each of many seeded results and errors, by which two builds of the package are
# compared. A result is printed as a hash of all its bits.
library(igraphsbm)
options(igraphsbm.threads = 2, igraphsbm.progress = FALSE)
internal <- asNamespace("igraphsbm")
paper_models <- c("NDC", "DC", "NDCO", "DCO")

hash_of <- function(value) {
  path <- tempfile()
  on.exit(unlink(path))
  writeBin(serialize(value, NULL), path)
  unname(tools::md5sum(path))
}

print_result <- function(value, ...) writeLines(paste(..., hash_of(value)))

print_error <- function(code, name) {
  error <- tryCatch(code, error = identity)
  if (!inherits(error, "igraphsbm_error")) stop(name, " gave no error of this package.")
  writeLines(paste("error", name, conditionMessage(error)))
}

print_selection <- function(name, graph, seed, models = c(paper_models, "PP"), ...) {
  set.seed(seed)
  selection <- sbm_select(graph, models, restarts = 1, ...)
  for (model in models) print_result(sbm_best(selection, model), "fit", name, model, seed)
  best <- sbm_best(selection, "DCO")
  chain <- suppressWarnings(sbm_mcmc(best, sweeps = 20, chains = 2))
  print_result(sbm_probabilities(chain), "chain", name, seed)
  print_result(predict(best), "prediction", name, seed)
  print_result(igraph::as_edgelist(simulate(best)[[1]]), "simulation", name, seed)
}

for (name in eval(formals(sbm_example)$name)) {
  for (seed in 1:3) print_selection(name, sbm_example(name), seed)
}

lesmis <- sbm_example("lesmis")
meetings <- igraph::E(lesmis)$coappearances
print_selection("weighted", lesmis, 1, weights = meetings)
print_selection("multigraph", lesmis, 1, weights = meetings, edge_model = "multigraph")
print_selection("values", lesmis, 1, values = meetings)
print_selection("layers", lesmis, 1, c(paper_models, "PP", "DCL"), layers = meetings > 2)
print_selection("peixoto2015", lesmis, 1, paper_models, encoding = "peixoto2015")
print_selection("thorough", lesmis, 1, effort = "thorough")

# Loops, parallel edges and isolated vertices, in four groups.
set.seed(1)
ends <- rep(sample(0:3, 900, TRUE), each = 2) * 50 + sample(45, 1800, TRUE)
for (directed in c(FALSE, TRUE)) {
  tangle <- igraph::make_graph(ends, n = 200, directed = directed)
  print_selection(paste("tangle", directed), tangle, 1)
}

# Full matrices, of ties with unobserved pairs and of correlations.
set.seed(1)
series <- matrix(rnorm(150), 50)[, rep(1:3, 12)] + rnorm(1800)
ties <- 1 * (cor(series) > 0.3)
ties[1, 2:5] <- ties[2:5, 1] <- NA
for (full in list(ties, cor(series))) {
  fit <- cluster_sbm(full)
  print_result(fit, "fit", sbm_edge_model(fit))
  print_result(predict(fit, cbind(1, 2:5)), "prediction", sbm_edge_model(fit))
}

# R's own checks keep the rest from the core, so it is called directly.
path <- igraph::make_graph(c(1, 2, 2, 3), directed = FALSE)
path_fit <- as_sbm(path, c(1, 2, 2), edge_model = "multigraph")
count_blocks <- function(...) {
  network <- utils::modifyList(path_fit$network, list(...))
  # The two ends of each edge differ in their groups, so their order shows.
  fit <- list(
    network = network, membership = c(1L, 2L, 2L), edge_labels = cbind(1:2, 2:3), parents = list()
  )
  list(internal$call_core(internal$cpp_block_counts(fit, 1)), internal$cpp_mixtures(fit))
}

print_result(count_blocks(edges = cbind(2:3, 1:2)), "higher vertex first")
print_result(count_blocks(weights = 2:3), "integer weights")

damage <- list(
  vertices = list(2L, -1L, NA_integer_, 2e9),
  edges = list(1:3, 0:1, c(1L, NA), c(1L, 4L)),
  weights = list(numeric(), 1, c(1, NA), c(1, Inf), c(1, -1), 0:1, c(1, 1.5), c(1, 1e12))
)
for (field in names(damage)) {
  for (value in damage[[field]]) {
    change <- stats::setNames(list(value), field)
    print_error(do.call(count_blocks, change), paste(field, deparse(value)))
  }
}
