# Whether more search could change a ranking. It is judged from each fit's record: what its searches
# have shown. A fit carries that as an attribute on its way into a selection, and out for another.

with_record <- function(fit, record) `attr<-`(fit, "record", record)

recorded_fits <- function(selection) {
  Map(with_record, selection$fits, selection$records %||% list(NULL))
}

# For fits that are ranked by `log_posterior`. NA for a rival without a record.
judge_settled <- function(fits, records, log_posterior) {
  judge <- function(fit, record, gap) {
    if (is.null(record)) return(NA)
    call_core(cpp_is_settled(record, total_length(fit), gap, is_collapsed(fit)))
  }
  settled <- unname(mapply(judge, fits, records, log_posterior[1] - log_posterior))
  if (all(vapply(records, is.null, NA))) settled else c(all(settled[-1]), settled[-1])
}

# A selection of format 1 has neither field.
has_whole_records <- function(selection) {
  if (is.null(selection$records)) return(is.null(selection$settled))
  is.logical(selection$settled) && is.list(selection$records) &&
    all(lengths(selection[c("settled", "records")]) == length(selection$fits)) &&
    all(vapply(selection$records, is_record, NA))
}

is_record <- function(record) {
  if (!is.list(record)) return(is.null(record))
  identical(names(record), c("trail", "overlap_lags", "first_doubt")) &&
    all(vapply(record, function(x) is.double(x) && !anyNA(x), NA)) &&
    length(record$first_doubt) == 1
}
