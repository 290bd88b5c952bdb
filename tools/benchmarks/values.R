# DC with edge values or layers, beside graph-tool's fit of the nearest model that it has.

# What graph-tool is given in place of each of our families, or forms of layers.
peer_codes <- list(
  exponential = list(kind = "real-exponential", of = identity),
  geometric = list(kind = "discrete-geometric", of = function(x) x - 1),
  lognormal = list(kind = "real-normal", of = log),
  rank = list(kind = "real-normal", of = function(x) stats::qnorm((rank(x) - 0.5) / length(x))),
  categorical = list(kind = "covariate-layers", of = function(x) x - 1),
  `independent layers` = list(kind = "independent-layers", of = function(x) x - 1)
)

codes_for <- function(graph) {
  values <- igraph::E(graph)$value
  if (is.null(values)) return(c("categorical", "independent layers"))
  c("exponential", if (all(values == round(values))) "geometric", "lognormal", "rank")
}

# Given as `layers` they would be fitted in both forms, so the covariate form takes them as values.
column_of <- function(graph) c(igraph::E(graph)$value, igraph::E(graph)$layer)

measure_code <- function(graph, code, seed) {
  if (code != "independent layers") {
    return(measure_fit(graph, seed = seed, values = column_of(graph), family = code))
  }
  measure(
    graph, "sbm_select",
    models = "DCL", layers = "layer", edge_model = "multigraph", threads = 1,
    seed = seed, describe = sbm_best
  )
}

# Its value is graph-tool's partition under our description length.
measure_peer_code <- function(graph, code) {
  peer <- peer_codes[[code]]
  run <- run_peer(graph, "DC", peer$kind, peer$of(column_of(graph)))
  data <- if (code == "independent layers") {
    list(layers = "layer", independent = TRUE)
  } else {
    list(values = column_of(graph), family = code)
  }
  scoring <- c(list(graph, edge_model = "multigraph"), data)
  run$value <- suppressMessages(do.call(as_sbm, c(scoring, run$value)))
  run
}

# The lengths on record in graph-tool-extensions.tsv, if FOLDER or the one above it has that file.
recorded_lengths <- function(name, graph, code) {
  paths <- file.path(settings$folder, c(".", ".."), "graph-tool-extensions.tsv")
  path <- Filter(file.exists, paths)[1]
  records <- if (!is.na(path)) utils::read.delim(path, comment.char = "#")
  record <- records[records$network == name & records$model == paste("DC", code), ]
  if (NROW(record) != 1) return(list(best_dl = NA, plain_fit_dl = NA))
  if (record$vertices != igraph::vcount(graph) || record$edges != igraph::ecount(graph)) {
    stop(path, " has another network under the name ", name, ".", call. = FALSE)
  }
  record
}

value_rows <- function(name) {
  if (!name %in% names(valued_networks)) stop(name, " has no values or layers.", call. = FALSE)
  graph <- valued_networks[[name]]()
  bind_rows(codes_for(graph), function(code) {
    record <- recorded_lengths(name, graph, code)
    runs <- lapply(seeds(3), measure_code, graph = graph, code = code)
    ours <- vapply(runs, length_of, 0)
    seconds <- stats::median(vapply(runs, `[[`, 0, "seconds"))
    peer <- if (is_wanted("graph-tool")) measure_peer_code(graph, code) else list(seconds = NA)
    row_of(
      network = name, edges = as.integer(igraph::ecount(graph)), code = code, seconds = seconds,
      `peer's` = peer$seconds, ratio = peer$seconds / seconds, nats = nats(stats::median(ours)),
      `worst seed` = nats(max(ours)),
      `peer's nats` = if (is.null(peer$value)) "" else nats(length_of(peer)),
      `its best on record` = nats(record$best_dl), `plain fit on record` = nats(record$plain_fit_dl)
    )
  })
}

values_table <- function() {
  chosen <- if (is.null(settings$networks)) names(valued_networks) else networks()
  rows <- bind_rows(chosen, value_rows)
  write_markdown(
    sprintf("DC with values or layers, on one thread (medians; seeds %d)", length(seeds(3))),
    rows[vapply(rows, function(cells) any(!is.na(cells) & nzchar(cells)), NA)]
  )
  ratios <- rows$ratio[rows$edges > 1000]
  if (any(!is.na(ratios))) {
    cat(sprintf("Geometric mean of the ratios over 1,000 edges: %.1f\n\n", geometric_mean(ratios)))
  }
}
