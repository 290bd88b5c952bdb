# Under every edge model, fits and chains answer in the user's own vertices and edges.
cases <- edge_model_cases()
fits <- lapply(cases, on_case, effort = "fast")

# The user's edges, from the case alone.
own_graph <- function(case) {
  data <- case$arguments[[1]]
  if (igraph::is_igraph(data)) return(data)
  directed <- !isSymmetric(data)
  is_edge <- !is.na(data) & data != 0 & (directed | row(data) < col(data))
  graph <- graph_of(t(which(is_edge, arr.ind = TRUE)), nrow(data), directed)
  igraph::set_edge_attr(graph, "weight", value = data[is_edge])
}

own_weights <- function(case) {
  graph <- own_graph(case)
  case$arguments$weights %||% igraph::E(graph)$weight %||% rep(1, igraph::ecount(graph))
}

# The first ten vertices are also in the group of each of their neighbours.
overlapping_fit <- function(case, plain) {
  ends <- plain$network$edges
  labels <- matrix(case$groups[ends], ncol = 2)
  labels[ends <= 10] <- labels[, 2:1][ends <= 10]
  list(labels = labels, fit = on_case(case, as_sbm, membership = case$groups, edge_labels = labels))
}

expect_own_tables <- function(fit, case) {
  graph <- own_graph(case)
  weights <- own_weights(case)
  expect_equal(dim(sbm_edge_labels(fit)), c(igraph::ecount(graph), 2))
  expect_equal(unname(Matrix::rowSums(sbm_mixtures(fit))), rep(1, igraph::vcount(graph)))
  expect_equal(sum(tidy(fit)$dominant), igraph::vcount(graph))
  blocks <- sbm_block_matrix(fit)
  if (!igraph::is_directed(graph)) blocks <- blocks[upper.tri(blocks, diag = TRUE)]
  expect_equal(sum(blocks), if (sbm_edge_model(fit) == "counts") sum(weights) else sum(weights != 0))
  expected <- igraph::modularity(graph, sbm_membership(fit), if (all(weights >= 0)) weights)
  expect_equal(igraph::modularity(fit), expected)
  expect_output(print(summary(fit)), "Edge model.*likelihood")
  if (!isTRUE(fit$network$weight_column)) return()
  values <- sbm_block_values(fit)
  values <- values[values$column == "weight", ]
  expect_equal(sum(values$edges * values$mean), sum(weights))
  expect_equal(sbm_relatedness(fit)$column, names(fit$network$columns))
}

expect_own_predictions <- function(object, case) {
  graph <- own_graph(case)
  chances <- predict(object, type = "probability")
  expect_length(chances, igraph::ecount(graph))
  expect_true(all(chances >= 0 & chances <= 1))
  top <- sbm_missing_edges(object, 5)
  expect_equal(predict(object, top[1:2]), top$rate)
  tied <- edge_matrix(graph)[own_weights(case) != 0, ]
  expect_false(any(paste(top$from, top$to) %in% paste(tied[, 1], tied[, 2])))
  drawn <- simulate(object, seed = 1)[[1]]
  expect_equal(igraph::vcount(drawn), igraph::vcount(graph))
  expect_equal(igraph::is_directed(drawn), igraph::is_directed(graph))
  expect_equal(igraph::ecount(drawn), glance(first_fit(object))$edges, tolerance = 0.15)
  columns <- names(object$network$columns)
  expect_setequal(igraph::edge_attr_names(drawn), c(columns, "from_group", "to_group"))
  for (column in columns) {
    expect_equal(NROW(predict(object, type = "value", column = column)), igraph::ecount(graph))
  }
}

first_fit <- function(object) if (inherits(object, "sbm_chain")) sbm_best(object) else object

expect_own_chain <- function(fit, case) {
  run <- seeded(1, suppressMessages(short_mcmc(fit, 6, beta = 0.7, chains = 2, keep = TRUE)))
  expect_identical(sbm_edge_model(run), sbm_edge_model(fit))
  expect_output(print(run), sprintf("Edge model \"%s\"", sbm_edge_model(fit)), fixed = TRUE)
  states <- sbm_samples(run)
  expect_equal(vapply(states, description_length, 0), as.data.frame(run)$description_length)
  expect_equal(vapply(states, length, 0), as.data.frame(run)$groups)
  expect_equal(predict(run), rowMeans(sapply(states, predict)))
  expect_equal(unname(Matrix::rowSums(sbm_probabilities(run))), rep(1, fit$vcount))
  expect_equal(dim(as.matrix(run)), c(12, fit$vcount))
  expect_equal(sbm_comembership(run, c(12, 12)), 1)
  consensus <- sbm_consensus(run)
  expect_identical(consensus$network, fit$network)
  expect_gt(ari(sbm_membership(consensus), sbm_membership(fit)), 0.8)
  expect_equal(nrow(as.data.frame(sbm_compare(fit, consensus, sbm_best(run)))), 3)
  expect_equal(nrow(as.data.frame(short_mcmc(run, 2))), 16)
  expect_own_predictions(run, case)
}

for (name in names(cases)) {
  case <- cases[[name]]
  fit <- fits[[name]]

  test_that(paste("a fit and its chains answer under", name), {
    expect_own_tables(fit, case)
    expect_own_predictions(fit, case)
    expect_own_chain(fit, case)
    expect_equal(sbm_flatten(fit), fit)
  })

  test_that(paste("rates are the product of the coefficients under", name), {
    factors <- coef(fit)
    expect_length(factors, if (igraph::is_directed(own_graph(case))) 3 else 2)
    rates <- as.matrix(factors[[2]] %*% factors$lambda %*% Matrix::t(factors[[length(factors)]]))
    pairs <- cbind(c(1, 2, 25, 50), c(50, 40, 45, 3))
    expect_equal(predict(fit, pairs), rates[pairs])
  })

  if (is_dense(fit$network)) next

  test_that(paste("so do they with overlap under", name), {
    given <- overlapping_fit(case, fit)
    mixed <- given$fit
    expect_identical(c(mixed$model, sbm_edge_model(mixed)), c("DCO", sbm_edge_model(fit)))
    is_tie <- own_weights(case) != 0
    expect_equal(sbm_edge_labels(mixed)[is_tie, ], given$labels[is_tie, ])
    expect_own_tables(mixed, case)
    expect_own_predictions(mixed, case)
    expect_own_chain(mixed, case)
    flat <- sbm_flatten(mixed)
    expect_identical(flat$network, mixed$network)
    expect_gt(length(flat), length(mixed))
    later <- seeded(1, cluster_sbm(case$arguments[[1]], start = mixed, effort = "fast"))
    expect_lte(description_length(later), description_length(mixed) + 1e-9)
  })
}

drawn_from <- function(name) simulate(fits[[name]], seed = 1)[[1]]

test_that("a simulation has what its edge model set apart", {
  is_like_data <- function(name, measure) {
    expect_equal(measure(drawn_from(name)), measure(own_graph(cases[[name]])), tolerance = 0.15)
  }
  is_like_data("ties+mutual", igraph::reciprocity)
  is_like_data("ties+mutual+dense", igraph::reciprocity)
  is_like_data("ties, repeats", function(graph) mean(igraph::which_multiple(graph)))
  is_like_data("ties+lasting", function(graph) mean(igraph::which_multiple(graph)))
  lasting <- drawn_from("ties+lasting")
  expect_equal(tabulate(igraph::E(lasting)$layer), tabulate(cases$`ties+lasting`$arguments$layers),
               tolerance = 0.1)
  loops <- edge_matrix(drawn_from("ties+loops"))
  expect_setequal(loops[loops[, 1] == loops[, 2], 1], 1:60)
  expect_equal(igraph::degree(drawn_from("ties+isolated"))[61:63], numeric(3))
  expect_true(igraph::is_simple(drawn_from("ties+dense")))
  ends <- edge_matrix(drawn_from("ties+dense, two modes"))
  expect_true(all(ends[, 1] <= 30 & ends[, 2] > 30))
  refit <- as_sbm(drawn_from("ties+dense, unobserved"), blocks_of(3, 20))
  expect_identical(refit$network$unobserved, fits$`ties+dense, unobserved`$network$unobserved)
})

test_that("predict() fills in the pairs that were not observed", {
  case <- cases$`ties+dense, unobserved`
  gaps <- which(is.na(case$arguments[[1]]), arr.ind = TRUE)
  chances <- predict(fits$`ties+dense, unobserved`, gaps, "probability")
  expect_lt(max(abs(chances - ifelse(are_together(case$groups)[gaps], 0.8, 0.1))), 0.1)

  means <- ifelse(are_together(case$groups), 10, 5)
  measured <- seeded(1, symmetrised(means + rnorm(3600)))
  fit <- seeded(1, cluster_sbm(replace(measured, gaps, NA)))
  expect_lt(max(abs(predict(fit, gaps, "value") - means[gaps])), 0.5)
})

test_that("loops that are set apart are expected as seen, and isolated vertices have no ties", {
  expect_equal(predict(fits$`ties+loops`, cbind(1:60, 1:60)), rep(1, 60))
  expect_equal(predict(fits$`ties+isolated`, cbind(61, c(1, 62))), c(0, 0))
})

test_that("the layers of ties that last are counted as they were given", {
  layers <- cases$`ties+lasting`$arguments$layers
  count <- function(layer) {
    blocks <- sbm_block_matrix(fits$`ties+lasting`, layer = layer)
    sum(blocks[upper.tri(blocks, diag = TRUE)])
  }
  expect_equal(vapply(1:5, count, 0), tabulate(layers))
})

test_that("every picture takes every edge model", {
  skip_if_not_installed("ggraph")
  withr::local_pdf(NULL)
  for (name in grep("zeros|dense[+,]|mutual\\+loops", names(cases), value = TRUE)) {
    fit <- fits[[name]]
    expect_equal(dim(plot(fit, cases[[name]]$arguments[[1]])), c(fit$vcount, 2))
    for (draw in list(plot_sbm_blocks, plot_sbm_adjacency, plot_sbm_hierarchy)) {
      expect_no_warning(ggplot2::ggplot_build(draw(fit)))
    }
  }
})

test_that("the adjacency matrix shows absent edges, unobserved pairs and dense weights", {
  skip_if_not_installed("ggplot2")
  cells <- function(name) plot_sbm_adjacency(fits[[name]])$data
  expect_equal(nrow(cells("ties, zeros")), 2 * sum(own_weights(cases$`ties, zeros`) > 0))
  expect_equal(unique(cells("ties+dense")$alpha), 1)
  shades <- with(cells("ties+dense, correlations"), tapply(alpha, colour == neutral_colour, mean))
  expect_gt(shades[["FALSE"]], 2 * shades[["TRUE"]])
  crosses <- layer_with(plot_sbm_adjacency(fits$`ties+dense, unobserved`), "GeomPoint")
  expect_equal(nrow(crosses), sum(is.na(cases$`ties+dense, unobserved`$arguments[[1]])))
})

test_that("a scan draws the dense and the sparse fits of a model as two curves", {
  skip_if_not_installed("ggplot2")
  withr::local_pdf(NULL)
  scan <- on_case(cases$`ties+dense`, sbm_select, models = c("NDC", "DC"), groups = 1:3)
  curves <- layer_with(plot(scan), "GeomLine")
  expect_equal(curves$x, rep(1:3, 3))
  expect_length(unique(curves$linetype), 2)
})
