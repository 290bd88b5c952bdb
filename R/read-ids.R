# From the two columns that hold the ends of edges to the names of the vertices.
#
# Each column becomes a side: its distinct `ids`, the `rows` where they first are, the `index` of
# each row among them, and whether it `is_numeric`. Only distinct ids are ever looked at, which
# keeps a long table quick.

# The ids are text, unless both columns are integers, which are quicker and have one spelling.
table_sides <- function(table, ends) {
  columns <- table$columns[ends]
  # As ids, 1.1 and 1.10 are two.
  if (is_from_file(table) && any(vapply(columns, is.double, NA))) {
    columns <- lapply(text_columns(table$text, table$sep)[ends], utils::tail, row_count(table))
  }
  spell <- if (all(vapply(columns, fits_integers, NA))) as.integer else id_text
  sides <- lapply(columns, distinct_ids, spell)
  check_ids(sides, table)
  sides
}

fits_integers <- function(x) {
  !is.object(x) && is.null(dim(x)) && (is.integer(x) || is_whole(x) && all(abs(x) < 2^31))
}

distinct_ids <- function(column, spell) {
  if (!is.atomic(column) || !is.null(dim(column))) {
    stop_reading("the columns that hold the ends of edges must be plain vectors. Set `columns`.")
  }
  is_numeric <- is.numeric(column)
  if (is.object(column)) column <- id_text(column)
  side <- numbered_values(if (fits_integers(column)) as.integer(column) else column)
  values <- column[side$rows]
  ids <- spell(values)
  if (is.character(values)) {
    padded <- grep("^[ \t]|[ \t]$", ids, perl = TRUE, useBytes = TRUE)
    ids[padded] <- trimws(ids[padded], whitespace = "[ \t]")
  }
  is_rounded <- if (is.double(values)) abs(values) >= 2^53
  c(side, list(ids = ids, is_numeric = is_numeric, is_rounded = is_rounded))
}

# The `rows` and the `index`, in the quickest way for the type of `x`.
numbered_values <- function(x) {
  is_small <- is.integer(x) && length(x) > 0 && isTRUE(min(x) >= 0 && max(x) < 4 * length(x))
  if (is_small) {
    key <- if (min(x) == 0) x + 1L else x
    slots <- integer(max(key))
    backwards <- seq.int(length(key), 1L)
    slots[key[backwards]] <- backwards
    rows <- sort(slots[slots > 0], method = "radix")
  } else {
    slots <- key <- if (is.character(x)) data.table::chmatch(x, x) else match(x, x)
    rows <- which(key == seq_along(key))
  }
  slots[key[rows]] <- seq_along(rows)
  list(rows = rows, index = slots[key])
}

spreadsheet_error <- "#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!|NV|BEZUG!|WERT!)"

is_error_cell <- function(text) {
  grepl(sprintf("^%s$", spreadsheet_error), text, perl = TRUE, useBytes = TRUE)
}

check_ids <- function(sides, table) {
  faults <- c(
    "has a missing vertex (NA). Fill it in, or drop it. If NA is a name, use read_network()",
    "does not name two vertices. Complete it, or remove it",
    "has the spreadsheet error \"%s\" for a vertex. Correct it, or remove it",
    "has the id %s as a number, of which R keeps only 15 digits. Read the ids as text"
  )
  for (side in sides) {
    text <- if (!side$is_numeric) side$ids
    is_wrong <- list(is.na(side$ids), text == "", is_error_cell(text), side$is_rounded)
    at <- vapply(is_wrong, match, 0L, x = TRUE)
    if (all(is.na(at))) next
    row <- side$rows[min(at, na.rm = TRUE)]
    fault <- sub("%s", side$ids[side$index[row]], faults[which.min(at)], fixed = TRUE)
    is_total <- is_total_name(sides[[1]]$ids[sides[[1]]$index[row]])
    if (is_total) fault <- "holds the totals, not an edge. Remove it"
    stop_reading("%s %s.", row_place(table, row), fault)
  }
}

# Programs write one number in two ways if its columns differ in type: R has 1e+05 beside 100000,
# and pandas a whole column of 7.0 beside one of 7.
respell_numbers <- function(sides) {
  if (sides[[1]]$is_numeric && sides[[2]]$is_numeric) return(sides)
  ids <- lapply(sides, `[[`, "ids")
  for (side in 1:2) {
    own <- ids[[side]]
    plain <- without_exponent(own)
    if (all(endsWith(own, ".0")) && all(is_digits(ids[[3 - side]]))) plain <- sub("\\.0$", "", own)
    changed <- which(plain != own)
    known <- if (length(changed) > 0) changed[plain[changed] %in% unlist(ids)]
    if (length(known) == 0) next
    note_reading(
      "Ids such as %s and %s were read as one vertex.", quoted(own[known[1]]),
      quoted(plain[known[1]])
    )
    sides[[side]]$ids <- plain
  }
  sides
}

# A file's vertices are in order of first appearance.
file_order <- function(sides) {
  unique(c(sides[[1]]$ids, sides[[2]]$ids)[order(c(sides[[1]]$rows, sides[[2]]$rows))])
}

# A data frame's numbers are sorted, so that ids from 1 are positions. Its text goes by column.
frame_order <- function(sides) {
  ids <- unique(c(sides[[1]]$ids, sides[[2]]$ids))
  if (!sides[[1]]$is_numeric || !sides[[2]]$is_numeric) return(ids)
  ids[order(as.numeric(ids), ids, method = "radix")]
}
