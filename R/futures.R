# The workers of whatever future plan the user has set, for the core's executor.

# A forked child shares its parent's connections to the workers, and must leave them alone.
has_future_plan <- function() {
  isNamespaceLoaded("future") && !inherits(future::plan(), "sequential") &&
    !parallelly::isForkedChild()
}

# submit(index, job) starts a job, and wait() gives the `index` and `value` of one that has ended.
future_pool <- function() {
  running <- list()
  submit <- function(index, job) {
    running[[as.character(index)]] <<- explain_lost_worker(future::future(
      perform_job(job),
      globals = list(perform_job = perform_job, job = job), packages = "igraphsbm"
    ))
  }
  wait <- function() {
    while (is.na(at <- explain_lost_worker(Position(future::resolved, running)))) Sys.sleep(0.01)
    ended <- running[at]
    running[[at]] <<- NULL
    list(index = as.integer(names(ended)), value = explain_lost_worker(future::value(ended[[1]])))
  }
  list(
    count = min(future::nbrOfWorkers(), .Machine$integer.max), submit = submit, wait = wait,
    cancel = function() cancel_futures(running)
  )
}

perform_job <- function(job) call_core(cpp_perform(job))

# Only later versions of future can stop a running task.
cancel_futures <- function(futures) {
  if (!"cancel" %in% getNamespaceExports("future")) {
    return()
  }
  cancel <- getExportedValue("future", "cancel")
  # Asking after it frees its worker, which the next future would do with a warning.
  for (future in futures) try(suppressWarnings(future::resolved(cancel(future))), silent = TRUE)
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
