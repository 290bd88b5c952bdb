# What sbm_select() takes from a selection that is its `start`.

# The networks of `fits`, one for each family, if they are of `graph`.
earlier_networks <- function(fits, graph) {
  check_same_graph(fits[[1]], graph)
  networks <- lapply(unname(fits), function(fit) migrate(unclass(fit))$network)
  networks[!duplicated(lapply(networks, function(network) column_families(network$columns)))]
}

check_same_data <- function(earlier, network) {
  if (!same_topology(earlier, network)) {
    stop_sbm("`start` is a selection for another graph. Leave it out, to begin anew.")
  }
  numbers <- function(network) lapply(unname(network$columns), column_numbers)
  is_same <- identical(earlier$weights, network$weights) &&
    identical(numbers(earlier), numbers(network)) && has_layers(earlier) == has_layers(network) &&
    is.null(incomparable_columns(earlier$columns, network$columns))
  if (!is_same) {
    stop_sbm(
      "`start` is a selection with other `weights`, `values`, `family` or `layers`. Give those ",
      "that it was made with."
    )
  }
}

# `arguments` of search_options(), with the settings of `fits` added. They may not be changed.
with_earlier_settings <- function(arguments, fits, network) {
  # PP is flat whatever was asked for.
  general <- Filter(function(fit) !is_assortative(fit$model), fits)
  settings <- list(
    encoding = fits[[1]]$encoding,
    nested = length(general) == 0 || any(vapply(general, function(fit) fit$nested, NA)),
    types = migrate(unclass(fits[[1]]))$network$types
  )
  given <- list(
    encoding = check_encoding(arguments$encoding %||% settings$encoding),
    nested = check_flag(arguments$nested %||% settings$nested, "nested"),
    types = settle_types(arguments$types, network, settings$types)
  )
  in_order <- function(x) if (is.integer(x)) match(x, x) else x
  for (name in names(settings)) {
    if (identical(in_order(given[[name]]), in_order(settings[[name]]))) next
    stop_sbm(
      "`start` is a selection that was made with another setting of `", name, "`. Leave that out, ",
      "or start from one fit of it, such as sbm_best(start)."
    )
  }
  arguments[names(settings)] <- list(settings$encoding, settings$nested, settings$types %||% NA)
  arguments$start <- NULL
  arguments
}
