fit_named <- function(names) {
  ring <- igraph::set_vertex_attr(igraph::make_ring(length(names)), "name", value = names)
  as_sbm(ring, rep(1, length(names)))
}

test_that("the written table is the fit's table", {
  path <- write_membership(chain_fit(), withr::local_tempfile(fileext = ".tsv"))
  expect_equal(utils::read.delim(path), as.data.frame(chain_fit()))
  expect_sbm_error(write_membership(chain_fit(), file.path(tempfile(), "a.csv")), "`path`")
})

test_that("no name is written as a formula", {
  risky <- c("=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\tx")
  safe <- c("-1", "007", "a=b", "say \"a\", =b")
  path <- write_membership(fit_named(c(risky, safe)), withr::local_tempfile(fileext = ".csv"))
  expect_identical(utils::read.csv(path)$vertex, c(paste0("'", risky), safe))
})

test_that("names beyond ASCII get the mark that Excel needs", {
  path <- write_membership(fit_named(c("Zo\u00eb", "b", "c")), withr::local_tempfile())
  expect_identical(readBin(path, "raw", 3), as.raw(c(0xef, 0xbb, 0xbf)))
  expect_identical(data.table::fread(path, encoding = "UTF-8")$vertex[1], "Zo\u00eb")
})
