# A correlation matrix is a complete graph: its diagonal says nothing, and a 0 is a value.

# How far rounding may take an entry from 1, or from its mirror image.
correlation_rounding <- 1e-6

# The input, as read_input() gives it, or NULL if `x` is no correlation matrix.
correlation_input <- function(x, arg) {
  if (!has_unit_diagonal(x)) return(NULL)
  count <- nrow(x)
  check_size(choose(count, 2), "edges", arg)
  x <- as.matrix(x)
  # Row by row, like the edges of any matrix.
  rows <- seq_len(count - 1)
  beside <- count - rows
  diagonal <- (rows - 1L) * count + rows
  correlations <- pair_correlations(
    x[sequence(beside, diagonal + count, by = count)], x[sequence(beside, diagonal + 1L)]
  )
  if (is.null(correlations)) return(NULL)
  edges <- cbind(rep.int(rows, beside), sequence(beside, rows + 1L))
  network <- bare_network(count, FALSE, edges, matrix_names(x))
  if (anyNA(correlations)) {
    stop_sbm(
      "`", arg, "` has no correlation (NA) for ",
      describe_edge(network, which.max(is.na(correlations))), ". Drop the variables that are ",
      "constant, or give cor() `use = \"pairwise.complete.obs\"`."
    )
  }
  list(
    network = network, format = "correlations", attributes = list(weight = correlations),
    entries = correlation_source(correlations, network, arg)
  )
}

# A matrix that is mostly empty lists its edges, as any sparse matrix does.
has_unit_diagonal <- function(x) {
  is_square <- is_adjacency(x) && (isS4(x) || is.double(x)) && nrow(x) == ncol(x) && nrow(x) > 1
  if (!is_square || methods::is(x, "sparseMatrix") && stored_entries(x) < prod(dim(x)) / 2) {
    return(FALSE)
  }
  all(abs(Matrix::diag(x) - 1) <= correlation_rounding, na.rm = TRUE)
}

# Asked for its entries, a huge and empty matrix would first allocate a pointer for each column.
stored_entries <- function(sparse) {
  count <- if (methods::.hasSlot(sparse, "x")) length(sparse@x) else 0
  if (methods::is(sparse, "symmetricMatrix")) 2 * count else count
}

# From the two halves of a matrix. NULL if they differ, or are not correlations but signs.
pair_correlations <- function(upper, lower) {
  if (!identical(upper, lower)) {
    if (any(abs(upper - lower) > correlation_rounding, na.rm = TRUE)) return(NULL)
    upper <- (upper + lower) / 2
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

# The same for a matrix that came in a table, and has been read as `graph`.
tabled_correlation_input <- function(graph, arg) {
  weight <- weight_attribute(graph)
  if (!is.numeric(weight) || sum(igraph::which_loop(graph)) < igraph::vcount(graph)) return(NULL)
  correlation_input(igraph::as_adjacency_matrix(graph, attr = "weight", sparse = TRUE), arg)
}
