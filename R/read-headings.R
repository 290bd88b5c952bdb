# What a table's headings say of its columns.

bare_headings <- function(names) gsub("[^a-z0-9]", "", tolower(names), perl = TRUE)

heading_stems <- function(names) {
  sub("^(node|vertex|id)+|(node|vertex|id|name)+$", "", bare_headings(names))
}

names_ends <- function(names) !has_made_up_names(names) && length(named_end_pairs(names)) > 0

# Among the many headings of a table of word counts, "from" and "to" are just two words.
may_be_words <- function(names) {
  length(names) > 20 && !any(abs(vapply(named_end_pairs(names), diff, 0)) == 1)
}

# The positions of each two headings that name the ends of an edge, the surest first.
named_end_pairs <- function(names) {
  roles <- list(
    c("source", "target"), c("from", "to"), c("src", "dst"), c("src", "dest"), c("src", "tgt"),
    c("src", "trg"), c("source", "destination"), c("origin", "destination"), c("ego", "alter"),
    c("sender", "receiver"), c("sender", "recipient"), c("tail", "head")
  )
  bare <- bare_headings(names)
  # "u, v" and "node1, node2" are ends, unless they are part of a longer series.
  letter <- which(paste(bare, c(bare[-1], ""))[seq_along(bare)] %in% c("u v", "i j"))[1]
  if (any(c("h", "s") %in% bare) && !letter %in% 1) letter <- NA
  stems <- "v|id|node|vertex|name|gene|protein|interactor|user|person|author|actor|character"
  first <- grep(sprintf("^(%s)(id)?[1a]$", stems), bare)[1]
  numbered <- c(first, match(sub("1$", "2", sub("a$", "b", bare[first])), bare, incomparables = NA))
  if (sub("1$", "3", sub("a$", "c", bare[first])) %in% bare) numbered <- NA
  by_role <- lapply(c(roles, list(c("start", "end"))), match, heading_stems(names))
  Filter(Negate(anyNA), append(by_role, list(letter + 0:1, numbered), length(roles)))
}

# Pairs of headings that differ only in saying which end they describe, as "Code A" and "Code B".
twin_columns <- function(names) {
  names <- bare_headings(names)
  swaps <- c(
    "(?<=.)a$" = "b", "(?<=.)1$" = "2", "(?<=.)x$" = "y", "^from|from$" = "to",
    "^source|source$" = "target", "^src|src$" = "dst", "^start|start$" = "end"
  )
  partner <- rep(NA_integer_, length(names))
  is_series <- endsWith(names, "1") & sub("1$", "3", names) %in% names
  for (pattern in names(swaps)) {
    open <- which(is.na(partner) & !is_series & grepl(pattern, names, perl = TRUE))
    partner[open] <- match(sub(pattern, swaps[[pattern]], names[open], perl = TRUE), names)
  }
  lapply(which(!is.na(partner)), function(first) c(first, partner[first]))
}

is_heading_of <- function(names, words) grepl(sprintf("^(%s)s?$", words), bare_headings(names))

is_quantity <- function(names, others = "|n|w|value|rank|length|sign") {
  words <- "wt|freq|frequency|count|weight|score|rating|distance|cost|amount|strength"
  is_heading_of(names, paste0(words, others))
}

is_occasion <- function(names) {
  times <- "t|year|season|month|week|day|wave|round|period|step|time|timestamp|date"
  is_heading_of(names, paste0(times, "|(from|to|source|target)?layer(id)?[12ab]?"))
}

# As write.csv(), pandas and databases head the numbers of their rows.
is_row_heading <- function(names) is_heading_of(names, "|1|unnamed0|rowname|x|v1|x1")

is_key_heading <- function(names) is_heading_of(names, "id|index|row|edge|no|key|(edge|record)id")

# As "user, film" or "document, term" do.
names_two_kinds <- function(names) {
  kinds <- c(
    "user|customer|person|author|actor|student|patient|member", "doc|document|paper|article",
    "word|term|token|tag", "item|product|movie|film|book|song|track",
    "event|course|project|group|club|board",
    "site|sample|plot", "species|otu|taxon", "plant", "pollinator", "gene", "drug", "disease"
  )
  kind <- vapply(kinds, is_heading_of, logical(length(names)), names = heading_stems(names))
  length(names) == 2 && all(rowSums(kind) == 1) && all(colSums(kind) < 2)
}

# As "shop_id, brand_id" may, and "user_id, friend_id" do not.
may_name_two_kinds <- function(names) {
  roles <- "friend|follow|parent|child|manager|cit(ing|ed)|ref|neighbo|partner|contact|other"
  stems <- heading_stems(names)
  length(names) == 2 && all(
    grepl(".id$", bare_headings(names)), !grepl(roles, stems), !names_ends(names),
    length(twin_columns(names)) == 0, !startsWith(stems, rev(stems)), !endsWith(stems, rev(stems))
  )
}

# The headings that R gives to columns that have none.
has_made_up_names <- function(names) {
  any(vapply(lapply(c("V", "X", "..."), paste0, seq_along(names)), identical, NA, names))
}
