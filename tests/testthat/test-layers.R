models_of <- function(...) as.data.frame(sbm_select(signed, ..., effort = "fast"))$model
layered <- function(...) as_sbm(signed, camps, layers = signs, ...)

test_that("DCL is fitted beside DC, if there are layers and no values", {
  expect_setequal(models_of(layers = signs), c(model_names, "DCL"))
  expect_equal(models_of("DCL", layers = signs), "DCL")
  expect_setequal(models_of(c("DCO", "PP"), layers = signs), c("DCO", "PP"))
  expect_equal(models_of("DC", layers = signs, values = score), "DC")
  expect_sbm_error(models_of("DCL"), "needs `layers`")
  expect_sbm_error(models_of("DCL", layers = signs, values = score), "no code for `values`")
})

test_that("two layers that cancel give their groups, and the odds of a relation", {
  selection <- seeded(1, sbm_select(signed, "DC", layers = signs))
  for (model in c("DC", "DCL")) {
    expect_equal(igraph::compare(sbm_best(selection, model), camps, "nmi"), 1)
  }
  expect_gt(sbm_relatedness(selection)$log10_odds, 20)
  expect_output(print(selection), "Layers \"layer\" \\(2 layers, .*decisive evidence for")
})

test_that("layers that differ in their degrees alone are independent, and one group", {
  halves <- seeded(1, lapply(1:2, function(i) {
    igraph::as_edgelist(igraph::sample_fitness(300, sample((1:60)^2)))
  }))
  graph <- graph_of(t(do.call(rbind, halves)))
  fit <- seeded(1, cluster_sbm(graph, degree_corrected = TRUE, layers = rep(1:2, each = 300)))
  expect_equal(glance(fit)[c("model", "groups")], as_tibble(data.frame(model = "DCL", groups = 1)))
})

test_that("as_sbm() takes the shorter form, unless it is told which", {
  forms <- list(covariate = layered(independent = FALSE), own = layered(independent = TRUE))
  expect_equal(c(forms$covariate$model, forms$own$model), c("DC", "DCL"))
  expect_equal(description_length(layered()), min(vapply(forms, description_length, 0)))
  expect_equal(nrow(as.data.frame(sbm_compare(forms, as_sbm(signed, camps, values = signs)))), 3)
  expect_equal(layered(independent = TRUE, parents = NULL)$model, "DCL")
  expect_equal(chain_fit(layers = 1:15 > 9)$model, "DCO")
  expect_sbm_error(chain_fit(layers = 1:15 > 9, independent = TRUE), "cannot have overlap")
  expect_sbm_error(layered(independent = TRUE, degree_corrected = FALSE), "not of NDC")
  expect_sbm_error(chain_fit(independent = TRUE), "needs `layers`")
})

test_that("each layer has a block matrix, under its own label", {
  days <- as.Date("2020-01-01") + is_inside
  fit <- as_sbm(signed, camps, layers = days, values = score)
  whole <- sbm_block_matrix(fit)
  expect_equal(sbm_block_matrix(fit, layer = "2020-01-02"), diag(diag(whole)))
  expect_equal(sbm_block_matrix(fit, layer = min(days)), whole - diag(diag(whole)))
  expect_s3_class(igraph::edge_attr(simulate(fit)[[1]])$layer, "Date")
  expect_sbm_error(sbm_block_matrix(fit, layer = 1), "one of the fit's \"2020-01-01\"")
  expect_sbm_error(sbm_block_matrix(chain_fit(), layer = 1), "needs a fit with `layers`")
})

test_that("DCL has coefficients, predictions, draws and chains", {
  fit <- layered(independent = TRUE)
  parts <- coef(fit)
  expect_equal(colnames(parts$theta), c("+:1", "+:2", "-:1", "-:2"))
  rates <- as.matrix(parts$theta %*% parts$lambda %*% Matrix::t(parts$theta))
  expect_equal(predict(fit), rates[igraph::as_edgelist(signed)])
  expect_equal(predict(fit, type = "value")[, "+"], +is_inside)
  expect_equal(nrow(sbm_missing_edges(fit, 3)), 3)
  degrees <- function(graph, kept) tabulate(igraph::as_edgelist(graph)[kept, ], 40)
  drawn <- simulate(fit)[[1]]
  expect_equal(degrees(drawn, igraph::E(drawn)$layer == "+"), degrees(signed, is_inside))
  run <- seeded(1, short_mcmc(fit, 10, chains = 1, keep = TRUE))
  expect_equal(vapply(sbm_samples(run), description_length, 0), as.data.frame(run)[[3]])
  expect_equal(sbm_consensus(run)$model, "DCL")
  expect_sbm_error(sbm_mcmc(fit, overlap = TRUE), "cannot have overlap")
})

test_that("an edge in two layers is two ties, and twice in one layer it is one", {
  twice <- graph_of(rep(t(igraph::as_edgelist(signed)), 2))
  ties <- function(layers) {
    fit <- expect_silent(as_sbm(twice, rep(1, 40), layers = layers, edge_model = "ties"))
    sum(coef(fit)$theta) / 2
  }
  expect_equal(ties(rep(1:2, each = 300)), 600)
  expect_equal(ties(rep(signs, 2)), 300)
})
