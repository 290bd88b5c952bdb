lesmis <- sbm_example("lesmis")
karate <- sbm_example("karate")

# Those that any network has.
model_names <- c("NDC", "DC", "NDCO", "DCO", "PP")

seeded <- function(seed, code) withr::with_seed(seed, code)

expect_sbm_error <- function(code, pattern) {
  testthat::expect_error({{ code }}, pattern, class = "igraphsbm_error")
}

expect_same_partition <- function(a, b) {
  testthat::expect_equal(match(a, unique(a)), match(b, unique(b)))
}

graph_of <- function(ends, vertices = max(ends), directed = FALSE) {
  igraph::add_edges(igraph::make_empty_graph(vertices, directed), ends)
}

# Four triangles in a chain, and an isolated vertex. Groups 1 to 4 are the triangles, of which
# group 1 shares vertex c with group 2, and group 5 holds one edge end and is dominant nowhere.
chain <- igraph::set_vertex_attr(
  graph_of(c(1, 2, 1, 3, 2, 3, 3, 4, 3, 5, 4, 5, 3, 1, 6, 7, 6, 8, 7, 8, 9, 10, 9, 11, 10, 11,
             5, 6, 8, 9), 12),
  "name", value = letters[1:12]
)
chain_labels <- cbind(
  c(1, 1, 1, 2, 2, 2, 1, 3, 3, 3, 4, 4, 4, 2, 3),
  c(1, 1, 1, 2, 2, 2, 1, 3, 3, 3, 4, 4, 4, 5, 4)
)
chain_parents <- list(c(1, 1, 2, 3, 2), c(1, 1, 2))

chain_fit <- function(...) {
  as_sbm(chain, rep(4, 12), chain_labels, chain_parents, ...)
}

# A random graph whose two camps show only in what its edges carry.
signed <- seeded(1, igraph::sample_gnm(40, 300))
camps <- rep(1:2, each = 20)
is_inside <- with(igraph::as_data_frame(signed), camps[from] == camps[to])
signs <- ifelse(is_inside, "+", "-")
score <- seeded(1, stats::rnorm(300, ifelse(is_inside, 2, -2)))
