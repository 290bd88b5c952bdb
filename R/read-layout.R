# Whether a table lists edges or holds a matrix, and where the parts of that matrix are.

# Returns the `graph` and the `format` that it was in.
table_graph <- function(table, options) {
  header <- if (isTRUE(table$is_headed)) !is.null(table$names) else options$header
  is_open <- options$format == "auto" && is.null(options$columns)
  cells <- top_cells(table, max(1000, length(table$columns) + 5))
  if (is.na(options$header)) check_one_header(cells)
  if (is_open && holds_adjacency(cells, header)) options$format <- "adjacency"
  if (options$format %in% c("adjacency", "incidence")) {
    return(matrix_graph(table_matrix(table, matrix_margins(cells, header), options), options))
  }
  if (is.na(header)) header <- nrow(cells) > 0 && heads_edges(table, cells, options$columns)
  if (header && is.null(table$names)) {
    note_reading(
      "The first row (%s) was read as a header. Set `header = FALSE` if it is an edge.",
      quoted(cells[1, 1:2])
    )
  }
  build <- if (options$format == "neighbours") neighbours_graph else edge_list_graph
  list(graph = build(with_header(table, header), options), format = "edgelist")
}

holds_adjacency <- function(cells, header) {
  width <- max(0, which(colSums(cells != "") > 0))
  if (width < 3 || abs(nrow(cells) - width) > 3 || is_named_header(cells, 1)) return(FALSE)
  margins <- matrix_margins(cells, header)
  values <- cells[seq_len(nrow(cells)) > margins$header, margins$entries, drop = FALSE]
  # A stray word, a misspelt name or a total still leaves a matrix, whose reader then points at it.
  words <- Filter(is_word, unique(as.vector(values)))
  if (length(values) < 4 || mean(values %in% words) > 0.1) return(FALSE)
  headings <- cells[1, margins$entries]
  if (margins$header && length(margins$names) > 0 && !has_made_up_names(headings)) {
    return(mean(is.na(match_names(cells[-1, margins$names], headings))) < 0.5)
  }
  nrow(values) == ncol(values) && is_square_a_matrix(values, margins$header || any(is_number(cells[1, margins$names])))
}

# A few edges with attributes are square too. A matrix has zeros, symmetry or an even diagonal.
is_square_a_matrix <- function(values, has_header) {
  is_symmetric <- all(values == t(values))
  if (nrow(values) <= 4) {
    if (all(is_zero_cell(diag(values)) | diag(values) == "NA") || all(values %in% 0:1)) return(TRUE)
    if (!is_symmetric || has_header && nrow(values) == 3) return(FALSE)
    if (has_header || !all(is_digits(values[, 1]))) return(TRUE)
  } else {
    is_clear <- any(
      !has_header, mean(is_zero_cell(values)) > 0.15, is_symmetric, all(diag(values) == values[1]),
      nrow(values) > 8, !is_digits(values[, 1:2])
    )
    if (is_clear || !all(is_digits(values))) return(is_clear)
  }
  stop_reading(c(
    "it could be a matrix or %d weighted edges.",
    "Set `format = \"adjacency\"` or `format = \"edgelist\"`."
  ), nrow(values))
}

is_zero_cell <- function(cells) cells %in% c("0", "0.0", "", "-")

# Whether a matrix has a `header`, which column has the `names` of its rows, if any, and which have
# its `entries`. Columns of `remarks` follow those.
matrix_margins <- function(cells, header) {
  cells <- cells[, seq_len(max(which(colSums(cells != "") > 0))), drop = FALSE]
  top <- cells[1, ]
  are_names <- !isFALSE(header) && margins_are_names(cells, is.na(header))
  is_text <- apply(cells[-1, , drop = FALSE], 2, function(x) any(is_word(x)) && !any(is_number(x)))
  if (is.na(header)) {
    header <- are_names || any(is_word(top[-1]) & !is_text[-1]) ||
      nrow(cells) == ncol(cells) + 1 && !anyDuplicated(top) || top[1] == "" && any(is_text[1])
  }
  first <- cells[seq_len(nrow(cells)) > header, 1]
  is_first <- any(is_word(first), header & (are_names | top[1] == ""), are_row_ids(first, top, header))
  remarks <- which(rev(cumprod(rev(is_text & !top %in% first))) == 1 & !all(is_text[-1]))
  names <- if (is_first) 1 else utils::head(remarks, 1)
  is_spacer <- header & colSums(cells != "") == 0
  list(
    header = header, names = names, entries = setdiff(which(!is_spacer), c(names, remarks)),
    remarks = setdiff(remarks, names)
  )
}

# Whole numbers name the rows if a square of entries follows them, or if they look like ids.
are_row_ids <- function(first, top, header) {
  is_headed_so <- header && grepl("(^|[^A-Za-z])(?i:id)$|[a-z]I[Dd]$", top[1], perl = TRUE)
  is_sorted <- length(first) > 3 && length(first) != length(top) && !is.unsorted(as_number(first))
  all(is_digits(first)) && !anyDuplicated(first) &&
    (is_headed_so || isTRUE(is_sorted) && header || length(first) > 4 && length(first) == length(top) - 1)
}

# Names that are numbers stand both above and beside a matrix. But so do the entries of a symmetric
# one, which has a number in its corner.
margins_are_names <- function(cells, is_open) {
  top <- cells[1, -1]
  agree <- nrow(cells) == ncol(cells) && !anyDuplicated(top) && setequal(top, cells[-1, 1])
  if (!agree || !is_open || !is_entry(cells[1]) || cells[1] == "") return(agree)
  if (ncol(cells) <= 4 || !all(is_digits(top))) return(FALSE)
  if (all(cells[-1, -1] %in% c(0:1, ""))) return(TRUE)
  if (is.unsorted(as_number(top))) return(FALSE)
  stop_reading(c(
    "its first row and column (%s, ...) could be names or entries.",
    "Set `header = TRUE` or `header = FALSE`."
  ), toString(top[1:3]))
}

# The numbers of a table as a matrix with names.
table_matrix <- function(table, margins, options) {
  table <- with_header(table, margins$header)
  columns <- table$columns[margins$entries]
  if (length(margins$remarks) > 0) {
    labels <- table$names[margins$remarks] %||% as.character(margins$remarks)
    note_reading("Columns of text were left out of the matrix: %s.", quoted(labels))
  }
  if (length(columns) * row_count(table) == 0) stop_reading("its matrix has no entries.")
  is_text <- !vapply(columns, holds_entries, NA)
  text <- as.character(unlist(lapply(columns[is_text], function(column) {
    if (is.null(table$line)) sample_text(column) else column
  })))
  counts <- matrix(0, row_count(table), length(columns))
  counts[, !is_text] <- as.double(unlist(columns[!is_text]))
  counts[, is_text] <- parse_numbers(replace(text, text == "-", ""), table, options$dec)
  # read.csv() makes NA of an empty cell.
  is_blank <- is.na(counts) & is.null(table$line) & !any(counts <= 0 & row(counts) != col(counts), na.rm = TRUE)
  is_blank[, is_text] <- text %in% c("", "-")
  rows <- if (length(margins$names) > 0) sample_text(table$columns[[margins$names]])
  if (any(rows == "")) stop_reading("%s names no vertex.", row_place(table, match("", rows)))
  twice <- if (options$format == "adjacency") rows[anyDuplicated(rows)]
  if (length(twice) > 0) stop_reading("it names the vertex %s twice.", quoted(twice))
  dimnames(counts) <- list(rows %||% table$row_names, table$names[margins$entries])
  if (is.null(rownames(counts)) && options$format == "adjacency" && nrow(counts) == ncol(counts)) {
    rownames(counts) <- colnames(counts) %||% seq_len(nrow(counts))
  }
  # Among correlations, an empty cell is a pair that was not observed.
  has_correlations <- has_unit_diagonal(counts) && !anyNA(diag(counts)) && !is_whole(counts[!is.na(counts)])
  if (!has_correlations) counts[is_blank] <- 0
  counts
}

holds_entries <- function(column) is.null(dim(column)) && (is.numeric(column) || is.logical(column))
