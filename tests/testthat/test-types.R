# The types cut across the karate club's groups, so a search that forgets them soon mixes them.
types <- rep(c("odd", "even"), 17)
typed <- seeded(1, cluster_sbm(karate, types = types))
mixes_types <- function(groups) any(rowSums(table(groups, types) > 0) > 1)

test_that("a search keeps the types of its start, unless it is given others", {
  refined <- function(...) sbm_membership(seeded(1, cluster_sbm(karate, start = typed, ...)))
  expect_false(mixes_types(refined()))
  expect_true(mixes_types(refined(types = NA)))
  selection <- seeded(1, sbm_select(karate, model_names, start = typed, effort = "fast"))
  for (model in model_names) {
    again <- seeded(1, cluster_sbm(karate, start = sbm_flatten(sbm_best(selection, model))))
    expect_false(mixes_types(sbm_membership(again)))
  }
})

test_that("chains keep the types of their fit, and pass them on", {
  run <- seeded(1, short_mcmc(typed, 30, chains = 2))
  expect_false(any(apply(as.matrix(run), 1, mixes_types)))
  for (fit in list(sbm_best(run), sbm_samples(run)[[1]])) {
    expect_identical(fit$network$types, typed$network$types)
  }
  free <- seeded(1, short_mcmc(typed, 30, chains = 2, types = NA))
  expect_true(any(apply(as.matrix(free), 1, mixes_types)))
  expect_null(sbm_best(free)$network$types)
  expect_message(short_mcmc(list(typed, sbm_best(free)), 2), "different `types`")
})

test_that("a two-mode matrix gives its types to groups that respect them", {
  counts <- rbind(c(1, 1, 0), c(0, 1, 1))
  types_of <- function(labels) suppressMessages(as_sbm(counts, labels))$network$types
  expect_equal(types_of(c(1, 1, 2, 2, 3)), c(1, 1, 2, 2, 2))
  expect_null(types_of(rep(1, 5)))
})

test_that("a chain's columns, and what PP predicts and draws, keep to the sides", {
  sides <- rep(1:2, c(30, 40))
  graph <- graph_of(seeded(1, rbind(sample(30, 300, TRUE), 30 + sample(40, 300, TRUE))), 70)
  fit <- seeded(1, cluster_sbm(graph, types = sides, assortative = TRUE, groups = 4))
  run <- seeded(1, short_mcmc(fit, 200, chains = 3))
  shares <- rowsum(as.matrix(sbm_probabilities(run)), sides)
  expect_true(all(colSums(shares > 0) == 1))
  for (object in list(fit, run)) {
    missing <- sbm_missing_edges(object, 200)
    expect_equal(sides[missing$from] + sides[missing$to], rep(3, 200))
    expect_equal(predict(object, cbind(1, 2)), 0)
    expect_true(all(rowSums(matrix(sides[edge_matrix(simulate(object)[[1]])], ncol = 2)) == 3))
  }
})

test_that("the missing edges of a two-mode graph join its sides, though PP's groups mix them", {
  ends <- seeded(1, rbind(sample(20, 150, TRUE), 40 + sample(20, 150, TRUE)))
  graph <- igraph::simplify(graph_of(c(ends, ends + 20), 80))
  groups <- rep(c(1, 2, 1, 2), each = 20)
  untyped <- sbm_missing_edges(as_sbm(graph, groups, assortative = TRUE), 2000)
  crossing <- untyped[(untyped$from > 40) != (untyped$to > 40), ]
  expect_false(identical(crossing$rate[1:50], untyped$rate[1:50]))
  igraph::V(graph)$type <- 1:80 > 40
  found <- sbm_missing_edges(as_sbm(graph, groups, assortative = TRUE), 50)
  expect_true(all((found$from > 40) != (found$to > 40)))
  expect_equal(found$rate, crossing$rate[1:50])
})
