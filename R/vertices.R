#' How vertices are named
#'
#' One rule holds wherever a call takes vertices: in `pairs` and `cover`, and in the names of
#' `start`, `types` and `membership`.
#'
#' @section Sets and pairs of vertices:
#' Text and factors are names. A vertex sequence such as `V(graph)[1:3]` is those vertices. Numbers
#' are positions, unless the vertices are themselves named by numbers:
#'
#' | The graph was | Numbers are |
#' | --- | --- |
#' | a data frame or other list of edges | its ids, and never positions |
#' | from [read_network()] | its ids; an error if they could only be positions |
#' | any other | ids if some are not positions; otherwise an error, since they could be either |
#'
#' Nothing is said where both readings give the same vertices. Text is never in doubt.
#'
#' @section A label for each vertex:
#' Labels with no names are in the order of the vertices. Labels that are named by vertex may be in
#' any order, and may include vertices that the graph lacks. So may a data frame of two columns,
#' the vertex and its label. If a vertex has no label, the error names it.
#'
#' @examples
#' edges <- data.frame(from = c(10, 20, 30, 30), to = c(20, 30, 10, 40))
#' fit <- as_sbm(edges, data.frame(id = c(40, 30, 20, 10), group = c("b", "a", "a", "a")))
#' predict(fit, cbind(10, 40))
#' @name sbm_vertices
NULL

# The positions of the vertices in each of `sets`, which errors call `args`. All their numbers are
# read the same way.
vertex_positions <- function(sets, network, args) {
  names <- if (!is.null(network$names)) id_text(network$names)
  sets <- Map(plain_vertices, sets, args, MoreArgs = list(names = names))
  is_number <- vapply(sets, function(set) is.numeric(set) && !is.object(set), NA)
  numbers <- unique(unlist(sets[is_number], use.names = FALSE))
  if (are_ids(numbers, names, network, sub("\\[.*", "", args[1]))) {
    sets[is_number] <- lapply(sets[is_number], id_text)
  }
  is_text <- vapply(sets, is.character, NA)
  found <- lapply(sets, unclass)
  found[is_text] <- match_sets(sets[is_text], names, args[is_text])
  for (i in seq_along(sets)) {
    unknown <- !is_position(found[[i]], network)
    if (any(unknown)) {
      vertex <- describe(unclass(sets[[i]])[unknown][1])
      stop_sbm("`", args[i], "` has ", vertex, ", which is not a vertex.")
    }
  }
  unname(lapply(found, as.integer))
}

# Text, bare numbers, or numbers inside I() that are known to be positions.
plain_vertices <- function(vertices, arg, names) {
  if (inherits(vertices, "igraph.vs")) return(sequence_vertices(vertices, names))
  if (is.factor(vertices) || inherits(vertices, "integer64")) return(id_text(vertices))
  if (!(is.character(vertices) || is.numeric(vertices) || is.null(vertices))) {
    stop_argument(arg, "vertex numbers or names", vertices)
  }
  as.vector(unclass(vertices %||% integer()))
}

# A vertex sequence may be of a subgraph, where the same vertices have other positions.
sequence_vertices <- function(sequence, names) {
  named <- as.character(names(sequence))
  is_named <- length(named) > 0 && all(named %in% names) && !anyDuplicated(names)
  if (is_named) named else I(as.vector(unclass(sequence)))
}

is_position <- function(numbers, network) {
  is.finite(numbers) & numbers >= 1 & numbers <= network$vertices & numbers %% 1 == 0
}

# One match for all the sets, since each match hashes every name.
match_sets <- function(sets, names, args) {
  ids <- unlist(sets, use.names = FALSE)
  set <- rep(seq_along(sets), lengths(sets))
  shared <- which(ids %in% names[duplicated(names)])[1]
  if (!is.na(shared)) {
    stop_sbm(
      "`", args[set[shared]], "` has ", describe(ids[shared]), ", which names several vertices. ",
      "Give their positions, or make the names unique."
    )
  }
  split(match_ids(ids, names), factor(set, seq_along(sets)))
}

# Are the numbers ids, and not positions? This is the table of ?sbm_vertices.
are_ids <- function(numbers, names, network, arg) {
  is_number_name <- if (length(numbers) > 0) is_digits(without_exponent(names))
  if (!any(is_number_name)) return(FALSE)
  as_ids <- match_ids(id_text(numbers), names)
  if (isTRUE(all(as_ids == numbers))) return(FALSE)
  could_be_ids <- !anyNA(as_ids) || all(is_number_name)
  is_clear <- any(!could_be_ids, !is_position(numbers, network), identical(network$ids, "table"))
  if (is_clear) return(could_be_ids)
  start <- paste0("The vertices are named by numbers, and those in `", arg, "` ")
  advice <- " Text leaves no doubt: pass as.character(ids), or V(graph)$name[positions]."
  if (is.null(network$ids) || anyNA(as_ids)) stop_sbm(start, "could be names or positions.", advice)
  message(start, "were read as names.", advice)
  TRUE
}

# One label for each vertex, in the order of the vertices.
align_labels <- function(labels, network, arg) {
  if (inherits(labels, "sbm_fit")) check_fit(labels, arg)
  if (inherits(labels, "communities")) labels <- igraph::membership(labels)
  if (is.data.frame(labels) && ncol(labels) == 2) {
    return(labels_by_name(labels[[2]], id_text(labels[[1]]), network, arg))
  }
  if (!is.atomic(labels)) stop_argument(arg, "a vector with a label for each vertex", labels)
  if (is_named_by_vertex(labels, network)) {
    return(labels_by_name(labels, names(labels), network, arg))
  }
  check_length(labels, network$vertices, arg, "vertex")
  labels
}

# sapply() and look-ups leave names on a vector that have nothing to do with the vertices.
is_named_by_vertex <- function(labels, network) {
  if (is.null(names(labels)) || is.null(network$names)) return(FALSE)
  names <- id_text(network$names)
  if (anyDuplicated(names)) return(FALSE)
  inherits(labels, "membership") ||
    !anyDuplicated(names(labels)) && isTRUE(mean(!is.na(match_ids(names, names(labels)))) > 0.5)
}

labels_by_name <- function(labels, ids, network, arg) {
  if (anyDuplicated(ids)) {
    stop_sbm("`", arg, "` names the vertex ", describe(ids[anyDuplicated(ids)]), " twice.")
  }
  names <- id_text(vertex_ids(network))
  position <- match_ids(names, ids)
  if (anyNA(position)) {
    stop_sbm(
      "`", arg, "` names other vertices than `graph` has, and lacks ",
      describe(names[is.na(position)][1]), ". Add it, or unname() labels that are in the ",
      "order of the vertices."
    )
  }
  labels[position]
}
