# The cases of the quick tests.
for (helper in c("helper-graphs.R", "helper-edge-models.R")) {
  source(test_path("..", "testthat", helper), local = TRUE)
}
