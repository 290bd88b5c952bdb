# This checkout beside another commit. Every ratio is this checkout's figure over the commit's.

chain_models <- paste0("mcmc-", single_models)
comparable_models <- c(names(model_arguments), "select", "default-select", chain_models)

build_library <- function(commit = character()) {
  path <- suppressWarnings(system2(here("build-library"), shQuote(commit), stdout = TRUE))
  if (!is.null(attr(path, "status"))) stop("There is no build to measure.", call. = FALSE)
  path
}

# Calls `run(library)` for both sides. They take turns to go first, so that a drift in the machine's
# speed falls on both.
on_both_sides <- function(seed, run) {
  sides <- c("ours", "theirs")
  lapply(libraries[if (seed %% 2 == 1) sides else rev(sides)], run)
}

# Runs in the worker, so that each side's result is read by its own accessors.
outcome <- function(result) {
  labels_of <- function(fit) list(sbm_membership(fit), sbm_edge_labels(fit), sbm_parents(fit))
  if (inherits(result, "sbm_chain")) {
    trace <- as.data.frame(result)
    labels <- list(trace$groups, lapply(sbm_samples(result), labels_of))
    list(nats = mean(trace$description_length), labels = labels)
  } else if (inherits(result, "sbm_selection")) {
    fits <- lapply(sort(as.data.frame(result)$name), sbm_best, selection = result)
    list(nats = description_length(sbm_best(result)), labels = lapply(fits, labels_of))
  } else {
    list(nats = description_length(result), labels = labels_of(result))
  }
}

# Each side scores these labels itself, in the worker, as it may not read the other's fits.
chain_start <- function(fit, model) {
  state <- model_arguments[[model]]
  state$overlap <- NULL
  state$membership <- sbm_membership(fit)
  state$parents <- sbm_parents(fit)
  state$encoding <- settings$encoding
  if (!is.null(fit$edge_labels)) state$edge_labels <- sbm_edge_labels(fit)
  function(graph) do.call(as_sbm, c(list(graph), for_this_version(state)))
}

chain_run <- function(graph, model, seed, sweeps = NULL) {
  set.seed(seed)
  fit <- fit_model(graph, model, NULL, effort = settings$effort, encoding = settings$encoding)
  start <- chain_start(fit, model)
  overlap <- endsWith(model, "O")
  # A second or two on any graph.
  if (is.null(sweeps)) sweeps <- max(10, (if (overlap) 3e5 else 5e6) %/% igraph::ecount(graph))
  function(library) {
    measure(
      graph, "sbm_mcmc",
      sweeps = sweeps, chains = 2, burn_in = 0, samples = 5, overlap = overlap,
      threads = settings$threads,
      seed = seed, library = library, prepare = start, describe = outcome
    )
  }
}

# A function that measures `model` in a given library.
model_run <- function(graph, model, seed, sweeps = NULL) {
  if (model %in% chain_models) return(chain_run(graph, sub("mcmc-", "", model), seed, sweeps))
  call <- switch(model,
    select = function(...) measure(graph, "sbm_select", edge_model = "multigraph", ...),
    `default-select` = function(...) measure(graph, "sbm_select", ...),
    function(...) measure_fit(graph, model, ...)
  )
  function(library) {
    call(
      effort = settings$effort, encoding = settings$encoding, threads = settings$threads,
      seed = seed, library = library, describe = outcome
    )
  }
}

# Tries a tiny graph, and says why if the commit refuses the model. Our own refusal is an error.
both_sides_run <- function(model) {
  run <- model_run(igraph::make_graph("Zachary"), model, seed = 1, sweeps = 10)
  run(libraries$ours)
  refusal <- tryCatch(run(libraries$theirs), refused = identity)
  if (inherits(refusal, "refused")) {
    cat(model, " is left out, as ", settings$against, " cannot run it: ",
        conditionMessage(refusal), "\n\n", sep = "")
  }
  !inherits(refusal, "refused")
}

against_figures <- function(name, model) {
  pairs <- lapply(seeds(3), function(seed) {
    on_both_sides(seed, model_run(load_graph(name, seed), model, seed))
  })
  figure <- function(side, ...) vapply(pairs, `[[`, 0, c(side, ...))
  ratio <- function(...) mean(figure("ours", ...)) / mean(figure("theirs", ...))
  times <- figure("ours", "seconds") / figure("theirs", "seconds")
  same <- vapply(pairs, function(x) identical(x$ours$value$labels, x$theirs$value$labels), NA)
  # A small fit lives in pages that R has freed, and may seem to take nothing.
  is_measurable <- min(figure("ours", "bytes"), figure("theirs", "bytes")) >= 5e6
  row_of(
    network = name, model = model,
    seconds = mean(figure("ours", "seconds")), time = ratio("seconds"),
    spread = sprintf("%.2f to %.2f", min(times), max(times)),
    bytes = mean(figure("ours", "bytes")), memory = if (is_measurable) ratio("bytes") else NA,
    nats = mean(figure("ours", "value", "nats")), length = ratio("value", "nats"),
    same = sum(same), runs = length(same)
  )
}

geometric_mean_figures <- function(figures, model) {
  row_of(
    network = "geometric mean", model = model, seconds = NA, spread = "", bytes = NA, nats = NA,
    lapply(figures[c("time", "memory", "length")], geometric_mean),
    lapply(figures[c("same", "runs")], sum)
  )
}

against_table <- function(names) {
  models <- Filter(both_sides_run, words(settings$models))
  if (length(models) == 0 || length(names) == 0) return()
  by_model <- lapply(models, function(model) bind_rows(names, against_figures, model))
  means <- Map(geometric_mean_figures, by_model, models)
  if (length(models) > 1) {
    means <- c(means, list(geometric_mean_figures(do.call(rbind, by_model), "all")))
  }
  x <- do.call(rbind, c(by_model, means))
  differing <- sprintf("no: %d of %d differ", x$runs - x$same, x$runs)
  title <- sprintf(
    "This checkout over %s (effort %s, encoding %s, threads %d, seeds %d)",
    settings$against, settings$effort, settings$encoding, settings$threads, length(seeds(3))
  )
  write_markdown(title, row_of(
    x[c("network", "model", "seconds")], `time ratio` = decimals(x$time, 3), `by seed` = x$spread,
    MB = x$bytes / 1e6, `memory ratio` = decimals(x$memory, 3),
    nats = nats(x$nats), `length ratio` = decimals(x$length, 6),
    `same labels` = ifelse(x$same == x$runs, "yes", differing)
  ))
}
