views <- list(
  description_length, sbm_membership, sbm_parents, sbm_mixtures, sbm_edge_labels, sbm_block_matrix,
  sbm_flatten, sbm_compare, as.data.frame, as.list, as.hclust, glance, summary, print
)

# The formats before 5 knew no other edge model.
old_fit <- function(...) chain_fit(..., edge_model = "multigraph")

edited <- function(object, path, value) {
  fields <- unclass(object)
  fields[[path]] <- value
  structure(fields, class = class(object))
}

# This file was saved by release 0.1.0. It must never be written again: add one for a new format.
test_that("fits and selections of format 1 still open", {
  saved <- readRDS(test_path("fixtures", "format-1.rds"))
  fit <- saved$fit
  expect_equal(description_length(fit), 189.04150356)
  expect_equal(sbm_edge_labels(fit), chain_labels)
  expect_equal(as.data.frame(fit), as.data.frame(old_fit(weights = 1:15)))
  expect_equal(nrow(as.data.frame(sbm_compare(fit, old_fit(weights = 1:15)))), 2)
  withr::local_output_sink(nullfile())
  for (view in views) expect_no_error(view(fit))

  expect_equal(as.data.frame(saved$selection)$model, c("NDC", "NDCO", "DC", "DCO"))
  expect_length(cluster_sbm(karate, start = sbm_best(saved$selection)), 2)
  expect_equal(as.data.frame(saved$selection)$settled, rep(NA, 4))
  resumed <- seeded(1, sbm_select(karate, start = saved$selection))
  expect_equal(as.data.frame(resumed)$settled, rep(TRUE, 4))
})

through_ascii <- function(object) unserialize(serialize(object, NULL, ascii = TRUE))

# This file must never be written again either.
test_that("fits, selections and chains of format 2 still open, with their types and ids", {
  saved <- readRDS(test_path("fixtures", "format-2.rds"))
  expect_equal(saved$fit$network[c("types", "ids")], list(types = rep(1:2, 4), ids = "table"))
  expect_equal(predict(saved$fit, cbind(2, 3)), predict(saved$fit)[1])
  expect_equal(description_length(sbm_best(saved$selection)), description_length(saved$fit))
  expect_equal(nrow(as.data.frame(short_mcmc(saved$chain, 3))), 7)
  for (field in c("types", "ids")) {
    expect_sbm_error(print(edited(saved$fit, c("network", field), NULL)), "damaged")
  }
})

# Nor must this one.
test_that("a saved race still opens, and goes on", {
  saved <- readRDS(test_path("fixtures", "race-format-2.rds"))
  expect_equal(as.data.frame(saved)$settled, rep(TRUE, 4))
  expect_equal(as.data.frame(sbm_compare(through_ascii(saved)))$settled, rep(TRUE, 4))
  expect_equal(glance(sbm_select(karate, start = saved))$model, "NDC")
})

# Nor this.
test_that("saved fits and chains of PP still open", {
  saved <- readRDS(test_path("fixtures", "pp-format-2.rds"))
  rescored <- as_sbm(karate, saved$fit, assortative = TRUE)
  expect_equal(description_length(saved$fit, TRUE), description_length(rescored, TRUE))
  withr::local_output_sink(nullfile())
  for (view in views) expect_no_error(view(saved$fit))
  continued <- short_mcmc(saved$chain, 3)
  expect_equal(nrow(as.data.frame(continued)), 7)
  expect_identical(sbm_best(continued)$model, "PP")
})

# Nor this.
test_that("fits, selections and chains of format 3 still open, with their values and layers", {
  saved <- readRDS(test_path("fixtures", "format-3.rds"))
  fresh <- old_fit(values = list(x = sqrt(1:15), y = 1:15 > 9), layers = rep(c("a", "b", "c"), 5))
  expect_equal(description_length(saved$fit, TRUE), description_length(fresh, TRUE))
  expect_equal(sbm_block_values(saved$fit), sbm_block_values(fresh))
  expect_equal(nrow(as.data.frame(sbm_compare(saved$fit, fresh))), 2)
  expect_setequal(as.data.frame(saved$selection)$model, c("DC", "DCL"))
  expect_equal(sum(sbm_block_matrix(sbm_best(saved$selection), layer = TRUE)), 6)
  expect_equal(nrow(as.data.frame(short_mcmc(saved$chain, 3))), 7)
  withr::local_output_sink(nullfile())
  for (view in views) expect_no_error(view(saved$fit))
})

# Nor this.
test_that("fits, selections and chains of format 4 still open, with their edge models and bounds", {
  saved <- readRDS(test_path("fixtures", "format-4.rds"))
  fresh <- suppressMessages(old_fit(weights = sqrt(1:15), layers = 1:15 > 9))
  expect_equal(description_length(saved$fit, TRUE), description_length(fresh, TRUE))
  expect_equal(nrow(as.data.frame(sbm_compare(saved$fit, fresh))), 2)
  expect_named(cluster_sbm(chain, weights = NA, start = saved$fit)$network$columns, "layer")
  resumed <- as.data.frame(sbm_select(karate, start = sbm_compare(saved$selection)))
  expect_equal(resumed$groups[order(resumed$name)], 1:2)
  expect_equal(nrow(as.data.frame(short_mcmc(saved$chain, 3))), 7)
  withr::local_output_sink(nullfile())
  for (view in views) expect_no_error(view(saved$fit))
})

# Nor this.
format_5 <- readRDS(test_path("fixtures", "format-5.rds"))

test_that("fits of format 5 still open, and their edge models give the lengths that they had", {
  expect_equal(vapply(format_5$fits, description_length, 0), c(
    effects = 842.514258, sides = 85.454457, unobserved = 83.891151, correlations = 1723.128821,
    mutual = 330.975089, lasting = 419.789580, labels = 1929.990172, counts = 251.607294,
    overlap = 88.694210
  ))
  withr::local_output_sink(nullfile())
  for (fit in c(format_5$fits, through_ascii(format_5$fits))) {
    for (view in views) expect_no_error(view(fit))
    rescored <- score_under(fit$model, fit$encoding, fit$network, unclass(fit))
    expect_equal(rescored$terms, fit$terms)
    expect_equal(rescored$credit, fit$credit)
  }
})

test_that("selections and chains of format 5 still open, and go on", {
  table <- as.data.frame(format_5$selection)
  expect_setequal(table$edge_model, c("ties", "ties+dense"))
  graph <- network_graph(sbm_best(format_5$selection)$network)
  resumed <- seeded(1, sbm_select(graph, start = format_5$selection, effort = "fast"))
  expect_equal(as.data.frame(resumed)[c("name", "log10_odds")], table[c("name", "log10_odds")])
  expect_equal(
    vapply(sbm_samples(format_5$chain), description_length, 0),
    as.data.frame(format_5$chain)$description_length
  )
  expect_equal(nrow(as.data.frame(short_mcmc(format_5$chain, 3))), 7)
})

test_that("damage to what an edge model keeps is noticed", {
  for (field in format_5_fields) {
    fit <- format_5$fits[[field]]
    expect_false(is.null(fit$network[[field]]))
    for (value in list(NULL, NA, 1:2, "a", list(list()))) {
      expect_sbm_error(print(edited(fit, c("network", field), value)), "damaged")
    }
  }
  expect_sbm_error(print(edited(format_5$fits$sides, "credit", 0)), "damaged")
  expect_sbm_error(print(edited(format_5$chain, c("network", "effects"), NULL)), "damaged")
  older <- readRDS(test_path("fixtures", "format-4.rds"))$fit
  expect_sbm_error(print(edited(older, c("network", "sides"), rep(1:2, 6))), "damaged")
})

test_that("fits of the earlier formats score as they did", {
  for (file in c(sprintf("format-%d.rds", 1:4), "pp-format-2.rds")) {
    saved <- readRDS(test_path("fixtures", file))
    for (fit in lapply(c(saved["fit"], saved$selection$fits), check_fit)) {
      expect_equal(score_under(fit$model, fit$encoding, fit$network, fit)$terms, fit$terms)
    }
  }
})

test_that("a fit of any format is a start, and what comes of it is in the latest", {
  for (format in 1:4) {
    old <- readRDS(test_path("fixtures", sprintf("format-%d.rds", format)))$fit
    graph <- network_graph(old$network)
    later <- seeded(1, cluster_sbm(graph, start = old))
    expect_equal(as.data.frame(sbm_compare(later, old))$name[1], "later")
    made <- list(later, sbm_compare(old), short_mcmc(old, 2, chains = 1))
    expect_equal(vapply(made, function(x) unclass(x)$format, 0L), rep(5, 3))
  }
})

test_that("an ASCII save keeps every digit of the values", {
  fit <- as_sbm(karate, 1:34 > 9, values = sqrt(1:78) / 3, family = "lognormal")
  expect_identical(through_ascii(fit)$network, fit$network)
  expect_equal(as.data.frame(sbm_compare(fit, through_ascii(fit)))$log10_odds, c(0, 0))
  run <- short_mcmc(fit, 4, chains = 1)
  expect_equal(as.data.frame(through_ascii(run)), as.data.frame(run))
})

test_that("damage to the values is noticed", {
  fit <- chain_fit(values = sqrt(1:15), layers = 1:15 > 9)
  columns <- list("value", c("value", "family"), c("value", "bytes"), c("layer", "codes"))
  inner <- c("columns", "layered", lapply(columns, function(path) c("columns", path)))
  for (path in c(column_fields, lapply(inner, function(path) c("network", path)))) {
    for (value in list(NULL, NA, -1L, "a", raw(120), list(list()), mean)) {
      expect_sbm_error(sbm_block_values(edited(fit, path, value)), "damaged")
    }
  }
  expect_sbm_error(print(edited(fit, c("network", "columns", "layer", "categories"), 1)), "damaged")
  expect_sbm_error(print(edited(fit, "format", 2L)), "damaged")
})

test_that("a chain of format 1 passes its types on to its fits", {
  saved <- readRDS(test_path("fixtures", "typed-chain-format-1.rds"))
  expect_equal(sbm_best(saved)$network$types, rep(1:2, 4))
  expect_equal(sbm_best(short_mcmc(saved, 3))$network$types, rep(1:2, 4))
})

test_that("what is saved as ASCII opens", {
  selection <- seeded(1, sbm_select(lesmis, effort = "fast"))
  run <- seeded(1, short_mcmc(sbm_best(selection, "NDCO"), 50, beta = 1 / 3, chains = 2))
  for (object in list(sbm_best(selection), selection, run)) {
    expect_false(identical(through_ascii(object), object))
    expect_equal(as.data.frame(through_ascii(object)), as.data.frame(object))
  }
  expect_identical(sixteen_digits(through_ascii(3 + 4e-16)), sixteen_digits(3 + 4e-16))
  fit <- sbm_best(selection)
  expect_sbm_error(print(edited(fit, "terms", fit$terms + 1e-9)), "damaged")
})

test_that("a fit of format 1 that was saved as ASCII opens, unless it was edited", {
  saved <- readRDS(test_path("fixtures", "format-1.rds"))
  rounded <- through_ascii(saved)
  expect_equal(as.data.frame(rounded$selection), as.data.frame(saved$selection))
  expect_equal(as.data.frame(rounded$fit), as.data.frame(saved$fit))
  for (field in c("membership", "edge_labels", "codelength", "parents", "model")) {
    expect_sbm_error(print(edited(rounded$fit, field, 1L)), "damaged")
  }
  expect_sbm_error(print(edited(rounded$fit, "merges", saved$fit$merges[, 2:1])), "damaged")
  for (fit in c(saved["fit"], saved$selection$fits)) {
    expect_equal(format_1_merges(unclass(fit)), fit$merges)
  }
})

test_that("a fit of any format has a check, main groups, pieces and a tree of its levels", {
  files <- test_path("fixtures", c(sprintf("format-%d.rds", 1:4), "pp-format-2.rds"))
  for (fit in c(lapply(files, function(file) readRDS(file)$fit), format_5$fits)) {
    expect_s3_class(sbm_check(fit), "sbm_check")
    expect_equal(sum(lengths(sbm_pieces(fit))), sum(lengths(igraph::groups(fit))))
    main <- sbm_main_groups(fit)
    expect_equal(main$format, fit_format)
    expect_equal(nrow(as.data.frame(sbm_compare(fit, main))), 2)
    for (level in seq_len(length(sbm_parents(fit)) + 1)) {
      expect_same_partition(cutree(as.hclust(fit), h = level), sbm_membership(fit, level))
    }
  }
})

test_that("a fit is plain data", {
  fit <- seeded(1, cluster_sbm(karate))
  expect_identical(unserialize(serialize(fit, NULL)), fit)
  types <- rapply(unclass(fit), typeof)
  expect_setequal(types, c("integer", "double", "character", "logical"))
})

test_that("every view refuses an edited fit", {
  fit <- edited(chain_fit(), "membership", rep(1L, 12))
  for (view in views) expect_sbm_error(view(fit), "damaged, or was edited by hand")
  expect_sbm_error(cluster_sbm(chain, start = fit), "`start` is damaged")
  for (view in views[1:8]) expect_sbm_error(view(karate), "must be a fit")
})

test_that("damage to any field is noticed", {
  fit <- chain_fit(weights = 1:15, edge_model = "counts")
  inner <- lapply(c("vertices", "directed", "edges", "weights", "edge_model"), \(x) c("network", x))
  free <- c("names", "algorithm", "modularity", "restart_lengths", "format")
  for (path in c(setdiff(names(fit), free), inner)) {
    for (value in list(NULL, NA, -1L, 1e9, "a", list(list()), mean, emptyenv())) {
      expect_sbm_error(sbm_block_matrix(edited(fit, path, value)), "damaged")
    }
  }
  expect_sbm_error(print(edited(fit, "edge_labels", as.vector(chain_labels))), "damaged")
  expect_sbm_error(print(edited(fit, "names", "a")), "damaged")
  expect_sbm_error(print(edited(fit, "format", NULL)), "damaged")
  expect_sbm_error(print(structure(1, class = class(fit))), "damaged")
  expect_sbm_error(print(edited(fit, "format", fit_format + 1L)), "later igraphsbm")
  expect_equal(description_length(edited(fit, "note", "mine")), description_length(fit))
})

test_that("the core checks labels and edges for itself", {
  fit <- unclass(chain_fit())
  count <- function(network = fit$network, labels = fit) {
    call_core(cpp_block_counts(edited(labels, "network", network), 1))
  }
  expect_sbm_error(count(labels = edited(fit, "edge_labels", chain_labels * 1e6)), "`edge_labels`")
  expect_sbm_error(count(labels = edited(fit, "edge_labels", 1:7)), "`edge_labels`")
  expect_sbm_error(count(labels = edited(fit, "parents", list(1L))), "`parents`")
  expect_sbm_error(count(edited(fit$network, "vertices", 3L)), "`graph` is damaged")
  expect_sbm_error(count(edited(fit$network, "edges", 1:3)), "`graph` is damaged")
  expect_sbm_error(count(edited(fit$network, "vertices", 2e9)), "the limit is")
})

test_that("a damaged selection is refused", {
  selection <- sbm_compare(a = chain_fit(), b = as_sbm(chain, rep(1, 12)))
  damaged <- list(
    edited(selection, "fits", list()),
    edited(selection, "fits", rev(selection$fits)),
    edited(selection, c("fits", "a"), 1),
    edited(selection, "prior", 1:3)
  )
  for (x in damaged) {
    for (view in list(print, as.data.frame, sbm_best, glance)) expect_sbm_error(view(x), "damaged")
  }
})
