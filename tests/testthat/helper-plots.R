layer_with <- function(picture, geom) {
  ggplot2::layer_data(picture, Position(function(x) inherits(x$geom, geom), picture$layers))
}

local_null_device <- function(envir = parent.frame()) withr::local_pdf(NULL, .local_envir = envir)

# The arguments with which plot() of a fit calls igraph's.
drawn_with <- function(...) {
  local_null_device()
  seen <- new.env()
  igraph <- asNamespace("igraph")
  spy <- bquote(assign("arguments", list(..., mark.groups = mark.groups), .(seen)))
  suppressMessages(trace("plot.igraph", spy, print = FALSE, where = igraph))
  withr::defer(suppressMessages(untrace("plot.igraph", where = igraph)))
  plot(...)
  seen$arguments
}

# The text that `code` draws, in order.
drawn_text <- function(code) {
  path <- withr::local_tempfile(fileext = ".pdf")
  withr::with_pdf(path, code, compress = FALSE, useKerning = FALSE)
  lines <- grep(") Tj", readLines(path, warn = FALSE), fixed = TRUE, useBytes = TRUE, value = TRUE)
  sub("^[^(]*[(](.*)[)] Tj$", "\\1", lines)
}

# The share of the vertices whose nearest neighbour in the picture is of their own group.
cohesion <- function(layout, groups) {
  distance <- as.matrix(stats::dist(layout))
  diag(distance) <- Inf
  mean(groups[apply(distance, 1, which.min)] == groups)
}

# 30 groups of 8 vertices, which are tiles of three rings. Level 2 has the rings.
tile_of <- rep(1:30, each = 8)
ring_of <- rep(1:3, each = 80)
rings <- igraph::add_edges(
  do.call(igraph::disjoint_union, rep(list(igraph::connect(igraph::make_ring(80), 6)), 3)),
  c(1, 81, 82, 161, 162, 2)
)
tiled_fit <- function() as_sbm(rings, tile_of, parents = list(rep(1:3, each = 10)))

# The view of a fit whose main groups are `main`, with its colours.
view_with_main <- function(fit, main) {
  view <- level_view(check_fit(fit), 1)
  view$main <- function() main
  view$colouring <- view_colouring(view)
  view
}

# 12 rows in two groups, and 6 columns in three.
two_mode_counts <- kronecker(rbind(c(1, 1, 0), c(0, 1, 1)), matrix(1, 6, 2))
two_mode_fit <- function(...) {
  suppressMessages(as_sbm(two_mode_counts, rep(1:5, c(6, 6, 2, 2, 2)), ...))
}
