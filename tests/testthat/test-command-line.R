# tools/run without its build step. The script is not part of the package's tarball.
script <- normalizePath(test_path("..", "..", "tools", "run.R"), mustWork = FALSE)
skip_if_not(file.exists(script), "tools/run.R is only in the repository")
skip_if_not_installed("callr")
skip_if_not_installed("optparse")

run_tool <- function(...) callr::rscript(script, c(...), show = FALSE, fail_on_status = FALSE)

load_part <- function(name) {
  part <- new.env()
  sys.source(file.path(dirname(script), "command-line", paste0(name, ".R")), part)
  part
}

quick <- c("--models", "NDC", "--effort", "fast", "--threads", "1")

# What tools/run checks before it reads the network.
parse_words <- load_part("flags")$parse_command_line
outputs <- load_part("outputs")
check_outputs <- function(...) outputs$check(parse_words(c(...)))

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
  second <- run_tool("--start", saved, "--save", saved, "--threads", "1")
  expect_match(second$stdout, "Best: NDC.*DC, is decisive")
  expect_output(print(readRDS(saved)), "Best: NDC")
  expect_match(run_tool("--start", file_with("a b"))$stderr, "--start needs a file that --save")
})

test_that("tools/run --main checks the winner, and writes its main groups but saves the fits", {
  ends <- igraph::as_edgelist(tied_rings(3))
  table <- withr::local_tempfile(fileext = ".csv")
  saved <- withr::local_tempfile(fileext = ".rds")
  result <- run_tool(file_with(paste(ends[, 1], ends[, 2])), quick, "--main", "--table", table,
                     "--save", saved)
  expect_equal(result$status, 0)
  expect_match(result$stdout, "NDC.*The check fails.*Main groups of a fit")
  written <- utils::read.csv(table)
  expect_same_partition(written$group, blocks_of(3, 40)[written$vertex])
  expect_gt(length(sbm_best(readRDS(saved))), 3)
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

# The network of the best fit of tools/run.
fitted_network <- function(...) {
  saved <- withr::local_tempfile(fileext = ".rds")
  result <- run_tool(..., "--effort", "fast", "--threads", "1", "--save", saved)
  expect_equal(result$status, 0)
  sbm_best(readRDS(saved))$network
}

test_that("tools/run uses a file's weights, unless it is told not to", {
  ends <- igraph::as_edgelist(karate)
  path <- file_with(c("from to Weight calls", paste(ends[, 1], ends[, 2], 1:78 / 2, 2:3)))
  expect_equal(column_numbers(fitted_network(path)$columns$weight), 1:78 / 2)
  bare <- fitted_network(path, "--weights", "none")
  expect_null(c(bare$weights, bare$columns))
  counted <- fitted_network(path, "--weights", "calls", "--edge-model", "multigraph")
  expect_equal(counted$weights, rep(2:3, 39))
  expect_equal(counted$edge_model, "multigraph")
})

test_that("tools/run says in its own words what an edge model lacks", {
  path <- file_with(c("from,to,weight", "a,b,2", "b,c,3"))
  expect_match(run_tool(path, "--edge-model", "multigraph", quick)$stderr, "--weights weight")
  result <- run_tool(path, "--edge-model", "plain")
  expect_equal(result$status, 1)
  expect_match(result$stderr, "plain")
})

test_that("tools/run fits a matrix with NA as R does", {
  path <- sample_file("correlation-na.csv")
  expected <- as_network(as.matrix(utils::read.csv(path, row.names = 1)))
  expect_identical(fitted_network(path)[names(expected)], expected)
})

test_that("tools/run replaces a file only with --overwrite", {
  network <- file_with(c("a,b", "b,c"))
  result <- run_tool("--table", network)
  expect_equal(result$status, 1)
  expect_match(result$stderr, "--table would replace .* --overwrite. No network FILE was given")
  expect_identical(readLines(network), c("a,b", "b,c"))
  expect_equal(run_tool("--table", network, "--overwrite", quick)$status, 0)
  expect_equal(nrow(utils::read.csv(network)), 77)
})

test_that("outputs that would destroy a file or fail are refused before the search", {
  skip_on_os("windows")
  withr::local_dir(withr::local_tempdir())
  for (name in c("a.rds", "a.png", "edges.csv", "locked.rds")) writeLines("old", name)
  Sys.chmod("locked.rds", "444")
  file.symlink(c("edges.csv", "x.csv", "."), c("link.csv", "to-x.csv", "here"))
  expect_error(check_outputs("--save", "a.rds"), "--save would replace a.rds")
  expect_error(check_outputs("--picture", "a.png"), "--picture would replace a.png")
  expect_error(check_outputs("--start", "a.rds", "--save", "a.png"), "--save would replace")
  expect_null(check_outputs("--start", "a.rds", "--save", "./a.rds"))

  refused <- function(cause, ...) expect_error(check_outputs("--overwrite", ...), cause)
  for (same in c("./x.csv", "here/x.csv", "to-x.csv", file.path(getwd(), "x.csv"))) {
    refused("--save and --table name the same file", "--save", "x.csv", "--table", same)
  }
  refused("--table and --start name the same file", "--start", "a.rds", "--table", "a.rds")
  refused("would overwrite the network", "edges.csv", "--table", "link.csv")
  refused("read-only", "--start", "locked.rds", "--save", "locked.rds")
  refused("no folder", "--picture", "nowhere/a.png")
  refused("is a folder", "--table", "new/")
  refused("needs the name of a file", "--table", "")
  expect_length(files_in("."), 7)
})

test_that("on a full disk tools/run fails, prints the ranking, and leaves the old files", {
  withr::local_dir(withr::local_tempdir())
  saveRDS(seeded(1, sbm_select(lesmis, "NDC", effort = "fast")), "a.rds")
  for (name in c("a.csv", "a.png", "a.pdf", "a.svg")) writeLines("old", name)
  before <- tools::md5sum(files_in("."))
  words <- c(script, quick, "--overwrite")
  result <- rscript_in_shell(before = full_disk, c(
    words, "--start", "a.rds", "--save", "a.rds", "--table", "a.csv", "--picture", "a.png"
  ))
  expect_equal(result$status, 1)
  expect_match(result$output, "Best.*Cannot write 'a.rds'.*'a.csv'.*'a.png'")
  for (picture in c("a.pdf", "a.svg")) {
    result <- rscript_in_shell(c(words, "--picture", picture), before = full_disk)
    expect_match(result$output, paste0("Cannot write '", picture, "'.*The old file stands"))
  }
  expect_identical(tools::md5sum(files_in(".")), before)
})

test_that("the files are written though nobody reads the ranking or the notes", {
  withr::local_dir(withr::local_tempdir())
  words <- c(script, quick, "--save", "a.rds", "--table", "a.csv", "--picture", "100%d.svg")
  rscript_in_shell(words, after = "2>&1 | true")
  expect_identical(files_in("."), c("100%d.svg", "a.csv", "a.rds"))
  expect_equal(utils::read.csv("a.csv"), as.data.frame(sbm_best(readRDS("a.rds"))))
})

test_that("the ranking is not lost in silence, and destroys no output", {
  skip_on_os("mac")
  withr::local_dir(withr::local_tempdir())
  writeLines(strrep("x", 1000), "log")
  result <- rscript_in_shell(c(script, quick, "--picture", "a.pdf"), after = "> a.pdf")
  expect_match(result$output, "--picture and the ranking .* same file")
  result <- rscript_in_shell(c(script, quick), before = full_disk, after = ">> log")
  expect_equal(result$status, 1)
  expect_match(result$output, "ranking could not be written")
})

test_that("a file that appears during the search stands, and the output goes beside it", {
  withr::local_dir(withr::local_tempdir())
  given <- parse_words(c("--picture", "a.pdf"))
  writeLines("another run's", "a.pdf")
  selection <- sbm_compare(chain_fit())
  expect_error(outputs$write_file("picture", selection, given), "appeared .* wrote .*-a.pdf")
  expect_identical(readLines("a.pdf"), "another run's")
  expect_identical(readBin(setdiff(files_in("."), "a.pdf"), "raw", 4), charToRaw("%PDF"))
})

test_that("advice is given as it is typed in a shell, and users' text stays as it is", {
  messages <- load_part("messages")
  translated <- function(text) {
    messages$as_command_line(text, c("sep", "header", "columns", "comment", "time_limit"))
  }
  expect_identical(
    translated("Set `comment = \"#\"`, `comment = \"\"`, `sep = \"\\t\"` or `time_limit`. `x`"),
    "Set --comment '#', --comment none, --sep tab or --time-limit. `x`"
  )
  expect_identical(
    translated("The row (\"a\\\"`sep`\", \"`\") needs `columns = c(\"`header`\", \"$b\")`."),
    "The row (\"a\\\"`sep`\", \"`\") needs --columns '`header`,$b'."
  )
  messages$keep_as_written(c("5\".csv", "`header = TRUE` (1)"))
  expect_identical(
    translated("'5\".csv' has `header = TRUE` (1) and `sep = x`. Set `header = TRUE`."),
    "'5\".csv' has `header = TRUE` (1) and `sep = x`. Set --header TRUE."
  )
})

test_that("tools/run takes and reports the names of columns as they are, in any locale", {
  network <- file_with(c("T,007,`sep = x`,`skip`,gr\u00f6\u00dfe", "a,b,1,2,3", "b,c,4,5,6"))
  words <- c(script, network, "--header", "--columns", "T,007", "--values", "`dec`")
  result <- rscript_in_shell(words, before = "LC_ALL=C")
  Encoding(result$output) <- "UTF-8"
  expect_match(result$output, "`dec`, but the edges have `sep = x`, `skip`, gr\u00f6\u00dfe.")
})
