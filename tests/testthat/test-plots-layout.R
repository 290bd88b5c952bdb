layout_of <- function(...) {
  local_null_device()
  seeded(1, plot(...))
}

# Whether no vertex lies in the convex hull of another group.
are_apart <- function(layout, groups) {
  all(vapply(unique(groups), function(group) {
    own <- layout[groups == group, ]
    hides <- function(vertex) !1 %in% grDevices::chull(rbind(layout[vertex, ], own))
    !any(vapply(which(groups != group), hides, NA))
  }, NA))
}

test_that("each group of a large graph is a place, at every level", {
  expect_true(are_apart(layout_of(tiled_fit()), tile_of))
  expect_equal(cohesion(layout_of(tiled_fit(), level = 2), ring_of), 1)
  main <- sbm_membership(sbm_main_groups(tiled_fit()))
  expect_equal(cohesion(layout_of(tiled_fit(), level = "main"), main), 1)
})

test_that("the groups of a main group lie together, whatever their edges", {
  main <- tile_of %% 3 + 1
  view <- view_with_main(tiled_fit(), main)
  layout <- seeded(1, default_layout(whole_scene(view), view))$layout
  expect_equal(cohesion(rowsum(layout, tile_of), 1:30 %% 3), 1)
})

test_that("discs hold their vertices, touch no other, and are not stretched by igraph", {
  sizes <- c(150, 40, 40, 9, 3, 1, 1)
  group <- rep(seq_along(sizes), sizes)
  view <- view_with_main(as_sbm(seeded(1, igraph::sample_gnm(244, 600)), group), group %% 2 + 1)
  placed <- seeded(1, default_layout(whole_scene(view), view))
  discs <- placed$discs
  points <- complex(real = placed$layout[, 1], imaginary = placed$layout[, 2])
  holds <- sweep(Mod(outer(points, discs$centre, "-")), 2, discs$radius, "<")
  expect_equal(sort(colSums(holds)), sort(sizes))
  expect_equal(nrow(unique(cbind(group, holds))), length(sizes))
  room <- Mod(outer(discs$centre, discs$centre, "-")) - outer(discs$radius, discs$radius, "+")
  expect_gt(min(room[upper.tri(room)]), 0)
  expect_equal(igraph::norm_coords(placed$layout), placed$layout, tolerance = 1e-6)
})

test_that("the user's margin replaces the one that makes room for the discs", {
  expect_identical(drawn_with(tiled_fit(), margin = 0.3)$margin, 0.3)
  framed <- igraph::set_graph_attr(rings, "margin", 0.2)
  expect_identical(drawn_with(tiled_fit(), framed)$margin, 0.2)
})

test_that("isolated vertices and small components do not crush the rest", {
  for (size in c(40, 200)) {
    pairs <- graph_of(seq_len(size / 2), size)
    graph <- igraph::disjoint_union(seeded(1, igraph::sample_gnm(size, 4 * size)), pairs)
    layout <- layout_of(as_sbm(graph, rep(1:2, each = size)))
    # The picture is 2 wide.
    expect_gt(max(stats::dist(layout[seq_len(size), ])), 0.7)
  }
})

test_that("groups part where only the values of a full matrix tell them apart", {
  group <- rep(1:3, each = 12)
  noise <- seeded(1, matrix(stats::runif(36^2), 36))
  fit <- as_sbm(noise + t(noise) + outer(group, group, "==") - diag(2 * diag(noise) + 1), group)
  expect_true(are_apart(layout_of(fit), group))
})

test_that("a small graph is drawn with its edges short", {
  layout <- layout_of(seeded(1, cluster_sbm(lesmis)))
  distance <- as.matrix(stats::dist(layout))
  expect_lt(mean(distance[igraph::as_edgelist(lesmis, names = FALSE)]), mean(distance) / 2)
})

test_that("large graphs with no edges, one group or a group for each vertex can be drawn", {
  for (graph in list(igraph::make_empty_graph(160, FALSE), igraph::make_ring(160))) {
    for (groups in list(rep(1, 160), 1:160)) {
      layout <- expect_silent(layout_of(as_sbm(graph, groups)))
      expect_equal(nrow(unique(layout)), 160)
    }
  }
})

test_that("discs are numbered, unless there is no legend", {
  expect_true(all(1:30 %in% drawn_text(seeded(1, plot(tiled_fit())))))
  expect_length(drawn_text(plot(tiled_fit(), legend = FALSE)), 0)
})
