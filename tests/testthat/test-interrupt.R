# Only Linux lists a process's threads.
thread_count <- function() length(list.files("/proc/self/task"))

test_that("Ctrl-C stops a search, joins its threads and leaves R working", {
  skip_on_cran()
  skip_on_os("windows") # It has no `kill`.
  fit <- seeded(1, cluster_sbm(karate))
  threads_before <- thread_count()
  for (threads in 1:2) {
    system(sprintf("(sleep 0.3; kill -INT %d)", Sys.getpid()), wait = FALSE)
    # The time limit only keeps a failing test from hanging.
    outcome <- tryCatch(
      cluster_sbm(lesmis, restarts = 1e5, threads = threads, time_limit = 60),
      interrupt = function(e) "interrupted"
    )
    expect_identical(outcome, "interrupted")
  }
  threads_after <- thread_count()
  expect_identical(seeded(1, cluster_sbm(karate)), fit)
  skip_if(threads_before == 0, "threads cannot be counted")
  expect_equal(threads_after, threads_before)
})

test_that("an R error during a search unwinds it", {
  network <- as_network(lesmis)
  request <- search_request(network, restarts = 1e5, threads = 2, time_limit = 60)
  expect_error(cpp_fit(network, request, list(report = function(...) stop("halt"))), "halt")
})

test_that("libigraph's error handler is restored, for other packages that link to it", {
  skip_on_cran()
  skip_on_os("windows")
  skip_if(!nzchar(Sys.which("pkg-config")), "there is no pkg-config")
  flags <- suppressWarnings(system("pkg-config --cflags --libs igraph", TRUE, ignore.stderr = TRUE))
  skip_if(length(flags) == 0, "pkg-config does not know igraph")
  probe <- withr::local_tempfile(fileext = ".so")
  source <- test_path("fixtures", "handler_probe.c")
  skip_if(!nzchar(Sys.which("cc")), "there is no C compiler")
  system2("cc", c("-shared -fPIC -o", shQuote(c(probe, source)), flags))
  library <- dyn.load(probe)
  withr::defer(dyn.unload(probe))
  # Each call installs the probe's handler, and tells whether that was in place already.
  handler_was_kept <- function() .C(library$install_handler, kept = FALSE)$kept

  expect_false(handler_was_kept())
  cluster_sbm(karate, effort = "fast")
  expect_true(handler_was_kept())
  expect_sbm_error(cluster_sbm(karate, groups = 35), "`groups`")
  expect_true(handler_was_kept())
  .C(library$remove_handler)
})
