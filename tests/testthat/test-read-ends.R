trees <- c("11,ash,12,beech", "11,ash,13,cedar", "12,beech,13,cedar")
triangle <- c("11-12", "11-13", "12-13")

test_that("an id is not joined to its own label", {
  headings <- c(
    "Code A,Label A,Code B,Label B", "from_code,from_label,to_code,to_label",
    "iso1,country1,iso2,country2"
  )
  for (heading in headings) {
    expect_message(read_lines_as_network(c(heading, trees)), "taken from the columns.*`columns`")
    expect_edges(c(heading, trees), triangle)
  }
  expect_unreadable(c("code,tree,partner,kind of tree", trees), "c\\(\"code\", \"partner\"\\)")
  expect_unreadable(trees, "`columns = c\\(1, 3\\)`")
  expect_unreadable(c("1,ann,7,tea", "1,ann,8,rum", "2,bob,7,tea"), "3 \\(\"7\".*`columns`")
  expect_edges(trees, triangle, columns = c(1, 3))
})

test_that("the times of an edge are not its ends", {
  years <- c("ash,elm,2001,2005", "elm,oak,2002,2006")
  dates <- c("ash,elm,2001-01-31,2005-01-31", "elm,oak,2002-01-31,")
  for (heading in c("node1,node2,start,end", "tree,neighbour,from,to", "a,b,Start,End")) {
    for (rows in list(years, dates)) expect_edges(c(heading, rows), c("ash-elm", "elm-oak"))
  }
  expect_edges(c("road,kind,from,to", "A1,toll,1,2", "A2,free,2,3"), c("1-2", "2-3"))
  expect_edges(c("length,start,end", "5,2001,2002", "6,2002,2003"), c("2001-2002", "2002-2003"))
})

test_that("two kinds of vertex need have none in common", {
  ratings <- c("user,film,rating", "1,alien,2", "2,alien,1", "2,brazil,2")
  expect_silent(read_lines_as_network(ratings))
  expect_edges(ratings, c("1-alien", "alien-2", "2-brazil"))
  numbered <- c("1 11 2", "2 11 1", "2 12 2", "3 12 1")
  expect_edges(numbered, c("1-11", "11-2", "2-12", "12-3"), weight = c(2, 1, 2, 1))
})

test_that("counts that happen to equal ids, or to fill a square, do not displace the ends", {
  ends <- function(table) edge_names(suppressMessages(read_network(table, directed = TRUE)))
  expect_identical(ends(data.frame(user = 1:2, item = 8:9, visits = 2:1)), c("1>8", "2>9"))
  expect_identical(ends(data.frame(id = c("x", "y"), pal = "z", visits = 2:1)), c("x>z", "y>z"))
  square <- data.frame(a = 1:5, b = 2:6, cost = 1:5 / 4, year = 2001:2005, hops = 5:1)
  expect_identical(ends(square), paste0(1:5, ">", 2:6))
  expect_error(ends(transform(square, cost = 7)), "a matrix or 5 weighted edges")
})

test_that("ragged rows are read once the ends are named", {
  lines <- c("1\t2\t5\tred", "2\t3\t1\tred\tblue", "3\t4\t2\tblue")
  expect_unreadable(lines, "line 2 has 5 fields.*`columns")
  expect_edges(lines, c("1-2", "2-3", "3-4"), columns = 1:2, weight = c(5, 1, 2))
  expect_edges(c("1 2", "2 3 x", "3 4"), c("1-2", "2-3", "3-4"), columns = 1:2)
  expect_unreadable(c("x,1,2", "y,z,2,3", "x,3,4"), "line 2 has 4 fields", columns = 2:3)
})

test_that("a spreadsheet's error is neither a comment nor a vertex", {
  expect_unreadable(c("#N/A\t2", "2\t3", "3\t1"), "line 1 .* \"#N/A\"")
  expect_unreadable(c("from,to", "a,b", "#REF!,c"), "line 3 .* \"#REF!\"")
  expect_unreadable(c("1,2", "2,#DIV/0!"), "line 2 .* \"#DIV/0!\"")
})

test_that("totals are not a vertex", {
  lines <- c(",a,b,c", "a,0,2,3", "b,2,0,1", "c,3,1,0")
  with_column <- paste0(lines, c(",Sum", ",5", ",3", ",4"))
  expect_unreadable(c(lines, "Total,5,3,4"), "totals, in the row \"Total\"")
  expect_unreadable(c(lines, "Yhteens\u00e4,5,3,4"), "totals, in the row")
  expect_unreadable(with_column, "totals, in the column \"Sum\"")
  expect_unreadable(c(with_column, "Sum,5,3,4,12"), "the row \"Sum\" and the column \"Sum\"")
  expect_unreadable(c("from,to,weight", "a,b,2", "Total,,2"), "line 3 holds the totals")
  company <- gsub("c", "Total", lines)
  expect_edges(company, c("a-b", "a-Total", "b-Total"), weight = c(2, 3, 1))
})

test_that("a table of counts between two kinds of vertex is not taken for edges", {
  lines <- c("plant,bee,fly,moth", "iris,4,0,2", "rose,0,7,0", "sage,3,0,9", "yew,0,2,0")
  expect_unreadable(lines, "`format = \"incidence\"`")
})

test_that("a first row that counts the others is not taken for an edge", {
  path <- paste(1:6, 2:7)
  expect_unreadable(c("7 6", path), "\\(7 6\\) could count")
  expect_unreadable(c("7 7 6", paste(path, 0.5)), "\\(7 7 6\\) could count")
  expect_equal(igraph::ecount(read_lines_as_network(c("7 6", path), skip = 1)), 6)
  expect_edges(c("7 6", path), chartr(" ", ">", c("7 6", path)), header = FALSE, directed = TRUE)
})

test_that("the count in a SNAP or KONECT comment is held against the rows", {
  for (comment in c("# Nodes: 4 Edges: 3", "% 3 4 4")) {
    expect_silent(read_lines_as_network(c(comment, "1 2", "2 3", "3 4")))
    expect_warning(read_lines_as_network(c(comment, "1 2", "2 3")), "3 edges, but it lists 2")
  }
})

test_that("rows of weight 0 are kept", {
  lines <- c("from,to,weight", "a,b,2", "a,c,0", "b,c,0")
  expect_edges(lines, c("a-b", "a-c", "b-c"), weight = c(2, 0, 0))
  network <- expect_silent(as_network(utils::read.csv(text = lines)))
  expect_equal(column_numbers(network$columns$weight), c(2, 0, 0))
})

test_that("counts beside the ends do not make a plain list doubtful", {
  counts <- c(2, 5, 3, 3, 4, 2, 5, 1)
  expect_size(file_with(paste(1, 2:9, counts)), c(9, 8))
  expect_size(file_with(paste(0, 1:8, counts, rev(counts))), c(9, 8))
  expect_size(file_with(paste(2:9, 1, c("friend", "work"))), c(9, 8))
  expect_size(file_with(c("caller,callee,calls", paste(LETTERS[1:8], "hub", counts, sep = ","))),
              c(9, 8))
  expect_size(file_with(c("0 1 2", "0 2 2", "0 3 1", "1 3 3")), c(4, 4))
  rows <- paste(c(1, 1, 2, 2, 3, 4), c(2, 3, 3, 5, 4, 5), counts[1:6], counts[3:8], sep = ",")
  expect_size(file_with(c("caller,callee,calls,texts", rows)), c(5, 6))
})

test_that("small numbers before the ends are not taken for a vertex", {
  ends <- paste(c(1, 5, 4, 2, 3, 1, 2, 1, 3), c(6, 6, 6, 6, 4, 3, 5, 2, 5))
  for (lead in list(1:9, c(1, 2, 3, 3, 4, 6, 6, 8, 9), rep(1:3, each = 3))) {
    expect_unreadable(paste(lead, ends), "`columns = c\\(2, 3\\)`")
  }
})

test_that("ids may look like decimals, and a few weighted rows need no header", {
  expect_edges(c("1.1 1.2 4", "1.2 1.10 7"), c("1.1-1.2", "1.2-1.10"), weight = c(4, 7))
  expect_edges(c("1.1,1.2", "1.1,1.3", "1.1,1.4"), c("1.1-1.2", "1.1-1.3", "1.1-1.4"))
  expect_size(file_with(c("Ann,red,3", "Bob,red,1", "Cy,blue,2", "Di,blue,1")), c(6, 4))
})

test_that("ids that look like years, and attributes that share a word, are no reason to stop", {
  expect_size(file_with(c("1 2001 3", "1 2002 1", "2 2001 2", "3 2003 1")), c(6, 4))
  rows <- paste0("u", 1:12 %% 5, ",i", 1:12, ",", c("none", letters[1:11]), ",", c(1:11, "none"))
  expect_size(file_with(rows), c(17, 12))
})

test_that("a year or a row's number before the ends is no vertex", {
  expect_unreadable(c("2001 a b", "2001 a c", "2002 a d", "2002 e b"), "`columns`")
  expect_unreadable(c("1 1 5", "2 2 4", "3 2 5", "4 3 6", "5 4 5", "6 5 6"), "`columns`")
  expect_unreadable(c("1 1 3", "1 1 5", "1 2 3", "2 2 4", "2 2 5"), "`columns`")
  expect_unreadable(c("layer,who,whom", "1,a,hub", "1,b,hub", "2,a,hub"), "`columns`")
  expect_unreadable(c("1 a b", "1 a c", "1 a d", "2 a e", "2 b f"), "`columns = c\\(2, 3\\)`")
})
