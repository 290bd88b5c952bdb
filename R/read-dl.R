# UCINET's DL. igraph's reader takes none of the files that UCINET itself writes.

read_dl <- function(text, options) {
  # "data" with no colon may also be a label.
  marks <- lapply(paste0("(?im)(?<![^\\s,])data[ \t]*", c(":", "$")), matches, text = text)
  end <- c(marks[[1]]$last, marks[[2]]$last)[1]
  if (is.na(end)) stop_reading("it is not valid UCINET DL, since it has no line \"DATA:\".")
  bytes <- charToRaw(text)
  above <- mark_utf8(rawToChar(bytes[seq_len(end)]))
  header <- dl_header(sub("(?i)data[ \t]*:?$", "", above, perl = TRUE), options)
  data <- content_lines(paste0(gsub("[^\n]", "", above), rawToChar(bytes[-seq_len(end)])), "^$")
  words <- split_quoted_words(data$text, "\\s,")
  has_quotes <- grepl("\"", data$text, fixed = TRUE)
  words[has_quotes] <- lapply(words[has_quotes], unquote)
  is_matrix <- header$format %in% c("fullmatrix", "upperhalf", "lowerhalf")
  listed <- (if (is_matrix) dl_matrices else dl_lists)(words, data$line, header)
  edges <- listed$edges
  if (header$matrices > 1) {
    edges$relation <- dl_names(header$levels, header$matrices)[listed$level]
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
  line <- rep(line, lengths(words))
  words <- as.character(unlist(words))
  layout <- dl_layout(header, length(words))
  at <- which(rep_len(layout$column > 0 & layout$row > 0, length(words)))
  values <- numbers_or_stop(words[at], line[at])
  at <- at[values != 0] - 1
  cell <- at %% length(layout$row) + 1
  margin <- function(is_label, labels) if (any(is_label)) words[which(is_label)] else labels
  columns <- margin(layout$row == 0, header$columns)
  weights <- list(weight = values[values != 0])
  list(
    edges = weighted(listed_edges(layout$row[cell], layout$column[cell], weights)),
    level = at %/% length(layout$row) + 1, columns = columns,
    rows = margin(layout$column == 0, header$rows %||% if (!header$is_two_mode) columns)
  )
}

# The `row` and `column` of each word of one matrix. Labels are in row 0 and column 0.
dl_layout <- function(header, words) {
  size <- header$size
  # However many rows are declared, no more are laid out than the words could fill.
  rows <- seq_len(min(size[1], words + 1))
  gap <- !header$has_diagonal
  first <- if (header$format == "upperhalf") rows + gap else rep(1, length(rows))
  last <- if (header$format == "lowerhalf") rows - gap else size[2]
  skips_diagonal <- gap && header$format == "fullmatrix"
  width <- last - first + 1 - skips_diagonal + header$embedded[1]
  top <- size[2] * header$embedded[2]
  check_declared((top + sum(width)) * header$matrices, words, "entries")
  row <- rep(rows, width)
  place <- sequence(width) - header$embedded[1]
  column <- ifelse(place == 0, 0, place + first[row] - 1 + (skips_diagonal & place >= row))
  list(row = c(integer(top), row), column = c(seq_len(top), column))
}

# A line "!" ends each list but the last.
dl_lists <- function(words, line, header) {
  is_break <- word_at(words, 1) %in% "!"
  level <- (cumsum(is_break) + 1)[!is_break]
  check_declared(header$matrices, max(level, header$matrices), "lists")
  words <- words[!is_break]
  line <- line[!is_break]
  weight <- NULL
  if (startsWith(header$format, "edge")) {
    weight <- word_at(words, 3)[lengths(words) > 1]
    words <- lapply(words, utils::head, 2)
  }
  pairs <- neighbour_pairs(words, line)
  listed <- if (any(header$embedded)) dl_labelled_ends(words, pairs, header) else header
  listed$edges <- listed$edges %||% listed_edges(
    vertex_numbers(pairs$from, pairs$line, header$size[1]),
    vertex_numbers(pairs$to, pairs$line, header$size[2])
  )
  listed$edges$weight <- optional_weights(weight, pairs$line)
  listed$level <- level[pairs$row]
  # A list of neighbours sets entries of a matrix to 1, however often it names them.
  is_new <- !startsWith(header$format, "node") |
    !duplicated(paste(listed$edges$from, listed$edges$to, listed$level))
  replace(listed, c("edges", "level"), list(edges_at(listed$edges, is_new), listed$level[is_new]))
}

# UCINET reads labels in capitals, so "Ann" and "ann" are one vertex.
dl_labelled_ends <- function(words, pairs, header) {
  distinct <- function(labels) labels[!duplicated(toupper(labels))]
  rows <- distinct(c(header$rows, if (header$is_two_mode) word_at(words, 1) else unlist(words)))
  columns <- if (header$is_two_mode) distinct(c(header$columns, pairs$to)) else rows
  find <- function(ends, labels) match(toupper(ends), toupper(labels))
  edges <- listed_edges(find(pairs$from, rows), find(pairs$to, columns))
  list(edges = edges, rows = rows, columns = columns)
}
