# Whether a table lists edges or holds a matrix, and where the parts of that matrix are.

# Returns the `graph` and the `format` that it was in.
table_graph <- function(table, options) {
  header <- if (isTRUE(table$is_headed)) !is.null(table$names) else options$header
  is_open <- options$format == "auto" && is.null(options$columns)
  cells <- layout_cells(table)
  if (is.na(options$header)) check_one_header(cells)
  entries <- as_entries(cells)
  if (is_open && holds_adjacency(entries, header)) options$format <- "adjacency"
  if (options$format %in% c("adjacency", "incidence")) {
    margins <- matrix_margins(entries, heads_counts(entries, header, options$format))
    return(matrix_graph(table_matrix(table, margins, options), options))
  }
  if (is.na(header)) header <- nrow(cells) > 0 && heads_edges(table, cells, options$columns)
  if (all(header, is.null(table$names))) {
    note_reading(
      "The first row (%s) was read as a header. Set `header = FALSE` if it is an edge.",
      quoted(cells[1, 1:2])
    )
  }
  build <- if (options$format == "neighbours") neighbours_graph else edge_list_graph
  table <- with_header(table, header)
  if (is_open) check_not_counts(table)
  list(graph = build(table, options), format = "edgelist")
}

check_not_counts <- function(table) {
  if (!may_be_words(table$names) || !all(vapply(table$columns[-1], holds_entries, NA))) return()
  doubt <- "its %d columns of numbers could hold counts, as of words, or describe edges"
  stop_between("format", c("incidence", "edgelist"), doubt, length(table$columns))
}

# Enough rows as text to see a square. Inside a large matrix, one column of numbers tells as much as
# another, and stands for them all.
layout_cells <- function(table) {
  is_inner <- seq_along(table$columns) > 20 &
    vapply(table$columns, function(x) holds_entries(x) && !anyNA(x), NA)
  shown <- replace(seq_along(is_inner), is_inner, which.max(is_inner))
  part <- list(columns = table$columns[unique(shown)], names = table$names[unique(shown)])
  cells <- top_cells(part, max(1000, length(shown) + 5))
  cells <- cells[, match(shown, unique(shown)), drop = FALSE]
  if (any(is_inner)) cells[1, ] <- table$names %||% top_cells(table, 1)
  cells
}

as_entries <- function(cells) {
  known <- data.table::chmatch(cells, c("FALSE", "TRUE", "False", "True"))
  at <- which(known > 0)
  if (length(at) > 0) replace(cells, at, c("0", "1", "0", "1")[known[at]]) else cells
}

are_filled <- function(cells) {
  is_filled <- colSums(utils::head(cells, 1) != "") > 0
  replace(is_filled, !is_filled, colSums(cells[, !is_filled, drop = FALSE] != "") > 0)
}

holds_adjacency <- function(cells, header) {
  width <- max(0, which(are_filled(cells)))
  if (width < 3 || abs(nrow(cells) - width) > 3 || is_named_header(cells, 1)) return(FALSE)
  margins <- matrix_margins(cells, header)
  rows <- which(seq_len(nrow(cells)) > margins$header)
  values <- cells[utils::head(rows, sample_size(width)), margins$entries, drop = FALSE]
  # A stray word, a misspelt name or a total still leaves a matrix, whose reader then points at it.
  if (length(values) < 4 || mean(is_word(values)) > 0.1) return(FALSE)
  headings <- cells[1, margins$entries]
  if (all(margins$header, length(margins$names) > 0, !has_made_up_names(headings))) {
    return(mean(is.na(match_names(cells[-1, margins$names], headings))) < 0.5)
  }
  is_bare <- !any(margins$header, is_number(cells[1, margins$names]))
  length(rows) == ncol(values) && is_square_a_matrix(values, is_bare)
}

# A few edges with attributes are square too. A matrix has zeros, symmetry or an even diagonal.
is_square_a_matrix <- function(values, is_bare) {
  size <- nrow(values)
  if (size > 8) return(TRUE)
  numbers <- matrix(as_number(replace(values, values %in% c("", "-", "NA"), "0")), size)
  is_symmetric <- all(values == t(values))
  has_ids <- all(is_digits(values[, 1:2]))
  is_clear <- if (size <= 4) {
    any(all(diag(numbers) %in% 0), all(numbers %in% 0:1), is_symmetric & !has_ids)
  } else {
    is_even <- all(diag(values) == values[1])
    is_unsorted <- is_bare && !isFALSE(is.unsorted(numbers[, 1]))
    any(is_unsorted, mean(numbers %in% 0) > 0.15, is_symmetric, is_even, !has_ids)
  }
  could_be <- if (size <= 4) is_symmetric & (is_bare | size == 4) else all(is_digits(values))
  if (is_clear || !could_be) return(is_clear)
  formats <- c("adjacency", "edgelist")
  stop_between("format", formats, "it could be a matrix or %d weighted edges", size)
}

# Whether a matrix has a `header`, which column has the `names` of its rows, if any, and which have
# its `entries`. Columns of `remarks` follow those.
matrix_margins <- function(cells, header) {
  width <- max(which(are_filled(cells)))
  if (width < ncol(cells)) cells <- cells[, seq_len(width), drop = FALSE]
  top <- cells[1, ]
  are_names <- !isFALSE(header) && margins_are_names(cells, is.na(header))
  is_text <- !is_number(cells[nrow(cells), ])
  is_text[is_text] <- vapply(which(is_text), function(column) holds_words(cells[-1, column]), NA)
  if (is.na(header)) {
    header <- are_names || any(is_word(top[-1]) & !is_text[-1]) ||
      nrow(cells) == ncol(cells) + 1 && !anyDuplicated(top) || top[1] == "" && any(is_text[1])
  }
  first <- cells[seq_len(nrow(cells)) > header, 1]
  is_first <- any(is_word(first), header & (are_names | top[1] == "")) ||
    are_row_ids(first, cells, header)
  is_last <- rev(cumprod(rev(is_text & !top %in% first))) == 1
  remarks <- which(header & is_last & !all(is_text[-1]))
  names <- if (is_first) 1 else utils::head(remarks, 1)
  is_spacer <- header & !are_filled(cells)
  list(
    header = header, names = names, entries = setdiff(which(!is_spacer), c(names, remarks)),
    remarks = setdiff(remarks, names)
  )
}

# Is a first row of numbers, such as years, the header of a two-mode table? NA leaves it open.
heads_counts <- function(cells, header, format) {
  top <- cells[utils::head(seq_len(nrow(cells)), 1), -1]
  is_open <- all(is.na(header), format == "incidence", nrow(cells) > 1, cells[1] != "")
  if (!all(is_open, is_digits(top), !anyDuplicated(top))) return(header)
  largest <- max(as_number(utils::head(cells, 25)[-1, -1]), 0, na.rm = TRUE)
  is_apart <- all(length(top) > 1, as_number(top) > 10 * largest)
  is_series <- length(top) > 2 & !is.unsorted(as_number(top))
  is_clear <- is_apart | is_series & largest <= 1
  if (is_clear && is_word(cells[1])) return(TRUE)
  if (!is_series) return(if (is_word(cells[1])) NA else FALSE)
  stop_header("(%s, ...) could be names or entries", quoted(cells[1, 1:3]))
}

holds_words <- function(cells) any(is_word(cells)) && !any(is_number(cells))

# Whole numbers name the rows if a square of entries follows them, or if they look like ids.
are_row_ids <- function(first, cells, header) {
  top <- cells[1, ]
  is_headed_so <- header && grepl("(^|[^A-Za-z])(?i:id)$|[a-z]I[Dd]$", top[1], perl = TRUE)
  if (!all(is_digits(first)) || anyDuplicated(first)) return(FALSE)
  is_sorted <- all(header, !length(first) %in% c(1:3, length(top)), diff(as_number(first)) > 0)
  is_apart <- header && all(min(as_number(first)) > 10 * as_number(cells[-1, -1]), na.rm = TRUE)
  any(is_headed_so, is_sorted, is_apart, length(first) > 4 & length(first) == length(top) - 1)
}

# Names that are numbers stand both above and beside a matrix. But so do the entries of a symmetric
# one, whose corner is a number, or is as blank as the rest of its diagonal.
margins_are_names <- function(cells, is_open) {
  top <- cells[1, -1]
  is_blank <- cells[1] == ""
  # Beside a blank corner a misspelt name is still a name, which the matrix's reader points at.
  shared <- mean(top %in% cells[-1, 1])
  agree <- nrow(cells) == ncol(cells) && !anyDuplicated(top) &&
    isTRUE(shared == 1 | is_blank & shared > 0.7)
  could_be_entries <- all(is_entry(cells[1, ]), !is_blank | diag(cells) == "")
  if (!all(agree, is_open, could_be_entries)) return(agree)
  if (!all(is_digits(top))) return(FALSE)
  if (ncol(cells) <= 4) return(is_blank)
  if (all(cells[-1, -1] %in% c(0:1, ""))) return(TRUE)
  if (is_blank != is.unsorted(as_number(top))) return(is_blank)
  stop_header("and column (%s, ...) could be names or entries", toString(top[1:3]))
}
