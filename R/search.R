# From the user's arguments to the core's request, and from its results to fits.

# The list that the glue's Call reads. A setting that is missing here is NULL there, and is left to
# the start or to the core's default.
search_request <- function(network, degree_corrected, overlap, assortative, independent, nested,
                           encoding, edge_model, family = NULL, models = NULL,
                           groups = NULL, types = NULL, start = NULL,
                           effort = "default", restarts = NULL, threads = NULL, time_limit = Inf,
                           progress = NULL, seed = draw_seed()) {
  range <- group_range(groups)
  limits <- cpp_limits()
  efforts <- c("default", "fast", "thorough")
  is_fit <- inherits(start, "sbm_fit")
  list(
    models = as.list(models),
    degree_corrected = if (!missing(degree_corrected)) check_flag(degree_corrected, na_ok = TRUE),
    overlap = if (!missing(overlap)) check_flag(overlap, na_ok = TRUE),
    assortative = if (!missing(assortative)) check_flag(assortative, na_ok = TRUE),
    independent = if (!missing(independent)) check_flag(independent, na_ok = TRUE),
    nested = if (!missing(nested)) check_flag(nested),
    encoding = if (!missing(encoding)) check_choice(encoding, c("exact", "peixoto2015")),
    edge_model = if (!missing(edge_model)) check_edge_model(edge_model),
    names_family = !all(is.na(family)),
    min_groups = range[1],
    max_groups = range[2],
    types = named_types(types, network),
    start = if (is_fit) list(check_fit(start, "start")) else list(),
    start_labels = if (!is.null(start) && !is_fit) start_labelling(start, network),
    effort = match(check_choice(effort, efforts), efforts) - 1L,
    restarts = if (is.null(restarts)) 0L else check_count(restarts, max = limits[["restarts"]]),
    threads = search_threads(threads),
    time_limit = check_number(time_limit),
    progress = resolve_progress(progress),
    seed = seed
  )
}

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

# NULL names none, and NA says that there are none.
named_types <- function(types, network) {
  if (is_lone_na(types)) integer() else if (!is.null(types)) vertex_labels(types, network, "types")
}

start_labelling <- function(start, network) {
  if (inherits(start, "sbm_selection")) {
    stop_sbm("`start` is a selection. Pass sbm_best(start), or go on with sbm_select().")
  }
  new_labelling(vertex_labels(start, network, "start"))
}

# A plan already spreads the work over the cores that it was given.
search_threads <- function(threads) resolve_threads(threads %||% if (has_future_plan()) 1L)

elapsed_seconds <- function() proc.time()[["elapsed"]]

# The value of search(request, host), for a call that began at the time `started`. Whatever is in
# doubt about the data is said once. `fits_in` finds the fits in that value, the winner first.
run_search <- function(network, request, started, search, fits_in = list) {
  free_temporaries(network)
  request$time_limit <- max(0, request$time_limit - (elapsed_seconds() - started))
  value <- with_host(request$progress, "Fitting", function(host) search(request, host))
  fits <- lapply(fits_in(value), unclass)
  if (any(vapply(fits, `[[`, NA, "timed_out"))) {
    message("The search reached its `time_limit`. This is the best result so far.")
  }
  if (isTRUE(fits[[1]]$rests_on_family)) message(family_note(fits[[1]]))
  value
}
