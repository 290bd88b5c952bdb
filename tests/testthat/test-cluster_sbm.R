test_that("set.seed() fixes the fit, whatever the number of threads", {
  # A ring has many equally good fits, so the seed shows in the result.
  ring <- igraph::make_ring(60)
  fit <- function(seed, threads) seeded(seed, cluster_sbm(ring, groups = 4, threads = threads))
  expect_identical(fit(1, 1), fit(1, 2))
  expect_gt(length(unique(lapply(1:4, function(seed) fit(seed, 1)$membership))), 1)
})

test_that("NA fits both ways and keeps the shorter", {
  fit <- function(...) seeded(1, cluster_sbm(lesmis, restarts = 1, ...))
  expect_identical(fit(), fit(degree_corrected = FALSE))
  expect_equal(fit(degree_corrected = TRUE)$model, "DC")
  expect_lte(description_length(fit(overlap = TRUE)), description_length(fit()))
  expect_equal(seeded(1, cluster_sbm(karate, overlap = NA))$model, "NDC")
})

test_that("a fit has the description length of its own labels", {
  for (encoding in c("exact", "peixoto2015")) {
    fit <- seeded(1, cluster_sbm(lesmis, NULL, FALSE, TRUE, encoding = encoding, restarts = 1))
    again <- as_sbm(lesmis, NULL, sbm_edge_labels(fit), sbm_parents(fit), FALSE, encoding)
    expect_equal(description_length(again, terms = TRUE), description_length(fit, terms = TRUE))
    expect_identical(sbm_membership(again), sbm_membership(fit))
  }
})

test_that("`groups`, `nested`, `types` and `start` are obeyed", {
  fit <- function(...) seeded(1, cluster_sbm(lesmis, effort = "fast", ...))
  expect_length(fit(groups = 3), 3)
  expect_gte(length(fit(groups = c(12, Inf))), 12)
  expect_lte(length(fit(groups = c(1, 2))), 2)
  expect_equal(sbm_parents(fit(nested = FALSE)), list())

  types <- rep_len(c("a", "b"), 77)
  expect_true(all(rowSums(table(sbm_membership(fit(types = types)), types) > 0) == 1))

  start <- seeded(2, cluster_sbm(lesmis))
  expect_lte(description_length(fit(start = start)), description_length(start) + 1e-9)
  louvain <- seeded(1, igraph::cluster_louvain(lesmis))
  expect_lt(description_length(fit(start = louvain)), description_length(as_sbm(lesmis, louvain)))
})

test_that("the time limit returns a whole fit, and says so", {
  expect_message(fit <- cluster_sbm(lesmis, restarts = 1000, time_limit = 0), "`time_limit`")
  expect_true(glance(fit)$timed_out)
  expect_equal(glance(fit)$restarts, 1)
  expect_output(print(fit), "time limit")
  rescored <- as_sbm(lesmis, fit, NULL, sbm_parents(fit), fit$model == "DC")
  expect_equal(description_length(rescored), description_length(fit))
  expect_output(print(sbm_compare(fit)), "time limit")
})

test_that("the progress bar shows the model, B and the description length", {
  withr::local_options(cli.progress_show_after = 0, cli.dynamic = FALSE, cli.width = 120)
  shown <- capture_messages(with_progress(TRUE, "Fitting", function(report) {
    report(0.5, "DCO", 7L, 123.45)
    cli::cli_progress_update(force = TRUE, inc = 0, .envir = parent.frame())
  }))
  expect_match(shown, "50%.*DCO, B = 7, 123.5 nats", all = FALSE)

  fit <- function(progress) seeded(1, cluster_sbm(karate, progress = progress))
  expect_match(capture_messages(with_bar <- fit(TRUE)), "Fitting", all = FALSE)
  expect_identical(expect_silent(fit(FALSE)), with_bar)
})
