network_of <- function(graph, ...) suppressMessages(as_network(graph, ...))
edges_of <- function(table, ...) edge_names(suppressMessages(read_network(table, ...)))
fitted_edges <- function(graph) edge_names(network_graph(network_of(graph)))

# The ways in which R users read a CSV file.
csv_readers <- list(
  utils::read.csv, data.table::fread, function(path) utils::read.csv(path, check.names = FALSE),
  function(path) utils::read.csv(path, stringsAsFactors = TRUE),
  function(path) utils::read.csv(path, header = FALSE)
)

expect_as_file <- function(lines, edges, readers = csv_readers) {
  path <- file_with(lines)
  expect_identical(edges_of(path), edges)
  # An undirected edge is shown from its earlier vertex, and the orders of the vertices differ.
  unordered <- function(x) if (grepl(">", x[1])) x else lapply(strsplit(x, "-"), sort)
  for (read in readers) expect_identical(unordered(fitted_edges(read(path))), unordered(edges))
}

test_that("a data frame gives the graph of the file that it was read from", {
  expect_as_file(c("year,to,from", "2001,b,a", "2002,c,b"), c("a-b", "b-c"))
  expect_as_file(c("from,to", "a, b", "b , c"), c("a-b", "b-c"))
  expect_as_file(c("from,to", "a,b", "b,a", "b,c", "c,b"), c("a-b", "b-c"))
  expect_as_file(c("from,to", "a,b", "b,a", "b,c"), c("a>b", "b>a", "b>c"))
  expect_as_file(c("Source,Target,Type", "1,2,Directed", "3,2,Directed"), c("1>2", "3>2"))
  expect_as_file(c("node1,node2,start,end", "a,b,2001,2005", "b,c,2002,2006"), c("a-b", "b-c"))
})

test_that("row numbers are not an end", {
  for (heading in c("\"\",from,to", "\"\",mentor,pupil", "Unnamed: 0,mentor,pupil")) {
    expect_as_file(c(heading, "1,7,8", "2,8,9", "3,9,1"), c("7-8", "8-9", "9-1"), csv_readers[1:4])
  }
  expect_identical(edges_of(data.frame(X = 1:2, Y = 2:3, Z = 8:9)), c("1-2", "2-3"))
  expect_identical(edges_of(data.frame(id = 2:4, parent = c(1, 1, 2), age = 7:9))[3], "2-4")
})

test_that("a data frame that holds a matrix is that matrix", {
  with_row_names <- function(path) utils::read.csv(path, row.names = 1)
  as_matrix <- function(path) as.matrix(with_row_names(path))
  readers <- c(csv_readers[1:4], with_row_names, as_matrix)
  expect_as_file(c(",a a,b,c", "a a,0,1,0", "b,1,0,1", "c,0,1,0"), c("a a-b", "b-c"), readers)
  expect_as_file(c(",7,8,9", "7,0,1,0", "8,1,0,1", "9,0,1,0"), c("7-8", "8-9"), readers)
  expect_as_file(c(",b,a,c", "a,1,0,0", "b,0,1,1", "c,1,0,0"), c("a-b", "b-c"), readers)
  expect_as_file(c(",a,b,c", "a,,1,", "b,1,,1", "c,,1,"), c("a-b", "b-c"), readers[1:5])
  counts <- rbind(c(0, 2, 0), c(2, 0, 1), c(0, 1, 0))
  expect_equal(network_of(as.data.frame(counts))$weights, c(2, 1))
  picked <- data.frame(p = 1:4, q = 2:5, w = 3:6, row.names = letters[1:4])
  expect_identical(edges_of(picked[1:3, ]), c("1-2", "2-3", "3-4"))
})

test_that("ids keep their digits, whatever their type", {
  ids <- c("1234567890123456789", "1234567890123456788", "12", "-3000000000")
  path <- file_with(c("from,to", paste(ids[1:3], ids[2:4], sep = ",")))
  wide <- suppressWarnings(data.table::fread(path))
  expect_s3_class(wide$from, "integer64")
  expect_identical(network_of(wide)$names, ids[4:1])
  fit <- as_sbm(wide, 1:4)
  expect_equal(predict(fit, wide), predict(fit))
  expect_sbm_error(cluster_sbm(utils::read.csv(path)), "row 1 .* only 15 digits")
  for (to in list(c("100000", "x"), factor(c("100000", "x")), c("1e+05", "x"))) {
    expect_setequal(network_of(data.frame(c(7, 1e5), to))$names, c("7", "100000", "x"))
  }
  expect_identical(network_of(data.frame(c(0.5, 1e5), 1e5))$names, c("0.5", "100000"))
  expect_edges(c("7.0,8", "8.0,9"), c("7-8", "8-9"))
})

test_that("weights follow their rows when mirrored rows are read once", {
  table <- data.frame(from = c(1, 2, 2, 3), to = c(2, 1, 3, 2))
  expect_equal(network_of(table, weights = c(5, 5, 7, 7))$weights, c(5, 7))
  expect_equal(network_of(table, weights = c(5, 6, 7, 8))$weights, 5:8)
})

test_that("advice about a table names read_network(), which takes it", {
  table <- data.frame(year = c(2001, 2002), buyer = c("a", "b"), seller = c("b", "c"))
  expect_sbm_error(cluster_sbm(table), "`columns = c\\(\"buyer\", \"seller\"\\)`.*read_network")
  expect_identical(edges_of(table, columns = c("buyer", "seller")), c("a-b", "b-c"))
  expect_message(as_network(data.frame(1:2, 2:1)), "both ways.*read_network")
})

test_that("a first edge that read.csv() took for a header gives a warning", {
  for (lines in list(c("10,20", "20,30"), c("Ann,Bob", "Bob,Cy"))) {
    expect_warning(network_of(utils::read.csv(file_with(lines))), "look like an edge")
  }
  expect_silent(as_network(data.frame(a = c("a", "b"), b = c("b", "c"))))
})

test_that("a table() of ends is one network, and a table() of two kinds is two-mode", {
  path <- table(from = c("a", "b", "c"), to = c("b", "c", "d"))
  expect_identical(fitted_edges(path), c("a-b", "b-c", "c-d"))
  expect_identical(fitted_edges(table(c("a", "a"), c("a", "b"))), c("a-a", "a-b"))
  expect_identical(fitted_edges(table(from = 1:2, to = 2:3)), c("1-2", "2-3"))
  expect_sbm_error(cluster_sbm(table(1:2, 2:3)), "`format = \"adjacency\"`")
  expect_identical(edges_of(table(1:2, 2:3), format = "adjacency"), c("1-2", "2-3"))
  expect_equal(network_of(table(c("a", "b"), c("x", "y")))$types, c(1, 1, 2, 2))
  expect_sbm_error(cluster_sbm(stats::addmargins(path)), "the row \"Sum\" and the column \"Sum\"")
})

test_that("a rectangular matrix is a two-mode network, with its types", {
  counts <- rbind(ann = c(w = 2, x = 1, y = 0, z = 0), bob = c(0, 1, 1, 0))
  forms <- list(counts, unname(counts), Matrix::Matrix(counts, sparse = TRUE), data.frame(counts))
  for (form in forms) {
    network <- network_of(form)
    expect_equal(network$edges, rbind(c(1, 3), c(1, 4), c(2, 4), c(2, 5)))
    expect_equal(network$weights, c(2, 1, 1, 1))
    expect_equal(network$types, c(1, 1, 2, 2, 2, 2))
  }
  expect_message(fit <- cluster_sbm(counts), "two-mode")
  expect_equal(igraph::compare(fit, c(1, 1, 2, 2, 2, 2)), 0)
  expect_sbm_error(cluster_sbm(counts[, 1:2]), "square, but .* `format = \"incidence\"`")
})

test_that("a matrix of two columns of ids lists edges", {
  expect_identical(fitted_edges(cbind(1:3, 2:4)), c("1-2", "2-3", "3-4"))
  expect_identical(fitted_edges(cbind(c("a", "b", "c"), c("b", "c", "d"))), c("a-b", "b-c", "c-d"))
  expect_sbm_error(cluster_sbm(cbind(1:4, 2:5, 7)), "`format = \"edgelist\"`")
  expect_length(fitted_edges(cbind(from = 1:4, to = 2:5, weight = 7)), 4)
})
