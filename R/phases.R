# Where one search spends its time, for tools/benchmark. `...` goes to search_request().
time_phases <- function(graph, model = "DC", ..., values = NULL, family = NULL, layers = NULL) {
  network <- as_network(graph, NULL, values, family, layers)
  as.data.frame(call_core(cpp_time_phases(network, search_request(network, ..., models = model))))
}
