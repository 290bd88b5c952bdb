# Ordinary kinds of data whose groups are known. A case has the `arguments` that a user would pass
# to cluster_sbm(), and the right `groups`.

data_case <- function(data, groups = NULL, ...) {
  vertices <- if (igraph::is_igraph(data)) igraph::vcount(data) else nrow(data)
  list(arguments = list(data, ...), groups = groups %||% rep(1, vertices))
}

# Seeded, fun(data, <the case's arguments>, ...).
on_case <- function(case, fun = cluster_sbm, ...) {
  given <- list(...)
  seeded(1, do.call(fun, replace(case$arguments, names(given), given)))
}

ari <- function(a, b) igraph::compare(as.vector(a), as.vector(b), "adjusted.rand")

blocks_of <- function(count, size) rep(seq_len(count), each = size)

are_together <- function(groups) outer(groups, groups, "==")

symmetrised <- function(x) {
  x[lower.tri(x, diag = TRUE)] <- 0
  x + t(x)
}

# Base R draws all of these, so that they do not depend on the version of igraph.
coin_matrix <- function(groups, inside, between = inside) {
  chances <- ifelse(are_together(groups), inside, between)
  symmetrised(1 * (runif(length(chances)) < chances))
}

coin_graph <- function(groups, inside, between = inside) {
  ties <- coin_matrix(groups, inside, between)
  graph_of(t(which(ties * upper.tri(ties) > 0, arr.ind = TRUE)), length(groups))
}

with_ends <- function(graph, ends, directed = igraph::is_directed(graph)) {
  graph_of(t(ends), igraph::vcount(graph), directed)
}

repeated_edges <- function(graph, copies) {
  with_ends(graph, edge_matrix(graph)[rep(seq_len(igraph::ecount(graph)), copies), ])
}

# Both directions of every edge, less a share of the arcs.
returned_ties <- function(graph, lost) {
  arcs <- rbind(edge_matrix(graph), edge_matrix(graph)[, 2:1])
  with_ends(graph, arcs[runif(nrow(arcs)) >= lost, ], directed = TRUE)
}

with_loops <- function(graph) igraph::add_edges(graph, rep(igraph::V(graph), each = 2))

# Each layer keeps a share of the graph's edges.
lasting_case <- function(graph, layers, groups = NULL, kept = 0.8) {
  is_kept <- matrix(runif(igraph::ecount(graph) * layers) < kept, ncol = layers)
  rows <- which(is_kept, arr.ind = TRUE)
  data_case(with_ends(graph, edge_matrix(graph)[rows[, 1], ]), groups, layers = rows[, 2])
}

# Overdispersed counts between vertices of unequal size.
flow_matrix <- function(groups, boost) {
  size <- rlnorm(length(groups), 0, 0.7)
  means <- 20 * outer(size, size) * ifelse(are_together(groups), boost, 1)
  symmetrised(matrix(rnbinom(length(means), size = 2, mu = means), length(groups)))
}

poisson_matrix <- function(groups, inside, between) {
  means <- ifelse(are_together(groups), inside, between)
  symmetrised(matrix(rpois(length(means), means), length(groups)))
}

# Each series follows its group's factor, with a loading of its own.
factor_series <- function(groups, samples, least = 0.4, most = 0.9) {
  loading <- rep(runif(length(groups), least, most), each = samples)
  factors <- matrix(rnorm(samples * max(groups)), samples)
  factors[, groups] * loading + rnorm(length(loading)) * sqrt(1 - loading^2)
}

two_mode_case <- function(is_tied, groups) {
  ends <- which(is_tied, arr.ind = TRUE)
  graph <- graph_of(rbind(ends[, 1], nrow(is_tied) + ends[, 2]), sum(dim(is_tied)))
  data_case(graph, groups, types = rep(1:2, dim(is_tied)))
}

nearly_symmetric <- function(x) replace(x, runif(length(x)) < 0.05, 0)

with_gaps <- function(x, share = 0.2) {
  replace(x, symmetrised(1 * matrix(runif(length(x)) < share, nrow(x))) > 0, NA)
}

# Three groups of 20, under each step alone and under some mixtures. The names are those of the edge
# models, and then of what else sets a case apart.
edge_model_cases <- function() {
  withr::local_seed(1)
  groups <- blocks_of(3, 20)
  graph <- coin_graph(groups, 0.4, 0.02)
  edges <- igraph::ecount(graph)
  arcs <- returned_ties(graph, 0.15)
  size <- rlnorm(60)
  sizes <- size[edge_matrix(graph)[, 1]] * size[edge_matrix(graph)[, 2]]
  sides <- c(blocks_of(2, 15), 2 + blocks_of(2, 12))
  chances <- ifelse(outer(blocks_of(2, 15), blocks_of(2, 12), "=="), 0.9, 0.3)
  apart <- c(groups, 4, 4, 4)
  tangle <- lasting_case(igraph::add_vertices(with_loops(arcs), 3), 4, apart)
  tangle$arguments$weights <- rlnorm(length(tangle$arguments$layers))
  list(
    ties = data_case(graph, groups),
    `ties, weights` = data_case(graph, groups, weights = sample(10, edges, TRUE)),
    `ties, zeros` = data_case(graph, groups, weights = sample(0:19, edges, TRUE)),
    `ties, repeats` = data_case(repeated_edges(graph, 1 + rgeom(edges, 0.3)), groups),
    counts = data_case(poisson_matrix(groups, 1.5, 0.2), groups),
    `ties+lasting` = lasting_case(graph, 5, groups),
    `ties+mutual` = data_case(arcs, groups),
    `ties+mutual, weights` = data_case(arcs, groups, weights = runif(igraph::ecount(arcs))),
    `ties+strengths` = data_case(graph, groups, weights = sizes * rlnorm(edges, 0, 0.2)),
    `ties+labels` = data_case(graph, groups, values = factor(sample(100, edges, TRUE))),
    `ties+loops` = data_case(with_loops(graph), groups),
    `ties+isolated` = data_case(igraph::add_vertices(graph, 3), apart),
    `ties+dense` = data_case(coin_graph(groups, 0.9, 0.4), groups),
    `ties+mutual+dense` = data_case(returned_ties(coin_graph(groups, 0.9, 0.4), 0.05), groups),
    `ties+dense+strengths` = data_case(flow_matrix(groups, 4), groups),
    `ties+dense, unobserved` = data_case(with_gaps(coin_matrix(groups, 0.8, 0.1)), groups),
    `ties+dense, correlations` = data_case(cor(factor_series(groups, 100, 0.6)), groups),
    `ties+dense, two modes` = two_mode_case(runif(length(chances)) < chances, sides),
    `ties+lasting+mutual+loops+isolated` = tangle,
    `ties+mutual+dense, weights` = data_case(
      nearly_symmetric(coin_matrix(groups, 0.9, 0.4) * symmetrised(matrix(runif(3600), 60))), groups
    ),
    `ties+mutual+dense, unobserved` = data_case(
      with_gaps(nearly_symmetric(coin_matrix(groups, 0.8, 0.1))), groups
    )
  )
}
