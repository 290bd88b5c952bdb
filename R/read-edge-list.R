# From a table with a row for each edge to a graph. Files and data frames both come through here.

edge_list_graph <- function(table, options) {
  if (is_from_file(table)) check_row_widths(table, options)
  if (is.na(options$header)) check_no_size_row(table)
  ends <- if (row_count(table) > 0) end_columns(table, options) else 1:2
  if (is.na(options$header)) warn_if_header_is_edge(table, ends)
  sides <- table_sides(table, ends)
  warn_if_miscounted(table$comments, row_count(table))
  attributes <- edge_attributes(table, ends, options)
  # The first row may have turned out to be a header.
  attributes[names(options$by_row)] <- lapply(options$by_row, utils::tail, row_count(table))
  edges <- listed_edges(sides[[1]]$index, sides[[2]]$index, attributes)
  rows <- listed_rows(sides, attributes, options$values)
  if (!is.null(rows)) edges <- edges_at(edges, rows)
  has_two_kinds <- options$format == "auto" && names_two_kinds(table$names[ends])
  if (needs_two_modes(table, ends, sides, options$format, has_two_kinds)) {
    names <- lapply(sides, function(side) id_text(side$ids))
    return(two_mode_graph(edges, names[[1]], names[[2]], options$directed))
  }
  sides <- respell_numbers(sides)
  names <- if (!is_from_file(table)) frame_order(sides[order(ends)]) else file_order(sides)
  edges[1:2] <- Map(function(side, index) match(side$ids, names)[index], sides, edges[1:2])
  graph <- listed_graph(edges, names, table, ends, options, is_matrix = !is.null(rows))
  if (has_two_kinds) igraph::vertex_attr(graph, "type") <- names %in% sides[[2]]$ids
  graph
}

listed_graph <- function(edges, names, table, ends, options, is_matrix) {
  directed <- options$directed
  declared <- declared_direction(table$comments, edges[-(1:2)], directed)
  if (is_matrix && is.na(declared)) declared <- all(c(-1, 1) %in% sign(edges[[1]] - edges[[2]]))
  # No pair is listed both ways if the lower id always comes first, which is quicker to see.
  if (is.integer(names) && all(table$columns[[ends[1]]] <= table$columns[[ends[2]]])) {
    return(build_graph(edges, id_text(names), isTRUE(if (is.na(directed)) declared else directed)))
  }
  one_mode_graph(edges, id_text(names), directed, declared, options)
}

# Must the same id in the two columns be two vertices?
needs_two_modes <- function(table, ends, sides, format, has_two_kinds) {
  if (format == "twomode" || any(grepl("^%\\s*bip\\b", table$comments))) return(TRUE)
  is_open <- has_two_kinds || format == "auto" && may_name_two_kinds(table$names[ends])
  shared <- if (is_open) intersect(sides[[1]]$ids, sides[[2]]$ids)
  if (has_two_kinds || !any(is_digits(shared))) return(length(shared) > 0 && has_two_kinds)
  stop_reading(c(
    "its columns %s both have the id %s. Set `format = \"twomode\"` if they are two kinds of",
    "vertex, or `format = \"edgelist\"` if they are one."
  ), quoted(table$names[ends]), id_text(shared[1]))
}

# A matrix in long form has a row for every pair, and counts 0 where there is no edge. Returns the
# other rows, or NULL for any other table.
listed_rows <- function(sides, attributes, values) {
  counts <- Filter(is.numeric, attributes[!startsWith(as.character(names(attributes)), ".by_row")])
  size <- length(sides[[1]]$ids)
  is_square <- size > 1 && length(sides[[1]]$index) == size^2 &&
    setequal(sides[[1]]$ids, sides[[2]]$ids) &&
    !anyDuplicated(sides[[1]]$index + size * as.double(sides[[2]]$index))
  is_long <- is_square && length(counts) > 0 && !tolower(names(counts)[1]) %in% tolower(values)
  count <- counts[["Freq"]] %||% if (is_long) counts[[1]]
  if (any(count %in% 0)) which(!count %in% 0)
}

# A row for each vertex, which is followed by its neighbours.
neighbours_graph <- function(table, options) {
  cells <- t(top_cells(table["columns"], Inf, Inf))
  check_ids(list(distinct_ids(cells[1, ], id_text)), table)
  at <- which(cells != "" & row(cells) > 1, arr.ind = TRUE)
  names <- union(cells[1, ], cells[at])
  edges <- listed_edges(match(cells[1, at[, 2]], names), match(cells[at], names))
  one_mode_graph(edges, names, options$directed)
}

# Some lists open with their numbers of vertices and edges, as "34 78" or "34 34 78".
check_no_size_row <- function(table) {
  edges <- row_count(table) - 1
  is_bare <- is.null(table$names) && length(table$columns) <= 3
  first <- if (is_bare && edges >= 5) as_number(top_cells(table, 1))
  if (!edges %in% first[-1]) return()
  sizes <- first[if (first[3] %in% edges) 1:2 else c(1, 1)]
  largest <- vapply(table$columns[1:2], function(ids) max(as_number(sample_text(ids))[-1]), 0)
  if (isTRUE(all(largest <= sizes) && max(sizes) - max(largest) <= 1)) {
    stop_reading(c(
      "its first row (%s) could count the vertices and edges, or be an edge.",
      "Pass over it with `skip`, or set `header = FALSE`."
    ), paste(id_text(first[!is.na(first)]), collapse = " "))
  }
}

# read.csv() takes the first row for a header even where it is an edge.
warn_if_header_is_edge <- function(table, ends) {
  if (is_from_file(table)) return()
  names <- table$names[ends]
  heads_numbers <- vapply(table$columns, is.numeric, NA) &
    !grepl("^X?[-.0-9]+$", table$names %||% "")
  if (any(is.null(names), names_ends(names), nchar(names) < 2, heads_numbers)) return()
  is_numbered <- all(grepl("^X?[0-9]+$", names)) && !identical(names, c("X1", "X2"))
  if (is_numbered || any(vapply(table$columns[ends], function(ids) any(names %in% ids), NA))) {
    warning(
      "The headings ", quoted(names), " look like an edge, which the graph then lacks. If the ",
      "table was read from a file with no header, pass that file to read_network().", call. = FALSE
    )
  }
}

# SNAP writes "# Nodes: 34 Edges: 78" and KONECT "% 78 34 34". A comment binds nobody, and some
# count an edge once that they list both ways, or the reverse.
warn_if_miscounted <- function(comments, rows) {
  pattern <- "^#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d+)\\s*$|^%\\s*(\\d+) \\d+ \\d+\\s*$"
  declared <- as.numeric(sub(pattern, "\\1\\2", grep(pattern, comments, value = TRUE)[1]))
  if (is.na(declared) || rows %in% (declared * c(0.5, 1, 2))) return()
  warning(
    "The file's comments declare ", count_of(declared, "edge"), ", but it lists ",
    format_count(rows), ".", if (rows < declared) " Is it cut short?", call. = FALSE
  )
}

# A row wider than the others has a separator inside a name, or lists several neighbours.
check_row_widths <- function(table, options) {
  if (row_count(table) == 0) stop_reading("it has a header but no edges.")
  width <- if (is.null(table$names)) most_common(table$fields) else max(2, which(table$names != ""))
  rows <- which(table$fields != width)
  if (length(rows) == 0) return()
  filled <- last_filled(do.call(cbind, lapply(table$columns, sample_text, rows)))
  # Only a header says which cells a short row leaves out.
  odd <- which(filled > width | is.null(table$names) & table$fields[rows] < width & filled >= 2)[1]
  if (is.na(odd)) return()
  found <- sprintf(
    "%s has %d fields where %d are expected", row_place(table, rows[odd]), filled[odd], width
  )
  # No name holds a tab, and nothing that comes after the ends can shift them.
  if (!is.null(options$columns) && (table$sep == "\t" || max(end_columns(table, options)) == 2)) {
    return(note_reading("The ends were read from the same columns, though %s.", found))
  }
  stop_unread(sprintf(paste(
    "%s. Quote names that hold the separator (%s), name another with `sep`, or pass over",
    "leading lines with `skip`. If the ends come first in every row, set `columns = c(1, 2)`. If a",
    "vertex and its neighbours do, set `format = \"neighbours\"`."
  ), found, quoted(table$sep)))
}

edge_attributes <- function(table, ends, options) {
  names <- table$names %||% paste0("V", seq_along(table$columns))
  has_bare_third <- is.null(table$names) && length(names) > 2 && all(ends < 3)
  if (has_bare_third && !holds_words(table$columns[[3]])) names[3] <- "weight"
  names[tolower(names) == "weight"] <- "weight"
  kept <- Filter(function(at) has_values(table$columns[[at]]), setdiff(which(nzchar(names)), ends))
  attributes <- lapply(kept, function(at) {
    column <- table$columns[[at]]
    if (!is_from_file(table)) return(attribute_column(column))
    column_values(column, names[at], table, options)
  })
  stats::setNames(attributes, make.unique(names[kept]))
}

attribute_column <- function(column) {
  if (inherits(column, "integer64")) as.numeric(id_text(column)) else column
}

# Columns other than the weight may be dates or codes, and stop the reading only if they are fitted.
column_values <- function(column, name, table, options) {
  if (is.numeric(column)) return(as.double(column))
  if (name != "weight" && holds_words(column)) return(column)
  tryCatch(parse_numbers(column, table, options$dec), sbm_read_error = function(error) {
    needs_dec <- grepl("`dec = ", error$message, fixed = TRUE)
    if (name == "weight" || needs_dec && tolower(name) %in% tolower(options$values)) stop(error)
    if (needs_dec) note_reading("The column %s was kept as text: %s", quoted(name), error$message)
    column
  })
}

# TRUE, FALSE, or NA if the file does not say: Gephi has a column for it, KONECT and SNAP a comment.
declared_direction <- function(comments, attributes, directed) {
  columns <- Filter(is.atomic, attributes[tolower(names(attributes)) == "type"])
  type <- unique(tolower(unlist(lapply(columns, function(column) sample_text(unique(column))))))
  if (length(type) > 0 && all(type %in% c("directed", "undirected"))) {
    if (length(type) == 2 && is.na(directed)) {
      stop_between("directed", c(TRUE, FALSE), "it mixes directed and undirected edges")
    }
    return("directed" %in% type)
  }
  says <- function(pattern) any(grepl(pattern, comments, ignore.case = TRUE))
  if (says("^%\\s*sym\\b|\\bundirected\\b")) return(FALSE)
  if (says("^%\\s*asym\\b|\\bdirected\\b")) TRUE else NA
}
