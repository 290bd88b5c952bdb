# The command line of tools/run. Options that share a name with an argument of read_network() or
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
  option("save", "FILE", "Keep every fit in a file, for --start or readRDS().")
)
search_options <- list(
  option("seed", "N", "The seed of the search (default 1).", default = "1"),
  option("models", "LIST", paste(
    "Some of NDC,DC,NDCO,DCO (the default), PP for plain communities, and DCL for independent",
    "layers."
  )),
  option("groups", "LIST", "Fit each of these numbers of groups, such as 4 or 2,3,5 or 1:12."),
  option("encoding", "NAME", "exact (default) or peixoto2015."),
  option("effort", "LEVEL", "fast, default or thorough."),
  option("restarts", "N", "Independent searches for each model."),
  option("start", "FILE", "Go on from the fits that --save kept in this file."),
  option("threads", "N", "The most threads to use (default all cores)."),
  option("time-limit", "SECONDS", "Stop then, with the best fits so far."),
  option("weights", "COLUMN", "Count each edge as often as this column says, such as weight."),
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
    "edgelist, adjacency, incidence, gml, graphml, gexf, pajek, matrixmarket, sif, dl, lgl or",
    "dimacs."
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
    values = items,
    family = tolower(items),
    start = read_selection(text),
    groups = unlist(lapply(items, expand_range)),
    columns = ,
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

read_selection <- function(path) {
  saved <- tryCatch(suppressWarnings(readRDS(path)), error = function(error) NULL)
  if (inherits(saved, "sbm_selection")) return(saved)
  stop("--start needs a file that --save wrote, and ", path, " is not one.")
}

expand_range <- function(item) {
  ends <- utils::type.convert(strsplit(item, ":", fixed = TRUE)[[1]], as.is = TRUE)
  if (length(ends) == 2 && is.integer(ends) && !anyNA(ends)) ends[1]:ends[2] else ends
}

arguments_among <- function(given, options) {
  names <- intersect(chartr("-", "_", vapply(options, function(x) x@dest, "")), names(given))
  Map(typed_value, names, given[names])
}

# Each draws the selection or its winner.
views <- list(
  network = function(selection, fit) plot(fit),
  hierarchy = function(selection, fit) print(igraphsbm::plot_sbm_hierarchy(fit)),
  blocks = function(selection, fit) print(igraphsbm::plot_sbm_blocks(fit)),
  adjacency = function(selection, fit) print(igraphsbm::plot_sbm_adjacency(fit)),
  odds = function(selection, fit) plot(selection)
)

devices <- list(
  png = function(path, ...) grDevices::png(path, ..., units = "in", res = 200),
  pdf = grDevices::cairo_pdf,
  svg = grDevices::svg
)

draw <- function(selection, path, view) {
  device <- devices[[tolower(tools::file_ext(path))]]
  # Devices read a per cent sign as the place of a page number.
  device(gsub("%", "%%", path, fixed = TRUE), width = 7, height = if (view == "odds") 4 else 7)
  on.exit(grDevices::dev.off())
  views[[view]](selection, igraphsbm::sbm_best(selection))
}

# Before the search, which may take long.
check_outputs <- function(given) {
  paths <- unlist(given[c("table", "picture", "save")])
  for (name in names(paths)) check_output_path(paths[[name]], name, given$file)
  if (anyDuplicated(paths)) stop("--table, --picture and --save need different files.")
  if (!given$view %in% names(views)) stop("--view must be one of ", toString(names(views)), ".")
  if (is.null(given$picture)) return()
  if (!tolower(tools::file_ext(given$picture)) %in% names(devices)) {
    stop("--picture must end in .png, .pdf or .svg.")
  }
  package <- switch(given$view, network = "igraph", hierarchy = "ggraph", "ggplot2")
  if (!requireNamespace(package, quietly = TRUE)) {
    stop("--view ", given$view, " needs the R package ", package, " (apt: r-cran-", package, ").")
  }
}

check_output_path <- function(path, name, input) {
  if (dir.exists(path) || !dir.exists(dirname(path)) || file.access(dirname(path), 2) != 0) {
    stop("--", name, " cannot be written to ", path, ".")
  }
  if (file.exists(path) && normalizePath(path) %in% normalizePath(input, mustWork = FALSE)) {
    stop("--", name, " would overwrite the network file.")
  }
}

load_graph <- function(given) {
  arguments <- arguments_among(given, file_options)
  if (length(given$file) == 1) {
    fitted <- arguments_among(given, search_options)[c("values", "layers")]
    arguments$values <- c(unlist(fitted, use.names = FALSE), given$weights)
    return(do.call(igraphsbm::read_network, c(given$file, arguments)))
  }
  if (length(arguments) > 0) stop("--", names(arguments)[1], " needs a FILE.")
  message("Les Miserables: the novel's characters, joined when they appear in the same chapter.")
  igraphsbm::sbm_example("lesmis")
}

edge_column <- function(graph, column, flag) {
  columns <- igraph::edge_attr_names(graph)
  found <- c(which(columns == column), which(tolower(columns) == tolower(column)))
  if (length(found) == 0) {
    choices <- if (length(columns) > 0) toString(columns) else "none"
    stop("--", flag, " names the column ", column, ", but the edges have ", choices, ".")
  }
  igraph::edge_attr(graph)[found[1]]
}

# The `graph` and what its edges carry, as arguments of sbm_select().
edge_arguments <- function(graph, given) {
  columns <- function(flag) do.call(c, lapply(given[[flag]], edge_column, graph = graph, flag))
  fitted <- sapply(c("weights", "values", "layers"), columns, simplify = FALSE)
  is_weight_alone <- all(unlist(lapply(fitted, names)) == "weight") && is.null(fitted$layers)
  if (is_weight_alone && holds_correlations(graph)) {
    return(list(graph = igraph::as_adjacency_matrix(graph, attr = "weight")))
  }
  is_bare <- is.null(fitted$weights) && is.null(fitted$values)
  if (is_bare && "weight" %in% igraph::edge_attr_names(graph)) {
    message(
      "The weights are not used. Fit them with --values weight or, if they count parallel edges, ",
      "with --weights weight."
    )
  }
  list(
    graph = graph, weights = if (is.null(fitted$weights)) NA else fitted$weights[[1]],
    values = names(fitted$values), layers = names(fitted$layers)
  )
}

# As a matrix, correlations lose their diagonal and keep their zeros.
holds_correlations <- function(graph) !is.null(igraphsbm:::tabled_correlation_input(graph, "graph"))

print_selection <- function(selection, saved) {
  lines <- utils::capture.output(print(selection))
  lines[lines == igraphsbm:::next_step] <- if (is.null(saved)) {
    "To go on, keep the fits with --save FILE, and run again with --start FILE."
  } else {
    paste0("To go on, run again with --start ", saved, ".")
  }
  writeLines(lines)
}

main <- function(words) {
  given <- parse_command_line(words)
  check_outputs(given)
  if (!grepl("^-?[0-9]{1,9}$", given$seed)) stop("--seed must be a whole number of up to 9 digits.")
  graph <- load_graph(given)
  arguments <- arguments_among(given, search_options)
  arguments$seed <- NULL
  edges <- edge_arguments(graph, arguments)
  arguments[c("weights", "values", "layers")] <- NULL
  arguments$progress <- isatty(stderr())
  set.seed(as.integer(given$seed))
  selection <- do.call(igraphsbm::sbm_select, c(edges, arguments))
  print_selection(selection, given$save)
  if (!is.null(given$save)) saveRDS(selection, given$save)
  if (!is.null(given$table)) {
    igraphsbm::write_membership(igraphsbm::sbm_best(selection), given$table)
  }
  if (!is.null(given$picture)) draw(selection, given$picture, given$view)
}

# The package's messages name R arguments: `header = TRUE` is --header TRUE here.
as_command_line <- function(text) {
  options <- c(search_options, file_options)
  names <- paste(chartr("-", "_", vapply(options, function(x) x@dest, "")), collapse = "|")
  text <- gsub("`comment = \"\"`", "--comment none", text, fixed = TRUE)
  text <- gsub("`columns = c\\((.+?), (.+?)\\)`", "--columns \\1,\\2", text, perl = TRUE)
  text <- gsub("with `weights = NA`", "by leaving out --weights", text, fixed = TRUE)
  text <- gsub("`values =`", "--values", text, fixed = TRUE)
  text <- gsub(sprintf("`(%s) = ([^`]+)`", names), "--\\1 \\2", text)
  gsub("--time_limit", "--time-limit", gsub(sprintf("`(%s)`", names), "--\\1", text), fixed = TRUE)
}

report <- function(condition, prefix = "") {
  cat(prefix, trimws(as_command_line(conditionMessage(condition))), "\n", sep = "", file = stderr())
}

tryCatch(
  withCallingHandlers(
    main(commandArgs(trailingOnly = TRUE)),
    simpleMessage = function(message) {
      report(message)
      invokeRestart("muffleMessage")
    },
    warning = function(warning) {
      report(warning, "Warning: ")
      invokeRestart("muffleWarning")
    }
  ),
  error = function(error) {
    report(error, "Error: ")
    quit(status = 1)
  },
  interrupt = function(interrupt) quit(status = 130)
)
