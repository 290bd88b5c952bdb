# A graph with planted groups, whose edges carry a `count`, a `score`, a `sign` and a `year`. Base R
# draws it, so that it does not depend on the version of igraph.
planted_graph <- function(groups, size, edges, directed = FALSE) {
  withr::local_seed(1)
  from <- sample.int(groups, edges, replace = TRUE)
  to <- ifelse(runif(edges) < 0.7, from, sample.int(groups, edges, replace = TRUE))
  # The first members of a group have most of its edges, and the next group shares its last tenth.
  member <- function(group) {
    ((group - 1) * size + floor(runif(edges)^1.5 * 1.1 * size)) %% (groups * size) + 1
  }
  graph <- igraph::make_graph(rbind(member(from), member(to)), n = groups * size, directed)
  igraph::edge_attr(graph) <- list(
    count = 1 + rpois(edges, 0.1),
    score = rnorm(edges, mean = from == to),
    sign = as.double(runif(edges) < ifelse(from %% 2 == to %% 2, 0.8, 0.2)),
    year = (from + rbinom(edges, 1, 0.5)) %% 3
  )
  graph
}
