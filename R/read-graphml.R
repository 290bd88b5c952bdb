# GraphML. igraph parses it, but passes over nested graphs, all graphs but the first, hyperedges and
# the direction of single edges. So the document is first made plain with xml2.

read_graphml <- function(text, options) {
  # igraph knows only the final name of the namespace, and drafts of the format had others.
  text <- replace_all(text, "(xmlns=.http://graphml.graphdrawing.org/xmlns)/[^\"']*", "\\1")
  graph <- xml_graph(text, "GraphML", options$network)
  document <- xml2::xml_root(graph)
  if (xml_count(document, "//", "hyperedge") > 0) {
    stop_reading("it has hyperedges, which join more than two vertices. Make each a vertex.")
  }
  is_flat <- xml_count(graph, ".//", "graph") + xml_count(graph, "", "edge", "[@directed]") == 0
  is_arc <- if (!is_flat) flatten_graphml(graph)
  join_graphml_keys(document)
  parsed <- parse_with_igraph(charToRaw(as.character(document)), "graphml", "GraphML")
  check_declared(xml_count(graph, "", "edge"), igraph::ecount(parsed), "edges")
  settle_parsed_graph(parsed, options, is_arc %||% igraph::is_directed(parsed))
}

# Returns whether each edge is an arc.
flatten_graphml <- function(graph) {
  for (inner in xml_elements(graph, "descendant-or-self::", "graph")) {
    edges <- xml_elements(inner, "", "edge", "[not(@directed)]")
    is_directed <- !xml2::xml_attr(inner, "edgedefault") %in% "undirected"
    xml2::xml_set_attr(edges, "directed", tolower(is_directed))
  }
  for (inner in rev(xml_elements(graph, ".//", "graph"))) {
    holder <- xml2::xml_parent(inner)
    parts <- xml_elements(inner, "", c("node", "edge"))
    for (part in rev(parts)) xml2::xml_add_sibling(holder, part)
    xml2::xml_remove(inner)
  }
  is_arc <- xml2::xml_attr(xml_elements(graph, "", "edge"), "directed") %in% c("true", "1")
  # Or igraph would forget which way the arcs among the edges point.
  if (any(is_arc)) xml2::xml_set_attr(graph, "edgedefault", "directed")
  is_arc
}

# NetworkX writes a key for each type that an attribute's values have.
join_graphml_keys <- function(document) {
  keys <- xml_elements(document, "/*/", "key", "[@attr.name]")
  names <- paste(xml2::xml_attr(keys, "for"), xml2::xml_attr(keys, "attr.name"))
  for (name in unique(names[duplicated(names)])) {
    same <- keys[names == name]
    ids <- xml2::xml_attr(same, "id")
    types <- xml2::xml_attr(same, "attr.type", default = "string")
    are_numbers <- all(types %in% c("int", "long", "float", "double"))
    xml2::xml_set_attr(same[[1]], "attr.type", if (are_numbers) "double" else "string")
    data <- xml_elements(document, "//", "data")
    xml2::xml_set_attr(data[xml2::xml_attr(data, "key") %in% ids[-1]], "key", ids[1])
    xml2::xml_remove(same[-1])
  }
}
