football <- sbm_example("football")
communities <- seeded(1, cluster_sbm(football, assortative = TRUE))
run <- seeded(1, short_mcmc(communities, sweeps = 60, beta = 0.5, chains = 2, samples = 10))

test_that("chains of PP trace its length, and keep within its limit", {
  for (state in sbm_samples(run)) {
    expect_identical(state$model, "PP")
    expect_lt(min(abs(as.data.frame(run)$description_length - description_length(state))), 1e-6)
    blocks <- sbm_block_matrix(state)
    expect_true(all(diag(blocks) >= (rowSums(blocks) + diag(blocks))^2 / (4 * 613)))
  }
  expect_gt(stats::sd(as.data.frame(run)$description_length), 0)
  expect_lte(description_length(sbm_best(run)), description_length(communities) + 1e-6)
})

test_that("every reader of chains takes PP", {
  expect_output(print(run), "Posterior of block model PP")
  expect_identical(sbm_consensus(run)$model, "PP")
  expect_equal(unname(Matrix::rowSums(sbm_probabilities(run))), rep(1, 115))
  expect_equal(sum(sbm_group_count(run)$probability), 1)
  expect_equal(sum(sbm_overlap_probability(run)), 0)
  expect_equal(sbm_comembership(run, cbind(3, 3)), 1)
  expect_identical(coef(run), coef(sbm_consensus(run)))
  expect_equal(igraph::degree(simulate(run)[[1]]), igraph::degree(football))
})

test_that("chains of PP refuse what it cannot have", {
  expect_sbm_error(sbm_mcmc(communities, overlap = TRUE), "one group.*`overlap = TRUE`")
  expect_sbm_error(sbm_mcmc(communities, levels = 1), "PP is flat")
  expect_sbm_error(sbm_mcmc(list(communities, as_sbm(football, communities))), "must share")
})

test_that("PP's rates are the product of its coefficients, and add up to the edges", {
  arcs <- seeded(1, igraph::sample_gnm(12, 40, directed = TRUE, loops = TRUE))
  fit <- as_sbm(arcs, rep(1:4, 3), assortative = TRUE, edge_model = "counts")
  rates <- with(coef(fit), theta_out %*% lambda %*% Matrix::t(theta_in))
  expect_equal(predict(fit, expand.grid(1:12, 1:12)), as.vector(rates))
  expect_equal(sum(rates), 40)

  expect_equal(dim(coef(communities)$lambda), rep(length(communities) + 1, 2))
  rates <- as.matrix(with(coef(communities), theta %*% lambda %*% Matrix::t(theta)))
  expect_equal(predict(communities), rates[igraph::as_edgelist(football)])
  expect_equal(sum(rates) / 2, 613)
})

test_that("PP's missing edges are the top of all pairs", {
  absent <- igraph::as_edgelist(igraph::complementer(football))
  for (object in list(communities, run)) {
    top <- sbm_missing_edges(object, top = 500)
    expect_equal(top$rate, sort(predict(object, absent), decreasing = TRUE)[1:500])
  }
})

test_that("a draw from PP keeps the degrees and the inner edges, and not the other counts", {
  drawn <- simulate(communities, seed = 1)[[1]]
  expect_equal(igraph::degree(drawn), igraph::degree(football))
  expect_equal(igraph::V(drawn)$group, unname(sbm_membership(communities)))
  before <- sbm_block_matrix(communities)
  after <- sbm_block_matrix(as_sbm(drawn, communities))
  expect_equal(diag(after), diag(before))
  expect_true(any(after != before))
})
