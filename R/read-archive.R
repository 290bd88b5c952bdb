# The bytes of a file or a pipe, unpacked if they are packed.

# R reads half an archive without complaint. But it reads archives that follow one another as one,
# so a mark that is packed after this one comes out only if everything before it is whole.
unpacked_bytes <- function(path, limit) {
  copies <- c(tempfile(), tempfile())
  on.exit(unlink(copies))
  # A pipe, which has no size, can be read only once. An archive gets its mark in the copy.
  if (file.size(path) > 0 && connection_class(path) == "file") return(file_bytes(path))
  copy_bytes(file(path, "rb", raw = TRUE), file(copies[1], "wb"), limit)
  kind <- connection_class(copies[1])
  packed <- file_bytes(copies[1])
  if (kind == "file") return(packed)
  mark <- charToRaw("the end of the archive")
  damaged <- function(...) stop_reading("its compressed data is damaged or cut short.")
  copy_bytes(rawConnection(mark), match.fun(kind)(copies[1], "ab"), Inf)
  tryCatch(
    copy_bytes(gzfile(copies[1], "rb"), file(copies[2], "wb"), limit),
    warning = damaged, simpleError = damaged
  )
  size <- file.size(copies[2])
  bytes <- readBin(copies[2], "raw", size)
  kept <- max(size - length(mark), 0)
  if (identical(bytes[kept + seq_along(mark)], mark)) return(`length<-`(bytes, kept))
  # Padding after a whole gzip file hides the mark, but the file's own record of its size is there.
  record <- c(writeBin(as.integer(size), raw(), endian = "little"), as.raw(0))
  if (size == 0 || length(grepRaw(record, utils::tail(packed, 2^16), fixed = TRUE)) == 0) damaged()
  bytes
}

# "gzfile", "bzfile" or "xzfile" if the file is packed.
connection_class <- function(path) {
  probe <- file(path)
  on.exit(close(probe))
  summary(probe)$class
}

copy_bytes <- function(source, target, limit) {
  on.exit(lapply(list(source, target), close))
  size <- 0
  full <- function(...) stop_reading("the temporary folder %s is full.", quoted(tempdir()))
  while (length(chunk <- readBin(source, "raw", 2^20)) > 0) {
    check_text_size(size <- size + length(chunk), limit)
    tryCatch(writeBin(chunk, target), warning = full)
  }
}

check_text_size <- function(size, limit) {
  if (size > limit) {
    stop_reading("it holds more than the limit of %s GB of text.", round(limit / 2^30))
  }
}
