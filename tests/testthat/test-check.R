passes <- function(fit) attr(sbm_check(fit), "passes")

planted <- blocks_of(3, 16)
tossed <- function(chances) array(runif(length(chances)) < chances, dim(chances))
planted_chances <- ifelse(are_together(planted), 0.4, 0.05) * (1 - diag(48))

# Each draws a case from a block model.
block_models <- list(
  communities = function() data_case(coin_graph(planted, 0.4, 0.05), planted),
  `uneven degrees` = function() {
    sizes <- runif(48, 0.4, 1.4)
    data_case(graph_of_ties(tossed(planted_chances * outer(sizes, sizes) / 2)), planted)
  },
  directions = function() {
    arcs <- which(tossed(planted_chances[, c(17:48, 1:16)]) & !diag(48), arr.ind = TRUE)
    data_case(graph_of(t(arcs), 48, directed = TRUE), planted)
  },
  `two modes` = function() two_mode_case(tossed(planted_chances), c(planted, planted + 3)),
  counts = function() data_case(poisson_matrix(planted, 1.5, 0.2), planted),
  `lasting layers` = function() lasting_case(coin_graph(planted, 0.5, 0.05), 5, planted),
  `a stray loop and a stray repeat` = function() {
    graph <- coin_graph(planted, 0.5, 0.05)
    strays <- c(1, 1, edge_matrix(graph)[1, ])
    data_case(igraph::add_edges(graph, strays), planted, edge_model = "counts")
  },
  `a full matrix` = function() data_case(flow_matrix(planted, 4), planted),
  `returned ties and gaps` = function() {
    data_case(with_gaps(nearly_symmetric(coin_matrix(planted, 0.8, 0.1))), planted)
  }
)

for (name in names(block_models)) {
  test_that(paste("draws from a block model pass, with", name), {
    withr::local_seed(1)
    verdicts <- replicate(12, {
      case <- block_models[[name]]()
      passes(suppressMessages(on_case(case, as_sbm, membership = case$groups, parents = list())))
    })
    expect_gte(sum(verdicts), 11)
  })
}

test_that("a block model passes under the groups that each model finds", {
  graph <- seeded(1, coin_graph(planted, 0.5, 0.05))
  selection <- seeded(1, sbm_select(graph, effort = "fast"))
  for (model in model_names) expect_true(passes(sbm_best(selection, model)), label = model)
  expect_output(print(sbm_check(sbm_best(selection))), "check passes")
})

test_that("co-authors by lot fail, and the verdict says what follows", {
  check <- sbm_check(seeded(1, cluster_sbm(coauthor_graph(150, 60), effort = "fast")))
  expect_false(attr(check, "passes"))
  for (words in c("transitivity", "fails", "tiles", "sbm_main_groups", "overlap")) {
    expect_output(print(check), words)
  }
})

test_that("the observed statistics are igraph's", {
  observed <- function(graph) {
    check <- sbm_check(as_sbm(graph, rep(1, igraph::vcount(graph)), edge_model = "multigraph"))
    as.list(stats::setNames(check$observed, check$statistic))
  }
  expect_equal(observed(lesmis)$transitivity, igraph::transitivity(lesmis))
  expect_equal(observed(lesmis)$`degree correlation`, igraph::assortativity_degree(lesmis))
  expect_equal(observed(igraph::make_lattice(c(4, 5)))$`four-cycles`, 12)
  arcs <- seeded(1, returned_ties(karate, 0.4))
  expect_equal(observed(arcs)$reciprocity, igraph::reciprocity(arcs))
  expect_equal(observed(graph_of(c(1, 2, 1, 2, 2, 3, 3, 3)))$repeats, 0.5)
})

test_that("a check depends on the fit alone, and draws none of R's numbers", {
  fit <- rings_fit()
  withr::local_seed(1)
  before <- .Random.seed
  check <- sbm_check(fit, threads = 1)
  expect_identical(.Random.seed, before)
  expect_identical(seeded(2, sbm_check(fit, threads = 2)), check)
})

test_that("the check does not apply without ties, nor to correlations", {
  correlations <- seeded(1, cor(factor_series(planted, 100)))
  for (fit in list(as_sbm(graph_of(NULL, 3), 1:3), as_sbm(correlations, planted))) {
    check <- sbm_check(fit)
    expect_named(check, c("statistic", "observed", "expected", "sd", "z"))
    expect_equal(nrow(check), 0)
    expect_identical(attr(check, "passes"), NA)
    expect_output(print(check), "does not apply")
  }
})

test_that("a graph that its degrees fix passes, with a caveat", {
  check <- sbm_check(as_sbm(igraph::make_star(9, "undirected"), rep(1, 9), degree_corrected = TRUE))
  expect_true(all(check$z == 0))
  expect_output(print(check), "says little")
})

test_that("a check is a data frame, whose parts print", {
  check <- sbm_check(rings_fit())
  expect_equal(check$z, (check$observed - check$expected) / check$sd)
  expect_output(expect_identical(expect_invisible(print(check)), check))
  expect_output(print(check[2, ]), "four-cycles")
  expect_output(print(check[c("statistic", "z")]), "four-cycles")
  expect_output(print(check[-1]), "observed")
  expect_no_error(utils::capture.output(check[0, ], check[c(1, NA), ], subset(check, z > 3)))
  expect_identical(class(as.data.frame(check)), "data.frame")
})

test_that("a chain is checked by its shortest state, and other objects are refused", {
  run <- seeded(1, short_mcmc(torn_fit(), 5, chains = 1))
  expect_identical(sbm_check(run), sbm_check(sbm_best(run)))
  expect_sbm_error(sbm_check(karate), "must be a fit")
  expect_sbm_error(sbm_check(run, threads = 0), "`threads`")
})
