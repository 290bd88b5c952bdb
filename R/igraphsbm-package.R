#' @details
#' [sbm_select()] fits five block models to a graph and ranks them, and [sbm_best()] takes the
#' winner. [cluster_sbm()] gives one, in the manner of [igraph::cluster_louvain()]. Either way the
#' result is an [sbm_fit], which igraph's tools for communities accept. With `assortative = TRUE` it
#' looks for dense communities only. [sbm_values] covers weighted, signed and layered networks,
#' and [sbm_edge_model()] how a call chooses to read their edges. [sbm_main_groups()] merges a fit's
#' many small groups into the few that a reader wants, and [sbm_check()] says whether it needs that.
#'
#' @section Options:
#' * `igraphsbm.threads`: the default for `threads`. Unset, it is [parallelly::availableCores()],
#'   and 1 in a forked process, such as a worker of [parallel::mclapply()].
#' * `igraphsbm.progress`: the default for `progress`. Unset, it is [interactive()].
#'
#' @section Limits:
#' A graph may have 500 million vertices and 1,000 million edges, and its weights may add up to
#' \eqn{10^{12}}. A call may use 1,024 threads and a million restarts. Anything larger is refused
#' before any work begins.
#'
#' Errors have the class `igraphsbm_error`. Running out of memory is such an error too.
#'
#' @examples
#' set.seed(1)
#' sbm_select(sbm_example("karate"))
#' @keywords internal
#' @useDynLib igraphsbm, .registration = TRUE
#' @importFrom Rcpp evalCpp
"_PACKAGE"
