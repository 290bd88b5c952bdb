# The karate club with ids from 2 to 35, so that most ids are also positions.
ends <- igraph::as_edgelist(karate, names = FALSE)
shifted <- data.frame(from = ends[, 1] + 1, to = ends[, 2] + 1)
halves <- stats::setNames(rep(1:2, each = 17), 2:35)
as_text <- function(table) data.frame(lapply(table, as.character))

test_that("the ids of a data frame stay names, as numbers of any kind", {
  fit <- as_sbm(shifted, halves)
  expect_equal(expect_silent(predict(fit, shifted)), predict(fit))
  few <- shifted[1:5, ]
  for (pairs in list(few, as.matrix(few), as_text(few), data.frame(lapply(few, factor)))) {
    expect_equal(expect_silent(predict(fit, pairs)), predict(fit)[1:5])
  }
  expect_equal(predict(fit, c(2L, 3L)), predict(fit)[1])
  expect_sbm_error(predict(fit, cbind(1, 2)), "`pairs` has \"1\", which is not a vertex")
  run <- seeded(1, short_mcmc(fit, 20, chains = 1))
  expect_equal(sbm_comembership(run, few), sbm_comembership(run, as_text(few)))
  expect_equal(predict(sbm_best(run), few), predict(sbm_best(run), as_text(few)))
  covered <- seeded(1, as_sbm(shifted, cover = list(2:18, 19:35)))
  expect_equal(igraph::compare(covered, halves), 0)
})

test_that("large ids match however R prints them", {
  edges <- data.frame(from = c(1e5, 2e5, 3), to = c(2e5, 3, 4))
  fit <- as_sbm(edges, stats::setNames(c(2, 2, 1, 1), c(1e5, 2e5, 3, 4)))
  expect_equal(sbm_membership(fit), c(`3` = 1, `4` = 1, `100000` = 2, `200000` = 2))
  expect_equal(predict(fit, edges), predict(fit))
  expect_equal(predict(fit, as_text(edges)), predict(fit))
})

test_that("the ids of a file stay names", {
  graph <- read_lines_as_network(paste(shifted$from, shifted$to))
  fit <- as_sbm(graph, halves)
  expect_equal(expect_silent(predict(fit, shifted)), predict(fit))
  expect_message(rates <- predict(fit, shifted[1:5, ]), "read as names")
  expect_equal(rates, predict(fit)[1:5])
  expect_sbm_error(predict(fit, igraph::as_edgelist(graph, FALSE)), "names or positions")
})

test_that("in other graphs numbers are positions, unless they could be names", {
  graph <- igraph::set_vertex_attr(karate, "name", value = as.character(34:1))
  fit <- as_sbm(graph, unname(halves))
  expect_sbm_error(predict(fit, ends), "`pairs` could be names or positions")
  expect_equal(predict(fit, igraph::as_edgelist(graph)), predict(fit))
  expect_equal(expect_silent(predict(chain_fit(), cbind(1, 2))), predict(chain_fit())[1])
  fit <- as_sbm(igraph::graph_from_data_frame(shifted, directed = FALSE), halves)
  expect_equal(expect_silent(predict(fit, shifted)), predict(fit))
})

test_that("what a fit gives out names the same vertices when it is passed back", {
  graph <- igraph::set_vertex_attr(karate, "name", value = 34:1)
  fit <- as_sbm(graph, unname(halves))
  top <- sbm_missing_edges(fit)
  expect_equal(suppressMessages(predict(fit, top[1:2])), top$rate)
})

test_that("a vertex sequence is its vertices, even from a subgraph", {
  part <- igraph::induced_subgraph(chain, 6:12)
  fit <- seeded(1, as_sbm(chain, cover = list(igraph::V(part))))
  expect_equal(igraph::compare(fit, 1:12 > 5), 0)
})

test_that("a name that several vertices have is refused", {
  fit <- as_sbm(igraph::set_vertex_attr(graph_of(1:4), "name", value = c("a", "a", "b", "c")), 1:4)
  expect_sbm_error(predict(fit, c("a", "b")), "names several vertices")
  expect_equal(predict(fit, c("b", "c")), predict(fit)[2])
})

test_that("labels go by their names, or say which vertex they lack", {
  groups <- function(labels) sbm_membership(as_sbm(shifted, labels))
  expect_equal(groups(rev(halves)), halves)
  expect_equal(groups(c(`99` = 1L, halves)), halves)
  expect_equal(groups(data.frame(id = 35:2, group = rev(halves))), halves)
  expect_equal(groups(stats::setNames(halves, rep(c("2", "x"), 17))), halves)
  misspelt <- stats::setNames(halves, c("two", 3:35))
  expect_sbm_error(cluster_sbm(shifted, types = misspelt), "`types` .* lacks \"2\"")
  expect_sbm_error(cluster_sbm(shifted, start = halves[-34]), "`start` .* lacks \"35\"")
  expect_sbm_error(groups(data.frame(c(2, 2:35), 1)), "vertex \"2\" twice")
})
