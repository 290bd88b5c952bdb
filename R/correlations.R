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

has_unit_diagonal <- function(x) {
  if (!is_adjacency(x) || nrow(x) != ncol(x) || nrow(x) < 2) return(FALSE)
  diagonal <- if (is.double(x)) diag(x) else if (isS4(x) && !is_mostly_empty(x)) Matrix::diag(x)
  length(diagonal) > 0 && all(abs(diagonal - 1) <= correlation_rounding, na.rm = TRUE)
}

# Such a matrix lists its edges, and may be too large to fill in, or even to ask for its diagonal.
is_mostly_empty <- function(x) {
  stored <- if (methods::.hasSlot(x, "x")) length(x@x) else 0
  if (methods::is(x, "symmetricMatrix")) stored <- 2 * stored
  stored < prod(dim(x)) / 2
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
  is_in_range <- is.numeric(weight) && isTRUE(all(abs(weight) <= 1 + correlation_rounding))
  if (!is_in_range || sum(igraph::which_loop(graph)) != igraph::vcount(graph)) return(NULL)
  # Parallel edges would be added up.
  if (igraph::any_multiple(graph)) return(NULL)
  correlation_input(igraph::as_adjacency_matrix(graph, attr = "weight", sparse = TRUE), arg)
}
