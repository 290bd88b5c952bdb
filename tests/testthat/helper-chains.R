# Short chains are expected to disagree.
short_mcmc <- function(...) suppressWarnings(sbm_mcmc(...), classes = "igraphsbm_disagreement")

# Two cliques of eight, and a last vertex that is tied to four of each.
torn <- igraph::add_edges(
  igraph::add_vertices(igraph::make_full_graph(8) + igraph::make_full_graph(8), 1),
  rbind(17, c(1:4, 9:12))
)
torn_fit <- function(...) as_sbm(torn, rep(1:2, c(8, 9)), degree_corrected = FALSE, ...)
