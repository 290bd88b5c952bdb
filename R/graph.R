# The kinds of graph that users may pass, as networks.

# Returns a list of:
#   network      with no weights and no columns yet
#   graph        the same as an igraph graph, if there is one
#   format       that it came in
#   attributes   of the edges, by name
#   sources      of `values` and `layers`; see values.R
#   weights      of the rows that became edges, if `weights` has one for each row of a table
#   entries      of a correlation matrix, as a source
read_input <- function(graph, arg = "graph", weights = NULL, values = NULL, layers = NULL) {
  sources <- function(known, count, given = values) {
    c(sources_in(given, "values", known, count), sources_in(layers, "layers", known, count))
  }
  if (inherits(graph, "igraph")) {
    input <- igraph_input(graph, arg)
    input$sources <- sources(names(input$attributes), nrow(input$network$edges))
    return(input)
  }
  if (!is_table_object(graph)) {
    stop_argument(arg, "an igraph graph, a data frame of edges or an adjacency matrix", graph)
  }
  # `weights = NA` asks for an edge wherever an entry is not 0.
  may_correlate <- !is_lone_na(weights) || !is.null(values)
  is_laid_over <- lies_over(values, graph, arg)
  input <- if (may_correlate) correlation_input(graph, arg)
  if (is.null(input)) {
    by_row <- sources(c(colnames(graph), "weight"), nrow(graph), if (!is_laid_over) values)
    input <- table_input(graph, arg, weights, by_row)
    if (input$format == "edgelist") return(input)
    if (input$format == "adjacency" && may_correlate) {
      input <- tabled_correlation_input(input$graph, arg) %||% input
    }
  }
  edges <- nrow(input$network$edges)
  input$attributes$weight <- input$attributes$weight %||% rep(1, edges)
  if (is_laid_over) values <- entries_on_edges(values, graph, input)
  input$sources <- lapply(sources("weight", edges, values), function(source) {
    if (source$arg == "values" && names_weight(source)) source$family <- input$entries$family
    source
  })
  input
}

reading_defaults <- function() lapply(formals(read_network)[-1], eval)

table_input <- function(table, arg, weights, sources) {
  if (is.data.frame(table) && !has_made_up_names(names(table))) {
    sources <- lapply(sources, looked_up, table)
  }
  is_by_row <- vapply(sources, function(source) length(source$x) == nrow(table), NA)
  keys <- sprintf(".by_row_%d", seq_along(sources))
  options <- reading_defaults()
  if (is.numeric(weights) && length(weights) == nrow(table)) options$by_row$weight <- weights
  options$by_row[keys[is_by_row]] <- lapply(sources[is_by_row], function(source) {
    if (inherits(source$x, "integer64")) attribute_column(source$x) else source$x
  })
  options$values <- c(keys, vapply(sources, `[[`, "", "name"))
  read <- with_reader_named(sprintf("`%s`", arg), read_object(table, options))
  input <- graph_input(read$graph, arg, read$format, if (read$format == "edgelist") "table")
  if (input$format != "edgelist" || nrow(table) == 0) return(c(input, list(sources = sources)))
  for (i in which(is_by_row)) sources[[i]]$x <- input$attributes[[keys[i]]]
  input$attributes[keys] <- NULL
  input$sources <- sources
  if (!is.null(options$by_row$weight)) input$weights <- input$attributes[["weight"]]
  if (is.null(input$weights)) note_zero_weights(input$graph)
  input
}

graph_input <- function(graph, arg, format, ids = NULL) {
  check_size(igraph::vcount(graph), "vertices", arg)
  check_size(igraph::ecount(graph), "edges", arg)
  network <- bare_network(
    igraph::vcount(graph), igraph::is_directed(graph), edge_matrix(graph),
    igraph::vertex_attr(graph, "name")
  )
  if (format == "incidence") network$types <- igraph::vertex_attr(graph, "type") + 1L
  network$ids <- ids
  list(network = network, graph = graph, format = format, attributes = igraph::edge_attr(graph))
}

# Whether `values` is a matrix with an entry for each cell of the matrix `graph`.
lies_over <- function(values, graph, arg) {
  is_adjacency(graph) && is_adjacency(values) && all(dim(values) == dim(graph)) &&
    !with_reader_named(sprintf("`%s`", arg), lists_edges(graph, reading_defaults()))
}

# The entries of such a matrix on the edges of `input`.
entries_on_edges <- function(values, graph, input) {
  cells <- input$network$edges
  if (input$format == "incidence") cells[, 2] <- cells[, 2] - nrow(graph)
  agree <- function(a, b) is.null(a) || is.null(b) || identical(a, b)
  is_in_order <- agree(rownames(values), rownames(graph)) &&
    agree(colnames(values), colnames(graph)) &&
    (input$format == "incidence" || !isTRUE(is.unsorted(match(colnames(graph), rownames(graph)))))
  if (!is_in_order) {
    stop_sbm("`graph` and `values` must list the vertices in one order, in rows and in columns.")
  }
  entries <- values[cells]
  is_symmetric <- input$format == "incidence" || input$network$directed ||
    isTRUE(all.equal(entries, values[cells[, 2:1, drop = FALSE]]))
  if (!is_symmetric) {
    stop_sbm(
      "`graph` is symmetric, and so undirected, but `values` is not. Make it symmetric, or pass ",
      "a directed igraph graph."
    )
  }
  entries
}

igraph_input <- function(graph, arg) {
  if (inherits(try(igraph::vcount(graph), silent = TRUE), "try-error")) {
    stop_sbm("`", arg, "` is a damaged igraph graph. Build it again.")
  }
  has_ids <- identical(igraph::graph_attr(graph, "ids"), "names") ||
    is.numeric(igraph::vertex_attr(graph, "name"))
  graph_input(graph, arg, "igraph", if (has_ids) "graph")
}

# The reader's advice names arguments that the function which the user called does not have.
with_reader_named <- function(source, code) {
  advised <- function(text) {
    if (!grepl("`(columns|directed|format|header)\\b", text)) return(text)
    paste(text, "That is an argument of read_network(), which also takes a table or a matrix.")
  }
  withCallingHandlers(
    code,
    sbm_read_error = function(error) {
      error$message <- sprintf("Cannot read %s: %s", source, advised(error$message))
      stop(error)
    },
    sbm_read_note = function(note) {
      message(advised(trimws(note$message)))
      invokeRestart("muffleMessage")
    }
  )
}

is_adjacency <- function(graph) is.matrix(graph) || (isS4(graph) && methods::is(graph, "Matrix"))

is_table_object <- function(x) is.data.frame(x) || is_adjacency(x)

# The entries other than 0, row by row.
matrix_entries <- function(counts) {
  if (isS4(counts)) {
    general <- methods::as(methods::as(counts, "dMatrix"), "generalMatrix")
    entries <- Matrix::mat2triplet(Matrix::drop0(methods::as(general, "CsparseMatrix")))
  } else {
    cells <- unname(which(counts != 0 | is.na(counts), arr.ind = TRUE))
    entries <- list(i = cells[, 1], j = cells[, 2], x = as.double(counts[cells]))
  }
  lapply(entries, `[`, order(entries$i, entries$j))
}

new_graph <- function(edges, vertices, directed, names = NULL, weights = NULL) {
  graph <- igraph::add_edges(igraph::make_empty_graph(vertices, directed), t(edges))
  if (length(names) > 0) graph <- igraph::set_vertex_attr(graph, "name", value = names)
  if (length(weights) > 0) graph <- igraph::set_edge_attr(graph, "weight", value = weights)
  graph
}

# Asked for one attribute, igraph first builds a name for every edge.
weight_attribute <- function(graph) igraph::edge_attr(graph)[["weight"]]

check_size <- function(count, what, arg) {
  limit <- cpp_limits()[[what]]
  if (count > limit) {
    stop_sbm(
      "`", arg, "` has ", format_count(count), " ", what, "; the limit is ",
      format_count(limit), "."
    )
  }
}
