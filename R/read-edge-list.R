# From a table with a row for each edge to a graph. Files and data frames both come through here.
#
# An edge table is a list of:
#   columns   vectors of any type
#   names     their headings, or NULL
#   line      where each row is in its file, or NULL for a data frame
#   sep, comments   of the file

read_edge_list <- function(table, options) {
  table <- separate_header(table, options)
  if (length(table$line) == 0) stop_reading("it has a header but no edges.")
  table$columns <- matrix_columns(table$cells)
  check_row_widths(table, if (!is.null(options$columns)) end_columns(table, options$columns))
  table$cells <- NULL
  edge_table_graph(table, options)
}

matrix_columns <- function(cells) lapply(seq_len(ncol(cells)), function(column) cells[, column])

edge_table_graph <- function(table, options, ends = end_columns(table, options$columns)) {
  if (is.na(options$header) && is.null(table$names)) check_no_size_row(table)
  sides <- table_sides(table$columns[ends])
  check_ids(sides, table)
  warn_if_miscounted(table$comments, length(table$line))
  attributes <- edge_attributes(table, ends, options$dec)
  # The first row may have turned out to be a header.
  attributes[names(options$by_row)] <- lapply(options$by_row, utils::tail, length(sides[[1]]$index))
  if (any(grepl("^%\\s*bip\\b", table$comments))) {
    edges <- listed_edges(sides[[1]]$index, sides[[2]]$index, attributes)
    names <- lapply(sides, function(side) id_text(side$ids))
    return(two_mode_graph(edges, names[[1]], names[[2]], options$directed))
  }
  sides <- respell_numbers(sides)
  names <- if (is.null(table$line)) frame_order(sides[order(ends)]) else file_order(sides)
  positions <- lapply(sides, function(side) match(side$ids, names)[side$index])
  one_mode_graph(
    listed_edges(positions[[1]], positions[[2]], attributes), id_text(names), options$directed,
    declared_direction(table$comments, attributes, options$directed),
    alike = c("weight", options$values)
  )
}

# Some lists open with their numbers of vertices and edges, as "34 78" or "34 34 78".
check_no_size_row <- function(table) {
  edges <- length(table$columns[[1]]) - 1
  if (edges < 5 || length(table$columns) > 3) return()
  first <- as_number(vapply(table$columns, sample_text, "", 1))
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
check_row_widths <- function(table, chosen) {
  filled <- filled_widths(table$cells)
  width <- if (is.null(table$names)) most_common(table$fields) else length(table$names)
  # Only a header says which cells a short row leaves out.
  odd <- which(filled > width | is.null(table$names) & table$fields < width & filled >= 2)[1]
  if (is.na(odd)) return()
  # No name holds a tab, and nothing that comes after the ends can shift them.
  if (!is.null(chosen) && (table$sep == "\t" || max(chosen) == 2)) {
    return(note_reading(
      "Line %d has %d fields where others have %d. Its ends were read from the same columns.",
      table$line[odd], filled[odd], width
    ))
  }
  stop_reading(
    c(
      "line %d has %d fields where %d are expected. Quote names that hold the separator (%s),",
      "name another with `sep`, or pass over leading lines with `skip`. If the ends come first",
      "in every row, set `columns = c(1, 2)`. Lists of neighbours are not read."
    ),
    table$line[odd], filled[odd], width, quoted(table$sep)
  )
}

edge_attributes <- function(table, ends, dec) {
  has_values <- function(column) !is.character(column) || any(nzchar(column))
  names <- attribute_names(table, ends)
  kept <- setdiff(which(vapply(table$columns, has_values, NA) & nzchar(names)), ends)
  attributes <- lapply(kept, function(column) {
    values <- table$columns[[column]]
    if (is.null(table$line)) return(values)
    if (is.numeric(values)) return(as.double(values))
    as_numbers <- function() parse_numbers(values, table$line, table$sep, dec)
    if (names[column] == "weight") return(as_numbers())
    # Other columns may be dates or codes, and never stop the reading.
    if (!is_mostly_numbers(values)) return(values)
    tryCatch(as_numbers(), sbm_read_error = function(error) values)
  })
  stats::setNames(attributes, make.unique(names[kept]))
}

attribute_names <- function(table, ends) {
  names <- paste0("V", seq_along(table$columns))
  names[seq_along(table$names)] <- table$names
  has_bare_third <- is.null(table$names) && length(names) > 2 && all(ends < 3)
  if (has_bare_third && is_mostly_numbers(table$columns[[3]])) names[3] <- "weight"
  replace(names, tolower(names) == "weight", "weight")
}

is_mostly_numbers <- function(column) {
  values <- sample_text(column, seq_len(min(length(column), 1000)))
  values <- values[nzchar(values)]
  length(values) == 0 || mean(is_number(values) | is_missing_value(values)) > 0.5
}

# TRUE, FALSE, or NA if the file does not say: Gephi has a column for it, KONECT and SNAP a comment.
declared_direction <- function(comments, attributes, directed) {
  columns <- Filter(is.atomic, attributes[tolower(names(attributes)) == "type"])
  type <- unique(tolower(unlist(lapply(columns, function(column) sample_text(unique(column))))))
  if (length(type) > 0 && all(type %in% c("directed", "undirected"))) {
    if (length(type) == 2 && is.na(directed)) {
      stop_reading(
        "it mixes directed and undirected edges. Set `directed = TRUE` or `directed = FALSE`."
      )
    }
    return("directed" %in% type)
  }
  says <- function(pattern) any(grepl(pattern, comments, ignore.case = TRUE))
  if (says("^%\\s*sym\\b|\\bundirected\\b")) return(FALSE)
  if (says("^%\\s*asym\\b|\\bdirected\\b")) TRUE else NA
}

# Tables of all pairs write 0 where there is no edge, but 0 can also be a distance or a rating.
note_zero_weights <- function(graph) {
  weight <- weight_attribute(graph)
  zeros <- if (is.numeric(weight)) sum(weight == 0, na.rm = TRUE) else 0
  if (zeros == 0) return()
  note_reading(c(
    "%s weight 0, and none was dropped. If 0 means no edge, remove those rows, or use",
    "igraph::delete_edges(graph, which(igraph::E(graph)$weight == 0))."
  ), count_of(zeros, "row has", "rows have"))
}
