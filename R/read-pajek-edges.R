# The sections of a Pajek network that list its edges.

# The `edges` of all the sections, and whether each `is_arc`.
pajek_edges <- function(sections, sizes) {
  parts <- lapply(sections, pajek_section_edges, sizes)
  joined <- function(field) unlist(lapply(parts, `[[`, field), use.names = FALSE)
  edges <- listed_edges(as.integer(joined("from")), as.integer(joined("to")))
  weight <- joined("weight")
  if (!all(is.na(weight))) edges$weight <- replace(weight, is.na(weight), 1)
  relation <- joined("relation")
  if (any(nzchar(relation))) edges$relation <- titled_relations(relation, sections)
  details <- pajek_parameters(as.character(joined("details")), c(
    label = "l", color = "c", edgewidth = "w", linepattern = "p", arrowsize = "s", arrowtype = "a",
    arrowpos = "ap", hook1 = "h1", hook2 = "h2", angle1 = "a1", angle2 = "a2", velocity1 = "k1",
    velocity2 = "k2", labelpos = "lp", labelangle = "lr", labelangle2 = "lphi", labeldegree = "la",
    labelcolor = "lc", fontsize = "fos"
  ))
  list(edges = c(edges, details), is_arc = as.logical(joined("is_arc")))
}

pajek_section_edges <- function(section, sizes) {
  # A heading gives the relation of its lines, unless a line starts with its own.
  prefix <- regexpr("^\\d+(?=\\s*:)", section$text, perl = TRUE)
  relation <- rep(relation_number(section), length(prefix))
  relation[prefix > 0] <- regmatches(section$text, prefix)
  section$text[prefix > 0] <- sub("^\\d+\\s*:\\s*", "", section$text[prefix > 0])
  read <- switch(section$kind,
    matrix = pajek_matrix, arcslist = , edgeslist = pajek_lists, pajek_pairs
  )
  edges <- read(section, sizes)
  count <- length(edges$from)
  is_arc <- section$kind %in% c("arcs", "arcslist") | section$kind == "matrix" & length(sizes) == 1
  list(
    from = edges$from, to = edges$to, weight = edges$weight %||% rep(NA_real_, count),
    details = edges$details %||% character(count), relation = relation[edges$row],
    is_arc = rep(is_arc, count)
  )
}

relation_number <- function(section) {
  if (grepl("^:\\s*\\d", section$rest)) sub("^:\\s*(\\d+).*", "\\1", section$rest) else ""
}

titled_relations <- function(relation, sections) {
  titles <- vapply(sections, function(section) unquote(sub("^:\\s*\\d+\\s*", "", section$rest)), "")
  numbers <- vapply(sections, relation_number, "")
  has_title <- nzchar(titles) & nzchar(numbers)
  title <- titles[has_title][match(relation, numbers[has_title])]
  ifelse(is.na(title), relation, title)
}

pajek_pairs <- function(section, sizes) {
  if (grepl("^\\d+$", section$rest) && section$kind != "bipartite") {
    check_declared(as.numeric(section$rest), length(section$text), section$kind, section$at)
  }
  words <- split_words(section$text)
  ends <- lapply(1:2, function(end) vertex_numbers(word_at(words, end), section$line, sizes[1]))
  third <- word_at(words, 3)
  has_weight <- grepl("^[-+.0-9]", third, perl = TRUE)
  weight <- optional_weights(replace(third, !has_weight, NA), section$line)
  details <- replace(section$text, lengths(words) <= 2 + has_weight, "")
  list(from = ends[[1]], to = ends[[2]], weight = weight, details = details, row = seq_along(words))
}

pajek_lists <- function(section, sizes) {
  # Pajek takes no notice of a sign here.
  pairs <- neighbour_pairs(split_words(replace_all(section$text, "(?<!\\S)-", "")), section$line)
  c(lapply(pairs[c("from", "to")], vertex_numbers, pairs$line, sizes[1]), pairs["row"])
}

# A two-mode matrix has a row for each vertex of the first kind, and a column for each other.
pajek_matrix <- function(section, sizes) {
  skipped <- if (length(sizes) == 2) sizes[2] else 0L
  shape <- c(sizes[length(sizes)], sizes[1] - skipped)
  words <- split_words(section$text)
  row <- rep(seq_along(words), lengths(words))
  values <- numbers_or_stop(unlist(words), section$line[row])
  check_declared(prod(shape), length(values), "entries for its matrix", section$at)
  at <- which(values != 0)
  list(
    from = (at - 1) %/% shape[2] + 1, to = (at - 1) %% shape[2] + 1 + skipped, weight = values[at],
    row = row[at]
  )
}
