test_that("rates are the product of the coefficients", {
  directed <- graph_of(c(1, 2, 2, 3, 3, 1, 3, 4, 4, 4, 1, 2), 5, directed = TRUE)
  for (corrected in c(FALSE, TRUE)) {
    fit <- as_sbm(directed, c(1, 1, 2, 2, 2), degree_corrected = corrected, edge_model = "counts")
    rates <- with(coef(fit), theta_out %*% lambda %*% Matrix::t(theta_in))
    expect_equal(predict(fit, expand.grid(1:5, 1:5)), as.vector(rates))
    expect_equal(sum(rates), 6)

    fit <- chain_fit(degree_corrected = corrected)
    rates <- as.matrix(with(coef(fit), theta %*% lambda %*% Matrix::t(theta)))
    expect_equal(predict(fit), rates[igraph::as_edgelist(chain)])
    expect_equal(predict(fit, c("c", "c")), rates["c", "c"] / 2)
    expect_equal(predict(fit, type = "surprise"), -log(1 - exp(-predict(fit))))
  }
})

test_that("an edge that was taken from a clique is the likeliest missing one", {
  graph <- igraph::delete_edges(torn, "5|6")
  top <- function(...) {
    sbm_missing_edges(as_sbm(graph, rep(1:3, c(8, 8, 1)), degree_corrected = FALSE, ...), top = 1)
  }
  expect_equal(
    top(edge_model = "ties"),
    data.frame(from = 5L, to = 6L, rate = 54 / 64, probability = 1 - exp(-54 / 64))
  )
  dense <- top(edge_model = "ties+dense")
  expect_equal(c(dense$from, dense$to), 5:6)
  expect_equal(dense$probability, 27 / 28, tolerance = 0.03)
})

test_that("the top of chains is that of all pairs", {
  run <- seeded(1, short_mcmc(cluster_sbm(lesmis), sweeps = 20, chains = 2))
  absent <- igraph::as_edgelist(igraph::complementer(lesmis))
  top <- sbm_missing_edges(run, top = 30)
  expect_equal(top$rate, sort(predict(run, absent), decreasing = TRUE)[1:30])
  expect_equal(predict(run, top[1:2], "probability"), top$probability)
})

test_that("bad pairs are named", {
  fit <- chain_fit()
  expect_sbm_error(predict(fit, 1:3), "`pairs` must be a matrix")
  expect_sbm_error(predict(fit, cbind("a", "z")), "`pairs` has \"z\"")
  expect_sbm_error(predict(fit, cbind(1, NA)), "`pairs` has NA")
  expect_sbm_error(predict(fit, newdata = cbind(1, 2)), "There is no argument `newdata`")
  expect_sbm_error(sbm_missing_edges(fit, 0), "`top`")
})
