# A temporary file that holds `lines`, saved the way the arguments say.
file_with <- function(lines, eol = "\n", charset = "UTF-8", bom = FALSE, open = file) {
  text <- paste0(if (bom) "\ufeff", paste0(lines, eol, collapse = ""))
  path <- tempfile()
  connection <- open(path, "wb")
  on.exit(close(connection))
  writeBin(iconv(enc2utf8(text), "UTF-8", charset, toRaw = TRUE)[[1]], connection)
  path
}

read_lines_as_network <- function(lines, ...) read_network(file_with(lines), ...)

# "a-b" for each undirected edge and "a>b" for each directed one, in the graph's order.
edge_names <- function(graph) {
  ends <- igraph::as_edgelist(graph)
  paste0(ends[, 1], if (igraph::is_directed(graph)) ">" else "-", ends[, 2])
}

expect_edges <- function(lines, edges, ..., weight = NULL) {
  graph <- suppressMessages(read_lines_as_network(lines, ...))
  testthat::expect_identical(edge_names(graph), edges)
  testthat::expect_identical(igraph::edge_attr(graph, "weight"), weight)
}

expect_unreadable <- function(lines, message, ...) {
  testthat::expect_error(
    suppressMessages(read_lines_as_network(lines, ...)), message, class = "sbm_read_error"
  )
}

sample_file <- function(name) testthat::test_path("fixtures", "files", name)

read_quietly <- function(source, ...) suppressMessages(read_network(source, ...))

# `size` is the number of vertices and of edges.
expect_size <- function(source, size, ..., is_directed = NULL) {
  graph <- read_quietly(source, ...)
  testthat::expect_equal(c(igraph::vcount(graph), igraph::ecount(graph)), size)
  if (!is.null(is_directed)) testthat::expect_identical(igraph::is_directed(graph), is_directed)
  invisible(graph)
}

expect_refused <- function(source, message, ...) {
  testthat::expect_error(read_quietly(source, ...), message, class = "sbm_read_error")
}

# A named matrix as users hold it. `...` goes to read_network(), which reads its file.
holders_of <- function(matrix, ...) {
  path <- tempfile(fileext = ".csv")
  on.exit(unlink(path))
  utils::write.csv(matrix, path)
  list(
    matrix, Matrix::Matrix(matrix, sparse = TRUE), Matrix::Matrix(matrix, sparse = FALSE),
    as.data.frame(matrix), read_quietly(path, ...), read_quietly(utils::read.csv(path), ...)
  )
}
