skip_if_not_installed("callr")
skip_unless_installed()
skip_on_os(c("windows", "mac", "solaris"))
skip_if(!nzchar(Sys.which("prlimit")), "memory cannot be capped")

# Runs in a process of its own, which caps its address space at a little more than it has.
outcomes_under_caps <- function() {
  set_cap <- function(bytes) system(sprintf("prlimit --pid %d --as=%s:", Sys.getpid(), bytes))
  with_room <- function(megabytes, code) {
    gc()
    status <- readLines("/proc/self/status")
    used <- as.numeric(gsub("\\D", "", status[startsWith(status, "VmSize")]))
    set_cap(sprintf("%.0f", 1024 * (used + 1024 * megabytes)))
    on.exit(set_cap("unlimited"))
    tryCatch(class(code)[1], error = conditionMessage)
  }
  graph <- igraph::make_ring(1e5)
  fit <- function(threads) igraphsbm::cluster_sbm(graph, threads = threads, time_limit = 0)
  huge <- methods::new(
    methods::getClass("dgTMatrix", where = asNamespace("Matrix")),
    Dim = c(1000000000L, 1000000000L)
  )
  igraphsbm::cluster_sbm(igraph::make_ring(3))
  list(
    huge = with_room(20, igraphsbm::cluster_sbm(huge)),
    heavy = with_room(20, igraphsbm::cluster_sbm(graph, rep(1e9, 1e5), edge_model = "counts")),
    starved = mapply(function(room, threads) with_room(room, fit(threads)), 3 * 1:8, 1:2),
    afterwards = class(fit(2))[1]
  )
}

# With this setting the allocator returns what is freed, so that it holds no room in reserve.
outcomes <- callr::r(outcomes_under_caps, env = c(MALLOC_MMAP_THRESHOLD_ = "65536"))

test_that("inputs past a limit are refused before any large allocation", {
  expect_match(outcomes$huge, "1,000,000,000 vertices; the limit is 500,000,000")
  expect_match(outcomes$heavy, "`weights` add up to more than the limit")
})

test_that("running out of memory is an R error, after which R works", {
  expect_match(outcomes$starved, "Out of memory|allocate|^sbm_fit$")
  expect_match(outcomes$starved, "Out of memory. Free some", all = FALSE)
  expect_equal(outcomes$afterwards, "sbm_fit")
})
