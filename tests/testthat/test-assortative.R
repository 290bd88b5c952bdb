football <- sbm_example("football")
conferences <- igraph::V(football)$conference
communities <- seeded(1, cluster_sbm(football, assortative = TRUE))

test_that("PP finds football's conferences, and is flat whatever `nested` says", {
  expect_identical(communities$model, "PP")
  expect_gt(igraph::compare(communities, as.integer(factor(conferences)), "adjusted.rand"), 0.85)
  expect_length(sbm_parents(communities), 0)
  flat <- seeded(1, cluster_sbm(football, assortative = TRUE, nested = FALSE))
  expect_identical(flat, communities)
  expect_output(print(communities), "Block model PP \\(planted partition")
})

test_that("as_sbm() scores under PP", {
  graph <- graph_of(c(1, 2, 1, 3, 2, 3, 3, 4, 4, 5, 4, 6, 5, 6, 2, 5, 1, 6, 1, 2, 2, 1, 5, 5), 7)
  score <- function(...) as_sbm(graph, ..., assortative = TRUE, edge_model = "multigraph")
  fit <- score(c(1, 1, 2, 3, 3, 3, 2))
  expect_equal(
    unname(description_length(fit, terms = TRUE)),
    c(7.13961078, 10.00106788, 11.53878812, 4.27666612, 32.95613291)
  )
  expect_identical(score(fit, parents = NULL), fit)
  rescored <- as_sbm(football, communities, assortative = TRUE)
  expect_equal(description_length(rescored), description_length(communities))
})

test_that("`assortative = NA` keeps the shortest of the models that the settings allow", {
  model_of <- function(...) seeded(1, cluster_sbm(..., assortative = NA, restarts = 1))$model
  expect_identical(model_of(football), "PP")
  expect_identical(model_of(igraph::make_full_bipartite_graph(9, 12), edge_model = "ties"), "DC")
  expect_identical(model_of(football, degree_corrected = FALSE), "NDC")
  expect_identical(model_of(football, overlap = NA), "PP")
  expect_identical(model_of(football, degree_corrected = TRUE, overlap = TRUE), "DCO")
  expect_identical(model_of(football, encoding = "peixoto2015"), "NDC")
})

test_that("a selection holds PP, but of the multigraph only if asked", {
  models_of <- function(...) as.data.frame(sbm_select(karate, ..., effort = "fast"))$model
  expect_setequal(models_of(), model_names)
  expect_setequal(models_of(edge_model = "multigraph"), setdiff(model_names, "PP"))
  selection <- seeded(1, sbm_select(football, c("PP", "DC"), restarts = 2))
  expect_identical(as.data.frame(selection)$model, c("PP", "DC"))
  expect_identical(sbm_best(selection, "PP"), sbm_best(selection))
  expect_output(print(selection), "Best: PP with \\d+ groups")
  ranked <- sbm_compare(sbm_best(selection, "DC"), communities, prior = c(PP = 1e-300, DC = 1))
  expect_identical(sbm_best(ranked)$model, "DC")
  scan <- seeded(1, sbm_select(karate, "PP", groups = 1:3))
  expect_setequal(as.data.frame(scan)$groups, 1:3)
})

test_that("PP with one group is no rival to DC with one group", {
  one <- function(...) as_sbm(karate, rep(1, 34), ...)
  selection <- sbm_compare(DC = one(), PP = one(assortative = TRUE))
  expect_identical(as.data.frame(selection)$log10_odds, c(0, 0))
  expect_identical(glance(selection)$runner_up, NA_character_)
})

test_that("PP takes groups, types, weights and threads", {
  fit <- function(...) seeded(1, cluster_sbm(lesmis, assortative = TRUE, ...))
  expect_length(fit(groups = 3), 3)
  types <- rep_len(1:2, 77)
  expect_true(all(rowSums(table(sbm_membership(fit(types = types)), types) > 0) == 1))
  counts <- igraph::E(lesmis)$coappearances
  weighted <- fit(weights = counts)
  rescored <- as_sbm(lesmis, weighted, weights = counts, assortative = TRUE)
  expect_equal(description_length(weighted), description_length(rescored))
  expect_identical(fit(threads = 1), fit(threads = 2))
})

test_that("a PP fit starts another model, and the reverse", {
  general <- seeded(1, cluster_sbm(football, degree_corrected = TRUE, start = communities))
  expect_lte(description_length(general), description_length(as_sbm(football, communities)))
  for (start in list(general, chain_fit())) {
    graph <- network_graph(start$network)
    refined <- seeded(1, cluster_sbm(graph, start = start, assortative = TRUE))
    as_given <- as_sbm(graph, sbm_membership(start), assortative = TRUE)
    expect_identical(refined$model, "PP")
    expect_lte(description_length(refined), description_length(as_given) + 1e-9)
  }
})

test_that("asking for PP with what it cannot have says why", {
  fit <- function(...) cluster_sbm(karate, assortative = TRUE, ...)
  expect_sbm_error(fit(overlap = TRUE), "one group.*`overlap = TRUE`")
  expect_sbm_error(fit(degree_corrected = FALSE), "degree.*`degree_corrected = FALSE`")
  expect_sbm_error(fit(encoding = "peixoto2015"), "not one of the paper's models")
  expect_sbm_error(cluster_sbm(karate, assortative = "yes"), "`assortative` must be")
  expect_sbm_error(sbm_select(karate, c("DC", "PP"), encoding = "peix"), "the paper's models")
  expect_sbm_error(sbm_select(karate, assortative = TRUE), "Name the models")

  score <- function(...) as_sbm(chain, ..., assortative = TRUE)
  groups <- rep(1:3, 4)
  expect_sbm_error(score(groups, chain_labels), "one group.*`edge_labels`")
  expect_sbm_error(score(cover = list(1:6, 5:12)), "one group.*`cover`")
  expect_sbm_error(score(groups, parents = list(c(1, 1, 2))), "flat.*`parents`")
  expect_sbm_error(score(groups, degree_corrected = FALSE), "`degree_corrected = FALSE`")
  expect_sbm_error(score(groups, encoding = "peixoto2015"), "the paper's models")
  expect_sbm_error(as_sbm(chain, groups, assortative = NA), "`assortative` must be")
})

test_that("every picture takes PP", {
  skip_if_not_installed("ggraph")
  withr::local_pdf(NULL)
  expect_equal(dim(plot(communities)), c(115, 2))
  for (draw in list(plot_sbm_blocks, plot_sbm_adjacency, plot_sbm_hierarchy)) {
    expect_no_warning(print(draw(communities)))
  }
  picture <- plot(seeded(1, sbm_select(karate, model_names, effort = "fast")))
  expect_identical(picture$scales$get_scales("shape")$limits, model_names)
})
