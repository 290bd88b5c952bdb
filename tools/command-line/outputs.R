# What tools/run writes: the files of --save, --table and --picture, and then the ranking.

# Each draws the selection or its winner.
views <- list(
  network = function(selection, fit) plot(fit),
  hierarchy = function(selection, fit) print(igraphsbm::plot_sbm_hierarchy(fit)),
  blocks = function(selection, fit) print(igraphsbm::plot_sbm_blocks(fit)),
  adjacency = function(selection, fit) print(igraphsbm::plot_sbm_adjacency(fit)),
  odds = function(selection, fit) plot(selection)
)

# The device of each, and the last bytes of a complete file.
picture_formats <- list(
  png = list(
    open = function(path, ...) grDevices::png(path, ..., units = "in", res = 200),
    ending = c(charToRaw("IEND"), as.raw(c(0xae, 0x42, 0x60, 0x82)))
  ),
  pdf = list(open = grDevices::cairo_pdf, ending = charToRaw("%%EOF\n")),
  svg = list(open = grDevices::svg, ending = charToRaw("</svg>\n"))
)

picture_format <- function(path) picture_formats[[tolower(tools::file_ext(path))]]

# The fit whose groups are written and drawn.
shown_fit <- function(selection, given) {
  winner <- igraphsbm::sbm_best(selection)
  if (given$main) igraphsbm::sbm_main_groups(winner) else winner
}

draw <- function(selection, path, given) {
  view <- given$view
  # Devices read a per cent sign as the place of a page number.
  pattern <- gsub("%", "%%", path, fixed = TRUE)
  picture_format(path)$open(pattern, width = 7, height = if (view == "odds") 4 else 7)
  on.exit(grDevices::dev.off())
  views[[view]](selection, shown_fit(selection, given))
}

# The fits come first, since the others can be made from them.
writers <- list(
  save = function(selection, path, given) {
    igraphsbm:::write_safely(path, function(draft) {
      saveRDS(selection, draft)
      igraphsbm:::is_complete_gzip(draft)
    })
  },
  table = function(selection, path, given) {
    igraphsbm::write_membership(shown_fit(selection, given), path)
  },
  picture = function(selection, path, given) {
    igraphsbm:::write_safely(path, function(draft) {
      draw(selection, draft, given)
      igraphsbm:::file_ends_with(draft, picture_format(path)$ending)
    })
  }
)

requested <- function(given) intersect(names(writers), names(given))

# Before the search, which may take long.
check <- function(given) {
  check_picture(given$picture, given$view)
  for (flag in requested(given)) {
    if (!nzchar(given[[flag]])) stop("--", flag, " needs the name of a file.")
    igraphsbm:::check_writable(given[[flag]])
    check_no_clash(flag, given)
    if (is_in_the_way(flag, given)) {
      stop(
        "--", flag, " would replace ", given[[flag]], ", which exists. Name another file, or give ",
        "--overwrite.", if (length(given$file) == 0) " No network FILE was given."
      )
    }
  }
}

check_picture <- function(path, view) {
  if (!view %in% names(views)) stop("--view must be one of ", toString(names(views)), ".")
  if (is.null(path)) return()
  if (is.null(picture_format(path))) stop("--picture must end in .png, .pdf or .svg.")
  package <- switch(view, network = "igraph", hierarchy = "ggraph", "ggplot2")
  if (!requireNamespace(package, quietly = TRUE)) {
    stop("--view ", view, " needs the R package ", package, " (apt: r-cran-", package, ").")
  }
}

# `other` may be absent.
is_same_file <- function(path, other) {
  length(other) == 1 && igraphsbm:::real_path(path) == igraphsbm:::real_path(other)
}

# What --overwrite does not allow either.
check_no_clash <- function(flag, given) {
  path <- given[[flag]]
  if (is_same_file(path, given$file)) stop("--", flag, " would overwrite the network file.")
  for (other in setdiff(c(requested(given), if (flag != "save") "start"), flag)) {
    if (is_same_file(path, given[[other]])) {
      stop("--", flag, " and --", other, " name the same file, ", path, ".")
    }
  }
  is_stream <- grepl("^/(dev|proc)/", igraphsbm:::real_path(path))
  if (!is_stream && is_same_file(path, "/dev/stdout")) {
    stop("--", flag, " and the ranking on standard output would go to the same file, ", path, ".")
  }
}

is_in_the_way <- function(flag, given) {
  path <- given[[flag]]
  may_replace <- given$overwrite || flag == "save" && is_same_file(path, given$start)
  !may_replace && file.exists(path) && !igraphsbm:::is_void(path)
}

# The failure of one output costs none of the others.
deliver <- function(selection, given) {
  failure_of <- function(code) {
    tryCatch({
      force(code)
      NULL
    }, error = conditionMessage)
  }
  failures <- list()
  for (flag in requested(given)) failures[[flag]] <- failure_of(write_file(flag, selection, given))
  failures$ranking <- failure_of(print_ranking(selection, given, is.null(failures$save)))
  if (length(failures) > 0) stop(paste(failures, collapse = "\n"))
}

write_file <- function(flag, selection, given) {
  path <- given[[flag]]
  if (!is_in_the_way(flag, given)) return(writers[[flag]](selection, path, given))
  beside <- tempfile("", dirname(path), paste0("-", basename(path)))
  writers[[flag]](selection, beside, given)
  stop(path, " appeared during the search, so --", flag, " wrote ", beside, ".")
}

print_ranking <- function(selection, given, is_saved) {
  saved <- if (is_saved) given$save
  lines <- utils::capture.output(print(selection))
  lines[startsWith(lines, "To go on, run sbm_select(")] <- if (is.null(saved)) {
    "To go on, keep the fits with --save FILE, and run again with --start FILE."
  } else {
    paste0("To go on, run again with --start ", saved, ".")
  }
  if (given$main) {
    verdict <- utils::capture.output(igraphsbm::sbm_check(igraphsbm::sbm_best(selection)))
    lines <- c(lines, "", verdict, "", utils::capture.output(shown_fit(selection, given)))
  }
  # cat fails if standard output is full or closed, which R does not notice.
  output <- pipe("cat", "w")
  writeLines(lines, output)
  if (close(output) != 0) stop("The ranking could not be written to standard output.")
}
