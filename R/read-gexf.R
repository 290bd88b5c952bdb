# Gephi's GEXF. Nested vertices are read like any other, and a dynamic graph is all its edges.

read_gexf <- function(text, options) {
  graph <- xml_graph(text, "GEXF", options$network)
  nodes <- gexf_elements(graph, "node")
  links <- gexf_elements(graph, "edge")
  ids <- xml2::xml_attr(nodes, "id")
  if (anyNA(ids)) stop_reading("it has a vertex with no id.")
  twice <- anyDuplicated(ids)
  if (twice > 0) stop_reading("it lists the vertex %s twice.", quoted(ids[twice]))
  vertices <- c(list(id = ids), gexf_fields(nodes, c("label", "pid", "start", "end")))
  vertices <- c(vertices, gexf_values(graph, nodes, "node", taken = names(vertices)))
  edges <- gexf_edges(links, ids)
  values <- gexf_values(graph, links, "edge", taken = setdiff(names(edges), "weight"))
  # A weight that changes in time takes the place of the static one.
  if (!is.null(values[["weight"]])) {
    edges$weight <- ifelse(is.na(values$weight), edges$weight %||% 1, values$weight)
  }
  edges <- c(edges, values[names(values) != "weight"])
  default <- xml2::xml_attr(graph, "defaultedgetype", default = "undirected")
  type <- tolower(xml2::xml_attr(links, "type", default = default))
  # Among arcs, a mutual edge is two.
  if (any(type == "directed") || isTRUE(options$directed)) {
    edges <- both_ways(edges, type == "mutual")
    type <- c(type, rep("mutual", length(edges$from) - length(type)))
    type[type == "mutual"] <- "directed"
  }
  vertices <- with_vertex_names(vertices, length(ids), c("label", "id"))
  attributed_graph(edges, type == "directed", vertices, options, default == "directed")
}

# All the nodes or edges, which must be as many as their lists declare.
gexf_elements <- function(graph, name) {
  for (listing in xml_elements(graph, ".//", paste0(name, "s"), "[@count]")) {
    declared <- as_number(xml2::xml_attr(listing, "count"))
    is_all_levels <- isTRUE(declared == length(xml_elements(listing, ".//", name)))
    if (!is.na(declared) && !is_all_levels) {
      check_declared(declared, length(xml_elements(listing, "", name)), paste0(name, "s"))
    }
  }
  xml_elements(graph, ".//", name)
}

gexf_edges <- function(links, ids) {
  ends <- lapply(c("source", "target"), function(end) {
    named <- xml2::xml_attr(links, end)
    lost <- which(!named %in% ids)[1]
    if (!is.na(lost)) {
      stop_reading("its edge %d has the %s %s, which is no vertex.", lost, end, quoted(named[lost]))
    }
    match(named, ids)
  })
  fields <- gexf_fields(links, c("label", "kind", "start", "end"))
  edges <- listed_edges(ends[[1]], ends[[2]], fields)
  names(edges)[names(edges) == "kind"] <- "relation"
  weight <- xml2::xml_attr(links, "weight")
  if (all(is.na(weight))) return(edges)
  edges$weight <- as_number(replace(weight, is.na(weight), "1"))
  bad <- which(is.na(edges$weight))[1]
  if (!is.na(bad)) stop_reading("its edge %d has the weight %s.", bad, quoted(weight[bad]))
  edges
}

gexf_fields <- function(elements, names) {
  fields <- lapply(stats::setNames(nm = names), function(name) xml2::xml_attr(elements, name))
  Filter(function(values) !all(is.na(values)), fields)
}

# The attributes that the graph declares for a `class` of elements. Of values that change in time,
# the last is kept.
gexf_values <- function(graph, elements, class, taken) {
  lists <- xml_elements(graph, "", "attributes", sprintf("[@class = '%s']", class))
  declared <- xml_elements(lists, "", "attribute")
  if (length(declared) == 0) return(list())
  path <- "*[local-name() = 'attvalues']/*"
  values <- xml2::xml_find_all(elements, path, ns = character())
  counts <- xml2::xml_find_num(elements, sprintf("count(%s)", path), ns = character())
  owner <- rep(seq_along(elements), counts)
  key <- xml2::xml_attr(values, "for")
  # The first release of the format had "id" in place of "for".
  key[is.na(key)] <- xml2::xml_attr(values[is.na(key)], "id")
  text <- xml2::xml_attr(values, "value")
  attributes <- lapply(declared, function(attribute) {
    default <- xml2::xml_text(xml_elements(attribute, "", "default"))[1]
    given <- which(key == xml2::xml_attr(attribute, "id"))
    column <- replace(rep(default, length(elements)), owner[given], text[given])
    switch(xml2::xml_attr(attribute, "type", default = "string"),
      integer = , long = , float = , double = , short = , byte = , bigdecimal = ,
      biginteger = as_number(column),
      boolean = tolower(column) == "true" | column == "1",
      column
    )
  })
  titles <- xml2::xml_attr(declared, "title", default = "value")
  titles[tolower(titles) == "weight"] <- "weight"
  stats::setNames(attributes, utils::tail(make.unique(c(taken, titles)), length(titles)))
}
