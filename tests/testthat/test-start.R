# What a search takes from the fit that it starts from.
quick <- function(graph, ...) seeded(1, cluster_sbm(graph, ..., effort = "fast"))
counts <- rep(1:2, 150)

test_that("a search from a fit keeps its model, data and settings", {
  calls <- list(
    list(weights = counts, values = signs), list(weights = score), list(layers = signs),
    list(values = list(score = score), family = "normal", nested = FALSE),
    list(encoding = "peixoto2015", degree_corrected = TRUE), list(assortative = TRUE),
    list(overlap = TRUE, types = camps)
  )
  for (call in calls) {
    first <- suppressWarnings(suppressMessages(do.call(quick, c(list(signed), call))))
    later <- suppressWarnings(expect_no_message(quick(signed, start = first)))
    kept <- c("model", "encoding", "nested", "network")
    expect_identical(unclass(later)[kept], unclass(first)[kept])
    expect_lte(description_length(later), description_length(first) + 1e-9)
  }
})

test_that("what the call names wins, and the rest gives way to it", {
  first <- quick(signed, weights = counts, values = list(sign = signs), layers = score > 0)
  from <- function(start, ...) suppressWarnings(suppressMessages(quick(signed, start = start, ...)))
  carried <- function(...) {
    network <- from(first, ...)$network
    c(if (!is.null(network$weights)) "counts", names(network$columns))
  }
  expect_equal(carried(weights = NA), c("sign", "layer"))
  expect_equal(carried(values = NA, layers = NA), "weight")
  expect_equal(carried(values = NA, layers = NA, edge_model = "counts"), "counts")
  expect_equal(carried(values = score), c("value", "layer"))
  expect_equal(carried(weights = score), c("sign", "weight", "layer"))

  paper <- quick(signed, encoding = "peixoto2015", nested = FALSE)
  expect_equal(from(paper, values = score)$encoding, "exact")
  expect_true(from(paper, nested = TRUE)$nested)
  communities <- from(paper, assortative = TRUE)
  expect_equal(communities$model, "PP")
  general <- from(communities, degree_corrected = TRUE)
  expect_equal(unclass(general)[c("model", "nested")], list(model = "DC", nested = TRUE))
  expect_equal(from(general, overlap = TRUE)$model, "DCO")
  expect_sbm_error(from(first, encoding = "peixoto2015"), "no code under the peixoto2015")
})

test_that("a column that is given again counts once, and keeps its family", {
  first <- quick(signed, values = score, family = "normal")
  families <- function(...) {
    unname(column_families(suppressMessages(quick(signed, start = first, ...))$network$columns))
  }
  expect_equal(families(values = score), "normal")
  expect_equal(families(weights = score), "normal")
  expect_equal(families(values = -score), "rank")
  expect_equal(families(family = "rank"), "rank")
})

test_that("columns come from the fit, whether or not the graph still has them", {
  first <- quick(lesmis, values = "coappearances")
  bare <- igraph::delete_edge_attr(lesmis, "coappearances")
  expect_identical(expect_silent(quick(bare, start = first))$network, first$network)
  expect_identical(expect_silent(quick(lesmis, start = first))$network, first$network)
  changed <- igraph::set_edge_attr(lesmis, "coappearances", value = 254:1)
  expect_message(later <- quick(changed, start = first), "comes from `start`")
  expect_identical(later$network, first$network)
  selection <- sbm_select(bare, start = first, effort = "fast")
  expect_identical(sbm_best(selection)$network, first$network)
})

test_that("a matrix brings its own entries, which are read as the fit read them", {
  early <- cor(mtcars[1:20, 1:7])
  first <- suppressMessages(quick(early, family = "normal"))
  later <- suppressMessages(quick(cor(mtcars[1:7]), start = first))
  expected <- suppressMessages(quick(cor(mtcars[1:7]), family = "normal"))
  expect_identical(later$network, expected$network)

  two_mode <- seeded(1, matrix(stats::rpois(200, 1), 10))
  free <- suppressMessages(quick(two_mode, types = NA))
  expect_identical(suppressMessages(quick(two_mode, start = free))$network, free$network)

  meetings <- igraph::set_edge_attr(lesmis, "weight", value = igraph::E(lesmis)$coappearances)[]
  for (first in list(quick(meetings, weights = NA), quick(meetings, values = "weight"))) {
    expect_identical(quick(meetings, start = first)$network, first$network)
  }
})
