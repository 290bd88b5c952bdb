# How a fit grows with the graph and with threads, and how soon a large one stops.

# Groups of 100 vertices, with mean degree 20 and 70% of the edges inside them.
growth_graph <- function(vertices) {
  set.seed(1)
  drawn <- sample_overlapping_sbm(
    n = vertices, groups = vertices / 100, assortativity = 0.7, mean_degree = 20
  )
  graph <- igraph::make_graph(t(igraph::as_edgelist(drawn)), vertices, directed = FALSE)
  igraph::set_vertex_attr(graph, "group", value = igraph::V(drawn)$group)
}

for_each_model <- function(row_for) bind_rows(words(settings$models), row_for)

# Only workers hold the graph, as the largest would not fit into memory twice.
growth_rows <- function(vertices) {
  file <- tempfile()
  on.exit(unlink(file))
  measure(vertices, saveRDS, file = file, compress = FALSE, prepare = growth_graph)
  read <- local(function(file) graph <<- readRDS(file), list2env(list(graph = NULL, nmi = nmi)))
  describe <- local(envir = environment(read), function(fit) {
    planted <- igraph::V(graph)$group
    list(edges = igraph::ecount(graph), groups = length(fit), nmi = nmi(fit, planted))
  })
  for_each_model(function(model) {
    run <- measure_fit(file, model, settings$threads, prepare = read, describe = describe)
    row_of(
      vertices = vertices, edges = as.double(run$value$edges), model = model,
      groups = run$value$groups, seconds = run$seconds, GB = run$bytes / 1e9,
      `bytes an edge` = run$bytes / run$value$edges, NMI = sprintf("%.4f", run$value$nmi)
    )
  })
}

# The share of one thread's work that a second cannot take, by the phase timers. Shared loops are
# taken to halve, so that a slow second core does not pass for serial code.
serial_share <- function(graph, model) {
  set.seed(1)
  times <- igraphsbm:::time_phases(graph, model, threads = 2)
  serial <- sum(times$seconds - times$shared)
  serial / (serial + 2 * sum(times$shared))
}

# What the machine allows: two fits that share nothing, run at once.
seconds_side_by_side <- function(graph, model) {
  unlist(parallel::mclapply(1:2, function(copy) measure_fit(graph, model)$seconds, mc.cores = 2))
}

thread_rows <- function(name) {
  graph <- load_graph(name)
  for_each_model(function(model) {
    one <- measure_fit(graph, model, describe = outcome)
    two <- measure_fit(graph, model, threads = 2, describe = outcome)
    serial <- serial_share(graph, model)
    row_of(
      network = name, model = model, `one thread, seconds` = one$seconds, two = two$seconds,
      gain = one$seconds / two$seconds,
      `two fits at once` = sum(one$seconds / seconds_side_by_side(graph, model)),
      `same labels` = identical(one$value, two$value),
      `serial share` = sprintf("%.1f%%", 100 * serial),
      `predicted gain on 16` = 1 / (serial + (1 - serial) / 16)
    )
  })
}

# Sends this process the signal of Ctrl-C. NA if the fit ended first.
wait_for_interrupt <- function(fit, after) {
  start <- Sys.time()
  system(sprintf("(sleep %f; kill -INT %d)", after, Sys.getpid()), wait = FALSE)
  has_ended <- FALSE
  tryCatch(interrupt = identity, {
    fit()
    has_ended <- TRUE
    Sys.sleep(Inf)
  })
  if (has_ended) NA_real_ else as.double(Sys.time() - start, units = "secs") - after
}

wait_for_limit <- function(fit, after) {
  seconds <- system.time(result <- suppressMessages(fit(time_limit = after)))[["elapsed"]]
  if (result$timed_out) seconds - after else NA_real_
}

stopping_rows <- function(vertices) {
  graph <- growth_graph(vertices)
  for_each_model(function(model) {
    fit <- function(...) fit_model(graph, model, ...)
    bind_rows(c(1, 2, 4, 8, 16, 24), function(after) {
      row_of(
        edges = as.double(igraph::ecount(graph)), model = model, `asked after` = after,
        `Ctrl-C` = wait_for_interrupt(fit, after), time_limit = wait_for_limit(fit, after)
      )
    })
  })
}
