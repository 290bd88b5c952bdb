/* Draws a graph with three planted groups, samples the posterior, and predicts missing edges. */
#include <igraph_sbm.h>
#include <stdio.h>

static void print_doubtful_vertices(const igraph_sbm_mcmc_t* mcmc) {
  igraph_matrix_int_t mixtures;
  igraph_vector_t probabilities;
  igraph_matrix_int_init(&mixtures, 0, 0);
  igraph_vector_init(&probabilities, 0);

  igraph_sbm_mcmc_posterior(mcmc, NULL, &mixtures, &probabilities, NULL);
  for (igraph_integer_t i = 0; i < igraph_vector_size(&probabilities); i++) {
    const igraph_real_t p = VECTOR(probabilities)[i];
    if (p < 0.2 || p > 0.8) continue;
    printf("Vertex %" IGRAPH_PRId " is in group %" IGRAPH_PRId " with probability %.2f\n",
           MATRIX(mixtures, i, 0), MATRIX(mixtures, i, 1), p);
  }

  igraph_vector_destroy(&probabilities);
  igraph_matrix_int_destroy(&mixtures);
}

int main(void) {
  igraph_t graph;
  igraph_sbm_fit_t* fit;
  igraph_sbm_mcmc_t* mcmc;
  igraph_matrix_int_t pairs;

  igraph_rng_seed(igraph_rng_default(), 42);
  igraph_sbm_generate_assortative(
      &graph, /* vertex_count = */ 90, /* edge_count = */ 450, /* groups = */ 3,
      /* assortativity = */ 0.8, /* overlap = */ 0, IGRAPH_UNDIRECTED, NULL, NULL);
  igraph_sbm_fit(&graph, /* weights = */ NULL, IGRAPH_SBM_DC, /* options = */ NULL, &fit);

  igraph_sbm_mcmc_create(fit, /* options = */ NULL, &mcmc);
  igraph_sbm_mcmc_run(mcmc, /* burn_in = */ 100, /* sweeps = */ 500, /* threads = */ 1);
  print_doubtful_vertices(mcmc);

  igraph_matrix_int_init(&pairs, 0, 0);
  igraph_sbm_mcmc_missing_edges(mcmc, /* top = */ 3, &pairs, NULL, NULL);
  printf("The likeliest missing edges:\n");
  igraph_matrix_int_print(&pairs);

  igraph_matrix_int_destroy(&pairs);
  igraph_sbm_mcmc_destroy(mcmc);
  igraph_sbm_fit_destroy(fit);
  igraph_destroy(&graph);
  return 0;
}
