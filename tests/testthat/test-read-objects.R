network_of <- function(...) suppressMessages(as_network(...))

test_that("distances are values on every pair, 0 included", {
  distances <- stats::dist(c(a = 1, b = 1, c = 4))
  network <- network_of(distances)
  expect_identical(edge_names(network_graph(network)), c("a-b", "a-c", "b-c"))
  expect_equal(column_numbers(network$columns$weight), c(0, 3, 3))
  expect_null(network$weights)
  partial <- network_of(stats::dist(c(1, NA, 3)))
  expect_equal(partial$edges, rbind(c(1, 3)))
  expect_identical(partial$unobserved, rbind(1:2, 2:3))
})

test_that("a sparse cross-table is read as a dense one is", {
  rows <- data.frame(from = c("a", "b", "c"), to = c("b", "c", "d"))
  sparse <- stats::xtabs(~ from + to, rows, sparse = TRUE)
  expect_identical(edge_names(read_quietly(sparse)), c("a-b", "b-c", "c-d"))
})

test_that("statnet's edge list keeps its lone vertices, names, direction and modes", {
  listing <- structure(cbind(1:2, 3:4), n = 5, vnames = letters[1:5], directed = TRUE)
  expect_identical(edge_names(expect_size(listing, c(5, 2))), c("a>c", "b>d"))
  expect_equal(network_of(listing)[c("vertices", "directed")], list(vertices = 5, directed = TRUE))
  valued <- structure(cbind(1:2, 3:4, 7:8), n = 4, directed = FALSE, bipartite = 2)
  network <- network_of(valued, weights = "weight")
  expect_equal(network[c("weights", "types")], list(weights = 7:8, types = c(1, 1, 2, 2)))
  expect_refused(structure(cbind(1:2, 3:4), n = 3), "from 1 to that")
})

test_that("documents and terms are two kinds, with their counts", {
  rows <- data.frame(
    document = c("war", "war", "tax"), term = c("term", "war", "document"), n = 2:4
  )
  triplets <- structure(
    list(
      i = c(1, 1, 2), j = 1:3, v = 2:4, nrow = 2, ncol = 3,
      dimnames = list(Docs = c("war", "tax"), Terms = rows$term)
    ),
    class = c("DocumentTermMatrix", "simple_triplet_matrix")
  )
  path <- withr::local_tempfile()
  utils::write.csv(rows, path, row.names = FALSE)
  network <- expect_silent(as_network(rows, weights = "n"))
  expect_identical(network$names, c("rowwar", "tax", "term", "colwar", "document"))
  expect_equal(network[c("weights", "types")], list(weights = 2:4, types = c(1, 1, 2, 2, 2)))
  fields <- c("edges", "weights", "names", "types")
  expect_equal(network_of(triplets)[fields], network[fields])
  expect_identical(igraph::V(read_network(path))$name, network$names)
})

test_that("a column of numbers is named if it is not used, and `weights` takes its name", {
  rows <- data.frame(doc = c("d1", "d1", "d2"), word = c("tax", "war", "tax"), n = c(3, 1, 2))
  expect_message(as_network(rows), "\"n\" are not used.*`weights`")
  expect_equal(expect_silent(as_network(rows, weights = "n"))$weights, rows$n)
  expect_equal(
    as_network(lesmis, weights = "coappearances")$weights, igraph::E(lesmis)$coappearances
  )
  expect_sbm_error(as_network(rows, weights = "count"), "`weights` names .* only \"n\"")
})

kin <- igraph::make_graph(c("a", "b", "b", "c"), directed = FALSE)
trade <- igraph::make_graph(c("d", "c", "b", "a"), directed = FALSE)

test_that("a list or an array is layers, with vertices matched by name", {
  matrices <- lapply(list(kin = kin, trade = trade), igraph::as_adjacency_matrix)
  for (set in list(list(kin = kin, trade = trade), matrices, lapply(matrices, as.matrix))) {
    network <- network_of(set)
    expect_identical(edge_names(network_graph(network)), c("a-b", "b-c", "c-d", "a-b"))
    expect_true(has_layers(network))
    expect_identical(igraph::E(read_quietly(set))$layer, rep(c("kin", "trade"), each = 2))
  }
  counts <- array(c(0, 2, 2, 0, 0, 1, 1, 0), c(2, 2, 2))
  network <- network_of(counts)
  expect_equal(network$weights, 2:1)
  expect_equal(layer_column(network)$codes, 1:2)
  expect_equal(network_of(array(1, c(2, 3, 2)))$types, c(1, 1, 2, 2, 2))
  expect_equal(glance(as_sbm(list(kin, trade), c(a = 1, b = 1, c = 2, d = 2)))$edges, 4)
})

test_that("one directed layer makes all directed, and vertices must be known", {
  expect_identical(
    edge_names(read_quietly(list(kin, igraph::make_graph(c("c", "a"))))),
    c("a>b", "b>c", "b>a", "c>b", "c>a")
  )
  cycle <- rbind(c(0, 1, 0), c(0, 0, 1), c(1, 0, 0))
  expect_size(list(cycle, cycle * upper.tri(cycle)), c(3, 5), is_directed = TRUE)
  expect_refused(list(kin, igraph::make_ring(3)), "layer 2 does not name")
  expect_refused(list(igraph::make_ring(4), igraph::make_ring(3)), "layer 1 does not name")
})

test_that("direction is judged within each layer", {
  rows <- data.frame(from = c("a", "b", "b"), to = c("b", "c", "a"), year = c(1, 1, 2))
  expect_false(network_of(rows, layers = "year")$directed)
  expect_false(network_of(rows[1:2], layers = rows$year)$directed)
  expect_size(rows, c(3, 3), layers = "year", is_directed = FALSE)
  expect_false(igraph::is_directed(read_quietly(stats::setNames(rows, c("from", "to", "Layer")))))
  expect_refused(rows, "`layers` names \"wave\"", layers = "wave")
  doubled <- rbind(rows, list("a", "b", 2))
  expect_identical(edge_names(read_quietly(doubled, layers = "year")), c("a-b", "b-c", "a-b"))
  expect_true(network_of(rbind(rows, list("b", "a", 1)), layers = "year")$directed)
})

test_that("the words from and to do not make a table of word counts an edge list", {
  words <- c(month.name[1:4], "abundance", "from", paste0("m", letters[1:15]), "to", "zebra")
  counts <- matrix(seeded(1, stats::rpois(30 * 23, 3)), 30, 23)
  dimnames(counts) <- list(paste("text", 1:30), words)
  graph <- suppressMessages(read_network(counts))
  expect_equal(c(igraph::vcount(graph), sum(igraph::E(graph)$weight)), c(53, sum(counts)))
  expect_error(read_network(as.data.frame(counts)), "format = \"incidence\"")
  path <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(data.frame(text = rownames(counts), counts), path, row.names = FALSE)
  expect_error(read_network(path), "format = \"incidence\"")
  expect_equal(igraph::vcount(suppressMessages(read_network(path, format = "incidence"))), 53)
})
