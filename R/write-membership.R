#' Write a fit's groups to a file
#'
#' Writes `as.data.frame(fit)`, a row for each vertex and group, as a table that
#' is safe to open in a spreadsheet.
#'
#' A spreadsheet runs a cell that starts with `=`, `+`, `-` or `@` as a formula,
#' quoted or not. Such a vertex name is written after an apostrophe, so `=1+1`
#' becomes `'=1+1` and stays text. A name that has apostrophes there already gets one
#' more, so no two names become one. Plain numbers such as `-1` are left alone.
#'
#' The file is UTF-8. If a name goes beyond ASCII it starts with a byte-order
#' mark, without which Excel garbles that name.
#'
#' The table is written beside `path`, checked, and then renamed. So after an error,
#' as on a full disk, a file that was there is unchanged. A read-only file is refused.
#'
#' @param fit A fit, as from [cluster_sbm()] or [sbm_best()].
#' @param path The file to write. It is tab-separated if its name ends in `.tsv`
#'   or `.tab`, and comma-separated otherwise. A further `.gz` compresses it.
#' @return `path`, invisibly.
#' @seealso [read_network()]
#' @export
#' @examples
#' fit <- cluster_sbm(sbm_example("football"), degree_corrected = FALSE)
#' path <- write_membership(fit, tempfile(fileext = ".csv"))
#' readLines(path, n = 4)
#' unlink(path)
write_membership <- function(fit, path) {
  check_fit(fit)
  check_table_path(path)
  table <- as.data.frame(fit)
  if (!is.integer(table$vertex)) table$vertex <- defuse_formulas(enc2utf8(id_text(table$vertex)))
  sep <- if (grepl("\\.(tsv|tab)(\\.gz)?$", path, ignore.case = TRUE)) "\t" else ","
  is_compressed <- grepl("\\.gz$", path, ignore.case = TRUE)
  write_safely(path, function(draft) {
    write_vertex_table(table, draft, sep) && (!is_compressed || compress_file(draft))
  })
}

check_table_path <- function(path) {
  if (!is.character(path) || length(path) != 1 || is.na(path) || !nzchar(path)) {
    stop_argument("path", "the name of one file", path)
  }
  if (!dir.exists(dirname(path))) {
    stop_sbm("`path` is in '", dirname(path), "', which is no folder.")
  }
}

defuse_formulas <- function(text) {
  bare <- sub("^'+", "", text)
  risky <- grepl("^\\s*[-+=@]|^[\t\r]", bare) & !grepl("^-[0-9]+(\\.[0-9]+)?$", bare)
  text[risky] <- paste0("'", text[risky])
  text
}

# This and compress_file() return whether the file is complete.
write_vertex_table <- function(table, path, sep) {
  names <- if (is.character(table$vertex)) table$vertex[!is.na(table$vertex)] else character()
  data.table::fwrite(
    table, path,
    sep = sep, quote = TRUE, bom = anyNA(iconv(names, "UTF-8", "ASCII")), compress = "none",
    showProgress = FALSE, nThread = 1
  )
  line_ends <- function(bytes) sum(bytes == charToRaw("\n"))
  in_names <- line_ends(charToRaw(paste(grep("\n", names, value = TRUE), collapse = "")))
  line_ends(file_bytes(path)) == 1 + nrow(table) + in_names
}

compress_file <- function(path) {
  bytes <- file_bytes(path)
  write_and_close(bytes, gzfile(path, "wb"))
  is_complete_gzip(path)
}
