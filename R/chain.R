#' Markov chains and their diagnostics
#'
#' [sbm_mcmc()] returns an object of class `sbm_chain`, which holds all its chains as plain R data.
#'
#' The diagnostics are the rank-normalised split R-hat and the bulk effective sample size of the
#' posterior package, for the description length and the number of groups. They are `NA` for a trace
#' that never moves. An R-hat above 1.1 means that the chains have not yet seen the same states:
#' continue them. One near 1 does not prove the reverse, least of all for chains with one start.
#'
#' @param x,object The result of [sbm_mcmc()].
#' @param row.names,optional,... Not used.
#' @return
#' * `summary()`: a list of data frames. `diagnostics` has the mean, standard deviation, `ess` and
#'   `rhat` of each trace. `groups` is the posterior of the number of groups. `moves` has the
#'   acceptance rates of the proposals that would have changed the state.
#' * `as.data.frame()`: the traces, with the columns `chain`, `sweep`, `description_length` and
#'   `groups`.
#' * `as.matrix()`: a row of memberships for each kept state, chain by chain, which with
#'   `keep = TRUE` is one for each row of the traces. The groups are numbered as the columns of
#'   [sbm_probabilities()]. Under overlap these are the dominant groups.
#' * `posterior::as_draws()`, and so `as_draws_df()` and `summarise_draws()`: both traces, by chain.
#' * `plot()` draws the traces and the posterior of the number of groups.
#' @seealso [sbm_probabilities()]; [sbm_best()] for the shortest state that was seen.
#' @examples
#' set.seed(1)
#' chain <- sbm_mcmc(cluster_sbm(sbm_example("karate")), sweeps = 2000, keep = TRUE)
#' summary(chain)
#' plot(chain)
#' as.matrix(chain)[1:3, ]
#' @name sbm_chain
NULL

# In the order of the core's MoveKind.
move_kinds <- c("single", "bundle", "merge", "split", "re-split", "upper levels")

# A chain has these fields:
#   network       as in a fit
#   options       as the glue's chain_options_from_r() reads them
#   start_length  of the shortest start
#   seeds, runs   for each Markov chain, its seed and the list that the glue's chain_to_r() makes
new_chain <- function(chain) {
  chain$format <- fit_format
  chain$checksum <- chain_checksum(chain)
  structure(chain, class = "sbm_chain")
}

# Returns the fields as a bare list.
check_chain <- function(chain, arg = "chain") {
  if (!inherits(chain, "sbm_chain")) stop_argument(arg, "the result of sbm_mcmc()", chain)
  chain <- unclass(chain)
  check_format(chain, arg)
  intact <- has_whole_network(chain) && identical(chain$checksum, chain_checksum(chain)) &&
    length(chain$network$names) %in% c(0, chain$network$vertices)
  if (!intact) stop_sbm("`", arg, "` is damaged, or was edited by hand. Run sbm_mcmc() again.")
  migrate(chain)
}

# With a column for each Markov chain.
trace_matrix <- function(chain, field) do.call(cbind, lapply(chain$runs, `[[`, field))

diagnostics <- function(chain) {
  # Rounding makes the lengths of one state equal, which the ranks need.
  traces <- list(round(trace_matrix(chain, "lengths"), 5), trace_matrix(chain, "group_counts"))
  each <- function(statistic) vapply(traces, function(x) as.double(statistic(x)), 0)
  # posterior needs a few draws in each half, and warns of an estimate above their number.
  estimate <- function(statistic) {
    each(function(x) if (nrow(x) >= 8) suppressWarnings(statistic(x)) else NA)
  }
  data.frame(
    trace = c("description_length", "groups"),
    mean = each(mean),
    sd = each(stats::sd),
    ess = estimate(posterior::ess_bulk),
    rhat = estimate(rhat)
  )
}

# posterior gives NA if any chain stands still, even if the others never come near it.
rhat <- function(trace) {
  value <- posterior::rhat(trace)
  if (is.na(value) && max(apply(trace, 2, min)) > min(apply(trace, 2, max))) Inf else value
}

disagreement <- function(chain, table = diagnostics(chain)) {
  worst <- which.max(table$rhat)
  if (length(worst) == 1 && table$rhat[worst] > 1.1) {
    paste0(
      if (length(chain$runs) > 1) "The chains disagree" else "The halves of the chain disagree",
      ": R-hat is ", format_fixed(table$rhat[worst]), " for the ",
      c("description length", "number of groups")[worst], ". Continue with sbm_mcmc(chain, sweeps)."
    )
  }
}

warn_if_disagreeing <- function(chain) {
  text <- if (length(chain$runs) > 1) disagreement(chain)
  if (!is.null(text)) warning(warningCondition(text, class = "igraphsbm_disagreement"))
}

group_posterior <- function(chain) {
  counts <- table(trace_matrix(chain, "group_counts"))
  data.frame(groups = as.integer(names(counts)), probability = as.vector(counts) / sum(counts))
}

move_table <- function(chain) {
  moves <- data.frame(
    move = move_kinds,
    proposed = rowSums(trace_matrix(chain, "proposed")),
    accepted = rowSums(trace_matrix(chain, "accepted"))
  )
  moves$rate <- moves$accepted / moves$proposed
  data.frame(moves[moves$proposed > 0, ], row.names = NULL)
}

describe_columns <- function(network) {
  values <- column_families(value_columns(network))
  parts <- c(
    sprintf("the values %s (%s)", dQuote(names(values), FALSE), values),
    if (has_layers(network)) count_of(length(layer_column(network)$categories), "layer")
  )
  if (length(parts) > 0) paste("With", enumerate(parts))
}

chain_heading <- function(chain) {
  options <- chain$options
  recorded <- length(chain$runs[[1]]$lengths)
  gain <- chain$start_length - min(trace_matrix(chain, "best_length"))
  c(
    paste("Posterior of block model", options$model, "for", describe_network(chain$network)),
    paste0(
      count_of(length(chain$runs), "chain"), " of ", count_of(recorded, "sweep"),
      ", after a burn-in of ", format_count(chain$runs[[1]]$sweeps - recorded),
      ", at beta = ", format(options$beta), " (", options$encoding, " encoding)"
    ),
    if (!is_of_paper(chain$network)) paste("Edge model", dQuote(chain$network$edge_model, FALSE)),
    describe_columns(chain$network),
    if (gain >= 0.005) {
      paste("A state was", format_fixed(gain), "nats shorter than the start: see sbm_best().")
    }
  )
}

#' @rdname sbm_chain
#' @export
summary.sbm_chain <- function(object, ...) {
  chain <- check_chain(object, "object")
  table <- diagnostics(chain)
  structure(
    list(
      heading = c(chain_heading(chain), disagreement(chain, table)), diagnostics = table,
      groups = group_posterior(chain), moves = move_table(chain)
    ),
    class = "summary.sbm_chain"
  )
}

write_overview <- function(summary) {
  write_wrapped(c(summary$heading, ""), exdent = 2)
  table <- summary$diagnostics
  table[c("mean", "sd", "rhat")] <- lapply(table[c("mean", "sd", "rhat")], format_fixed)
  table$ess <- ifelse(is.na(table$ess), "", format_count(round(table$ess)))
  write_table(table, left = "trace")
  groups <- summary$groups[order(-summary$groups$probability), ]
  shares <- sprintf("%d (%.0f%%)", groups$groups, 100 * groups$probability)
  writeLines(c("", paste("Groups:", fit_line(shares, getOption("width") - 8))))
}

#' @rdname sbm_chain
#' @export
print.sbm_chain <- function(x, ...) {
  check_chain(x, "x")
  write_overview(summary(x))
  invisible(x)
}

#' @export
print.summary.sbm_chain <- function(x, ...) {
  write_overview(x)
  writeLines("")
  counts <- lapply(x$moves[c("proposed", "accepted")], format_count)
  write_table(c(x$moves["move"], counts, list(rate = sprintf("%.4f", x$moves$rate))), left = "move")
  invisible(x)
}

#' @rdname sbm_chain
#' @export
as.data.frame.sbm_chain <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint
  chain <- check_chain(x, "x")
  lengths <- trace_matrix(chain, "lengths")
  data.frame(
    chain = c(col(lengths)), sweep = c(row(lengths)), description_length = c(lengths),
    groups = c(trace_matrix(chain, "group_counts"))
  )
}

#' @rdname sbm_chain
#' @method as_draws sbm_chain
#' @exportS3Method posterior::as_draws
as_draws.sbm_chain <- function(x, ...) { # nolint: object_name_linter.
  traces <- as.data.frame(x)
  names(traces)[1:2] <- c(".chain", ".iteration")
  posterior::as_draws_df(traces)
}

#' @rdname sbm_chain
#' @export
as.matrix.sbm_chain <- function(x, ...) {
  chain <- check_chain(x, "x")
  rows <- lapply(aligned_samples(chain), `[[`, "membership")
  matrix(unlist(rows), length(rows), byrow = TRUE, dimnames = list(NULL, chain$network$names))
}
