# What the readers of line-based formats share.

# The `text` of the lines that say something, with the `line` of the file that each is on.
content_lines <- function(text, comment = "^[#%]") {
  text <- stringi::stri_trim_both(text_lines(text))
  line <- which(nzchar(text) & !grepl(comment, text, perl = TRUE))
  list(text = text[line], line = line)
}

lines_at <- function(content, rows) lapply(content, `[`, rows)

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

# A line that gives no weight has 1. NULL if none gives any.
optional_weights <- function(words, line) {
  if (!all(is.na(words))) numbers_or_stop(replace(words, is.na(words), "1"), line, "a weight")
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

# The edges of lines that give a vertex and then its neighbours, as the words `from` and `to`.
neighbour_pairs <- function(words, line, first = 2) {
  counts <- lengths(words)
  is_neighbour <- sequence(counts) >= first
  row <- rep(seq_along(words), counts)[is_neighbour]
  to <- as.character(unlist(words))[is_neighbour]
  list(from = word_at(words, 1)[row], to = to, row = row, line = line[row])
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
