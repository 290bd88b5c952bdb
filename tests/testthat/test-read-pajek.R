trees <- c("*Vertices 4", "1 \"ash\"", "2 \"beech\"", "3 \"cedar\"", "4 \"elm\"")
quietly <- function(lines, ...) suppressMessages(read_lines_as_network(lines, ...))

test_that("partitions and vectors become attributes, wherever they stand", {
  kinds <- c("*Partition kinds", "*Vertices 4", "1", "1", "2", "2")
  heights <- c("*vector heights", "*vertices 4", "1.5", "2", "3", "4")
  network <- c("*Network trees", trees, "*Arcs", "1 2", "3 4")
  for (lines in list(c(kinds, network, heights), c("% note", network, heights, kinds))) {
    graph <- expect_silent(read_lines_as_network(lines))
    expect_identical(edge_names(graph), c("ash>beech", "cedar>elm"))
    expect_identical(igraph::V(graph)$kinds, c(1, 1, 2, 2))
    expect_identical(igraph::V(graph)$heights, c(1.5, 2, 3, 4))
  }
  expect_message(read_lines_as_network(c(network, kinds[-6])), "Left out.*\"kinds\"")
  expect_unreadable(kinds, "no network .* only its \\*partition")
  expect_unreadable(kinds[-1], "partition or vector, and no network")
})

test_that("relations become an edge attribute, however they are written", {
  layouts <- list(
    c("*Arcs :1 \"shades\"", "1 2", "2 3", "*Arcs :2 \"feeds\"", "3 4"),
    c("*Arcs :1 \"shades\"", "*Arcs :2 \"feeds\"", "*Arcs", "1: 1 2", "1: 2 3", "2: 3 4"),
    c("*Arcslist :1 \"shades\"", "1 2", "2 3", "4", "*Arcslist :2 feeds", "3 4"),
    c(
      "*Matrix :1 \"shades\"", "0 1 0 0", "0 0 1 0", "0 0 0 0", "0 0 0 0",
      "*Matrix :2 \"feeds\"", "0 0 0 0 0 0 0 0", "0 0 0 1 0 0 0 0"
    )
  )
  for (lines in layouts) {
    expect_message(graph <- read_lines_as_network(c(trees, lines)), "2 relations")
    expect_identical(edge_names(graph), c("ash>beech", "beech>cedar", "cedar>elm"))
    expect_identical(igraph::E(graph)$relation, c("shades", "shades", "feeds"))
  }
  expect_edges(c(trees, "*Arcs :1", "1 2", "*Arcs :2", "2 1"), c("ash>beech", "beech>ash"))
})

test_that("several networks are listed, and one can be chosen", {
  spring <- c("*Network spring", trees, "*Arcs", "1 2")
  autumn <- c("*Network autumn", trees, "*Edges", "1 3")
  lines <- c(spring, "*Partition kinds", "*Vertices 4", 1:4, autumn)
  expect_unreadable(lines, "2 networks: 1 \"spring\", 2 \"autumn\".*`network`")
  expect_edges(lines, "ash-cedar", network = "autumn")
  expect_edges(lines, "ash>beech", network = 1)
  expect_unreadable(lines, "2 networks", network = "winter")
  expect_edges(c(spring[-1], autumn[-1]), "ash-cedar", network = 2)
  expect_unreadable(c("1 2", "2 3"), "1 network", network = 2)
})

test_that("edges that are read as arcs point the way they are written", {
  expect_edges(c("*Vertices 3", "*Edges", "2 1", "3 2"), c("2>1", "3>2"), directed = TRUE)
})

test_that("labels, places, time stamps and decorations do not get in the way", {
  graph <- quietly(c(
    "*Vertices 4", "1 \"the \"old\" ash\" 0.1 0.2 box ic Red [1-3]", "3 cedar", "2 \"\u00e9lm\"",
    "*Edges", "1 2 2.5 l \"c d\" c Blue", "2\t3 [4]", "3 4 1 some words"
  ))
  expect_identical(igraph::V(graph)$name, c("the \"old\" ash", "\u00e9lm", "cedar", "4"))
  expect_identical(igraph::V(graph)$y, c(0.2, NA, NA, NA))
  expect_identical(igraph::V(graph)$color[1], "Red")
  expect_identical(igraph::edge_attr(graph), list(
    weight = c(2.5, 1, 1), label = c("c d", "", ""), color = c("Blue", "", ""),
    time = c("", "[4]", "")
  ))
})

test_that("a two-mode network has types", {
  graph <- quietly(c("*Vertices 5 2", "*Matrix", "1 0 0", "0 1 1"))
  expect_identical(edge_names(graph), c("1-3", "2-4", "2-5"))
  expect_identical(igraph::V(graph)$type, 1:5 > 2)
})

test_that("Infomap's forms are read", {
  expect_identical(igraph::V(expect_size(sample_file("bipartite.net"), c(5, 4)))$type, 1:5 > 3)
  expect_size(sample_file("no-count.net"), c(3, 2))
})

test_that("a broken Pajek file is refused at its true line", {
  expect_unreadable(c("% note", "", trees, "*Arcs", "1 2", "2 5"), "line 10 has the vertex 5")
  expect_unreadable(c(trees, "*Arcs", "1 2", "2"), "line 8 ends where")
  expect_unreadable(c(trees, "*Arcs", "1 2 1,5"), "line 7 has \"1,5\" where a weight")
  expect_unreadable(c(trees, "*Arcs 3", "1 2"), "line 6 declares 3 arcs, but 1 was found")
  expect_unreadable(c(trees, "*Matrix", "0 1 0 0"), "declares 16 entries.*cut short")
  expect_unreadable(c("*Vertices 9000", "*Matrix", "0 1"), "declares 81,000,000 entries")
  expect_unreadable(trees[1:3], "declares 4 vertices, but 2 were found")
  expect_unreadable(c(trees, "2 again", "*Arcs"), "line 6 lists the vertex 2 again")
  expect_unreadable(c(trees, "*Events"), "line 6 .* not read")
  expect_unreadable("*Vertices 9999999999", "there can be from 0 to")
})

test_that("the details of a drawing become attributes", {
  graph <- read_lines_as_network(c(
    "*Vertices 2", "1 \"a\" 0.1 0.2 0.5 box ic Red x_fact 2", "2 \"b\" 0.3 0.4 0.5 ellipse bc Blue",
    "*Edges", "1 2 1 w 3 c Green l \"a tie\""
  ))
  expect_equal(
    igraph::vertex_attr(graph)[c("shape", "color", "xfact", "framecolor")],
    list(
      shape = c("box", "ellipse"), color = c("Red", ""), xfact = c(2, NA),
      framecolor = c("", "Blue")
    )
  )
  expect_equal(
    igraph::edge_attr(graph)[c("edgewidth", "color", "label")],
    list(edgewidth = 3, color = "Green", label = "a tie")
  )
})
