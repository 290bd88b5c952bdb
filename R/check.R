#' Does the graph look like a draw from its fit?
#'
#' Draws graphs that have the fit's groups, degrees and numbers of edges between groups, and sets
#' what the model does not fix beside the graph's own. No draw has more loops and repeated edges
#' than the graph.
#'
#' The check **passes** if the transitivity and the number of four-cycles are each at most 3
#' standard deviations above those of the draws. Graphs from a block model nearly always pass, and
#' real networks seldom do. A failure does not make the fit wrong: it is still the shortest
#' description that was found. But its small groups are then tiles, with which it describes
#' triangles and geometry, so read it through [sbm_main_groups()].
#'
#' | `statistic` | Is |
#' | --- | --- |
#' | transitivity | The share of paths of two steps that close a triangle, directions ignored |
#' | four-cycles | Their number. If directed, two vertices with two targets in common make one. |
#' | degree correlation | Between the two ends of an edge, directions ignored |
#' | mean distance | From a sample of the vertices to all that they reach |
#' | reciprocity | The share of edges that are returned, unless the edge model codes that |
#' | repeats | In a multigraph, the share of edges that are loops or join a pair again |
#' | degree spread | Without degree correction: the standard deviation of degrees over their mean |
#'
#' The check is of the ties, and not of their values. Of a full matrix it takes each vertex's
#' strongest ties, and it does not apply to correlations. Where counts are high, or cycles are very
#' many, it works on a sample of them. The result depends on the fit alone, and not on [set.seed()].
#'
#' @inheritParams sbm_main_groups
#' @param x The value of `sbm_check()`.
#' @param ... Not used.
#' @return A data frame with a row for each `statistic`: its `observed` value, its `expected` value
#'   and `sd` among the draws, and `z`, the difference in standard deviations. Its attribute
#'   `passes` is the verdict. `print()` explains that, and `plot()` draws the `z`.
#' @examples
#' set.seed(1)
#' sbm_check(cluster_sbm(sbm_example("polbooks")))
#'
#' planted <- igraph::sample_islands(4, 30, 0.3, 5)
#' sbm_check(cluster_sbm(igraph::simplify(planted)))
#' @export
sbm_check <- function(fit, threads = NULL, progress = NULL) {
  fit <- check_fit_or_chain(fit)
  threads <- resolve_threads(threads)
  check <- with_host(resolve_progress(progress), "Checking", on_futures = FALSE, function(host) {
    cpp_check(fit, threads, host)
  })
  rows <- as.data.frame(check$rows)
  structure(
    rows,
    passes = if (nrow(rows) > 0) check$passes else NA, verdict = check_verdict(check, fit),
    class = c("sbm_check", "data.frame")
  )
}

#' @rdname sbm_check
#' @export
print.sbm_check <- function(x, ...) {
  verdict <- attr(x, "verdict")
  if (is.null(verdict)) return(NextMethod())
  if (nrow(x) > 0) {
    shown <- lapply(x, function(column) if (is.numeric(column)) format_short(column) else column)
    if (is.numeric(x[["z"]])) shown$z <- sprintf("%.1f", x[["z"]])
    write_table(shown, left = "statistic")
    writeLines("")
  }
  write_wrapped(verdict)
  invisible(x)
}

# One paragraph an entry.
check_verdict <- function(check, fit) {
  rows <- check$rows
  if (length(rows$z) == 0) {
    reason <- if (isTRUE(fit$network$correlations)) {
      "correlations always form triangles, and their groups are bounded by the samples behind them"
    } else {
      "there are no ties to draw anew"
    }
    return(paste0("The check does not apply: ", reason, "."))
  }
  is_cycles <- seq_along(rows$z) <= 2
  is_odd <- abs(rows$z) > check$usual_z & !(is_cycles & rows$z > 0)
  odd <- paste(ifelse(rows$z > 0, "higher", "lower"), rows$statistic)[is_odd]
  c(
    if (check$of_strong_ties) "Every pair has a value, so this is of each vertex's strongest ties.",
    if (check$passes) passing_verdict(rows) else failing_verdict(rows$z[1:2] > check$usual_z),
    if (any(is_odd)) paste0("Apart from the verdict, the graph has ", enumerate(odd), ".")
  )
}

passing_verdict <- function(rows) {
  if (all(rows$sd[1:4] == 0)) {
    return("The check passes, but says little: no draw with these groups and degrees differed.")
  }
  paste(
    "The check passes: in its triangles and four-cycles the graph looks like a draw from its fit.",
    "So the groups can be read as they stand."
  )
}

failing_verdict <- function(is_high) {
  c(
    paste(
      "The check fails: the graph has more", enumerate(c("triangles", "four-cycles")[is_high]),
      "than draws from its fit, as most real networks do."
    ),
    paste(
      "So small groups are likely to be tiles of something larger, which another seed may lay",
      "otherwise. sbm_main_groups() merges them."
    ),
    paste(
      "Odds for overlap may come from how the network was made, and not from mixed groups: in",
      "co-authorship, each paper ties all its authors at once."
    )
  )
}
