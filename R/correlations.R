# A correlation matrix is a complete graph: its diagonal says nothing, and a 0 is a value.

# How far rounding may take an entry from 1, or from its mirror image.
correlation_rounding <- 1e-6

# The input, as read_input() gives it, or NULL if `x` is no correlation matrix.
correlation_input <- function(x, arg) {
  if (!has_unit_diagonal(x)) return(NULL)
  count <- nrow(x)
  if (isS4(x) && !is_dense_enough(x, arg)) return(NULL)
  check_size(choose(count, 2), "edges", arg)
  x <- as.matrix(x)
  edges <- all_pairs(count)
  correlations <- pair_correlations(x[edges], x[edges[, 2:1, drop = FALSE]])
  if (is.null(correlations)) return(NULL)
  is_missing <- is.na(correlations)
  # Adding 0 drops the sign of a rounded -0.
  correlations <- correlations[!is_missing] + 0
  # With no diagonal to show it, strengths that are sometimes 0 are a weighted network.
  if (all(is.na(diag(x))) && min(correlations) == 0) return(NULL)
  network <- bare_network(count, FALSE, edges[!is_missing, , drop = FALSE], matrix_names(x))
  if (any(is_missing)) network$unobserved <- edges[is_missing, , drop = FALSE]
  list(
    network = network, format = "correlations", attributes = list(weight = correlations),
    entries = correlation_source(correlations, network, arg)
  )
}

# The correlations of a covariance matrix, which shares its samples as they do. Any other `x` stays
# as it is. Without both signs it could as well hold flows, or be a Laplacian.
scaled_covariances <- function(x) {
  if (!is.matrix(x) || !is.double(x) || nrow(x) != ncol(x)) return(x)
  if (!isTRUE(all(diag(x) > 0)) || has_unit_diagonal(x)) return(x)
  entries <- x[upper.tri(x)]
  has_both_signs <- all(is.finite(x), any(entries < 0), any(entries > 0))
  if (!all(has_both_signs, !is_whole(entries), isSymmetric(unname(x)))) return(x)
  scaled <- stats::cov2cor(x)
  if (all(abs(scaled) <= 1 + correlation_rounding)) scaled else x
}

# Row by row, like the edges of any matrix.
all_pairs <- function(count) {
  rows <- seq_len(max(count - 1, 0))
  cbind(rep.int(rows, count - rows), sequence(count - rows, rows + 1L))
}

# Partial correlations, as -cov2cor() gives them, have -1 there.
has_unit_diagonal <- function(x) {
  if (!is_adjacency(x) || nrow(x) != ncol(x) || nrow(x) < 2) return(FALSE)
  # A sparse matrix may be too large even to ask for its diagonal.
  is_stored <- isS4(x) && methods::is(x, "dMatrix") && length(x@x) >= nrow(x)
  diagonal <- if (is.double(x)) diag(x) else if (is_stored) Matrix::diag(x)
  is_near <- function(unit) all(abs(diagonal - unit) <= correlation_rounding, na.rm = TRUE)
  length(diagonal) > 0 && (is_near(1) || is_near(-1))
}

# The most variables for which the zeros of a sparse matrix are filled in, if they are most of it.
max_sparse_correlations <- 5000

is_dense_enough <- function(x, arg) {
  entries <- x@x[which(x@x != 0)]
  if (nrow(x) <= max_sparse_correlations || length(entries) > nrow(x)^2 / 4) return(TRUE)
  if (is.null(pair_correlations(entries, entries)) || !Matrix::isSymmetric(x)) return(FALSE)
  stop_sbm(
    "`", arg, "` is a sparse correlation matrix, whose zeros are values, and has more than the ",
    "limit of ", format_count(max_sparse_correlations), " variables. If 0 is no edge, set its ",
    "diagonal to 0."
  )
}

# From either half of a matrix. NULL if they differ, or are not correlations but signs.
pair_correlations <- function(upper, lower) {
  if (!identical(upper, lower)) {
    if (any(abs(upper - lower) > correlation_rounding, na.rm = TRUE)) return(NULL)
    upper <- rowMeans(cbind(upper, lower), na.rm = TRUE)
  }
  size <- abs(upper)
  is_perfect <- which(size > 1 - 1e-12)
  if (any(size[is_perfect] > 1 + correlation_rounding)) return(NULL)
  upper[is_perfect] <- sign(upper[is_perfect])
  if (any(upper != trunc(upper), na.rm = TRUE)) upper
}

matrix_names <- function(x) rownames(x) %||% if (!has_made_up_names(colnames(x))) colnames(x)

correlation_source <- function(correlations, network, arg) {
  perfect <- which(abs(correlations) == 1)[1]
  note <- paste0(
    "`", arg, "` is a correlation matrix",
    if (!is.na(perfect)) {
      paste0(", with a perfect one for ", describe_edge(network, perfect), " that \"fisher\" ",
             "cannot take")
    },
    ". The entries off its diagonal are"
  )
  family <- if (is.na(perfect)) "fisher" else "rank"
  edge_source(correlations, "weight", arg, family = family, note = note)
}

# Which of `sources` holds the `entries` of a correlation matrix, or NA.
correlation_position <- function(sources, entries) {
  if (is.null(entries)) return(NA)
  Position(function(source) source$arg != "layers" && repeats(source, entries$x), sources)
}

# The same as correlation_input(), for a matrix that has been read as `graph`. Its diagonal is the
# loops, unless the graph attribute `correlations` says that it was blank.
tabled_correlation_input <- function(graph, arg) {
  weight <- weight_attribute(graph)
  if (!is.numeric(weight) || !isTRUE(all(abs(weight) <= 1 + correlation_rounding))) return(NULL)
  edges <- graph_edges(graph)[c("from", "to", "weight")]
  blank <- setdiff(seq_len(igraph::vcount(graph)), edges$from[edges$from == edges$to])
  if (length(blank) > 0 && !isTRUE(igraph::graph_attr(graph, "correlations"))) return(NULL)
  # Parallel edges would be added up.
  if (igraph::any_multiple(graph)) return(NULL)
  missing <- rbind(unobserved_pairs(graph, arg), matrix(blank, length(blank), 2))
  edges <- Map(c, edges, list(missing[, 1], missing[, 2], rep(NA, nrow(missing))))
  if (!igraph::is_directed(graph)) edges <- both_ways(edges)
  names <- igraph::vertex_attr(graph, "name")
  correlation_input(
    Matrix::sparseMatrix(edges$from, edges$to, x = edges$weight, dimnames = list(names, names)), arg
  )
}

# For the graph of a matrix whose diagonal has blanks.
with_correlation_mark <- function(graph) {
  marked <- igraph::set_graph_attr(graph, "correlations", TRUE)
  is_correlation <- igraph::vcount(graph) <= max_sparse_correlations &&
    !is.null(tabled_correlation_input(marked, "graph"))
  if (is_correlation) marked else graph
}
