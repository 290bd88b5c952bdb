# Matrix Market. Matrix::readMM() takes no arrays, and trusts the banner and the size.

read_matrix_market <- function(text, options) {
  says <- function(pattern) grepl(pattern, top_lines(text)[1], ignore.case = TRUE)
  content <- content_lines(text, "^%")
  if (length(content$text) == 0) stop_reading("it is not valid Matrix Market: it has no size.")
  if (says("complex|hermitian")) stop_reading("it holds complex numbers, which are no weights.")
  words <- split_words(content$text)
  at <- content$line[1]
  line <- content$line[-1]
  size <- declared_vertices(words[[1]][1:2], at, options)
  if (says("array")) {
    # An array goes column by column.
    half <- if (says("symmetric")) "upperhalf" else "fullmatrix"
    edges <- written_matrix(words[-1], line, rev(size), half, !says("skew"))$edges
    edges <- reversed_edges(edges, TRUE)
  } else {
    check_declared(numbers_or_stop(words[[1]][3], at), length(line), "entries", at)
    fields <- lengths(words[-1])
    odd <- which(fields != fields[1] | !fields %in% 2:3)[1]
    if (!is.na(odd)) stop_reading("line %d has %s.", line[odd], count_of(fields[odd], "field"))
    edges <- numbered_edges(line_pairs(words[-1], line), size)
  }
  weight <- edges$weight %||% rep(1, length(edges$from))
  edges <- listed_edges(edges$from, edges$to, list(weight = weight))
  is_skew <- says("skew") && !isFALSE(options$directed)
  if (is_skew) edges <- Map(c, edges, listed_edges(edges$to, edges$from, list(-weight)))
  in_order <- order(edges$from, edges$to)
  edges <- weighted(edges_at(edges, in_order[edges$weight[in_order] != 0]))
  rows <- as.character(seq_len(size[1]))
  if (size[1] != size[2]) {
    return(two_mode_graph(edges, rows, as.character(seq_len(size[2])), options$directed))
  }
  if (says("symmetric") && !is_skew) return(symmetric_graph(edges, rows, options$directed))
  one_mode_graph(edges, rows, options$directed, declared = TRUE, quiet = TRUE)
}
