# Lints the files that the command line names, and fails on any finding.
lints <- unlist(lapply(commandArgs(trailingOnly = TRUE), lintr::lint), recursive = FALSE)
for (found in lints) print(found)
quit(status = as.integer(length(lints) > 0))
