# UCINET's DL. igraph's reader takes none of the files that UCINET itself writes.

read_dl <- function(text, options) {
  # "data" with no colon may also be a label.
  marks <- paste0("(?im)(?<![^\\s,])data[ \t]*", c(":", "$"))
  parts <- stringi::stri_split_regex(mark_utf8(text), marks[2 - has_match(text, marks[1])], 2)[[1]]
  if (length(parts) < 2) stop_reading("it is not valid UCINET DL, since it has no line \"DATA:\".")
  header <- dl_header(parts[1], options)
  data <- content_lines(paste0(gsub("[^\n]", "", parts[1]), parts[2]), "^$")
  words <- split_quoted_words(data$text, "\\s,")
  has_quotes <- grepl("\"", data$text, fixed = TRUE)
  words[has_quotes] <- lapply(words[has_quotes], unquote)
  is_matrix <- !grepl("list", header$format)
  listed <- (if (is_matrix) dl_matrices else dl_lists)(words, data$line, header)
  edges <- listed$edges[!names(listed$edges) %in% c("line", "level")]
  if (header$matrices > 1) {
    edges$relation <- dl_names(header$levels, header$matrices)[listed$edges$level]
    note_relations(edges$relation)
  }
  rows <- dl_names(listed$rows, header$size[1])
  if (header$is_two_mode) {
    return(two_mode_graph(edges, rows, dl_names(listed$columns, header$size[2]), options$directed))
  }
  if (endsWith(header$format, "half")) return(symmetric_graph(edges, rows, options$directed))
  one_mode_graph(edges, rows, options$directed, quiet = is_matrix)
}

dl_names <- function(labels, count) {
  if (length(labels) > count) check_declared(count, length(labels), "labels")
  make.unique(replace(as.character(seq_len(count)), seq_along(labels), labels))
}

dl_header <- function(text, options) {
  labels <- dl_labels(text)
  setting <- function(pattern, default = NA) {
    found <- regexec(sprintf("(?i)\\b%s\\s*[= ]\\s*(\\w+)", pattern), labels$settings, perl = TRUE)
    c(tolower(regmatches(labels$settings, found)[[1]][-1]), default)[1]
  }
  size <- declared_vertices(c(setting("nr", setting("n")), setting("nc", setting("n"))), 1, options)
  format <- dl_format(setting("format", "fullmatrix"))
  matrices <- declared_vertices(setting("nm", "1"), 1, options, "matrices")
  labels[1:3] <- Map(split_labels, labels[1:3], c(size, matrices))
  is_square <- size[1] == size[2] && identical(labels$rows, labels$columns)
  c(labels, list(
    size = size, format = format, matrices = matrices,
    is_two_mode = endsWith(format, "2") || is.na(setting("n")) && !is_square,
    has_diagonal = setting("diagonal", "present") != "absent"
  ))
}

dl_format <- function(name) {
  formats <- c(
    fm = "fullmatrix", uh = "upperhalf", lh = "lowerhalf", el1 = "edgelist1", el2 = "edgelist2",
    nl1 = "nodelist1", nl2 = "nodelist2"
  )
  found <- which(formats %in% paste0(name, c("", "1")) | names(formats) == name)
  if (length(found) == 0) {
    stop_reading("it is UCINET DL in the format %s, which is not read.", quoted(name))
  }
  formats[[found]]
}

# The text that labels the `rows`, `columns` and `levels`, which margins are `embedded` in the data,
# and the `settings` that are the rest of the header.
dl_labels <- function(text) {
  has <- function(pattern) grepl(pattern, text, ignore.case = TRUE, perl = TRUE)
  is_embedded <- function(margin) has(sprintf("(?<!%s)\\blabels\\s*=?\\s*embedded", margin))
  embedded <- c(is_embedded("col |column "), is_embedded("row "))
  text <- gsub("(?i)((row|col|column) )?labels\\s*=?\\s*embedded:?", "", text, perl = TRUE)
  heading <- "(?i)\\b(?:(row|col|level|matrix)\\w* )?labels\\s*:"
  pattern <- paste0("(?s)", heading, ".*?(?=", heading, "|\\b(format|diagonal)\\s*=|\\z)")
  blocks <- regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]
  kinds <- tolower(sub(paste0("(?s)", heading, ".*"), "\\1", blocks, perl = TRUE))
  labels <- function(...) trimws(sub(heading, "", blocks[kinds %in% c(...)][1], perl = TRUE))
  list(
    rows = labels("row", ""), columns = labels("col", ""), levels = labels("level", "matrix"),
    embedded = embedded, settings = gsub(pattern, " ", text, perl = TRUE)
  )
}

# UCINET writes a label on each line, and people write them with commas or blanks between.
split_labels <- function(text, count) {
  if (is.na(text)) return(NULL)
  words <- stringi::stri_split_regex(text, "\\s*\n\\s*")[[1]]
  for (separators in c(",", "\\s")) {
    if (length(words) < count) words <- trimws(unlist(split_quoted_words(words, separators)))
    words <- words[nzchar(words)]
  }
  unquote(sub(",$", "", words))
}

dl_matrices <- function(words, line, header) {
  listed <- written_matrix(
    words, line, header$size, header$format, header$has_diagonal, header$embedded, header$matrices
  )
  columns <- listed$columns %||% header$columns
  rows <- listed$rows %||% header$rows %||% if (!header$is_two_mode) columns
  list(edges = weighted(listed$edges), rows = rows, columns = columns)
}

dl_lists <- function(words, line, header) {
  # A line "!" ends each list but the last.
  is_break <- word_at(words, 1) %in% "!"
  is_nodes <- startsWith(header$format, "node")
  kept <- !is_break & lengths(words) > 1
  pairs <- (if (is_nodes) neighbour_pairs else line_pairs)(words[kept], line[kept])
  if (any(header$embedded)) {
    # UCINET reads labels in capitals, so "Ann" and "ann" are one vertex.
    distinct <- function(labels) labels[!duplicated(toupper(labels))]
    ends <- if (header$is_two_mode) 1 else if (is_nodes) Inf else 2
    header$rows <- distinct(c(header$rows, unlist(lapply(words[!is_break], utils::head, ends))))
    header$columns <- if (header$is_two_mode) distinct(c(header$columns, pairs$to)) else header$rows
    check_declared(header$size[1], max(header$size[1], length(header$rows)), "labels")
    pairs$from <- match(toupper(pairs$from), toupper(header$rows))
    pairs$to <- match(toupper(pairs$to), toupper(header$columns))
  }
  edges <- numbered_edges(pairs, header$size)
  edges$level <- findInterval(edges$line, line[is_break]) + 1
  check_declared(header$matrices, max(edges$level, header$matrices), "lists")
  # A list of neighbours sets entries of a matrix to 1, however often it names them.
  if (is_nodes) edges <- edges_at(edges, !duplicated(paste(edges$from, edges$to, edges$level)))
  c(list(edges = edges), header[c("rows", "columns")])
}
