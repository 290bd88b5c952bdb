# Inputs of odd shapes, on which time or memory could outgrow the edges.

# Each makes its input from a scale of 1 or 10, and gives the call to measure.
awkward_cases <- list(
  "DCL, with 10,000 vertices and 365 layers" = list(
    prepare = function(scale) {
      graph <- igraph::sample_gnm(1e4 * scale, 2e4 * scale)
      igraph::set_edge_attr(graph, "day", value = sample(365 * scale, 2e4 * scale, TRUE))
    },
    call = function(graph) sbm_select(graph, "DCL", layers = "day", effort = "fast", threads = 1)
  ),
  "A scan of 2 to 30 groups with a limit of 1 s, on 10,000 edges" = list(
    prepare = function(scale) igraph::sample_gnm(2e3 * scale, 1e4 * scale),
    call = function(graph) sbm_select(graph, groups = 2:30, time_limit = 1, threads = 1)
  ),
  "predict(), with a hub in 300 groups" = list(
    prepare = function(scale) {
      labels <- rep(seq_len(300 * scale), each = 30)
      star <- igraph::make_star(length(labels) + 1, "undirected")
      as_sbm(star, edge_labels = cbind(labels, labels), parents = list())
    },
    call = function(fit) stats::predict(fit)
  ),
  "100 sweeps of a chain, on a star of 20,000" = list(
    prepare = function(scale) {
      as_sbm(igraph::make_star(2e4 * scale, "undirected"), c(1, rep(2, 2e4 * scale - 1)))
    },
    call = function(fit) suppressWarnings(sbm_mcmc(fit, 100, chains = 1, burn_in = 0))
  ),
  "PP, on 20,000 loops" = list(
    prepare = function(scale) {
      igraph::make_graph(rep(seq_len(2e4 * scale), each = 2), directed = FALSE)
    },
    call = function(graph) {
      cluster_sbm(graph, assortative = TRUE, threads = 1, edge_model = "multigraph")
    }
  )
)

awkward_row <- function(name) {
  case <- awkward_cases[[name]]
  runs <- lapply(c(1, 10), measure, method = case$call, prepare = case$prepare)
  row_of(
    case = name, seconds = runs[[1]]$seconds, MB = runs[[1]]$bytes / 1e6,
    `seconds at ten times the size` = runs[[2]]$seconds, `MB there` = runs[[2]]$bytes / 1e6
  )
}
