# Matrix Market. Matrix::readMM() takes no arrays, and trusts the banner and the size.

read_matrix_market <- function(text, options) {
  banner <- tolower(top_lines(text)[1])
  content <- content_lines(text, "^%")
  if (length(content$text) == 0) stop_reading("it is not valid Matrix Market: it has no size.")
  if (grepl("complex|hermitian", banner)) {
    stop_reading("it is a Matrix Market file of complex numbers, which are no weights.")
  }
  size <- declared_vertices(split_words(content$text[1])[[1]][1:2], content$line[1], options)
  symmetry <- if (grepl("skew", banner)) -1 else as.numeric(grepl("symmetric", banner))
  read <- if (grepl("array", banner)) array_entries else coordinate_entries
  edges <- read(content, size, symmetry)
  if (symmetry < 0 && !isFALSE(options$directed)) {
    edges <- Map(c, edges, listed_edges(edges$to, edges$from, list(-edges$weight)))
    symmetry <- 0
  }
  in_order <- order(edges$from, edges$to)
  edges <- weighted(edges_at(edges, in_order[edges$weight[in_order] != 0]))
  rows <- as.character(seq_len(size[1]))
  if (size[1] != size[2]) {
    return(two_mode_graph(edges, rows, as.character(seq_len(size[2])), options$directed))
  }
  if (symmetry != 0) return(symmetric_graph(edges, rows, options$directed))
  one_mode_graph(edges, rows, options$directed, declared = TRUE, quiet = TRUE)
}

coordinate_entries <- function(content, size, symmetry) {
  at <- content$line[1]
  declared <- numbers_or_stop(split_words(content$text[1])[[1]][3], at, "the number of entries")
  line <- content$line[-1]
  check_declared(declared, length(line), "entries", at)
  fields <- stringi::stri_count_regex(content$text[-1], "\\S+")
  odd <- which(fields != fields[1] | !fields %in% 2:3)[1]
  if (!is.na(odd)) {
    stop_reading("line %d has %s, unlike an entry.", line[odd], count_of(fields[odd], "field"))
  }
  words <- matrix(split_words(paste(content$text[-1], collapse = " "))[[1]], max(fields, 2))
  weight <- if (nrow(words) == 3) numbers_or_stop(words[3, ], line) else rep(1, declared)
  ends <- lapply(1:2, function(end) vertex_numbers(words[end, ], line, size[end]))
  listed_edges(ends[[1]], ends[[2]], list(weight = weight))
}

# Every entry, column by column. A symmetric matrix gives those from its diagonal down.
array_entries <- function(content, size, symmetry) {
  body <- lines_at(content, -1)
  below <- as.numeric(symmetry < 0)
  count <- if (symmetry == 0) prod(size) else choose(size[1] + 1 - below, 2)
  check_declared(count, length(body$text), "entries", content$line[1])
  columns <- seq_len(size[2])
  first <- if (symmetry == 0) rep(1, size[2]) else columns + below
  heights <- size[1] - first + 1
  weight <- numbers_or_stop(body$text, body$line)
  listed_edges(sequence(heights, first), rep(columns, heights), list(weight = weight))
}
