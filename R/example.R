#' Example networks
#'
#' Five small, undirected networks with named vertices. Please cite the source of any that you use.
#'
#' @param name One of:
#' * `"lesmis"`: 77 characters of Victor Hugo's *Les Misérables*, joined when they appear in the
#'   same chapter. The edge attribute `coappearances` says how often. Knuth (1993).
#' * `"football"`: 115 American college teams and their games in the season of 2000. Girvan and
#'   Newman (2002). The vertex attribute `conference` has the corrections of Evans (2010).
#' * `"karate"`: friendships among the 34 members of a karate club. Zachary (1977).
#' * `"dolphins"`: frequent associations among 62 dolphins of Doubtful Sound. Lusseau et al. (2003).
#' * `"polbooks"`: 105 books on American politics, joined when they were often bought together.
#'   Compiled by Valdis Krebs. Mark Newman assigned the vertex attribute `leaning`.
#' @return An igraph graph.
#' @source Mark Newman's collection of networks, as distributed with graph-tool 2.45.
#' @section Terms of use:
#' The package's licence does not cover these data. The source asks that each network be cited, and
#' gives no licence and no copyright holder for any of the five. Debian's graph-tool package lists
#' them as in the public domain.
#'
#' `"lesmis"` derives from the Stanford GraphBase, copyright 1993 Stanford University, whose files
#' may be freely copied, and changed under another name. This is a changed form, and no part of the
#' Stanford GraphBase. The file `system.file("COPYRIGHTS", package = "igraphsbm")` has an entry for
#' each network.
#' @references
#' Evans, T. S. (2010). Clique graphs and overlapping communities. *Journal of Statistical
#' Mechanics*, P12037.
#'
#' Girvan, M. and Newman, M. E. J. (2002). Community structure in social and biological networks.
#' *Proceedings of the National Academy of Sciences* 99, 7821-7826.
#'
#' Knuth, D. E. (1993). *The Stanford GraphBase: A Platform for Combinatorial Computing*.
#' Addison-Wesley.
#'
#' Lusseau, D., Schneider, K., Boisseau, O. J., Haase, P., Slooten, E. and Dawson, S. M. (2003). The
#' bottlenose dolphin community of Doubtful Sound features a large proportion of long-lasting
#' associations. *Behavioral Ecology and Sociobiology* 54, 396-405.
#'
#' Zachary, W. W. (1977). An information flow model for conflict and fission in small groups.
#' *Journal of Anthropological Research* 33, 452-473.
#' @examples
#' sbm_example("lesmis")
#' table(igraph::V(sbm_example("football"))$conference)
#' @export
sbm_example <- function(name = c("lesmis", "football", "karate", "dolphins", "polbooks")) {
  name <- check_choice(name, eval(formals(sbm_example)$name))
  read_part <- function(part) {
    file <- paste0(name, "-", part, ".csv")
    utils::read.csv(system.file("extdata", file, package = "igraphsbm", mustWork = TRUE))
  }
  graph <- igraph::graph_from_data_frame(
    read_part("edges"), directed = FALSE, vertices = read_part("vertices")
  )
  igraph::set_graph_attr(graph, "name", name)
}
