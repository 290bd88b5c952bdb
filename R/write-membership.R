#' Write a fit's groups to a file
#'
#' Writes `as.data.frame(fit)`, a row for each vertex and group, as a table that
#' is safe to open in a spreadsheet.
#'
#' A spreadsheet runs a cell that starts with `=`, `+`, `-` or `@` as a formula,
#' quoted or not. Such a vertex name is written after an apostrophe, so `=1+1`
#' becomes `'=1+1` and stays text. Plain numbers such as `-1` are left alone.
#'
#' The file is UTF-8. If a name goes beyond ASCII it starts with a byte-order
#' mark, without which Excel garbles that name.
#'
#' @param fit A fit, as from [cluster_sbm()] or [sbm_best()].
#' @param path The file to write. It is tab-separated if its name ends in `.tsv`
#'   or `.tab`, and comma-separated otherwise. A further `.gz` compresses it.
#' @return `path`, invisibly.
#' @seealso [read_network()]
#' @export
#' @examples
#' fit <- cluster_sbm(sbm_example("football"))
#' path <- write_membership(fit, tempfile(fileext = ".csv"))
#' readLines(path, n = 4)
#' unlink(path)
write_membership <- function(fit, path) {
  check_fit(fit)
  if (!is.character(path) || length(path) != 1 || is.na(path) || !nzchar(path)) {
    stop_argument("path", "the name of one file", path)
  }
  if (!dir.exists(dirname(path))) {
    stop_sbm("`path` is in '", dirname(path), "', which is no folder.")
  }
  table <- as.data.frame(fit)
  is_text <- vapply(table, is.character, NA)
  table[is_text] <- lapply(table[is_text], function(column) defuse_formulas(enc2utf8(column)))
  data.table::fwrite(
    table, path,
    sep = if (grepl("\\.(tsv|tab)(\\.gz)?$", path, ignore.case = TRUE)) "\t" else ",",
    quote = TRUE, bom = anyNA(iconv(unlist(table[is_text], use.names = FALSE), "UTF-8", "ASCII")),
    showProgress = FALSE, nThread = 1
  )
  invisible(path)
}

defuse_formulas <- function(text) {
  risky <- grepl("^\\s*[-+=@]|^[\t\r]", text) & !grepl("^-[0-9]+(\\.[0-9]+)?$", text)
  text[risky] <- paste0("'", text[risky])
  text
}
