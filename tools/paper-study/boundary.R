# Section V: how much overlap it takes before the mixtures are better told as groups of their own.

draws_per_point <- 3

planted_graph <- function(groups, c, mu, n = 1000, degree = 20) {
  sample_overlapping_sbm(
    n = n, groups = groups, assortativity = c, overlap = mu, mean_degree = degree
  )
}

planted_fit <- function(graph, encoding) {
  labels <- cbind(igraph::E(graph)$from_group, igraph::E(graph)$to_group)
  as_sbm(graph, igraph::V(graph)$group, labels, NULL, degree_corrected = FALSE, encoding = encoding)
}

# The planted mixtures, with the labels that the search finds within them.
relabelled_fit <- function(graph, encoding) {
  mixtures <- igraph::V(graph)$mixture
  cover <- split(rep(seq_along(mixtures), lengths(mixtures)), unlist(mixtures))
  as_sbm(graph, cover = cover, parents = NULL, degree_corrected = FALSE, encoding = encoding)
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
  measure_each(cases, function(...) cached(c("boundary", ...), boundary_at(...)))
}

boundary_section <- function() {
  c(
    heading("Section V: when overlap stops paying"),
    paragraph(
      "Graphs are drawn from the paper's family by `sample_overlapping_sbm()`: B groups, a share c",
      "of the edges inside them, and mixtures of d groups filled in proportion to μ to the power",
      "d. Each is scored as NDCO with its planted mixtures, and as NDC with each mixture a group.",
      "The",
      "boundary is the largest μ at which overlap still wins, in the mean of", draws_per_point,
      "graphs. The overlapping score depends on the half-edge labels, so it is taken both with the",
      "*planted* labels and with labels *searched* within the planted mixtures, which may",
      "take a vertex out of a group."
    ),
    boundary_curves(), published_points(), boundary_scaling()
  )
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
  c(
    "", figure("boundary", "The boundary in c and mu", picture, height = 3.8),
    paragraph(
      "N = 1,000, mean degree 20, `peixoto2015`. Overlap wins below a curve. The thick bars span",
      "the pairs of points between which the paper draws its boundary.",
      if (anyNA(rows$mu)) {
        sprintf("At %d of %d settings no boundary was found.", sum(is.na(rows$mu)), nrow(rows))
      }
    )
  )
}

published_points <- function() {
  cases <- merge(
    combinations(labels = c("planted", "searched"), encoding = encodings), published_brackets[1:2]
  )
  rows <- measure_boundaries(cbind(cases, n = 1000, degree = 20))
  mu_of <- function(labels, encoding) rows$mu[rows$labels == labels & rows$encoding == encoding]
  verdicts <- vapply(c("planted", "searched"), function(labels) {
    mu <- mu_of(labels, "peixoto2015")
    side <- 1 + (mu >= published_brackets$below) + (mu > published_brackets$above)
    found <- split(published_brackets$groups, c("below", "inside", "above")[side])
    places <- sprintf("%s the paper's range for B = %s", names(found), vapply(found, listing, ""))
    sprintf("With %s labels, the boundary is %s.", labels, listing(places, "not found"))
  }, "")
  c(
    markdown_table(
      B = published_brackets$groups, c = published_brackets$c,
      paper = paste(published_brackets$below, "to", published_brackets$above),
      "planted, peixoto2015" = show_mu(mu_of("planted", "peixoto2015")),
      "searched, peixoto2015" = show_mu(mu_of("searched", "peixoto2015")),
      "planted, exact" = show_mu(mu_of("planted", "exact")),
      "searched, exact" = show_mu(mu_of("searched", "exact"))
    ),
    paragraph(verdicts)
  )
}

boundary_scaling <- function() {
  sizes <- data.frame(n = c(500, 1000, 2000, 4000, 1000, 1000), degree = c(20, 20, 20, 20, 10, 40))
  cases <- data.frame(labels = "planted", encoding = "peixoto2015", published_brackets[1:2])
  rows <- measure_boundaries(merge(cases, sizes))
  trend <- function(rows, along, name) {
    falls <- vapply(split(rows, rows$groups), function(curve) {
      isTRUE(all(diff(curve$mu[order(curve[[along]])]) < 0))
    }, NA)
    sprintf(
      "It falls at every step of %s for %d of %d values of B.", name, sum(falls), length(falls)
    )
  }
  columns <- lapply(split(rows$mu, paste("B =", rows$groups)), show_mu)
  c(
    paragraph(
      "The paper says that the boundary moves down as N or the mean degree grows. Here it is with",
      "planted labels under `peixoto2015`, at each B's c from the table above.",
      trend(rows[rows$degree == 20, ], "n", "N"),
      trend(rows[rows$n == 1000, ], "degree", "the mean degree")
    ),
    do.call(markdown_table, c(list(N = count(sizes$n), "mean degree" = sizes$degree), columns))
  )
}
