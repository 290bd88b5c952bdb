# Where one search spends its time, for tools/benchmark. `...` goes to search_options().
time_phases <- function(graph, model = "DC", ..., values = NULL, family = NULL, layers = NULL) {
  network <- as_network(graph, NULL, values, family, layers)
  options <- search_options(network, ...)
  options$threads <- resolve_threads(options$threads)
  as.data.frame(call_core(cpp_time_phases(network, model, options)))
}
