# A scene is what plot() of a fit draws:
#   vertices  `id` in the graph, `name`, `group` (0 for a bridge), `colour`, `degree` and `shape`
#   edges     `id` in the graph, `from` and `to` among the rows of `vertices`, `colour`,
#             `emphasis`, and whether it is `inside` a group
#   slices    as from colour_slices(), with `vertex` among the rows of `vertices`
#   key, note, family   as in a colouring

whole_scene <- function(view, colouring = view_colouring(view)) {
  view$colouring <- colouring
  network <- view$network
  ends <- end_groups(view)
  list(
    vertices = data.frame(
      id = seq_len(view$vcount), name = as.character(vertex_ids(network)), group = view$membership,
      colour = colouring$vertex, degree = vertex_degrees(view),
      shape = c("circle", "square")[two_modes(network) %||% 1]
    ),
    edges = data.frame(
      id = seq_len(nrow(ends)), from = network$edges[, 1], to = network$edges[, 2],
      colour = edge_colours(view), emphasis = edge_emphasis(network),
      inside = ends[, 1] == ends[, 2]
    ),
    slices = colour_slices(view), key = colouring$key, note = colouring$note,
    family = colouring$family
  )
}

# Every vertex with a share in `groups`, and the vertices outside that bridge them.
chosen_scene <- function(view, groups) {
  chosen <- check_chosen(groups, view)
  colouring <- chosen_colouring(view, chosen)
  scene <- whole_scene(view, colouring)
  shares <- mixture_table(view)
  shares <- shares[shares$group %in% chosen, ]
  group <- commonest_by(shares$group, shares$vertex, view$vcount, shares$share)
  is_member <- !is.na(group)
  scene$vertices$group <- replace(group, !is_member, 0L)
  scene$vertices$colour[is_member] <- colouring$group[group[is_member]]

  bridges <- ranked_bridges(view, chosen, is_member)
  drawn <- utils::head(bridges, max(min_bridges, sum(is_member) %/% 4))
  if (length(drawn) > 0) {
    name <- count_of(length(bridges), "bridge")
    if (length(drawn) < length(bridges)) name <- paste(format_count(length(drawn)), "of", name)
    scene$key[name] <- other_colour
  } else if (other_colour %in% scene$slices$colour[is_member[scene$slices$vertex]]) {
    scene$key["other groups"] <- other_colour
  }
  scene$edges <- scene$edges[is_member[scene$edges$from] | is_member[scene$edges$to], ]
  part_of_scene(scene, sort(c(which(is_member), drawn)))
}

# Bridges may be a quarter as many as the members, or this many if that is more.
min_bridges <- 10

# The vertices that are no members, but have edges to two of the `chosen` groups or more. First come
# those with the most edges besides the ones to their favourite.
ranked_bridges <- function(view, chosen, is_member) {
  vertex <- c(view$network$edges)
  reached <- c(end_groups(view)[, 2:1])
  weight <- edge_emphasis(view$network) * (!is_member[vertex] & reached %in% chosen)
  favourite <- commonest_by(reached, vertex, view$vcount, weight)
  strength <- sum_by(weight * (reached != favourite[vertex]), vertex, view$vcount)
  utils::head(order(-strength), sum(strength > 0))
}

part_of_scene <- function(scene, kept) {
  scene$vertices <- scene$vertices[kept, ]
  scene$edges[c("from", "to")] <- lapply(scene$edges[c("from", "to")], match, kept)
  scene$slices$vertex <- match(scene$slices$vertex, kept)
  scene[c("edges", "slices")] <- lapply(scene[c("edges", "slices")], stats::na.omit)
  scene
}

check_chosen <- function(groups, view) {
  if (length(groups) == 0 || !is_whole(groups)) {
    stop_argument("groups", "the numbers of the groups to draw", groups)
  }
  unknown <- groups[groups < 1 | groups > view$group_count]
  if (length(unknown) > 0) {
    stop_sbm(
      "`groups` has ", format_count(unknown[1]), ", but the ", view$unit, "s",
      if (view$source$level > 1) paste(" of level", view$source$level),
      " are numbered from 1 to ", format_count(view$group_count), "."
    )
  }
  unique(as.integer(groups))
}

# The scene's part of `graph`, with its attributes.
scene_graph <- function(scene, graph) {
  left_out <- function(count, drawn) setdiff(seq_len(count), drawn$id)
  graph <- igraph::delete_edges(graph, left_out(igraph::ecount(graph), scene$edges))
  igraph::delete_vertices(graph, left_out(igraph::vcount(graph), scene$vertices))
}
