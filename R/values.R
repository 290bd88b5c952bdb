# From `values`, `family` and `layers`, as users give them, to the columns of a network.
#
# On the way, a source is a list of:
#   x        a vector with an entry for each edge, or NULL until its attribute has been looked up
#   name     of the column, or of that attribute
#   arg      the argument that it came from
#   family   its default, if its type is not to decide that
#   note     what to tell a user who did not ask for it
#   is_inherited   TRUE if it comes from the fit that a search starts from

edge_source <- function(x, name, arg, ...) list(x = x, name = name, arg = arg, ...)

holds_weights <- function(source) !source$arg %in% c("values", "layers")

# `known` holds the names of the attributes, and `count` is the number of edges.
edge_sources <- function(values, layers, known, count) {
  c(sources_in(values, "values", known, count), sources_in(layers, "layers", known, count))
}

sources_in <- function(given, arg, known, count) {
  if (is.null(given)) return(list())
  if (names_attributes(given, known, count)) {
    return(lapply(unname(given), edge_source, x = NULL, arg = arg))
  }
  stem <- sub("s$", "", arg)
  columns <- if (is.matrix(given)) {
    stats::setNames(matrix_columns(given), colnames(given))
  } else if (is.data.frame(given) || is_list_of_columns(given, count)) {
    as.list(given)
  } else {
    list(given)
  }
  names <- names(columns) %||% character(length(columns))
  names[is.na(names) | !nzchar(names)] <- stem
  unname(Map(edge_source, lapply(columns, edge_vector, arg), names, arg))
}

names_attributes <- function(given, known, count) {
  if (!is.character(given) || length(given) == 0 || !is.null(dim(given))) return(FALSE)
  is_short <- length(given) <= length(known) && !anyDuplicated(given)
  if (length(given) == count) return(is_short && all(given %in% known))
  length(given) == 1 || is_short && any(given %in% known)
}

# A list may also be an edge attribute, with one entry for each edge.
is_list_of_columns <- function(given, count) {
  is.list(given) && !is.object(given) && (count == 1 || any(lengths(given) != 1))
}

edge_vector <- function(x, arg) {
  x <- plain_column(x)
  if (inherits(x, "POSIXlt")) x <- as.POSIXct(x)
  if (is.list(x) && !is.object(x) && all(lengths(x) == 1)) x <- unlist(x) %||% numeric()
  if (length(dim(x)) == 1) x <- as.vector(x)
  if (!typeof(x) %in% c("logical", "integer", "double", "character") || !is.null(dim(x))) {
    stop_argument(arg, "numbers or labels, one for each edge, or the name of an edge attribute", x)
  }
  unname(x)
}

# The readers write `weight` for a heading such as "Weight".
find_attribute <- function(name, names) {
  position <- match(name, names)
  if (is.na(position)) match(tolower(name), tolower(names)) else position
}

# Gives a source that names one of `attributes` its vector. Any other stays as it is.
looked_up <- function(source, attributes) {
  position <- if (is.null(source$x)) find_attribute(source$name, names(attributes)) else NA
  if (!is.na(position)) source$x <- edge_vector(attributes[[position]], source$arg)
  source
}

# The source with a vector of the right length.
completed <- function(source, attributes, count) {
  source <- looked_up(source, attributes)
  # A graph with no edges has no attributes of them.
  if (is.null(source$x) && count == 0) source$x <- numeric()
  if (is.null(source$x)) {
    stop_sbm(
      "`", source$arg, "` names the edge attribute ", quoted(source$name), ", but the edges have ",
      if (length(attributes) > 0) paste("only", quoted(names(attributes))) else "none",
      ". Name one that they have, or give a vector with an entry for each edge."
    )
  }
  check_length(source$x, count, source$arg, "edge")
  source
}

# If `rivals`, one column may have several families to be ranked, and takes the first.
with_columns <- function(network, sources, family, rivals = FALSE) {
  args <- vapply(sources, `[[`, "", "arg")
  if (sum(args == "layers") > 1) {
    stop_sbm("`layers` must be one label for each edge. Join several with interaction().")
  }
  values <- sources[args != "layers"]
  sources <- c(values, sources[args == "layers"])
  has_rivals <- rivals && length(values) == 1 && length(family) > 1
  if (has_rivals) check_rival_families(family, values[[1]], network)
  families <- chosen_families(if (has_rivals) unname(family[1]) else family, values)
  if (length(sources) == 0) return(network)
  names <- make.unique(vapply(sources, `[[`, "", "name"), "_")
  subjects <- sprintf("`%s`", vapply(sources, `[[`, "", "arg"))
  if (length(values) > 1) subjects <- paste("The column", dQuote(names, FALSE), "of", subjects)
  columns <- Map(
    new_column, lapply(sources, `[[`, "x"), c(families, "categorical")[seq_along(sources)],
    subjects, list(network)
  )
  for (i in seq_along(values)) note_family(values[[i]], if (has_rivals) family else families[i])
  network$columns <- stats::setNames(columns, names)
  with_role_flags(network, sources)
}

with_role_flags <- function(network, sources) {
  if (any(vapply(sources, holds_weights, NA))) network$weight_column <- TRUE
  if (sources[[length(sources)]]$arg == "layers") network$layered <- TRUE
  network
}

note_family <- function(source, family) {
  if (is.null(source$note)) return()
  message(source$note, " fitted as values, with the family ", quoted_choices(family), ".")
}

quoted_choices <- function(choices) enumerate(dQuote(choices, FALSE), "or")

# One for each of `sources`.
chosen_families <- function(family, sources) {
  families <- vapply(sources, function(source) source$family %||% default_family(source$x), "")
  if (is.null(family)) return(families)
  check_family_names(family)
  if (length(sources) == 0) {
    stop_sbm(
      "`family` describes `values`, and there are none. Give them, as in `values = \"weight\"`."
    )
  }
  # It describes what the call gives, or else what is inherited.
  is_given <- !vapply(sources, function(source) isTRUE(source$is_inherited), NA)
  described <- which(is_given | !any(is_given) | !is.null(names(family)))
  position <- described[family_positions(family, sources[described])]
  family <- rep_len(family, length(position))
  replace(families, position[!is.na(family)], family[!is.na(family)])
}

check_family_names <- function(family) {
  known <- names(cpp_families())
  is_text <- is.character(family) || is.logical(family)
  if (!is_text || length(family) == 0 || !all(family %in% c(known, NA))) {
    stop_argument("family", paste("NULL or, for each column,", quoted_choices(known)), family)
  }
}

# The sources that the entries of `family` are for. One entry is for all that the user gave.
family_positions <- function(family, sources) {
  names <- vapply(sources, `[[`, "", "name")
  if (!is.null(names(family))) {
    position <- match(names(family), names)
    if (!anyNA(position) && !anyDuplicated(position)) return(position)
    stop_sbm("The names of `family` must be among those of the columns, ", quoted(names), ".")
  }
  if (length(family) == length(sources)) return(seq_along(sources))
  given <- which(vapply(sources, `[[`, "", "arg") == "values")
  if (length(given) > 0 && length(family) %in% c(1, length(given))) return(given)
  stop_sbm(
    "`family` has ", length(family), " entries for ", count_of(length(sources), "column"),
    " of `values`. Give one for each, or rank several for one column with sbm_select()."
  )
}

# The core refuses those that do not compare. It cannot name an edge by its vertices.
check_rival_families <- function(family, source, network) {
  check_family_names(family)
  if (anyNA(family)) stop_argument("family", "families for one column to be ranked under", family)
  subject <- sprintf("`%s`", source$arg)
  for (rival in Filter(is_parametric, family[-1])) new_column(source$x, rival, subject, network)
}
