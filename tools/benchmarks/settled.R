# How often a selection of the paper's four models is settled, and how often a settled winner is the
# best known.

most_settled_edges <- 1e5

settled_networks <- function() {
  files <- list.files(folder, "\\.edges(\\.gz)?$")
  Filter(
    function(name) igraph::ecount(load_graph(name)) <= most_settled_edges,
    unique(sub("\\.edges(\\.gz)?$", "", files))
  )
}

# The shortest length of each model. The runs' best fits race on at thorough effort, without the
# records that settled them. best-known.csv adds what other long searches have found.
best_known_lengths <- function(name, graph, selections) {
  models <- c("NDC", "DC", "NDCO", "DCO")
  fits <- lapply(models, function(model) {
    sbm_best(sbm_compare(lapply(selections, sbm_best, model)))
  })
  set.seed(0)
  table <- as.data.frame(sbm_select(graph, start = sbm_compare(fits), effort = "thorough"))
  known <- utils::read.csv(here("best-known.csv"), comment.char = "#", row.names = "network")
  lengths <- stats::setNames(table$description_length, table$model)[models]
  pmin(lengths, unlist(known[match(name, rownames(known)), models]), na.rm = TRUE)
}

# Nothing is timed, so the seeds run side by side.
settled_rows <- function(name) {
  graph <- load_graph(name)
  selections <- side_by_side(seeds(10), function(seed) {
    set.seed(seed)
    sbm_select(graph, threads = 1, edge_model = "multigraph")
  })
  winners <- do.call(rbind, lapply(selections, function(selection) as.data.frame(selection)[1, ]))
  lengths <- best_known_lengths(name, graph, selections)
  # The known lengths are rounded, and a plain model wins a tie.
  best <- names(lengths)[match(TRUE, lengths < min(lengths) + 0.01)]
  is_right <- winners$model == best
  row_of(
    network = name, `best known` = best, nats = decimals(min(lengths), 2),
    runs = nrow(winners), `name it` = sum(is_right),
    `reach it` = sum(winners$description_length < min(lengths) + 0.01),
    settled = sum(winners$settled), `settled and wrong` = sum(winners$settled & !is_right),
    `all best known` = paste(sprintf("%s %.2f", names(lengths), lengths), collapse = ", ")
  )
}

settled_table <- function() {
  names <- if (is.null(settings$networks)) settled_networks() else networks()
  rows <- write_rows("Settled verdicts of sbm_select()", names, settled_rows)
  if (is.null(rows)) return()
  runs <- sum(rows$runs)
  settled <- sum(rows$settled)
  right <- settled - sum(rows$`settled and wrong`)
  cat(sprintf(
    "Settled: %d of %d runs (%.1f%%). Of those, right: %d (%.1f%%).\n\n",
    settled, runs, 100 * settled / runs, right, 100 * right / settled
  ))
}
