#' Read a network from a file or a table
#'
#' Reads the files that networks are published in, as they come: edge lists
#' (SNAP, KONECT, Gephi, NetworkX, any CSV or TSV), matrices, lists of neighbours,
#' GML, GraphML, GEXF, Pajek, SIF, UCINET DL, LGL, DIMACS and Matrix Market, plain
#' or compressed with gzip, bzip2 or xz. The format, character set, separator, header
#' and decimal mark are worked out from the file. Where it could mean two things,
#' the error names the argument that settles it. Counts that a file declares are
#' checked.
#'
#' R's objects are read by the same rules: a data frame, a dense or sparse matrix,
#' a [table()], a [dist()], a document-term matrix, statnet's edge list, and a list
#' or array of layers. [cluster_sbm()] reads them itself, so call `read_network()`
#' on one only to set an argument.
#'
#' @section Vertices:
#' Ids are names, never positions: `007`, `7` and `NA` are three vertices, and
#' gaps between ids add none. If they are numbers, the graph attribute `ids`
#' records that they are names; see [sbm_vertices]. The vertices of a file's edge
#' list are in order of first appearance. Those of a data frame are sorted if they
#' are numbers, and otherwise in order of appearance, column by column.
#'
#' A two-mode network (KONECT's `bip`, a rectangular matrix, headings such as `user`
#' and `item`, `format = "twomode"` or `"incidence"`) has a logical vertex attribute
#' `type`, which can be passed to [cluster_sbm()] as `types`. A name that both kinds
#' have gets the prefixes `row` and `col`.
#'
#' @section The ends of an edge:
#' These are the columns with headings such as `source` and `target`, or else the
#' first two after any row numbers. If the table could as well be something else,
#' such as edges with a time before them, a matrix or measurements, reading stops
#' and shows the columns.
#'
#' @section Direction:
#' With `directed = NA` the first of these rules that applies decides.
#'
#' 1. A file that lists every edge both ways, with the same values, is
#'    undirected, and each edge is kept once. Fitting both copies would count the
#'    evidence twice and can change which model wins.
#' 2. A direction that the file declares is used. A matrix is directed, unless it
#'    is symmetric to within rounding or has entries on one side of its diagonal only.
#' 3. A file that lists some pairs both ways is directed.
#' 4. Any other file is undirected.
#'
#' Rules 1 and 3 look at each layer on its own. They are announced by a message,
#' except for a symmetric matrix.
#'
#' @section Other columns:
#' A column named `weight`, or a numeric third column in a file with no header,
#' becomes the edge attribute `weight`. So do the entries of a matrix, unless they
#' are all 0 or 1. Any other column is kept as an edge attribute. The relations of
#' SIF, Pajek and DL become the edge attribute `relation`, and Pajek's partitions
#' and vectors become vertex attributes. The layers of a list or array become the
#' edge attribute `layer`.
#'
#' @section Unobserved pairs:
#' `NA` off the diagonal of a matrix is a pair that nobody observed. It gives no edge, and a
#' row of the graph attribute `unobserved`, which holds the numbers that the two vertices had
#' when they were read. [cluster_sbm()] follows named vertices through deletion and
#' reordering. It refuses a graph whose vertices were added to or renamed, or that has lost
#' unnamed vertices, changed its direction, or gained an edge on such a pair.
#'
#' A correlation matrix keeps its diagonal as loops, by which [cluster_sbm()] knows it. If that
#' diagonal has blanks, the graph attribute `correlations` is `TRUE`.
#'
#' @param path The file or pipe, or one of the R objects above.
#' @param format `"auto"`; for a table `"edgelist"`, `"twomode"` (an edge list whose
#'   two columns are two kinds of vertex), `"neighbours"` (a vertex and then its
#'   neighbours in each row), `"adjacency"` or `"incidence"` (a matrix with one kind of
#'   vertex in its rows and another in its columns); or one of `"gml"`, `"graphml"`,
#'   `"gexf"`, `"pajek"`, `"sif"`, `"dl"`, `"lgl"`, `"dimacs"` and `"matrixmarket"`.
#' @param directed `TRUE`, `FALSE`, or `NA` to go by the file; see "Direction".
#' @param header Does the table's first row name its columns? `NA` works it out.
#' @param columns The two columns of an edge list that hold the ends of each edge,
#'   by name or position.
#' @param sep The character between fields. `" "` is any run of blanks.
#' @param dec The decimal mark, `"."` or `","`. When it is given, the other one is
#'   taken to separate thousands.
#' @param comment The characters that start a comment line, or `""` for none. By
#'   default `#` and `%`.
#' @param skip How many lines to ignore at the top of a table.
#' @param charset The character set, as [iconv()] names it. By default a
#'   byte-order mark or XML declaration decides; failing that UTF-8 or UTF-16 if
#'   the bytes fit, and otherwise Windows-1252, with a message.
#' @param network Which network to read from a Pajek, GraphML or GML file that holds
#'   several, by name or number. Without it, the error lists them.
#' @param values The columns that are to be fitted as `values`. They must agree for two
#'   directions to be one edge, even if they look like the numbers of the rows.
#' @param layers The column that says which layer each edge lies in. By default `layer`,
#'   if there is one.
#' @return An igraph graph with the vertex attribute `name`. What cannot be read
#'   gives an error of class `sbm_read_error`.
#' @seealso [write_membership()] to write a fit's groups to a file.
#' @export
#' @examples
#' path <- tempfile(fileext = ".csv")
#' writeLines(c("Source;Target;Weight", "Ann;Bob;1,5", "Bob;007;2", "007;7;1"), path)
#' graph <- read_network(path)
#' igraph::as_data_frame(graph)
#'
#' # Both directions of every edge are one undirected edge.
#' writeLines(c("10 20", "20 10", "20 35", "35 20"), path)
#' read_network(path)
#' unlink(path)
read_network <- function(path, format = "auto", directed = NA, header = NA, columns = NULL,
                         sep = NULL, dec = NULL, comment = NULL, skip = 0, charset = NULL,
                         network = NULL, values = NULL, layers = NULL) {
  options <- mget(names(formals(read_network))[-1])
  check_read_arguments(path, options)
  source <- if (is_table_object(path)) "the table" else sprintf("'%s'", path)
  with_source_named(source, read_source(path, options))
}

with_source_named <- function(source, code, advised = identity) {
  tryCatch(code, sbm_read_error = function(error) {
    error$message <- sprintf("Cannot read %s: %s", source, advised(error$message))
    stop(error)
  })
}

read_source <- function(path, options) {
  graph <- if (is_table_object(path)) read_object(path, options)$graph else read_file(path, options)
  lost <- setdiff(tolower(options$layers), tolower(igraph::edge_attr_names(graph)))
  if (length(lost) == 0) return(graph)
  stop_reading("`layers` names %s, which is none of its columns.", quoted(options$layers))
}

read_file <- function(path, options) {
  text <- read_text(path, options$charset)
  if (length(top_lines(text)) == 0) stop_reading("it is empty, and so holds no edges.")
  if (options$format == "auto") options$format <- detect_format(text, path, options)
  if (!options$format %in% c("pajek", "gml", "graphml", "gexf")) choose_network("", options$network)
  if (options$format %in% table_formats) {
    return(table_graph(read_table(text, options), options)$graph)
  }
  options$bytes <- nchar(text, "bytes")
  read <- switch(options$format,
    gml = read_gml, graphml = read_graphml, gexf = read_gexf, pajek = read_pajek, sif = read_sif,
    matrixmarket = read_matrix_market, dl = read_dl, lgl = read_lgl, dimacs = read_dimacs
  )
  read(text, options)
}

check_read_arguments <- function(path, options) {
  expect <- function(name, valid, what) {
    if (!isTRUE(valid)) stop_argument(name, what, c(list(path = path), options)[[name]])
  }
  is_text <- function(x, pattern = "") {
    is.character(x) && length(x) == 1 && !is.na(x) && grepl(pattern, x, perl = TRUE)
  }
  is_text_or_null <- function(x, pattern = "") is.null(x) | is_text(x, pattern)
  expect("path", is_text(path) || is_table_object(path), "one file's name, or a table")
  expect("format", options$format %in% file_formats, paste("one of", quoted(file_formats)))
  check_flag(options$directed, "directed", na_ok = TRUE)
  check_flag(options$header, "header", na_ok = TRUE)
  check_count(options$skip, "skip", min = 0)
  expect("columns", is_column_pair_or_null(options$columns), "two column names or positions")
  expect(
    "sep", is_text_or_null(options$sep, "^(?!\")[[:punct:] \t]$"),
    "one punctuation mark, a tab or a space"
  )
  expect("dec", is_text_or_null(options$dec, "^[.,]$"), "\".\" or \",\"")
  expect("comment", is_text_or_null(options$comment), "a string of characters that start comments")
  expect("charset", is_text_or_null(options$charset, "."), "the name of a character set")
  expect("values", is.null(options$values) | is.character(options$values), "names of columns")
  expect("layers", is_text_or_null(options$layers), "the name of a column")
  if (!is_text_or_null(options$network)) check_count(options$network, "network")
}

is_column_pair_or_null <- function(x) {
  is.null(x) || (is.character(x) | is.numeric(x)) && length(x) == 2 && isTRUE(x[1] != x[2])
}

# `format` may come in pieces. read_network() adds the file's name on the way out.
stop_reading <- function(format, ...) {
  message <- sprintf(paste(format, collapse = " "), ...)
  stop(errorCondition(message, class = c("sbm_read_error", "igraphsbm_error")))
}

# For input that `arg` settles, with one of two `settings`.
stop_between <- function(arg, settings, format, ...) {
  advice <- sprintf("`%s = %s`", arg, vapply(settings, deparse, ""))
  stop_reading("%s. Set %s.", sprintf(format, ...), enumerate(advice, "or"))
}

note_reading <- function(format, ...) {
  note <- simpleMessage(paste0(sprintf(paste(format, collapse = " "), ...), "\n"))
  message(structure(note, class = c("sbm_read_note", class(note))))
}

quoted <- function(text) {
  long <- nchar(text) > 60
  text[long] <- paste0(substr(text[long], 1, 57), "...")
  paste(encodeString(text, quote = "\""), collapse = ", ")
}
