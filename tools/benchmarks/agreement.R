# How well a fit agrees with planted groups.

nmi <- function(fit, planted) igraph::compare(sbm_membership(fit), planted, "nmi")

# The adjusted Rand index of any `communities` object. NA if either side is NULL.
ari <- function(found, planted) {
  if (is.null(found) || is.null(planted)) return(NA_real_)
  igraph::compare(as.integer(igraph::membership(found)), planted, "adjusted.rand")
}

# The mutual information beyond that of labels drawn by lot, over the mean of the two entropies
# beyond it (Vinh, Epps and Bailey 2010).
ami <- function(found, planted) {
  counts <- table(as.integer(igraph::membership(found)), planted)
  n <- sum(counts)
  entropy <- function(x) -sum(x[x > 0] * log(x[x > 0] / n)) / n
  sizes <- expand.grid(a = rowSums(counts), b = colSums(counts))
  by_lot <- sum(mapply(function(a, b) {
    shared <- seq_len(min(a, b))
    sum(stats::dhyper(shared, a, n - a, b) * shared * log(n * shared / a / b)) / n
  }, sizes$a, sizes$b))
  both <- entropy(rowSums(counts)) + entropy(colSums(counts))
  (both - entropy(counts) - by_lot) / (both / 2 - by_lot)
}

# For covers, by McDaid, Greene and Hurley's normalisation. `planted` lists each vertex's groups.
overlapping_nmi <- function(fit, planted) {
  found <- as.matrix(sbm_mixtures(fit)) > 0
  truth <- unclass(table(rep(seq_along(planted), lengths(planted)), unlist(planted))) > 0
  h <- function(count) ifelse(count > 0, -count * log(count / nrow(found)), 0)
  entropies <- function(x) h(colSums(x)) + h(colSums(!x))
  # A group explains another only by resembling it, and not by resembling its complement.
  unexplained <- function(x, y) {
    alike <- h(crossprod(x, y)) + h(crossprod(!x, !y))
    unlike <- h(crossprod(x, !y)) + h(crossprod(!x, y))
    given <- ifelse(alike >= unlike, sweep(alike + unlike, 2, entropies(y)), entropies(x))
    sum(apply(given, 1, min))
  }
  totals <- c(sum(entropies(found)), sum(entropies(truth)))
  (sum(totals) - unexplained(found, truth) - unexplained(truth, found)) / 2 / max(totals)
}
