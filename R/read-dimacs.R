# DIMACS: a line "p KIND VERTICES EDGES", and then "e" before each edge or "a" before each arc.
# igraph's reader takes only problems of flow.

read_dimacs <- function(text, options) {
  content <- content_lines(text, "^c(\\s|$)|^[#%]")
  # The PACE challenges leave out the "e".
  words <- split_words(sub("^(?=\\d)", "e ", content$text, perl = TRUE))
  kind <- word_at(words, 1)
  if (!identical(kind[1], "p")) stop_reading("it is not valid DIMACS, which starts with \"p\".")
  count <- declared_vertices(words[[1]][3], content$line[1], options)
  # Lines "n" and "v" say which vertex is a source, or where it lies.
  odd <- which(!kind[-1] %in% c("e", "a", "n", "v"))[1] + 1
  if (!is.na(odd) || words[[1]][2] == "cnf") {
    stop_reading("line %d is no DIMACS edge or arc.", content$line[if (is.na(odd)) 1 else odd])
  }
  rows <- which(kind %in% c("e", "a"))
  line <- content$line[rows]
  ends <- lapply(2:3, function(end) vertex_numbers(word_at(words[rows], end), line, count))
  edges <- listed_edges(ends[[1]], ends[[2]])
  if (any(lengths(words[rows]) > 3)) {
    edges$weight <- numbers_or_stop(word_at(words[rows], lengths(words[rows])), line, "a weight")
  }
  declared <- numbers_or_stop(words[[1]][4], content$line[1], "the number of edges")
  is_mirrored <- length(rows) == 2 * declared && length(mirror_copies(edges)) > 0
  if (!is_mirrored) check_declared(declared, length(rows), "edges", content$line[1])
  one_mode_graph(edges, as.character(seq_len(count)), options$directed, any(kind == "a"))
}
