# The race between the rows of a selection. The core runs it, and here are its first fits and the
# way out to the workers of a future plan.

# A fit for each network, model and number of groups, in that order. Each has its `record` as an
# attribute, for new_selection(). `earlier` holds fits to go on from, with theirs.
race_models <- function(networks, models, options, group_counts, earlier = list()) {
  started <- elapsed_seconds()
  networks <- lapply(networks, with_types, options$types)
  opening <- options
  opening$time_limit <- options$time_limit / length(networks)
  opening$will_race <- options$restarts == 0 && length(group_counts) == 0 &&
    length(models) * length(networks) > 1
  rows <- unlist(recursive = FALSE, lapply(seq_along(networks), function(index) {
    own <- Filter(function(fit) same_families(fit$network, networks[[index]]), earlier)
    first_rows(networks[[index]], index, models, opening, group_counts, own)
  }))
  options$time_limit <- seconds_left(options, started)
  options$threads <- search_threads(options$threads)
  ends <- with_progress(options$progress && options$effort != "fast", "Racing", function(report) {
    take_turns <- if (has_future_plan()) turns_on_futures(networks, options)
    call_core(cpp_race(networks, rows, options, length(earlier) > 0, take_turns, report))
  })
  Map(function(row, end) {
    with_record(new_fit(networks[[row$network]], end$result, options$nested), end$record)
  }, rows, ends)
}

same_families <- function(a, b) identical(column_families(a$columns), column_families(b$columns))

# As the core's row_from_r() reads them. A model is searched only if `earlier` lacks a row of it.
first_rows <- function(network, index, models, options, group_counts, earlier) {
  bounds <- if (length(group_counts) > 0) lapply(group_counts, rep, 2) else list(group_range(NULL))
  cells <- expand.grid(bounds = seq_along(bounds), model = models, stringsAsFactors = FALSE)
  results <- Map(function(model, range) {
    suits <- function(fit) fit$model == model && !is.unsorted(append(range, fit$group_count, 1))
    Find(suits, earlier)
  }, cells$model, bounds[cells$bounds])
  is_lacking <- vapply(results, is.null, NA)
  if (any(is_lacking)) {
    # One scan costs much less than a restart for each of its rows.
    fewest <- if (length(group_counts) > 0 && options$effort != "fast") 2L else 1L
    lacking <- unique(cells$model[is_lacking])
    fresh <- search_models(network, lacking, options, group_counts, fewest)
    results[is_lacking] <- fresh[is_lacking[cells$model %in% lacking]]
  }
  unname(Map(function(result, range) {
    list(
      network = index, min_groups = range[1], max_groups = range[2], result = unclass(result),
      record = attr(result, "record")
    )
  }, results, bounds[cells$bounds]))
}

turns_on_futures <- function(networks, options) {
  function(turns, seconds) {
    started <- elapsed_seconds()
    options$time_limit <- seconds
    run_futures(length(turns), take_turn, function(i) {
      options$time_limit <- seconds_left(options, started)
      list(networks[[turns[[i]]$network]], turns[[i]], options)
    })
  }
}

take_turn <- function(network, turn, options) call_core(cpp_take_turn(network, turn, options))
