# The shape and the numbers of the ggplots.

skip_if_not_installed("ggraph")

axis_labels <- function(picture, axis) {
  as.numeric(ggplot2::layer_scales(picture)[[axis]]$get_labels())
}

test_that("each of 120 groups has its number in the matrices and on the circle", {
  fit <- as_sbm(rings, rep(1:120, each = 2))
  for (draw in c(plot_sbm_blocks, plot_sbm_adjacency)) {
    expect_gte(min(table(factor(drawn_text(print(draw(fit))), 1:120))), 2)
  }
  expect_true(all(1:120 %in% drawn_text(print(plot_sbm_hierarchy(fit, max_edges = 10)))))
})

test_that("a number on the rim stands by its group", {
  picture <- plot_sbm_hierarchy(tiled_fit(), max_edges = 0)
  numbers <- Find(function(layer) "text" %in% names(layer$data), picture$layers)$data
  leaves <- picture$data[!is.na(picture$data$vertex), ]
  nearest <- max.col(cos(outer(numbers$angle, atan2(leaves$y, leaves$x), "-")), "first")
  expect_equal(tile_of[leaves$vertex[nearest]], numbers$text)
})

test_that("the numbers of small neighbouring groups do not collide on the tree", {
  fit <- as_sbm(rings, pmin(seq_len(240), 4), parents = list(c(1, 1, 1, 2)))
  numbers <- layer_with(plot_sbm_hierarchy(fit, max_edges = 0), "GeomText")
  expect_equal(sort(numbers$label), c(1, 1, 2, 2, 3, 4))
  expect_gt(min(stats::dist(numbers[c("x", "y")])), 0.07)
})

test_that("a two-mode fit has a rectangular matrix", {
  blocks <- plot_sbm_blocks(two_mode_fit())
  expect_equal(list(axis_labels(blocks, "y"), axis_labels(blocks, "x")), list(1:2, 3:5))
  counts <- stats::xtabs(edges ~ row + column, blocks$data)
  expect_equal(c(counts), c(sbm_block_matrix(two_mode_fit())[1:2, 3:5]))
  cells <- plot_sbm_adjacency(two_mode_fit())$data
  expect_equal(matrix(table(cells$row, cells$column), 12), two_mode_counts)
})

test_that("the matrix is square if a level joins the modes, or arcs run both ways", {
  joined <- two_mode_fit(parents = list(c(1, 2, 1, 1, 2)))
  expect_equal(axis_labels(plot_sbm_blocks(joined, 2), "x"), 1:2)
  expect_equal(max(plot_sbm_adjacency(joined, level = 2)$data$column), 6)

  rows <- function(ends) {
    types <- c(1, 1, 2)
    axis_labels(plot_sbm_blocks(as_sbm(graph_of(ends, directed = TRUE), 1:3, types = types)), "y")
  }
  expect_equal(rows(c(3, 1, 3, 2)), 3)
  expect_equal(rows(c(3, 1, 2, 3)), 1:3)
})

test_that("each picture takes a level, or the main groups", {
  fit <- tiled_fit()
  main <- sbm_main_groups(fit)
  expect_equal(plot_sbm_blocks(fit, "main")$data, plot_sbm_blocks(main)$data)
  expect_equal(plot_sbm_adjacency(fit, level = "main")$data, plot_sbm_adjacency(main)$data)
  expect_equal(sum(plot_sbm_hierarchy(fit, level = "main")$data$level == 1), length(main))
  expect_equal(axis_labels(plot_sbm_adjacency(fit, level = 2), "x"), 1:3)
  bars <- layer_with(plot_sbm_hierarchy(fit, max_edges = 0, level = 2), "GeomPolygon")
  expect_identical(bars$fill[!duplicated(bars$group)], sbm_palette(3)[ring_of])
})

check_of <- function(z) {
  statistic <- c("transitivity", "four-cycles", "reciprocity", "mean distance")[seq_along(z)]
  table <- data.frame(statistic, observed = abs(z), expected = rep(1, length(z)), z = z)
  structure(table, class = c("sbm_check", "data.frame"))
}

test_that("a check shows every z, and in red those that fail it", {
  local_null_device()
  picture <- expect_silent(plot(check_of(c(400, 3, Inf, -Inf))))
  points <- layer_with(picture, "GeomPoint")
  expect_true(all(is.finite(points$x)))
  expect_equal(order(points$x), c(4, 2, 1, 3))
  expect_identical(points$fill, c("#D55E00", "#0072B2", "white", "white"))
  expect_identical(layer_with(picture, "GeomText")$label, c("400", "3", "Inf", "-Inf"))
})

test_that("any check can be drawn, even one with no rows", {
  text <- drawn_text(plot(seeded(1, sbm_check(cluster_sbm(lesmis)))))
  expect_true("transitivity" %in% text)
  expect_match(drawn_text(plot(check_of(numeric()))), "no statistics")
  expect_sbm_error(plot(check_of(0)[1:2]), "lost its column `expected`")
})
