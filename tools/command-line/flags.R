# The options of tools/run. Those that share a name with an argument of read_network() or
# sbm_select() are passed to it.

option <- function(name, metavar, help, type = "character", ...) {
  optparse::make_option(paste0("--", name), type = type, metavar = metavar, help = help, ...)
}

output_options <- list(
  option("table", "FILE", "Write the winner's groups to a .csv or .tsv file."),
  option("picture", "FILE", "Draw a picture in a .png, .pdf or .svg file."),
  option(
    "view", "VIEW", "The picture: network (default), hierarchy, blocks, adjacency or odds.",
    default = "network"
  ),
  optparse::make_option(
    "--main", action = "store_true", default = FALSE,
    help = "Check the winner, and print, write and draw its main groups."
  ),
  option("save", "FILE", "Keep every fit in a file, for --start or readRDS()."),
  optparse::make_option(
    "--overwrite", action = "store_true", default = FALSE,
    help = "Let --table, --picture and --save replace files that exist."
  )
)
search_options <- list(
  option("seed", "N", "The seed of the search (default 1).", default = "1"),
  option("models", "LIST", paste(
    "Some of NDC,DC,NDCO,DCO, PP for plain communities, and DCL for independent layers (default:",
    "those that suit the network)."
  )),
  option("edge-model", "NAME", "auto (default), multigraph, or a name from ?sbm_edge_model."),
  option("groups", "LIST", "Fit each of these numbers of groups, such as 4 or 2,3,5 or 1:12."),
  option("encoding", "NAME", "exact (default) or peixoto2015."),
  option("effort", "LEVEL", "fast, default or thorough."),
  option("restarts", "N", "Independent searches for each model."),
  option("start", "FILE", "Go on from the fits that --save kept in this file."),
  option("threads", "N", "The most threads to use (default all cores)."),
  option("time-limit", "SECONDS", "Stop then, with the best fits so far."),
  option("weights", "COLUMN", "The strengths of the edges (default weight); none to ignore them."),
  option("values", "COLUMNS", "Fit the numbers or labels in these columns, such as weight."),
  option("family", "LIST", paste(
    "One for each column of values, or several to rank for one: rank (default for numbers),",
    "categorical, normal, lognormal, logitnormal, fisher, exponential, poisson or geometric."
  )),
  option("layers", "COLUMN", "The column that says which layer each edge lies in.")
)
file_options <- list(
  option("directed", "TRUE|FALSE", "Whether edges have a direction (default: go by the file)."),
  option("format", "NAME", paste(
    "edgelist, twomode, neighbours, adjacency, incidence, gml, graphml, gexf, pajek,",
    "matrixmarket, sif, dl, lgl or dimacs."
  )),
  option("network", "NAME|N", "Which network to read, of several in the file."),
  option("header", "TRUE|FALSE", "Whether the first row names the columns."),
  option("columns", "A,B", "The two columns that hold the ends of each edge."),
  option("sep", "MARK", "The mark between fields; tab for a tab."),
  option("dec", "MARK", "The decimal mark."),
  option("comment", "MARKS", "The marks that start a comment; none for no comments."),
  option("skip", "N", "Lines to ignore at the top."),
  option("charset", "NAME", "The file's character set, such as Windows-1251.")
)

parse_command_line <- function(words) {
  parser <- optparse::OptionParser(
    usage = "tools/run [options] [FILE]", prog = "tools/run",
    description = "Ranks the block models of the network in FILE, or of Les Miserables.",
    option_list = c(output_options, search_options, file_options)
  )
  # A flag with no value after it means TRUE.
  is_bare <- words %in% c("--directed", "--header") &
    !toupper(c(words[-1], "")) %in% c("TRUE", "FALSE")
  words[is_bare] <- paste0(words[is_bare], "=TRUE")
  parsed <- optparse::parse_args(
    parser, words, positional_arguments = TRUE, convert_hyphens_to_underscores = TRUE
  )
  if (length(parsed$args) > 1) stop("Give one FILE, not ", toString(parsed$args), ".")
  c(parsed$options, list(file = parsed$args))
}

# The value that R's functions expect. What does not convert stays text, for them to refuse by name.
typed_value <- function(name, text) {
  items <- trimws(strsplit(text, ",", fixed = TRUE)[[1]])
  switch(name,
    directed = ,
    header = utils::type.convert(toupper(text), as.is = TRUE),
    models = toupper(items),
    weights = if (text == "none") NA else text,
    values = items,
    family = tolower(items),
    start = read_selection(text),
    groups = unlist(lapply(items, expand_range)),
    seed = read_seed(text),
    columns = if (all(grepl("^[1-9][0-9]*$", items))) as.numeric(items) else items,
    restarts = ,
    threads = ,
    time_limit = ,
    skip = utils::type.convert(items, as.is = TRUE),
    network = if (grepl("^[0-9]+$", text)) as.numeric(text) else text,
    sep = if (text %in% c("tab", "\\t")) "\t" else text,
    comment = if (text == "none") "" else text,
    text
  )
}

read_seed <- function(text) {
  if (!grepl("^-?[0-9]{1,9}$", text)) stop("--seed must be a whole number of up to 9 digits.")
  as.integer(text)
}

read_selection <- function(path) {
  saved <- tryCatch(suppressWarnings(readRDS(path)), error = function(error) NULL)
  if (inherits(saved, "sbm_selection")) return(saved)
  stop("--start needs a file that --save wrote, and ", path, " is not one.")
}

expand_range <- function(item) {
  ends <- utils::type.convert(strsplit(item, ":", fixed = TRUE)[[1]], as.is = TRUE)
  if (length(ends) == 2 && is.integer(ends) && !anyNA(ends)) ends[1]:ends[2] else ends
}

argument_names <- function(options) chartr("-", "_", vapply(options, function(x) x@dest, ""))

arguments_among <- function(given, options) {
  names <- intersect(argument_names(options), names(given))
  Map(typed_value, names, given[names])
}
