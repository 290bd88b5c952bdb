# Other R processes see the installed package, not one that pkgload has loaded from source.
skip_unless_installed <- function() {
  testthat::skip_on_cran()
  from_source <- exists(".__DEVTOOLS__", asNamespace("igraphsbm"), inherits = FALSE)
  testthat::skip_if(from_source, "igraphsbm is not installed")
}

signal_soon <- function(pid, signal) {
  system(sprintf("(sleep 0.3; kill -%s %d)", signal, pid), wait = FALSE)
}

# Runs until it is stopped. The time limit only keeps a failing test from hanging.
endless_search <- function(...) cluster_sbm(lesmis, restarts = 1e5, time_limit = 60, ...)
