#' The edge model of a fit
#'
#' The paper's models take a network as a sparse multigraph whose edges are independent events.
#' Weights, returned ties, loops and full matrices are not that, and a fit would invent groups to
#' make up the difference. So [cluster_sbm()], [sbm_select()] and [as_sbm()] first choose an edge
#' model. The choice does not depend on the seed, and a print says what it was.
#'
#' @section Names:
#' `edge_model = "auto"` chooses. `"multigraph"` takes edges as the paper does: every edge and every
#' unit of a whole weight is one event, a `weight` attribute is used only if it is named, and PP is
#' fitted only if it is asked for. Other weights are then values, and the fit's edge model reads
#' `"valued"`.
#'
#' Any other name is a form, and then any steps, joined by `+`, as in `"ties+mutual"`. It takes
#' those and what they need, less any that would do nothing. `strengths` and `labels` must still
#' pay for themselves.
#'
#' | Form | What it does | Chosen if |
#' | --- | --- | --- |
#' | `counts` | A weight or a repeat counts events. | They vary as independent events do. |
#' | `ties` | A pair is tied once. Its weights or repeats add up to a value. | Otherwise. |
#'
#' | Step | What it does | Chosen if |
#' | --- | --- | --- |
#' | `lasting` | A tie counts in the first of its `layers`. | That is shorter. |
#' | `mutual` | The two arcs of a pair are one tie. | That is shorter. |
#' | `dense` | Each observed pair is one observation. | That is shorter, or a pair is `NA`. |
#' | `strengths` | Each vertex has an effect on its ranked values. | That is shorter. |
#' | `labels` | It infers how even the shares of categories are. | That is clearly shorter. |
#' | `loops` | Loops are described apart from the groups. | That is shorter. |
#' | `isolated` | Vertices with no edge are set apart. | There are any. |
#'
#' Under `lasting` and `mutual`, a tie has the mean of its edges' numbers. `dense` is tried where a
#' fifth of the pairs are tied. It has the models NDC and PP, both flat. Isolated vertices are a
#' group of their own, unless the others are one group or `groups` is given. A correlation matrix
#' is `dense`, with a bound on its groups; see [sbm_values].
#'
#' @section What a fit answers:
#' Memberships, edge labels, block matrices, plots and simulations are in your own vertices and
#' edges. A predicted rate is of what the edge model counts: events, or ties. Fits with different
#' edge models compare if they describe the same data, and [sbm_compare()] says when they do not.
#' The sparse models take the number of edges as known, so a `dense` fit of bare ties is credited
#' `log(pairs + 1)` nats before odds are taken.
#'
#' @section What no edge model mends:
#' A projection of teams, such as coauthors from papers, has groups even if the teams are random.
#' Fit the two-mode data, people by teams, where you have them. A full matrix of distances is cut
#' into tiles, whose number is no evidence of clusters.
#'
#' @param x A fit or a chain.
#' @return The name of its edge model, which `edge_model =` takes.
#' @seealso The formulas and the rules are in `docs/edge-models.md` in the source repository.
#' @examples
#' set.seed(1)
#' noise <- igraph::sample_gnm(200, 1000)
#' fit <- cluster_sbm(noise, weights = sample(10, 1000, replace = TRUE))
#' fit
#' sbm_edge_model(fit)
#' @export
sbm_edge_model <- function(x) {
  (if (inherits(x, "sbm_chain")) check_chain(x, "x") else check_fit(x, "x"))$network$edge_model
}

check_edge_model <- function(edge_model) {
  if (!is.character(edge_model) || length(edge_model) != 1 || is.na(edge_model)) {
    stop_argument("edge_model", "one name, such as \"auto\" or \"multigraph\"", edge_model)
  }
  edge_model
}

# Whether a call takes its edges as the paper does. Both arguments are as the user gave them.
follows_paper <- function(edge_model, encoding) {
  identical(edge_model, "multigraph") ||
    is.character(encoding) && identical(pmatch(encoding, "peixoto2015"), 1L)
}

is_of_paper <- function(network) network$edge_model %in% c("multigraph", "valued")

is_dense <- function(network) grepl("+dense", network$edge_model, fixed = TRUE)

# The network as the core's `result` takes it: with its edge model, and with its weights either as
# counts or as a column.
with_edge_model <- function(network, result) {
  network[c("edge_model", "effects", "sides")] <- NULL
  if (result$correlations) network$correlations <- TRUE
  values <- value_columns(network)
  layers <- if (has_layers(network)) utils::tail(network$columns, 1)
  if (result$counts_weights && isTRUE(network$weight_column)) {
    network$weights <- column_numbers(values[[length(values)]])
    columns <- c(utils::head(values, -1), layers)
    network$columns <- if (length(columns) > 0) columns
    network$weight_column <- NULL
  } else if (!result$counts_weights && !is.null(network$weights)) {
    name <- utils::tail(make.unique(c(names(network$columns), "weight"), "_"), 1)
    weights <- stats::setNames(list(number_column(as.double(network$weights), "rank")), name)
    network$columns <- c(values, weights, layers)
    network["weights"] <- list(NULL)
    network$weight_column <- TRUE
  }
  c(network, result$edge_model)
}

edge_model_line <- function(fit) {
  if (!isTRUE(nzchar(fit$explanation))) return(character())
  sprintf("Edge model \"%s\": %s", fit$network$edge_model, fit$explanation)
}
