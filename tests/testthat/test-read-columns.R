# Tables whose first two columns are not simply the ends.
ends <- seeded(1, igraph::as_edgelist(igraph::sample_gnm(60, 300)))
layer <- rep(1:3, each = 100)
saved <- function(..., header = FALSE) {
  path <- tempfile()
  utils::write.table(data.frame(...), path, row.names = FALSE, col.names = header, quote = FALSE)
  path
}

test_that("a layer or a time before the ends is no vertex", {
  cases <- list(
    "layer-first.edges" = list(2:3, c(6, 8)), "node-layer-pairs.edges" = list(c(1, 3), c(5, 9)),
    "contacts-tij.dat" = list(2:3, c(4, 6)), "contacts-classes.tsv" = list(2:3, c(4, 6)),
    "intra.net" = list(2:3, c(4, 6)), "code-id-pairs.dat" = list(c(3, 5), c(8, 24))
  )
  for (name in names(cases)) {
    columns <- cases[[name]][[1]]
    expect_refused(
      sample_file(name), sprintf("columns are 1 .*`columns = c\\(%s\\)`", toString(columns))
    )
    expect_size(sample_file(name), cases[[name]][[2]], columns = columns)
  }
  days <- as.Date("2020-01-01") + layer
  for (first in list(layer, 1990 + layer, 20 * 1:300, 1.5e9 + 1:300, days, letters[layer])) {
    expect_refused(saved(first, ends), "`columns = c\\(2, 3\\)`")
    expect_refused(
      data.frame(wave = first, p = ends[, 1], q = ends[, 2]), "`columns = c\\(\"p\", \"q\"\\)`"
    )
  }
  expect_refused(saved(ends[, 1], layer, ends[, 2], layer), "`columns = c\\(1, 3\\)`")
})

test_that("a few layers are found where they are numbered as the vertices are", {
  expect_unreadable(c("1 1 2", "1 2 3", "1 3 4", "2 1 3", "2 2 4", "2 4 5"), "c\\(2, 3\\)")
  expect_unreadable(c("season,home,away", "1,1,2", "1,2,3", "2,3,4", "2,1,4"), "`columns`")
})

test_that("weights, layers and times after the ends are no reason to stop", {
  for (rest in list(layer, 1:300, cbind(layer, 1.5e9 + 1:300), 1:300 / 7, letters[layer])) {
    expect_size(saved(ends, rest), c(60, 300))
    expect_size(data.frame(p = ends[, 1], q = ends[, 2], rest), c(60, 300))
  }
})

test_that("headings find the ends beside their layers", {
  expect_size(sample_file("layer-heading.csv"), c(6, 8))
  expect_size(sample_file("actor-layer.csv"), c(5, 6))
  expect_size(
    data.frame(layer1 = layer, actor_1 = ends[, 1], layer2 = layer, actor_2 = ends[, 2]), c(60, 300)
  )
  graph <- expect_size(sample_file("hash-header.mitab"), c(4, 3))
  expect_identical(igraph::edge_attr_names(graph), "Method")
})

test_that("the number of a record is no vertex", {
  expect_refused(sample_file("record-id-first.tsv"), "\"Symbol\" \\(\"ALD1\".*`columns`")
  expect_size(sample_file("record-id-first.tsv"), c(5, 4), columns = c("Symbol", "Drug"))
  expect_refused(sample_file("id-bar-id.tab"), "4 \\(\"doc:101\".*`columns")
  expect_size(sample_file("id-bar-id.tab"), c(28, 20), columns = c(2, 4))
  expect_size(data.frame(id = 1:300, buyer = ends[, 1], seller = ends[, 2]), c(60, 300))
})

test_that("a table of vertices or of measurements lists no edges", {
  expect_refused(sample_file("gephi-nodes.csv"), "table of vertices")
  expect_unreadable(c("id,name", "1,ash", "2,elm"), "table of vertices")
  expect_unreadable(c("target,weight", "1,2", "2,3", "3,1"), "measurements")
  noise <- seeded(1, as.data.frame(matrix(stats::rnorm(500), 50)))
  for (table in list(noise, round(noise, 1), noise[1:2], datasets::iris, datasets::mtcars)) {
    expect_refused(table, "measurements")
  }
  for (mean in c(3, 300)) {
    expect_refused(seeded(1, as.data.frame(matrix(stats::rpois(500, mean), 50))), "incidence")
  }
})

test_that("lists of neighbours are read once they are called so", {
  for (name in c("friends-wide.csv", "knn-index.txt")) {
    expect_refused(sample_file(name), "`format = \"neighbours\"`")
  }
  expect_size(sample_file("friends-wide.csv"), c(6, 15), format = "neighbours", is_directed = TRUE)
  friends <- utils::read.csv(sample_file("friends-wide.csv"))
  named <- data.frame(lapply(friends - 100, function(id) letters[id]))
  for (table in list(friends, friends - 100, friends[1:3], named)) {
    expect_refused(table, "`format = \"neighbours\"`")
  }
  index <- as.matrix(utils::read.table(sample_file("knn-index.txt")))
  expect_size(sample_file("knn-index.txt"), c(60, 600), format = "neighbours")
  for (matrix in list(index, index[, -1], index - 1)) {
    expect_refused(matrix, "`format = \"neighbours\"`")
    expect_size(matrix, c(60, 600), format = "neighbours")
  }
  lines <- c("1", "2 3 4", "3 4", "5 4")
  expect_size(file_with(lines), c(5, 4), format = "neighbours")
  expect_edges(c("a b c", "b c", "lone"), c("a-b", "a-c", "b-c"), format = "neighbours")
})

test_that("two kinds of vertex that are numbered alike are not merged", {
  graph <- expect_size(sample_file("user-item.csv"), c(7, 7))
  expect_identical(igraph::V(graph)$type, 1:7 > 4)
  lines <- c("shop_id,brand_id", "1,1", "1,2", "2,3")
  expect_unreadable(lines, "`format = \"twomode\"`.*`format = \"edgelist\"`")
  expect_edges(lines, c("row1-col1", "row1-col2", "row2-col3"), format = "twomode")
  expect_edges(lines, c("1-1", "1-2", "2-3"), format = "edgelist")
  expect_edges(c("user_id,friend_id", lines[-1]), c("1-1", "1-2", "2-3"))
})

test_that("a first row is not lost, nor a name cut in two", {
  expect_size(sample_file("first-row-blanks.cites"), c(5, 5))
  expect_unreadable(c("a,b", "b,c,1", "c,d,2"), "line 1 has 2 fields")
  expect_edges(
    c("My network", "1 2 5", "1 3 1", "3 4 2"), c("1-2", "1-3", "3-4"), weight = c(5, 1, 2)
  )
  numbered <- c("mentor pupil", "1 2 5", "2 3 1", "3 4 2")
  expect_unreadable(numbered, "a header or a title.*`header = TRUE` or `skip = 1`")
  expect_edges(numbered, c("2-5", "3-1", "2-4"), header = TRUE)
  expect_edges(numbered, c("1-2", "2-3", "3-4"), skip = 1, weight = c(5, 1, 2))
  graph <- expect_size(sample_file("tuple-names.edgelist"), c(6, 7))
  expect_identical(igraph::V(graph)$name[1:2], c("(0, 0)", "(0, 1)"))
  expect_unreadable(
    c("from,to,cost", "name,name,EUR", "a,b,1", "b,c,2", "c,d,3"), "two rows of headings"
  )
})

test_that("what is not read gets the list of what is", {
  for (name in c("layers.mpx", "neighbours.graph")) {
    expect_refused(sample_file(name), "formats that are read")
  }
  others <- list(
    c("nodedef>name VARCHAR", "a"), c("digraph {", "a -> b", "}"), "<graph label='x'/>",
    c("<?xml version='1.0'?>", "<!-- <graphml> -->", "<sbml/>"), "<!DOCTYPE html><html>",
    "<http://a> <http://b> <http://c> .", "[[1, 2], [2, 3]]", "{\"nodes\": [1, 2]}", "PK\003\004",
    c("#header", "LEDA.GRAPH", "void")
  )
  for (lines in others) expect_unreadable(lines, "formats that are read")
  expect_unreadable(c("1 ash", "2 elm", "#", "1 2"), "line 3 .* comment")
})
