fit_model <- function(...) seeded(1, cluster_sbm(lesmis, restarts = 1, ...))
arcs <- seeded(1, igraph::sample_gnm(30, 90, directed = TRUE, loops = TRUE))

cases <- list(
  NDC = list(lesmis, fit_model(degree_corrected = FALSE)),
  DC = list(lesmis, fit_model(degree_corrected = TRUE)),
  NDCO = list(lesmis, fit_model(degree_corrected = FALSE, overlap = TRUE)),
  DCO = list(lesmis, fit_model(degree_corrected = TRUE, overlap = TRUE, encoding = "peixoto2015")),
  PP = list(lesmis, fit_model(assortative = TRUE)),
  "main groups" = list(lesmis, fit_model(main = TRUE)),
  "one group" = list(lesmis, fit_model(groups = 1)),
  "a group that is dominant nowhere" = list(chain, chain_fit()),
  "a directed graph with no names" = list(arcs, as_sbm(arcs, rep(1:3, 10), NULL, list(c(1, 2, 1))))
)

for (name in names(cases)) {
  graph <- cases[[name]][[1]]
  fit <- cases[[name]][[2]]
  labels <- sbm_membership(fit)
  levels <- seq_len(length(sbm_parents(fit)) + 1)

  test_that(paste("igraph's measures work on", name), {
    expect_s3_class(fit, c("sbm_fit", "communities"), exact = TRUE)
    expect_equal(unclass(igraph::membership(fit)), labels)
    expect_equal(names(labels), igraph::vertex_attr(graph, "name"))
    expect_equal(as.vector(igraph::sizes(fit)), tabulate(labels))
    expect_equal(igraph::modularity(fit), igraph::modularity(graph, labels))
    expect_equal(igraph::code_len(fit), description_length(fit))
    expect_match(igraph::algorithm(fit), fit$model)
    expect_equal(igraph::compare(fit, labels), 0)
    expect_equal(sum(igraph::split_join_distance(fit, labels)), 0)
    contracted <- igraph::contract(graph, igraph::membership(fit))
    expect_equal(igraph::vcount(contracted), max(labels))
    expect_equal(unname(igraph::crossing(fit, graph)), !igraph::which_loop(contracted))
  })

  test_that(paste("groups() shows the overlap, and communities() does not, on", name), {
    table <- as.data.frame(fit)
    expect_equal(as.list(fit), split(table$vertex, table$group))
    expect_length(igraph::groups(fit), length(fit))
    expect_equal(fit[[length(fit)]], table$vertex[table$group == length(fit)])
    expect_equal(as.vector(lengths(igraph::communities(fit))), tabulate(labels))
  })

  test_that(paste("cuts of the tree give the levels of", name), {
    expect_true(igraph::is_hierarchical(fit))
    tree <- as.hclust(fit)
    for (level in levels) {
      expected <- sbm_membership(fit, level)
      expect_same_partition(igraph::cut_at(fit, no = max(expected)), expected)
      expect_same_partition(cutree(tree, h = level), expected)
    }
    dendrogram <- as.dendrogram(fit)
    expect_identical(dendrogram, as.dendrogram(tree))
    expect_identical(as.dendrogram(fit, hang = 0.2), as.dendrogram(tree, hang = 0.2))
    expect_equal(order.dendrogram(dendrogram), tree$order)
    expect_equal(labels(dendrogram), (names(labels) %||% as.character(1:30))[tree$order])
  })

  test_that(paste("plot_dendrogram() draws", name), {
    withr::local_pdf(NULL)
    for (mode in c("auto", "hclust", "dendrogram")) {
      expect_silent(igraph::plot_dendrogram(fit, mode = mode))
      expect_gte(par("usr")[2], length(labels))
    }
  })
}

test_that("a cut between two levels joins related groups", {
  # The tiles are numbered by lot, and the level above them has two rings in each group.
  numbers <- seeded(1, sample(20))
  parents <- list(blocks_of(2, 10)[order(numbers)])
  fit <- as_sbm(tied_rings(4), numbers[blocks_of(20, 8)], parents = parents)
  expect_same_partition(igraph::cut_at(fit, no = 4), blocks_of(4, 40))
  expect_same_partition(cutree(as.hclust(fit), k = 4), blocks_of(4, 40))
})

test_that("plot_dendrogram() draws a group for each vertex, which igraph cannot box", {
  withr::local_pdf(NULL)
  expect_silent(igraph::plot_dendrogram(as_sbm(karate, 1:34)))
})

test_that("plot_dendrogram() draws more groups than R's palette holds", {
  withr::local_pdf(NULL)
  before <- grDevices::palette()
  for (groups in c(1024, 1100)) {
    fit <- as_sbm(igraph::make_ring(groups + 1), c(1, seq_len(groups)))
    for (mode in c("hclust", "dendrogram")) {
      graphics::plot.new()
      expect_silent(igraph::plot_dendrogram(fit, mode = mode))
      expect_gt(par("usr")[2], groups)
    }
  }
  expect_silent(igraph::plot_dendrogram(fit, palette = grDevices::rainbow(groups)))
  expect_identical(grDevices::palette(), before)
})

test_that("modularity counts the multiplicities", {
  counts <- igraph::E(lesmis)$coappearances
  labels <- rep_len(1:3, 77)
  expect_equal(
    igraph::modularity(as_sbm(lesmis, labels, weights = counts)),
    igraph::modularity(lesmis, labels, weights = counts)
  )
})
