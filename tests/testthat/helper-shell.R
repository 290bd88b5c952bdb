# Runs Rscript with these `words` in bash, between the shell code `before` and `after`. The `output`
# holds both streams.
rscript_in_shell <- function(words, before = "", after = "") {
  testthat::skip_on_os("windows")
  call <- paste(shQuote(c(file.path(R.home("bin"), "Rscript"), words)), collapse = " ")
  code <- shQuote(paste(before, call, after))
  output <- suppressWarnings(system2("bash", c("-c", code), stdout = TRUE, stderr = TRUE))
  list(status = attr(output, "status") %||% 0, output = paste(output, collapse = "\n"))
}

# No file can grow past 1,024 bytes.
full_disk <- "trap '' XFSZ; ulimit -f 1;"

files_in <- function(folder) list.files(folder, all.files = TRUE, no.. = TRUE)
