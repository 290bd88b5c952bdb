rings <- blocks_of(3, 40)

quick_fit <- function(...) seeded(1, cluster_sbm(..., effort = "fast"))
main_labels <- function(fit, ...) unname(sbm_membership(sbm_main_groups(fit, ...)))

# Whether any two items that share a `fine` label share a `coarse` one.
refines <- function(fine, coarse) nrow(unique(cbind(c(fine), c(coarse)))) == length(unique(c(fine)))

forget_main_groups <- function() rm(list = ls(memory), envir = memory)

test_that("planted groups are kept, whatever their pattern", {
  planted <- blocks_of(4, 30)
  for (chances in list(c(0.4, 0.03), c(0.02, 0.3))) {
    fit <- quick_fit(seeded(1, coin_graph(planted, chances[1], chances[2])))
    expect_same_partition(main_labels(fit), planted)
  }
})

test_that("planted groups are kept when triangles are added", {
  planted <- blocks_of(4, 60)
  fit <- quick_fit(seeded(1, with_triangles(coin_matrix(planted, 0.12, 0.004), 0.15)))
  expect_false(attr(sbm_check(fit), "passes"))
  expect_gt(ari(main_labels(fit), planted), 0.9)
})

test_that("the clusters of a mixture's neighbour graph are found", {
  for (sizes in list(c(150, 100, 70), c(300, 40, 40))) {
    clusters <- rep(1:3, sizes)
    points <- seeded(1, gaussian_points(sum(sizes), 10)) + 5 * diag(10)[clusters, ]
    fit <- quick_fit(neighbour_graph(points))
    expect_lt(ari(sbm_membership(fit), clusters), 0.6)
    expect_gt(ari(main_labels(fit), clusters), 0.95)
  }
})

test_that("one cloud is one main group", {
  fit <- quick_fit(neighbour_graph(seeded(1, gaussian_points(400, 10))))
  expect_gt(length(fit), 1)
  expect_length(sbm_main_groups(fit), 1)
})

test_that("uneven degrees alone are one main group", {
  sizes <- 1 / sqrt(1:300)
  graph <- seeded(1, graph_of_ties(matrix(runif(300^2), 300) < 1.5 * outer(sizes, sizes)))
  fit <- quick_fit(graph, degree_corrected = FALSE)
  expect_gt(length(fit), 1)
  expect_length(sbm_main_groups(fit), 1)
})

test_that("every model's tiles merge into what they tile", {
  graph <- tied_rings(3)
  noise <- seeded(1, sample(2, igraph::ecount(graph), TRUE))
  fits <- list(
    quick_fit(graph, degree_corrected = FALSE), quick_fit(graph, degree_corrected = TRUE),
    quick_fit(graph, assortative = TRUE), quick_fit(graph, overlap = TRUE),
    quick_fit(graph, encoding = "peixoto2015"), quick_fit(graph, layers = noise),
    quick_fit(graph, values = sqrt(noise)), quick_fit(graph, weights = noise),
    quick_fit(with_ends(graph, edge_matrix(graph), directed = TRUE))
  )
  expect_gt(mean(lengths(fits)), 4)
  for (fit in fits) {
    main <- sbm_main_groups(fit)
    expect_same_partition(sbm_membership(main), rings)
    expect_equal(plain_model(main$model), plain_model(fit$model))
    expect_identical(main$encoding, fit$encoding)
    expect_identical(main$network, fit$network)
  }
})

test_that("under every edge model the right groups are kept, and halves of them are joined", {
  cases <- edge_model_cases()
  for (name in names(cases)) {
    groups <- cases[[name]]$groups
    given <- function(labels) {
      suppressMessages(on_case(cases[[name]], as_sbm, membership = labels, parents = list()))
    }
    expect_equal(ari(main_labels(given(groups)), groups), 1, label = name)
    halved <- given(2 * groups - seq_along(groups) %% 2)
    joined <- sbm_main_groups(halved, groups = max(groups))
    expect_gt(ari(sbm_membership(joined), groups), 0.9, label = name)
    expect_identical(sbm_edge_model(joined), sbm_edge_model(halved))
  }
})

test_that("`groups` gives nested unions of the fit's groups", {
  for (fit in list(quick_fit(lesmis), quick_fit(lesmis, assortative = TRUE), chain_fit())) {
    finer <- fit
    for (groups in rev(seq_len(length(fit)))) {
      merged <- sbm_main_groups(fit, groups = groups)
      expect_length(merged, groups)
      expect_true(refines(sbm_edge_labels(finer), sbm_edge_labels(merged)))
      finer <- merged
    }
  }
})

test_that("a number of groups that cannot be had is refused", {
  fit <- rings_fit()
  for (groups in list(0, -1, 1.5, NA, "2", 1:2, Inf)) {
    expect_sbm_error(sbm_main_groups(fit, groups = groups), "`groups`")
  }
  expect_sbm_error(sbm_main_groups(fit, groups = 16), "`groups` must be from 1 to 15")
  expect_sbm_error(sbm_main_groups(karate), "must be a fit")
})

test_that("types are never mixed", {
  types <- rep_len(rep(c(2, 9, 4), c(16, 16, 8)), 120)
  fit <- rings_fit(types = types)
  expect_true(refines(main_labels(fit), types))
  expect_same_partition(main_labels(fit, groups = 3), types)
  expect_sbm_error(sbm_main_groups(fit, groups = 2), "from 3 to 15.*`types`")
})

test_that("every view of a level takes \"main\"", {
  fit <- rings_fit(values = sqrt(1:483))
  main <- sbm_main_groups(fit)
  expect_length(main, 3)
  views <- list(
    sbm_membership, sbm_mixtures, sbm_edge_labels, sbm_block_matrix, sbm_block_values, sbm_pieces
  )
  for (view in views) {
    expect_identical(view(fit, level = "main"), view(main))
    expect_identical(view(main, level = "main"), view(main))
    expect_sbm_error(view(fit, level = "top"), "`level`.*\"main\"")
    expect_sbm_error(view(fit, level = 2), "`level`")
  }
})

test_that("mixtures and edge labels follow the levels", {
  fit <- chain_fit()
  parents <- chain_parents[[1]]
  expect_equal(sbm_edge_labels(fit, 2), matrix(parents[chain_labels], ncol = 2))
  expect_equal(as.matrix(sbm_mixtures(fit, 2)), as.matrix(sbm_mixtures(fit) %*% diag(3)[parents, ]))
})

test_that("`main = TRUE` gives the main groups of the same fit", {
  graph <- tied_rings(3)
  expect_identical(quick_fit(graph, main = TRUE), sbm_main_groups(quick_fit(graph)))
  expect_sbm_error(cluster_sbm(graph, main = NA), "`main`")
})

test_that("`main = TRUE` with no time gives a fit that says so", {
  main <- suppressWarnings(quick_fit(tied_rings(3), main = TRUE, time_limit = 0))
  expect_true(main$timed_out)
  expect_length(sbm_membership(main), 120)
})

test_that("a second fit that had no time is no sign of one cloud", {
  withr::local_seed(1)
  fit <- quick_fit(neighbour_graph(gaussian_points(400, 10)))
  expect_length(sbm_main_groups(fit, threads = 1), 1)
  hurried <- find_main_groups(unclass(fit), threads = 1, time_limit = 0)
  expect_true(hurried$timed_out)
  expect_gt(length(hurried), 1)
})

test_that("main groups depend on the fit alone, and draw none of R's numbers", {
  fit <- quick_fit(lesmis)
  withr::local_seed(1)
  before <- .Random.seed
  forget_main_groups()
  main <- sbm_main_groups(fit, threads = 1)
  expect_identical(.Random.seed, before)
  forget_main_groups()
  expect_identical(seeded(2, sbm_main_groups(fit, threads = 2)), main)
})

test_that("the last few values are remembered, each under its own key", {
  forget_main_groups()
  for (key in 0:memory_size) expect_equal(remembered(key, function() key), key)
  expect_equal(remembered(1L, function() "again"), 1)
  expect_equal(remembered(0L, function() "again"), "again")
})

test_that("remembered main groups keep each fit's own names", {
  named <- igraph::set_vertex_attr(tied_rings(3), "name", value = paste0("v", 1:120))
  first <- sbm_membership(rings_fit(), "main")
  again <- sbm_membership(as_sbm(named, blocks_of(15, 8), parents = list()), "main")
  expect_identical(again, stats::setNames(first, igraph::V(named)$name))
})

test_that("main groups are a fit like any other", {
  fit <- rings_fit(degree_corrected = TRUE)
  main <- sbm_main_groups(fit)
  rescored <- as_sbm(tied_rings(3), rings, parents = list(), degree_corrected = TRUE)
  expect_equal(description_length(main, TRUE), description_length(rescored, TRUE))
  expect_equal(igraph::modularity(main), igraph::modularity(tied_rings(3), rings))
  expect_equal(nrow(as.data.frame(sbm_compare(fit, main))), 2)

  file <- withr::local_tempfile()
  saveRDS(main, file, ascii = TRUE)
  expect_identical(utils::capture.output(readRDS(file)), utils::capture.output(main))
  expect_output(print(main), "Main groups of a fit with 15")

  later <- quick_fit(tied_rings(3), start = main)
  expect_lte(description_length(later), description_length(main))
  expect_no_match(utils::capture.output(later), "Main groups of")
})

test_that("a chain's main groups are those of its shortest state", {
  run <- seeded(1, short_mcmc(rings_fit(), 3, chains = 1))
  expect_identical(sbm_main_groups(run), sbm_main_groups(sbm_best(run)))
})

test_that("the print of a fit with many groups points to the main groups", {
  expect_output(print(rings_fit()), "sbm_main_groups")
  for (fit in list(torn_fit(), sbm_main_groups(rings_fit(), groups = 14))) {
    expect_no_match(utils::capture.output(fit), "sbm_main_groups")
  }
})

test_that("graphs with nothing to merge keep what they have", {
  for (vertices in 0:1) {
    expect_length(cluster_sbm(graph_of(NULL, vertices), main = TRUE), vertices)
  }
  expect_length(cluster_sbm(igraph::make_full_graph(8), main = TRUE), 1)
  expect_length(sbm_main_groups(as_sbm(graph_of(NULL, 5), 1:5), groups = 2), 2)
})
