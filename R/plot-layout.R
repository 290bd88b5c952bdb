# The default layout of plot() of a fit. Points of the plane are complex numbers.

# A list of the `layout`, and for a scene too large to read vertex by vertex, the `discs` in which
# its groups lie.
default_layout <- function(scene, view) {
  is_small <- nrow(scene$vertices) <= max_labelled_vertices
  placed <- if (is_small) list(points = force_layout(scene)) else disc_layout(scene, view)
  fit_to_square <- square_map(placed$points)
  points <- fit_to_square(placed$points)
  discs <- placed$discs
  if (!is_small) {
    discs$radius <- Mod(fit_to_square(discs$radius) - fit_to_square(0))
    discs$centre <- fit_to_square(discs$centre)
  }
  list(layout = cbind(Re(points), Im(points)), discs = discs)
}

# igraph stretches each axis of a layout to run from -1 to 1, which would squash the groups. This
# gives the function that turns and scales `points` so that they do so already.
square_map <- function(points) {
  bounds <- function(angle) {
    turned <- points * exp(1i * angle)
    complex(real = range(Re(turned)), imaginary = range(Im(turned)))
  }
  excess <- function(angle) Re(diff(bounds(angle))) - Im(diff(bounds(angle)))
  is_square <- excess(0) * excess(pi / 2) >= 0
  angle <- if (is_square) 0 else stats::uniroot(excess, c(0, pi / 2), tol = 1e-9)$root
  box <- bounds(angle)
  function(points) (points * exp(1i * angle) - mean(box)) * 2 / max(Re(diff(box)), 1e-9)
}

# The edges between groups pull less, and all together much less than those inside, so that groups
# part even where only the edges' values tell them apart.
force_layout <- function(scene) {
  edges <- scene$edges
  pull <- edge_pull(edges)
  slack <- 0.2 * sum(pull[edges$inside]) / max(sum(pull[!edges$inside]), 1e-9)
  pull[!edges$inside] <- pull[!edges$inside] * min(0.3, max(0.04, slack))
  fill_disc(spring_points(nrow(scene$vertices), edges, pull), evenness = 0.6)
}

# Fruchterman and Reingold's layout, where each row of `edges` pulls with its `weight`.
spring_points <- function(count, edges, weight, ...) {
  pulls <- weight > 0 & edges$from != edges$to
  graph <- new_graph(cbind(edges$from, edges$to)[pulls, , drop = FALSE], count, directed = FALSE)
  layout <- igraph::layout_with_fr(graph, weights = if (any(pulls)) weight[pulls], ...)
  complex(real = layout[, 1], imaginary = layout[, 2])
}

# Each edge pulls less, the more edges its ends have. Otherwise a dense group contracts to a blot.
edge_pull <- function(edges) {
  strength <- sum_by(rep(edges$emphasis, 2), c(edges$from, edges$to))
  edges$emphasis / pmax(pmin(strength[edges$from], strength[edges$to]), 1e-9)
}

# Loose vertices drift far out and would shrink all the rest. Distances from the centre are moved
# towards those of a unit disc that is evenly filled by vertices of the given `area`.
fill_disc <- function(points, evenness, area = rep(1, length(points))) {
  points <- points - stats::median(Re(points)) - 1i * stats::median(Im(points))
  natural <- Mod(points) / max(Mod(points), 1e-9)
  even <- sqrt(share_below(Mod(points), area))
  complex(modulus = (1 - evenness) * natural + evenness * even, argument = Arg(points))
}

# For each of `x`, the share of all `weight` that lies below it, with half of its own.
share_below <- function(x, weight) {
  rising <- order(x)
  (cumsum(weight[rising]) - weight[rising] / 2)[order(rising)] / sum(weight)
}
