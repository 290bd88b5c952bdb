skip_if_not_installed("future")
skip_unless_installed()

cases <- edge_model_cases()
cases <- cases[grepl("dense[+,]|mutual[+,]|labels", names(cases))]

searches <- function(...) {
  withr::local_seed(1)
  list(
    sbm_select(lesmis, restarts = 2, ...),
    sbm_select(karate, c("DCO", "NDC"), groups = 1:3, restarts = 2, ...),
    sbm_select(karate, start = sbm_select(karate, effort = "fast", ...), ...),
    cluster_sbm(karate, types = 1:34 > 9, ...),
    sbm_select(karate, c("PP", "DC", "DCO"), groups = 1:2, restarts = 2, ...),
    cluster_sbm(lesmis, assortative = TRUE, ...),
    cluster_sbm(chain, start = chain_fit(weights = rep(1:2, c(14, 1))), ...),
    sbm_select(karate, layers = 1:78 > 30, restarts = 2, ...),
    sbm_select(karate, c("DC", "PP"), values = 1:78, family = c("normal", "poisson"), ...),
    short_mcmc(chain_fit(values = 1:15), sweeps = 10, chains = 2),
    short_mcmc(chain_fit(), sweeps = 10, chains = 3),
    short_mcmc(as_sbm(chain, rep(1:2, each = 6), assortative = TRUE), sweeps = 10, chains = 2),
    edge_models = lapply(cases, function(case) {
      selection <- on_case(case, sbm_select, restarts = 1, effort = "fast", ...)
      list(selection, seeded(1, suppressMessages(short_mcmc(sbm_best(selection), 4, chains = 2))))
    }),
    next_number = runif(1)
  )
}

local <- searches()
workers <- parallelly::makeClusterPSOCK(2, rscript_libs = .libPaths())
pids <- unlist(parallel::clusterEvalQ(workers, Sys.getpid()))
withr::defer({
  future::plan("sequential")
  tools::pskill(pids)
  for (worker in workers) try(close(worker$con), silent = TRUE)
})
future::plan("cluster", workers = workers)

before_each_task <- function(workers, code) {
  parallel::clusterCall(workers, eval, bquote({
    trace("cpp_perform", quote(.(code)), where = asNamespace("igraphsbm"), print = FALSE)
    NULL
  }))
}

# What `code` gives in each job of a search.
in_jobs <- function(code, ...) {
  log <- withr::local_tempfile()
  before_each_task(workers, bquote(cat(.(code), "", file = .(log), append = TRUE)))
  withr::defer(before_each_task(workers, quote(invisible())))
  cluster_sbm(karate, degree_corrected = TRUE, ...)
  scan(log, quiet = TRUE)
}

test_that("jobs run on both workers", {
  expect_setequal(in_jobs(quote(Sys.getpid()), restarts = 4), pids)
})

test_that("futures give the result of a local run", {
  expect_identical(searches(), local)
})

test_that("each worker uses one thread unless told otherwise", {
  expect_equal(in_jobs(quote(job$options$threads), restarts = 1), 1)
  expect_equal(in_jobs(quote(job$options$threads), restarts = 1, threads = 2), 2)
})

test_that("a worker's error and the time limit reach the caller", {
  expect_sbm_error(in_jobs(quote(stop_sbm("No room.")), restarts = 1), "No room")
  expect_message(fit <- cluster_sbm(karate, restarts = 50, time_limit = 0), "`time_limit`")
  expect_equal(glance(fit)$restarts, 1)
})

test_that("forked children fit by themselves, even under a plan", {
  skip_on_os("windows")
  forked <- parallel::mclapply(1:2, function(i) searches(), mc.cores = 2)
  expect_identical(forked, list(local, local))
  withr::local_options(igraphsbm.threads = NULL)
  expect_equal(parallel::mclapply(1:2, function(i) resolve_threads(NULL), mc.cores = 2), list(1, 1))
})

test_that("a worker that is killed mid-run gives a clear error", {
  before_each_task(workers[2], quote(tools::pskill(Sys.getpid(), tools::SIGTERM)))
  expect_sbm_error(sbm_select(lesmis), "worker of the future plan was lost")
})
