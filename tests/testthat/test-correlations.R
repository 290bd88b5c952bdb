series <- seeded(1, matrix(stats::rnorm(1200), 100) + matrix(stats::rnorm(200), 100)[, rep(1:2, 6)])
correlations <- stats::cor(`colnames<-`(series, month.abb))
network_of <- function(...) suppressMessages(as_network(...))
numbers_of <- function(...) column_numbers(network_of(...)$columns$weight)

test_that("a correlation matrix is a complete graph without its diagonal, under fisher", {
  fit <- expect_silent(seeded(1, cluster_sbm(correlations)))
  expect_true(fit$network$correlations)
  expect_equal(fit$network$columns$weight$family, "fisher")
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
  expect_identical(network_of(read_network(path)), expected)
  expect_identical(network_of(read_network(path), values = "weight"), expected)
  expect_identical(network_of(read_network(path), weights = "weight"), expected)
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

test_that("perfect correlations take ranks", {
  perfect <- stats::cor(cbind(a = series[, 1], b = series[, 2], c = -3 * series[, 1]))
  expect_equal(network_of(perfect)$columns$weight$family, "rank")
  expect_sbm_error(cluster_sbm(perfect, family = "fisher"), "has -1 for edge 2 \\(a -- c\\)")
})

test_that("the multigraph models are told of the values, and take no correlations as such", {
  expect_message(
    network <- as_network(correlations, as_paper = TRUE), "correlation matrix.*\"fisher\".\n$"
  )
  expect_null(network$correlations)
  expect_identical(network$columns, network_of(correlations)$columns)
})

test_that("a triangle, a blank diagonal and the long form are the same data, with NA or without", {
  rounded <- round(correlations, 1)
  for (matrix in list(rounded, replace(rounded, cbind(c(2, 5), c(5, 2)), NA))) {
    expected <- network_of(matrix)
    expect_equal(nrow(expected$edges) + NROW(expected$unobserved), 66)
    forms <- list(matrix, `diag<-`(matrix, NA), replace(matrix, 3, NA))
    for (half in list(upper.tri(matrix), lower.tri(matrix))) {
      forms <- c(forms, list(replace(matrix, half, NA), replace(matrix, half, 0)))
      path <- withr::local_tempfile()
      utils::write.csv(replace(matrix, half, NA), path, na = "")
      expect_identical(network_of(read_quietly(path)), expected)
    }
    for (holder in do.call(c, lapply(forms, holders_of))) {
      expect_identical(network_of(holder), expected)
    }
  }
  long <- as.data.frame(as.table(rounded), responseName = "weight")
  expect_identical(network_of(long), network_of(rounded))
})

test_that("a variable with no correlations has only unobserved pairs", {
  path <- sample_file("correlation-na.csv")
  expected <- network_of(as.matrix(utils::read.csv(path, row.names = 1)))
  expect_identical(expected$unobserved, rbind(c(1L, 4L), c(2L, 4L), 3:4, 4:5))
  expect_equal(column_numbers(expected$columns$weight), c(0.52, 0.11, -0.23, 0.34, 0.08, 0.47))
  for (file in c(path, file_with(gsub("NA", "", readLines(path))))) {
    expect_identical(network_of(read_network(file)), expected)
    expect_identical(network_of(utils::read.csv(file)), expected)
  }
})

test_that("a search from a fit of correlations has them too", {
  correlations <- round(correlations, 3)
  fit <- as_sbm(correlations, rep(1:2, 6))
  expected <- network_of(correlations)
  for (graph in c(holders_of(correlations), list(network_graph(expected)))) {
    expect_identical(network_of(graph, start = fit), expected)
  }
  expect_equal(network_of(correlations, values = "weight", start = fit), expected)
})

test_that("ties with loops, and strengths with a blank diagonal, are no correlations", {
  ties <- 1 * (correlations > 0.3)
  for (holder in c(holders_of(ties), holders_of(`diag<-`(ties * correlations, NA)))) {
    expect_null(network_of(holder)$correlations)
  }
})

test_that("other matrices with a unit diagonal keep it", {
  others <- list(sign(correlations), replace(correlations, 2, 0.9), 3 * correlations - 2 * diag(12))
  for (other in others) expect_equal(network_of(other)$columns$weight$family, "rank")
  for (other in others) expect_equal(network_of(other)$edges[1, ], c(1, 1))
})

test_that("correlations with no diagonal, and covariances, are fitted as correlations", {
  noise <- seeded(1, matrix(stats::rnorm(1200), 20))
  whole <- seeded(1, cluster_sbm(stats::cor(noise)))
  graph <- igraph::graph_from_adjacency_matrix(
    stats::cor(noise), "upper",
    weighted = TRUE, diag = FALSE
  )
  for (holder in list(graph, `diag<-`(stats::cor(noise), 0), stats::cov(noise))) {
    fit <- seeded(1, cluster_sbm(holder))
    expect_true(fit$network$correlations)
    expect_length(fit, 1)
    expect_equal(description_length(fit), description_length(whole), tolerance = 1e-3)
    expect_true(seeded(1, cluster_sbm(holder, start = fit))$network$correlations)
    of_paper <- suppressMessages(as_sbm(holder, rep(1, 60), edge_model = "multigraph"))
    expect_null(of_paper$network$correlations)
  }
})

test_that("signed weights that could not be correlations are ranked", {
  weights <- seeded(1, stats::runif(435, -1, 1))
  fit <- seeded(1, cluster_sbm(igraph::make_full_graph(30), weights = weights))
  expect_null(fit$network$correlations)
  expect_equal(fit$network$columns$weight$family, "rank")
})
