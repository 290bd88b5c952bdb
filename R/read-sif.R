# Cytoscape's SIF: on each line a vertex, a relation and any number of targets, or a vertex alone.

read_sif <- function(text, options) {
  content <- content_lines(text, "^$")
  is_comment <- grepl(comment_pattern(options$comment %||% "#"), content$text, perl = TRUE)
  words <- sif_words(content$text, any(grepl("\t", content$text[!is_comment], fixed = TRUE)))
  # A line that has one of the file's relations in its place is an edge, as "#rstats pp #python" is.
  if (is.null(options$comment)) {
    relation <- word_at(words, 2)
    is_comment <- is_comment & !(grepl("^#\\S", content$text) & lengths(words) > 2 &
      relation %in% c(relation[!is_comment], customary_relations))
  }
  content <- lines_at(content, !is_comment)
  words <- words[!is_comment]
  if (has_sif_header(words)) {
    content <- lines_at(content, -1)
    words <- words[-1]
  }
  if (length(words) == 0) stop_reading("it holds no edges.")
  lone <- which(lengths(words) == 2)[1]
  if (!is.na(lone)) {
    stop_reading(
      "line %d has a relation but no target. If it is an edge, set `format = \"edgelist\"`.",
      content$line[lone]
    )
  }
  pairs <- neighbour_pairs(words, content$line, first = 3)
  names <- unique(unlist(words)[sequence(lengths(words)) != 2])
  relation <- word_at(words, 2)[pairs$row]
  edges <- listed_edges(match(pairs$from, names), match(pairs$to, names), list(relation = relation))
  is_repeat <- duplicated(data.table::frankv(edges, ties.method = "dense"))
  if (any(is_repeat)) {
    note_reading("SIF counts an edge once. Repeats left out: %s.", format_count(sum(is_repeat)))
  }
  note_relations(relation)
  one_mode_graph(edges_at(edges, !is_repeat), names, options$directed)
}

# Names may hold spaces if tabs separate them.
sif_words <- function(text, has_tabs = any(grepl("\t", text, fixed = TRUE))) {
  if (has_tabs) stringi::stri_split_regex(text, " *\t[ \t]*") else split_words(text)
}

has_sif_header <- function(words) {
  if (length(words) < 2 || length(words[[1]]) != 3) return(FALSE)
  first <- words[[1]]
  is_named <- identical(named_end_columns(first), c(1L, 3L)) ||
    grepl("type$|^interaction$|relation|predicate", first[2], ignore.case = TRUE)
  is_named && is_one_off(words)
}

# Does the first line share no word with the others, as a header would?
is_one_off <- function(words) !any(words[[1]] %in% unlist(words[-1]))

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
  is_named_so || are_relations(relations, pairs, has_odd_top = is_one_off(words))
}

customary_relations <- c(
  "pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with", "interacts_with",
  "interacts-with", "interacts", "binds", "activates", "inhibits", "regulates"
)

are_relations <- function(words, pairs, has_odd_top) {
  if (all(words %in% customary_relations)) return(TRUE)
  sources <- unique(pairs$from)
  all(
    grepl("^[[:alpha:]][[:alpha:] _-]*$", words), length(words) <= max(pairs$row) / 2,
    !has_odd_top, !grepl("[,;|]", pairs$from), mean(sources %in% pairs$to) >= 0.25
  )
}
