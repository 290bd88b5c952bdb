/* Joins three cliques at one vertex, and finds that this vertex is in all three groups. */
#include <igraph_sbm.h>
#include <stdio.h>

enum { CLIQUES = 3, CLIQUE_SIZE = 12, HUB = 0 };

static void join_cliques(igraph_t* graph) {
  igraph_empty(graph, 1 + CLIQUES * CLIQUE_SIZE, IGRAPH_UNDIRECTED);
  for (int v = 1; v <= CLIQUES * CLIQUE_SIZE; v++) {
    igraph_add_edge(graph, HUB, v);
    for (int u = v - (v - 1) % CLIQUE_SIZE; u < v; u++) igraph_add_edge(graph, u, v);
  }
}

int main(void) {
  igraph_t graph;
  igraph_sbm_fit_t* fit;
  igraph_matrix_int_t mixtures;
  igraph_vector_t shares;

  igraph_rng_seed(igraph_rng_default(), 42);
  join_cliques(&graph);
  igraph_matrix_int_init(&mixtures, 0, 0);
  igraph_vector_init(&shares, 0);

  igraph_sbm_fit(&graph, /* weights = */ NULL, IGRAPH_SBM_NDCO, /* options = */ NULL, &fit);
  printf("%" IGRAPH_PRId " groups, %.2f nats\n", igraph_sbm_fit_group_count(fit, 0),
         igraph_sbm_fit_description_length(fit));

  igraph_sbm_fit_mixtures(fit, &mixtures, &shares);
  for (igraph_integer_t i = 0; i < igraph_vector_size(&shares); i++) {
    if (VECTOR(shares)[i] == 1) continue;
    printf("Vertex %" IGRAPH_PRId " has %.0f%% of its edges in group %" IGRAPH_PRId "\n",
           MATRIX(mixtures, i, 0), 100 * VECTOR(shares)[i], MATRIX(mixtures, i, 1));
  }

  igraph_vector_destroy(&shares);
  igraph_matrix_int_destroy(&mixtures);
  igraph_sbm_fit_destroy(fit);
  igraph_destroy(&graph);
  return 0;
}
