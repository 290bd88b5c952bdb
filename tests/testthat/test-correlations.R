series <- seeded(1, matrix(stats::rnorm(1200), 100) + matrix(stats::rnorm(200), 100)[, rep(1:2, 6)])
correlations <- stats::cor(`colnames<-`(series, month.abb))
network_of <- function(...) suppressMessages(as_network(...))
numbers_of <- function(...) column_numbers(network_of(...)$columns$weight)

test_that("a correlation matrix is a complete graph without its diagonal, under fisher", {
  expect_message(fit <- seeded(1, cluster_sbm(correlations)), "correlation matrix.*\"fisher\".\n$")
  expect_equal(sbm_membership(fit), stats::setNames(rep(1:2, 6), month.abb))
  expect_equal(fit$network$edges, t(utils::combn(12, 2)))
  expect_identical(numbers_of(correlations), correlations[fit$network$edges])
  withr::local_pdf(NULL)
  expect_equal(dim(plot(fit, correlations)), c(12, 2))
})

test_that("zeros are edges, whatever holds the matrix", {
  correlations[abs(correlations) < 0.05] <- 0
  expected <- network_of(correlations)
  expect_equal(nrow(expected$edges), 66)
  expect_gt(sum(numbers_of(correlations) == 0), 0)
  holders <- list(
    Matrix::Matrix(correlations, sparse = FALSE), Matrix::Matrix(correlations, sparse = TRUE),
    as.data.frame(correlations), data.frame(month = month.abb, correlations, row.names = NULL)
  )
  for (holder in holders) {
    expect_equal(numbers_of(holder), numbers_of(correlations))
    expect_identical(network_of(holder)[c("edges", "names")], expected[c("edges", "names")])
  }
  expect_identical(network_of(correlations, values = "weight")$columns, expected$columns)
})

test_that("rounding, and a blank diagonal, do not hide a correlation matrix", {
  expected <- numbers_of(correlations)
  expect_equal(numbers_of(correlations + upper.tri(correlations, TRUE) * 1e-10), expected)
  expect_equal(numbers_of(`diag<-`(correlations, NA)), expected)
})

test_that("a file of correlations is fitted as its matrix is", {
  path <- sample_file("noise-correlation.csv")
  expected <- network_of(as.matrix(utils::read.csv(path, row.names = 1)))
  # Only the argument that brought the numbers differs.
  expected$weight_column <- NULL
  expect_identical(network_of(read_network(path), values = "weight"), expected)
  expect_equal(nrow(expected$edges), choose(30, 2))
})

test_that("stored zeros make no difference", {
  sparse <- Matrix::Matrix(correlations, sparse = TRUE)
  sparse@x[abs(sparse@x) < 0.55] <- 0
  expect_identical(network_of(Matrix::drop0(sparse)), network_of(sparse))
  expect_identical(network_of(as.matrix(sparse)), network_of(sparse))
  large <- Matrix::sparseMatrix(
    c(1:6000, 1), c(1:6000, 2), x = c(rep(1, 6000), 0.5), symmetric = TRUE
  )
  expect_sbm_error(as_network(large), "limit of 5,000 variables")
})

test_that("partial correlations are undirected, and have no loops", {
  network <- network_of(-stats::cov2cor(solve(correlations)))
  expect_false(network$directed)
  expect_equal(network$edges, t(utils::combn(12, 2)))
})

test_that("the user's own family and `weights = NA` are kept", {
  expect_equal(network_of(correlations, family = "normal")$columns$weight$family, "normal")
  expect_null(network_of(correlations, weights = NA)$columns)
})

test_that("perfect correlations take ranks, and missing ones are refused", {
  perfect <- stats::cor(cbind(a = series[, 1], b = series[, 2], c = -3 * series[, 1]))
  expect_message(as_network(perfect), "perfect one for edge 2 \\(a -- c\\).*\"rank\"")
  expect_sbm_error(cluster_sbm(perfect, family = "fisher"), "has -1 for edge 2 \\(a -- c\\)")
  constant <- suppressWarnings(stats::cor(cbind(series, 1)))
  expect_sbm_error(cluster_sbm(constant), "no correlation \\(NA\\) for edge 12 \\(1 -- 13\\). Drop")
})

test_that("other matrices with a unit diagonal keep it", {
  others <- list(sign(correlations), replace(correlations, 2, 0.9), 3 * correlations - 2 * diag(12))
  for (other in others) expect_equal(network_of(other)$columns$weight$family, "rank")
  for (other in others) expect_equal(network_of(other)$edges[1, ], c(1, 1))
})
