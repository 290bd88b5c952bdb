# Cytoscape's SIF: on each line a vertex, a relation and any number of targets, or a vertex alone.

read_sif <- function(text, options) {
  content <- content_lines(text, "^$")
  is_comment <- grepl(comment_pattern(options$comment %||% "#"), content$text, perl = TRUE)
  words <- sif_words(content$text, content$text[!is_comment])
  # A line that has one of the file's relations in its place is an edge, as "#rstats pp #python" is.
  relation <- word_at(words, 2)
  is_edge <- is.null(options$comment) & grepl("^#\\S", content$text) & lengths(words) > 2 &
    relation %in% c(relation[!is_comment], customary_relations)
  rows <- which(is_edge | !is_comment)
  if (has_sif_header(words[rows])) rows <- rows[-1]
  line <- content$line[rows]
  words <- words[rows]
  if (length(words) == 0) stop_reading("it holds no edges.")
  lone <- line[lengths(words) == 2][1]
  if (!is.na(lone)) {
    stop_reading(
      "line %d has a relation but no target. If it is an edge, set `format = \"edgelist\"`.", lone
    )
  }
  pairs <- neighbour_pairs(words, line, first = 3)
  names <- unique(unlist(words)[sequence(lengths(words)) != 2])
  relation <- word_at(words, 2)[match(pairs$line, line)]
  edges <- listed_edges(match(pairs$from, names), match(pairs$to, names), list(relation = relation))
  is_repeat <- duplicated(data.table::frankv(edges, ties.method = "dense"))
  if (any(is_repeat)) {
    note_reading("SIF counts an edge once. Repeats left out: %s.", format_count(sum(is_repeat)))
  }
  note_relations(relation)
  one_mode_graph(edges_at(edges, !is_repeat), names, options$directed)
}

# Names may hold spaces if tabs separate them in the lines of `data`.
sif_words <- function(text, data = text) {
  stringi::stri_split_regex(text, if (any(has_match(data, "\t"))) " *\t[ \t]*" else "[ \t]+")
}

has_sif_header <- function(words) {
  first <- unlist(words[1])
  is_named <- list(c(1L, 3L)) %in% named_end_pairs(first) |
    grepl("type$|^interaction$|relation|predicate", first[2], ignore.case = TRUE)
  all(length(words) > 1, length(first) == 3, is_named, !first %in% unlist(words[-1]))
}

customary_relations <- c(
  "pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with", "interacts_with",
  "interacts-with", "interacts", "binds", "activates", "inhibits", "regulates"
)

# The second word of each line is from a small vocabulary that has nothing to do with the vertices.
looks_like_sif <- function(code, is_named_so) {
  words <- sif_words(code)
  counts <- lengths(words)
  if (!any(counts > 2) || mean(counts == 2) > 0.2 * is_named_so) return(FALSE)
  pairs <- neighbour_pairs(words, seq_along(words), first = 3)
  relations <- unique(word_at(words[counts > 2], 2))
  # Weights in place of the targets make it an edge list, whatever its name.
  has_weights <- all(is_number(pairs$to)) && !all(is_number(pairs$from))
  if (has_weights || mean(relations %in% c(pairs$from, pairs$to)) > 0.1) return(FALSE)
  is_named_so || all(relations %in% customary_relations) || all(
    grepl("^[[:alpha:]][[:alpha:] _-]*$", relations), length(relations) <= length(words) / 2,
    !grepl("[,;|]|^\\d+$", pairs$from), mean(pairs$from %in% pairs$to) >= 0.25,
    any(words[[1]] %in% unlist(words[-1]))
  )
}
