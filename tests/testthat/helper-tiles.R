# Graphs with triangles and geometry, which a block model describes by tiles. Base R draws them.

# Rings of 40 vertices, in which each is tied to the next four. One edge leads on to the next ring.
tied_rings <- function(rings) {
  from <- rep(seq_len(40 * rings) - 1, each = 4)
  firsts <- 40 * (seq_len(rings) - 1)
  ends <- c(rbind(from, from - from %% 40 + (from + 1:4) %% 40), rbind(firsts, firsts + 60))
  graph_of(ends %% (40 * rings) + 1)
}

# Three such rings, in tiles of eight.
rings_fit <- function(...) as_sbm(tied_rings(3), blocks_of(15, 8), parents = list(), ...)

graph_of_ties <- function(is_tied) {
  is_tied <- is_tied | t(is_tied)
  graph_of(t(which(is_tied & upper.tri(is_tied), arr.ind = TRUE)), nrow(is_tied))
}

# Ties each of the `points`, a matrix's rows, to its ten nearest.
neighbour_graph <- function(points) {
  graph_of_ties(apply(as.matrix(stats::dist(points)), 1, rank) <= 11)
}

gaussian_points <- function(count, dimensions) matrix(rnorm(count * dimensions), count)

# Closes a `share` of the paths of two steps.
with_triangles <- function(ties, share) {
  graph_of_ties(ties + (ties %*% ties > 0 & upper.tri(ties) & runif(length(ties)) < share) > 0)
}

# Each paper ties five authors, who are drawn by lot.
coauthor_graph <- function(authors, papers) {
  wrote <- replicate(papers, seq_len(authors) %in% sample(authors, 5))
  graph_of_ties(tcrossprod(wrote) > 0)
}
