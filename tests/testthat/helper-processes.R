# Other R processes see the installed package, not one that pkgload has loaded from source.
skip_unless_installed <- function() {
  testthat::skip_on_cran()
  from_source <- exists(".__DEVTOOLS__", asNamespace("igraphsbm"), inherits = FALSE)
  testthat::skip_if(from_source, "igraphsbm is not installed")
}
