# LGL: "# vertex", and below it a neighbour on each line, perhaps with a weight.

read_lgl <- function(text, options) {
  content <- content_lines(text, "^$")
  is_head <- startsWith(content$text, "#")
  words <- split_words(sub("^#\\s*", "", content$text))
  odd <- which(!lengths(words) %in% 1:2 | is_head & lengths(words) != 1 | cumsum(is_head) == 0)[1]
  if (!is.na(odd)) stop_reading("line %d is not valid LGL.", content$line[odd])
  names <- unique(word_at(words, 1))
  vertex <- match(word_at(words, 1), names)
  edges <- listed_edges(vertex[is_head][cumsum(is_head)][!is_head], vertex[!is_head])
  edges$weight <- pair_weights(list(weight = word_at(words, 2), line = content$line))[!is_head]
  one_mode_graph(edges, names, options$directed)
}

looks_like_lgl <- function(top, is_named_so) {
  is_head <- grepl("^#\\s*\\S+$", top)
  words <- split_words(top[!is_head])
  if (!isTRUE(is_head[1]) || length(words) == 0 || any(lengths(words) > 2)) return(FALSE)
  neighbours <- word_at(words, 1)
  heads <- sub("^#\\s*", "", top[is_head])
  # In an edge list with a comment above each vertex, the rows begin with that vertex.
  is_edge_list <- all(neighbours == heads[cumsum(is_head)[!is_head]]) || any(grepl("[,;|]", top))
  heads_recur <- sum(is_head) > 1 && mean(heads[-1] %in% neighbours) > 0.3
  !is_edge_list & (is_named_so | heads_recur)
}
