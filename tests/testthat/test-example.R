test_that("the examples have their published sizes, and names", {
  sizes <- list(
    lesmis = c(77, 254), football = c(115, 613), karate = c(34, 78), dolphins = c(62, 159),
    polbooks = c(105, 441)
  )
  for (name in names(sizes)) {
    graph <- sbm_example(name)
    expect_equal(c(igraph::vcount(graph), igraph::ecount(graph)), sizes[[name]])
    expect_true(igraph::is_named(graph) && igraph::is_simple(graph) && !igraph::is_directed(graph))
  }
  expect_equal(igraph::degree(lesmis)[["Valjean"]], 36)
  expect_sbm_error(sbm_example("tennis"), "`name` must be \"lesmis\", ")
})
