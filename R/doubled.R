# Edges that a graph holds twice. They count the evidence twice, which invents groups.

nearly_all <- 0.9
# A glance that finds less than this is many standard errors short of it.
not_nearly_all <- 0.8

# Returns whether it warned.
warn_if_doubled <- function(network) {
  # A glance clears most graphs. The closer look can take longer than a fit of PP.
  if (isTRUE(all(repeated_shares(network, 2000L) < not_nearly_all))) return(invisible(FALSE))
  shares <- repeated_shares(network, 200000L)
  doubled <- shares[["doubled"]]
  mirrored <- shares[["mirrored"]]
  if (isTRUE(mirrored >= nearly_all)) {
    warn_doubled(
      mirrored, "`graph` is doubled by its mirror image, as when a symmetric matrix is read as ",
      "directed", fix = "fit the graph as undirected, with each edge once"
    )
  } else if (isTRUE(doubled >= nearly_all)) {
    fix <- if (!is.null(network$weights)) {
      "count each edge once, or pass the weights as `values =`"
    } else if (!is.null(network$columns)) {
      "list each edge once"
    } else {
      "fit igraph::simplify(graph)"
    }
    warn_doubled(doubled, "`graph` is doubled, as when a file lists each edge both ways", fix = fix)
  }
  invisible(any(shares >= nearly_all, na.rm = TRUE))
}

# The shares of the rows that are there twice over, or NaN if the sample has none.
repeated_shares <- function(network, most) {
  pairs <- sampled_pairs(network, most)
  rows <- pairs$rows_up + pairs$rows_down
  share <- function(is_twice) sum(rows[is_twice]) / sum(rows)
  twice <- function(rows, count) rows %% 2 == 0 | count == 2
  doubled <- share(twice(pairs$rows_up, pairs$count_up) & twice(pairs$rows_down, pairs$count_down))
  c(doubled = doubled, mirrored = share(pairs$count_up == pairs$count_down))
}

warn_doubled <- function(share, ..., fix) {
  text <- paste0(
    if (share == 1) "Every" else "Nearly every", " edge of ", ..., ". This invents groups, and ",
    "changes which model wins. Unless it is meant, ", fix, "."
  )
  warning(warningCondition(text, class = "igraphsbm_doubled"))
}

# For each pair of joined vertices, the `rows` that lead up to the higher vertex and down from it,
# and the edges that they `count`. Edges that differ in a value or a layer are no repeats, and make
# separate pairs. A graph with more than `most` edges gives a sample.
sampled_pairs <- function(network, most) {
  edges <- network$edges
  # Odd, or a ring or a lattice could have no pair in the sample.
  step <- 2L * (nrow(edges) %/% most) + 1L
  kept <- which((edges[, 1] + edges[, 2]) %% step == 0L)
  kept <- kept[edges[kept, 1] != edges[kept, 2]]
  from <- edges[kept, 1]
  to <- edges[kept, 2]
  count <- network$weights[kept] %||% rep(1, length(kept))
  up <- from < to
  sums <- cbind(rows_up = up, rows_down = !up, count_up = count * up, count_down = count * !up)
  values <- lapply(unname(network$columns), function(column) column_numbers(column)[kept])
  as.data.frame(unname_rows(rowsum(sums, do.call(pair_numbers, c(list(from, to), values)))))
}

unname_rows <- function(matrix) `rownames<-`(matrix, NULL)

# One number from 1 for each pair of vertices, whichever way it is listed, and each value in `...`.
pair_numbers <- function(from, to, ...) {
  data.table::frankv(list(pmin(from, to), pmax(from, to), ...), ties.method = "dense")
}
