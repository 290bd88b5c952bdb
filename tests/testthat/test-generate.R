# The generator draws the paper's multigraphs.
planted_fit <- function(graph, ...) {
  labels <- cbind(igraph::E(graph)$from_group, igraph::E(graph)$to_group)
  as_sbm(graph, igraph::V(graph)$group, labels, ..., edge_model = "multigraph")
}

test_that("a graph has the given counts, and its labels lie within the mixtures", {
  mixtures <- c(rep(list(1), 10), rep(list(2), 10), list(c(2, 1)))
  for (directed in c(FALSE, TRUE)) {
    counts <- rbind(c(60, 7), c(if (directed) 0 else 7, 50))
    graph <- seeded(1, sample_overlapping_sbm(mixtures, counts, directed = directed))
    expect_equal(sbm_block_matrix(planted_fit(graph)), counts)
    expect_identical(igraph::V(graph)$mixture[[21]], 1:2)
    held <- rbind(diag(2)[rep(1:2, each = 10), ], 1)
    expect_equal(as.matrix(sbm_mixtures(planted_fit(graph)) > 0), held > 0, ignore_attr = TRUE)
    same <- seeded(1, sample_overlapping_sbm(held, counts, directed = directed))
    expect_identical(igraph::as_edgelist(same), igraph::as_edgelist(graph))
  }
})

test_that("given degrees are met exactly", {
  degrees <- rbind(c(3, 0), c(2, 1), c(0, 4), c(0, 0))
  graph <- sample_overlapping_sbm(list(1, 1:2, 2, 2), rbind(c(2, 1), c(1, 2)), degrees)
  expect_equal(as.matrix(coef(planted_fit(graph))$theta), degrees, ignore_attr = TRUE)
  sides <- list(`in` = c(0, 1, 5), out = c(4, 2, 0))
  graph <- sample_overlapping_sbm(c(1, 1, 1), 6, sides, directed = TRUE)
  expect_equal(igraph::degree(graph, mode = "out"), sides$out)
  expect_equal(igraph::degree(graph, mode = "in"), sides$`in`)
})

test_that("the short form has its sizes, assortativity and overlap", {
  graph <- sample_overlapping_sbm(
    n = 500, groups = 2, assortativity = 0.9, overlap = 0.5, mean_degree = 20
  )
  expect_equal(tabulate(lengths(igraph::V(graph)$mixture)), c(400, 100))
  expect_equal(sbm_block_matrix(planted_fit(graph)), rbind(c(2250, 500), c(500, 2250)))
  empty <- sample_overlapping_sbm(n = 4, groups = 2, assortativity = 1, mean_degree = 0)
  expect_equal(igraph::V(empty)$group, c(1, 1, 2, 2))
})

test_that("simulate() keeps what the model keeps, and its seed leaves R's alone", {
  fit <- chain_fit(edge_model = "counts")
  withr::local_seed(1)
  before <- .Random.seed
  draws <- simulate(fit, nsim = 2, seed = 5)
  expect_identical(.Random.seed, before)
  edges <- lapply(draws, igraph::as_edgelist)
  expect_identical(lapply(simulate(fit, 2, seed = 5), igraph::as_edgelist), edges)
  expect_false(identical(edges[[1]], edges[[2]]))
  expect_equal(igraph::degree(draws[[1]]), igraph::degree(chain))
  expect_equal(sbm_block_matrix(planted_fit(draws[[1]])), sbm_block_matrix(fit))
  loose <- simulate(as_sbm(karate, rep(1, 34), degree_corrected = FALSE))[[1]]
  expect_equal(igraph::ecount(loose), 78)
  expect_lt(max(igraph::degree(loose)), max(igraph::degree(karate)))
})

test_that("simulate() refuses weights that would become too many edges", {
  weighted <- function(unit) {
    counts <- unit * igraph::E(lesmis)$coappearances
    as_sbm(lesmis, rep_len(1:3, 77), weights = counts, edge_model = "counts")
  }
  expect_sbm_error(simulate(weighted(1e5)), "82,000,000 edges; the limit is 20,000,000.*max_edges")
  expect_sbm_error(simulate(weighted(1e7), max_edges = Inf), "limit is 1,000,000,000")
  expect_sbm_error(simulate(weighted(1), max_edges = 819), "820 edges")
  expect_equal(igraph::ecount(simulate(weighted(1), max_edges = 820)[[1]]), 820)
  expect_equal(igraph::ecount(simulate(chain_fit(edge_model = "counts"), max_edges = 1)[[1]]), 15)
})

test_that("impossible parameters are named", {
  draw <- sample_overlapping_sbm
  expect_sbm_error(draw(), "Give either")
  expect_sbm_error(draw(1:2, diag(2), n = 2), "Give either")
  expect_sbm_error(draw(c(1, NA), diag(2)), "`mixtures`")
  expect_sbm_error(draw(c(1, 3), diag(3)), "`mixtures` leaves a group empty")
  expect_sbm_error(draw(list(1, NULL), 1), "`mixtures` must give every vertex")
  expect_sbm_error(draw(1:2, diag(3)), "`edge_counts` must be a 2 by 2")
  expect_sbm_error(draw(1:2, diag(2) / 2), "`edge_counts` must hold whole")
  expect_sbm_error(draw(1:2, rbind(1:2, 3:4)), "`edge_counts` is not symmetric")
  expect_sbm_error(draw(1, 1e300), "`edge_counts` add up to more than the limit")
  expect_sbm_error(draw(1:2, diag(2), c(2, 3)), "`degrees` give a group 3 edge ends")
  expect_sbm_error(draw(1:2, diag(2), matrix(2, 2, 2)), "`degrees` gives a vertex edge ends")
  expect_sbm_error(draw(1:2, diag(2), c(1, 1), directed = TRUE), "`degrees` must be a list")
  expect_sbm_error(draw(n = 5, groups = 6, assortativity = 1, mean_degree = 1), "`groups`")
  expect_sbm_error(draw(n = 5, groups = 2, mean_degree = 1), "`assortativity`")
  expect_sbm_error(draw(n = 5, groups = 2, assortativity = 1), "`mean_degree`")
})
