weighted_with <- function(weight) igraph::set_edge_attr(signed, "weight", value = weight)
meetings <- rep(1:3, 100)

test_that("a `weight` attribute or column is the weights, unless they are NA", {
  for (weight in list(meetings, meetings - 1, score)) {
    expected <- as_network(signed, weights = weight)
    graph <- weighted_with(weight)
    expect_identical(expect_silent(as_network(graph)), expected)
    expect_identical(expect_silent(as_network(graph, weights = NA)), as_network(signed))
    rows <- stats::setNames(igraph::as_data_frame(graph), c("from", "to", "Weight"))
    fields <- c("edges", "weights", "columns")
    expect_identical(expect_silent(as_network(rows))[fields], expected[fields])
    expect_equal(nrow(expected$edges), 300)
    expect_identical(is.null(expected$weights), isTRUE(expected$weight_column))
  }
})

test_that("a `weight` attribute is taken beside other values, but not twice", {
  graph <- weighted_with(meetings)
  for (values in list("weight", "Weight", as.double(meetings))) {
    network <- as_network(graph, values = values)
    expect_null(network$weights)
    expect_length(network$columns, 1)
  }
  network <- as_network(graph, values = score)
  expect_equal(network$weights, meetings)
  expect_named(network$columns, "value")
  expect_named(as_sbm(graph, camps, values = score)$network$columns, c("value", "weight"))
  expect_equal(as_network(graph, family = "poisson")$columns$weight$family, "poisson")
})

test_that("a search from a fit takes the fit's weights, and not the attribute", {
  expect_null(as_network(weighted_with(meetings), start = as_sbm(signed, camps))$weights)
  counted <- as_sbm(signed, camps, weights = meetings)
  expect_equal(as_network(weighted_with(score), start = counted)$weights, meetings)
})

test_that("weights that are missing, infinite or text are refused", {
  expect_sbm_error(as_network(weighted_with(replace(meetings, 2, NA))), "\\(NA\\) for edge 2")
  expect_sbm_error(as_network(weighted_with(replace(score, 3, Inf))), "infinite value for edge 3")
  expect_sbm_error(as_network(weighted_with(signs)), "not hold numbers.*`weights = NA`")
})

test_that("the multigraph models take weights only if they are named", {
  of_paper <- function(...) as_network(..., as_paper = TRUE)
  expect_message(network <- of_paper(weighted_with(meetings)), "`weight` attribute is not used")
  expect_identical(network, as_network(signed))
  expect_silent(of_paper(weighted_with(meetings), weights = NA))
  expect_equal(of_paper(weighted_with(meetings), weights = "weight")$weights, meetings)
  expect_message(of_paper(signed, weights = score), "^The `weights` are not counts.* \"rank\"")
  expect_message(of_paper(weighted_with(score)[]), "entries of `graph` are not counts")
})

test_that("weights that are not counts are a column", {
  for (weights in list(score, round(score), abs(round(score)))) {
    fit <- expect_silent(as_sbm(signed, camps, weights = weights))
    valued <- as_sbm(signed, camps, values = list(weight = weights))
    expect_identical(fit$network$columns, valued$network$columns)
    strengths <- if (all(weights >= 0)) weights
    expect_equal(igraph::modularity(fit), igraph::modularity(signed, camps, weights = strengths))
  }
  expect_equal(as_network(signed, score, family = "normal")$columns$weight$family, "normal")
  both <- as_sbm(signed, camps, weights = score, values = signs)
  expect_equal(sbm_relatedness(both)$column, c("value", "weight"))
  expect_sbm_error(as_sbm(signed, camps, weights = 1:300, family = "normal"), "there are none")
})

test_that("the entries of a matrix are values if they are not counts, or if that is asked", {
  weight <- round(exp(score)) + 1
  graph <- weighted_with(weight)
  counts <- igraph::as_adjacency_matrix(graph, attr = "weight")
  length_of <- function(...) description_length(as_sbm(..., membership = camps))
  expected <- length_of(graph, values = "weight")
  expect_equal(expect_silent(length_of(counts / 7)), length_of(signed, weights = weight / 7))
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
  for (edge_model in c("auto", "multigraph")) {
    counted <- as_sbm(karate, groups, weights = rep(times, 78), edge_model = edge_model)
    listed <- as_sbm(repeated, groups, edge_model = edge_model)
    expect_equal(description_length(listed), description_length(counted))
  }
})
