best_known <- data.frame(
  network = rep(c("karate", "dolphins", "lesmis", "polbooks", "football"), 2),
  encoding = rep(c("exact", "peixoto2015"), each = 5),
  model = rep(c("NDC", "NDC", "NDCO", "NDC", "NDC"), 2),
  nats = c(216.02, 530.30, 686.91, 1317.40, 1733.53, 218.91, 533.42, 705.58, 1347.33, 1814.82),
  edge_model = "auto"
)
# Football's shortest model is PP, which is not among the paper's.
best_known$edge_model[5] <- "multigraph"
best_known <- rbind(best_known, list("football", "exact", "PP", 1681.83, "auto"))

# The search may miss for one seed in ten. Odd seeds shuffle the vertices. For a sharper test, ask
# for more seeds, as in IGRAPHSBM_SEEDS=20.
seeds <- seq_len(as.integer(Sys.getenv("IGRAPHSBM_SEEDS", "4")))

for (case in split(best_known, seq_len(nrow(best_known)))) {
  test_that(paste(case$network, "gives the best known", case$model, "under", case$encoding), {
    graph <- sbm_example(case$network)
    finds_best <- function(seed) {
      withr::local_seed(seed)
      if (seed %% 2 == 1) graph <- igraph::permute(graph, sample(igraph::vcount(graph)))
      selection <- sbm_select(graph, encoding = case$encoding, edge_model = case$edge_model)
      winner <- as.data.frame(selection)[1, ]
      winner$model == case$model && winner$description_length < case$nats + 2
    }
    expect_lte(sum(!vapply(seeds, finds_best, NA)), ceiling(length(seeds) / 10))
  })
}

selection <- seeded(1, sbm_select(karate))
table <- as.data.frame(selection)

test_that("the table is best first, with odds from the description lengths", {
  expect_named(table, c(
    "model", "groups", "mean_mixture", "description_length", "bits_per_edge", "log10_odds",
    "evidence", "spread", "restarts", "levels", "collapsed", "timed_out", "name",
    "settled"
  ))
  nats <- table$description_length
  expect_equal(table$log10_odds, (min(nats) - nats) / log(10))
  expect_equal(table$bits_per_edge, nats / log(2) / 78)
  expect_equal(as.data.frame(tidy(selection)), table)
})

test_that("a model that finds no overlap is collapsed, and its plain form wins", {
  expect_equal(table$model, c("NDC", "NDCO", "DC", "PP", "DCO"))
  expect_equal(table$evidence, c("best", "collapsed", "decisive", "decisive", "collapsed"))
  expect_equal(glance(selection)$runner_up, "DC")
  expect_equal(glance(selection)$log10_lead, -table$log10_odds[3])
  expect_output(print(selection), "Best: NDC with 2 groups.*DC, is decisive")
})

test_that("a plain model takes over a shorter state that its overlapping form found", {
  # A hurried search of a lattice often leaves something for the overlapping one to improve.
  lattice <- igraph::make_lattice(c(25, 25))
  fit_lengths <- function(seed, models) {
    set.seed(seed)
    selection <- sbm_select(lattice, models, effort = "fast")
    vapply(models, function(model) description_length(sbm_best(selection, model)), 0)
  }
  together <- vapply(1:8, fit_lengths, c(NDC = 0, NDCO = 0), c("NDC", "NDCO"))
  alone <- vapply(1:8, fit_lengths, 0, "NDC")
  expect_true(all(together["NDC", ] <= alone))
  expect_true(any(together["NDC", ] < alone))
  expect_equal(together["NDCO", ], together["NDC", ])
})

test_that("sbm_best() takes the winner or one model's fit", {
  expect_equal(description_length(sbm_best(selection)), table$description_length[1])
  expect_equal(description_length(sbm_best(selection, "DC")), table$description_length[3])
  expect_sbm_error(sbm_best(selection, "CD"), "`model` must be .*\"NDC\"")
  expect_sbm_error(sbm_best(karate), "`selection` must be the result of sbm_select")
})

test_that("there is a spread unless the effort is fast", {
  graph <- seeded(1, igraph::sample_gnm(1500, 1600))
  restarts <- function(...) as.data.frame(sbm_select(graph, "NDC", ...))[c("restarts", "spread")]
  expect_equal(restarts(effort = "fast"), data.frame(restarts = 1, spread = NA_real_))
  expect_equal(restarts(restarts = 1)$restarts, 1)
  expect_gte(restarts()$restarts, 2)
})

test_that("`groups` gives a row for each model and number of groups", {
  scan <- seeded(1, sbm_select(karate, c("DC", "NDC"), groups = c(3, 1, 2)))
  rows <- as.data.frame(scan)
  expect_setequal(rows$name, paste0(rep(c("NDC", "DC"), each = 3), ", B = ", 1:3))
  expect_equal(rows$name, paste0(rows$model, ", B = ", rows$groups))
  expect_equal(rows$name[1], "NDC, B = 2")
  expect_length(sbm_best(scan, "DC"), 1)
  expect_length(sbm_best(scan, "DC, B = 3"), 3)
})
