# Real networks with a number on each edge, in E(graph)$value, or a layer, in E(graph)$layer.

# graph-tool ships these three. Here netscience is whole.
weighted_network <- function(name) {
  folder <- tempfile()
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  call_peer("export-values", name, folder)
  values <- scan(file.path(folder, "values"), quiet = TRUE)
  igraph::set_edge_attr(read_edge_file(folder, name), "value", value = values)
}

igraphdata_network <- function(name) {
  if (!requireNamespace("igraphdata", quietly = TRUE)) {
    stop("The layered networks need install.packages(\"igraphdata\").", call. = FALSE)
  }
  sets <- new.env()
  utils::data(list = name, package = "igraphdata", envir = sets)
  igraph::upgrade_graph(sets[[name]])
}

# Each layer becomes a simple undirected graph. Edges whose layer is NA go, and then lone vertices.
in_layers <- function(graph, layer) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  edges <- data.frame(from = pmin(ends[, 1], ends[, 2]), to = pmax(ends[, 1], ends[, 2]), layer)
  edges <- unique(edges[edges$from != edges$to & !is.na(layer), ])
  ends <- rbind(edges$from, edges$to)
  graph <- igraph::make_graph(match(ends, sort(unique(c(ends)))), directed = FALSE)
  igraph::set_edge_attr(graph, "layer", value = as.integer(factor(edges$layer)))
}

valued_networks <- list(
  lesmis = function() weighted_network("lesmis"),
  celegansneural = function() weighted_network("celegansneural"),
  netscience = function() weighted_network("netscience"),
  # By calendar day. Its seconds count from 13:00.
  `igraphdata-rfid` = function() {
    graph <- igraphdata_network("rfid")
    in_layers(graph, (igraph::E(graph)$Time / 3600 + 13) %/% 24)
  },
  # The ten carriers with the most rows.
  `igraphdata-airports` = function() {
    graph <- igraphdata_network("USairports")
    carrier <- igraph::E(graph)$Carrier
    in_layers(graph, match(carrier, names(sort(table(carrier), decreasing = TRUE))[1:10]))
  },
  # The quarters of 2000 and 2001.
  `igraphdata-enron` = function() {
    graph <- igraphdata_network("enron")
    day <- as.Date(igraph::E(graph)$Time)
    year <- format(day, "%Y")
    in_layers(graph, ifelse(year %in% c("2000", "2001"), paste(year, quarters(day)), NA))
  }
)
