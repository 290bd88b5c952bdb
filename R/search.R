# From the user's arguments to fits, in this process or on the workers of a future plan.

# The list that the core's options_from_r() reads, once search_models() has settled `restarts` and
# `threads`.
search_options <- function(network, nested = TRUE, groups = NULL, types = NULL, start = NULL,
                           encoding = "exact", effort = "default", restarts = NULL, threads = NULL,
                           time_limit = Inf, progress = NULL, seed = draw_seed()) {
  range <- group_range(groups)
  limits <- cpp_limits()
  remembered <- if (inherits(start, "sbm_fit")) check_start_fit(start, network)$network$types
  list(
    nested = check_flag(nested),
    min_groups = range[1],
    max_groups = range[2],
    types = settle_types(types, network, remembered %||% network$types),
    start = if (!is.null(start)) start_labelling(start, network),
    encoding = check_encoding(encoding),
    effort = check_choice(effort, c("default", "fast", "thorough")),
    restarts = if (is.null(restarts)) 0L else check_count(restarts, max = limits[["restarts"]]),
    first_restart = 0L,
    will_race = FALSE,
    threads = if (!is.null(threads)) check_count(threads, max = limits[["threads"]]),
    time_limit = check_number(time_limit),
    progress = resolve_progress(progress),
    seed = seed
  )
}

check_encoding <- function(encoding) check_choice(encoding, c("exact", "peixoto2015"))

group_range <- function(groups) {
  most <- .Machine$integer.max
  if (is.null(groups)) {
    return(c(1L, most))
  }
  range <- if (is.numeric(groups) && length(groups) %in% 1:2) rep_len(pmin(groups, most), 2)
  if (!is_whole(range) || is.unsorted(c(1, range)) || range[1] == most) {
    stop_argument("groups", "NULL, one whole number from 1, or a range c(min, max)", groups)
  }
  as.integer(range)
}

start_labelling <- function(start, network) {
  if (inherits(start, "sbm_selection")) {
    stop_sbm("`start` is a selection. Pass sbm_best(start), or go on with sbm_select().")
  }
  if (!inherits(start, "sbm_fit")) {
    return(new_labelling(vertex_labels(start, network, "start")))
  }
  new_labelling(start$membership, start$edge_labels, start$parents)
}

check_start_fit <- function(start, network) {
  start <- check_fit(start, "start")
  if (!same_topology(start$network, network)) {
    stop_sbm(
      "`start` is a fit of another graph. To start from its groups all the same, pass ",
      "membership(start)."
    )
  }
  if (!is.null(start$network$columns) && is.null(network$columns)) {
    message("`start` has values or layers, and this fit has none. To keep them, give them again.")
  }
  start
}

# The fits that search(options) gives for `network`, or for it under several families. Whatever is
# in doubt about the data is said once. The time limit counts from `started`.
run_search <- function(network, options, started, search) {
  free_temporaries(network)
  is_doubled <- warn_if_doubled(network)
  options$time_limit <- seconds_left(options, started)
  fits <- search(options)
  if (any(vapply(fits, function(fit) fit$timed_out, NA))) {
    message("The search reached its `time_limit`. This is the best result so far.")
  }
  winner <- unclass(shortest(fits))
  if (!is_doubled) warn_if_weights_are_values(network, winner)
  if (isTRUE(winner$rests_on_family)) message(family_note(winner))
  fits
}

# The core's results: one for each model or, with `group_counts`, for each model and count.
search_models <- function(network, models, options, group_counts = integer(), min_restarts = 1L) {
  free_temporaries(network)
  on_futures <- has_future_plan()
  if (options$restarts == 0 && (on_futures || min_restarts > 1)) {
    options$restarts <- max(min_restarts, call_core(cpp_default_restarts(network, options$effort)))
  }
  options$threads <- search_threads(options$threads)
  search <- if (on_futures) search_on_futures else search_here
  with_progress(options$progress, "Fitting", function(report) {
    search(network, models, group_counts, options, report)
  })
}

# A plan already spreads the work over the cores that it was given.
search_threads <- function(threads) {
  if (has_future_plan()) threads %||% 1L else resolve_threads(threads)
}

search_here <- function(network, models, group_counts, options, report = NULL) {
  call_core(cpp_fit_models(network, models, group_counts, options, report))
}

# One task for each restart of each plain model, together with its overlapping form.
search_on_futures <- function(network, models, group_counts, options, report) {
  families <- unname(split(models, match(plain_model(models), known_models)))
  tasks <- expand.grid(family = seq_along(families), restart = seq_len(options$restarts) - 1L)
  started <- elapsed_seconds()
  arguments <- function(task) {
    left <- seconds_left(options, started)
    if (left == 0 && tasks$restart[task] > 0) {
      return(NULL)
    }
    options[c("restarts", "first_restart", "time_limit")] <- list(1L, tasks$restart[task], left)
    list(network, families[[tasks$family[task]]], group_counts, options)
  }
  values <- run_futures(nrow(tasks), search_here, arguments, task_reporter(report, nrow(tasks)))
  results <- unlist(lapply(split(values, tasks$family), merge_restarts), FALSE, FALSE)
  seen <- unlist(values, recursive = FALSE)
  lapply(results[order(match(vapply(results, `[[`, "", "model"), models))], with_relatedness, seen)
}

elapsed_seconds <- function() proc.time()[["elapsed"]]

seconds_left <- function(options, started) {
  max(0, options$time_limit - (elapsed_seconds() - started))
}

task_reporter <- function(report, tasks) {
  done <- 0
  best <- list()
  function(results) {
    done <<- done + 1
    best <<- shortest(c(if (done > 1) list(best), results))
    if (!is.null(report)) report(done / tasks, best$model, label_count(best), total_length(best))
  }
}

# `restarts` holds the results of each restart, or NULL where the time limit left it out.
merge_restarts <- function(restarts) {
  finished <- Filter(Negate(is.null), restarts)
  lapply(seq_along(finished[[1]]), function(i) {
    results <- lapply(finished, `[[`, i)
    best <- shortest(results)
    best$restart_lengths <- vapply(results, total_length, 0)
    best$timed_out <- length(finished) < length(restarts) ||
      any(vapply(results, `[[`, NA, "timed_out"))
    best
  })
}

total_length <- function(result) result$terms[["total"]]

# The first of the shortest.
shortest <- function(results) results[[which.min(vapply(results, total_length, 0))]]
