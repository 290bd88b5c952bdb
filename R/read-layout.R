# Whether a table lists edges or holds a matrix, and where the parts of that matrix are.

# Returns the `graph` and the `format` that it was in.
table_graph <- function(table, options) {
  header <- if (isTRUE(table$is_headed)) !is.null(table$names) else options$header
  cells <- top_cells(table)
  if (is.na(options$header)) check_one_header(cells)
  is_open <- options$format == "auto" && is.null(options$columns)
  if (is_open && holds_adjacency(table, cells, header)) options$format <- "adjacency"
  if (options$format %in% matrix_formats) {
    layout <- matrix_layout(table, header, options$format)
    return(matrix_graph(table_matrix(layout, options), options))
  }
  if (is.na(header)) header <- nrow(cells) > 0 && heads_edges(table, cells, options$columns)
  if (all(header, is.null(table$names))) {
    note_reading(
      "The first row (%s) was read as a header. Set `header = FALSE` if it is an edge.",
      quoted(cells[1, 1:2])
    )
  }
  build <- if (options$format == "neighbours") neighbours_graph else edge_list_graph
  list(graph = build(with_header(table, header), options), format = "edgelist")
}

# A matrix has the same names above and beside its entries, or is a square of them.
holds_adjacency <- function(table, cells, header) {
  width <- length(table$columns)
  is_near_square <- all(width > 2, row_count(table) > 1, abs(row_count(table) - width) <= 4)
  if (!is_near_square || is_named_header(cells, 1)) return(FALSE)
  layout <- matrix_layout(table, header, "auto")
  size <- length(layout$columns)
  if (any(size < 2, vapply(layout$columns, holds_words, NA))) return(FALSE)
  if (all(lengths(layout[c("names", "row_names")]) > 0, !has_made_up_names(layout$names))) {
    return(mean(is.na(match_names(layout$row_names, layout$names))) < 0.5)
  }
  row_count(layout) == size && (size > 8 || is_square_a_matrix(layout))
}

# A few edges with attributes are square too. A matrix has zeros, symmetry or an even diagonal.
is_square_a_matrix <- function(layout) {
  cells <- top_cells(layout["columns"])
  numbers <- matrix(as_number(replace(as_entries(cells), cells %in% c("", "-"), 0)), nrow(cells))
  is_symmetric <- all(cells == t(cells))
  is_regular <- is_symmetric | all(diag(cells) == cells[1])
  has_ids <- all(is_digits(cells[, 1:2]))
  is_small <- nrow(cells) <= 4
  is_clear <- any(
    all(diag(numbers) %in% c(0, NA)), all(numbers %in% 0:1),
    if (is_small) is_regular & !has_ids else is_regular | !has_ids
  )
  could_be <- if (is_small) is_symmetric & is.null(layout$names) else all(is_digits(cells))
  if (is_clear || !could_be) return(is_clear)
  formats <- c("adjacency", "edgelist")
  stop_between("format", formats, "it could be a matrix or %d weighted edges", nrow(cells))
}

# The table with only its entries as `columns`, and with any `row_names` and `remarks`.
matrix_layout <- function(table, header, format) {
  if (row_count(table) == 0) stop_reading("its matrix has no entries.")
  is_text <- vapply(table$columns, holds_words, NA)
  if (is.na(header)) header <- heads_matrix(table, is_text, format)
  table <- with_header(table, header)
  at <- if (are_row_names(table)) 1 else utils::head(which(is_text), 1)
  is_last <- rev(cumprod(rev(is_text))) == 1 & header
  is_spacer <- (table$names %||% "V") == "" & !vapply(table$columns, has_values, NA)
  table$remarks <- table$names[setdiff(which(is_last), at)]
  table$row_names <- if (length(at) > 0) sample_text(table$columns[[at]])
  kept <- setdiff(which(!is_last & !is_spacer), at)
  replace(table, c("columns", "names"), list(table$columns[kept], table$names[kept]))
}

# A header has words above entries, or numbers that are clearly names.
heads_matrix <- function(table, is_text, format) {
  top <- as_entries(first_row(table))
  if (any(!is_entry(top) & !is_text, top[1] == "" & is_text[1])) return(TRUE)
  cells <- top_cells(table)
  labels <- top[-1]
  if (!all(is_digits(labels), !anyDuplicated(labels))) return(FALSE)
  side <- top_cells(table, Inf, 1)[-1]
  are_beside <- length(side) == length(labels) & mean(labels %in% side) > 0.7
  # The numbers may also stand above a square with no names beside it.
  is_above <- length(side) == length(top) & !top[1] %in% labels
  if (format != "incidence" && !are_beside) return(is_above)
  is_rising <- all(length(labels) > 2 + is_number(top[1]), diff(as_number(labels)) > 0)
  has_corner <- top[1] == "" & (is_rising | any(diag(cells) != "") | length(top) <= 4)
  is_clear <- has_corner | stand_apart(labels, cells[-1, -1])
  if (any(is_clear, !is_rising & top[1] != "")) return(is_clear)
  stop_header("(%s, ...) could be names or entries", quoted(top[1:3]))
}

# Are the `numbers` unlike the `entries`, as years are beside counts?
stand_apart <- function(numbers, entries) {
  largest <- max(as_number(entries), 1, na.rm = TRUE)
  all(as_number(numbers) > if (largest == 1 && length(numbers) > 2) 0 else 10 * largest)
}

# Does the first column name the rows? Distinct whole numbers do if the rest of the table says so.
are_row_names <- function(table) {
  side <- as_entries(sample_text(table$columns[[1]]))
  corner <- table$names[1]
  if (any(corner == "", mean(is_entry(side)) < 0.5)) return(TRUE)
  if (!all(is_digits(side)) || anyDuplicated(side)) return(FALSE)
  is_beside_square <- length(side) == length(table$columns) - 1
  entries <- utils::tail(top_cells(table)[, -1], min(length(side), 1000))
  if (is.null(corner)) return(is_beside_square && (length(side) > 4 || stand_apart(side, entries)))
  is_rising <- length(side) > 2 & length(side) != length(table$columns) &
    !is.unsorted(as_number(side))
  any(
    grepl("(^|[^A-Za-z])(?i:id|name)$|[a-z]I[Dd]$", corner, perl = TRUE), is_rising,
    mean(side %in% table$names[-1]) > 0.7 & is_beside_square,
    stand_apart(side, entries)
  )
}

holds_words <- function(column) {
  if (holds_entries(column)) return(FALSE)
  cells <- as_entries(sample_text(column, seq_len(min(length(column), 1000))))
  sum(!is_entry(cells)) > sum(is_number(cells))
}

holds_entries <- function(column) is.null(dim(column)) && (is.numeric(column) || is.logical(column))

# A column of several dimensions has no value for each row.
has_values <- function(x) is.null(dim(x)) && (!is.character(x) || any(nzchar(x)))

as_entries <- function(cells) {
  known <- data.table::chmatch(cells, c("FALSE", "TRUE", "False", "True"))
  replace(cells, !is.na(known), c("0", "1", "0", "1")[known[!is.na(known)]])
}

# The numbers of a matrix_layout() as a matrix with names.
table_matrix <- function(table, options) {
  if (length(table$columns) == 0) stop_reading("its matrix has no entries.")
  if (length(table$remarks) > 0) {
    note_reading("Columns of text were left out of the matrix: %s.", quoted(table$remarks))
  }
  # Blanks do not show which cells a short row leaves out, unless the rows make a lower triangle.
  steps <- diff(table$fields)
  if (all(identical(table$sep, " "), any(steps != 0), any(steps != 1))) {
    stop_reading(c(
      "the rows of its matrix differ in length, from %s on. Write 0 for each empty cell. If a row",
      "lists a vertex and its neighbours, set `format = \"neighbours\"`."
    ), row_place(table, which.max(steps != 0) + 1))
  }
  rows <- table$row_names
  if (any(rows == "")) stop_reading("%s names no vertex.", row_place(table, match("", rows)))
  counts <- table_entries(table, options$dec)
  if (options$format == "adjacency" && nrow(counts) == ncol(counts)) {
    rows <- rows %||% table$names %||% seq_len(nrow(counts))
    twice <- anyDuplicated(rows)
    if (twice > 0) stop_reading("it names the vertex %s twice.", quoted(rows[twice]))
  }
  `dimnames<-`(counts, list(rows, table$names))
}

# An empty cell is 0, except among correlations, where it is a pair that was not observed.
table_entries <- function(table, dec) {
  columns <- table$columns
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
