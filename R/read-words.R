# What the readers of line-based formats share.

# The `text` of the lines that say something, with the `line` of the file that each is on.
content_lines <- function(text, comment = "^[#%]") {
  text <- stringi::stri_trim_both(text_lines(text))
  line <- which(nzchar(text) & !grepl(comment, text, perl = TRUE))
  list(text = text[line], line = line)
}

# A row for each of `text`, with the match of `pattern` and then its groups.
captures <- function(text, pattern) stringi::stri_match_first_regex(text, pattern)

split_words <- function(text) stringi::stri_split_charclass(text, "[\\ \\t]", omit_empty = TRUE)

# Starts a pattern that is to match only outside quotation marks.
skip_quoted <- "\"[^\"]*\"(*SKIP)(*FAIL)|"

# A word in quotation marks may hold the separators.
split_quoted_words <- function(text, separators = "\\s") {
  word <- sprintf("(?:\"[^\"]*+\"|[^%s])++", separators)
  stringi::stri_extract_all_regex(text, word, omit_no_match = TRUE)
}

unquote <- function(words) sub("^\"(.*)\"$", "\\1", words, perl = TRUE)

# Each line's word at `position`, or NA if it has fewer.
word_at <- function(words, position) {
  counts <- lengths(words)
  as.character(unlist(words))[ifelse(counts >= position, cumsum(counts) - counts + position, NA)]
}

as_number <- function(words) suppressWarnings(as.numeric(words))

numbers_or_stop <- function(words, line, what = "a number") {
  numbers <- as_number(words)
  bad <- which(!is.finite(numbers))[1]
  if (is.na(bad)) return(numbers)
  if (is.na(words[bad])) stop_reading("line %d ends where %s is expected.", line[bad], what)
  stop_reading("line %d has %s where %s is expected.", line[bad], quoted(words[bad]), what)
}

# For formats that declare `count` vertices and number them from 1.
vertex_numbers <- function(words, line, count) {
  numbers <- numbers_or_stop(words, line, "the number of a vertex")
  bad <- which(numbers < 1 | numbers > count | numbers != trunc(numbers))[1]
  if (!is.na(bad)) {
    stop_reading(
      "line %d has the vertex %s, but the file declares the vertices 1 to %s.", line[bad],
      words[bad], format_count(count)
    )
  }
  as.integer(numbers)
}

# A file may declare vertices that it never mentions, so this is checked before any is made.
max_declared_vertices <- 1e7

declared_vertices <- function(words, line, options, what = "vertices") {
  counts <- numbers_or_stop(words, rep(line, length(words)), paste("the number of", what))
  limit <- min(max(max_declared_vertices, options$bytes), cpp_limits()[["vertices"]])
  if (any(counts < 0 | counts > limit | counts != trunc(counts))) {
    stop_reading(
      "line %d declares %s %s, and there can be from 0 to %s, the limit for a file of its size.",
      line, paste(unique(words), collapse = " and "), what, format_count(limit)
    )
  }
  as.integer(counts)
}

# igraph's parser of GML and libxml2 go no deeper.
max_nesting <- c(gml = 31, xml = 256)

stop_too_deep <- function(kind) {
  stop_reading("it is nested deeper than the limit of %d levels.", max_nesting[[kind]])
}

check_declared <- function(declared, found, things, line = NULL) {
  if (declared == found) return()
  stop_reading(
    "%s declares %s %s, but %s found.%s", if (is.null(line)) "it" else paste("line", line),
    format_count(declared), things, count_of(found, "was", "were"),
    if (found < declared) " Is it cut short?" else ""
  )
}

# The words `from`, `to` and `weight` of lines that give one edge each.
line_pairs <- function(words, line) {
  c(lapply(c(from = 1, to = 2, weight = 3), word_at, words = words), list(line = line))
}

# The same for lines that give a vertex, and its neighbours from the word `first` on.
neighbour_pairs <- function(words, line, first = 2) {
  is_neighbour <- sequence(lengths(words)) >= first
  row <- rep(seq_along(words), lengths(words))[is_neighbour]
  to <- as.character(unlist(words))[is_neighbour]
  list(from = word_at(words, 1)[row], to = to, line = line[row])
}

# A line that gives no weight has 1. NULL if none gives any.
pair_weights <- function(pairs) {
  if (all(is.na(pairs$weight))) return(NULL)
  numbers_or_stop(replace(pairs$weight, is.na(pairs$weight), "1"), pairs$line, "a weight")
}

# The edges of such `pairs`, each with its `line`, among vertices that are numbered up to `sizes`.
numbered_edges <- function(pairs, sizes) {
  edges <- Map(vertex_numbers, pairs[c("from", "to")], list(pairs$line), sizes)
  edges$weight <- pair_weights(pairs)
  c(edges, pairs["line"])
}

# The `edges` of `count` matrices that are written row by row, each with its `line` and `level`.
# Where names are `embedded` beside or above the entries, they are the `rows` and `columns`.
written_matrix <- function(words, line, size, format = "fullmatrix", has_diagonal = TRUE,
                           embedded = c(FALSE, FALSE), count = 1) {
  line <- rep(line, lengths(words))
  words <- as.character(unlist(words))
  is_full <- format == "fullmatrix"
  if (!is_full && size[1] != size[2]) stop_reading("it gives half of a matrix that is not square.")
  skips_diagonal <- is_full & !has_diagonal
  entries <- if (is_full) prod(size - c(0, skips_diagonal)) else choose(size[1] + has_diagonal, 2)
  check_declared((entries + sum(size * embedded)) * max(count, 1), length(words), "entries")
  rows <- seq_len(size[1])
  first <- if (format == "upperhalf") rows + !has_diagonal else rep(1, size[1])
  last <- if (format == "lowerhalf") rows - !has_diagonal else size[2]
  width <- last - first + 1 - skips_diagonal + embedded[1]
  top <- seq_len(size[2] * embedded[2])
  # Names are in row 0 and column 0.
  row <- rep(rows, width)
  place <- sequence(width) - embedded[1]
  column <- c(top, (place > 0) * (place + first[row] - 1 + (skips_diagonal & place >= row)))
  row <- c(0 * top, row)
  at <- which(rep_len(row > 0 & column > 0, length(words)))
  weight <- numbers_or_stop(words[at], line[at])
  cell <- (at - 1) %% length(row) + 1
  more <- list(weight = weight, line = line[at], level = (at - 1) %/% length(row) + 1)
  list(
    edges = edges_at(listed_edges(row[cell], column[cell], more), weight != 0),
    rows = if (embedded[1]) words[which(column == 0)], columns = if (embedded[2]) words[top]
  )
}

# The position of the network that the user chose among the `names` of those in a file.
choose_network <- function(names, network) {
  if (is.null(network) && length(names) == 1) return(1L)
  chosen <- which(if (is.character(network)) names == network else seq_along(names) == network)
  if (length(chosen) == 1) return(chosen)
  titles <- ifelse(is.na(names) | names == "", "", paste0(" ", vapply(names, quoted, "")))
  stop_reading(
    "it holds %s: %s. Choose one with `network`, by its number or its name.",
    count_of(length(names), "network"), toString(paste0(seq_along(names), titles), 1000)
  )
}

# A model counts every edge alike, whichever relation it stands for.
note_relations <- function(relation) {
  kinds <- unique(relation)
  if (length(kinds) < 2) return()
  note_reading(c(
    "The edges are of %d relations, which a fit would count alike: %s.",
    "The edge attribute \"relation\" tells them apart."
  ), length(kinds), toString(vapply(kinds, quoted, ""), 200))
}

# Names the vertices by the first of the `candidates` among their attributes that tells them all
# apart, or else by number.
with_vertex_names <- function(attributes, count, candidates = c("name", "label", "id")) {
  choices <- attributes[stats::na.omit(match(candidates, tolower(names(attributes))))]
  is_usable <- function(x) !anyNA(x) && all(nzchar(x)) && !anyDuplicated(x)
  # Names that repeat are no use as ids, but are still what the user calls the vertices.
  if (anyDuplicated(attributes[["name"]]) && is.null(attributes[["label"]])) {
    attributes$label <- attributes[["name"]]
  }
  attributes$name <- Find(is_usable, lapply(choices, id_text)) %||% as.character(seq_len(count))
  attributes
}

# `vertices` is a list of attributes, with a `name`. The rest goes to mixed_graph().
attributed_graph <- function(edges, is_arc, vertices, ...) {
  graph <- mixed_graph(edges, is_arc, vertices$name, ...)
  if (length(vertices$name) > 0) igraph::vertex_attr(graph) <- distinctly_named(vertices)
  graph
}
