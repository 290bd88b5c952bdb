# What cluster_sbm() finds with no option set, in data with no groups and with known ones.

# The same edges without weights, repeats, loops or directions. NULL for correlations, for layers,
# and for a graph that has neither weights, repeats nor directions.
bare_arguments <- function(arguments) {
  data <- arguments[[1]]
  if (is.matrix(data)) {
    return(if (!all(diag(data) == 1)) list(data, weights = NA))
  }
  has_more <- !is.null(arguments$weights) || igraph::is_weighted(data) ||
    igraph::any_multiple(data) || igraph::is_directed(data)
  if (has_more && is.null(arguments$layers)) {
    list(igraph::simplify(with_edges(data, igraph::as_edgelist(data, names = FALSE), FALSE)))
  }
}

# In this process, as most of these fits are quicker than starting R.
time_default <- function(arguments, seed) {
  gc()
  set.seed(seed)
  start <- Sys.time()
  fit <- suppressMessages(do.call(cluster_sbm, c(arguments, threads = settings$threads)))
  list(value = fit, seconds = as.double(Sys.time() - start, units = "secs"))
}

default_figures <- function(seed, draw) {
  set.seed(seed)
  case <- draw()
  run <- time_default(case$arguments, seed)
  bare <- bare_arguments(case$arguments)
  row_of(
    edge_model = sbm_edge_model(run$value), model = run$value$model, groups = length(run$value),
    ari = ari(run$value, case$groups), seconds = run$seconds,
    bare = if (is.null(bare)) NA_real_ else time_default(bare, seed)$seconds
  )
}

# With its count, unless it is the only one.
commonest <- function(names) {
  counts <- sort(table(names), decreasing = TRUE)
  if (length(counts) == 1) names(counts) else sprintf("%s (%d)", names(counts)[1], counts[[1]])
}

noise_cells <- function(runs) {
  row_of(`runs with one group` = sum(runs$groups == 1), `most groups` = max(runs$groups))
}

planted_cells <- function(runs) {
  row_of(
    groups = stats::median(as.double(runs$groups)), ARI = decimals(stats::median(runs$ari), 2),
    `worst seed` = decimals(min(runs$ari), 2)
  )
}

write_default_rows <- function(subject, cases, result_cells) {
  title <- "%s, by default (medians; seeds %d, threads %d)"
  title <- sprintf(title, subject, length(seeds(3)), settings$threads)
  write_rows(title, names(cases), function(name) {
    runs <- bind_rows(seeds(3), default_figures, cases[[name]])
    row_of(
      case = name, `edge model` = commonest(runs$edge_model), model = commonest(runs$model),
      result_cells(runs), seconds = stats::median(runs$seconds),
      `times the bare fit's` = decimals(stats::median(runs$seconds / runs$bare), 1)
    )
  })
}

defaults_tables <- function() {
  # A first call loads the code, which is no part of a fit's cost.
  time_default(list(igraph::make_ring(5)), 1)
  write_default_rows("Data with no groups", noise_cases, noise_cells)
  has_igraphdata <- requireNamespace("igraphdata", quietly = TRUE)
  cases <- c(planted_cases, if (has_igraphdata) igraphdata_cases)
  write_default_rows("Data with known groups", cases, planted_cells)
  if (!has_igraphdata) cat("rfid and UKfaculty are left out, as igraphdata is not installed.\n\n")
}
