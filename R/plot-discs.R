# The layout of a large scene: a disc for each group, and then the vertices within each.

# A list of the vertices' `points`, and the `discs`, with a `centre`, a `radius` and a `colour`.
disc_layout <- function(scene, view) {
  tiers <- disc_tiers(scene, view)
  disc <- tiers[[length(tiers)]]
  area <- vertex_prominence(scene)^2
  area <- area / mean(area)
  radius <- sqrt(sum_by(area, disc))
  # The rim clears the vertices that lie against it.
  rim <- radius + 0.4
  centre <- pack_tiers(
    disc_targets(scene$edges, disc), rim, lapply(tiers, `[`, match(seq_along(radius), disc))
  )
  vertices <- data.frame(
    area = area, colour = scene$vertices$colour, outward = outward_pull(scene$edges, centre[disc])
  )
  within <- points_in_discs(vertices, scene$edges, disc)
  list(
    points = centre[disc] + radius[disc] * within,
    discs = data.frame(centre = centre, radius = rim, colour = disc_colours(vertices$colour, disc))
  )
}

# The commonest of the vertices' `colours` in each disc.
disc_colours <- function(colours, disc) {
  colours[commonest_by(match(colours, colours), disc, max(disc), 1)]
}

# Nested partitions of the scene's vertices: the families of a colour, the main groups, the groups,
# and for a level above the bottom their bottom groups. The last one gives the discs.
disc_tiers <- function(scene, view) {
  group <- scene$vertices$group
  is_whole_graph <- length(group) == view$vcount && all(group > 0)
  main <- if (is_whole_graph && view$group_count > 2) main_of_groups(view, view$main())[group]
  finest <- if (!identical(view$finest, view$membership)) {
    view$finest[scene$vertices$id] * (group > 0)
  }
  nest <- function(outer, inner) data.table::frankv(list(outer, inner), ties.method = "dense")
  tiers <- Filter(Negate(is.null), list(scene$family[group], main, group, finest))
  Reduce(nest, tiers, integer(length(group)), accumulate = TRUE)[-1]
}

# Where each disc would like to be: near those that it shares many edges with.
disc_targets <- function(edges, disc) {
  edges <- edges[disc[edges$from] != disc[edges$to], ]
  from <- disc[edges$from]
  to <- disc[edges$to]
  counts <- sum_pairs(pmin(from, to), pmax(from, to), edges$emphasis)
  links <- list(from = counts$i, to = counts$j, emphasis = counts$x)
  spring_points(max(disc), links, edge_pull(links))
}

# For each vertex, the sum of the directions in which its edges leave the `centre` of its disc.
outward_pull <- function(edges, centre) {
  step <- centre[edges$to] - centre[edges$from]
  heading <- edges$emphasis * step / pmax(Mod(step), 1e-9)
  at_vertices <- function(x) sum_by(c(x, -x), c(edges$from, edges$to), length(centre))
  complex(real = at_vertices(Re(heading)), imaginary = at_vertices(Im(heading)))
}

# Each vertex's point, were its disc the unit disc.
points_in_discs <- function(vertices, edges, disc) {
  members <- split(seq_along(disc), disc)
  position <- unsplit(lapply(members, seq_along), disc)
  inside <- which(disc[edges$from] == disc[edges$to])
  points <- Map(function(members, rows) {
    inner <- list(
      from = position[edges$from[rows]], to = position[edges$to[rows]],
      emphasis = edges$emphasis[rows]
    )
    points_in_disc(vertices[members, ], inner)
  }, members, split(inside, factor(disc[edges$from[inside]], seq_along(members))))
  unsplit(points, disc)
}

# The vertices are spread over the disc, with a sector for each colour. It is then turned so that
# they face outward.
points_in_disc <- function(vertices, edges) {
  if (nrow(vertices) == 1) return(0i)
  points <- spring_points(nrow(vertices), edges, edge_pull(edges), niter = 200)
  points <- fill_disc(points, evenness = 0.9, vertices$area)
  sector <- match(vertices$colour, unique(vertices$colour))
  angle <- pi * (2 * share_below(2 * pi * sector + Arg(points), vertices$area) - 1)
  if (max(sector) == 1) angle <- 0.7 * angle + 0.3 * Arg(points)
  points <- complex(modulus = Mod(points), argument = angle)
  points * exp(1i * Arg(sum(Conj(points) * vertices$outward)))
}

# How far the discs reach beyond the 4% that R adds to the layout, or NULL if there are none.
disc_margin <- function(discs) {
  if (is.null(discs)) return(NULL)
  max(pmax(abs(Re(discs$centre)), abs(Im(discs$centre))) + discs$radius - 1.04, 0)
}

draw_discs <- function(discs) {
  graphics::symbols(
    Re(discs$centre), Im(discs$centre), circles = discs$radius, inches = FALSE, add = TRUE,
    fg = grDevices::adjustcolor(discs$colour, 0.7, red.f = 0.8, green.f = 0.8, blue.f = 0.8),
    bg = grDevices::adjustcolor(discs$colour, 0.08), lwd = 0.6, xpd = NA
  )
}
