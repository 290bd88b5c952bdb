# Tasks as futures, under whatever plan the user has set.

# A forked child shares its parent's connections to the workers, and must leave them alone.
has_future_plan <- function() {
  isNamespaceLoaded("future") && !inherits(future::plan(), "sequential") &&
    !parallelly::isForkedChild()
}

# The list of do.call(work, arguments(i)) for i in 1..count. arguments(i) is called only when a
# worker is free, so it can allow for the time that has passed, or return NULL to skip the task.
# on_value(value) sees each result as it arrives.
run_futures <- function(count, work, arguments, on_value = function(value) NULL) {
  values <- vector("list", count)
  running <- list()
  started <- 0
  workers <- future::nbrOfWorkers()
  on.exit(cancel_futures(running))
  while (started < count || length(running) > 0) {
    if (started < count && length(running) < workers) {
      started <- started + 1
      running[[as.character(started)]] <- start_future(work, arguments(started))
      next
    }
    finished <- names(running)[explain_lost_worker(vapply(running, future::resolved, NA))]
    if (length(finished) == 0) Sys.sleep(0.01)
    for (task in finished) {
      value <- explain_lost_worker(future::value(running[[task]]))
      values[as.integer(task)] <- list(value)
      running[[task]] <- NULL
      on_value(value)
    }
  }
  values
}

start_future <- function(work, arguments) {
  if (is.null(arguments)) {
    return(NULL)
  }
  explain_lost_worker(future::future(
    do.call(work, arguments),
    globals = list(work = work, arguments = arguments),
    packages = "igraphsbm"
  ))
}

# Only later versions of future can stop a running task.
cancel_futures <- function(futures) {
  if (!"cancel" %in% getNamespaceExports("future")) {
    return()
  }
  for (future in futures) try(getExportedValue("future", "cancel")(future), silent = TRUE)
}

explain_lost_worker <- function(call) {
  tryCatch(call, FutureError = function(error) {
    stop_sbm(
      "A worker of the future plan was lost before it returned its result. It may have been ",
      "killed, or have run out of memory. Set future::plan() again, and repeat the call.\n",
      "future reported: ", conditionMessage(error)
    )
  })
}
