fit <- chain_fit()

test_that("the accessors give back the state", {
  expect_identical(sbm_edge_labels(fit), matrix(as.integer(chain_labels), ncol = 2))
  expect_equal(sbm_parents(fit), chain_parents)
  expect_equal(sbm_membership(fit), setNames(rep(1:4, c(3, 2, 3, 4)), letters[1:12]))
  expect_equal(unname(sbm_membership(fit, 3)), rep(1:2, c(8, 4)))
  expect_sbm_error(sbm_membership(fit, 4), "`level` must be a whole number from 1 to 3")
  plain <- as_sbm(karate, 1:34)
  expect_equal(sbm_edge_labels(plain), igraph::as_edgelist(karate, names = FALSE))
})

test_that("mixtures are each vertex's shares of its edge ends", {
  mixtures <- sbm_mixtures(fit)
  expect_s4_class(mixtures, "sparseMatrix")
  # Its two edges to "a" are one tie, unless repeats count.
  expect_equal(mixtures["c", ], c(2, 2, 0, 0, 0) / 4)
  expect_equal(sbm_mixtures(chain_fit(edge_model = "counts"))["c", ], c(3, 2, 0, 0, 0) / 5)
  expect_equal(mixtures["l", ], c(0, 0, 0, 1, 0))
  weighted <- chain_fit(weights = rep(c(1, 3, 1), c(3, 2, 10)), edge_model = "counts")
  expect_equal(sbm_mixtures(weighted)["c", ], c(3, 6, 0, 0, 0) / 9)
})

test_that("the block matrix counts each edge once", {
  expect_equal(sbm_block_matrix(fit, 2), rbind(c(7, 1, 0), c(1, 3, 1), c(0, 1, 3)))
  arcs <- graph_of(c(1, 2, 1, 3, 3, 3), directed = TRUE)
  weighted <- function(...) sbm_block_matrix(as_sbm(arcs, c(1, 1, 2), weights = c(1, 1e9, 4), ...))
  expect_equal(weighted(edge_model = "counts"), rbind(c(1, 1e9), c(0, 4)))
  expect_equal(weighted(edge_model = "ties"), rbind(c(1, 1), c(0, 1)))

  ring <- igraph::make_ring(5001)
  blocks <- sbm_block_matrix(as_sbm(ring, 1:5001))
  expect_s4_class(blocks, "sparseMatrix")
  expect_equal(sum(blocks != igraph::as_adjacency_matrix(ring)), 0)
})

test_that("the table has a row for each vertex and group", {
  table <- as.data.frame(fit)
  expect_equal(nrow(table), 14)
  expect_equal(
    table[table$vertex == "f", ],
    data.frame(
      vertex = "f", group = c(3, 5), share = c(2, 1) / 3, dominant = c(TRUE, FALSE),
      level_1 = c(3, 5), level_2 = 2, level_3 = 1, row.names = 7:8
    )
  )
  expect_s3_class(tidy(fit), "tbl_df")
  expect_equal(as.data.frame(tidy(fit)), table)
  expect_equal(
    as.list(glance(fit)[c("model", "groups", "levels", "mean_mixture", "edges")]),
    list(model = "DCO", groups = 5, levels = 3, mean_mixture = 14 / 12, edges = 15)
  )
})

test_that("print and summary show the groups, the terms, the levels and the overlap", {
  expect_output(print(fit), "DCO.*12 vertices and 15 edges.*5, nested in 3, then 2")
  expect_output(print(fit), "2 (3): c, d, e", fixed = TRUE)
  expect_output(print(fit, n = 2), "and 3 more groups")
  expect_lte(max(nchar(capture.output(print(as_sbm(lesmis, rep(1, 77)))))), getOption("width"))
  summary <- summary(fit)
  expect_equal(summary$levels$largest, c(4, 5, 8))
  expect_equal(unique(summary$overlapping$vertex), c("c", "f"))
  expect_output(print(summary), "likelihood.*smallest.*2 vertices in several")
  expect_output(print(summary), "f: 3 (67%), 5 (33%)", fixed = TRUE)
})

test_that("base R's tools are not misled by length()", {
  expect_equal(vapply(fit, length, 0), c("1" = 3, "2" = 3, "3" = 3, "4" = 4, "5" = 1))
  expect_output(str(fit), "edge_labels")
  expect_true(all.equal(fit, chain_fit()))
  expect_type(all.equal(fit, chain_fit(degree_corrected = FALSE)), "character")
})
