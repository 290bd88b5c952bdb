# Sums and votes by index.

# The sums of `x` for each `index` from 1 to `count`.
sum_by <- function(x, index, count = max(index, 0)) {
  c(rowsum(c(x, numeric(count)), c(index, seq_len(count))))
}

# A list of the distinct pairs `i` and `j`, and the sum of `x` for each.
sum_pairs <- function(i, j, x) {
  Matrix::mat2triplet(Matrix::sparseMatrix(i, j, x = x, dims = c(max(i, 1), max(j, 1))))
}

# For each `index` from 1 to `count`, the `label` of the greatest total `weight`, or NA. Of those
# that tie it is the lowest.
commonest_by <- function(label, index, count, weight) {
  totals <- sum_pairs(index, label, weight)
  ranked <- order(-totals$x)
  totals$j[ranked][match(seq_len(count), totals$i[ranked])]
}
