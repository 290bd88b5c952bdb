# A block model's parameters as users give them, turned into the list that cpp_generate() reads.

given_model <- function(mixtures, edge_counts, degrees, directed) {
  members <- given_members(mixtures)
  sides <- if (!is.null(degrees)) degree_sides(degrees, directed)
  ends <- lapply(sides, labelled_degrees, members)
  none <- numeric(length(members$vertex))
  c(members, given_blocks(edge_counts, max(members$group, 0), directed), list(
    directed = directed,
    degree_corrected = !is.null(degrees),
    out = if (length(ends) > 0) ends[[1]] else none,
    `in` = if (length(ends) > 1) ends[[2]] else none
  ))
}

is_count_matrix <- function(x) is_adjacency(x) && (isS4(x) || is.numeric(x) || is.logical(x))

check_counts <- function(counts, arg) {
  if (!is_whole(counts) || any(counts < 0)) {
    stop_sbm("`", arg, "` must hold whole numbers from 0, with none missing. Round them.")
  }
  as.double(counts)
}

given_members <- function(mixtures) {
  if (is_count_matrix(mixtures)) {
    entries <- matrix_entries(mixtures)
    if (anyNA(entries$x)) stop_sbm("`mixtures` has missing entries (NA). Write 0 for a non-member.")
    return(list(vertices = nrow(mixtures), vertex = entries$i, group = entries$j))
  }
  if (is.factor(mixtures)) mixtures <- as.integer(mixtures)
  groups <- if (!is.data.frame(mixtures)) unlist(mixtures, use.names = FALSE)
  if (!is_whole(groups) || any(groups < 1 | groups > .Machine$integer.max)) {
    stop_argument("mixtures", "a vector, list or matrix of groups numbered from 1", mixtures)
  }
  vertex <- rep(seq_along(mixtures), lengths(mixtures))
  if (length(vertex) != length(groups)) stop_sbm("`mixtures` must not have lists inside its list.")
  list(vertices = length(mixtures), vertex = vertex, group = as.integer(groups))
}

given_blocks <- function(edge_counts, groups, directed) {
  if (is.numeric(edge_counts) && length(edge_counts) == 1) edge_counts <- matrix(edge_counts)
  if (!is_count_matrix(edge_counts) || any(dim(edge_counts) != groups)) {
    shape <- sprintf("a %d by %d matrix, as `mixtures` has that many groups", groups, groups)
    stop_argument("edge_counts", shape, edge_counts)
  }
  entries <- matrix_entries(edge_counts)
  counts <- check_counts(entries$x, "edge_counts")
  if (!directed && any(edge_counts != Matrix::t(edge_counts))) {
    stop_sbm("`edge_counts` is not symmetric. Make it so, or set `directed = TRUE`.")
  }
  kept <- directed | entries$i <= entries$j
  list(from = entries$i[kept], to = entries$j[kept], edges = counts[kept])
}

degree_sides <- function(degrees, directed) {
  if (!directed) {
    return(list(degrees))
  }
  if (!is.list(degrees) || length(degrees) != 2) {
    stop_argument("degrees", "a list of the out-degrees and the in-degrees", degrees)
  }
  if (identical(names(degrees), c("in", "out"))) rev(degrees) else degrees
}

# One count for each of the members.
labelled_degrees <- function(degrees, members) {
  if (is.numeric(degrees) && !is.matrix(degrees) && length(members$vertex) == members$vertices) {
    check_length(degrees, members$vertices, "degrees", "vertex")
    return(check_counts(degrees, "degrees"))
  }
  shape <- c(members$vertices, max(members$group, 0))
  if (!is_count_matrix(degrees) || any(dim(degrees) != shape)) {
    expected <- sprintf("a %d by %d matrix of vertices by groups", shape[1], shape[2])
    stop_argument("degrees", expected, degrees)
  }
  counts <- as.double(degrees[cbind(members$vertex, members$group)])
  if (sum(check_counts(matrix_entries(degrees)$x, "degrees")) > sum(counts)) {
    stop_sbm("`degrees` gives a vertex edge ends in a group that `mixtures` does not put it in.")
  }
  counts
}
