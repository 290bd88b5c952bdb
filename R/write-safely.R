# Writing that never harms what is there: a file is made beside its target, checked, and renamed.
# tools/run writes through these functions too.

# `write(draft)` writes the file `draft`, and returns whether all of it arrived. It has to look,
# since fwrite(), saveRDS() and the graphics devices can all miss a full disk.
write_safely <- function(path, write) {
  check_writable(path)
  target <- real_path(path)
  with_draft(path, function(draft) {
    is_complete <- tryCatch(write(draft), error = function(error) {
      stop_writing(path, conditionMessage(error))
    })
    if (!is_complete) stop_writing(path, "only a part of it arrived, so the disk may be full")
    with_file_errors(path, if (is_void(path)) pour(draft, path) else move_over(draft, target))
  })
  invisible(path)
}

# Stops unless a file could be written there now.
check_writable <- function(path) {
  if (dir.exists(path) || endsWith(path, "/")) stop_writing(path, "it is a folder")
  folder <- dirname(real_path(path))
  if (!is_void(path) && file.access(folder, 2) != 0) {
    cause <- if (dir.exists(folder)) "the folder '%s' is read-only" else "there is no folder '%s'"
    stop_writing(path, sprintf(cause, folder))
  }
  if (is_read_only(path)) stop_writing(path, "it is read-only")
  with_draft(path, function(draft) with_file_errors(path, writeBin(raw(1), draft)))
}

# A rename would ignore the file's mode, and so does file.access() for root.
is_read_only <- function(path) {
  file.exists(path) && (file.access(path, 2) != 0 || (file.mode(path) & "222") == 0)
}

# A pipe, a device such as /dev/null, or an empty file. It has nothing to lose, and must not be
# renamed over.
is_void <- function(path) isTRUE(file.size(path) == 0)

# One spelling for each file, even one that does not exist yet. Links are followed.
real_path <- function(path) {
  most_links <- 40
  followed <- path.expand(path)
  for (step in seq_len(most_links)) {
    folder <- normalizePath(dirname(followed), winslash = "/", mustWork = FALSE)
    link <- Sys.readlink(followed)
    if (link %in% c("", NA)) return(file.path(folder, basename(followed)))
    followed <- if (startsWith(link, "/")) link else file.path(folder, link)
  }
  stop_writing(path, "its links go round in a circle")
}

# The draft has the name of `path`, in a private folder on the same disk.
with_draft <- function(path, use) {
  folder <- tempfile(".igraphsbm-", if (is_void(path)) tempdir() else dirname(real_path(path)))
  with_file_errors(path, dir.create(folder, mode = "0700"))
  on.exit(unlink(folder, recursive = TRUE, expand = FALSE))
  use(file.path(folder, basename(path)))
}

move_over <- function(draft, target) {
  if (file.exists(target)) Sys.chmod(draft, file.mode(target), use_umask = FALSE)
  file.rename(draft, target)
}

pour <- function(draft, path) {
  # Emptied again after a failure, since half a file could pass for a whole one.
  on.exit(if (isTRUE(file.size(path) < file.size(draft)) && !is_void(path)) file.create(path))
  # Without its folder, a name such as "stdin" would mean something else to file().
  in_folder <- file.path(dirname(path), basename(path))
  write_and_close(file_bytes(draft), file(in_folder, "wb", raw = TRUE))
}

# R reports a failed file operation, and its cause, in a warning.
with_file_errors <- function(path, code) {
  causes <- character()
  note <- function(condition) causes <<- c(causes, conditionMessage(condition))
  tryCatch(
    withCallingHandlers(code, warning = function(warning) {
      note(warning)
      invokeRestart("muffleWarning")
    }),
    error = note
  )
  if (length(causes) > 0) stop_writing(path, causes[1])
}

stop_writing <- function(path, cause) {
  kept <- if (file.exists(path) && !dir.exists(path) && !is_void(path)) " The old file stands."
  stop_sbm("Cannot write '", path, "': ", sub("\\.$", "", cause), ".", kept)
}

file_bytes <- function(path) readBin(path, "raw", file.size(path))

write_and_close <- function(bytes, connection) {
  force(connection)
  on.exit(close(connection))
  writeBin(bytes, connection)
}

file_ends_with <- function(path, bytes) {
  connection <- file(path, "rb", raw = TRUE)
  on.exit(close(connection))
  seek(connection, max(0, file.size(path) - length(bytes)))
  identical(readBin(connection, "raw", length(bytes)), bytes)
}

# R reads some cut gzip files without complaint. A whole one ends with the size of its content.
is_complete_gzip <- function(path) {
  connection <- gzfile(path, "rb")
  on.exit(close(connection))
  size <- 0
  repeat {
    count <- length(suppressWarnings(readBin(connection, "raw", 2^20)))
    if (count == 0) break
    size <- size + count
  }
  size > 0 && file_ends_with(path, as.raw(size %/% 256^(0:3) %% 256))
}
