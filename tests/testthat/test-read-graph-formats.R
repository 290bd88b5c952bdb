file_named <- function(lines, extension) {
  path <- tempfile(fileext = extension)
  file.copy(file_with(lines), path)
  path
}

test_that("SIF gives its relations, several targets and lone vertices", {
  lines <- c("a binds b c", "lone", "b blocks c", "c binds d", "d binds e", "a binds b")
  for (text in list(lines, chartr(" ", "\t", lines))) {
    notes <- capture_messages(graph <- read_lines_as_network(text))
    expect_match(notes, "Repeats left out: 1", all = FALSE)
    expect_identical(edge_names(graph), c("a-b", "a-c", "b-c", "c-d", "d-e"))
    expect_identical(igraph::E(graph)$relation, c("binds", "binds", "blocks", "binds", "binds"))
    expect_true("lone" %in% igraph::V(graph)$name)
  }
  expect_edges(c("a a\tinteracts with\tb", "c\tinteracts with\td"), c("a a-b", "c-d"))
  expect_unreadable(c("a pp b", "b pp"), "line 2 has a relation but no target", format = "sif")
})

test_that("the extension settles what looks like a table, unless the content objects", {
  edges <- function(lines) edge_names(suppressMessages(read_network(file_named(lines, ".sif"))))
  expect_identical(edges(c("a 1 b", "b -1 c")), c("a-b", "b-c"))
  expect_identical(edges(c("source\ttype\ttarget", "a\tx\tb")), "a-b")
  expect_identical(edges(c("a b 0.5", "b c 1")), c("a-b", "b-c"))
  triples <- c("who does whom", "a sees b", "b sees c", "c sees a", "a hears d")
  expect_unreadable(triples, "`header = TRUE`")
  expect_identical(edges(c("subject predicate object", triples[2:3])), c("a-b", "b-c"))
  expect_unreadable(c("a 1 b", "b -1 c"), "`columns = c\\(1, 3\\)`")
  expect_edges(c("a b red", "b c red", "c d blue", "d a red"), c("a-b", "b-c", "c-d", "a-d"))
})

gexf <- function(edges, graph = "<graph defaultedgetype='directed'>", count = 2) {
  c(
    "<?xml version='1.0'?>", "<gexf xmlns='http://www.gexf.net/1.2draft'>", graph,
    "<attributes class='node'><attribute id='0' title='age' type='integer'>",
    "<default>7</default></attribute></attributes>", sprintf("<nodes count='%d'>", count),
    "<node id='0' label='Zo\u00eb &amp; co'><attvalues><attvalue for='0' value='3'/></attvalues>",
    "<nodes><node id='2' label='c'/></nodes></node><node id='1' label='b'/>",
    "</nodes><edges>", edges, "</edges></graph></gexf>"
  )
}

test_that("GEXF keeps names, direction, weights and attributes", {
  edges <- c("<edge source='0' target='1' weight='2.5'/>", "<edge source='1' target='2'/>")
  expect_edges(gexf(edges), c("Zo\u00eb & co>b", "b>c"), weight = c(2.5, 1))
  expect_edges(gexf(edges[2], "<graph>"), "c-b")
  expect_identical(igraph::V(read_lines_as_network(gexf(edges)))$age, c(3, 7, 7))
  mixed <- gexf(c(edges[2], "<edge source='2' target='2' type='undirected'/>"))
  expect_unreadable(mixed, "both arcs and edges")
  expect_edges(mixed, c("b>c", "c>c"), directed = TRUE)
  expect_unreadable(gexf("<edge source='0' target='9'/>"), "target \"9\", which is no vertex")
  expect_unreadable(gexf(edges, count = 5), "declares 5 nodes, but 2 were found")
  expect_unreadable(utils::head(gexf(edges), -1), "not valid GEXF")
})

graphml <- function(...) {
  c("<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>", ..., "</graphml>")
}
pair <- "<node id='a'/><node id='b'/><edge source='b' target='a'/>"

test_that("GraphML loses no edge to nesting, further graphs or mixed directions", {
  undirected <- function(...) c("<graph edgedefault='undirected'>", ..., "</graph>")
  group <- function(id, ...) c(sprintf("<node id='%s'>", id), undirected(...), "</node>")
  nested <- undirected(
    "<node id='c'/>", group("outer", group("inner", pair), "<edge source='a' target='a'/>"),
    "<edge source='c' target='a'/>"
  )
  expect_edges(graphml(nested), c("a-b", "a-a", "c-a"))
  several <- graphml(undirected(pair), "<graph id='two' edgedefault='directed'>", pair, "</graph>")
  expect_unreadable(several, "2 networks: 1, 2 \"two\"")
  expect_edges(several, "b>a", network = "two")
  mixed <- graphml(undirected(pair, "<node id='c'/><edge source='c' target='a' directed='true'/>"))
  expect_unreadable(mixed, "both arcs and edges")
  expect_edges(mixed, c("c>a", "b>a", "a>b"), directed = TRUE)
  expect_unreadable(graphml(undirected(pair, "<hyperedge/>")), "hyperedges")
  expect_edges(graphml(undirected(pair, "<!-- <edge source='a' target='a'/> -->")), "a-b")
})

test_that("GraphML of a draft namespace, or with one name for two attributes, is read", {
  lines <- graphml("<graph edgedefault='directed'>", pair, "</graph>")
  expect_edges(sub("/xmlns", "/xmlns/1.0rc", lines), "b>a")
  keys <- sprintf("<key id='k%d' for='node' attr.name='time' attr.type='string'/>", 1:2)
  expect_edges(append(lines, keys, 1), "b>a")
})

test_that("GML may have empty lists, comments and several graphs", {
  graph <- c(
    "graph [", "# a [ comment", "node [ id 1 label \"\u00e9 [ ]\" graphics [ ] ]",
    "node [ id 2 label \"b\" ]", "edge [ source 1 target 2 style [", "] ]", "]"
  )
  expect_edges(graph, "\u00e9 [ ]-b")
  two <- c(graph, "graph [ node [ id 5 ] edge [ source 5 target 5 ] ]")
  expect_unreadable(two, "2 networks")
  expect_edges(two, "5-5", network = 2)
  expect_unreadable("graph [ node [ id 1 graph [ node [ id 2 ] ] ] ]", "graph inside another")
})

test_that("UCINET's DL is read in each of its layouts", {
  labels <- c("labels:", "a,b,c")
  layouts <- list(
    c(
      "DL", "N=3", "FORMAT = FULLMATRIX DIAGONAL PRESENT", "ROW LABELS:", "a", "b", "c",
      "COLUMN LABELS:", "a", "b", "c", "DATA:", " 0 1 1", " 1 0 0 1 0 0"
    ),
    c("dl n=3 diagonal=absent", "labels:", "a b", "\"c\"", "data:", "1 1", "1 0", "1 0"),
    c("dl n = 3, format = lowerhalf", labels, "data:", "0", "1 0", "1 0 0"),
    c("dl n=3 format=uh diagonal absent", labels, "data:", "1 1", "0"),
    c("dl n=3", "labels embedded", "data:", "a b c", "a 0 1 1", "b 1 0 0", "c 1 0 0"),
    c("dl n=3 format=edgelist1", labels, "data:", "1 2", "1,3"),
    c("dl n=3 format=edgelist1", "labels embedded:", "data:", "a b", "a \"c\""),
    c("dl n=3 format=nodelist1", labels, "data:", "1 2 3", "2")
  )
  for (lines in layouts) expect_edges(lines, c("a-b", "a-c"))
  two_mode <- c("dl nr=2, nc=3", "data:", "1 0 0", "0 0 2")
  expect_edges(two_mode, c("row1-col1", "row2-col3"), weight = c(1, 2))
  levels <- c("dl n=2 nm=2", "level labels:", "likes", "hates", "data:", "0 1 0 0", "0 0 1 0")
  expect_match(capture_messages(graph <- read_lines_as_network(levels))[1], "2 relations")
  expect_identical(igraph::E(graph)$relation, c("likes", "hates"))
  expect_unreadable(levels[-7], "declares 8 entries, but 4 were found")
  expect_unreadable(c("dl n=2 format=el1", "data:", "1 3"), "line 3 has the vertex 3")
  expect_unreadable(c("dl n=2 format=blockmatrix", "data:"), "\"blockmatrix\", which is not read")
})

test_that("LGL is told from an edge list with comments", {
  expect_edges(c("# a", "b", "c", "# b", "c"), c("a-b", "a-c", "b-c"))
  expect_edges(c("# 1", "2 5", "3", "# 2", "3 4"), c("1-2", "1-3", "2-3"), weight = c(5, 1, 4))
  expect_edges(c("# 1", "1 2", "1 3", "# 2", "2 3"), c("1-2", "1-3", "2-3"))
  expect_unreadable(c("# a", "b c d"), "line 2 is not valid LGL", format = "lgl")
})

test_that("DIMACS keeps isolated vertices, and must be whole", {
  path <- c("c a path", "p edge 5 2", "e 1 2", "e 2 3")
  expect_edges(path, c("1-2", "2-3"))
  expect_equal(igraph::vcount(read_lines_as_network(path)), 5)
  expect_edges(c("p tw 3 2", "1 2", "2 3"), c("1-2", "2-3"))
  expect_edges(c("p max 3 2", "n 1 s", "a 1 2 7", "a 3 2 8"), c("1>2", "3>2"), weight = c(7, 8))
  expect_unreadable(path[-4], "line 2 declares 2 edges, but 1 was found")
  expect_unreadable(c(path, "x 1"), "line 5 is no DIMACS edge")
})

test_that("Matrix Market is read as it is published, and held to its size", {
  banner <- function(kind) paste("%MatrixMarket matrix", kind)
  pattern <- c(banner("coordinate pattern symmetric"), "3 3 2", "2 1", "3 2")
  expect_edges(pattern, c("1-2", "2-3"))
  expect_edges(pattern, c("2>1", "3>2", "1>2", "2>3"), directed = TRUE)
  expect_edges(c(pattern[1], "3 3 2", "2 1 1.5", "3 2 2"), c("1-2", "2-3"), weight = c(1.5, 2))
  expect_edges(c(pattern[1], "3 3 2", "2 1", "1 2"), "1-2")
  expect_edges(c(banner("array real general"), "2 2", 0, 1, 0, 0), "2>1")
  expect_edges(c(banner("array integer symmetric"), "2 2", 0, 3, 0), "1-2", weight = 3)
  expect_unreadable(c(pattern, "3 1"), "declares 2 entries, but 3 were found")
  expect_unreadable(c(pattern[1:3], "9 2"), "line 4 has the vertex 9")
  expect_unreadable(c(pattern[1:3], "3"), "line 4 has 1 field")
  expect_unreadable(c(banner("coordinate complex general"), "1 1 0"), "complex")
})

test_that("a vertex of SIF may begin with #", {
  lines <- c("# made by hand", "#r pp #c", "ann pp #r", "#not an edge")
  expect_edges(lines, c("#r-#c", "#r-ann"))
  expect_edges(lines, "ann-#r", comment = "#")
})

test_that("GraphML's keys of one name are one attribute", {
  keys <- sprintf(
    "<key id='%s' for='edge' attr.name='weight' attr.type='%s'/>", 1:2, c("long", "double")
  )
  edges <- sprintf("<edge source='a' target='b'><data key='%d'>%s</data></edge>", 1:2, c(3, 0.5))
  lines <- graphml(
    keys, "<graph edgedefault='directed'><node id='a'/><node id='b'/>", edges, "</graph>"
  )
  expect_edges(lines, c("a>b", "a>b"), weight = c(3, 0.5))
})

test_that("GML's entities are decoded, once", {
  labels <- c("Caf&#233;", "&#x4e2d; &amp; &Eacute;", "&amp;lt; R&D")
  lines <- c("graph [", sprintf("node [ id %d label \"%s\" graphics [ x 1 ] ]", 1:3, labels), "]")
  graph <- expect_silent(read_lines_as_network(lines))
  expect_identical(igraph::V(graph)$name, c("Caf\u00e9", "\u4e2d & \u00c9", "&lt; R&D"))
})

test_that("GEXF has dynamic weights, mutual edges and big numbers", {
  graph <- c(
    "<graph defaultedgetype='directed' mode='dynamic'><attributes class='edge' mode='dynamic'>",
    "<attribute id='w' title='weight' type='bigdecimal'/></attributes>"
  )
  edges <- c(
    "<edge source='1' target='2' weight='9'><attvalues><attvalue for='w' value='2.5'/></attvalues>",
    "</edge><edge source='1' target='0' weight='4' type='mutual'/>"
  )
  expect_edges(
    gexf(edges, graph), c("b>c", "b>Zo\u00eb & co", "Zo\u00eb & co>b"), weight = c(2.5, 4, 4)
  )
})

test_that("a skew-symmetric matrix has each entry both ways, with its sign turned", {
  banner <- function(form) paste("%%MatrixMarket matrix", form, "real skew-symmetric")
  expect_edges(c(banner("coordinate"), "2 2 1", "2 1 3"), c("1>2", "2>1"), weight = c(-3, 3))
  expect_edges(c(banner("array"), "2 2", "3"), c("1>2", "2>1"), weight = c(-3, 3))
})

test_that("DL is read as UCINET reads it", {
  embedded <- c("dl n=3 format = edgelist", "labels embedded", "data:")
  expect_edges(c(embedded, "Ann Bob", "ann Cy"), c("Ann-Bob", "Ann-Cy"))
  expect_edges(c("dl n=2 format=el1", "labels:", "data", "code", "data:", "1 2"), "data-code")
  expect_edges(c("dl n=3 format=nodelist1", "data:", "1 2 3 2"), c("1-2", "1-3"))
})
