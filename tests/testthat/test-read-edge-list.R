people <- c(
  "Source,Target,Weight", "Zo\u00eb,Bob Ray,1.5", "Bob Ray,\u0160imon,2", "Zo\u00eb,\u0160imon,1"
)
people_edges <- c("Zo\u00eb-Bob Ray", "Bob Ray-\u0160imon", "Zo\u00eb-\u0160imon")
path_edges <- c("1-2", "2-3", "3-4")

test_that("character sets, line ends and compression do not change the graph", {
  paths <- c(
    file_with(people), file_with(people, bom = TRUE), file_with(people, eol = "\r\n"),
    file_with(people, eol = "\r"),
    file_with(people, charset = "UTF-16LE", bom = TRUE),
    file_with(people, charset = "UTF-16BE", bom = TRUE),
    file_with(people, charset = "UTF-16LE"), file_with(people, charset = "UTF-16BE"),
    file_with(people, charset = "UTF-32LE", bom = TRUE),
    file_with(people, open = gzfile), file_with(people, open = bzfile),
    file_with(people, open = xzfile)
  )
  for (path in paths) expect_identical(edge_names(expect_silent(read_network(path))), people_edges)
})

test_that("a code page is announced, and can be named", {
  expect_message(
    graph <- read_network(file_with(people, charset = "Windows-1252")), "Windows-1252.*`charset`"
  )
  expect_identical(edge_names(graph), people_edges)
  path <- file_with(people, charset = "ISO-8859-2")
  expect_identical(edge_names(read_network(path, charset = "ISO-8859-2")), people_edges)
  expect_error(read_network(path, charset = "UTF-8"), "not UTF-8 text")
  expect_error(read_network(path, charset = "klingon"), "iconvlist")
  writeBin(c(charToRaw("Zo\u00eb,a\nZo"), as.raw(0xeb), charToRaw(",b\n")), path)
  expect_error(read_network(path), "line 2 is not UTF-8")
})

test_that("separators, titles, comments and blank rows do not change the graph", {
  european <- chartr(",.", ";,", people)
  layouts <- list(
    people[-1], european, european[-1], chartr(",", "\t", people), chartr(",", "|", people),
    gsub(",", " , ", people), paste0(people, ","), c("sep=;", european),
    gsub(" ", "\u00a0", people),
    c("Who knows whom", "", people), c("Who knows whom;;", ";;", european, ";;"),
    c("Friends, by year, 2020", people),
    c("Who knows whom", people[-1]), c("# friends", people[1:2], "", "% more", people[3:4]),
    gsub("([^,]+)", "\"\\1\"", people), gsub(",", "  ", gsub("Bob Ray", "\"Bob Ray\"", people)),
    c("# source, target, weight", people[-1]), c("who,whom,WEIGHT", people[-1])
  )
  for (lines in layouts) expect_edges(lines, people_edges, weight = c(1.5, 2, 1))
})

test_that("a separator inside a name or attribute is not taken for the separator", {
  expect_edges(c("Doe, J;Roe, K", "Roe, K;Poe, E"), c("Doe, J-Roe, K", "Roe, K-Poe, E"))
  expect_edges(c("a,b,x;y", "b,c,y;z"), c("a-b", "b-c"))
  expect_edges(c("1 2 0,5", "2 3 1,5", "3 4 2,5"), path_edges, weight = c(0.5, 1.5, 2.5))
  expect_edges(c("1 2\t5", "2\t3 6", " 3   4\t7 "), path_edges, weight = c(5, 6, 7))
  expect_edges(c("from,to", "\"a,\"\"x\"\"\",b", "b,5\" disk"), c("a,\"x\"-b", "b-5\" disk"))
  expect_edges(c("from,to,note", "a,b,\"two", "lines\"", "b,c,one"), c("a-b", "b-c"))
  expect_edges(c("1:2", "2:3", "3:4"), path_edges, sep = ":")
})

test_that("ids are names", {
  graph <- read_lines_as_network(c("007,7", "7,NA", "NA,1000000", "7.0,7"))
  expect_identical(igraph::V(graph)$name, c("007", "7", "NA", "1000000", "7.0"))
  expect_edges(c("NA 1", "2 3"), c("NA-1", "2-3"))
})

test_that("the ends are found among other columns", {
  expect_edges(c("Id,Target,Source", "0,b,a", "1,c,b"), c("a>b", "b>c"), directed = TRUE)
  expect_edges(c("\"\",\"p\",\"q\"", "\"1\",\"a\",\"b\"", "\"2\",\"b\",\"c\""), c("a-b", "b-c"))
  expect_edges(c("\"from\" \"to\"", "\"1\" \"a\" \"b\"", "\"2\" \"b\" \"c\""), c("a-b", "b-c"))
  lines <- c("year,buyer,seller", "2001,a,b", "2002,b,c")
  graph <- read_lines_as_network(lines, columns = c("buyer", "seller"))
  expect_identical(
    igraph::as_data_frame(graph),
    data.frame(from = c("a", "b"), to = c("b", "c"), year = c(2001, 2002))
  )
  expect_edges(lines, c("a-b", "b-c"), columns = 2:3)
  expect_unreadable(lines, "`columns`.*buyer", columns = c("x", "y"))
})

test_that("a first row that names vertices is an edge", {
  expect_edges(c("node1 node2", "node3 node4"), c("node1-node2", "node3-node4"))
  expect_edges(c("u,v", "v,w"), c("u-v", "v-w"))
  expect_edges(c("YLR291C\tYNL229C", "YJL085W\tYBR057C"), c("YLR291C-YNL229C", "YJL085W-YBR057C"))
  expect_edges(c("node1 node2", "Ann Bob"), "Ann-Bob")
  expect_edges(c("left right", "1 2", "2 3", "3 4"), path_edges)
})

test_that("NetworkX's dictionaries give weights", {
  expect_edges(c("1 2 {}", "2 3 {}", "3 4 {}"), path_edges)
  expect_edges(
    c("1 2 {'weight': 4, 'a': 'x'}", "2 3 {'weight': 0.5}", "3 4 {}"), path_edges,
    weight = c(4, 0.5, 1)
  )
})

test_that("an ambiguous file names the argument that settles it", {
  lines <- c("mentor,pupil", "Ann,Bob", "Bob,Cy")
  expect_unreadable(lines, "`header = TRUE`")
  expect_edges(lines, c("Ann-Bob", "Bob-Cy"), header = TRUE)
  expect_edges(lines, c("mentor-pupil", "Ann-Bob", "Bob-Cy"), header = FALSE)

  lines <- c("a\tb\t1,250", "b\tc\t3")
  expect_unreadable(lines, "\"1,250\" on line 1.*`dec")
  expect_edges(lines, c("a-b", "b-c"), dec = ",", weight = c(1.25, 3))
  expect_edges(lines, c("a-b", "b-c"), dec = ".", weight = c(1250, 3))

  lines <- c("from,to", "ann,#r", "#r,#c")
  expect_unreadable(lines, "line 3.*`comment")
  expect_edges(lines, c("ann-#r", "#r-#c"), comment = "")
  expect_edges(lines, "ann-#r", comment = "#")
})

test_that("a broken line is reported, never dropped", {
  expect_unreadable(c("1 2", "2 3", "3"), "line 3 does not name two")
  expect_unreadable(c("1 2", "", "2 3 4 5", "3 4"), "line 3 has 4 fields")
  expect_unreadable(c("1 2", "2 3 1", "3 4 1"), "line 1 has 2 fields")
  expect_unreadable(c("from,to", "a,b", ",c"), "line 3")
  expect_unreadable(
    c("from,to,weight", "a,b,1", "b,c,heavy"), "\"heavy\" on line 3 is not a number"
  )
  expect_unreadable(c("from,to", "\"a,b", "b,c"), "marks on line 2 do not pair up")
  expect_edges(c("3 4 3", "1 2", "2 3", "3 4"), path_edges, skip = 1)
})

test_that("what is no network file is refused by name", {
  expect_unreadable(character(), "no edges")
  expect_unreadable("from,to", "no edges")
  expect_unreadable(c("a", "b"), "`sep`")
  expect_error(read_network(tempfile()), "no such file")
  expect_error(read_network(tempdir()), "folder")
  path <- file_with(paste(1:2000, 2:2001), open = gzfile)
  writeBin(readBin(path, "raw", 3000), path)
  expect_error(read_network(path), "cut short")
})

test_that("a wrong argument is named", {
  path <- file_with(people)
  wrong <- list(
    format = "csv", directed = "yes", header = 1, columns = 1, sep = "ab", dec = ";", skip = -1,
    charset = 8
  )
  for (name in names(wrong)) expect_error(
    do.call(read_network, c(path, wrong[name])), sprintf("`%s` must", name)
  )
  expect_error(read_network(NULL), "`path`")
})
