# What every call into the C++ core shares: errors, seeds, threads and progress.

# Evaluates a cpp_*() call, and raises what the core throws as an error of this package.
call_core <- function(call) {
  tryCatch(call, "C++Error" = function(error) {
    if (inherits(error, "std::bad_alloc")) {
      stop_sbm("Out of memory. Free some, or use fewer `threads` or a smaller `graph`.")
    }
    stop_sbm(conditionMessage(error))
  })
}

# R does not see the core's memory, so it would keep its own dead copies of the edges beside it.
free_temporaries <- function(network) {
  if (nrow(network$edges) > 50000) gc(verbose = FALSE, full = FALSE)
}

# 52 bits from R's generator, so that set.seed() reaches the core.
draw_seed <- function() sum(floor(stats::runif(2) * 2^26) * c(2^26, 1))

resolve_threads <- function(threads) {
  most <- cpp_limits()[["threads"]]
  threads <- threads %||% getOption("igraphsbm.threads") %||%
    if (parallelly::isForkedChild()) 1 else min(parallelly::availableCores(), most)
  check_count(threads, max = most)
}

resolve_progress <- function(progress) {
  check_flag(progress %||% getOption("igraphsbm.progress", interactive()), "progress")
}

# Returns work(host), where `host` is what the glue's host_from_r() reads.
with_host <- function(progress, label, work, on_futures = has_future_plan()) {
  pool <- if (on_futures) future_pool()
  on.exit(if (on_futures) pool$cancel())
  with_progress(progress, label, function(report) {
    call_core(work(list(report = report, note = message, pool = pool)))
  })
}

# Returns work(report). If `progress`, report(fraction, model, groups, length) draws a bar;
# otherwise `report` is NULL.
with_progress <- function(progress, label, work) {
  if (!progress) {
    return(work(NULL))
  }
  steps <- 1000
  bar <- cli::cli_progress_bar(
    label,
    total = steps,
    auto_terminate = FALSE,
    format = "{cli::pb_name}{cli::pb_bar} {cli::pb_percent} {cli::pb_status}"
  )
  # cli keeps quiet for the first seconds, but a log should show that the work has begun.
  if (!interactive()) cli::cli_progress_update(set = 0, id = bar, force = TRUE)
  work(function(fraction, model, groups, length) {
    best <- if (groups > 0) sprintf("%s, B = %d, %.1f nats", model, groups, length) else ""
    cli::cli_progress_update(set = floor(fraction * steps), status = best, id = bar)
  })
}
