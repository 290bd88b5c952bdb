# Group labels as users give them, turned into numbers from 1 with no gaps.

# The numbers follow the order of the labels, so labels that are already 1..B stay as they are.
number_labels <- function(labels, arg) {
  if (inherits(labels, "integer64")) labels <- id_text(labels)
  if (!any(is.numeric(labels), is.character(labels), is.factor(labels), is.logical(labels))) {
    stop_argument(arg, "a vector of group labels", labels)
  }
  if (anyNA(labels)) stop_sbm("`", arg, "` has a missing label (NA). Give every entry a group.")
  labels <- as.vector(unclass(labels))
  if (is.numeric(labels) && !is_whole(labels)) {
    stop_sbm("`", arg, "` has a label that is not a whole number. Use whole numbers or names.")
  }
  match(labels, sort(unique(labels), method = "radix"))
}

vertex_labels <- function(labels, network, arg) {
  number_labels(align_labels(labels, network, arg), arg)
}

new_labelling <- function(membership, edge_labels = NULL, parents = list()) {
  list(membership = membership, edge_labels = edge_labels, parents = parents)
}

# Only isolated vertices take their group from `membership`.
half_edge_labelling <- function(edge_labels, membership, network) {
  if (is.data.frame(edge_labels)) edge_labels <- as.matrix(edge_labels)
  if (!is.atomic(edge_labels) || !identical(dim(edge_labels), dim(network$edges))) {
    shape <- sprintf("a %d by 2 matrix, with a row for each edge", nrow(network$edges))
    stop_argument("edge_labels", shape, edge_labels)
  }
  isolated <- which(tabulate(network$edges, network$vertices) == 0)
  if (is.null(membership) && length(isolated) > 0) {
    stop_sbm("`graph` has isolated vertices, so `edge_labels` needs `membership` to place them.")
  }
  placed <- if (!is.null(membership)) align_labels(membership, network, "membership")[isolated]
  if (anyNA(placed)) stop_sbm("`membership` has no label (NA) for an isolated vertex. Give it one.")
  numbers <- number_labels(c(edge_labels, if (length(placed) > 0) as.vector(placed)), "edge_labels")
  ends <- numbers[seq_along(edge_labels)]
  membership <- integer(network$vertices)
  membership[network$edges] <- ends
  membership[isolated] <- numbers[length(ends) + seq_along(isolated)]
  new_labelling(membership, if (length(ends) > 0) matrix(ends, ncol = 2))
}

# Leaves out the root, and the levels that merge nothing.
number_parents <- function(parents, groups) {
  if (!is.list(parents) || is.object(parents)) {
    stop_argument("parents", "NULL or a list with one vector for each level", parents)
  }
  kept <- list()
  below <- seq_len(groups)
  for (level in seq_along(parents)) {
    arg <- sprintf("parents[[%d]]", level)
    numbers <- number_labels(parents[[level]], arg)
    check_length(numbers, length(below), arg, "group of the level below")
    count <- max(numbers, 0L)
    if (count > 1 && count == length(below)) {
      message("`", arg, "` merges no groups, so that level is left out.")
      below <- numbers[below]
    } else {
      if (count > 1) kept <- c(kept, list(numbers[below]))
      below <- seq_len(count)
    }
  }
  kept
}

# igraph needs a membership with no gaps. So at each level the groups that hold no vertex's dominant
# group move to the end, and the others keep their order.
close_gaps <- function(labelling) {
  if (is.null(labelling$edge_labels)) return(labelling)
  renumbering <- function(count, held) order(order(!seq_len(count) %in% held))
  new <- renumbering(label_count(labelling), labelling$membership)
  labelling$membership <- new[labelling$membership]
  labelling$edge_labels[] <- new[labelling$edge_labels]
  held <- unique(labelling$membership)
  for (level in seq_along(labelling$parents)) {
    parents <- labelling$parents[[level]][order(new)]
    new <- renumbering(max(parents), parents[held])
    labelling$parents[[level]] <- new[parents]
    held <- unique(new[parents[held]])
  }
  labelling
}

label_count <- function(labelling) max(labelling$membership, labelling$edge_labels, 0L)

# A list of integer vectors, from sets of ids or of names.
number_cover <- function(cover, network) {
  if (!is.list(cover) || inherits(cover, c("communities", "data.frame", "igraph"))) {
    stop_argument("cover", "a list of sets of vertices", cover)
  }
  sets <- lapply(vertex_positions(cover, network, sprintf("cover[[%d]]", seq_along(cover))), unique)
  sets[lengths(sets) > 0]
}
