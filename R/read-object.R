# From one of R's objects to a graph, by way of the code that reads the tables in files.

is_adjacency <- function(graph) is.matrix(graph) || (isS4(graph) && methods::is(graph, "Matrix"))

is_table_object <- function(x) {
  is_adjacency(x) || is_layer_set(x) ||
    inherits(x, c("data.frame", "dist", "simple_triplet_matrix"))
}

# Returns the `graph` and the `format` that it was in.
read_object <- function(object, options) {
  if (!options$format %in% table_formats) {
    stop_reading("`format = \"%s\"` is for files.", options$format)
  }
  if (is_layer_set(object)) return(layers_graph(object, options))
  if (inherits(object, "dist")) return(distance_graph(object))
  if (is.data.frame(object)) return(frame_graph(object, options))
  if (is_statnet_list(object)) return(statnet_graph(object, options))
  object <- plain_matrix(object)
  read <- if (lists_edges(object, options)) listing_graph else matrix_graph
  read(object, options)
}

listing_graph <- function(object, options) {
  # A search for nearest neighbours has a row for each vertex, and may or may not list it first.
  if (options$format == "neighbours" && is.numeric(object) && anyDuplicated(object[, 1])) {
    object <- cbind(seq_len(nrow(object)) - (min(object, na.rm = TRUE) == 0), object)
  }
  if (is.numeric(object) && options$format == "auto") options$format <- "edgelist"
  frame_graph(as.data.frame(as.matrix(object), stringsAsFactors = FALSE), options)
}

# slam's triplets, which tm's document-term matrices are.
plain_matrix <- function(x) {
  if (!inherits(x, "simple_triplet_matrix")) return(x)
  x <- unclass(x)
  Matrix::sparseMatrix(
    x$i, x$j, x = as.double(x$v), dims = c(x$nrow, x$ncol), dimnames = x$dimnames
  )
}

# Every pair is an edge, since a distance of 0 is a value.
distance_graph <- function(distances) {
  size <- attr(distances, "Size")
  names <- attr(distances, "Labels")
  pairs <- all_pairs(size)
  edges <- listed_edges(pairs[, 1], pairs[, 2], list(weight = as.double(distances)))
  graph <- build_graph(observed(edges), id_text(names), FALSE, size)
  missing <- edges_at(edges, is.na(edges$weight))
  list(graph = with_unobserved(graph, missing$from, missing$to), format = "adjacency")
}

is_statnet_list <- function(x) is.matrix(x) && "n" %in% names(attributes(x)) && ncol(x) %in% 2:3

statnet_graph <- function(listing, options) {
  about <- attributes(listing)
  size <- about[["n"]]
  check_size(size, "vertices", "graph")
  if (!all(listing[, 1:2] %in% seq_len(size))) {
    stop_reading("its attribute `n` is %d, so the ends of its edges must be from 1 to that.", size)
  }
  weights <- if (ncol(listing) == 3) list(weight = as.vector(listing[, 3]))
  edges <- weighted(listed_edges(as.integer(listing[, 1]), as.integer(listing[, 2]), weights))
  directed <- if (is.na(options$directed)) about[["directed"]] %||% NA else options$directed
  graph <- one_mode_graph(edges, id_text(about[["vnames"]]), directed, vertices = size)
  first_kind <- about[["bipartite"]] %||% 0
  if (first_kind > 0) igraph::vertex_attr(graph, "type") <- seq_len(size) > first_kind
  list(graph = graph, format = "edgelist")
}

# Has the matrix a row for each edge, as as_edgelist() gives it, or for each vertex's neighbours?
lists_edges <- function(matrix, options) {
  is_listing <- options$format %in% c("edgelist", "twomode", "neighbours")
  if (is_listing || !is.null(options$columns)) return(TRUE)
  is_square <- nrow(matrix) == ncol(matrix)
  if (is.character(matrix)) return(!is_square || !is.null(colnames(matrix)))
  all(options$format == "auto", is.numeric(matrix), !is.table(matrix), !is_square) &&
    numbers_list_edges(matrix)
}

numbers_list_edges <- function(matrix) {
  if (names_ends(colnames(matrix))) return(!may_be_words(colnames(matrix)))
  stop_numbers <- function(what, format) {
    size <- paste(dim(matrix), collapse = " by ")
    doubt <- "its %s numbers could list %s in each row, or count edges between two kinds of vertex"
    stop_between("format", c(format, "incidence"), doubt, size, what)
  }
  if (indexes_own_rows(matrix)) stop_numbers("a vertex's neighbours", "neighbours")
  is_narrow <- ncol(matrix) %in% 2:3 | nrow(matrix) == 2 & ncol(matrix) > 1
  if (!is_narrow || !is.null(rownames(matrix)) || all(matrix %in% c(0:1, NA))) return(FALSE)
  # Counts are often 0, and ids seldom.
  is_sparse <- mean((if (nrow(matrix) == 2) matrix else matrix[, 1:2]) %in% 0) >= 0.2
  if (is_sparse == (ncol(matrix) == 2)) stop_numbers("an edge", "edgelist")
  !is_sparse
}

indexes_own_rows <- function(matrix) {
  ncol(matrix) > 3 && nrow(matrix) > ncol(matrix) && all(matrix[, 1] %in% 0:nrow(matrix)) &&
    all(matrix %in% 0:nrow(matrix)) && !any(apply(utils::head(matrix, 1000), 1, anyDuplicated) > 0)
}

frame_graph <- function(frame, options) {
  if (length(frame) < 2) {
    stop_reading(c(
      "its first two columns must hold the ends of edges, and it has %s. If it was read from a",
      "file with the wrong separator, pass that file to read_network()."
    ), count_of(length(frame), "column"))
  }
  is_headed <- !has_made_up_names(names(frame))
  table <- list(
    columns = lapply(seq_along(frame), function(column) plain_column(.subset2(frame, column))),
    names = if (is_headed || is.character(options$columns)) sample_text(names(frame))
  )
  table$is_headed <- !is.null(table$names)
  if (all(vapply(table$columns, holds_entries, NA)) && names_its_rows(frame, options)) {
    table$row_names <- rownames(frame)
    return(matrix_graph(table_matrix(table, options), options))
  }
  # The corner cell of a matrix has no name, for which readers make one up.
  could_be_matrix <- length(frame) > nrow(frame) | options$format == "incidence"
  if (could_be_matrix && any(table$names[1] %in% c("X", "V1", "...1"))) table$names[1] <- ""
  table_graph(table, options)
}

plain_column <- function(column) {
  if (inherits(column, "AsIs")) oldClass(column) <- setdiff(oldClass(column), "AsIs")
  if (is.matrix(column) && ncol(column) == 1) dim(column) <- NULL
  column
}

matrix_columns <- function(cells) lapply(seq_len(ncol(cells)), function(column) cells[, column])

# Row names are also what is left of the numbers of rows that were picked from an edge list.
names_its_rows <- function(frame, options) {
  if (.row_names_info(frame) <= 0 || !is.null(options$columns)) return(FALSE)
  if (options$format != "auto") return(options$format %in% c("adjacency", "incidence"))
  (!names_ends(names(frame)) || may_be_words(names(frame))) && are_rows_of_a_matrix(frame)
}

are_rows_of_a_matrix <- function(frame) {
  rows <- utils::head(rownames(frame), max(1000, length(frame) + 5))
  is_square <- nrow(frame) == length(rows) && mean(!is.na(match_names(rows, names(frame)))) > 0.5
  if (is_square || all(is_digits(rows))) return(is_square)
  entries <- unlist(frame[seq_along(rows), 1:2])
  is_matrix <- mean(entries %in% c(0, NA)) > 0.2 | all(entries %in% 0:1)
  if (any(is_matrix, length(frame) == 2, is_quantity(names(frame)[3]))) return(is_matrix)
  stop_reading(c(
    "its named rows of numbers could be measurements, edges or a matrix of two kinds of vertex.",
    "Set `format = \"edgelist\"` or `format = \"incidence\"`, or pass their cor() or dist()."
  ))
}
