chain_lines <- paste(1:60000, 2:60001)
bytes_of <- function(path) readBin(path, "raw", file.size(path))
file_of <- function(bytes) {
  path <- tempfile()
  writeBin(bytes, path)
  path
}

test_that("an archive that is cut short anywhere is refused", {
  for (open in list(gzfile, bzfile, xzfile)) {
    # At this level bzip2 packs the lines in several blocks, of which the first stay readable.
    packed <- bytes_of(file_with(chain_lines, open = function(...) open(..., compression = 1)))
    expect_equal(igraph::ecount(read_network(file_of(packed))), 60000)
    for (kept in c(20, length(packed) %/% 2, length(packed) - c(9, 1))) {
      expect_error(read_network(file_of(packed[seq_len(kept)])), "damaged or cut short")
    }
  }
})

test_that("archives that were joined or padded are read whole", {
  for (open in list(gzfile, bzfile, xzfile)) {
    parts <- lapply(c("1 2", "2 3"), function(line) bytes_of(file_with(line, open = open)))
    expect_identical(edge_names(read_network(file_of(unlist(parts)))), c("1-2", "2-3"))
  }
  padded <- c(bytes_of(file_with(chain_lines[1:9], open = gzfile)), raw(500))
  expect_equal(igraph::ecount(read_network(file_of(padded))), 9)
})

test_that("too much text is refused before it is all unpacked", {
  packed <- bytes_of(file_with(rep("1 2", 2^21), open = gzfile))
  # Its end is missing, which would be the error if the end were reached.
  path <- file_of(utils::head(packed, -20))
  expect_error(read_text(path, NULL, limit = 2^21), "more than", class = "sbm_read_error")
  expect_error(read_text(file_with("1 2"), NULL, limit = 3), "more than")
})

test_that("an archive is refused by its beginning, and read if it is well within the limit", {
  lines <- seeded(1, paste(sample(1e6, 2000), sample(1e6, 2000)))
  for (open in list(gzfile, bzfile, xzfile)) {
    packed <- bytes_of(file_with(lines, open = open))
    size <- 500 * sum(nchar(lines) + 1)
    path <- file_of(rep(packed, 500))
    expect_error(read_text(path, NULL, limit = size * 0.6), "by its beginning.*unpack it first")
    expect_equal(nchar(read_text(path, NULL, limit = size * 2)), size)
  }
})

test_that("a pipe is read whole, packed or not", {
  skip_on_os("windows")
  skip_if_not(nzchar(Sys.which("mkfifo")))
  for (open in list(file, gzfile)) {
    pipe <- withr::local_tempfile()
    system2("mkfifo", shQuote(pipe))
    source <- file_with(chain_lines[1:5000], open = open)
    system(paste("cat", shQuote(source), ">", shQuote(pipe)), wait = FALSE)
    expect_equal(igraph::ecount(read_network(pipe)), 5000)
  }
})

test_that("binary files are refused, and no copy is left behind", {
  saved <- tempfile()
  saveRDS(1:3, saved)
  zip <- file_of(c(charToRaw("PK"), as.raw(c(3, 4, 20, 0, 0xe9))))
  tar <- file_of(c(raw(257), charToRaw("ustar"), raw(250)))
  before <- list.files(tempdir())
  for (path in c(saved, zip, tar)) expect_refused(path, "formats that are read")
  expect_identical(list.files(tempdir()), before)
})
