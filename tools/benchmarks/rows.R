# The rows of each table, for one network.

against_peer <- function(name, model) {
  graph <- load_graph(name)
  ours <- measure_fit(graph, model)
  peer <- measure_peer(graph, model)
  row <- row_of(
    network = name, model = model, seconds = ours$seconds, `peer's` = peer$seconds,
    ratio = peer$seconds / ours$seconds, MB = ours$bytes / 1e6, `peer's MB` = peer$bytes / 1e6,
    nats = nats(length_of(ours)), `against peer` = change(ours, peer)
  )
  list(graph = graph, ours = ours, peer = peer, row = row)
}

# Of the first call, under a rising `time_limit`, that is no longer than the peer. NA if none is.
seconds_to_reach <- function(runs) {
  reaches <- function(run) length_of(run) <= length_of(runs$peer)
  if (!reaches(runs$ours)) return(NA_real_)
  for (limit in runs$ours$seconds * 2^seq(-4, -0.5, by = 0.5)) {
    run <- measure_fit(runs$graph, time_limit = limit)
    if (reaches(run)) return(run$seconds)
  }
  runs$ours$seconds
}

speed_rows <- function(name) {
  runs <- against_peer(name, "DC")
  thorough <- measure_fit(runs$graph, effort = "thorough")
  row_of(
    runs$row[-2], `seconds to the peer's length` = seconds_to_reach(runs),
    thorough = change(thorough, runs$peer), `its seconds` = thorough$seconds,
    `Louvain's` = measure_louvain(runs$graph)$seconds
  )
}

ndc_rows <- function(name) {
  against_peer(name, "NDC")$row[c("network", "seconds", "peer's", "ratio", "nats", "against peer")]
}

# Costs only: under overlap graph-tool minimises another objective, so the lengths do not compare.
overlap_rows <- function(name) {
  against_peer(name, "DCO")$row[c("network", "seconds", "peer's", "MB", "peer's MB")]
}

large_rows <- function(name) {
  graph <- load_graph(name)
  means <- mean_over_seeds(function(seed) {
    default <- measure_fit(graph, seed = seed)
    fast <- measure_fit(graph, effort = "fast", seed = seed)
    row_of(
      louvain = measure_louvain(graph, seed)$seconds, default = default$seconds,
      fast = fast$seconds, bytes = per_edge(default, graph),
      length = length_of(fast) / length_of(default)
    )
  })
  row_of(
    network = name, `Louvain, seconds` = means$louvain,
    `default, Louvains` = means$default / means$louvain, `bytes an edge` = means$bytes,
    `fast, Louvains` = means$fast / means$louvain, `its length` = percent_over(means$length)
  )
}

overlap_cost_rows <- function(name) {
  graph <- load_graph(name)
  plain <- measure_fit(graph)
  mixed <- measure_fit(graph, "DCO")
  truth <- read_truth_file(folder, name)
  row_of(
    network = name, `DCO, seconds` = mixed$seconds, `times DC's` = mixed$seconds / plain$seconds,
    `memory, times DC's` = mixed$bytes / plain$bytes, nats = nats(length_of(mixed)),
    `against DC` = change(mixed, plain),
    `overlapping NMI` = if (is.null(truth)) "" else round(overlapping_nmi(mixed$value, truth), 3)
  )
}

select_rows <- function(name) {
  run <- measure(load_graph(name), "sbm_select", threads = 2, edge_model = "multigraph")
  best <- as.data.frame(run$value)[1, ]
  row_of(
    network = name, seconds = run$seconds, winner = best$model, groups = best$groups,
    nats = nats(best$description_length), settled = if (best$settled) "yes" else "no",
    MB = run$bytes / 1e6
  )
}

thorough_rows <- function(name) {
  graph <- load_graph(name)
  do.call(rbind, lapply(c("exact", "peixoto2015"), function(encoding) {
    set.seed(1)
    fits <- as.data.frame(
      sbm_select(graph, encoding = encoding, effort = "thorough", edge_model = "multigraph")
    )
    cells <- ifelse(fits$collapsed, "=", sprintf("%.2f (%d)", fits$description_length, fits$groups))
    cells[1] <- paste0("**", cells[1], "**")
    names(cells) <- fits$model
    row_of(network = name, encoding = encoding, t(cells[c("NDC", "DC", "NDCO", "DCO")]))
  }))
}

# The seeds vary the searches only: a family's graph is always its first.
pp_rows <- function(name) {
  graph <- load_graph(name)
  planted <- planted_groups(name, graph)
  runs <- bind_rows(seeds(3), function(seed) {
    run <- measure_fit(graph, "PP", seed = seed)
    row_of(
      nats = length_of(run), groups = length(run$value), ari = ari(run$value, planted),
      seconds = run$seconds, louvain = measure_louvain(graph, seed)$seconds,
      bytes = per_edge(run, graph)
    )
  })
  middle <- lapply(runs, stats::median)
  row_of(
    network = name, nats = nats(middle$nats), `worst seed` = nats(max(runs$nats)),
    groups = decimals(middle$groups, 0), ARI = decimals(middle$ari, 3), seconds = middle$seconds,
    Louvains = middle$seconds / middle$louvain, `bytes an edge` = middle$bytes
  )
}
