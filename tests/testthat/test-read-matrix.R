square <- matrix(
  c(0, 2, 0, 1, 2, 0, 3, 0, 0, 3, 0, 5, 1, 0, 5, 0), 4, dimnames = list(letters[1:4], letters[1:4])
)
square_lines <- c(",a,b,c,d", "a,0,2,0,1", "b,2,0,3,0", "c,0,3,0,5", "d,1,0,5,0")
square_edges <- c("a-b", "a-d", "b-c", "c-d")

test_that("a symmetric matrix with no names keeps its first row and column", {
  path <- sample_file("bare-symmetric.txt")
  expect_size(path, c(6, 15))
  expect_size(path, c(6, 15), format = "adjacency")
  expect_size(utils::read.table(path), c(6, 15))
  expect_size(`diag<-`(utils::read.table(path), NA), c(6, 15))
  lines_of <- function(points) apply(abs(outer(points, points, "-")), 1, paste, collapse = " ")
  expect_size(file_with(lines_of(c(0, 9, 2, 30, 5))), c(5, 10))
  expect_unreadable(lines_of(0:5), "names or entries.*`header")
  expect_size(file_with(lines_of(0:5)), c(6, 15), header = FALSE)
})

test_that("a table of counts between two kinds is refused until it is called so", {
  path <- sample_file("two-mode-counts.csv")
  for (source in list(path, utils::read.csv(path), utils::read.csv(path, row.names = 1))) {
    expect_refused(source, "`format = \"incidence\"`")
    expect_size(source, c(15, 50), format = "incidence")
  }
  for (name in c("otu-table.tsv", "otu-table-plain.tsv")) {
    expect_refused(sample_file(name), "`format = \"incidence\"`")
    graph <- expect_size(sample_file(name), c(10, 11), format = "incidence")
    expect_identical(igraph::V(graph)$name[c(1, 7)], c("5101", "soilA"))
  }
})

test_that("long numbers beside small counts name the rows", {
  lines <- c("feature,x,y", "5644,1,0", "5101,2,3")
  expect_edges(lines, c("5644-x", "5101-x", "5101-y"), format = "incidence", weight = c(1, 2, 3))
})

test_that("totals of a two-mode table are no vertex", {
  expect_refused(
    sample_file("abundance-row.csv"), "totals, in the row \"Abundance", format = "incidence"
  )
  lines <- c(",x,y,z", "a,1,0,2", "b,0,3,1", "c,4,1,0")
  for (last in c("Total,5,4,3", "Sum,9,9,9", "Razem,5,4,3")) {
    expect_unreadable(c(lines, last), "totals, in the row", format = "incidence")
  }
  expect_size(file_with(c(lines, "Total,1,0,7")), c(7, 8), format = "incidence")
})

test_that("NA may stand for the diagonal, or for one half", {
  for (blank in list(diag(4) == 1, upper.tri(square), lower.tri(square, TRUE))) {
    matrix <- replace(square, blank, NA)
    path <- withr::local_tempfile()
    utils::write.csv(matrix, path)
    for (source in list(matrix, path, as.data.frame(matrix))) {
      graph <- expect_size(source, c(4, 4), is_directed = FALSE)
      expect_null(igraph::graph_attr(graph, "unobserved"))
    }
  }
})

test_that("direction does not depend on what holds the matrix", {
  path <- sample_file("triangle-zeros.csv")
  frame <- utils::read.csv(path, row.names = 1)
  for (source in list(path, frame, as.matrix(frame))) {
    expect_size(source, c(60, 400), is_directed = FALSE)
  }
  expect_size(as.matrix(frame), c(60, 400), directed = TRUE, is_directed = TRUE)
  cycle <- c("0 1 0", "0 0 1", "1 0 0")
  expect_edges(cycle, c("1>2", "2>3", "3>1"))
  expect_size(square / 3 + 1e-14 * square * upper.tri(square), c(4, 4), is_directed = FALSE)
  expect_size(square / 3 + 1e-4 * square * upper.tri(square), c(4, 8), is_directed = TRUE)
})

test_that("names, remarks and headings around a matrix are not its entries", {
  weight <- c(2, 1, 3, 5)
  names_last <- sub("^(\\w*),(.*)", "\\2,\\1", square_lines)
  remarks <- paste0(square_lines, c(",remark", ",new", ",", ",left in May", ","))
  for (lines in list(names_last, remarks)) {
    expect_edges(lines, square_edges, weight = weight)
    expect_identical(edge_names(read_quietly(utils::read.csv(text = lines))), square_edges)
  }
  two_rows <- c(",red,red,blue,blue", square_lines)
  expect_unreadable(two_rows, "two rows of headings.*`skip`")
  expect_edges(two_rows, square_edges, skip = 1, weight = weight)
  frame <- stats::setNames(as.data.frame(unname(square)), paste0("v", 1:4))
  expect_identical(edge_names(read_network(frame)), c("v1-v2", "v1-v4", "v2-v3", "v3-v4"))
})

test_that("an accent is one name, whether it is joined to its letter or not", {
  lines <- c(",Zo\u00eb,b,c", "Zoe\u0308,0,1,0", "b,1,0,1", "c,0,1,0")
  expect_edges(lines, c("Zo\u00eb-b", "b-c"))
  expect_size(utils::read.csv(file_with(lines), check.names = FALSE, encoding = "UTF-8"), c(3, 2))
  expect_edges(c("Zo\u00eb,b", "c,Zoe\u0308"), c("Zo\u00eb-b", "Zo\u00eb-c"), header = FALSE)
})

test_that("entries may be logical, or in NumPy's long form", {
  path <- withr::local_tempfile()
  utils::write.csv(square > 0, path)
  expect_identical(edge_names(read_network(path)), square_edges)
  lines <- apply(square, 1, function(row) paste(sprintf("%e", row), collapse = " "))
  expect_edges(lines, c("1-2", "1-4", "2-3", "3-4"), weight = c(2, 1, 3, 5))
})

test_that("a matrix whose rows are only numbered is read as R saves it", {
  counts <- unname(2 * igraph::as_adjacency_matrix(karate, sparse = FALSE))
  path <- withr::local_tempfile()
  utils::write.csv(counts, path)
  for (source in list(path, utils::read.csv(path))) expect_size(source, c(34, 78))
  utils::write.table(counts, path, col.names = FALSE)
  expect_size(path, c(34, 78))
})

test_that("a misspelt number among a matrix's names does not make the names entries", {
  rows <- c("11,0,2,0,1", "12,2,0,3,0", "13,0,3,0,5", "41,1,0,5,0")
  for (top in c(",11,12,13,14", "11,12,13,14")) {
    expect_unreadable(c(top, rows), "the column \"14\" has no row")
  }
})

test_that("write.table() needs no corner cell", {
  path <- withr::local_tempfile()
  for (sep in c(" ", "\t")) {
    utils::write.table(square, path, sep = sep)
    expect_identical(edge_names(read_network(path)), square_edges)
    utils::write.table(`colnames<-`(square[, 1:3], c("x", "y", "z")), path, sep = sep)
    expect_size(path, c(7, 6), format = "incidence")
    utils::write.table(data.frame(p = c("a", "b", "a"), q = c("b", "c", "d")), path, sep = sep)
    expect_identical(edge_names(read_quietly(path)), c("a-b", "b-c", "a-d"))
  }
})

test_that("a matrix in long form has no edge where it has 0", {
  lone <- rbind(cbind(square, e = 0), e = 0)
  long <- as.data.frame(as.table(lone))
  for (table in list(long, stats::setNames(long, c("row", "col", "value")))) {
    expect_size(table, c(5, 4), is_directed = FALSE)
  }
  expect_equal(suppressMessages(as_network(long, weights = "Freq"))$weights, c(2, 1, 3, 5))
  expect_size(as.data.frame(table(c("a", "b"), c("x", "y"))), c(4, 2))
})

test_that("only the names that clash are told apart", {
  graph <- read_quietly(matrix(1:6, 2, dimnames = list(1:2, c("tax", "war", "2"))))
  expect_identical(igraph::V(graph)$name, c("1", "row2", "tax", "war", "col2"))
})

test_that("numbers can head the columns of a two-mode table", {
  rows <- c("Ann,4,0,2", "Bob,0,3,0", "Cy,1,5,0")
  edges <- c("Ann-2001", "Ann-2003", "Bob-2002", "Cy-2001", "Cy-2002")
  expect_edges(
    c("Person,2001,2002,2003", rows), edges, format = "incidence", weight = c(4, 2, 3, 1, 5)
  )
  expect_unreadable(c("Person,1,2,3", rows), "names or entries", format = "incidence")
  expect_size(file_with(c("Person,1,2,3", "Ann,1,0,1", "Bob,0,1,0")), c(5, 3), format = "incidence")
  expect_size(file_with(c("9,23", "16,22", "4,10")), c(5, 6), format = "incidence")
})

test_that("numbers that could be edges or a matrix stop", {
  expect_unreadable(c("9,23,29,3,14,19,13", "20,2,7,22,19,5,20", "20,18,16,21,26,12,5"), "matrix")
  edges <- c("1 2 8 17 2", "1 3 3 18 3", "2 3 4 14 4", "2 5 3 13 4", "3 5 9 13 1")
  expect_unreadable(edges, "a matrix or 5 weighted edges")
})

test_that("empty cells keep their places between tabs, and are not guessed between blanks", {
  rows <- c("\t7\t\t2", "7\t\t3\t", "\t3\t\t", "2\t\t\t")
  lines <- c("1\t2\t3\t4", paste0(1:4, "\t", rows))
  expect_edges(lines, c("1-2", "1-4", "2-3"), weight = c(7, 2, 3))
  upper <- c("0 1 0 1", "0 1 0", "0 1", "0")
  expect_unreadable(upper, "differ in length, from line 2", format = "adjacency")
  expect_size(file_with(c("0", "1 0", "0 1 0", "1 0 1 0")), c(4, 4), format = "adjacency")
})

test_that("every cell of a large matrix is read, though its layout is judged from a few", {
  size <- 900
  counts <- matrix(0, size, size, dimnames = rep(list(paste0("v", seq_len(size))), 2))
  counts[cbind(seq_len(size), c(2:size, 1))] <- 1
  saved <- function(last) {
    counts[size, size - 1] <- last
    file_with(c(paste(c("", rownames(counts)), collapse = ","), do.call(paste, c(
      list(rownames(counts)), as.data.frame(counts), sep = ","
    ))))
  }
  graph <- expect_size(saved(2.5), c(size, size + 1), is_directed = TRUE)
  expect_equal(sum(igraph::E(graph)$weight), size + 2.5)
  expect_refused(saved("many"), "\"many\" on line 901 is not a number")
})

test_that("a symmetric matrix whose columns are in another order is read without a note", {
  lines <- c(",c,b,a", "a,2,1,0", "b,3,0,1", "c,0,3,2")
  expect_silent(graph <- read_lines_as_network(lines))
  expect_setequal(paste(edge_names(graph), igraph::E(graph)$weight), c("a-b 1", "a-c 2", "b-c 3"))
})

test_that("a header with no corner may hold years, and its rows may be numbered", {
  rows <- c("Ann,4,0,2", "Bob,0,3,0", "Cy,1,5,0", "Di,0,0,1")
  for (lines in list(c("2001,2002,2003", rows), paste0(c("x,y,z", rows), ","))) {
    expect_size(file_with(lines), c(7, 6), format = "incidence")
  }
  numbered <- c("name,x,y", "1,4,0", "2,0,3", "3,1,5", "4,0,1")
  expect_size(file_with(numbered), c(6, 5), format = "incidence")
})

test_that("a wide table of counts is refused by its format", {
  counts <- matrix(seeded(1, stats::rpois(125, 1)), 5, dimnames = list(LETTERS[1:5], letters[2:26]))
  path <- withr::local_tempfile()
  utils::write.csv(counts, path)
  expect_refused(path, "`format = \"incidence\"`")
})
