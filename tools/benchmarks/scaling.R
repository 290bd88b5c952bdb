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
    means <- mean_over_seeds(function(seed) {
      run <- measure_fit(
        file, model, settings$threads,
        seed = seed, prepare = read, describe = describe
      )
      row_of(run$value, run[c("seconds", "bytes")])
    })
    row_of(
      vertices = vertices, edges = means$edges, model = model, groups = decimals(means$groups, 0),
      seconds = means$seconds, GB = means$bytes / 1e9, `bytes an edge` = means$bytes / means$edges,
      NMI = sprintf("%.4f", means$nmi)
    )
  })
}

growth_table <- function(sizes) {
  rows <- bind_rows(sizes, growth_rows)
  over_previous <- function(seconds) seconds / c(NA, utils::head(seconds, -1))
  rows$`times the size before` <- stats::ave(rows$seconds, rows$model, FUN = over_previous)
  title <- "Planted groups of 100 vertices (means; seeds %d, threads %d)"
  write_markdown(sprintf(title, length(seeds(3)), settings$threads), rows)
}

# The share of one thread's work that a second cannot take, by the phase timers. Shared loops are
# taken to halve, so that a slow second core does not pass for serial code.
serial_share <- function(graph, model, seed) {
  set.seed(seed)
  times <- igraphsbm:::time_phases(graph, model, threads = 2, edge_model = "multigraph")
  serial <- sum(times$seconds - times$shared)
  serial / (serial + 2 * sum(times$shared))
}

# What the machine allows: two fits that share nothing, run at once.
seconds_side_by_side <- function(graph, model, seed) {
  seconds <- function(copy) measure_fit(graph, model, seed = seed)$seconds
  mean(unlist(parallel::mclapply(1:2, seconds, mc.cores = 2)))
}

thread_rows <- function(name) {
  graph <- load_graph(name)
  for_each_model(function(model) {
    means <- mean_over_seeds(function(seed) {
      one <- measure_fit(graph, model, seed = seed, describe = outcome)
      two <- measure_fit(graph, model, threads = 2, seed = seed, describe = outcome)
      row_of(
        one = one$seconds, two = two$seconds, same = identical(one$value, two$value),
        paired = seconds_side_by_side(graph, model, seed), serial = serial_share(graph, model, seed)
      )
    })
    row_of(
      network = name, model = model, `one thread, seconds` = means$one, two = means$two,
      gain = means$one / means$two, `two fits at once` = 2 * means$one / means$paired,
      `same labels` = means$same == 1, `serial share` = sprintf("%.1f%%", 100 * means$serial),
      `predicted gain on 16` = 1 / (means$serial + (1 - means$serial) / 16)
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
