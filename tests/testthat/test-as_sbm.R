read_case <- function(path) {
  lines <- strsplit(readLines(path), " ")
  rows <- function(key) lapply(Filter(function(line) identical(line[1], key), lines), `[`, -1)
  ids <- function(key, width) matrix(as.numeric(unlist(rows(key))) + 1, ncol = width, byrow = TRUE)
  vertices <- as.numeric(rows("vertices")[[1]])
  directed <- rows("directed")[[1]] == "1"
  edges <- ids("edge", 4)
  flipped <- !directed & edges[, 1] > edges[, 2]
  edges[flipped, ] <- edges[flipped, c(2, 1, 4, 3)]
  isolated <- ids("isolated", 2)
  list(
    graph = graph_of(t(edges[, 1:2]), vertices, directed),
    membership = replace(rep(NA, vertices), isolated[, 1], isolated[, 2]),
    edge_labels = edges[, 3:4, drop = FALSE],
    parents = lapply(rows("parents"), as.numeric),
    expected = rows("expect")
  )
}

score_case <- function(case, encoding, model) {
  score <- function(...) as_sbm(case$graph, ..., edge_model = "multigraph")
  if (model != "pp") {
    return(with(case, score(membership, edge_labels, parents, model == "dc", encoding)))
  }
  ends <- igraph::as_edgelist(case$graph, names = FALSE)
  score(replace(case$membership, c(ends), c(case$edge_labels)), assortative = TRUE)
}

test_that("the worked cases match term by term", {
  paths <- Sys.glob(test_path("..", "cpp", "cases", "*.txt"))
  skip_if(length(paths) == 0, "the cases are only in the repository")
  for (case in lapply(paths, read_case)) {
    for (row in case$expected) {
      fit <- score_case(case, row[1], row[2])
      expect_equal(unname(description_length(fit, TRUE)), as.numeric(row[3:7]), tolerance = 1e-5)
    }
  }
})

test_that("one edge in one group costs ln 4", {
  expect_equal(
    description_length(as_sbm(graph_of(1:2), c(1, 1), degree_corrected = TRUE), terms = TRUE),
    c(likelihood = 0, partition = 1, degrees = 1, hierarchy = 0, total = 2) * log(2)
  )
})

test_that("labels of any type give the same fit, and 1..B keep their numbers", {
  labels <- rep(c(3, 1, 2), length.out = 34)
  fit <- as_sbm(karate, labels, parents = list(c(2, 1, 2)))
  expect_equal(unname(sbm_membership(fit)), labels)
  expect_equal(sbm_parents(fit), list(c(2L, 1L, 2L)))
  by_name <- rev(sbm_membership(fit))
  for (same in list(labels - 1, labels * 10, letters[labels], factor(labels, 0:5), fit, by_name)) {
    expect_identical(as_sbm(karate, same, parents = list(c("y", "x", "y"))), fit)
  }
})

test_that("a group that is dominant nowhere moves to the end, at every level", {
  fit <- as_sbm(chain, rep(5, 12), chain_labels %% 5 + 1, list(c(1, 2, 2, 3, 3)))
  expect_equal(sbm_edge_labels(fit), chain_labels)
  expect_equal(sbm_parents(fit), list(c(1, 1, 2, 2, 3)))
  expect_equal(sort(unique(sbm_membership(fit, 2))), 1:2)
})

test_that("the root and levels that merge nothing are left out", {
  labels <- rep(1:4, length.out = 34)
  fit <- as_sbm(karate, labels, parents = list(c(2, 2, 1, 1)))
  expect_identical(as_sbm(karate, labels, parents = list(c(2, 2, 1, 1), c(1, 1), 1)), fit)
  expect_message(padded <- as_sbm(karate, labels, parents = list(4:1, c(1, 1, 2, 2))), "merges no")
  expect_identical(padded, fit)
})

test_that("a weight is that many parallel edges", {
  counts <- igraph::E(lesmis)$coappearances
  expanded <- graph_of(t(igraph::as_edgelist(lesmis, FALSE)[rep(1:254, counts), ]))
  labels <- rep_len(1:3, 77)
  expect_equal(
    description_length(as_sbm(lesmis, labels, weights = counts), terms = TRUE),
    description_length(as_sbm(expanded, labels), terms = TRUE)
  )
})

test_that("`parents = NULL` infers the hierarchy and keeps the groups", {
  cliques <- rep(12:1, each = 6)
  rates <- 0.4 * outer(1:12 %% 3, 1:12 %% 3, "==") + diag(0.6, 12)
  graph <- seeded(1, igraph::sample_sbm(72, rates, rep(6, 12)))
  fit <- seeded(1, as_sbm(graph, cliques, parents = NULL))
  expect_equal(sbm_membership(fit), cliques)
  expect_equal(igraph::compare(sbm_parents(fit)[[1]], 1:12 %% 3, "nmi"), 1)
  expect_lt(description_length(fit), description_length(as_sbm(graph, cliques)))
})

test_that("a cover gets half-edge labels within its sets", {
  sets <- list(1:8, 8:15)
  graph <- graph_of(unlist(lapply(sets, utils::combn, 2)), 17)
  fit <- seeded(1, as_sbm(graph, cover = sets, degree_corrected = FALSE))
  expect_equal(unname(as.list(fit)), c(sets, list(16:17)))
  expect_equal(sbm_mixtures(fit)[8, ], c(0.5, 0.5, 0))

  graph <- igraph::set_vertex_attr(graph, "name", value = letters[1:17])
  vertex_sets <- lapply(sets, function(set) igraph::V(graph)[set])
  for (cover in list(vertex_sets, lapply(vertex_sets, names))) {
    same <- seeded(1, as_sbm(graph, cover = cover, degree_corrected = FALSE))
    expect_equal(sbm_edge_labels(same), sbm_edge_labels(fit))
  }
})

test_that("sbm_flatten() makes each mixture a group", {
  flat <- seeded(1, sbm_flatten(chain_fit()))
  expect_equal(flat$model, "DC")
  expect_equal(unname(sbm_membership(flat)), c(1, 1, 2, 3, 3, 4, 5, 5, 6, 6, 6, 6))
  expect_identical(sbm_flatten(flat), flat)
})
