# From a table with a row and a column for each vertex to a graph.

detect_table_format <- function(table, options) {
  if (!is.null(options$columns)) return("edgelist")
  table <- table_rows(table, seq_along(table$line) > count_matrix_titles(table))
  width <- max(filled_widths(table$cells))
  if (width < 3 || is_named_header(table$cells, 1)) return("edgelist")
  if (abs(nrow(table$cells) - width) <= 1) {
    parts <- matrix_parts(table, options$header)
    if (looks_like_adjacency(parts)) return("adjacency")
  }
  check_not_a_matrix(table, width)
  "edgelist"
}

looks_like_adjacency <- function(parts) {
  values <- parts$values
  # A stray word or a misspelt name still leaves a matrix, whose reader then points at it.
  if (nrow(values) != ncol(values) || mean(is_matrix_entry(values)) < 0.9) return(FALSE)
  if (!is.null(parts$rows) && !is.null(parts$columns)) {
    return(mean(is.na(match_names(parts$rows, parts$columns))) < 0.5)
  }
  nrow(values) > 4 || is_small_adjacency(values)
}

# A few rows of three or four numbers may as well be weighted edges.
is_small_adjacency <- function(values) {
  if (all(diag(values) %in% c("0", "", "-")) || all(values %in% c("0", "1"))) return(TRUE)
  if (all(values == t(values))) {
    stop_reading(
      c(
        "it could be a matrix or %d weighted edges.",
        "Set `format = \"adjacency\"` or `format = \"edgelist\"`."
      ),
      nrow(values)
    )
  }
  FALSE
}

is_matrix_entry <- function(text) is_number(text) | is_missing_value(text) | text == "-"

# Read as an edge list, a matrix would give a graph of edges to the vertices "0" and "1".
check_not_a_matrix <- function(table, width) {
  is_binary <- function(columns) mean(table$cells[-1, columns] %in% c("0", "1", "")) > 0.8
  if (nrow(table$cells) < 3 || !is_binary(2)) return()
  is_named <- !any(is_number(table$cells[-1, 1])) && !anyDuplicated(table$cells[-1, 1])
  if (!is_binary(2:width) || width < 4 && !is_named) return()
  stop_reading(c(
    "it looks like a matrix, but its rows and columns are not the same vertices. Remove any",
    "totals or notes, or set `format = \"incidence\"` if they are two kinds of vertex,",
    "or `format = \"edgelist\"` if each row is an edge."
  ))
}

count_matrix_titles <- function(table) {
  top <- utils::head(seq_along(table$line), 20)
  cells <- table$cells[top, , drop = FALSE]
  is_title <- filled_widths(cells) < 2 | abs(table$fields[top] - most_common(table$fields)) > 1
  max(0, which.min(is_title & !is_number(cells[, 1])) - 1)
}

# The matrix's `values`, the `line` of each row, and the names of its `rows` and `columns` or NULL.
matrix_parts <- function(table, header) {
  width <- max(filled_widths(table$cells))
  cells <- table$cells[, seq_len(width), drop = FALSE]
  # write.table() leaves out the corner cell.
  if (isTRUE(table$fields[1] == width - 1 & table$fields[2] >= width)) {
    cells[1, ] <- c("", cells[1, -width])
  }
  top <- cells[1, ]
  if (is.na(header)) header <- has_column_names(cells)
  body <- if (header) -1 else TRUE
  has_rows <- !all(is_matrix_entry(cells[body, 1])) | header & (top[1] == "" | margins_agree(cells))
  kept <- if (has_rows) -1 else TRUE
  list(
    values = cells[body, kept, drop = FALSE], line = table$line[body],
    rows = if (has_rows) cells[body, 1], columns = if (header) top[kept]
  )
}

has_column_names <- function(cells) {
  is_extra_row <- nrow(cells) == ncol(cells) + 1 && !anyDuplicated(cells[1, ])
  is_extra_row || margins_agree(cells) || !all(is_matrix_entry(cells[1, -1]))
}

# Names that are numbers give themselves away by standing both above and beside the matrix.
margins_agree <- function(cells) {
  top <- cells[1, -1]
  nrow(cells) == ncol(cells) && !anyDuplicated(top) && setequal(top, cells[-1, 1]) &&
    (ncol(cells) > 4 || !is_number(cells[1, 1]))
}

# Where each column is among the rows. read.csv() rewrites column names, and they are saved that
# way.
match_names <- function(rows, columns) {
  position <- match(columns, rows)
  loose <- function(names) tolower(make.names(names))
  position[is.na(position)] <- match(loose(columns), loose(rows))[is.na(position)]
  replace(position, duplicated(position), NA)
}

read_matrix_table <- function(table, options, two_mode) {
  table <- drop_title_rows(table, count_matrix_titles(table))
  parts <- matrix_parts(table, options$header)
  size <- dim(parts$values)
  edges <- table_entries(parts, table$sep, options$dec)
  names_or_numbers <- function(names, count) {
    if (is.null(names)) as.character(seq_len(count)) else names
  }
  if (two_mode) {
    rows <- names_or_numbers(parts$rows, size[1])
    return(two_mode_graph(edges, rows, names_or_numbers(parts$columns, size[2]), options$directed))
  }
  if (size[1] != size[2]) {
    stop_reading(
      "its matrix is %d by %d. Set `format = \"incidence\"` for two kinds of vertex.", size[1],
      size[2]
    )
  }
  names <- names_or_numbers(if (is.null(parts$rows)) parts$columns else parts$rows, size[1])
  if (anyDuplicated(names)) {
    stop_reading("it names the vertex %s twice.", quoted(names[anyDuplicated(names)]))
  }
  position <- match_names(names, if (is.null(parts$columns)) names else parts$columns)
  if (anyNA(position)) {
    stop_reading(
      "the column %s has no row. For two kinds of vertex, set `format = \"incidence\"`.",
      quoted(parts$columns[is.na(position)][1])
    )
  }
  edges$to <- position[edges$to]
  adjacency_graph(edges, names, options$directed)
}

table_entries <- function(parts, sep, dec) {
  at <- which(parts$values != "0" & parts$values != "-", arr.ind = TRUE)
  weighted_entries(at[, 1], at[, 2], parse_numbers(parts$values[at], parts$line[at[, 1]], sep, dec))
}

# The edges of a matrix, row by row, with a weight unless every entry is 0 or 1.
weighted_entries <- function(from, to, value) {
  edges <- data.frame(from = from, to = to, weight = as.numeric(value))[order(from, to), ]
  edges <- edges[!is.na(edges$weight) & edges$weight != 0, ]
  if (all(edges$weight == 1)) edges[1:2] else edges
}

# A symmetric matrix is the ordinary way to write an undirected graph, so it needs no message.
adjacency_graph <- function(edges, names, directed, declared = NA) {
  graph <- named_graph(edges$from, edges$to, names, as.list(edges[-(1:2)]))
  settle_direction(graph, directed, declared, announce_folding = FALSE)
}
