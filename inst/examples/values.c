/* Finds two camps in a complete graph, where only the values on the edges show them. */
#include <igraph_sbm.h>
#include <stdio.h>

int main(void) {
  igraph_t graph;
  igraph_matrix_t values;
  igraph_matrix_int_t blocks;
  igraph_vector_t means;
  igraph_sbm_options_t options;
  igraph_sbm_fit_t* fit;
  igraph_real_t odds;

  igraph_rng_seed(igraph_rng_default(), 42);
  igraph_full(&graph, 30, IGRAPH_UNDIRECTED, IGRAPH_NO_LOOPS);
  igraph_matrix_init(&values, igraph_ecount(&graph), 1);
  for (igraph_integer_t edge = 0; edge < igraph_ecount(&graph); edge++) {
    const igraph_bool_t allies = IGRAPH_FROM(&graph, edge) % 2 == IGRAPH_TO(&graph, edge) % 2;
    MATRIX(values, edge, 0) = igraph_rng_get_normal(igraph_rng_default(), allies ? 1 : -1, 1);
  }

  igraph_sbm_options_init(&options);
  options.values = &values;
  igraph_sbm_fit(&graph, /* weights = */ NULL, IGRAPH_SBM_NDC | IGRAPH_SBM_DC, &options, &fit);
  igraph_sbm_fit_relatedness(fit, /* column = */ 0, &odds);
  printf("%" IGRAPH_PRId " groups; log10 odds that the values are related to them: %.1f\n",
         igraph_sbm_fit_group_count(fit, 0), odds);

  igraph_matrix_int_init(&blocks, 0, 0);
  igraph_vector_init(&means, 0);
  igraph_sbm_fit_block_values(fit, /* level = */ 0, /* column = */ 0, &blocks, NULL, &means, NULL);
  for (igraph_integer_t row = 0; row < igraph_vector_size(&means); row++) {
    printf("groups %" IGRAPH_PRId " and %" IGRAPH_PRId ": mean %5.2f\n", MATRIX(blocks, row, 0),
           MATRIX(blocks, row, 1), VECTOR(means)[row]);
  }

  igraph_vector_destroy(&means);
  igraph_matrix_int_destroy(&blocks);
  igraph_sbm_fit_destroy(fit);
  igraph_matrix_destroy(&values);
  igraph_destroy(&graph);
  return 0;
}
