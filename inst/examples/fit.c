/* Finds the groups of Zachary's karate club in one call.
 * igraph's default error handler ends the program on an error, so no result is checked here. */
#include <igraph_sbm.h>
#include <stdio.h>

int main(void) {
  igraph_t graph;
  igraph_vector_int_t membership;
  igraph_real_t length;

  igraph_rng_seed(igraph_rng_default(), 42);
  igraph_famous(&graph, "Zachary");
  igraph_vector_int_init(&membership, 0);

  igraph_community_sbm(&graph, /* weights = */ NULL, /* restarts = */ 0, &membership, &length);
  printf("Description length: %.2f nats\nGroups: ", length);
  igraph_vector_int_print(&membership);

  igraph_vector_int_destroy(&membership);
  igraph_destroy(&graph);
  return 0;
}
