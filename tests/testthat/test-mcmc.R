test_that("visits match the description lengths of all the partitions", {
  graph <- graph_of(c(1, 2, 1, 2, 2, 3, 3, 3), 4)
  grid <- as.matrix(expand.grid(1, 1:2, 1:3, 1:4))
  name <- function(labels) paste(match(labels, unique(labels)), collapse = "")
  grid <- grid[!duplicated(apply(grid, 1, name)), ]
  for (edge_model in c("multigraph", "ties+loops", "ties+dense")) {
    score <- function(labels) as_sbm(graph, labels, edge_model = edge_model)
    weights <- exp(-apply(grid, 1, function(labels) description_length(score(labels))))
    run <- seeded(1, sbm_mcmc(score(rep(1, 4)), sweeps = 3000, chains = 2, keep = TRUE))
    visits <- factor(apply(as.matrix(run), 1, name), apply(grid, 1, name))
    expect_length(visits, 6000)
    expect_lt(sum(abs(table(visits) / 6000 - weights / sum(weights))) / 2, 0.04, label = edge_model)
  }
})

test_that("a vertex between two cliques is in each half the time", {
  run <- seeded(1, sbm_mcmc(torn_fit(), sweeps = 2000, chains = 2, fixed_groups = TRUE))
  probabilities <- as.matrix(sbm_probabilities(run))
  expect_equal(probabilities[17, ], c(0.5, 0.5), tolerance = 0.15)
  expect_gt(min(probabilities[cbind(1:16, rep(1:2, each = 8))]), 0.99)
  expect_equal(sbm_membership(sbm_consensus(run))[1:16], rep(1:2, each = 8))
  expect_equal(sbm_comembership(run, cbind(1, c(2, 17, 9))), c(1, 0.5, 0), tolerance = 0.25)
  expect_equal(sbm_group_count(run), data.frame(groups = 2L, probability = 1))
  expect_equal(sbm_overlap_probability(run), numeric(17))
})

test_that("every view of overlapping chains agrees with their kept states", {
  run <- seeded(1, short_mcmc(chain_fit(), sweeps = 15, beta = 0.3, chains = 2, keep = TRUE))
  fits <- sbm_samples(run)
  trace <- as.data.frame(run)
  expect_equal(vapply(fits, description_length, 0), trace$description_length)
  expect_equal(vapply(fits, length, 0), trace$groups)
  mixtures <- lapply(fits, function(fit) as.matrix(sbm_mixtures(fit)) > 0)
  expect_equal(sbm_overlap_probability(run), rowMeans(sapply(mixtures, rowSums) > 1))
  shared <- vapply(mixtures, function(held) any(held["a", ] & held["d", ]), NA)
  expect_equal(sbm_comembership(run, c("a", "d")), mean(shared))
  expect_equal(predict(run), rowMeans(sapply(fits, predict)))
  expect_equal(unname(Matrix::rowSums(sbm_probabilities(run))), rep(1, 12))
  expect_lte(description_length(sbm_best(run)), min(trace$description_length) + 1e-6)
  expect_s3_class(sbm_consensus(run), "communities")
  expect_identical(sbm_consensus(run), sbm_consensus(run))
})

test_that("the rows of as.matrix() add up to the probabilities", {
  run <- seeded(2, short_mcmc(as_sbm(karate, rep(1:2, 17)), sweeps = 40, chains = 3, keep = TRUE))
  probabilities <- as.matrix(sbm_probabilities(run))
  counts <- apply(as.matrix(run), 2, tabulate, ncol(probabilities))
  expect_equal(t(counts) / 120, probabilities, ignore_attr = TRUE)
  expect_output(print(run), "nats shorter than the start")
  expect_output(print(summary(run)), "single +[0-9,]+ +[0-9,]+ +0\\.")
})

test_that("neither threads nor saving change a chain", {
  whole <- seeded(1, short_mcmc(chain_fit(), 80, chains = 3, burn_in = 10, threads = 1))
  file <- withr::local_tempfile()
  saveRDS(seeded(1, short_mcmc(chain_fit(), 40, chains = 3, burn_in = 10, threads = 2)), file)
  expect_identical(short_mcmc(readRDS(file), 40), whole)
})

test_that("only the traces grow with the sweeps", {
  size <- function(sweeps) {
    run <- sbm_mcmc(torn_fit(), sweeps, chains = 1, samples = 5, fixed_groups = TRUE)
    as.double(utils::object.size(run)) - 12 * sweeps
  }
  expect_equal(size(5000), size(50), tolerance = 0.05)
})

test_that("chains that disagree give a warning", {
  starts <- list(torn_fit(), as_sbm(torn, rep(1, 17), degree_corrected = FALSE))
  expect_warning(
    seeded(1, sbm_mcmc(starts, sweeps = 20, beta = Inf, chains = 2, merge_splits = 0)),
    "The chains disagree", class = "igraphsbm_disagreement"
  )
})

test_that("types, levels and overlap bound the states", {
  types <- rep(1:2, c(8, 9))
  sparse <- torn_fit(edge_model = "ties")
  run <- seeded(1, short_mcmc(sparse, 10, beta = 0, chains = 1, types = types, levels = 1))
  expect_true(all(apply(as.matrix(run), 1, function(row) !any(row[1:8] %in% row[9:17]))))
  expect_equal(max(lengths(lapply(sbm_samples(run), sbm_parents))), 1)
  run <- seeded(1, short_mcmc(sparse, 10, beta = 0, chains = 1, overlap = TRUE))
  expect_gt(min(sbm_overlap_probability(run)), 0.5)
})

test_that("the posterior package takes the traces, by chain", {
  run <- seeded(1, short_mcmc(torn_fit(), 20, chains = 3))
  draws <- posterior::as_draws_df(run)
  expect_equal(draws$.chain, as.data.frame(run)$chain)
  expect_equal(draws$description_length, as.data.frame(run)$description_length)
  expect_equal(dim(posterior::as_draws_array(run)), c(20, 3, 2))
  expect_equal(posterior::summarise_draws(run, "mean")$variable, c("description_length", "groups"))
})

test_that("the smallest graphs go through every view", {
  withr::local_pdf(NULL)
  for (graph in list(graph_of(NULL, 0), graph_of(NULL, 1), graph_of(c(1, 1), 2, TRUE))) {
    vertices <- igraph::vcount(graph)
    for (overlap in c(FALSE, TRUE)) {
      run <- short_mcmc(as_sbm(graph, rep(1, vertices)), 9, overlap = overlap, levels = 1)
      expect_equal(nrow(sbm_probabilities(run)), vertices)
      expect_equal(dim(as.matrix(run)), c(36, vertices))
      expect_equal(nrow(coef(run)[[2]]), vertices)
      expect_equal(igraph::ecount(simulate(run)[[1]]), igraph::ecount(graph))
      expect_equal(nrow(sbm_missing_edges(run)), 0)
      expect_output(print(summary(run)), "4 chains of 9 sweeps")
      expect_identical(plot(run), run)
    }
  }
})

test_that("bad arguments and damaged chains are named", {
  fit <- chain_fit()
  expect_sbm_error(sbm_mcmc(chain), "`fit` must be a fit")
  expect_sbm_error(sbm_mcmc(fit, 0), "`sweeps`")
  expect_sbm_error(sbm_mcmc(fit, beta = -1), "`beta`")
  expect_sbm_error(sbm_mcmc(fit, epsilon = 0), "`epsilon`")
  expect_sbm_error(sbm_mcmc(fit, burnin = 5), "Did you mean `burn_in`")
  expect_sbm_error(sbm_mcmc(fit, levels = 1), "`levels` must be at least 2")
  expect_sbm_error(sbm_mcmc(fit, overlap = FALSE), "`overlap = TRUE`")
  expect_sbm_error(sbm_mcmc(fit, types = 1:12), "mixes `types`")
  expect_sbm_error(sbm_mcmc(list(fit, torn_fit())), "must share their graph")
  run <- short_mcmc(fit, 2)
  expect_sbm_error(sbm_mcmc(run, 2, beta = 2), "`beta` cannot be given")
  expect_sbm_error(sbm_probabilities(fit), "`chain` must be the result of sbm_mcmc")
  run$runs[[1]]$shares$group[1] <- 1e9
  expect_sbm_error(sbm_probabilities(run), "`chain` is damaged")
})

# This file was saved by release 0.1.0. It must never be written again: add one for a new format.
test_that("a chain of format 1 still opens and continues", {
  saved <- readRDS(test_path("fixtures", "chain-format-1.rds"))
  trace <- as.data.frame(saved)
  expect_equal(vapply(sbm_samples(saved), description_length, 0), trace$description_length)
  longer <- as.data.frame(short_mcmc(saved, 3))
  expect_equal(longer[longer$sweep <= 4, ], trace, ignore_attr = TRUE)
  expect_equal(nrow(longer), 14)
})

test_that("probabilities add up to the main groups, or to a higher level", {
  set.seed(1)
  chain <- suppressWarnings(
    sbm_mcmc(cluster_sbm(sbm_example("polbooks")), sweeps = 40, chains = 1)
  )
  for (level in list("main", 2)) {
    coarse <- sbm_membership(sbm_best(chain), level)
    shares <- as.matrix(sbm_probabilities(chain, level))
    expect_equal(dim(shares), c(length(coarse), max(coarse)))
    expect_equal(unname(rowSums(shares)), rep(1, length(coarse)))
    expect_gt(mean(max.col(shares, "first") == coarse), 0.8)
  }
  expect_error(sbm_probabilities(chain, "top"), "`level` must be a number, or \"main\"")
})
