# Which groups plot() shows, and in what colours.

drawn_vertices <- function(...) {
  local_null_device()
  which(!is.na(plot(...)[, 1]))
}

test_that("more than twenty groups take the colours of each vertex's main group", {
  main <- replace(ring_of, 1, 2)
  colouring <- view_with_main(tiled_fit(), main)$colouring
  expect_identical(colouring$vertex, sbm_palette(3)[main])
  expect_identical(colouring$group, rep(sbm_palette(3), each = 10))
  expect_identical(unname(colouring$key), sbm_palette(3))

  main <- sbm_membership(sbm_main_groups(tiled_fit()))
  expect_identical(drawn_with(tiled_fit())$vertex.color, sbm_palette(max(main))[main])
  expect_match(drawn_text(plot(tiled_fit())), "30 groups, coloured by .* main", all = FALSE)
})

test_that("of too many main groups, the largest are coloured and the rest are grey", {
  colouring <- view_with_main(tiled_fit(), pmin(tile_of, 25))$colouring
  expect_identical(colouring$group, c(sbm_palette(20)[-1], rep(c(other_colour, "#0072B2"), 5:6)))
  expect_named(colouring$key, as.character(c(1:19, 25)))
  expect_match(colouring$note, "20 largest of 25 main groups")
})

test_that("a level gives the colours if the main groups are one, or many that cut the groups up", {
  for (main in list(rep(1, 240), tile_of, rep_len(1:21, 240))) {
    view <- view_with_main(tiled_fit(), main)
    expect_identical(view$colouring$vertex, sbm_palette(3)[ring_of])
    expect_match(view$colouring$note, "3 groups of level 2")
    layout <- seeded(1, default_layout(whole_scene(view), view))$layout
    expect_equal(cohesion(rowsum(layout, tile_of), rep(1:3, each = 10)), 1)
  }
})

test_that("with no level either, colours repeat only on groups with no edge between", {
  colouring <- view_with_main(as_sbm(rings, tile_of), rep(1, 240))$colouring
  ends <- igraph::as_edgelist(rings)
  agree <- function(x) x[ends[, 1]] == x[ends[, 2]]
  expect_identical(agree(colouring$vertex), agree(tile_of))
  expect_null(colouring$key)
  expect_match(colouring$note, "colours repeat")
})

test_that("no pie has two slices of a colour", {
  # An edge lies in the tile of its first end, so most vertices are in several.
  tile <- tile_of[igraph::as_edgelist(rings)[, 1]]
  fit <- as_sbm(rings, edge_labels = cbind(tile, tile))
  for (drawn in list(drawn_with(fit), drawn_with(fit, groups = 2))) {
    expect_gt(max(lengths(drawn$vertex.pie)), 1)
    expect_equal(max(vapply(drawn$vertex.pie.color, anyDuplicated, 0)), 0)
    expect_equal(vapply(drawn$vertex.pie, sum, 0), rep(1, length(drawn$vertex.pie)))
  }
  # The groups that share a vertex have one parent.
  expect_identical(unique(drawn_with(chain_fit(), level = 2)$vertex.shape), "circle")
})

test_that("`level` colours by a level of the hierarchy, or by the main groups", {
  fit <- tiled_fit()
  expect_identical(drawn_with(fit, level = 2)$vertex.color, sbm_palette(3)[ring_of])
  expect_identical(
    drawn_with(fit, level = "main")$vertex.color, drawn_with(sbm_main_groups(fit))$vertex.color
  )
  expect_sbm_error(plot(fit, level = 3), "`level`")
  expect_sbm_error(plot(fit, level = "top"), "`level`")
})

# Vertex 5 joins groups 1 and 2, vertex 6 reaches only group 1, and vertex 7 reaches neither.
bridged <- graph_of(c(1, 2, 3, 4, 2, 5, 5, 3, 1, 6, 2, 6, 6, 7, 5, 7))
bridged_fit <- function() as_sbm(bridged, c(1, 1, 2, 2, 3, 3, 3), parents = list(c(1, 1, 2)))

test_that("`groups` draws the members in their colours, and the bridges in grey", {
  expect_equal(drawn_vertices(bridged_fit(), groups = c(2, 1)), 1:5)
  expect_equal(drawn_vertices(bridged_fit(), groups = 2), 3:4)
  expect_equal(drawn_vertices(bridged_fit(), groups = 1, level = 2), 1:4)
  drawn <- drawn_with(bridged_fit(), groups = c(2, 1))
  expect_identical(drawn$vertex.color, c(rep(sbm_palette(2), each = 2), other_colour))
  expect_length(drawn$edge.color, 4)
  legend <- utils::tail(drawn_text(plot(bridged_fit(), groups = c(2, 1))), 4)
  expect_identical(legend, c("2", "1", "1 bridge", "2 of 3 groups"))
  # Groups 1 and 21 would have the same colour.
  expect_identical(unique(drawn_with(tiled_fit(), groups = c(1, 21))$vertex.color), sbm_palette(2))
})

test_that("`groups` draws every vertex with a share in an overlapping group", {
  expect_equal(drawn_vertices(chain_fit(), groups = 2), 3:5)
  expect_equal(drawn_vertices(chain_fit(), groups = 5), 6)
  drawn <- drawn_with(chain_fit(), groups = 2)
  expect_identical(drawn$vertex.pie.color[[1]], c(other_colour, sbm_palette(2)[2]))
  expect_equal(drawn$vertex.pie[[1]], sbm_mixtures(chain_fit())[3, 1:2])
})

test_that("of many bridges the strongest are drawn, and the legend says so", {
  graph <- igraph::add_edges(graph_of(c(rbind(1, 5:34), rbind(3, 5:34))), c(2, 34, 4, 34))
  fit <- as_sbm(graph, rep(1:3, c(2, 2, 30)))
  expect_equal(drawn_vertices(fit, groups = 1:2), c(1:13, 34))
  expect_true("10 of 30 bridges" %in% drawn_text(plot(fit, groups = 1:2)))
})

test_that("`groups` takes layouts and settings of the whole graph", {
  circle <- igraph::layout_in_circle(bridged)
  graph <- igraph::set_vertex_attr(bridged, "size", value = 11:17)
  drawn <- drawn_with(
    bridged_fit(), graph, groups = 2, layout = circle, vertex.label = letters[1:7],
    edge.width = 1:8, mark.groups = list(1:2, 4:5)
  )
  expect_identical(drawn$layout, circle[3:4, ])
  expect_identical(drawn[["vertex.label"]], c("c", "d"))
  expect_equal(c(drawn$vertex.size, drawn$edge.width), c(13, 14, 2))
  expect_identical(drawn$mark.groups, list(2L))

  local_null_device()
  layout <- plot(bridged_fit(), groups = 1:2)
  expect_identical(plot(bridged_fit(), groups = 1:2, layout = layout), layout)
  expect_sbm_error(plot(bridged_fit(), layout = layout), "none missing")
})

test_that("numbers that are no groups are refused", {
  for (groups in list("a", 1.5, NA, integer(), TRUE, list(1))) {
    expect_sbm_error(plot(bridged_fit(), groups = groups), "`groups` must be the numbers")
  }
  expect_sbm_error(plot(bridged_fit(), groups = c(1, 4)), "has 4, but the groups are .* 1 to 3")
  expect_sbm_error(plot(bridged_fit(), groups = 0), "`groups` has 0")
  expect_sbm_error(plot(bridged_fit(), groups = 3, level = 2), "groups of level 2 .* 1 to 2")
})

test_that("the two modes have two shapes", {
  expect_identical(drawn_with(two_mode_fit())$vertex.shape, rep(c("circle", "square"), c(12, 6)))
})
