#' Weighted, signed and layered networks
#'
#' Edges may carry numbers or labels, in one column or several: pass them as `values`. Each pair of
#' groups then has a distribution of its own for each column, so groups can differ in what their
#' edges carry as well as in where they lie. A column that does not gain from this is *pooled*, and
#' has no say in the groups. [sbm_relatedness()] gives the odds.
#'
#' `weights`, or a `weight` attribute, are for strengths: larger is stronger, and 0 is no edge. The
#' [edge model][sbm_edge_model] counts them as parallel edges if they vary as independent events do.
#' Otherwise they are one more column, beside any `values`. In `values`, 0 is a value like any
#' other, and a larger one need not mean a closer tie.
#'
#' @section Families:
#' | `family` | Takes | Suits |
#' | --- | --- | --- |
#' | `"rank"` | any numbers, or an ordered factor | Anything. Only the order is used. |
#' | `"categorical"` | any labels | Signs, kinds of tie |
#' | `"normal"` | any numbers | Scores, differences |
#' | `"lognormal"` | above 0 | Flows, sizes |
#' | `"logitnormal"` | between 0 and 1 | Shares, similarities |
#' | `"fisher"` | between -1 and 1 | Correlations |
#' | `"exponential"` | from 0 | Durations |
#' | `"poisson"`, `"geometric"` | whole numbers from 0 | Counts, with a short or a longer tail |
#'
#' Numbers, dates and times take `"rank"` by default. Text, logicals and factors, ordered or not,
#' take `"categorical"`. A change of unit changes no description length.
#'
#' The other seven families assume a shape. One that fits can see more than ranks do, above all a
#' difference in spread. One that does not will invent groups to absorb outliers and heavy tails. A
#' message says when the groups rest on the family, which may be either case.
#'
#' Those seven can be ranked against each other on one column, by [sbm_select()] or
#' [sbm_compare()]. `"rank"` and `"categorical"` each compare only with themselves, and a fit with a
#' column never compares with one without it. Values need the exact `encoding`.
#'
#' @section Correlations:
#' A symmetric matrix with 1 on its diagonal and fractions from -1 to 1 elsewhere is taken as a
#' complete graph, without the diagonal and with the zeros. Its family is `"fisher"`, or `"rank"` if
#' some correlation is perfect. `NA` is a pair that was not observed.
#'
#' Correlations share their samples, so the description length alone would find too many groups.
#' The eigenvalues that stand above the noise bound their number, unless `groups` is given. The
#' default model is PP. The bound assumes independent samples, so autocorrelated series can still
#' show groups that are not there.
#'
#' @section Layers:
#' `layers` puts each edge in one layer, such as a kind of tie or a period. All layers share the
#' vertices, the groups and the hierarchy. Three forms compare, and the shortest is taken:
#'
#' | Form | Model | Says |
#' | --- | --- | --- |
#' | unrelated | any, pooled | An edge's layer is chance. |
#' | covariate | any, by block pair | Each pair of groups has its own mix of layers. |
#' | independent | DCL | Each layer has its own degrees and its own block matrix. |
#'
#' DCL has no overlap and no `values`. With `values`, the layers are one more categorical column.
#' Under the covariate form of DC, vertices that are merely busy in the same layers can become a
#' group, which DCL avoids. [sbm_block_matrix()] gives one layer's edges between the groups.
#'
#' @section What the results do not mean:
#' * The model takes the values to be independent once the groups are known. Correlations are not,
#'   so their odds overstate the evidence. Keep `"fisher"` for them: `"rank"` tends to cut a strong
#'   block in pieces.
#' * Only the default `"rank"` allows for a vertex's size. Under a `family` that you name, vertices
#'   with large values throughout tend to form a group.
#' * The hierarchy rests on the numbers of edges alone, and a full matrix has none.
#' * With overlap, only `"rank"` and `"categorical"` can be fitted. An edge could otherwise pick the
#'   groups that suit its value, and every misfit of the family would look like overlap.
#' * Where ties last, each counts only in its first layer. So the layers must be in order: give
#'   numbers, dates, or a factor with its levels in order.
#' * PP has a distribution for the inside of each group, and only one for all the edges between
#'   groups.
#'
#' @references
#' Peixoto, T. P. (2015). Inferring the mesoscale structure of layered, edge-valued, and
#' time-varying networks. *Physical Review E* 92, 042807.
#'
#' Peixoto, T. P. (2018). Nonparametric weighted stochastic block models. *Physical Review E* 97,
#' 012306.
#' @seealso [sbm_block_values()] and `vignette("weighted")`. The formulas, which differ from the
#'   papers', are in `docs/values.md` in the source repository.
#' @examples
#' set.seed(1)
#' fit <- cluster_sbm(cor(mtcars))
#' fit
#' sbm_block_values(fit)
#'
#' # Two camps that show only in the signs.
#' graph <- igraph::sample_gnm(60, 400)
#' ends <- igraph::as_edgelist(graph)
#' friendly <- (ends[, 1] <= 30) == (ends[, 2] <= 30)
#' cluster_sbm(graph, values = friendly)
#'
#' # The same as two layers.
#' fit <- cluster_sbm(graph, layers = ifelse(friendly, "friends", "foes"))
#' sbm_block_matrix(fit, layer = "foes")
#' @name sbm_values
NULL
