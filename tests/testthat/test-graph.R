network_of <- function(graph, ...) cluster_sbm(graph, ..., groups = 1, effort = "fast")$network

test_that("a tbl_graph is a graph", {
  skip_if_not_installed("tidygraph")
  expect_identical(network_of(tidygraph::as_tbl_graph(lesmis)), network_of(lesmis))
})

test_that("names that are held in a list carry through", {
  graph <- igraph::set_vertex_attr(graph_of(1:2), "name", value = list("a", 2))
  expect_named(sbm_membership(cluster_sbm(graph)), c("a", "2"))
})

test_that("a data frame is a list of edges", {
  network <- network_of(data.frame(a = factor(c("x", "z")), b = c("z", "007")))
  expect_equal(network$names, c("x", "z", "007"))
  expect_equal(network$edges, rbind(1:2, 2:3))
  expect_false(network$directed)
  expect_equal(network_of(data.frame(c(1e5, 7), c(7, 2)))$names, c("2", "7", "100000"))
  expect_equal(length(cluster_sbm(data.frame(from = character(), to = character()))), 0)
  expect_sbm_error(cluster_sbm(data.frame(1:3, c(2, NA, 1))), "row 2 has a missing vertex")
  expect_sbm_error(cluster_sbm(data.frame(1:3)), "first two columns")
})

test_that("a matrix counts edges, dense or sparse, and is directed unless symmetric", {
  counts <- rbind(a = c(2, 1, 0), b = c(1, 0, 3), c = c(0, 3, 0))
  network <- as_network(counts)
  expect_equal(network, list(
    vertices = 3, directed = FALSE, edges = rbind(c(1, 1), 1:2, 2:3), weights = c(2, 1, 3),
    names = c("a", "b", "c")
  ))
  expect_identical(as_network(Matrix::Matrix(counts, sparse = TRUE)), network)
  expect_identical(as_network(Matrix::Matrix(counts, sparse = FALSE)), network)
  expect_identical(as_network(counts > 0), as_network(counts / 7, weights = NA))
  expect_identical(as_network(Matrix::Matrix(counts > 0)), as_network(counts > 0))
  expect_equal(as_network(Matrix::Diagonal(2))$edges, rbind(c(1, 1), c(2, 2)))
  counts[3, 2] <- 1
  expect_true(as_network(counts)$directed)

  labels <- rep(1:2, 17)
  expect_equal(
    description_length(as_sbm(igraph::as_adjacency_matrix(karate), labels)),
    description_length(as_sbm(karate, labels))
  )
})

test_that("a matrix that does not hold numbers is refused", {
  expect_sbm_error(cluster_sbm(matrix("a", 2, 2)), "of numbers")
  expect_sbm_error(cluster_sbm(matrix(Inf, 2, 2)), "`graph` has an infinite value for edge 1")
  expect_sbm_error(cluster_sbm(matrix(1, 2, 2), weights = 1:3), "`weights` must be NULL or NA")
})

test_that("the input graph is not changed", {
  before <- serialize(igraph::as_data_frame(lesmis, "both"), NULL)
  cluster_sbm(lesmis, weights = igraph::E(lesmis)$coappearances, effort = "fast")
  expect_identical(serialize(igraph::as_data_frame(lesmis, "both"), NULL), before)
})
