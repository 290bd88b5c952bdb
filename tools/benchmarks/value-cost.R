# What one numeric column adds to the time and the memory of a fit.

# Informative values are two standard deviations higher inside `groups` than between them.
value_cost_rows <- function(name, graph, groups) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  set.seed(1)
  noise <- stats::rnorm(nrow(ends))
  columns <- list(noise = noise, informative = noise + 2 * (groups[ends[, 1]] == groups[ends[, 2]]))
  bind_rows(c("general", if (is_wanted("PP")) "PP"), function(model) {
    plain <- measure_fit(graph, model)
    bind_rows(names(columns), function(kind) {
      run <- measure_fit(graph, model, values = columns[[kind]])
      row_of(
        network = name, edges = decimals(nrow(ends), 0), fit = model, values = kind,
        seconds = run$seconds, `times the plain fit's` = run$seconds / plain$seconds,
        `bytes an edge` = per_edge(run, graph), `memory ratio` = run$bytes / plain$bytes,
        groups = length(run$value), `plain fit's` = length(plain$value)
      )
    })
  })
}

# A network with no planted groups takes Louvain's.
real_value_cost_rows <- function(name) {
  graph <- load_graph(name)
  groups <- planted_groups(name, graph)
  if (is.null(groups)) groups <- measure_louvain(graph)$value$membership
  value_cost_rows(name, graph, groups)
}

planted_value_cost_rows <- function(vertices) {
  graph <- growth_graph(vertices)
  value_cost_rows("planted", graph, igraph::V(graph)$group)
}

# Louvain takes no negative weight, so it gets 0 for those. Making its graph is not timed.
measure_weighted_louvain <- function(correlations) {
  measure(correlations, igraph::cluster_louvain, prepare = function(matrix) {
    graph <- igraph::make_full_graph(nrow(matrix))
    weights <- pmax(matrix[igraph::as_edgelist(graph, names = FALSE)], 0)
    igraph::set_edge_attr(graph, "weight", value = weights)
  })
}

# Series of length 500 in ten groups, which correlate by 0.2 within a group.
correlation_rows <- function(series) {
  set.seed(1)
  planted <- sample(rep_len(1:10, series))
  draw <- function(count) matrix(stats::rnorm(500 * count), 500)
  correlations <- stats::cor(draw(10)[, planted] + 2 * draw(series))
  louvain <- measure_weighted_louvain(correlations)
  bind_rows(c("default", "general", if (is_wanted("PP")) "PP"), function(model) {
    bind_rows(1:2, function(threads) {
      run <- measure_fit(correlations, model, threads)
      row_of(
        series = series, fit = model, threads = threads, seconds = run$seconds,
        Louvains = run$seconds / louvain$seconds, MB = run$bytes / 1e6, groups = length(run$value),
        ARI = decimals(ari(run$value, planted), 3),
        `Louvain's` = decimals(ari(louvain$value, planted), 3)
      )
    })
  })
}
