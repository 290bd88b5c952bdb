/* Ranks the four block models on Zachary's karate club, and handles errors itself. */
#include <igraph_sbm.h>
#include <stdio.h>

int main(void) {
  igraph_t graph;
  igraph_sbm_options_t options;
  igraph_sbm_selection_t* selection;
  igraph_error_t error;

  igraph_rng_seed(igraph_rng_default(), 42);
  igraph_famous(&graph, "Zachary");
  igraph_sbm_options_init(&options);
  options.threads = 2;

  igraph_set_error_handler(igraph_error_handler_printignore);
  error = igraph_sbm_select(&graph, /* weights = */ NULL, IGRAPH_SBM_ALL_MODELS,
                            /* group_counts = */ NULL, &options, &selection);
  igraph_destroy(&graph);
  if (error != IGRAPH_SUCCESS) return 1;

  printf("model  groups    nats  log10 odds  settled\n");
  for (igraph_integer_t rank = 0; rank < igraph_sbm_selection_size(selection); rank++) {
    const igraph_sbm_fit_t* fit = igraph_sbm_selection_fit(selection, rank);
    printf("%-5s  %6" IGRAPH_PRId "  %6.2f  %10.2f  %s\n",
           igraph_sbm_model_name(igraph_sbm_fit_model(fit)), igraph_sbm_fit_group_count(fit, 0),
           igraph_sbm_fit_description_length(fit), igraph_sbm_selection_log10_odds(selection, rank),
           igraph_sbm_selection_settled(selection, rank) ? "yes" : "no");
  }

  igraph_sbm_selection_destroy(selection);
  return 0;
}
