test_that("a group's colour does not depend on the number of groups", {
  expect_identical(sbm_palette(30)[1:5], sbm_palette(5))
  expect_length(unique(sbm_palette(20)), 20)
  expect_sbm_error(sbm_palette(-1), "`n`")
})

test_that("a vertex in several groups is a pie of its shares", {
  fit <- chain_fit()
  style <- drawn_with(fit)
  shares <- as.matrix(sbm_mixtures(fit))
  expect_identical(style$vertex.shape == "pie", unname(rowSums(shares > 0) > 1))
  expect_equal(style$vertex.pie[[3]], shares[3, shares[3, ] > 0])
  expect_identical(style$vertex.pie.color[[3]], sbm_palette(5)[shares[3, ] > 0])
})

test_that("plot() takes igraph's arguments, and leaves the device as it was", {
  local_null_device()
  before <- graphics::par(c("mar", "xpd"))
  circle <- igraph::layout_in_circle(chain)
  expect_identical(plot(chain_fit(), chain, layout = igraph::layout_in_circle, main = "A"), circle)
  expect_identical(plot(chain_fit(), layout = circle, col = "red", vertex.label = NULL), circle)
  expect_identical(graphics::par(c("mar", "xpd")), before)
  expect_sbm_error(plot(chain_fit(), karate), "`y` is not the graph")
})

with_vertices <- function(graph, ...) {
  given <- lapply(list(...), rep_len, igraph::vcount(graph))
  igraph::vertex_attr(graph) <- c(igraph::vertex_attr(graph), given)
  graph
}

test_that("plot() takes the graph's layout, or else its coordinates", {
  local_null_device()
  circle <- igraph::layout_in_circle(chain)
  placed <- with_vertices(chain, x = 1:12, y = 1:3)
  expect_equal(plot(chain_fit(), placed), cbind(1:12, rep(1:3, 4)))
  placed$layout <- circle
  expect_identical(plot(chain_fit(), placed), circle)
  expect_identical(plot(chain_fit(), placed, layout = list(layout = -circle)), -circle)
  placed$layout <- igraph::layout_on_grid
  expect_identical(plot(chain_fit(), placed), igraph::layout_on_grid(chain))
  half_placed <- with_vertices(chain, x = c(1, NA), y = 1:12)
  expect_identical(seeded(1, plot(chain_fit(), half_placed)), seeded(1, plot(chain_fit())))
})

test_that("a layout that does not fit the graph is refused", {
  local_null_device()
  for (layout in list(matrix(0, 11, 2), matrix(0, 13, 2), matrix(0, 12, 1), 1:24, "circle")) {
    expect_sbm_error(plot(chain_fit(), layout = layout), "`layout` must be a matrix of 12 rows")
  }
  expect_sbm_error(plot(chain_fit(), layout = matrix(NA_real_, 12, 2)), "finite numbers")
  stale <- igraph::set_graph_attr(chain, "layout", matrix(0, 20, 2))
  expect_sbm_error(plot(chain_fit(), stale), "`y\\$layout` .* not a 20 by 2")
})

test_that("the graph's attributes replace the defaults, but for the colours", {
  plain <- drawn_with(chain_fit(), chain)
  graph <- with_vertices(
    chain, label = LETTERS, shape = c("square", "box", "circle", "diamond"), size = c(20, NA),
    label.cex = "large", color = "black"
  )
  drawn <- drawn_with(chain_fit(), igraph::set_edge_attr(graph, "width", value = 1:15))
  expect_identical(drawn$vertex.label, LETTERS[1:12])
  expect_identical(drawn$vertex.shape[1:4], c("square", "square", "pie", "circle"))
  expect_identical(drawn$vertex.size[1:2], c(20, plain$vertex.size[2]))
  expect_equal(drawn$edge.width, 1:15)
  kept <- c("vertex.color", "vertex.label.cex", "edge.color")
  expect_identical(drawn[kept], plain[kept])

  drawn <- drawn_with(chain_fit(), graph, vertex.label = NA, vertex.size = igraph::degree)
  expect_identical(drawn[["vertex.label"]], NA)
  expect_identical(drawn$vertex.size, igraph::degree(graph))
  drawn <- igraph::with_igraph_opt(list(vertex.size = 3), drawn_with(chain_fit()))
  expect_equal(unique(drawn$vertex.size), 3)
})

test_that("labels that repeat the names do not bury a large graph", {
  names <- paste0("v", 1:151)
  ring <- with_vertices(igraph::make_ring(151), name = names)
  fit <- as_sbm(ring, rep(1, 151))
  labels <- function(label) drawn_with(fit, with_vertices(ring, label = label))[["vertex.label"]]
  expect_identical(labels(names), NA)
  expect_identical(labels(toupper(names)), toupper(names))
})

test_that("names are left out only where they would collide", {
  names <- function(layout) drawn_with(chain_fit(), layout = layout)[["vertex.label"]]
  circle <- igraph::layout_in_circle(chain)
  expect_identical(names(circle), letters[1:12])
  expect_identical(names(circle[c(1:11, 3), ]), c(letters[1:11], NA))
})

test_that("the matrices hold every edge, with siblings adjacent", {
  skip_if_not_installed("ggplot2")
  fit <- chain_fit()
  tiles <- layer_with(plot_sbm_adjacency(fit), "GeomTile")
  vertices <- vertices_in_tree_order(view_with_main(fit, NULL))
  drawn <- table(factor(vertices[-tiles$y], 1:12), factor(vertices[tiles$x], 1:12))
  expect_equal(c(drawn), c(as.matrix(chain[])))

  groups <- groups_in_tree_order(view_with_main(fit, NULL))
  expect_false(anyDuplicated(rle(sbm_parents(fit)[[1]][groups])$values) > 0)
  counts <- layer_with(plot_sbm_blocks(fit), "GeomText")
  at <- cbind(groups[-counts$y], groups[counts$x])
  expect_equal(as.numeric(counts$label), sbm_block_matrix(fit)[at])
  expect_equal(sum(as.numeric(counts$label)), sum(sbm_block_matrix(fit)))
  expect_sbm_error(plot_sbm_blocks(fit, level = 4), "`level`")
})

test_that("the circle has the fit's tree, and each edge its group's colour", {
  skip_if_not_installed("ggraph")
  fit <- chain_fit()
  tree <- hierarchy_tree(view_with_main(fit, NULL))
  links <- igraph::as_edgelist(tree)
  vertex <- igraph::V(tree)$vertex[links[, 2]]
  group <- igraph::V(tree)$group[links[, 1]]
  expect_equal(group[match(1:12, vertex)], unname(sbm_membership(fit)))

  curves <- ggplot2::layer_data(plot_sbm_hierarchy(fit), 1)
  colours <- curves$colour[!duplicated(curves$group)]
  expect_length(colours, igraph::ecount(chain))
  expect_equal(sum(colours == sbm_palette(1)), sum(sbm_edge_labels(fit)[, 1] == 1))
})

test_that("a selection is drawn by model, or against B with the 1/100 line", {
  skip_if_not_installed("ggplot2")
  local_null_device()
  by_model <- plot(seeded(1, sbm_select(karate, restarts = 1)))
  expect_equal(nlevels(by_model$data$label), 5)
  curves <- plot(seeded(1, sbm_select(karate, c("NDC", "DC"), groups = 1:3, restarts = 1)))
  expect_equal(layer_with(curves, "GeomLine")$x, rep(1:3, 2))
  line <- layer_with(curves, "GeomHline")$yintercept
  expect_equal(scales::pseudo_log_trans()$inverse(line), log10(1 / 100))
})

test_that("odd graphs can be drawn", {
  skip_if_not_installed("ggraph")
  local_null_device()
  fits <- list(
    as_sbm(igraph::make_empty_graph(1), 1),
    as_sbm(graph_of(c(1, 1, 2, 2)), 1:2),
    as_sbm(graph_of(c(1, 2, 1, 2, 3, 1), 4, directed = TRUE), c(1, 1, 1, 1), weights = c(1, 5, 2))
  )
  for (fit in fits) {
    expect_silent(plot(fit))
    expect_silent(plot(fit, groups = 1))
    for (draw in c(plot_sbm_hierarchy, plot_sbm_blocks, plot_sbm_adjacency)) {
      expect_silent(print(draw(fit)))
    }
  }
  expect_sbm_error(plot(as_sbm(igraph::make_empty_graph(0), integer())), "nothing to draw")
})

test_that("the block plot shows mean values, or a panel for each category", {
  skip_if_not_installed("ggplot2")
  local_null_device()
  fit <- as_sbm(signed, camps, values = list(score = score, sign = signs), layers = 1:300 %% 13)
  means <- plot_sbm_blocks(fit)$data
  expect_equal(means$mean[means$row != means$column], rep(mean(score[!is_inside]), 2))
  expect_equal(sum(plot_sbm_blocks(fit, column = NA)$data$edges), 300 + sum(!is_inside))
  panels <- function(column) nlevels(layer_with(plot_sbm_blocks(fit, 1, column), "GeomTile")$PANEL)
  expect_equal(c(panels("score"), panels("sign"), panels(3)), c(1, 2, max_panels))
  expect_match(plot_sbm_blocks(fit, column = "layer")$labels$caption, "12 commonest of 13")
  expect_sbm_error(plot_sbm_blocks(fit, column = "cost"), "`column` must be .*\"score\"")
  expect_sbm_error(plot_sbm_blocks(chain_fit(), column = 1), "no values")
  expect_s3_class(plot(sbm_select(signed, "DC", 1:2, layers = signs, effort = "fast")), "ggplot")
})
