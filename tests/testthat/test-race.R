quick <- seeded(1, sbm_select(karate, effort = "fast"))
resumed <- seeded(1, sbm_select(karate, start = quick))

lengths_by_name <- function(selection) {
  table <- as.data.frame(selection)
  stats::setNames(table$description_length, table$name)[sort(table$name)]
}

test_that("an unsettled lead is never printed as decisive, and the print says how to go on", {
  level <- seeded(1, sbm_select(lesmis, c("NDC", "DC"), effort = "fast"))
  table <- as.data.frame(level)
  expect_equal(table$evidence, c("best so far", "unsettled"))
  expect_equal(tidy(level)$evidence, table$evidence)
  expect_equal(table$settled, c(FALSE, FALSE))
  text <- utils::capture.output(print(level))
  expect_false(any(grepl("decisive", text)))
  expect_match(text, "DC .* unsettled$", all = FALSE)
  expect_match(text, "^To go on, run sbm_select\\(graph, start = selection\\)\\.$", all = FALSE)
})

test_that("the winner is settled only if its collapsed twin is", {
  expect_equal(as.data.frame(quick)$settled[1:2], c(FALSE, FALSE))
  expect_output(print(quick), "Best so far: NDC with 2 groups.*overlap may yet pay")
  expect_equal(as.data.frame(resumed)$settled, rep(TRUE, 5))
  expect_true(glance(resumed)$settled)
  expect_false(any(grepl("To go on|unsettled", utils::capture.output(print(resumed)))))
})

test_that("a selection goes on with its own models, groups, data and settings", {
  types <- igraph::degree(lesmis) > 5
  first <- seeded(1, sbm_select(
    lesmis, c("DC", "PP"), 3:4,
    values = "coappearances", family = c("poisson", "geometric"), nested = FALSE, types = types,
    effort = "fast"
  ))
  second <- seeded(1, sbm_select(lesmis, start = first))
  expect_named(lengths_by_name(second), names(lengths_by_name(first)))
  expect_true(all(lengths_by_name(second) <= lengths_by_name(first)))
  expect_equal(c(glance(first)$restarts, glance(second)$restarts), 1:2)
  expect_equal(as.data.frame(second)$levels, rep(1, 8))
  best <- sbm_best(second)
  expect_true(all(tapply(types, sbm_membership(best), function(x) length(unique(x))) == 1))
  paper <- sbm_select(karate, "DC", encoding = "peixoto2015", effort = "fast")
  expect_equal(sbm_best(sbm_select(karate, start = paper))$encoding, "peixoto2015")
})

test_that("models that a selection lacks are fitted, and those not named are left", {
  table <- as.data.frame(seeded(1, sbm_select(karate, c("NDC", "PP"), start = quick)))
  expect_setequal(table$model, c("NDC", "PP"))
  expect_equal(table$restarts[table$model == "NDC"], 2)
})

test_that("a selection that the time limit cut short is unsettled, and can be finished", {
  expect_message(cut <- seeded(1, sbm_select(karate, time_limit = 0)), "`time_limit`")
  expect_false(any(as.data.frame(cut)$settled))
  finished <- as.data.frame(seeded(1, sbm_select(karate, start = cut)))
  expect_false(any(finished$timed_out))
  expect_equal(finished$description_length, as.data.frame(resumed)$description_length)
})

test_that("a selection of other data or settings is refused", {
  expect_sbm_error(sbm_select(lesmis, start = quick), "`start` is .* another graph")
  expect_sbm_error(sbm_select(lesmis, start = quick, weights = NA), "`start` is .* another graph")
  expect_sbm_error(sbm_select(karate, start = quick, values = 1:78), "other data.*`values`")
  expect_sbm_error(sbm_select(karate, start = quick, nested = FALSE), "setting of `nested`")
  expect_sbm_error(sbm_select(karate, start = quick, encoding = "peixoto2015"), "of `encoding`")
  expect_sbm_error(sbm_select(karate, start = quick, types = 1:34 > 9), "setting of `types`")
  expect_sbm_error(cluster_sbm(karate, start = quick), "sbm_best\\(start\\)")
  damaged <- quick
  damaged$records[[1]]$trail <- "long"
  expect_sbm_error(sbm_select(karate, start = damaged), "`start` is damaged")
})

test_that("a comparison keeps what a race has shown, and judges nothing else", {
  expect_equal(as.data.frame(sbm_compare(quick))$settled, as.data.frame(quick)$settled)
  halves <- as_sbm(karate, rep(1:2, 17))
  mixed <- sbm_compare(resumed, halves)
  expect_equal(as.data.frame(mixed)$settled, c(NA, TRUE, TRUE, TRUE, TRUE, NA))
  expect_identical(sbm_best(mixed), sbm_best(resumed))
  onward <- seeded(1, sbm_select(karate, start = sbm_compare(halves)))
  expect_lt(description_length(sbm_best(onward)), description_length(halves))
})

test_that("a comparison goes on with all its rows, their names, their bounds and its prior", {
  one <- as_sbm(karate, rep(1, 34))
  halves <- as_sbm(karate, rep(1:2, 17))
  earlier <- sbm_compare(one, halves, ndc = sbm_best(resumed), prior = c(1e9, 1e3, 1))
  later <- seeded(1, sbm_select(karate, start = earlier))
  expect_equal(as.data.frame(later)$name, c("one", "halves", "ndc"))
  expect_equal(later$prior, c(1e9, 1e3, 1))
  expect_sbm_error(sbm_select(karate, "PP", start = earlier), "has a prior")

  scan <- sbm_compare(sbm_select(karate, "NDC", 1:3, effort = "fast"))
  table <- as.data.frame(sbm_select(karate, start = scan))
  expect_equal(table$name, paste("NDC, B =", table$groups))
  expect_equal(as.data.frame(sbm_select(karate, groups = NULL, start = scan))$name, "NDC")
})

test_that("the race carries on the shortest restart", {
  # A small world, drawn by base R, as igraph's own differs between its versions.
  ends <- c(t(igraph::as_edgelist(igraph::make_lattice(c(30, 30)))))
  graph <- graph_of(seeded(1, replace(ends, sample(3480, 150), sample(900, 150))))
  selection <- seeded(1, sbm_select(graph, c("NDC", "DC"), restarts = 2))
  alone <- seeded(1, cluster_sbm(graph, restarts = 2, assortative = FALSE))
  expect_lt(description_length(sbm_best(selection)), description_length(alone))
  expect_equal(as.data.frame(selection)$restarts, c(2, 2))
  expect_equal(min(sbm_best(selection)$restart_lengths), description_length(sbm_best(selection)))
})
