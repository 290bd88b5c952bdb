# Where the search spends its time.

level_names <- c("level 1", "level 2", "level 3 and above")

# `times` has the columns of time_phases().
phase_shares <- function(times) {
  level <- factor(level_names[pmin(times$level, length(level_names))], level_names)
  seconds <- tapply(times$seconds, list(times$phase, level), sum)
  seconds <- cbind(seconds, total = rowSums(seconds, na.rm = TRUE))
  seconds <- seconds[order(-seconds[, "total"]), , drop = FALSE]
  shares <- rbind(seconds, total = colSums(seconds, na.rm = TRUE)) / sum(times$seconds)
  cells <- ifelse(is.na(shares), "", sprintf("%.1f%%", 100 * shares))
  row_of(phase = rownames(shares), cells)
}

phase_tables <- function(names) {
  for (model in words(settings$models)) for (name in names) {
    times <- bind_rows(seeds(1), function(seed) {
      graph <- load_graph(name, seed)
      set.seed(seed)
      igraphsbm:::time_phases(
        graph, model,
        edge_model = "multigraph",
        effort = settings$effort, encoding = settings$encoding, threads = settings$threads
      )
    })
    seconds <- sum(times$seconds) / length(seeds(1))
    title <- sprintf("%s on %s: shares of a search of %.3g seconds", model, name, seconds)
    write_markdown(title, phase_shares(times))
  }
}
