# Section V: how much overlap it takes before the mixtures are better told as groups of their own.

draws_per_point <- 3

planted_graph <- function(groups, c, mu, n = 1000, degree = 20) {
  sample_overlapping_sbm(
    n = n, groups = groups, assortativity = c, overlap = mu, mean_degree = degree
  )
}

planted_fit <- function(graph, encoding) {
  labels <- cbind(igraph::E(graph)$from_group, igraph::E(graph)$to_group)
  paper_score(
    graph, igraph::V(graph)$group, labels, NULL, degree_corrected = FALSE, encoding = encoding
  )
}

# The planted mixtures, with the labels that the search finds within them.
relabelled_fit <- function(graph, encoding) {
  mixtures <- igraph::V(graph)$mixture
  cover <- split(rep(seq_along(mixtures), lengths(mixtures)), unlist(mixtures))
  paper_score(graph, cover = cover, parents = NULL, degree_corrected = FALSE, encoding = encoding)
}

# The mean log10 odds of an overlapping fit against the planted mixtures as plain groups.
overlap_odds <- function(overlapping_fit, encoding, ...) {
  graphs <- lapply(seq_len(draws_per_point), function(draw, ...) planted_graph(...), ...)
  mean(vapply(graphs, function(graph) {
    log10_odds(overlapping_fit(graph, encoding), sbm_flatten(planted_fit(graph, encoding)))
  }, 0))
}

# Steps down from the largest mu to the first at which overlap wins, and interpolates. NA if overlap
# wins at the top or never.
boundary_at <- function(labels, encoding, ...) {
  fit <- switch(labels, planted = planted_fit, searched = relabelled_fit)
  steps <- 0.4 / 1.6^(0:11)
  odds <- numeric()
  for (mu in steps) {
    odds <- c(odds, overlap_odds(fit, encoding, mu = mu, ...))
    if (utils::tail(odds, 1) > 0.01) break
  }
  last <- length(odds) - 1:0
  if (last[1] == 0 || odds[last[2]] <= 0.01) return(data.frame(mu = NA_real_))
  data.frame(mu = stats::approx(odds[last], steps[last], xout = 0, rule = 2)$y)
}

measure_boundaries <- function(cases) {
  measure_each(cases, function(...) cached(c("boundary", ...), boundary_at(...)), side_by_side)
}

boundary_blocks <- function() {
  list(boundary = boundary_curves(), brackets = published_points(), scaling = boundary_scaling())
}

# The pairs of points that the paper's figure 6 shows on either side of its boundary.
published_brackets <- data.frame(
  groups = 2:4, c = c(0.99, 0.98, 0.97), below = c(0.025, 0.06, 0.12), above = c(0.05, 0.08, 0.15)
)

show_mu <- function(mu) ifelse(is.na(mu), "none found", number(mu))

boundary_curves <- function() {
  rows <- measure_boundaries(combinations(
    labels = c("planted", "searched"), encoding = "peixoto2015", groups = 2:4,
    c = c(0.8, 0.85, 0.9, 0.94, 0.97, 0.98, 0.99), n = 1000, degree = 20
  ))
  picture <- ggplot(rows, aes(.data$c, colour = factor(.data$groups))) +
    geom_linerange(
      aes(ymin = .data$below, ymax = .data$above), published_brackets, linewidth = 3, alpha = 0.4
    ) +
    geom_line(aes(y = .data$mu, linetype = .data$labels), na.rm = TRUE) +
    geom_point(aes(y = .data$mu), size = 1.2, na.rm = TRUE) +
    scale_y_log10(expression(mu)) +
    colour_scale("B") +
    scale_linetype_manual("Labels", values = c(planted = "dashed", searched = "solid")) +
    labs(x = "c")
  figure("boundary", "The boundary in c and mu", picture, height = 3.8)
}

published_points <- function() {
  cases <- merge(
    combinations(labels = c("planted", "searched"), encoding = encodings), published_brackets[1:2]
  )
  rows <- measure_boundaries(cbind(cases, n = 1000, degree = 20))
  mu_of <- function(labels, encoding) rows$mu[rows$labels == labels & rows$encoding == encoding]
  markdown_table(
    B = published_brackets$groups, c = published_brackets$c,
    paper = paste(published_brackets$below, "to", published_brackets$above),
    "planted, peixoto2015" = show_mu(mu_of("planted", "peixoto2015")),
    "searched, peixoto2015" = show_mu(mu_of("searched", "peixoto2015")),
    "planted, exact" = show_mu(mu_of("planted", "exact")),
    "searched, exact" = show_mu(mu_of("searched", "exact"))
  )
}

boundary_scaling <- function() {
  sizes <- data.frame(n = c(500, 1000, 2000, 4000, 1000, 1000), degree = c(20, 20, 20, 20, 10, 40))
  cases <- data.frame(labels = "planted", encoding = "peixoto2015", published_brackets[1:2])
  rows <- measure_boundaries(merge(cases, sizes))
  columns <- lapply(split(rows$mu, paste("B =", rows$groups)), show_mu)
  do.call(markdown_table, c(list(N = count(sizes$n), "mean degree" = sizes$degree), columns))
}
