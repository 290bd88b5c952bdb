noise <- seeded(3, stats::runif(300))
columns <- data.frame(score, noise, sign = factor(signs, c("-", "+")))
valued <- as_sbm(signed, camps, values = columns)
block <- with(igraph::as_data_frame(signed), paste(camps[from], camps[to]))

test_that("sbm_block_values() gives each block pair's moments and counts", {
  table <- sbm_block_values(valued)
  expect_named(table, c("from", "to", "column", "edges", "mean", "spread", "category", "count"))
  numbers <- table[table$column == "score", ]
  expect_equal(paste(numbers$from, numbers$to), c("1 1", "1 2", "2 2"))
  expect_equal(numbers$mean, as.vector(tapply(score, block, mean)))
  expect_equal(numbers$spread, as.vector(tapply(score, block, stats::sd)))
  expect_equal(table$category[table$column == "sign"], c("+", "-", "+"))
  expect_sbm_error(sbm_block_values(chain_fit()), "no values")
  expect_sbm_error(sbm_block_values(valued, 2), "`level`")
})

test_that("categories count their weights, at any level and with overlap", {
  fit <- chain_fit(weights = 1:15, values = 1:15 > 9, edge_model = "counts")
  top <- sbm_block_values(fit, 3)
  expect_equal(as.vector(tapply(top$count, top$category, sum)), c(sum(1:9), sum(10:15)))
  expect_equal(top$edges, sbm_block_matrix(fit, 3)[cbind(top$from, top$to)])
})

test_that("the odds of a relation, and the pooled columns, are told", {
  table <- sbm_relatedness(valued)
  expect_equal(table$pooled, c(FALSE, TRUE, FALSE))
  expect_equal(table$log10_odds > 0, !table$pooled)
  # With the groups given, pooled is what the column would cost with one group.
  cost <- function(groups) description_length(as_sbm(signed, groups, values = score), TRUE)
  expect_equal(table$log10_odds[1], (cost(rep(1, 40)) - cost(camps))[["values"]] / log(10))
  withr::local_options(width = 200)
  expect_output(print(valued), "\"score\" \\(rank, by block pair\\): decisive evidence for")
  expect_output(print(sbm_compare(valued)), "\"noise\" \\(rank, pooled\\): .* evidence against")
  expect_output(print(summary(valued)), "1, 2: \\d+ edges, mean -.*1, 2: \\d+ edges, - 100%")
  expect_equal(glance(valued)$family, "rank, rank, categorical")
  expect_false("values" %in% names(description_length(as_sbm(karate, 1:34), TRUE)))
})

test_that("predict() gives a pair's expected value, or its categories' probabilities", {
  pairs <- rbind(c(1, 2), c(1, 40))
  shrunk <- function(x, pair) mean(c(x[block == pair], mean(x)))
  expect_equal(predict(valued, pairs, "value"), c(shrunk(score, "1 1"), shrunk(score, "1 2")))
  expect_equal(predict(valued, pairs, "value", column = "noise"), rep(mean(noise), 2))
  chances <- predict(valued, pairs, "value", column = 3)
  expect_equal(chances[, "+"], c(shrunk(is_inside, "1 1"), shrunk(is_inside, "1 2")))
  expect_equal(rowSums(chances), c(1, 1))
  expect_equal(predict(valued, pairs), predict(as_sbm(signed, camps, degree_corrected = TRUE), pairs))
  expect_sbm_error(predict(valued, column = 1), "goes with `type = \"value\"`")
  expect_sbm_error(predict(valued, type = "value", column = 4), "`column` must be")
  expect_sbm_error(predict(chain_fit(), type = "value"), "no values")
})

test_that("simulate() gives the values back as attributes, in their own types", {
  drawn <- simulate(valued, seed = 1)[[1]]
  edges <- igraph::edge_attr(drawn)
  is_within <- edges$from_group == edges$to_group
  expect_identical(edges$sign, factor(is_within, labels = c("-", "+")))
  expect_true(all(edges$score %in% score))
  expect_gt(mean(edges$score[is_within]) - mean(edges$score[!is_within]), 3)
  refit <- as_sbm(drawn, camps, values = c("score", "noise", "sign"))
  expect_equal(sbm_relatedness(refit)$pooled, c(FALSE, TRUE, FALSE))
})

test_that("chains sample with the values, and pass them on", {
  run <- seeded(1, short_mcmc(short_mcmc(valued, 10, chains = 2, keep = TRUE), 5))
  expect_output(print(run), "With the values \"score\" \\(rank\\)")
  lengths <- vapply(sbm_samples(run), description_length, 0)
  expect_equal(lengths, as.data.frame(run)$description_length)
  for (fit in list(sbm_consensus(run), sbm_best(run))) {
    expect_equal(sbm_block_values(fit), sbm_block_values(valued))
  }
  expect_equal(predict(run, c(1, 40), "value"), predict(valued, c(1, 40), "value"), tolerance = 0.1)
  expect_equal(igraph::edge_attr_names(simulate(run)[[1]])[1:3], c("score", "noise", "sign"))
})

test_that("a flattened fit keeps its values", {
  flat <- sbm_flatten(chain_fit(values = 1:15))
  expect_equal(with(sbm_block_values(flat), sum(edges * mean)), sum(1:15))
  expect_identical(sbm_flatten(valued), valued)
})
