odd_graphs <- list(
  "no vertices" = graph_of(NULL, 0),
  "one vertex" = graph_of(NULL, 1),
  "one loop" = graph_of(c(1, 1), directed = TRUE),
  "two vertices" = graph_of(NULL, 2),
  "one edge" = graph_of(1:2),
  "no edges" = graph_of(NULL, 30, directed = TRUE),
  "only loops" = graph_of(rep(1:10, each = 2)),
  "a complete graph" = igraph::make_full_graph(12),
  "mostly isolated vertices" = graph_of(c(1, 2, 2, 3, 3, 1), 300)
)

large_graphs <- list(
  "a star of 100,000" = igraph::make_star(1e5, "undirected"),
  "2,000 components" = graph_of(1:4000)
)

expect_whole_fit <- function(fit, graph) {
  vertices <- igraph::vcount(graph)
  score <- function(...) as_sbm(graph, fit, ..., edge_model = sbm_edge_model(fit))
  again <- if (is_assortative(fit$model)) {
    score(assortative = TRUE)
  } else {
    score(sbm_edge_labels(fit), sbm_parents(fit), is_degree_corrected(fit$model))
  }
  testthat::expect_equal(description_length(again), description_length(fit))
  testthat::expect_true(is.finite(description_length(fit)))
  testthat::expect_equal(dim(sbm_mixtures(fit)), c(vertices, length(fit)))
  testthat::expect_equal(sum(as.data.frame(fit)$share), vertices)
  testthat::expect_equal(sum(igraph::sizes(fit)), vertices)
}

expect_every_view <- function(fit, graph) {
  blocks <- sbm_block_matrix(fit)
  if (!igraph::is_directed(graph)) blocks <- blocks[upper.tri(blocks, diag = TRUE)]
  testthat::expect_equal(sum(blocks), igraph::ecount(graph))
  testthat::expect_length(as.list(fit), length(fit))
  testthat::expect_length(sbm_membership(sbm_flatten(fit)), igraph::vcount(graph))
  testthat::expect_equal(nrow(glance(fit)), 1)
  testthat::expect_output(print(fit), "Description length")
  testthat::expect_output(print(summary(fit)), "likelihood")
}

for (name in names(odd_graphs)) {
  graph <- odd_graphs[[name]]

  test_that(paste("every model and view takes", name), {
    selection <- seeded(1, sbm_select(graph, model_names))
    expect_output(print(selection), "Best: (dense )?(N?DC|PP) with")
    for (model in model_names) expect_whole_fit(sbm_best(selection, model), graph)
    fit <- sbm_best(selection)
    expect_every_view(fit, graph)
    expect_every_view(sbm_best(selection, "PP"), graph)
    expect_whole_fit(cluster_sbm(graph, overlap = NA, start = fit), graph)
    expect_whole_fit(as_sbm(graph, fit, parents = NULL), graph)
    expect_whole_fit(as_sbm(graph, cover = rep(as.list(fit), 2), parents = NULL), graph)
    if (igraph::vcount(graph) < 2) {
      expect_sbm_error(as.dendrogram(fit), "fewer than two vertices")
    } else {
      withr::local_pdf(NULL)
      expect_silent(igraph::plot_dendrogram(fit))
    }
  })
}

for (name in names(large_graphs)) {
  graph <- large_graphs[[name]]

  test_that(paste("every model and view takes", name), {
    selection <- seeded(1, sbm_select(graph, effort = "fast"))
    expect_equal(nrow(as.data.frame(selection)), 5)
    fit <- sbm_best(selection, "DCO")
    expect_whole_fit(fit, graph)
    expect_every_view(fit, graph)
    expect_length(as.hclust(fit)$order, igraph::vcount(graph))
  })
}

test_that("no vertices take no nats", {
  expect_equal(description_length(cluster_sbm(graph_of(NULL, 0))), 0)
})

test_that("no count overflows at a multiplicity of a thousand million", {
  selection <- seeded(
    1, sbm_select(chain, weights = rep(1e9, 15), effort = "fast", edge_model = "counts")
  )
  for (model in model_names) {
    blocks <- sbm_block_matrix(sbm_best(selection, model))
    expect_equal(sum(blocks[upper.tri(blocks, diag = TRUE)]), 15e9)
  }
  expect_true(all(is.finite(as.data.frame(selection)$log10_odds)))
  expect_output(print(selection), "15,000,000,000 edges")
})
