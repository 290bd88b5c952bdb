# read_input() for a data frame or a matrix, whose values follow its rows or cells to the edges.

table_input <- function(table, arg, weights, values, layers) {
  if (!is.data.frame(table) && !is_adjacency(table)) {
    return(set_input(table, arg, weights, values, layers))
  }
  # `weights = NA` asks for an edge wherever an entry is not 0.
  may_correlate <- !is_lone_na(weights) || !is.null(values)
  is_laid_over <- lies_over(values, table, arg)
  input <- if (may_correlate) correlation_input(table, arg)
  if (is.null(input)) {
    known <- c(colnames(table), "weight")
    by_row <- edge_sources(if (!is_laid_over) values, layers, known, nrow(table))
    input <- read_rows(table, arg, weights, by_row)
    if (input$format == "edgelist") return(input)
    if (may_correlate && input$format == "adjacency") {
      input <- tabled_correlation_input(input$graph, arg) %||% input
    }
  }
  if (is_laid_over) values <- entries_on_edges(values, table, input)
  with_sources(input, values, layers)
}

# Layers and distances say for themselves what their edges carry.
set_input <- function(object, arg, weights, values, layers) {
  read <- with_reader_named(sprintf("`%s`", arg), read_object(object, reading_defaults()))
  input <- graph_input(read$graph, arg, read$format)
  if (is_layer_set(object)) {
    layers <- layers %||% "layer"
  } else if (is.null(weights)) {
    values <- values %||% "weight"
  }
  with_sources(input, values, layers)
}

reading_defaults <- function() lapply(formals(read_network)[-1], eval)

# Whatever has an entry for each row goes through the reader as an attribute, since two rows can
# become one edge.
read_rows <- function(table, arg, weights, sources) {
  has_headings <- is.data.frame(table) && !has_made_up_names(names(table))
  sources <- lapply(sources, looked_up, if (has_headings) table)
  by_row <- which(vapply(sources, function(source) length(source$x) == nrow(table), NA))
  keys <- sprintf(".by_row_%d", by_row)
  options <- reading_defaults()
  options$by_row <- stats::setNames(lapply(sources[by_row], carried_vector), keys)
  if (is.numeric(weights) && length(weights) == nrow(table)) options$by_row$weight <- weights
  names <- replace(vapply(sources, `[[`, "", "name"), by_row, keys)
  is_layers <- vapply(sources, `[[`, "", "arg") == "layers"
  options$values <- c(names, vapply(sources, `[[`, "", "name"))
  options$layers <- if (any(is_layers)) names[is_layers][1]
  read <- with_reader_named(sprintf("`%s`", arg), read_object(table, options))
  if (read$format != "edgelist") return(graph_input(read$graph, arg, read$format))
  input <- graph_input(read$graph, arg, read$format, ids = if (!is_statnet_list(table)) "table")
  sources[by_row] <- Map(function(source, key) {
    replace(source, "x", list(input$attributes[[key]] %||% source$x))
  }, sources[by_row], keys)
  input$sources <- sources
  input$attributes[keys] <- NULL
  input$weights <- if (!is.null(options$by_row$weight)) input$attributes[["weight"]]
  input
}

# Without the package bit64, a part of an integer64 vector loses its class.
carried_vector <- function(source) {
  if (!inherits(source$x, "integer64")) return(source$x)
  if (source$arg == "layers") id_text(source$x) else attribute_column(source$x)
}

# Whether `values` is a matrix with an entry for each cell of the matrix `graph`.
lies_over <- function(values, graph, arg) {
  is_adjacency(graph) && is_adjacency(values) && all(dim(values) == dim(graph)) &&
    !is_statnet_list(graph) &&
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

# The reader's advice names arguments that the function which the user called does not have.
with_reader_named <- function(source, code) {
  advised <- function(text) {
    if (!grepl("`(columns|directed|format|header)\\b", text)) return(text)
    paste(text, "That is an argument of read_network(), which also takes a table or a matrix.")
  }
  withCallingHandlers(with_source_named(source, code, advised), sbm_read_note = function(note) {
    message(advised(trimws(note$message)))
    invokeRestart("muffleMessage")
  })
}
