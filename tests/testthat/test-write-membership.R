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

written_names <- function(names) {
  path <- write_membership(fit_named(names), withr::local_tempfile(fileext = ".csv"))
  utils::read.csv(path, colClasses = "character")$vertex
}

test_that("names that differ stay different", {
  expect_identical(
    written_names(c("=1+1", "'=1+1", "''=1+1", "'t Hart", "-1", "'-1", "a\nb")),
    c("'=1+1", "''=1+1", "'''=1+1", "'t Hart", "-1", "'-1", "a\nb")
  )
  expect_identical(
    written_names(c(1e5, 1e15 + 1, 1e15 + 2)), c("100000", "1000000000000001", "1000000000000002")
  )
})

test_that("a compressed table holds the plain one, and any cut in it is noticed", {
  plain <- write_membership(chain_fit(), withr::local_tempfile(fileext = ".tsv"))
  packed <- write_membership(chain_fit(), withr::local_tempfile(fileext = ".tsv.gz"))
  expect_identical(readLines(packed), readLines(plain))
  bytes <- file_bytes(packed)
  expect_identical(bytes[1:2], as.raw(c(0x1f, 0x8b)))
  passes <- vapply(length(bytes) - 0:20, function(size) {
    writeBin(bytes[seq_len(size)], packed)
    tryCatch(is_complete_gzip(packed), error = function(error) FALSE)
  }, NA)
  expect_identical(passes, 0:20 == 0)
})

test_that("on a full disk there is an error, and every file is as it was", {
  skip_unless_installed()
  withr::local_dir(withr::local_tempdir())
  writeLines("old", "a.csv")
  writeLines("old", "b.csv.gz")
  file.create("empty.csv")
  result <- rscript_in_shell(before = full_disk, c(
    "-e", "fit <- igraphsbm::as_sbm(igraph::make_ring(500), rep(1, 500))",
    "-e", "for (path in c(dir(), 'new.csv')) try(igraphsbm::write_membership(fit, path))"
  ))
  expect_match(result$output, "'a.csv': .*disk may be full. The old.*'b.csv.gz'.*'empty.*'new.csv'")
  expect_identical(
    sapply(files_in("."), readLines), list(a.csv = "old", b.csv.gz = "old", empty.csv = character())
  )
})

test_that("a file that is replaced keeps its mode and the links to it", {
  skip_on_os("windows")
  withr::local_dir(withr::local_tempdir())
  dir.create("links")
  writeLines("old", "a.csv")
  Sys.chmod("a.csv", "600")
  file.symlink(c("../a.csv", "../new.csv", "circle"), file.path("links", c("a", "new", "circle")))
  for (link in c("links/a", "links/new")) write_membership(chain_fit(), link)
  expect_equal(utils::read.csv("a.csv"), as.data.frame(chain_fit()))
  expect_identical(readLines("new.csv"), readLines("a.csv"))
  expect_identical(format(file.mode("a.csv")), "600")
  expect_identical(files_in("."), c("a.csv", "links", "new.csv"))
  expect_sbm_error(write_membership(chain_fit(), "links/circle"), "circle': its links go round")
})

test_that("what cannot be written is refused, with the cause", {
  path <- file_with("old")
  Sys.chmod(path, "444")
  expect_sbm_error(write_membership(chain_fit(), path), "read-only")
  expect_identical(readLines(path), "old")
  expect_sbm_error(write_membership(chain_fit(), tempdir()), "it is a folder")
  too_long <- file.path(tempdir(), strrep("a", 300))
  expect_sbm_error(write_membership(chain_fit(), too_long), "Cannot write")
})

test_that("a pipe is written into, and not replaced", {
  skip_on_os("windows")
  path <- withr::local_tempfile()
  pipe <- withr::local_connection(fifo(path, "w+"))
  write_membership(chain_fit(), path)
  expect_equal(utils::read.csv(text = readLines(pipe)), as.data.frame(chain_fit()))
})
