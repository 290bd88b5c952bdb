# What plot() of a fit takes from the user: arguments, then the graph's attributes, then igraph's
# options. That is the order of igraph's own plot().

# The coordinates, or NULL if the user has set none.
chosen_layout <- function(given, graph) {
  if (!is.null(given)) return(check_layout(given, graph, "layout"))
  stored <- igraph::graph_attr(graph)[["layout"]]
  if (!is.null(stored)) return(check_layout(stored, graph, "y$layout"))
  option <- igraph::igraph_opt("plot.layout")
  if (!is.null(option)) return(check_layout(option, graph, "igraph_opt(\"plot.layout\")"))
  places <- igraph::vertex_attr(graph)[c("x", "y")]
  if (all(vapply(places, are_coordinates, NA))) cbind(places$x, places$y)
}

are_coordinates <- function(x) is.numeric(x) && all(is.finite(x))

check_layout <- function(layout, graph, arg) {
  if (is.function(layout)) layout <- layout(graph)
  # As from layout_with_sugiyama().
  if (is.list(layout) && "layout" %in% names(layout)) layout <- layout[["layout"]]
  vertices <- igraph::vcount(graph)
  if (!is.matrix(layout) || nrow(layout) != vertices || !ncol(layout) %in% 2:3) {
    shape <- paste(count_of(vertices, "row"), "(one for each vertex) and 2 or 3 columns")
    stop_argument(arg, paste("a matrix of", shape), layout)
  }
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
