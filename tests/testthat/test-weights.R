quick_fit <- function(...) seeded(1, cluster_sbm(..., effort = "fast", restarts = 1))

test_that("counts that suit values give one warning, and are still counted", {
  for (weights in list(rep(3, 300), seeded(1, sample(10, 300, TRUE)))) {
    warnings <- capture_warnings(ranked <- sbm_select(signed, weights = weights, effort = "fast"))
    expect_length(warnings, 1)
    expect_match(warnings, "`values =`")
    expect_equal(glance(sbm_best(ranked))$edges, sum(weights))
    expect_length(expect_silent(quick_fit(signed, values = weights)), 1)
  }
  threes <- 3 * igraph::as_adjacency_matrix(karate)
  expect_warning(quick_fit(threes, encoding = "peixoto2015"), class = "igraphsbm_weights")
  expect_match(capture_warnings(quick_fit(karate, weights = rep(2, 78))), "doubled.*`values =`")
})

test_that("a multigraph that the model drew gives none", {
  fit <- as_sbm(lesmis, quick_fit(lesmis), weights = igraph::E(lesmis)$coappearances)
  for (drawn in simulate(fit, 3, seed = 1)) {
    ends <- igraph::as_data_frame(drawn)[c("from", "to")]
    counted <- stats::aggregate(list(count = rep(1, nrow(ends))), ends, sum)
    expect_silent(quick_fit(counted[1:2], weights = counted$count))
  }
})

test_that("weights that are not counts are values, with a message", {
  for (weights in list(score, round(score), abs(round(score)))) {
    expect_message(fit <- as_sbm(signed, camps, weights = weights), "^The `weights` .* \"rank\"")
    valued <- as_sbm(signed, camps, values = list(weight = weights))
    expect_identical(fit$network$columns, valued$network$columns)
    expect_identical(as.data.frame(sbm_compare(fit, valued))$log10_odds, c(0, 0))
    strengths <- if (all(weights >= 0)) weights
    expect_equal(igraph::modularity(fit), igraph::modularity(signed, camps, weights = strengths))
  }
  expect_message(as_sbm(signed, camps, weights = score, family = "normal"), "\"normal\"")
  both <- suppressMessages(as_sbm(signed, camps, weights = score, values = signs))
  expect_equal(sbm_relatedness(both)$column, c("value", "weight"))
  expect_sbm_error(as_sbm(signed, camps, weights = 1:300, family = "normal"), "there are none")
})

test_that("a `weight` attribute is offered as values", {
  graph <- igraph::set_edge_attr(signed, "weight", value = score)
  expect_message(as_sbm(graph, camps), "`values = \"weight\"`")
  expect_silent(as_sbm(graph, camps, values = "weight"))
})

test_that("the entries of a matrix are values if they are not counts, or if that is asked", {
  graph <- igraph::set_edge_attr(signed, "weight", value = round(exp(score)) + 1)
  counts <- igraph::as_adjacency_matrix(graph, attr = "weight")
  length_of <- function(...) description_length(as_sbm(..., membership = camps))
  expected <- length_of(graph, values = "weight")
  expect_message(expect_equal(length_of(counts / 7), expected), "entries of `graph` are not counts")
  expect_equal(expect_silent(length_of(counts, values = "weight")), expected)
  expect_equal(expect_silent(length_of(as.matrix(counts), family = "rank")), expected)
  expect_equal(length_of(counts > 0, values = as.matrix(counts)), expected)
  expect_sbm_error(length_of(counts > 0, values = matrix(1:1600, 40)), "but `values` is not")
  two_mode <- suppressMessages(as_sbm(matrix(1:20 / 8, 4), 1:9 > 4))
  expect_equal(sbm_block_values(two_mode)$mean, mean(1:20 / 8))
})

test_that("a long list of parallel edges has the length of their counts", {
  # So many edges take another way into the core than few do.
  times <- 1300
  ends <- t(igraph::as_edgelist(karate, names = FALSE))
  repeated <- igraph::make_graph(rep(ends, times), directed = FALSE)
  groups <- rep(1:2, 17)
  counted <- as_sbm(karate, groups, weights = rep(times, 78))
  expect_equal(as_sbm(repeated, groups)$terms, counted$terms)
})
