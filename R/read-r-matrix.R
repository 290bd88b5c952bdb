# From one of R's matrices, dense or sparse, or from a table(), to a graph.

# Returns the `graph` and the `format` that it was in, as read_frame() does.
read_object <- function(object, options) {
  if (!options$format %in% c("auto", "edgelist", "adjacency", "incidence")) {
    stop_reading("`format = \"%s\"` is for files.", options$format)
  }
  if (is.data.frame(object)) return(read_frame(object, options))
  if (!lists_edges(object, options)) return(read_r_matrix(object, options))
  if (is.numeric(object)) options$format <- "edgelist"
  read_frame(as.data.frame(as.matrix(object), stringsAsFactors = FALSE), options)
}

# Has the matrix a row for each edge, as as_edgelist() gives it?
lists_edges <- function(matrix, options) {
  if (options$format == "edgelist" || !is.null(options$columns)) return(TRUE)
  is_square <- nrow(matrix) == ncol(matrix)
  if (is.character(matrix)) return(!is_square || !is.null(colnames(matrix)))
  all(options$format == "auto", is.numeric(matrix), !is.table(matrix), !is_square) &&
    numbers_list_edges(matrix)
}

numbers_list_edges <- function(matrix) {
  headings <- if (!has_made_up_names(colnames(matrix))) colnames(matrix)
  if (!is.null(named_end_columns(headings))) return(TRUE)
  is_narrow <- ncol(matrix) %in% 2:3 | nrow(matrix) == 2 & ncol(matrix) > 1
  if (!is_narrow || !is.null(rownames(matrix)) || all(matrix %in% 0:1)) return(FALSE)
  # Counts are often 0, and ids seldom.
  is_sparse <- mean((if (nrow(matrix) == 2) matrix else matrix[, 1:2]) %in% 0) >= 0.2
  if (is_sparse != (ncol(matrix) == 2)) return(!is_sparse)
  stop_reading(c(
    "its %d by %d numbers could list edges, or count them between two kinds of vertex.",
    "Set `format = \"edgelist\"` for an edge in each row, or `format = \"incidence\"`."
  ), nrow(matrix), ncol(matrix))
}

read_r_matrix <- function(counts, options) {
  matrix <- counted_entries(counts)
  check_no_totals(matrix)
  format <- options$format
  if (format == "auto") {
    format <- if (is.table(counts)) crosstab_format(counts) else matrix_format(matrix)
    if (format == "incidence") note_two_mode(matrix$size)
  }
  graph <- if (format == "adjacency") {
    adjacency_graph(matrix, counts, options$directed)
  } else {
    matrix_graph(matrix, format, options$directed)
  }
  list(graph = graph, format = format)
}

adjacency_graph <- function(matrix, counts, directed) {
  # Nobody writes half of a symmetric matrix in R, so a matrix that is not symmetric is directed.
  declared <- any(matrix$edges$from != matrix$edges$to)
  if (is.table(counts) && !setequal(matrix$rows, matrix$columns)) {
    matrix <- with_all_levels(matrix)
    declared <- NA
  } else if (!isTRUE(directed) && is.matrix(counts) && identical(counts, t(counts))) {
    # To pair each edge with its mirror image would take most of the time.
    matrix$edges <- edges_at(matrix$edges, matrix$edges$from <= matrix$edges$to)
    declared <- FALSE
  }
  matrix_graph(matrix, "adjacency", directed, declared)
}

counted_entries <- function(counts) {
  if (!is_count_matrix(counts)) {
    stop_reading("a matrix must be of numbers. If it lists edges, set `format = \"edgelist\"`.")
  }
  check_size(sum(as.double(unique(dim(counts)))), "vertices", "graph")
  entries <- matrix_entries(counts)
  if (anyNA(entries$x)) {
    first <- which.max(is.na(entries$x))
    stop_reading(
      "it has missing entries (NA), the first in row %d, column %d. Write 0 for no edge.",
      entries$i[first], entries$j[first]
    )
  }
  rows <- rownames(counts)
  columns <- colnames(counts)
  is_unnamed <- !is.null(rows) && has_made_up_names(columns) && anyNA(match_names(rows, columns))
  list(
    edges = weighted_entries(entries$i, entries$j, entries$x), size = dim(counts), rows = rows,
    columns = if (!is_unnamed) columns
  )
}

matrix_format <- function(matrix) {
  is_named <- !is.null(matrix$rows) && !is.null(matrix$columns)
  shared <- if (is_named) mean(!is.na(match_names(matrix$rows, matrix$columns))) else NA
  if (matrix$size[1] != matrix$size[2]) {
    # Its reader then names the row or column that is missing.
    lacks_a_line <- isTRUE(shared > 0.5) && !all(is_digits(matrix$rows))
    return(if (lacks_a_line) "adjacency" else "incidence")
  }
  edges <- matrix$edges
  if (!isTRUE(shared == 0) || length(mirror_copies(edges)) > 0) return("adjacency")
  stop_two_readings("it is square, but its rows and columns have different names")
}

crosstab_format <- function(counts) {
  rows <- rownames(counts)
  columns <- colnames(counts)
  if (setequal(rows, columns) && nrow(counts) == ncol(counts)) return("adjacency")
  if (!any(rows %in% columns)) return("incidence")
  if (all(is_digits(c(rows, columns))) && is.null(named_end_columns(names(dimnames(counts))))) {
    stop_two_readings("some of its rows and columns have the same numbers")
  }
  "adjacency"
}

note_two_mode <- function(size) {
  note_reading(
    "The matrix was read as a two-mode network, with %s of one type and %s of another.",
    count_of(size[1], "row"), count_of(size[2], "column")
  )
}

stop_two_readings <- function(reason) {
  stop_reading(c(
    "%s. Set `format = \"adjacency\"` if they are the same vertices, or",
    "`format = \"incidence\"` if they are two kinds."
  ), reason)
}

# table(from, to) has no row for a vertex that only receives, and no column for one that only sends.
with_all_levels <- function(matrix) {
  names <- union(matrix$rows, matrix$columns)
  matrix$edges$to <- match(matrix$columns, names)[matrix$edges$to]
  list(edges = matrix$edges, size = rep(length(names), 2), rows = names)
}

# The headings that R gives to columns that have none.
has_made_up_names <- function(names) {
  numbers <- seq_along(names)
  any(vapply(c("V", "X", "..."), function(stem) identical(names, paste0(stem, numbers)), NA))
}
