# lapply() on all cores, for work that is not timed.
side_by_side <- function(items, work) {
  results <- parallel::mclapply(
    items, work,
    mc.cores = parallelly::availableCores(), mc.preschedule = FALSE
  )
  for (result in results) {
    has_failed <- is.null(result) || inherits(result, "try-error")
    if (has_failed) stop("A run failed. ", result, call. = FALSE)
  }
  results
}
