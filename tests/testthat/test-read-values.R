rows <- data.frame(igraph::as_data_frame(signed), Flow = score, kind = signs)
mirrored <- function(rows) rbind(rows, stats::setNames(rows[c(2, 1, 3, 4)], names(rows)))
terms_of <- function(graph, ...) {
  description_length(suppressMessages(as_sbm(graph, stats::setNames(camps, 1:40), ...)), TRUE)
}
expected <- terms_of(signed, values = score, layers = signs)

test_that("a table gives its values by name or by row", {
  expect_equal(terms_of(rows, values = "Flow", layers = "kind"), expected)
  expect_equal(terms_of(rows[1:2], values = score, layers = factor(signs)), expected)
  expect_equal(terms_of(rows[1:2], weights = score, layers = signs), expected)
  two <- cbind(score, is_inside)
  expect_equal(terms_of(as.matrix(rows[1:2]), values = two), terms_of(signed, values = two))
  expect_sbm_error(terms_of(rows, values = "cost"), "have only \"Flow\", \"kind\"")
})

test_that("values follow their rows when both directions become one edge", {
  both <- mirrored(rows)[seeded(1, sample(600)), ]
  expect_equal(terms_of(both, values = "Flow", layers = "kind"), expected)
  expect_equal(terms_of(both[1:2], values = both$Flow, layers = both$kind), expected)
})

test_that("directions that differ in a value are both kept", {
  both <- transform(mirrored(rows), Flow = 1:600)
  for (values in list("Flow", 1:600)) {
    expect_message(network <- as_network(both, values = values), "read as directed")
    expect_equal(column_numbers(network$columns[[1]]), 1:600)
  }
  expect_size(both, c(40, 600), is_directed = TRUE)
  expect_size(transform(mirrored(rows), kind = rep(c("gives", "takes"), each = 300)), c(40, 600))
})

test_that("the numbers of rows, and the labels of ends, do not keep two directions apart", {
  both <- transform(
    mirrored(rows), Id = 1:600, from_label = paste0("v", from), to_label = paste0("v", to)
  )
  expect_size(both, c(40, 300), is_directed = FALSE)
  expect_size(both, c(40, 600), values = "id", is_directed = TRUE)
})

test_that("parallel edges that are listed both ways each keep their layer", {
  lines <- c("from,to,year", "a,b,2001", "b,a,2002", "b,a,2001", "a,b,2002")
  expect_setequal(igraph::E(suppressMessages(read_lines_as_network(lines)))$year, 2001:2002)
})

test_that("the numbers and text of a file are values and layers", {
  path <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv2(rows, path, row.names = FALSE)
  expect_equal(terms_of(read_network(path), values = "Flow", layers = "kind"), expected)
  headless <- utils::read.csv2(path, header = FALSE)
  expect_equal(terms_of(headless, values = c(0, score), layers = "kind"), expected)
})
