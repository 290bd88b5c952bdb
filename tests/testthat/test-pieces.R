# A clique of eight, and then six triangles that share one group.
clusters <- rep(1:7, c(8, rep(3, 6)))
binned <- as_sbm(graph_of_ties(are_together(clusters)), pmin(clusters, 2))

test_that("pieces are the components of each group, by falling size", {
  fit <- as_sbm(lesmis, rep_len(1:4, 77), parents = list(c(1, 1, 2, 2)))
  for (level in 1:2) {
    labels <- sbm_membership(fit, level)
    inner <- igraph::delete_edges(lesmis, which(diff(t(sbm_edge_labels(fit, level))) != 0))
    pieces <- sbm_pieces(fit, level)
    components <- split(names(labels), igraph::components(inner)$membership)
    expect_setequal(unname(pieces), unname(components))
    group <- attr(pieces, "group")
    expect_equal(rep(group, lengths(pieces)), unname(labels[unlist(pieces)]))
    expect_equal(order(group, -lengths(pieces)), seq_along(pieces))
  }
})

test_that("with overlap a vertex is in one piece of each of its groups", {
  fit <- chain_fit()
  pieces <- sbm_pieces(fit)
  by_group <- split(unlist(pieces, use.names = FALSE), rep(attr(pieces, "group"), lengths(pieces)))
  expect_equal(lapply(by_group, sort), lapply(as.list(fit), sort))
  expect_equal(sum(unlist(pieces) == "c"), 2)
})

test_that("directions are ignored, and a weight of 0 is no tie", {
  arcs <- graph_of(c(1, 2, 3, 2, 3, 4, 5, 4), directed = TRUE)
  sizes <- function(...) unname(lengths(sbm_pieces(as_sbm(arcs, rep(1, 5), ...))))
  expect_equal(sizes(), 5)
  expect_equal(suppressMessages(sizes(weights = c(1, 2, 0, 1))), c(3, 2))
})

test_that("summary() flags a bin of leftovers", {
  expect_equal(
    summary(binned)$bins, data.frame(group = 2L, vertices = 18L, pieces = 6L, largest = 3L)
  )
  expect_output(print(summary(binned)), "sbm_pieces.*18 vertices in 6")
  expect_equal(unname(c(sbm_pieces(binned))), unname(split(1:26, clusters)))
})

test_that("neither a community nor a side of two modes is a bin", {
  sides <- as_sbm(igraph::make_full_bipartite_graph(5, 7), rep(1:2, c(5, 7)))
  expect_length(sbm_pieces(sides), 12)
  for (fit in list(sides, torn_fit())) {
    expect_equal(nrow(summary(fit)$bins), 0)
    expect_no_match(utils::capture.output(summary(fit)), "leftovers")
  }
})

test_that("a chain has the pieces of its shortest state, and no vertices have none", {
  run <- seeded(1, short_mcmc(binned, 3, chains = 1))
  expect_identical(sbm_pieces(run), sbm_pieces(sbm_best(run)))
  expect_length(sbm_pieces(cluster_sbm(graph_of(NULL, 0))), 0)
  expect_sbm_error(sbm_pieces(karate), "must be a fit")
})
