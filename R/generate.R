#' Draw a graph from a block model
#'
#' Draws a graph with planted groups, which may overlap. Give either `mixtures` and `edge_counts`,
#' or the short form: `n`, `groups`, `assortativity` and `mean_degree`, and `overlap` if you want
#' some. The time is linear in the vertices and edges.
#'
#' Each edge is labelled with two groups, and takes one end from each. Without `degrees`, an end is
#' any vertex of its group with equal chance, so a vertex in two groups has about twice the degree.
#' With `degrees`, the edge ends are paired at random. The counts and degrees are met exactly, and
#' so loops and parallel edges occur. [igraph::simplify()] removes them.
#'
#' @param mixtures The groups of each vertex, numbered from 1: a vector with one group a vertex, a
#'   list with a vector for each vertex, or a matrix of vertices by groups whose non-zero entries
#'   mark the members, such as [sbm_mixtures()].
#' @param edge_counts A matrix with the number of edges between each two groups, as
#'   [sbm_block_matrix()] gives it. It is symmetric unless `directed`, and the diagonal counts each
#'   edge once.
#' @param degrees `NULL`, or for a degree-corrected model a matrix of vertices by groups: the edge
#'   ends that each vertex has in each group. Without overlap a vector will do. If `directed`, a
#'   list of two, for the outgoing and the incoming ends.
#' @param directed Whether the graph is directed.
#' @param n The number of vertices.
#' @param groups The number of groups, \eqn{B}.
#' @param assortativity The share \eqn{c} of the edges that lie inside a group. The others are
#'   spread evenly between the groups.
#' @param overlap \eqn{\mu}, from 0 to 1. Each mixture of \eqn{d} groups holds vertices in
#'   proportion to \eqn{\mu^d}. So 0 gives no overlap, and 1 makes all mixtures equally common.
#' @param mean_degree Twice the number of edges, divided by `n`.
#' @return An igraph graph with the planted labels as attributes:
#'
#'   | Attribute | Holds |
#'   | --- | --- |
#'   | `V(graph)$mixture` | All the groups of the vertex, even those in which it drew no edge |
#'   | `V(graph)$group` | The one in which it has most edge ends |
#'   | `E(graph)$from_group`, `E(graph)$to_group` | The labels of the two ends |
#' @inherit cluster_sbm references
#' @seealso [simulate.sbm_fit()] to draw from a fit.
#' @examples
#' library(igraph)
#' set.seed(1)
#' graph <- sample_overlapping_sbm(
#'   n = 300, groups = 3, assortativity = 0.95, overlap = 0.05, mean_degree = 20
#' )
#' table(lengths(V(graph)$mixture))
#'
#' # The planted state as a fit.
#' labels <- cbind(E(graph)$from_group, E(graph)$to_group)
#' as_sbm(graph, V(graph)$group, labels, degree_corrected = FALSE)
#'
#' # A core and a periphery.
#' sample_overlapping_sbm(rep(1:2, c(10, 90)), rbind(c(40, 150), c(150, 10)))
#' @export
sample_overlapping_sbm <- function(mixtures = NULL, edge_counts = NULL, degrees = NULL,
                                   directed = FALSE, n = NULL, groups = NULL, assortativity = NULL,
                                   overlap = 0, mean_degree = NULL) {
  directed <- check_flag(directed)
  is_short <- !missing(overlap) || length(c(n, groups, assortativity, mean_degree)) > 0
  if (is_short == (!is.null(mixtures) || !is.null(edge_counts) || !is.null(degrees))) {
    stop_sbm(
      "Give either `mixtures` and `edge_counts`, or `n`, `groups`, `assortativity` and ",
      "`mean_degree`."
    )
  }
  drawn <- if (is_short) {
    n <- check_count(n, max = cpp_limits()[["vertices"]])
    edges <- round(n * check_number(mean_degree, max = 2 * cpp_limits()[["edges"]] / n) / 2)
    call_core(cpp_generate_family(
      n, edges, check_count(groups, max = n), check_number(assortativity, max = 1),
      check_number(overlap, max = 1), directed, draw_seed()
    ))
  } else {
    call_core(cpp_generate(given_model(mixtures, edge_counts, degrees, directed), draw_seed()))
  }
  planted_graph(drawn, directed)
}

#' Draw graphs from a fit
#'
#' Each graph has the fit's groups and the same number of edges between each two of them. Under
#' degree correction each vertex also keeps its degree in each group. What a statistic of the real
#' graph has beyond these draws is what the model fails to explain.
#'
#' A draw from PP keeps the degrees and the edges inside each group, and joins the other edge ends
#' across groups at random.
#'
#' Values and layers come back as edge attributes, under the names of their columns. Numbers are
#' drawn from the fitted distribution of their block pair, and under `"rank"` are among the numbers
#' that were given. Categories and layers keep their count in each block pair, or in the whole graph
#' if pooled. DCL draws each layer on its own, with the degrees that it had.
#'
#' The draws go back through the [edge model][sbm_edge_model], and it is ties whose numbers they
#' keep. Ties are returned and last as they did in the data, and loops that are set apart are those
#' that were seen. A full matrix draws each observed pair, and an `NA` stays unobserved.
#'
#' @param object A fit, or the result of [sbm_mcmc()], which draws each graph from one of its kept
#'   states.
#' @param nsim The number of graphs.
#' @param seed `NULL`, or a seed for these draws alone.
#' @param ... Not used.
#' @param max_edges The most edges that the weights of a fit may become in one graph. Each takes
#'   about 150 bytes while it is drawn.
#' @return A list of `nsim` igraph graphs, with the attributes of [sample_overlapping_sbm()]. A
#'   weight that counts events becomes that many edges, and any other is an edge attribute.
#' @examples
#' graph <- sbm_example("football")
#' set.seed(1)
#' draws <- simulate(cluster_sbm(graph), nsim = 20)
#' range(sapply(draws, igraph::transitivity))
#' igraph::transitivity(graph)
#' @importFrom stats simulate
#' @export
simulate.sbm_fit <- function(object, nsim = 1, seed = NULL, ..., max_edges = 2e7) {
  check_dots(...)
  model <- model_states(object, "object")
  nsim <- check_count(nsim)
  check_drawn_edges(model$network, check_number(max_edges))
  if (!is.null(seed)) {
    seed <- check_count(seed, min = -.Machine$integer.max)
    if (!exists(".Random.seed", globalenv())) stats::runif(1)
    user <- globalenv()
    before <- user[[".Random.seed"]]
    on.exit(user[[".Random.seed"]] <- before)
    set.seed(seed)
  }
  lapply(sample.int(length(model$states), nsim, replace = TRUE), function(i) {
    drawn <- call_core(cpp_simulate(replace(model, "states", list(model$states[i])), draw_seed()))
    columns <- Map(in_own_terms, model$network$columns, drawn$columns)
    graph <- planted_graph(drawn, model$network$directed, model$network$names, columns)
    # Or a fit of it would take these pairs for having no edge.
    gaps <- model$network$unobserved
    if (is.null(gaps)) graph else with_unobserved(graph, gaps[, 1], gaps[, 2])
  })
}

#' @rdname simulate.sbm_fit
#' @export
simulate.sbm_chain <- simulate.sbm_fit

# A small graph with large weights would fill the memory.
check_drawn_edges <- function(network, max_edges) {
  most <- cpp_limits()[["edges"]]
  total <- edge_total(network)
  if (is.null(network$weights) || total <= min(max_edges, most)) return()
  stop_sbm(
    "The weights of `object` would be drawn as ", format_count(total), " edges; the limit is ",
    format_count(min(max_edges, most)), ". Fit them in larger units, or as `values`",
    if (total <= most) ", or raise `max_edges`", "."
  )
}

planted_graph <- function(drawn, directed, names = NULL, columns = list()) {
  graph <- new_graph(cbind(drawn$from, drawn$to), length(drawn$membership), directed, names)
  # Set one by one, factors and dates would lose their class.
  if (length(columns) > 0) igraph::edge_attr(graph) <- columns
  by_group <- order(drawn$group)
  mixtures <- unname(split(as.integer(drawn$group)[by_group], as.integer(drawn$vertex)[by_group]))
  graph <- igraph::set_vertex_attr(graph, "group", value = drawn$membership)
  graph <- igraph::set_vertex_attr(graph, "mixture", value = mixtures)
  if (is.null(drawn$edge_labels)) {
    return(graph)
  }
  graph <- igraph::set_edge_attr(graph, "from_group", value = drawn$edge_labels[, 1])
  igraph::set_edge_attr(graph, "to_group", value = drawn$edge_labels[, 2])
}
