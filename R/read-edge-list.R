# From a table with a row for each edge to a graph.

read_edge_list <- function(table, options) {
  table <- separate_header(table, options)
  if (length(table$line) == 0) stop_reading("it has a header but no edges.")
  check_row_widths(table)
  ends <- end_columns(table, options$columns)
  from <- table$cells[, ends[1]]
  to <- table$cells[, ends[2]]
  blank <- which(from == "" | to == "")[1]
  if (!is.na(blank)) {
    stop_reading(
      "line %d does not name two vertices. Complete it, or remove it.", table$line[blank]
    )
  }
  attributes <- edge_attributes(table, ends, options$dec)
  if (any(grepl("^%\\s*bip\\b", table$comments))) {
    rows <- unique(from)
    columns <- unique(to)
    edges <- data.frame(from = match(from, rows), to = match(to, columns))
    edges[names(attributes)] <- attributes
    return(two_mode_graph(edges, rows, columns, options$directed))
  }
  names <- unique(c(rbind(from, to)))
  graph <- named_graph(match(from, names), match(to, names), names, attributes)
  settle_direction(
    graph, options$directed, declared_direction(table$comments, attributes, options$directed)
  )
}

# A row wider than the others has a separator inside a name, or lists several neighbours.
check_row_widths <- function(table) {
  filled <- filled_widths(table$cells)
  width <- if (is.null(table$names)) most_common(table$fields) else length(table$names)
  # Only a header says which cells a short row leaves out.
  odd <- which(filled > width | is.null(table$names) & table$fields < width & filled >= 2)[1]
  if (is.na(odd)) return()
  stop_reading(
    paste(
      "line %d has %d fields where %d are expected. Quote names that hold the separator (%s),",
      "name another with `sep`, or pass over leading lines with `skip`."
    ),
    table$line[odd], filled[odd], width, quoted(table$sep)
  )
}

end_columns <- function(table, columns) {
  names <- table$names
  if (!is.null(columns)) {
    known <- if (is.character(columns)) names else seq_len(ncol(table$cells))
    ends <- match(columns, known)
    if (anyNA(ends)) stop_reading("`columns` must be two of its columns: %s.", toString(known))
    return(ends)
  }
  if (is.null(names)) return(1:2)
  named <- named_end_columns(names)
  if (!is.null(named)) return(named)
  is_numbered <- length(names) > 2 &&
    tolower(names[1]) %in% c("", "id", "index", "row", "edge", "no")
  if (is_numbered && !anyDuplicated(table$cells[, 1])) 2:3 else 1:2
}

edge_attributes <- function(table, ends, dec) {
  columns <- setdiff(which(colSums(table$cells != "") > 0), ends)
  is_numeric <- function(column) {
    values <- utils::head(table$cells[, column], 1000)
    mean(is_number(values) | is_missing_value(values)) > 0.5
  }
  names <- table$names
  if (is.null(names)) {
    names <- paste0("V", seq_len(ncol(table$cells)))
    if (3 %in% columns && all(ends < 3) && is_numeric(3)) names[3] <- "weight"
  }
  names[tolower(names) == "weight"] <- "weight"
  columns <- columns[nzchar(names[columns])]
  attributes <- lapply(columns, function(column) {
    text <- table$cells[, column]
    as_numbers <- function() parse_numbers(text, table$line, table$sep, dec)
    if (names[column] == "weight") return(as_numbers())
    # Other columns may be dates or codes, and never stop the reading.
    if (is_numeric(column)) tryCatch(as_numbers(), sbm_read_error = function(error) text) else text
  })
  stats::setNames(attributes, make.unique(names[columns]))
}

# TRUE, FALSE, or NA if the file does not say: Gephi has a column for it, KONECT and SNAP a comment.
declared_direction <- function(comments, attributes, directed) {
  type <- unique(tolower(unlist(lapply(attributes[tolower(names(attributes)) == "type"], unique))))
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
