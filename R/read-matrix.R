# From a matrix to a graph, whether it came from a file or from R.

# Returns the `graph` and the `format` that it was in.
matrix_graph <- function(counts, options) {
  if (!is_count_matrix(counts)) {
    stop_reading("a matrix must be of numbers. If it lists edges, set `format = \"edgelist\"`.")
  }
  check_size(sum(as.double(unique(dim(counts)))), "vertices", "graph")
  rows <- rownames(counts)
  columns <- colnames(counts)
  if (has_made_up_names(columns) && !is.null(rows) && anyNA(match_names(rows, columns))) {
    columns <- NULL
  }
  edges <- matrix_edges(counts)
  check_no_totals(edges, rows, columns)
  format <- if (options$format == "auto") matrix_format(counts, rows, columns) else options$format
  is_joined <- is_crosstab(counts) && !setequal(rows, columns)
  graph <- if (format == "incidence") {
    names <- Map(`%||%`, list(rows, columns), lapply(dim(counts), function(n) id_text(seq_len(n))))
    missing <- edges_at(edges, is.na(edges$weight))
    graph <- two_mode_graph(weighted(observed(edges)), names[[1]], names[[2]], options$directed)
    with_unobserved(graph, missing$from, nrow(counts) + missing$to)
  } else if (is_joined) {
    # table(from, to) has no row for a vertex that only receives, nor a column for a pure sender.
    names <- union(rows, columns)
    edges$to <- match(columns, names)[edges$to]
    if (anyNA(edges$weight)) {
      adjacency_graph(edges, names, length(names), options$directed)
    } else {
      one_mode_graph(weighted(edges), names, options$directed, quiet = TRUE)
    }
  } else {
    edges$to <- column_positions(rows %||% columns, columns %||% rows, dim(counts))[edges$to]
    adjacency_graph(edges, rows %||% columns, nrow(counts), options$directed)
  }
  list(graph = graph, format = format)
}

# As from table(), or from xtabs() in sparse form.
is_crosstab <- function(counts) {
  names <- dimnames(counts)
  (is.table(counts) || isS4(counts)) && !is.null(names(names)) && all(lengths(names) > 0)
}

matrix_edges <- function(counts) stats::setNames(matrix_entries(counts), c("from", "to", "weight"))

# The edges, with their weights unless every one is 1.
weighted <- function(edges) if (any(edges$weight != 1)) edges else edges[names(edges) != "weight"]

observed <- function(edges) edges_at(edges, !is.na(edges$weight))

adjacency_graph <- function(entries, names, size, directed) {
  side <- sign(entries$to - entries$from)
  is_missing <- is.na(entries$weight)
  # The halves that the matrix gives, of those below and above its diagonal.
  is_blank <- tabulate(side[is_missing] + 2, 3)[-2] == choose(size, 2)
  given <- c(-1, 1)[!is_blank | all(is_blank)]
  halves <- if (length(given) == 1) given else intersect(given, side[!is_missing])
  is_triangle <- length(halves) == 1
  if (is.na(directed) && is_triangle) {
    note_reading(c(
      "The matrix has entries on one side of its diagonal only, so the graph was read as",
      "undirected. Set `directed = TRUE` if it is not."
    ))
  }
  pair <- pair_numbers(entries)
  mirror <- c(entries$weight, 0)[match(-side * pair, side * pair, nomatch = length(pair) + 1)]
  mirror[side == 0] <- entries$weight[side == 0]
  graph <- if (!isTRUE(directed) && are_near(entries$weight, mirror)) {
    half <- which(!is_missing & (side >= 0 | is.na(mirror)))
    if (any(is_missing)) half <- half[order(pair[half])]
    build_graph(weighted(edges_at(entries, half)), names, FALSE, size)
  } else {
    one_mode_graph(weighted(observed(entries)), names, directed, !is_triangle, vertices = size)
  }
  # In an undirected graph, a cell also stands for its mirror.
  if (!igraph::is_directed(graph)) given <- if (is_triangle) halves
  is_unobserved <- is_missing & (side %in% given | side != 0 & is.na(mirror))
  graph <- with_unobserved(graph, entries$from[is_unobserved], entries$to[is_unobserved])
  if (any(is_missing & side == 0)) with_correlation_mark(graph) else graph
}

# Equal to within rounding, where both are known.
are_near <- function(a, b) {
  slack <- if (is_whole(a[!is.na(a)])) 0 else 1e-9 * max(0, abs(a[is.finite(a)]))
  all(abs(a - b) <= slack, na.rm = TRUE)
}

matrix_format <- function(counts, rows, columns) {
  shared <- if (is.null(rows) || is.null(columns)) NA else mean(!is.na(match_names(rows, columns)))
  kinds <- names(dimnames(counts))
  is_square <- nrow(counts) == ncol(counts)
  are_numbers <- all(is_digits(c(rows, columns)))
  if (names_two_kinds(kinds)) {
    is_one_kind <- FALSE
  } else if (is_crosstab(counts)) {
    is_one_kind <- shared > 0
    if (all(is_one_kind, !setequal(rows, columns), are_numbers, !names_ends(kinds))) {
      stop_two_readings("some of its rows and columns have the same numbers")
    }
  } else {
    # A matrix that lacks a row or a column is refused later, by its name.
    is_one_kind <- is_square | isTRUE(shared > 0.5) & !are_numbers
    if (all(is_square, shared %in% 0) && length(mirror_copies(matrix_edges(counts))) == 0) {
      stop_two_readings("it is square, but its rows and columns have different names")
    }
  }
  if (is_one_kind) return("adjacency")
  note_reading(
    "The matrix was read as a two-mode network, with %s of one type and %s of another.",
    count_of(nrow(counts), "row"), count_of(ncol(counts), "column")
  )
  "incidence"
}

stop_two_readings <- function(reason) {
  stop_between("format", matrix_formats, "%s, so they could be one kind of vertex or two", reason)
}

# Columns that share no name with the rows abbreviate or number them, in the same order.
column_positions <- function(rows, columns, size) {
  if (size[1] == size[2] && identical(rows, columns)) return(seq_len(size[1]))
  position <- match_names(as.character(rows), as.character(columns))
  lost <- which(is.na(position))
  is_cut_short <- startsWith(tolower(rows[lost]), tolower(columns[lost])) & !lost %in% position
  odd <- if (!all(is.na(position))) columns[lost[!is_cut_short %in% TRUE]]
  if (size[1] == size[2] && length(odd) == 0) return(replace(position, lost, lost))
  stop_reading(
    "its matrix is %d by %d%s. For two kinds of vertex, set `format = \"incidence\"`.", size[1],
    size[2], if (length(odd) > 0) sprintf(", and the column %s has no row", quoted(odd[1])) else ""
  )
}

# Where each column is among the rows. read.csv() rewrites column names, and they are saved so.
match_names <- function(rows, columns) {
  loose <- function(names) tolower(make.names(stringi::stri_trans_nfc(sample_text(names))))
  position <- match(columns, rows)
  lost <- is.na(position)
  if (any(lost)) position[lost] <- match(loose(columns[lost]), loose(rows))
  replace(position, duplicated(position), NA)
}

# A row or column of totals would be a vertex that is tied to all the others.
check_no_totals <- function(edges, rows, columns) {
  found <- c(
    row = totals_among(rows, columns, edges$from, edges$to, edges$weight),
    column = totals_among(columns, rows, edges$to, edges$from, edges$weight)
  )
  if (length(found) == 0) return()
  stop_reading(
    "it looks like a matrix with totals, in %s. Remove them.",
    enumerate(paste("the", names(found), vapply(found, quoted, "")))
  )
}

is_total_name <- function(names) {
  words <- "^((grand|row|col|column)[ ._]?)?(totals?|totale|sum|sums|summe|suma|gesamt|all)[:.]?$"
  grepl(words, sample_text(names %||% character()), ignore.case = TRUE)
}

# The name of the line of totals, if there is one. A name alone could be that of a vertex.
totals_among <- function(names, across, line, place, weight) {
  is_named <- is_total_name(names)
  is_extra <- !names %in% across & length(across) > 1
  if (!any(is_named, is_extra)) return(NULL)
  is_inner <- !place %in% which(is_total_name(across)) & !is.na(weight)
  is_total <- function(total) {
    balance <- rowsum((weight * ifelse(line == total, 1, -1))[is_inner], place[is_inner])
    slack <- 1e-6 * max(0, abs(weight[is_inner]))
    is_exact <- all(length(balance) > 1, abs(balance) <= slack)
    is_large <- all(is_extra[total], any(weight[line == total] != 1), balance >= -slack)
    is_unmistakable <- all(is_exact, is_large, length(names) > 3, length(balance) > 2)
    isTRUE(is_unmistakable | is_named[total] & (is_exact | is_large))
  }
  is_margin <- seq_along(names) %in% c(1:2, length(names) - 0:1)
  found <- c(
    which(is_extra & is_margin & is_heading_of(sample_text(names), "abundance")),
    Filter(is_total, c(which(is_named), length(names)[is_extra[length(names)]]))
  )
  if (length(found) > 0) names[found[1]]
}
