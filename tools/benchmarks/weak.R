# Whether the search finds weak planted groups. The reference is the fit that starts from them.

reference_fit <- function(graph, planted, seed) {
  set.seed(seed)
  fit_model(graph, "general", start = planted)
}

# The general fit in fresh processes. With --against, `time_ratio` is its time over that commit's.
measure_general <- function(graph, seed) {
  run <- function(library) measure_fit(graph, "general", seed = seed, library = library)
  if (is.null(libraries)) return(c(run(NULL), time_ratio = NA))
  sides <- on_both_sides(seed, run)
  c(sides$ours, time_ratio = sides$ours$seconds / sides$theirs$seconds)
}

time_general <- function(graph, seed) {
  if (!is.null(libraries)) return(measure_general(graph, seed))
  seconds <- system.time(fit <- find_groups(graph, "general", seed))[["elapsed"]]
  list(value = fit, seconds = seconds, time_ratio = NA)
}

weak_figures <- function(seed, name) {
  graph <- load_graph(name, seed)
  planted <- planted_groups(name, graph)
  if (is.null(planted)) stop(name, " has no planted partition.", call. = FALSE)
  reference <- reference_fit(graph, planted, seed)
  run <- time_general(graph, seed)
  pp <- if (is_wanted("PP")) find_groups(graph, "PP", seed)
  infomap <- if (is_wanted("Infomap")) find_groups(graph, "Infomap", seed)
  row_of(
    reference = description_length(reference), reference_ari = ari(reference, planted),
    excess = length_of(run) / description_length(reference), ari = ari(run$value, planted),
    run[c("seconds", "time_ratio")],
    pp = if (is.null(pp)) NA else description_length(pp), pp_ari = ari(pp, planted),
    infomap_ari = ari(infomap, planted)
  )
}

weak_rows <- function(name) {
  runs <- bind_rows(seeds(5), weak_figures, name)
  middle <- lapply(runs, function(figures) stats::median(as.double(figures)))
  row <- row_of(
    graph = name, `reference, nats` = nats(middle$reference),
    `over it` = percent_over(middle$excess), `worst seed` = percent_over(max(runs$excess)),
    ARI = decimals(middle$ari, 3), `reference's` = decimals(middle$reference_ari, 3),
    seconds = middle$seconds, `time ratio` = decimals(middle$time_ratio, 2),
    `PP, nats` = nats(middle$pp), `PP's ARI` = decimals(middle$pp_ari, 3),
    `Infomap's` = decimals(middle$infomap_ari, 3)
  )
  row[vapply(row, nzchar, NA)]
}

# mixed-200 at another size: groups of 50 vertices, and mean degree 20.
weak_large_rows <- function(vertices) {
  bind_rows(seeds(1), function(seed) {
    set.seed(seed)
    graph <- plant(vertices, mixed(vertices %/% 50, 0.75), 20)
    planted <- igraph::V(graph)$group
    reference <- reference_fit(graph, planted, seed)
    louvain <- measure_louvain(graph, seed)
    runs <- list(general = measure_general(graph, seed))
    if (is_wanted("PP")) runs$PP <- c(measure_fit(graph, "PP", seed = seed), time_ratio = NA)
    bind_rows(names(runs), function(model) {
      run <- runs[[model]]
      row <- row_of(
        edges = decimals(igraph::ecount(graph), 0), seed = seed, fit = model,
        nats = nats(length_of(run)), `over the reference` = change(run, list(value = reference)),
        ARI = decimals(ari(run$value, planted), 3),
        `reference's` = decimals(ari(reference, planted), 3),
        seconds = run$seconds, Louvains = run$seconds / louvain$seconds,
        `bytes an edge` = per_edge(run, graph)
      )
      if (!is.null(libraries)) row$`time ratio` <- decimals(run$time_ratio, 2)
      row
    })
  })
}
