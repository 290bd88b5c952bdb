one <- as_sbm(karate, rep(1, 34))
hubs <- as_sbm(karate, igraph::degree(karate) > 8, degree_corrected = FALSE)

with_restarts <- function(fit, excess) {
  fields <- unclass(fit)
  fields$restart_lengths <- description_length(fit) + excess
  new_fit(fields$network, fields)
}

printed <- function(x) paste(trimws(capture.output(print(x))), collapse = " ")

test_that("fits are ranked, and named as they were passed", {
  expect_equal(as.data.frame(sbm_compare(one, core = hubs))$name, c("core", "one"))
  expect_equal(as.data.frame(sbm_compare(list(a = one, hubs)))$name, c("NDC", "a"))
  expect_equal(as.data.frame(sbm_compare(sbm_compare(one), one))$name, c("one", "one #1"))
  expect_identical(sbm_best(do.call(sbm_compare, list(one, hubs))), hubs)
})

test_that("prior odds multiply the posterior odds", {
  odds <- as.data.frame(sbm_compare(one, hubs))$log10_odds[2]
  for (prior in list(c(1e6, 1), c(hubs = 1, one = 1e6), c(NDC = 1e-6, DC = 1))) {
    table <- as.data.frame(sbm_compare(one, hubs, prior = prior))
    expect_equal(table$name, c("one", "hubs"))
    expect_equal(table$log10_odds, c(0, -odds - 6))
  }
  expect_sbm_error(sbm_compare(one, hubs, prior = 1), "`prior` has 1 entry; it needs 2")
  expect_sbm_error(sbm_compare(one, hubs, prior = c(0, 1)), "`prior` must be positive")
  expect_sbm_error(sbm_compare(one, hubs, prior = c(one = 1)), "`prior` has no entry .*`hubs`")
})

test_that("evidence is graded at 1/3, 1/10, 1/30 and 1/100", {
  grade <- function(odds) as.data.frame(sbm_compare(one, one, prior = c(odds, 1)))$evidence[2]
  expect_equal(
    vapply(c(1, 2.9, 3.1, 9.9, 10.1, 29, 31, 99, 101), grade, ""),
    rep(c("very weak", "substantial", "strong", "very strong", "decisive"), c(2, 2, 2, 2, 1))
  )
})

test_that("fits of different data are refused", {
  expect_sbm_error(sbm_compare(one, chain_fit()), "different graphs")
  weighted <- function(...) as_sbm(karate, one, weights = rep(2, 78), ...)
  expect_sbm_error(sbm_compare(one, weighted(edge_model = "counts")), "`weights`")
  expect_sbm_error(sbm_compare(one, weighted(edge_model = "ties")), "the same data only")
  expect_sbm_error(sbm_compare(one, as_sbm(karate, one, encoding = "peixoto2015")), "encodings")
  expect_sbm_error(sbm_compare(one, priors = c(1, 2)), "`priors` must be a fit")
  expect_sbm_error(sbm_compare(), "at least one fit")
})

test_that("the print says when the lead is smaller than the spread", {
  lead <- description_length(one) - description_length(hubs)
  note <- "smaller than the spread"
  expect_match(printed(sbm_compare(with_restarts(one, c(0, lead + 0.1)), hubs)), note)
  expect_match(printed(sbm_compare(one, with_restarts(hubs, c(0, lead + 0.1)))), note)
  expect_no_match(printed(sbm_compare(with_restarts(one, c(0, lead - 0.1)), hubs)), note)
  expect_no_match(printed(sbm_compare(one, hubs)), note)
})

test_that("the print says when a win under peixoto2015 is lost under exact", {
  # Noise in which each vertex's out- and in-degree are equal: the paper's code gets that for free.
  degrees <- rep(c(1, 2, 3, 4, 5, 6), 40)
  graph <- seeded(1, igraph::sample_degseq(degrees, degrees))
  compare_under <- function(encoding) {
    score <- function(dc) as_sbm(graph, rep(1, 240), degree_corrected = dc, encoding = encoding)
    sbm_compare(DC = score(TRUE), NDC = score(FALSE))
  }
  expect_equal(as.data.frame(compare_under("peixoto2015"))$model[1], "DC")
  expect_equal(as.data.frame(compare_under("exact"))$model[1], "NDC")
  expect_match(printed(compare_under("peixoto2015")), "under the exact one it loses to NDC")
  expect_no_match(printed(compare_under("exact")), "rescored")

  degrees <- rep(c(1, 1, 1, 40), 60)
  graph <- seeded(1, igraph::sample_degseq(degrees, degrees))
  expect_equal(as.data.frame(compare_under("peixoto2015"))$model[1], "DC")
  expect_no_match(printed(compare_under("peixoto2015")), "rescored")
})
