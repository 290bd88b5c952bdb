wrong_values <- list(
  weights = list(
    c(NA, rep(1, 77)), rep(Inf, 78), 1:3, "weight", TRUE, list(1)
  ),
  values = list(c(NA, 1:77), c(Inf, 1:77), 1:3, "weight", NA, mean, 1:78 * 1i, list(1:78, 1:2)),
  family = list("rank", "gaussian", 1, character()),
  layers = list(c(NA, rep(1, 77)), 1:3, "year", cbind(1:78, 1:78), rep(c("a", ""), 39)),
  degree_corrected = list("yes", 1, NULL, c(TRUE, FALSE)),
  overlap = list("yes", logical()),
  nested = list(NA, NULL),
  groups = list(0, -1, 1.5, NA, NA_real_, Inf, 35, 1e12, "2", numeric()),
  types = list(1:3, c(NA, rep(1, 33)), as.list(1:34), rep(0.5, 34), mean),
  start = list(1:3, c(NA, rep(1, 33)), chain_fit(), "louvain", karate),
  encoding = list("paper", NA, 1, NULL),
  edge_model = list("tie", "counts+mutual", "ties+", "", NA, 1, NULL, c("ties", "counts")),
  effort = list("maximal", c("fast", "thorough")),
  restarts = list(0, 1.5, NA, 1e7, "2"),
  threads = list(0, -1, 1025, 1:2, NA),
  time_limit = list(-1, NA, NaN, "1s", NULL),
  progress = list(NA, "bar")
)

test_that("a wrong argument to a search is refused by name", {
  for (arg in names(wrong_values)) {
    for (value in wrong_values[[arg]]) {
      arguments <- c(list(karate), setNames(list(value), arg))
      expect_sbm_error(do.call(cluster_sbm, arguments), paste0("`", arg, "`"))
      expect_sbm_error(do.call(sbm_select, arguments), paste0("`", arg, "`"))
    }
  }
  for (search in c(cluster_sbm, sbm_select)) {
    expect_sbm_error(search(karate, weights = rep(1e11, 78), edge_model = "counts"), "`weights`")
  }
  expect_sbm_error(sbm_select(karate, groups = 1:1e9), "number of vertices, 34")
  expect_sbm_error(cluster_sbm(karate, groups = c(3, 2)), "`groups` must be .* c\\(min, max\\)")
  expect_sbm_error(cluster_sbm(karate, groups = 1, types = 1:34 > 9), "`groups` .* `types`")
  expect_sbm_error(cluster_sbm(karate, start = rep(1, 34), types = 1:34 > 9), "`start` .* `types`")
  for (models in list("SBM", character(), NA, 1)) {
    expect_sbm_error(sbm_select(karate, models), "`models` must be some of")
  }
})

test_that("what is not a graph is refused", {
  for (graph in list(NULL, 1:3, "karate", list(), mean, structure(list(), class = "igraph"))) {
    expect_sbm_error(cluster_sbm(graph), "`graph`")
    expect_sbm_error(sbm_select(graph), "`graph`")
    expect_sbm_error(as_sbm(graph, 1), "`graph`")
  }
})

test_that("a misspelt name in `...` is refused", {
  expect_sbm_error(sbm_select(karate, restart = 2), "`restart`. Did you mean `restarts`")
  expect_sbm_error(sbm_select(karate, seed = 2), "no argument `seed`.*`weights`, `nested`")
  expect_sbm_error(sbm_select(karate, "DC", NULL, 2), "no name")
  expect_sbm_error(sbm_select(karate, threads = 1, threads = 2), "given twice")
})

test_that("wrong labels are refused by name", {
  score <- function(...) as_sbm(chain, ...)
  three <- rep(1:3, 4)
  expect_sbm_error(score(), "`membership`, `edge_labels` or `cover`")
  expect_sbm_error(score(1:3), "`membership` has 3 entries; it needs 12")
  expect_sbm_error(score(c(NA, 2:12)), "`membership` has a missing label")
  expect_sbm_error(score(three / 2), "`membership` has a label that is not a whole number")
  expect_sbm_error(score(as_sbm(data.frame(1:6, 7:12), three)), "`membership` names other vertices")
  expect_sbm_error(score(three, t(chain_labels)), "`edge_labels` must be a 15 by 2 matrix")
  expect_sbm_error(score(three, chain_labels * NA), "`edge_labels` has a missing label")
  expect_sbm_error(score(NULL, chain_labels), "needs `membership`")
  expect_sbm_error(score(three * NA, chain_labels), "`membership` has no label")
  expect_sbm_error(score(three, parents = c(1, 1, 2)), "`parents` must be NULL or a list")
  expect_sbm_error(score(three, parents = list(1:2)), "`parents\\[\\[1]]` has 2 entries")
  expect_sbm_error(score(three, parents = list(c(1, 1, 2), 1:3)), "`parents\\[\\[2]]` has 3")
  expect_sbm_error(score(three, parents = list(c(1, NA, 2))), "`parents\\[\\[1]]` has a missing")
  expect_sbm_error(score(three, degree_corrected = NA), "`degree_corrected` must be TRUE or FALSE")
  expect_sbm_error(score(cover = 1:3), "`cover` must be a list")
  expect_sbm_error(score(cover = list(1:3, 13)), "`cover\\[\\[2]]` has 13, which is not a vertex")
  expect_sbm_error(score(cover = list("z")), "`cover\\[\\[1]]` has \"z\"")
  expect_sbm_error(score(three, cover = list(1:3)), "`cover` cannot go with `membership`")
})

test_that("a refused call does not use up random numbers", {
  withr::local_seed(1)
  before <- .Random.seed
  expect_sbm_error(cluster_sbm(karate, threads = 0), "`threads`")
  description_length(chain_fit())
  expect_identical(.Random.seed, before)
})
