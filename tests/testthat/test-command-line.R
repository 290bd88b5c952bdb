# tools/run without its build step. The script is not part of the package's tarball.
run_tool <- function(...) {
  script <- testthat::test_path("..", "..", "tools", "run.R")
  testthat::skip_if_not(file.exists(script), "tools/run.R is only in the repository")
  testthat::skip_if_not_installed("callr")
  callr::rscript(script, c(...), show = FALSE, fail_on_status = FALSE)
}

test_that("tools/run ranks the models of a file, and writes a table and a picture", {
  ends <- igraph::as_edgelist(karate)
  network <- file_with(paste(c(ends[, 1], ends[, 2]), c(ends[, 2], ends[, 1]), sep = ";"))
  table <- withr::local_tempfile(fileext = ".csv")
  picture <- withr::local_tempfile(fileext = ".png")
  result <- run_tool(
    network, "--models", "ndc,dc", "--groups=1:2", "--encoding", "peixoto2015", "--threads", "1",
    "--table", table, "--picture", picture
  )
  expect_equal(result$status, 0)
  expect_match(result$stdout, "34 vertices and 78 edges, peixoto2015.*Best: NDC, B = 2")
  expect_match(result$stderr, "both ways.*--directed TRUE")
  expect_setequal(as.character(utils::read.csv(table)$vertex), igraph::V(karate)$name)
  expect_identical(readBin(picture, "raw", 4)[-1], charToRaw("PNG"))
})

test_that("tools/run goes on from a saved selection", {
  saved <- withr::local_tempfile(fileext = ".rds")
  first <- run_tool("--models", "NDC,DC", "--effort", "fast", "--save", saved)
  expect_match(first$stdout, "Best so far: NDC.*To go on, run again with --start")
  expect_match(run_tool("--start", saved, "--threads", "1")$stdout, "Best: NDC.*DC, is decisive")
  expect_match(run_tool("--start", file_with("a b"))$stderr, "--start needs a file that --save")
})

test_that("tools/run fits PP if it is named", {
  expect_match(run_tool("--models", "pp", "--threads", "1")$stdout, "Best: PP with")
  result <- run_tool("--models", "PP", "--encoding", "peixoto2015")
  expect_equal(result$status, 1)
  expect_match(result$stderr, "no code under the peixoto2015 --encoding")
})

test_that("tools/run lists the networks in a file, and takes the one that is named", {
  network <- file_with(c(
    "*Network spring", "*Vertices 2", "*Edges", "1 2", "*Network autumn", "*Vertices 3", "*Edges"
  ))
  expect_match(run_tool(network)$stderr, "2 \"autumn\". Choose one with --network")
  expect_match(run_tool(network, "--network", "autumn")$stdout, "3 vertices")
})

test_that("tools/run fails with the option that would help, and keeps its input", {
  network <- file_with(c("mentor,pupil", "Ann,Bob", "Bob,Cy"))
  result <- run_tool(network)
  expect_equal(result$status, 1)
  expect_match(result$stderr, "--header TRUE or --header FALSE")
  expect_match(run_tool(network, "--table", network)$stderr, "would overwrite")
})

test_that("tools/run fits values, families and layers, and keeps directions that differ", {
  ends <- igraph::as_edgelist(karate)
  rows <- paste(c(ends[, 1], ends[, 2]), c(ends[, 2], ends[, 1]), 1:156 / 4, 1:2, sep = ",")
  result <- run_tool(
    file_with(c("from,to,Flow,year", rows)), "--values", "flow", "--family", "normal,Lognormal",
    "--layers", "year", "--effort", "fast", "--threads", "1"
  )
  expect_match(result$stdout, "156 directed edges.*lognormal.*Values \"Flow\".*Layers \"year\"")
  expect_match(result$stderr, "Only the models without overlap")
})

test_that("tools/run recognises a file of correlations", {
  path <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(stats::cor(datasets::mtcars), path)
  expect_match(run_tool(path, "--threads", "1")$stdout, "11 vertices and 55 edges.*fisher")
})
