#' Predict edges
#'
#' In the Poisson form of the model (appendix B of the paper), the number of edges from \eqn{i} to
#' \eqn{j} has the mean \eqn{\sum_{rs} \theta_{ir} \theta_{js} \lambda_{rs}}, or half of that for an
#' undirected loop. A high rate marks a pair whose edge may be missing, and a low rate an edge that
#' may be spurious.
#'
#' Without degree correction, \eqn{\theta_{ir}} is 1 for a member of \eqn{r}, and
#' \eqn{\lambda_{rs} = e_{rs} / (n_r n_s)}. With it, \eqn{\theta_{ir}} counts the edge ends of
#' \eqn{i} in \eqn{r}, and \eqn{\lambda_{rs} = e_{rs} / (e_r e_s)}. These are maximum-likelihood
#' estimates, so one fit gives the rate 0 between groups that share no edge. Chains give the mean
#' over their kept states, which is smoother.
#'
#' PP has DC's rate inside groups only. Between groups, the rate is proportional to the product
#' of the two vertices' expected edge ends that lead out of their groups, whichever groups they are.
#'
#' DCL has these parameters for each layer, and a pair's rate is the sum over the layers.
#'
#' With `values` or `layers`, `type = "value"` says what an edge between the two would carry. It is
#' the mean over their block pair's edges and one more edge that has the mean of the whole column,
#' so that a pair with few edges is not trusted too far. A pooled column predicts its mean for all.
#'
#' A rate counts what the [edge model][sbm_edge_model] counts: events under `counts`, and otherwise
#' ties, whatever their weights. Loops that are set apart are expected as they were seen. Under
#' `strengths`, a value allows for the sizes of the two vertices.
#'
#' For a full matrix, a rate is the probability of a tie, every \eqn{\theta} is 1, and a value is
#' the expected entry, zeros included. So either fills in a pair that was `NA`.
#'
#' `sbm_missing_edges()` visits pairs from the highest rate down, and never lists them all. If
#' millions come close to the top it stops early, with a warning.
#'
#' @param object A fit, or the result of [sbm_mcmc()].
#' @param pairs A matrix or data frame of two columns of vertices; see [sbm_vertices]. `NULL` takes
#'   the edges of the graph.
#' @param type `"rate"` is the expected number of edges, `"probability"` that of at least one, and
#'   `"surprise"` minus its logarithm, in nats. `"value"` is the value to expect on an edge.
#' @param column For `type = "value"`, the name or number of a column. `NULL` takes the first.
#' @param top How many pairs to list.
#' @param ... Not used.
#' @return
#' * `predict()`: a number for each pair. For the value of categories or layers, a matrix with a row
#'   for each pair and the probability of each category.
#' * `sbm_missing_edges()`: a data frame of the pairs with no edge that have the highest rates, with
#'   the columns `from`, `to`, `rate` and `probability`. Loops and rates of 0 are left out. So are
#'   pairs within one side, if the graph's logical vertex attribute `type` makes it two-mode.
#' * `coef()`: a list of `lambda`, a sparse matrix of groups by groups, and `theta`, one of vertices
#'   by groups. A directed graph has `theta_out` and `theta_in`. Chains give those of
#'   [sbm_consensus()]. PP has one more group, the background, whose `theta` are those expected
#'   ends. With `types` each type has its own. A group's `lambda` is what it has above the
#'   background. DCL has each group once for each layer, named as in `"2019:3"`.
#' @inherit cluster_sbm references
#' @examples
#' graph <- sbm_example("football")
#' set.seed(1)
#' fit <- cluster_sbm(graph, degree_corrected = FALSE)
#' chain <- sbm_mcmc(fit, sweeps = 500, chains = 1)
#' sbm_missing_edges(chain, top = 5)
#'
#' # The most surprising games.
#' surprise <- predict(chain, type = "surprise")
#' igraph::as_edgelist(graph)[order(-surprise)[1:3], ]
#'
#' round(coef(fit)$lambda, 2)
#'
#' # A pair that nobody observed.
#' ties <- as.matrix(igraph::as_adjacency_matrix(sbm_example("karate")))
#' ties[1, 2] <- ties[2, 1] <- NA
#' predict(cluster_sbm(ties), cbind(1, 2), type = "probability")
#' @importFrom stats predict
#' @export
predict.sbm_fit <- function(object, pairs = NULL, type = "rate", ..., column = NULL) {
  check_dots(..., allowed = c("pairs", "type", "column"))
  of_edges <- c("rate", "probability", "surprise")
  type <- if (identical(type, of_edges)) "rate" else check_choice(type, c(of_edges, "value"))
  model <- model_states(object, "object")
  ends <- if (is.null(pairs)) model$network$edges else pair_positions(pairs, model$network)
  if (type == "value") return(expected_values(model, ends, column))
  if (!is.null(column)) stop_sbm("`column` goes with `type = \"value\"`. Set that, or drop it.")
  scores <- pair_scores(model, ends)
  if (type == "surprise") -log(scores$probability) else scores[[type]]
}

#' @rdname predict.sbm_fit
#' @export
predict.sbm_chain <- predict.sbm_fit

#' @rdname predict.sbm_fit
#' @export
sbm_missing_edges <- function(object, top = 10) {
  model <- model_states(object, "object")
  top <- check_count(top)
  found <- likeliest_pairs(model, top)
  if (!found$complete) {
    warning(
      "So many pairs have nearly the top rate that the search stopped early. The rates are right, ",
      "but pairs with higher ones may be missing.",
      call. = FALSE
    )
  }
  ids <- vertex_ids(model$network)
  data.frame(from = ids[found$from], to = ids[found$to], found[c("rate", "probability")])
}

# Groups may mix the sides of a two-mode graph, as PP's do, so the core is `asked` for more pairs
# until `top` of them join the sides.
likeliest_pairs <- function(model, top, asked = top) {
  found <- call_core(cpp_missing_edges(model, asked))
  sides <- model$network$two_mode
  if (is.null(sides)) return(found)
  kept <- utils::head(which(sides[found$from] != sides[found$to]), top)
  is_short <- length(kept) < top && length(found$from) == asked
  if (is_short && asked < top + 1e6) return(likeliest_pairs(model, top, 4 * asked))
  pairs <- lapply(found[c("from", "to", "rate", "probability")], `[`, kept)
  c(pairs, complete = found$complete && !is_short)
}

#' @rdname predict.sbm_fit
#' @importFrom stats coef
#' @export
coef.sbm_fit <- function(object, ...) {
  check_dots(...)
  fit <- check_fit(object, "object")
  found <- call_core(cpp_coefficients(fit_states(fit)))
  sides <- if (fit$network$directed) c(theta_out = "out", theta_in = "in") else c(theta = "out")
  labels <- if (fit$model == "DCL") layered_group_names(fit)
  count <- max(found$group, length(labels))
  lambda <- Matrix::sparseMatrix(
    found$from, found$to,
    x = found$rate, dims = c(count, count), dimnames = if (!is.null(labels)) list(labels, labels)
  )
  c(list(lambda = lambda), lapply(sides, function(side) {
    vertex_matrix(found, side, fit$network, count, labels)
  }))
}

layered_group_names <- function(fit) {
  layers <- category_names(layer_column(fit$network))
  sprintf("%s:%d", rep(layers, each = fit$group_count), seq_len(fit$group_count))
}

#' @rdname predict.sbm_fit
#' @export
coef.sbm_chain <- function(object, ...) coef(sbm_consensus(object), ...)

# The network and the states of a fit or of chains, and the name of their model.
model_states <- function(object, arg) {
  if (!inherits(object, "sbm_chain")) return(fit_states(check_fit(object, arg)))
  chain <- check_chain(object, arg)
  states <- kept_states(chain)
  list(network = chain$network, states = states, name = chain$options$model, is_fit = FALSE)
}

fit_states <- function(fit) {
  list(network = fit$network, states = list(fit), name = fit$model, is_fit = TRUE)
}

pair_positions <- function(pairs, network) {
  is_table <- (is.matrix(pairs) || is.data.frame(pairs)) && ncol(pairs) == 2
  if (!is_table && !(is.atomic(pairs) && length(pairs) == 2 && is.null(dim(pairs)))) {
    stop_argument("pairs", "a matrix or data frame with two columns of vertices", pairs)
  }
  parts <- if (is.data.frame(pairs)) as.list(pairs) else list(pairs)
  matrix(unlist(vertex_positions(parts, network, rep("pairs", length(parts)))), ncol = 2)
}

pair_scores <- function(model, ends) {
  call_core(cpp_score_pairs(model, ends[, 1], ends[, 2]))
}

expected_values <- function(model, ends, column) {
  network <- model$network
  check_has_columns(network, "object")
  position <- column_position(column, network)
  entries <- call_core(cpp_expected_values(model, position, ends[, 1], ends[, 2]))
  column <- network$columns[[position]]
  if (column$family != "categorical") return(entries)
  categories <- category_names(column)
  matrix(entries, nrow(ends), length(categories), byrow = TRUE, dimnames = list(NULL, categories))
}
