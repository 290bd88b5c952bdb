# What a table runs on: its own defaults, unless the command line names others.

is_available <- function(name) name %in% names(families) || !is.na(network_file(folder, name))

networks <- function(...) {
  if (is.null(settings$networks)) Filter(is_available, c(...)) else words(settings$networks)
}

sizes <- function(...) {
  if (is.null(settings$vertices)) c(...) else as.numeric(words(settings$vertices))
}

seeds <- function(count) seq_len(if (is.null(settings$seeds)) count else settings$seeds)

# The mean of each figure in the rows that `row_for(seed)` gives.
mean_over_seeds <- function(row_for) lapply(bind_rows(seeds(3), row_for), mean)

is_wanted <- function(method) !method %in% words(settings$without)

# A file of the folder, or one draw of a planted family.
load_graph <- function(name, seed = 1) {
  if (!name %in% names(families)) return(read_edge_file(folder, name))
  set.seed(seed)
  families[[name]]()
}

# The planted group of each vertex. NULL if there are none, or if they overlap.
planted_groups <- function(name, graph) {
  if (name %in% names(families)) return(igraph::V(graph)$group)
  truth <- read_truth_file(folder, name)
  if (all(lengths(truth) == 1)) unlist(truth)
}

plain_lfr_files <- function() {
  if (is.na(settings$folder)) return(character())
  unique(sub("\\.edges(\\.gz)?$", "", list.files(folder, "^lfr-(small|big)-.*\\.edges(\\.gz)?$")))
}
