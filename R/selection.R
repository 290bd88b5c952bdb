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
#' | `edge_model` | Only if the fits differ in it: the [edge model][sbm_edge_model] |
#' | `credit` | Only if they differ in it: the nats taken off a length before the odds |
#'
#' The evidence is `"very weak"` for odds down to 1/3, `"substantial"` to 1/10, `"strong"` to 1/30,
#' `"very strong"` to 1/100 and `"decisive"` below that. The winner reads `"best"`. A collapsed fit
#' is a fit of the plain model, so it ranks after its equal and reads `"collapsed"`.
#'
#' Where more search could close a gap, `settled` is `FALSE` and the evidence reads `"unsettled"`,
#' or `"best so far"` for the winner. The winner is settled only if all the others are, and its
#' collapsed twin only if overlap was clearly behind. `settled` is an estimate, and cannot allow for
#' structure that no search has come near. It is `NA` for fits that have been in no race, as in
#' [sbm_compare()]. The print then notes a lead that is smaller than the spread.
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

# A fit with what a selection knows of it: the `record` of its searches in a race, whether it
# `is_bounded` to its number of groups, and its `prior`. The glue's row_from_r() reads it.
new_row <- function(fit, record = NULL, is_bounded = FALSE, prior = NULL) {
  list(
    stored = fit, fit = migrate(unclass(fit)), record = record,
    groups = if (is_bounded) fit$group_count, prior = prior
  )
}

selection_rows <- function(selection) {
  Map(
    new_row, selection$fits, selection$records %||% list(NULL),
    selection$bounded %||% !is.null(selection$groups), selection$prior %||% list(NULL)
  )
}

# `rows` is a named list, and `groups` the numbers of groups that were asked for, if any.
new_selection <- function(rows, groups = NULL) {
  places <- call_core(cpp_places(rows))
  rows <- rows[places$row]
  field <- function(name) lapply(unname(rows), `[[`, name)
  selection <- list(
    format = fit_format, fits = lapply(rows, `[[`, "stored"), prior = unlist(field("prior")),
    groups = groups, bounded = lengths(field("groups")) > 0, records = field("record"),
    settled = places$settled
  )
  structure(selection, class = "sbm_selection")
}

log_posterior <- function(fits, prior) {
  log(prior %||% 1) - unname(vapply(fits, function(fit) total_length(fit) - credit_of(fit), 0))
}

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

# A selection of format 1 has no records, and one before format 4 no `bounded`.
has_whole_records <- function(selection) {
  has_each <- function(x, is_kind) is_kind(x) && length(x) == length(selection$fits)
  if (selection$format > 3 && !has_each(selection$bounded, \(x) is.logical(x) && !anyNA(x))) {
    return(FALSE)
  }
  if (is.null(selection$records)) return(is.null(selection$settled))
  has_each(selection$settled, is.logical) && has_each(selection$records, is.list) &&
    all(vapply(selection$records, is_record, NA))
}

is_record <- function(record) {
  if (!is.list(record)) return(is.null(record))
  identical(names(record), c("trail", "overlap_lags", "first_doubt")) &&
    all(vapply(record, function(x) is.double(x) && !anyNA(x), NA)) &&
    length(record$first_doubt) == 1
}

#' @rdname sbm_selection
#' @export
as.data.frame.sbm_selection <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint
  selection_table(check_selection(x, "x"))
}

selection_table <- function(selection) {
  table <- do.call(rbind, lapply(unname(selection$fits), fit_row))
  log10_odds <- stored_places(selection)$log10_odds
  settled <- selection$settled %||% rep(NA, nrow(table))
  evidence <- shown_evidence(log10_odds, table$collapsed, settled)
  front <- seq_len(match("bits_per_edge", names(table)))
  table <- cbind(table[front], log10_odds, evidence, table[-front], name = names(selection$fits))
  table$settled <- settled
  with_edge_model_columns(with_family_column(table, selection$fits), selection$fits)
}

# Each is there only if it tells the rows apart.
with_edge_model_columns <- function(table, fits) {
  fits <- lapply(unname(fits), function(fit) migrate(unclass(fit)))
  columns <- list(
    edge_model = vapply(fits, function(fit) fit$network$edge_model, ""),
    credit = vapply(fits, credit_of, 0)
  )
  columns <- Filter(function(column) length(unique(column)) > 1, columns)
  table[names(columns)] <- columns
  table
}

# The core's places, in the order of the selection's fits.
stored_places <- function(selection) {
  places <- call_core(cpp_places(selection_rows(selection)))
  lapply(places, `[`, order(places$row))
}

# An unsettled lead is no evidence.
shown_evidence <- function(log10_odds, collapsed, settled) {
  graded <- c("best", ifelse(collapsed, "collapsed", grade_evidence(log10_odds))[-1])
  doubtful <- c("best so far", ifelse(collapsed, "collapsed, unsettled", "unsettled")[-1])
  ifelse(settled %in% FALSE, doubtful, graded)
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

# The rows that are not the winner, nor a copy of a plain row.
rival_rows <- function(selection) setdiff(which(!stored_places(selection)$copy), 1L)

#' @rdname sbm_selection
#' @method tidy sbm_selection
#' @export
tidy.sbm_selection <- function(x, ...) as_tibble(as.data.frame(x))

#' @rdname sbm_selection
#' @method glance sbm_selection
#' @export
glance.sbm_selection <- function(x, ...) {
  selection <- check_selection(x, "x")
  table <- selection_table(selection)
  rival <- c(rival_rows(selection), NA_integer_)[1]
  winner <- table[1, setdiff(names(table), c("log10_odds", "evidence"))]
  as_tibble(cbind(winner, runner_up = table$name[rival], log10_lead = -table$log10_odds[rival]))
}
