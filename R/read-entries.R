# From the cells of a table that holds a matrix to its numbers.

# The numbers of a table as a matrix with names.
table_matrix <- function(table, margins, options) {
  table <- with_header(table, margins$header)
  columns <- table$columns[margins$entries]
  if (length(margins$remarks) > 0) {
    labels <- table$names[margins$remarks] %||% as.character(margins$remarks)
    note_reading("Columns of text were left out of the matrix: %s.", quoted(labels))
  }
  if (length(columns) * row_count(table) == 0) stop_reading("its matrix has no entries.")
  check_matrix_rows(table)
  counts <- table_entries(table, columns, options$dec)
  rows <- if (length(margins$names) > 0) sample_text(table$columns[[margins$names]])
  if (any(rows == "")) stop_reading("%s names no vertex.", row_place(table, match("", rows)))
  dimnames(counts) <- list(rows %||% table$row_names, table$names[margins$entries])
  if (options$format != "adjacency" || nrow(counts) != ncol(counts)) return(counts)
  rownames(counts) <- rows <- rownames(counts) %||% colnames(counts) %||% seq_len(nrow(counts))
  twice <- anyDuplicated(rows)
  if (twice > 0) stop_reading("it names the vertex %s twice.", quoted(rows[twice]))
  counts
}

# Blanks do not show which cells a short row leaves out, unless the rows make a lower triangle.
check_matrix_rows <- function(table) {
  steps <- diff(table$fields)
  if (!identical(table$sep, " ") || all(steps == 0) || all(steps == 1)) return()
  stop_reading(c(
    "the rows of its matrix differ in length, from %s on. Write 0 for each empty cell. If a row",
    "lists a vertex and its neighbours, set `format = \"neighbours\"`."
  ), row_place(table, which.max(steps != 0) + 1))
}

# An empty cell is 0, except among correlations, where it is a pair that was not observed.
table_entries <- function(table, columns, dec) {
  is_text <- !vapply(columns, holds_entries, NA)
  cells <- if (!is_from_file(table)) lapply(columns[is_text], sample_text) else columns[is_text]
  text <- as_entries(as.character(unlist(cells)))
  # A file's column is parsed as decimals only where its mark is plain to see.
  if (all(is_from_file(table), any(vapply(columns, is.double, NA)))) dec <- "."
  counts <- matrix(0, row_count(table), length(columns))
  counts[, !is_text] <- as.double(unlist(columns[!is_text]))
  counts[, is_text] <- parse_numbers(replace(text, text == "-", ""), table, dec)
  if (!anyNA(counts)) return(counts)
  given <- counts[!is.na(counts)]
  is_shown <- !all(is.na(diag(counts))) | any(given < 0) & all(abs(given) <= 1)
  if (has_unit_diagonal(counts) && is_shown && !is_whole(given)) return(counts)
  is_blank <- is.na(counts) & (!is_from_file(table) && leaves_zeros_empty(counts))
  is_blank[, is_text] <- text %in% c("", "-")
  if (any(is_blank[, !is_text])) {
    note_reading(
      "The table has no 0, so its NA were read as no edge. In a matrix they are unobserved pairs."
    )
  }
  replace(counts, is_blank, 0)
}

# read.csv() makes NA of an empty cell.
leaves_zeros_empty <- function(counts) {
  cells <- counts[row(counts) != col(counts) | nrow(counts) != ncol(counts)]
  all(cells > 0, na.rm = TRUE) && (mean(is.na(cells)) > 0.5 || all(cells == 1, na.rm = TRUE))
}

holds_entries <- function(column) is.null(dim(column)) && (is.numeric(column) || is.logical(column))
