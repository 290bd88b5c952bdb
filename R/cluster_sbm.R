#' Find groups with a nested stochastic block model
#'
#' Finds the groups, their number and a hierarchy above them, as the shortest description of the
#' graph. Groups are sets of vertices that connect alike: dense clusters, but also a core and its
#' periphery, or the sides of a bipartite graph. A graph with no structure gives one group.
#'
#' It first chooses an [edge model][sbm_edge_model] that suits the data. It then fits NDC, DC and
#' PP (see [sbm_model]), and keeps the shortest. PP is left out for two-mode data, and is the only
#' one for a correlation matrix. Neither PP nor the model of a full matrix has a hierarchy.
#'
#' The search is random. [set.seed()] fixes its result, whatever the number of threads or workers,
#' unless `time_limit` cuts it short. Ctrl-C stops it.
#'
#' @section Going on from a fit:
#' With `start = fit`, whatever the call does not name comes from the fit: its model, `weights`,
#' `values`, `family`, `layers`, `types`, `nested`, `edge_model` and `encoding`. The graph need no
#' longer have the fit's columns. `NA` drops `weights`, `values`, `layers` or `types`. What you name
#' wins, so numeric `values` replace counted `weights`, which cannot go with them. Other data, or
#' `edge_model = "auto"`, get a fresh choice of edge model. A matrix always brings its own entries,
#' read as the fit read them. `groups` and the settings for effort are not passed on.
#'
#' @section Other machines:
#' A seed gives the same fit on another machine, if it has the same version of igraphsbm and the
#' same [RNGkind()], and the graph lists its vertices and edges in the same order. The exception is
#' a system whose `log`, `exp` or `pow` differs in a last digit, or a build with flags such as
#' `-ffast-math`. That can send the search another way, as another seed would. The C++ core gave
#' the same fits on Linux and, under Wine, as a Windows program. R on Windows and macOS has not been
#' run. To keep a result exactly, save it with [saveRDS()].
#'
#' @section Clusters:
#' Under a [future::plan()] other than `sequential`, each restart of each model runs as a future,
#' and the result is that of a local run with the same seed. The workers need igraphsbm installed.
#' Each uses one thread, unless `threads` is given.
#'
#' @param graph An igraph graph or `tbl_graph`, directed or not. It may have parallel edges and
#'   loops. Also accepted, and read by the rules of [read_network()]:
#'   * A data frame with a row for each edge.
#'   * A dense or sparse matrix, a [table()] or a data frame that holds a matrix. Its entries are
#'     read as `weights` are, and `NA` is a pair that nobody observed. A square matrix is undirected
#'     if symmetric or triangular. A rectangular one, or a document-term matrix, is a two-mode
#'     network, and sets `types`.
#'   * A correlation matrix (see [sbm_values]), a [dist()] or statnet's edge list.
#'   * A list of graphs, matrices or data frames, or a 3-d array, which are `layers`.
#' @param weights A number for each edge, or the name of a column of them. As in igraph, larger is
#'   stronger and 0 is no edge. `NULL` takes the `weight` attribute if there is one, or a matrix's
#'   entries. `NA` ignores them. The edge model says whether they count events or are ranked.
#' @param degree_corrected Whether degrees may vary freely within a group. `NA` fits both ways and
#'   keeps the shorter description.
#' @param overlap Whether a vertex may be in several groups. `NA` fits both ways and keeps the
#'   shorter description.
#' @param nested Whether to infer a hierarchy of groups. Without one, small groups in a large graph
#'   go unnoticed.
#' @param groups The number of groups, or a range `c(min, max)`. `NULL` infers it.
#' @param types A label for each vertex; see [sbm_vertices]. Vertices of different types never share
#'   a group, so `V(graph)$type` keeps the sides of a bipartite graph apart. Levels above the first
#'   may join types. The fit remembers them: `NULL` takes those of `start`, and `NA` none.
#' @param start A fit of this graph, a `communities` object or a label for each vertex, to refine in
#'   place of a search from scratch. A fit passes on its data and settings.
#' @param encoding How the description length is counted. `"peixoto2015"` reproduces the paper, but
#'   is too kind to degree correction with overlap or in a directed graph. See [sbm_model].
#' @param effort How hard each restart searches.
#' @param restarts The number of independent searches for each model. `NULL` takes several for a
#'   small graph and one for a large graph.
#' @param threads The most threads to use. `NULL` takes `getOption("igraphsbm.threads")`, or else
#'   the available cores.
#' @param time_limit In seconds. The search winds up in time to return its best fit so far by about
#'   then, with a message.
#' @param progress Whether to show a progress bar. `NULL` takes `getOption("igraphsbm.progress")`,
#'   or else shows one in an interactive session.
#' @param assortative Whether to look only for dense communities, with the planted partition model
#'   PP; see [sbm_model]. It is about as quick as [igraph::cluster_louvain()]. PP is flat whatever
#'   `nested` says, degree-corrected, without overlap, and has the exact `encoding` only. `NA` fits
#'   it beside the other models, if those settings allow it, and keeps the shortest description. If
#'   you do not name it, PP is also left out by `degree_corrected = TRUE` and by
#'   `edge_model = "multigraph"`.
#' @param values What else the edges carry, such as signs or ratings; see [sbm_values]. A
#'   vector with an entry for each edge, the names of edge attributes, or a data frame of such
#'   vectors. For a table of edges, an entry for each row or the names of columns. For a matrix,
#'   `"weight"` for its own entries, or another matrix of its shape.
#' @param family How each column of `values` is modelled; see [sbm_values]. `NULL` takes `"rank"`
#'   for numbers and `"categorical"` for labels. It may be named by column, and `NA` is the default.
#' @param layers The layer of each edge, such as a kind of tie or a year, given as one column of
#'   `values` is. Without `values`, DC is also fitted with independent layers, as the model DCL.
#' @param edge_model `"auto"` chooses how to read weights, repeats, directions, loops and full
#'   matrices. `"multigraph"` takes them as the paper does. [sbm_edge_model()] has the other names.
#' @param main Whether to return [sbm_main_groups()] of the fit: its small groups merged into the
#'   division that a reader wants. The fit then gets half of any `time_limit`.
#' @return An [sbm_fit], which is an igraph `communities` object.
#' @references
#' Peixoto, T. P. (2015). Model selection and hypothesis testing for large-scale network models with
#' overlapping groups. *Physical Review X* 5, 011033. \doi{10.1103/PhysRevX.5.011033}
#' @seealso [sbm_select()] to see how sure the choice of model is.
#' @examples
#' graph <- sbm_example("lesmis")
#' set.seed(1)
#' fit <- cluster_sbm(graph)
#' fit
#' igraph::membership(fit)[c("Valjean", "Javert", "Marius")]
#'
#' # Four groups, which may also differ in how often their characters meet.
#' cluster_sbm(graph, values = "coappearances", groups = 4)
#'
#' # The same numbers as weights. They turn out to count independent events.
#' cluster_sbm(graph, weights = "coappearances")
#'
#' # Communities in the everyday sense.
#' cluster_sbm(sbm_example("football"), assortative = TRUE)
#' @export
cluster_sbm <- function(graph, weights = NULL, degree_corrected = NA, overlap = FALSE,
                        nested = TRUE, groups = NULL, types = NULL, start = NULL,
                        encoding = c("exact", "peixoto2015"),
                        effort = c("default", "fast", "thorough"), restarts = NULL, threads = NULL,
                        time_limit = Inf, progress = NULL, assortative = NA, values = NULL,
                        family = NULL, layers = NULL, edge_model = "auto", main = FALSE) {
  force(graph)
  main <- check_flag(main)
  started <- elapsed_seconds()
  network <- as_network(
    graph, weights, values, family, layers, start,
    as_paper = follows_paper(edge_model, encoding)
  )
  # Only what the call names may overrule the start.
  named <- mget(intersect(names(match.call()), names(formals(search_request))), environment())
  request <- do.call(search_request, c(list(network), named), quote = TRUE)
  deadline <- started + request$time_limit
  if (main) request$time_limit <- request$time_limit / 2
  fit <- run_search(network, request, started, function(request, host) {
    fit_from_core(network, cpp_fit(network, request, host))
  })
  if (!main) return(fit)
  time_left <- max(0, deadline - elapsed_seconds())
  find_main_groups(unclass(fit), NULL, request$threads, request$progress, time_left)
}
