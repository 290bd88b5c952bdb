ends <- igraph::as_edgelist(karate, names = FALSE)
both_ways <- rbind(ends, ends[, 2:1], c(1, 1))
quick_fit <- function(graph, ...) cluster_sbm(graph, ..., groups = 1, effort = "fast")

test_that("doubled edges give a warning, even if a few are single", {
  expect_warning(quick_fit(graph_of(t(both_ways))), "^Every edge .* doubled")
  expect_warning(quick_fit(graph_of(t(both_ways[-(1:5), ]))), "^Nearly every edge .* doubled")
  expect_warning(quick_fit(graph_of(t(rbind(ends, ends)), directed = TRUE)), "doubled")
  counts <- igraph::as_adjacency_matrix(karate)
  expect_warning(quick_fit(counts + Matrix::t(counts)), "count each edge once")
})

test_that("mirrored arcs give a warning, even if a few are single", {
  mirrored <- igraph::graph_from_adjacency_matrix(igraph::as_adjacency_matrix(karate))
  expect_warning(quick_fit(mirrored), "^Every edge .* mirror image", class = "igraphsbm_doubled")
  expect_warning(quick_fit(igraph::delete_edges(mirrored, 1)), "^Nearly every")
})

test_that("ordinary repeats and mutual pairs give none", {
  expect_silent(quick_fit(igraph::make_ring(6)))
  expect_silent(seeded(1, cluster_sbm(lesmis, weights = igraph::E(lesmis)$coappearances)))
  for (directed in c(FALSE, TRUE)) {
    expect_silent(quick_fit(graph_of(t(both_ways[1:117, ]), directed = directed)))
  }
})

test_that("a large graph is judged by a sample", {
  ring <- function(...) as_network(igraph::make_ring(3e5, directed = TRUE, ...))
  expect_warning(warn_if_doubled(ring(mutual = TRUE)), "mirror image")
  expect_silent(warn_if_doubled(ring()))
})

test_that("a regular numbering does not hide doubled edges from the sample", {
  graphs <- list(
    igraph::make_ring(20000), igraph::make_lattice(c(101, 101)), igraph::make_tree(20000),
    igraph::make_star(20000), igraph::make_full_graph(200),
    igraph::make_full_bipartite_graph(99, 201)
  )
  for (graph in graphs) {
    once <- igraph::as_edgelist(graph)
    # One edge in 13 stays single, which leaves 96% of the rows doubled.
    again <- once[seq_len(nrow(once)) %% 13 != 0, ]
    expect_warning(warn_if_doubled(as_network(graph_of(t(rbind(once, again))))), "^Nearly every")
  }
})

test_that("a file that is nearly all mirrored gives the warning when it is read as undirected", {
  lines <- paste(both_ways[-1, 1], both_ways[-1, 2])
  expect_warning(read_lines_as_network(lines, directed = FALSE), "^Nearly every edge .* both ways")
})
