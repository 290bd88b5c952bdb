# The bytes of a file or a pipe, unpacked if they are packed.

unpacked_bytes <- function(path, limit) {
  copy <- tempfile()
  on.exit(unlink(copy))
  # A pipe, which has no size, can be read only once.
  if (file.size(path) == 0) {
    copy_bytes(file(path, "rb", raw = TRUE), file(copy, "wb"), limit)
    path <- copy
  }
  kind <- connection_class(path)
  if (kind == "file") return(file_bytes(path))
  check_projected_size(path, limit)
  # R reads half an archive without complaint. But it reads archives that follow one another as one,
  # so a mark that is packed after this one comes out only if everything before it is whole.
  mark <- charToRaw("the end of the archive")
  damaged <- function(...) stop_reading("its compressed data is damaged or cut short.")
  packed <- file_bytes(path)
  size <- with_file_of(packed, function(marked) {
    write_and_close(mark, match.fun(kind)(marked, "ab"))
    tryCatch(
      copy_bytes(gzfile(marked, "rb"), file(copy, "wb"), limit),
      warning = damaged, simpleError = damaged
    )
  })
  bytes <- file_bytes(copy)
  kept <- max(size - length(mark), 0)
  if (identical(bytes[kept + seq_along(mark)], mark)) return(`length<-`(bytes, kept))
  # Padding after a whole gzip file hides the mark, but the file's own record of its size is there.
  record <- c(writeBin(as.integer(size), raw(), endian = "little"), as.raw(0))
  if (size == 0 || length(grepRaw(record, utils::tail(packed, 2^16), fixed = TRUE)) == 0) damaged()
  bytes
}

# No archive has a sure record of its size, so the first part stands for the whole. The limit is
# rounded down, as a part of an archive unpacks to a little less than its share.
check_projected_size <- function(path, limit, parts = 128) {
  too_large <- function(error) {
    stop_reading(c(
      "to judge by its beginning, it holds more than the limit of %s GB of text. If it holds less,",
      "unpack it first."
    ), round(limit / 2^30))
  }
  with_file_of(readBin(path, "raw", file.size(path) / parts), function(part) {
    target <- file(nullfile(), "wb", raw = TRUE)
    tryCatch(
      suppressWarnings(copy_bytes(gzfile(part, "rb"), target, signif(limit, 1) / parts)),
      sbm_read_error = too_large, simpleError = identity
    )
  })
}

# "gzfile", "bzfile" or "xzfile" if the file is packed.
connection_class <- function(path) {
  probe <- file(path)
  on.exit(close(probe))
  summary(probe)$class
}

# Returns their number.
copy_bytes <- function(source, target, limit) {
  on.exit(lapply(list(source, target), close))
  size <- 0
  full <- function(...) stop_reading("the temporary folder %s is full.", quoted(tempdir()))
  while (length(chunk <- readBin(source, "raw", 2^20)) > 0) {
    check_text_size(size <- size + length(chunk), limit)
    tryCatch(writeBin(chunk, target), warning = full)
  }
  size
}

check_text_size <- function(size, limit) {
  if (size > limit) {
    stop_reading("it holds more than the limit of %s GB of text.", round(limit / 2^30))
  }
}
