# What plot() of a fit takes from the user: arguments, then the graph's attributes, then igraph's
# options. That is the order of igraph's own plot().

# The arguments for igraph. Those with an entry for each vertex or edge of the `whole` graph are cut
# to the scene's.
scene_arguments <- function(given, scene, whole) {
  # igraph's own plot() of communities takes the vertex colours as `col`.
  names(given)[names(given) == "col"] <- "vertex.color"
  cut <- function(given, prefix, count, drawn) {
    is_full <- startsWith(as.character(names(given)), prefix) & lengths(given) == count & count > 1
    replace(given, is_full, lapply(given[is_full], `[`, drawn$id))
  }
  given <- cut(given, "vertex.", igraph::vcount(whole), scene$vertices)
  given <- cut(given, "edge.", igraph::ecount(whole), scene$edges)
  if (nrow(scene$vertices) < igraph::vcount(whole) && !is.null(given[["mark.groups"]])) {
    given$mark.groups <- drawn_marks(given$mark.groups, whole, scene$vertices$id)
  }
  given
}

# The sets of igraph's `mark.groups`, as positions among the vertices `drawn`.
drawn_marks <- function(marks, whole, drawn) {
  if (inherits(marks, "communities")) marks <- igraph::communities(marks)
  if (!is.list(marks)) marks <- list(marks)
  Filter(length, lapply(marks, function(set) which(drawn %in% igraph::V(whole)[set])))
}

# The coordinates of `graph`, which has the vertices `drawn` of the `whole` graph, or NULL if the
# user has set none.
chosen_layout <- function(given, whole, graph, drawn) {
  layouts <- Filter(Negate(is.null), list(
    layout = given, "y$layout" = igraph::graph_attr(graph)[["layout"]],
    "igraph_opt(\"plot.layout\")" = igraph::igraph_opt("plot.layout")
  ))
  if (length(layouts) == 0) {
    places <- igraph::vertex_attr(graph)[c("x", "y")]
    return(if (all(vapply(places, are_coordinates, NA))) cbind(places$x, places$y))
  }
  layout <- layouts[[1]]
  if (is.function(layout)) return(check_layout(layout(graph), length(drawn), names(layouts)[1]))
  check_layout(layout, igraph::vcount(whole), names(layouts)[1], drawn)
}

are_coordinates <- function(x) is.numeric(x) && all(is.finite(x))

# Returns the rows `drawn`.
check_layout <- function(layout, vertices, arg, drawn = seq_len(vertices)) {
  # As from layout_with_sugiyama().
  if (is.list(layout) && "layout" %in% names(layout)) layout <- layout[["layout"]]
  if (!is.matrix(layout) || nrow(layout) != vertices || !ncol(layout) %in% 2:3) {
    shape <- paste(count_of(vertices, "row"), "(one for each vertex) and 2 or 3 columns")
    stop_argument(arg, paste("a matrix of", shape), layout)
  }
  layout <- layout[drawn, , drop = FALSE]
  if (!are_coordinates(layout)) stop_sbm("`", arg, "` must hold finite numbers, with none missing.")
  layout
}

# `style` holds the default arguments of plot.igraph(). Its colours show the groups, so only an
# argument replaces them.
with_user_style <- function(style, graph, given) {
  colours <- c("vertex.color", "vertex.pie", "vertex.pie.color", "edge.color")
  for (name in setdiff(c(names(style), "vertex.label", "vertex.label.dist"), colours)) {
    stored <- stored_setting(graph, name)
    if (!is.null(stored)) style[[name]] <- drawable_setting(stored, name, style[[name]], graph)
  }
  # The sizes are needed to place the names.
  for (name in intersect(names(given), c("vertex.size", "vertex.label.cex"))) {
    given[[name]] <- evaluated_on(given[[name]], graph) %||% style[[name]]
  }
  style[names(given)] <- given
  style
}

evaluated_on <- function(setting, graph) if (is.function(setting)) setting(graph) else setting

stored_setting <- function(graph, name) {
  read <- if (startsWith(name, "vertex.")) igraph::vertex_attr else igraph::edge_attr
  read(graph)[[sub("^[a-z]+\\.", "", name)]] %||% evaluated_on(igraph::igraph_opt(name), graph)
}

stored_margin <- function(graph) {
  igraph::graph_attr(graph)[["margin"]] %||% igraph::igraph_opt("plot.margin")
}

# Files bring attributes that igraph cannot draw, such as a `size` of "large". They are ignored.
drawable_setting <- function(stored, name, default, graph) {
  if (is.factor(stored)) stored <- as.character(stored)
  if (name == "vertex.shape") return(drawable_shapes(stored, default, igraph::vcount(graph)))
  if (name == "vertex.label") {
    is_crowded <- igraph::vcount(graph) > max_labelled_vertices
    return(if (!is_crowded || !identical(stored, igraph::vertex_attr(graph)[["name"]])) stored)
  }
  is_measure <- grepl("\\.(size|width|cex|degree)$", name)
  if (!is_measure) return(stored)
  if (!is.numeric(stored)) return(default)
  ifelse(is.finite(stored), stored, default)
}

drawable_shapes <- function(shapes, default, count) {
  shapes <- rep_len(replace(shapes, shapes %in% "box", "square"), count)
  ifelse(shapes %in% setdiff(igraph::shapes(), "circle"), shapes, default)
}
