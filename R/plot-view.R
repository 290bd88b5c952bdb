# A view is a bare fit whose bottom groups are those of the level that a picture shows. It also has:
#   source    the `fit` and the `level` that hold those groups
#   is_main   whether they are the main groups
#   unit      what to call one of them
#   finest    the bottom group of each vertex in the user's fit
#   main      a function that gives each vertex's main group, since finding them takes time
# and once a picture has chosen it, a `colouring`; see plot-colours.R.
level_view <- function(fit, level) {
  source <- at_level(fit, level)
  view <- source$fit
  if (!is.null(view$edge_labels)) {
    view$edge_labels[] <- ancestors(view, view$edge_labels, source$level)
  }
  view$membership <- ancestors(view, view$membership, source$level)
  view$group_count <- level_sizes(view)[source$level]
  view$parents <- view$parents[seq_along(view$parents) >= source$level]
  is_main <- !is.numeric(level)
  c(view, list(
    source = source, is_main = is_main, unit = if (is_main) "main group" else "group",
    finest = fit$membership, main = function() at_level(fit, "main")$fit$membership
  ))
}

# The main group that holds the most of each group, from the `main` group of each vertex.
main_of_groups <- function(view, main) {
  shares <- mixture_table(view)
  commonest_by(main[shares$vertex], shares$group, view$group_count, shares$share)
}

# 1 or 2 for each vertex if the fit has two types and every edge joins them, or else NULL. If all
# arcs leave one type, that is side 1.
two_modes <- function(network) {
  types <- unique(network$types)
  if (length(types) != 2) return(NULL)
  side <- match(network$types, sort(types))
  tails <- side[network$edges[, 1]]
  if (any(tails == side[network$edges[, 2]])) return(NULL)
  if (network$directed && all(tails == 2)) 3L - side else side
}
