#' @rdname sbm_selection
#' @export
print.sbm_selection <- function(x, ...) {
  selection <- check_selection(x, "x")
  table <- selection_table(selection)
  rivals <- rival_rows(selection)
  winner <- selection$fits[[1]]
  network <- describe_network(winner$network)
  write_wrapped(c(paste0("Block models for ", network, ", ", winner$encoding, " encoding"), ""))
  is_own_name <- table$name != table$model & table$name != paste0(table$model, ", ", table$family)
  write_selection_table(table, named = is.null(selection$groups) && any(is_own_name))
  write_wrapped(c("", verdict(table, rivals[1])))
  if (isFALSE(table$settled[1])) writeLines(next_step)
  write_wrapped(c(edge_model_line(winner), column_lines(best_related(selection))), exdent = 2)
  notes <- c(
    if (isTRUE(winner$rests_on_family)) family_note(winner),
    spread_note(table, rivals),
    encoding_note(selection),
    collapse_note(table),
    credit_note(table),
    if (!is.null(selection$prior)) "The odds include the prior.",
    if (any(table$timed_out)) "The search reached its time limit: these are the best fits so far."
  )
  if (length(notes) > 0) write_wrapped(paste("*", notes), exdent = 2)
  invisible(x)
}

write_selection_table <- function(table, named) {
  columns <- list(
    fit = if (named) table$name,
    model = table$model,
    family = if (length(unique(table$family)) > 1) replace(table$family, is.na(table$family), ""),
    groups = format_count(table$groups),
    mixture = format_fixed(table$mean_mixture),
    nats = format_fixed(table$description_length),
    spread = if (!all(is.na(table$spread))) format_fixed(table$spread),
    "bits/edge" = format_fixed(table$bits_per_edge),
    "log10 odds" = format_fixed(table$log10_odds),
    evidence = table$evidence
  )
  write_table(Filter(Negate(is.null), columns), left = c("fit", "model", "family", "evidence"))
}

is_unsettled <- function(table) table$settled %in% FALSE

next_step <- "To go on, run sbm_select(graph, start = selection)."

collapse_note <- function(table) {
  if (!any(table$collapsed)) return(NULL)
  if (any(table$collapsed & is_unsettled(table))) {
    return("A collapsed fit is plain. Where it is unsettled, overlap may yet pay.")
  }
  "A collapsed model found no overlap that pays, so it is plain."
}

credit_note <- function(table) {
  if (is.null(table[["credit"]])) return(NULL)
  paste(
    "The length of a dense fit also says how many ties there are, which the others take as known.",
    "So the odds credit it with", format_fixed(max(table$credit)), "nats."
  )
}

verdict <- function(table, rival) {
  # In a sentence, its comma would read as one more name.
  table$name <- sub("^(\\w+), dense\\b", "dense \\1", table$name)
  winner <- table$name[1]
  if (sub("^dense ", "", winner) == table$model[1]) {
    winner <- paste(winner, "with", count_of(table$groups[1], "group"))
  }
  if (table$collapsed[1]) winner <- paste(winner, "(collapsed)")
  if (isFALSE(table$settled[1])) {
    open <- table$name[-1][is_unsettled(table)[-1]]
    if (length(open) > 3) open <- c(open[1:2], paste(length(open) - 2, "other fits"))
    open <- enumerate(sub(", (.*)", " (\\1)", open))
    return(sprintf("Best so far: %s. More search could close its lead over %s.", winner, open))
  }
  against <- if (!is.na(rival)) {
    evidence <- grade_evidence(table$log10_odds[rival])
    paste0(" The evidence against the next, ", table$name[rival], ", is ", evidence, ".")
  }
  paste0("Best: ", winner, ".", against)
}

# For the rivals that no race has judged.
spread_note <- function(table, rivals) {
  rivals <- intersect(rivals, which(is.na(table$settled)))
  lead <- -table$log10_odds[rivals] * log(10)
  spread <- pmax(table$spread[1], table$spread[rivals], na.rm = TRUE)
  close <- which(lead < spread - same_length)[1]
  if (is.na(close)) {
    return(NULL)
  }
  paste0(
    "The lead over ", table$name[rivals[close]], " (", format_fixed(lead[close]), " nats) is ",
    "smaller than the spread across restarts (", format_fixed(spread[close]), " nats), so a ",
    "longer search could change the winner. Raise `restarts` or `effort`."
  )
}

# The paper's degree code does not pay for how the degrees of one vertex pair up, so it is too short
# wherever a vertex has several: in several groups, or out and in.
encoding_note <- function(selection) {
  winner <- selection$fits[[1]]
  flattered <- winner$encoding == "peixoto2015" && is_degree_corrected(winner$model) &&
    (winner$network$directed || !is.null(winner$edge_labels))
  if (!flattered) {
    return(NULL)
  }
  rescored <- lapply(selection$fits, function(fit) {
    score_under(fit$model, "exact", fit$network, unclass(fit))
  })
  posterior <- log_posterior(rescored, selection$prior)
  loss <- max(posterior) - posterior[1]
  if (loss < same_length) {
    return(NULL)
  }
  fits <- names(selection$fits)
  paste0(
    fits[1], " wins under the peixoto2015 encoding, but rescored under the exact one it loses to ",
    fits[which.max(posterior)], " by ", format_fixed(loss), " nats. peixoto2015 undercounts the ",
    "degrees of overlapping and of directed fits, even in noise. Select again with ",
    "`encoding = \"exact\"` before you report this."
  )
}
