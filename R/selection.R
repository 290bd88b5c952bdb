#' A ranking of block models
#'
#' [sbm_select()] and [sbm_compare()] return an object of class `sbm_selection`: plain R data that
#' holds every fit. Its table has a row for each fit, best first.
#'
#' | Column | Meaning |
#' | --- | --- |
#' | `model` | NDC, DC, NDCO, DCO, PP or DCL |
#' | `groups` | The number of groups |
#' | `mean_mixture` | The mean number of groups that a vertex is in |
#' | `description_length` | In nats |
#' | `bits_per_edge` | The same, in bits, divided by the number of edges |
#' | `log10_odds` | The posterior odds against the best fit, as a power of ten |
#' | `evidence` | How strongly the data speak against this fit |
#' | `spread` | The longest restart less the shortest, in nats; `NA` with fewer than two |
#' | `restarts` | The searches that ended; a race goes on with the shortest, or counts as a second |
#' | `levels` | The levels of the hierarchy, the root left out |
#' | `collapsed` | Whether an overlapping model found no overlap that pays |
#' | `timed_out` | Whether `time_limit` cut the search short |
#' | `name` | The label of the row, which [sbm_best()] accepts |
#' | `settled` | `FALSE` if a longer search could close this fit's gap to the winner |
#' | `family` | Only with `values`: the family of each column |
#'
#' The evidence is `"very weak"` for odds down to 1/3, `"substantial"` to 1/10, `"strong"` to 1/30,
#' `"very strong"` to 1/100 and `"decisive"` below that. The winner reads `"best"`. A collapsed fit
#' is a fit of the plain model, so it ranks after its equal and reads `"collapsed"`.
#'
#' The evidence is that between the fits as they stand, so read it with `settled`. The winner is
#' settled only if all the others are, and its collapsed twin only if overlap was clearly behind.
#' The print says `unsettled` in place of the evidence, and how to go on. `settled` is an estimate,
#' and cannot allow for structure that no search has come near. It is `NA` for fits that have been
#' in no race, as in [sbm_compare()]. The print then notes a lead that is smaller than the spread.
#'
#' The print also notes a winner under `"peixoto2015"` that wins by degree correction, but loses
#' once the same labels are scored under `"exact"`.
#'
#' @param x An `sbm_selection`.
#' @param row.names,optional,... Not used.
#' @return `as.data.frame()` gives the table, and `tidy()` the same as a tibble. `glance()` gives
#'   the winner's row, with the `runner_up` and the `log10_lead` over it. `print()` returns `x`.
#' @examples
#' set.seed(1)
#' selection <- sbm_select(sbm_example("karate"))
#' selection
#' as.data.frame(selection)
#' glance(selection)
#' @name sbm_selection
NULL

# Description lengths closer than this differ by rounding alone.
same_length <- 1e-6

# `fits` is a named list, and `groups` the numbers of groups that were asked for, if any.
new_selection <- function(fits, prior = NULL, groups = NULL) {
  # A collapsed fit ranks after its plain equal, even where rounding tells the two apart.
  handicap <- same_length * vapply(fits, is_collapsed, NA)
  ranking <- order(handicap - log_posterior(fits, prior))
  records <- lapply(unname(fits[ranking]), attr, "record")
  fits <- lapply(fits[ranking], with_record, NULL)
  selection <- list(
    format = format_for(fits[[1]]$network), fits = fits, prior = prior[ranking], groups = groups,
    records = records, settled = judge_settled(fits, records, log_posterior(fits, prior[ranking]))
  )
  structure(selection, class = "sbm_selection")
}

log_posterior <- function(fits, prior) log(prior %||% 1) - unname(vapply(fits, total_length, 0))

check_selection <- function(selection, arg = "selection") {
  if (!inherits(selection, "sbm_selection")) {
    stop_argument(arg, "the result of sbm_select() or sbm_compare()", selection)
  }
  selection <- unclass(selection)
  check_format(selection, arg)
  fits <- selection$fits
  if (!is.list(fits) || length(names(fits)) == 0) stop_damaged(arg)
  for (fit in fits) if (inherits(fit, "sbm_fit")) check_fit(fit, arg) else stop_damaged(arg)
  if (!is_ranked(fits, selection$prior %||% rep(1, length(fits)))) stop_damaged(arg)
  if (!has_whole_records(selection)) stop_damaged(arg)
  selection
}

is_ranked <- function(fits, prior) {
  is.numeric(prior) && length(prior) == length(fits) && isTRUE(all(prior > 0)) &&
    all(diff(log_posterior(fits, prior)) <= 2 * same_length)
}

#' @rdname sbm_selection
#' @export
as.data.frame.sbm_selection <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint
  selection_table(check_selection(x, "x"))
}

selection_table <- function(selection) {
  table <- do.call(rbind, lapply(unname(selection$fits), fit_row))
  posterior <- log_posterior(selection$fits, selection$prior)
  log10_odds <- pmin(0, posterior - posterior[1]) / log(10)
  evidence <- ifelse(table$collapsed, "collapsed", grade_evidence(log10_odds))
  evidence[1] <- "best"
  front <- seq_len(match("bits_per_edge", names(table)))
  table <- cbind(table[front], log10_odds, evidence, table[-front], name = names(selection$fits))
  table$settled <- selection$settled %||% NA
  with_family_column(table, selection$fits)
}

# The families of a fit's values in one string, or NA if it has none.
family_label <- function(fit) network_families(fit$network)

network_families <- function(network) {
  columns <- value_columns(network)
  if (length(columns) > 0) toString(column_families(columns)) else NA_character_
}

# `table` has a row for each of `fits`.
with_family_column <- function(table, fits) {
  families <- vapply(fits, family_label, "", USE.NAMES = FALSE)
  if (!all(is.na(families))) table$family <- families
  table
}

fit_row <- function(fit) {
  edges <- edge_total(fit$network)
  restarts <- fit$restart_lengths
  data.frame(
    model = fit$model,
    groups = fit$group_count,
    mean_mixture = fit$mean_mixture,
    description_length = total_length(fit),
    bits_per_edge = if (edges > 0) total_length(fit) / log(2) / edges else NA_real_,
    spread = if (length(restarts) > 1) max(restarts) - total_length(fit) else NA_real_,
    restarts = length(restarts),
    levels = length(fit$parents) + 1L,
    collapsed = is_collapsed(fit),
    timed_out = fit$timed_out
  )
}

grade_evidence <- function(log10_odds) {
  grades <- c("decisive", "very strong", "strong", "substantial", "very weak")
  grades[findInterval(log10_odds, -log10(c(100, 30, 10, 3))) + 1]
}

# The rows that are not the winner, nor a copy of a plain row. With one group PP is DC, and so is
# DCL with one layer.
rival_rows <- function(table) {
  may_be_dc <- is_assortative(table$model) & table$groups == 1 | table$model == "DCL"
  original <- ifelse(may_be_dc, "DC", plain_model(table$model))
  is_copy <- function(row) {
    (table$collapsed[row] || may_be_dc[row]) && any(
      table$model == original[row] &
        abs(table$description_length - table$description_length[row]) < same_length
    )
  }
  Filter(Negate(is_copy), seq_len(nrow(table))[-1])
}

#' @rdname sbm_selection
#' @method tidy sbm_selection
#' @export
tidy.sbm_selection <- function(x, ...) as_tibble(as.data.frame(x))

#' @rdname sbm_selection
#' @method glance sbm_selection
#' @export
glance.sbm_selection <- function(x, ...) {
  table <- as.data.frame(x)
  rival <- c(rival_rows(table), NA_integer_)[1]
  winner <- table[1, setdiff(names(table), c("log10_odds", "evidence"))]
  as_tibble(cbind(winner, runner_up = table$name[rival], log10_lead = -table$log10_odds[rival]))
}
