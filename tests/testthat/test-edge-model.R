# Choosing an edge model, and scoring, comparing and searching under it.
cases <- edge_model_cases()
fits <- lapply(cases, on_case)
odds <- function(...) as.data.frame(sbm_compare(...))$log10_odds
printed <- function(x) withr::with_options(list(width = 1000), utils::capture.output(print(x)))

for (name in names(cases)) {
  case <- cases[[name]]
  fit <- fits[[name]]
  data <- case$arguments[[1]]
  edge_model <- sub(",.*", "", name)

  test_that(paste("it is chosen, told and can be named:", name), {
    expect_identical(sbm_edge_model(fit), edge_model)
    expect_gt(ari(sbm_membership(fit), case$groups), 0.9)
    expect_equal(sum(startsWith(printed(fit), sprintf("Edge model \"%s\": ", edge_model))), 1)
    named <- on_case(case, edge_model = edge_model, start = sbm_membership(fit))
    expect_identical(named$network, fit$network)
    expect_equal(odds(fit, named), c(0, 0))
  })

  test_that(paste("as_sbm() gives a fit's labels its length:", name), {
    scored <- on_case(
      case, as_sbm,
      membership = fit, edge_labels = sbm_edge_labels(fit), parents = sbm_parents(fit),
      degree_corrected = is_degree_corrected(fit$model), assortative = fit$model == "PP"
    )
    expect_equal(description_length(scored, TRUE), description_length(fit, TRUE))
    expect_equal(odds(fit, scored), c(0, 0))
    expect_lt(odds(fit, on_case(case, as_sbm, membership = seq_along(case$groups) %% 2))[2], -2)
  })

  test_that(paste("a search keeps the data of its start, and heeds its bounds:", name), {
    later <- seeded(1, cluster_sbm(data, start = fit, effort = "fast"))
    expect_identical(later$network, fit$network)
    expect_lte(description_length(later), description_length(fit) + 1e-9)
    bounded <- on_case(case, groups = 7, effort = "fast")
    expect_length(bounded, 7)
    expect_lt(odds(fit, bounded)[2], 0)
    types <- seq_along(case$groups) %% 2
    typed <- on_case(case, types = types, effort = "fast")
    expect_true(all(rowSums(table(sbm_membership(typed), types) > 0) == 1))
  })

  test_that(paste("a selection agrees with the fit, and goes on:", name), {
    selection <- on_case(case, sbm_select, effort = "fast")
    best <- sbm_best(selection)
    expect_identical(best$network, fit$network)
    expect_equal(grep("^Edge model", printed(selection), value = TRUE), edge_model_line(fit))
    later <- seeded(1, sbm_select(data, start = selection, effort = "fast"))
    expect_setequal(names(later$fits), names(selection$fits))
    expect_lte(description_length(sbm_best(later)), description_length(best) + 1e-9)
  })
}

test_that("the choice does not depend on the seed", {
  for (name in c("ties+mutual", "counts", "ties+strengths")) {
    again <- seeded(2, do.call(cluster_sbm, c(cases[[name]]$arguments, effort = "fast")))
    expect_identical(again$network, fits[[name]]$network)
  }
})

test_that("a start keeps its edge model, unless the call names \"auto\"", {
  graph <- cases$`ties+loops`$arguments[[1]]
  paper <- as_sbm(graph, blocks_of(3, 20), edge_model = "multigraph")
  from <- function(search, ...) seeded(1, search(graph, start = paper, effort = "fast", ...))
  for (search in c(cluster_sbm, function(...) sbm_best(sbm_select(...)))) {
    expect_identical(sbm_edge_model(from(search)), "multigraph")
    expect_identical(sbm_edge_model(from(search, edge_model = "auto")), "ties+loops")
  }
})

test_that("the multigraph is the paper's treatment, and is not announced", {
  case <- cases$`ties, weights`
  paper <- on_case(case, edge_model = "multigraph", effort = "fast")
  expect_identical(sbm_edge_model(paper), "multigraph")
  expect_equal(glance(paper)$edges, sum(case$arguments$weights))
  expect_gt(length(paper), 10)
  for (x in list(paper, sbm_compare(paper), short_mcmc(paper, 2, chains = 1))) {
    expect_false(any(grepl("Edge model", printed(x))))
  }
  expect_identical(sbm_edge_model(on_case(cases$ties, encoding = "peixoto2015")), "multigraph")
  expect_sbm_error(on_case(cases$ties, encoding = "peixoto2015", edge_model = "ties"), "only the")
  expect_sbm_error(sbm_edge_model(karate), "must be a fit")
})

test_that("PP competes, unless the call names a general model or the paper's", {
  cliques <- data_case(seeded(1, coin_graph(blocks_of(20, 5), 1, 0)))
  expect_identical(on_case(cliques)$model, "PP")
  expect_identical(on_case(cliques, degree_corrected = TRUE)$model, "DC")
  expect_identical(on_case(cliques, degree_corrected = FALSE)$model, "NDC")
  expect_identical(on_case(cliques, edge_model = "multigraph")$model, "DC")
  two_modes <- on_case(cases$`ties+dense, two modes`, sbm_select, effort = "fast")
  expect_false("PP" %in% as.data.frame(two_modes)$model)
})

test_that("fits compare only if they describe the same data", {
  refuses <- function(name, pattern, ...) {
    other <- on_case(cases[[name]], as_sbm, membership = fits[[name]], ...)
    expect_sbm_error(sbm_compare(fits[[name]], other), pattern)
  }
  refuses("ties, weights", "different things", edge_model = "multigraph")
  refuses("ties, repeats", "different things", edge_model = "multigraph")
  refuses("counts", "different things", edge_model = "ties")
  refuses("ties+mutual, weights", "different things", edge_model = "ties")
  expect_sbm_error(sbm_compare(fits$ties, fits$`ties, weights`), "same data only")
  gaps <- cases$`ties+dense, unobserved`$arguments[[1]]
  filled <- as_sbm(replace(gaps, is.na(gaps), 0), blocks_of(3, 20))
  expect_sbm_error(sbm_compare(fits$`ties+dense, unobserved`, filled), "not observed")
})

test_that("each step describes the same edges as the multigraph, and more briefly", {
  for (name in c("ties+mutual", "ties+lasting", "ties+loops", "ties+dense")) {
    paper <- on_case(cases[[name]], as_sbm, membership = fits[[name]], edge_model = "multigraph")
    table <- as.data.frame(sbm_compare(paper, fits[[name]]))
    expect_equal(table$edge_model, c(sbm_edge_model(fits[[name]]), "multigraph"))
    expect_equal(table$evidence[2], "decisive")
  }
})

test_that("a selection of a dense graph has both kinds of row, and explains the credit", {
  selection <- on_case(cases$`ties+dense`, sbm_select, effort = "fast")
  table <- as.data.frame(selection)
  expect_setequal(table$name, c(model_names, "NDC, dense", "PP, dense"))
  expect_equal(table$credit, ifelse(table$edge_model == "ties+dense", log(choose(60, 2) + 1), 0))
  compared <- table$description_length - table$credit
  expect_equal(table$log10_odds, (compared[1] - compared) / log(10))
  expect_match(printed(selection), "^Best.*: dense PP with 3 groups\\.", all = FALSE)
  expect_match(printed(selection), "credit it with 7.48 nats", all = FALSE)
  expect_identical(sbm_edge_model(sbm_best(selection, "DC")), "ties")
  expect_false(any(grepl("credit", printed(sbm_compare(selection$fits[1:2])))))
})

test_that("the credit can put a longer fit first", {
  score <- function(edge_model) {
    as_sbm(graph_of(1:2), c(1, 1), degree_corrected = FALSE, edge_model = edge_model)
  }
  selection <- sbm_compare(sparse = score("ties"), dense = score("ties+dense"), prior = c(1, 1.5))
  table <- as.data.frame(selection)
  expect_equal(table$name, c("dense", "sparse"))
  expect_gt(table$description_length[1] - log(1.5), table$description_length[2])
})

test_that("a scan has a row for each model and count, sparse and dense", {
  case <- cases$`ties+dense`
  scan <- on_case(case, sbm_select, models = c("NDC", "DC"), groups = 2:3, effort = "fast")
  rows <- paste0(rep(c("NDC", "DC", "NDC, dense"), each = 2), ", B = ", 2:3)
  expect_setequal(names(scan$fits), rows)
  expect_equal(names(scan$fits)[1], "NDC, dense, B = 3")
  later <- seeded(1, sbm_select(case$arguments[[1]], start = scan, effort = "fast"))
  expect_setequal(names(later$fits), rows)
})

test_that("a dense start gives way to a model that is sparse", {
  for (name in c("ties+dense", "ties+dense+strengths", "ties+dense, two modes")) {
    data <- cases[[name]]$arguments[[1]]
    later <- seeded(1, cluster_sbm(data, start = fits[[name]], degree_corrected = TRUE))
    expect_false(is_dense(later$network))
    expect_lt(odds(fits[[name]], later)[2], -2)
    added <- sbm_select(data, c("NDC", "DC"), start = sbm_compare(fits[[name]]), effort = "fast")
    expect_true("DC" %in% as.data.frame(added)$model)
  }
})

test_that("only the dense models take unobserved pairs", {
  case <- cases$`ties+dense, unobserved`
  expect_setequal(names(on_case(case, sbm_select)$fits), c("NDC, dense", "PP, dense"))
  expect_sbm_error(on_case(case, overlap = TRUE), "not observed")
  expect_sbm_error(on_case(case, degree_corrected = TRUE), "not observed")
  expect_sbm_error(on_case(case, edge_model = "multigraph"), "not observed")
})

test_that("isolated vertices are a group of their own, unless the others are one", {
  expect_equal(unname(groups(fits$`ties+isolated`)[[4]]), 61:63)
  noise <- igraph::add_vertices(seeded(1, coin_graph(rep(1, 60), 0.15)), 5)
  expect_length(on_case(data_case(noise)), 1)
})

test_that("labels that tell the edges of a tie apart need the multigraph", {
  labels <- replace(chain_labels, 7, 2)
  expect_equal(sbm_edge_model(as_sbm(chain, rep(4, 12), labels)), "multigraph")
  expect_sbm_error(as_sbm(chain, rep(4, 12), labels, edge_model = "ties"), "one tie")
  expect_equal(sbm_edge_labels(as_sbm(chain, rep(4, 12), labels, edge_model = "counts")), labels)
})
