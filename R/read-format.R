# Which format a file is in. This goes by content, since published files carry any extension or
# none; the extension only settles formats that look like a table.

matrix_formats <- c("adjacency", "incidence")
table_formats <- c("auto", "edgelist", "twomode", "neighbours", matrix_formats)
file_formats <- c(
  table_formats, "gml", "graphml", "pajek", "matrixmarket", "sif", "gexf", "dl", "lgl", "dimacs"
)

# Tables stay "auto".
detect_format <- function(text, path, options) {
  top <- stringi::stri_trim_both(top_lines(text))
  code <- top[!grepl("^[#%]", top)]
  opens_with <- function(pattern, lines = code) {
    isTRUE(grepl(pattern, lines[1], ignore.case = TRUE, perl = TRUE))
  }
  opening <- gsub("<!--.*?-->", "", paste(substr(code, 1, 1e4), collapse = " "))
  marked <- c(
    matrixmarket = opens_with("^%+\\s*MatrixMarket", top),
    graphml = opens_with("^\\s*(<[?!][^>]*>\\s*)*<(\\w+:)?graphml", opening),
    gexf = opens_with("^\\s*(<[?!][^>]*>\\s*)*<(\\w+:)?gexf", opening),
    pajek = opens_with("^\\*\\s*(vertices|network|partition|vector|permutation|cluster)\\b"),
    gml = opens_with("(^|\\s)graph\\s*\\[", paste(utils::head(code, 20), collapse = " ")),
    dl = opens_with("^dl([ ,\t]+(n|nr|nc|nm|format)\\b[ =]+\\w|$)"),
    dimacs = opens_with("^p\\s+[a-z]+\\s+\\d+\\s+\\d+$", code[!grepl("^c(\\s|$)", code)])
  )
  if (any(marked)) return(names(which(marked))[1])
  if (length(c(options$columns, options$sep)) > 0 || !is.na(options$header) || options$skip > 0) {
    return("auto")
  }
  markup <- "^<[?!]|^<\\w+[ :].*>|^[[{]\\s*([[{\"]|$)|\\{$|^\\w+>\\w+ |^(strict )?digraph\\b"
  if (opens_with(markup)) stop_unread("it opens with markup, and is no table.")
  is_named <- function(extension) grepl(sprintf("(?i)\\.%s(\\.(gz|bz2|xz))?$", extension), path)
  if (looks_like_lgl(top, is_named("lgl"))) return("lgl")
  if (looks_like_sif(code, is_named("sif"))) "sif" else "auto"
}

stop_unread <- function(reason) {
  stop_reading(c(
    "%s The formats that are read are edge lists, lists of neighbours, matrices, GML, GraphML,",
    "GEXF, Pajek, SIF, UCINET DL, LGL, DIMACS and Matrix Market, as text that is plain or packed",
    "with gzip, bzip2 or xz."
  ), reason)
}
