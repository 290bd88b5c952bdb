#' The models, the two encodings, and what the odds mean
#'
#' A stochastic block model puts vertices into groups, and says that how many edges join two
#' vertices depends only on their groups. A fit is scored by its description length \eqn{\Sigma}:
#' the nats it takes to write down the model, and then the graph given the model. More groups
#' shorten the second part and lengthen the first, so the shortest description settles their number.
#' The groups are themselves grouped, level by level, which keeps many small groups affordable.
#'
#' @section The four general models:
#' | | One group per vertex | Overlapping groups |
#' | --- | --- | --- |
#' | **Members of a group have alike degrees** | NDC | NDCO |
#' | **Degree-corrected** | DC | DCO |
#'
#' Without degree correction, hubs tend to form groups of their own. With overlap, each end of each
#' edge has a group, and a vertex is in every group that one of its ends has. An overlapping fit in
#' which no vertex has two groups is *collapsed*: it is the plain model, with the same \eqn{\Sigma}.
#'
#' @section The planted partition:
#' PP has dense communities only, and takes the edges between them to be random given the degrees.
#' It is flat, has no overlap, and exists under the exact encoding alone. Its code is this package's
#' own, and its \eqn{\Sigma} compares with the general models'. With one group it is DC.
#'
#' Each group of a PP fit has at least the inner edges, or the weight, that chance gives it. Where
#' `types` or `groups` leave no such partition, as when the types are the sides of a bipartite
#' graph, the search drops that limit. One group means no dense communities, and not no structure.
#' If the edges between groups have a pattern, or groups differ in their degrees, a general model is
#' shorter.
#'
#' @section Odds:
#' The posterior odds of fit *a* against fit *b* are \eqn{\Lambda = \exp(\Sigma_b - \Sigma_a)},
#' reported as \eqn{\log_{10} \Lambda}. Below 1/100, or 4.6 nats, the evidence against *a* is called
#' decisive. Both fits must [describe the same data][sbm_edge_model], under one encoding. When you
#' report odds, mind that:
#'
#' * They compare two fitted states, not two whole classes of model.
#' * They are only as good as the search. A selection says whether its lead is `settled`.
#' * An overlapping fit pays for one labelling of the edge ends, out of the many that give the same
#'   memberships. Its evidence for overlap is a lower bound.
#' * Groups are roles. A core and its periphery, or the two sides of a bipartite graph, are groups
#'   just as dense clusters are, so a good fit can have a low or negative modularity.
#'
#' @section The two encodings:
#' Keep the default, `"exact"`, unless you are comparing with the figures of Peixoto (2015).
#'
#' `"peixoto2015"` counts as that paper does. Where a vertex has several degrees, one for each of
#' its groups or directions, the paper's code pays for each degree distribution but not for how they
#' pair up. That makes DCO, and DC on a directed graph, look better than they are: it can report
#' decisive overlap in a graph whose edges were shuffled at random. The print of a selection says
#' when such a winner loses under `"exact"`.
#'
#' `"exact"` pays for everything. Without overlap it is the microcanonical model of Peixoto (2017),
#' which graph-tool also minimises. Its overlapping terms are this package's own extension of that
#' model. The formulas of both encodings are in `docs/model.md` in the source repository.
#'
#' @references
#' Peixoto, T. P. (2015). Model selection and hypothesis testing for large-scale network models with
#' overlapping groups. *Physical Review X* 5, 011033. \doi{10.1103/PhysRevX.5.011033}
#'
#' Peixoto, T. P. (2017). Nonparametric Bayesian inference of the microcanonical stochastic block
#' model. *Physical Review E* 95, 012317. \doi{10.1103/PhysRevE.95.012317}
#' @seealso [sbm_select()], [description_length()] and `vignette("igraphsbm")`. [sbm_values] has
#'   the models of edge values and layers.
#' @examples
#' # One partition, priced four ways.
#' graph <- sbm_example("football")
#' conferences <- igraph::V(graph)$conference
#' for (encoding in c("exact", "peixoto2015")) {
#'   ndc <- as_sbm(graph, conferences, degree_corrected = FALSE, encoding = encoding)
#'   dc <- as_sbm(graph, conferences, degree_corrected = TRUE, encoding = encoding)
#'   print(rbind(NDC = description_length(ndc, TRUE), DC = description_length(dc, TRUE)))
#' }
#' @name sbm_model
NULL
