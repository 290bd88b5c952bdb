network_of <- function(...) suppressMessages(as_network(...))
data_of <- function(...) network_of(...)[c("directed", "edges", "weights", "unobserved")]

survey <- matrix(
  c(0, 2, NA, 1, 0, 2, 0, 3, 0, 0, NA, 3, 0, 5, 0, 1, 0, 5, 0, NA, 0, 0, 0, NA, 0), 5,
  dimnames = list(letters[1:5], letters[1:5])
)
expected <- list(
  directed = FALSE, edges = rbind(1:2, c(1L, 4L), 2:3, 3:4), weights = c(2, 1, 3, 5),
  unobserved = rbind(c(1L, 3L), 4:5)
)

test_that("NA is an unobserved pair, whatever holds the matrix", {
  for (holder in holders_of(survey)) expect_identical(data_of(holder), expected)
  expect_identical(data_of(survey > 0)$unobserved, expected$unobserved)
  expect_identical(data_of(survey, weights = NA)$unobserved, expected$unobserved)
  expect_false("unobserved" %in% names(network_of(replace(survey, is.na(survey), 0))))
})

test_that("one triangle keeps its own unobserved pairs, and the diagonal has none", {
  for (half in list(upper.tri(survey), lower.tri(survey, TRUE))) {
    for (holder in c(holders_of(replace(survey, half, NA)), holders_of(replace(survey, half, 0)))) {
      found <- data_of(holder)
      expect_identical(found[c("directed", "unobserved")], expected[c("directed", "unobserved")])
      expect_setequal(found$weights, expected$weights)
    }
  }
  expect_identical(data_of(`diag<-`(survey, NA)), expected)
})

test_that("one of two mirror cells is enough, unless the matrix is directed", {
  survey[cbind(c("a", "c", "e"), c("b", "b", "a"))] <- NA
  for (holder in holders_of(survey)) expect_identical(data_of(holder), expected)
  survey["d", "a"] <- 7
  for (holder in holders_of(survey)) {
    network <- network_of(holder)
    expect_true(network$directed)
    expect_equal(network$unobserved, unname(which(t(is.na(survey)), arr.ind = TRUE)[, 2:1]))
  }
  expect_identical(data_of(read_quietly(survey, directed = FALSE))$unobserved, expected$unobserved)
})

test_that("a two-mode matrix numbers its columns after its rows", {
  counts <- rbind(ann = c(w = 2, x = NA, y = 0, z = 0), bob = c(0, 1, 1, NA))
  for (holder in holders_of(counts, format = "incidence")) {
    network <- network_of(holder)
    expect_equal(network$edges, rbind(c(1, 3), c(2, 4), c(2, 5)))
    expect_identical(network$unobserved, rbind(c(1L, 4L), c(2L, 6L)))
  }
})

test_that("a data frame with no 0 has no edge at NA only if it is binary or mostly empty", {
  full <- replace(survey, survey %in% 0, 4)
  expect_identical(data_of(as.data.frame(full))$unobserved, expected$unobserved)
  empty <- as.data.frame(replace(survey, survey %in% 0, NA))
  expect_message(network <- as_network(empty), "read as no edge")
  expect_null(network$unobserved)
})

test_that("the pairs follow named vertices, and a graph that has lost track is refused", {
  graph <- read_network(survey)
  expect_identical(data_of(igraph::delete_vertices(graph, "a"))$unobserved, rbind(3:4))
  expect_null(network_of(igraph::delete_vertices(graph, c("a", "e")))$unobserved)
  expect_identical(data_of(igraph::permute(graph, 5:1))$unobserved, rbind(1:2, c(3L, 5L)))
  changed <- list(
    igraph::set_vertex_attr(graph, "name", value = LETTERS[1:5]), igraph::as.directed(graph),
    igraph::add_edges(graph, c("c", "a"), weight = 1),
    igraph::delete_vertices(read_network(unname(survey)), 2)
  )
  for (other in changed) expect_sbm_error(as_network(other), "has changed since it was read")
  expect_null(network_of(igraph::delete_graph_attr(changed[[1]], "unobserved"))$unobserved)
})

test_that("the multigraph models and sets of layers refuse unobserved pairs", {
  for (holder in holders_of(survey)) {
    expect_sbm_error(network_of(holder, as_paper = TRUE), "\\(NA\\), the first for a and c")
  }
  expect_sbm_error(cluster_sbm(survey, edge_model = "multigraph"), "missing entries")
  expect_sbm_error(cluster_sbm(survey, encoding = "peixoto2015"), "missing entries")
  expect_refused(list(survey > 0 & FALSE, survey), "layer 2 has missing entries")
})

test_that("a search from a fit keeps its unobserved pairs, unless a matrix gives others", {
  fit <- as_sbm(survey, rep(1, 5))
  for (graph in list(survey, read_network(survey), network_graph(fit$network))) {
    expect_identical(data_of(graph, start = fit), expected)
  }
  expect_null(network_of(replace(survey, is.na(survey), 0), start = fit)$unobserved)
})
