# A row is read alike in a short file and far down a long one.
rows <- seeded(1, data.frame(from = sample(1e5:2e5, 3e4), to = sample(1e5:2e5, 3e4)))
pairs <- paste(rows$from, rows$to, sep = ",")

last_edge <- function(lines, ...) {
  edges <- function() igraph::as_data_frame(read_quietly(file_with(lines), directed = TRUE, ...))
  tryCatch(
    as.list(utils::tail(edges(), 1)),
    sbm_read_error = function(error) gsub("line \\d+", "line", error$message)
  )
}

expect_at_any_length <- function(lines, last, expected, ...) {
  for (count in c(5, length(lines))) {
    found <- last_edge(c(lines[seq_len(count)], last), ...)
    (if (is.character(expected)) expect_match else expect_equal)(unname(found), expected)
  }
}

test_that("an id keeps its spelling", {
  long <- c("3000000000", "9876543210987654321")
  for (id in c("007", "+7", "-0", "7.50", "1e5", "NA", long, "\u00e9")) {
    expect_at_any_length(pairs, paste0(id, ",1"), list(id, "1"))
  }
  expect_at_any_length(pairs, c("# note", "", ",", "\"a,\"\"b\"\"\",1\u00a0"), list("a,\"b\"", "1"))
})

test_that("a field may go on after a quotation", {
  quoted <- paste0("\"", sub(",", "\",\"v", pairs), "\"")
  expect_at_any_length(quoted, "\"a\",\"Big\" Bob", list("a", "\"Big\" Bob"))
  expect_at_any_length(quoted, "\"a \\\"x\\\"\",\"b\"\t", list("a \"x\"", "b"))
  expect_at_any_length(quoted, "\"a\\\"\"x\",\"b\"", list("a\\\"x", "b"))
  expect_at_any_length(quoted, "\"a\",\"b\"x", "marks on line do not pair up")
})

test_that("blank lines at the end are no rows", {
  for (count in c(5, 1000, 1001, 30000)) {
    expect_equal(igraph::ecount(read_quietly(file_with(c(pairs[1:count], "", " ")))), count)
  }
})

test_that("a broken row is found", {
  expect_at_any_length(pairs, "1", "line does not name two")
  expect_at_any_length(pairs, c("1", "1,2,3"), "line has 3 fields")
  expect_at_any_length(pairs, "1,2,3", "line has 3 fields")
  expect_at_any_length(pairs, "\"1,2", "marks on line do not pair up")
  expect_at_any_length(paste0(pairs, ",0.5"), "1,2,heavy", "\"heavy\" on line is not a number")
  expect_unreadable(c(pairs[1:2e4], "", "# note", "1", pairs), "line 20003 ")
})

test_that("a weight has one meaning", {
  with_sep <- function(sep) paste(1, rows$to, 900, sep = sep)
  expect_at_any_length(with_sep(";"), "1;2;1.250", list("1", "2", 1250), dec = ",")
  expect_at_any_length(with_sep(";"), "1;2;1.250", list("1", "2", 1.25), dec = ".")
  expect_at_any_length(with_sep(";"), "1;2;1,250", list("1", "2", 1.25))
  expect_at_any_length(with_sep("\t"), "1\t2\t1,250", list("1", "2", 1250), dec = ".")
  for (last in c("1;2;1.250", "1\t2\t1,250", "1\t2\t1.250")) {
    expect_at_any_length(with_sep(substr(last, 2, 2)), last, "decimals or thousands")
  }
  expect_edges(c("1;2;1.125", "2;3;9"), c("1-2", "2-3"), dec = ",", weight = c(1125, 9))
  expect_at_any_length(paste0(pairs, ",0.5"), "1,2,1.250", list("1", "2", 1.25))
})

test_that("a long line of neighbours is read whole", {
  names <- paste0("\u00e9", 1:20000)
  expect_size(file_with(paste(c("hub pp", names), collapse = " ")), c(20001, 20000))
  listing <- c("*Vertices 20000", "*Edgeslist", paste(1:20000, collapse = " "))
  expect_size(file_with(listing), c(20000, 19999))
})

test_that("a file past a limit is refused by that limit", {
  declaring <- list(
    c("dl n=400000000", "format=edgelist1", "data:", "1 2"),
    c("*Vertices 400000000", "*Edges", "1 2"),
    c("p edge 400000000 1", "e 1 2"), c("dl n=2 nm=400000000 format=el1", "data:", "1 2"),
    c("%%MatrixMarket matrix coordinate pattern general", "400000000 400000000 1", "1 2")
  )
  for (lines in declaring) expect_unreadable(lines, "to 10,000,000, the limit")
  nested <- function(open, close, depth) c(rep(open, depth), rep(close, depth))
  gml <- function(depth) c("graph [ node [ id 1", nested("a [ b 1", "]", depth), "] ]")
  expect_size(file_with(gml(29)), c(1, 0))
  for (depth in c(30, 1000)) expect_unreadable(gml(depth), "limit of 31 levels")
  deep <- list(
    c("<graphml>", nested("<graph><node id='a'>", "</node></graph>", 200), "</graphml>"),
    c("<gexf><graph>", nested("<nodes><node id='a'>", "</node></nodes>", 200), "</graph></gexf>")
  )
  for (lines in deep) expect_unreadable(lines, "limit of 256 levels")
})

test_that("ids that look like decimals keep their spelling in any column", {
  lines <- c("kind,size,from,to", "a,0.5,1.1,1.10", "b,0.25,1.10,2.5")
  expect_edges(lines, c("1.1-1.10", "1.10-2.5"))
  expect_edges(c("0.5,1.1,1.10", "0.25,1.10,2.5"), c("1.1-1.10", "1.10-2.5"), columns = 2:3)
  expect_edges(c("from to", "1 1.1 1.10", "2 1.10 2.5"), c("1.1-1.10", "1.10-2.5"))
})
