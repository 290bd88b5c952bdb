# read_network() beside the least that any reader must do: parse the table, and build the graph.

bare_read <- function(path) {
  table <- data.table::fread(path, data.table = FALSE)
  if (is.character(table$from)) return(igraph::graph_from_data_frame(table, directed = FALSE))
  graph <- igraph::make_graph(rbind(table$from, table$to), directed = FALSE)
  if (is.null(table$weight)) graph else igraph::set_edge_attr(graph, "weight", value = table$weight)
}

# Clean edge lists with mean degree 20.
reading_rows <- function(vertices) {
  set.seed(1)
  ends <- igraph::as_edgelist(igraph::sample_gnm(vertices, 10 * vertices))
  numbers <- list(from = as.integer(ends[, 1]), to = as.integer(ends[, 2]))
  names <- paste0("user", sample(vertices))
  bind_rows(c("whole numbers", "text ids", "weights"), function(kind) {
    reading_row(kind, switch(kind,
      `whole numbers` = numbers,
      `text ids` = lapply(numbers, function(end) names[end]),
      weights = c(numbers, list(weight = round(stats::runif(nrow(ends), 1, 9), 4)))
    ))
  })
}

reading_row <- function(kind, table) {
  path <- tempfile(fileext = ".tsv")
  on.exit(unlink(path))
  data.table::fwrite(table, path, sep = "\t")
  ours <- measure(path, "read_network", describe = igraph::ecount)
  bare <- measure(path, bare_read, describe = igraph::ecount)
  stopifnot(ours$value == bare$value)
  row_of(
    table = kind, rows = decimals(ours$value, 0), seconds = ours$seconds,
    `fread() and igraph` = bare$seconds, `time ratio` = ours$seconds / bare$seconds
  )
}
