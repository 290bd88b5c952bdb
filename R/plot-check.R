#' Draw the check of a fit
#'
#' Shows how far each statistic of the graph lies from that of graphs drawn from its fit, in
#' standard deviations of the draws. Beside each are the two values. The filled points decide the
#' verdict: the check fails if one lies beyond the dashed line, and it is then red. The scale is
#' linear near 0 and logarithmic far from it. A triangle is a statistic in which the draws all agree
#' and the graph differs.
#'
#' @param x The result of [sbm_check()].
#' @param ... Not used.
#' @return Draws the picture, and returns it invisibly as a ggplot. It needs the package ggplot2.
#' @family pictures
#' @export
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' set.seed(1)
#' plot(sbm_check(cluster_sbm(sbm_example("lesmis"))))
plot.sbm_check <- function(x, ...) {
  check_dots(...)
  missing <- setdiff(c("statistic", "observed", "expected", "z"), names(x))
  if (length(missing) > 0) {
    stop_sbm("`x` has lost its column `", missing[1], "`. Pass the whole result of sbm_check().")
  }
  require_for_plot("ggplot2")
  picture <- if (nrow(x) == 0) empty_check(x) else deviation_chart(deviation_rows(x))
  print(picture)
  invisible(picture)
}

empty_check <- function(check) {
  reason <- attr(check, "verdict") %||% "The check has no statistics to show."
  ggplot2::ggplot() +
    ggplot2::annotate("text", 0, 0, label = paste(strwrap(reason, 50), collapse = "\n")) +
    ggplot2::theme_void()
}

# An infinite z is drawn `at` a point beyond all the others.
deviation_rows <- function(check) {
  z <- check$z
  far <- 3 * max(abs(z[is.finite(z)]), check_limit)
  label <- paste0(
    check$statistic, "\n", format_short(check$observed), " against ", format_short(check$expected)
  )
  decides <- check$statistic %in% deciding_statistics
  data.frame(
    label = factor(label, rev(unique(label))), at = pmin(far, pmax(-far, z)),
    value = format_short(round(z, 1) + 0), shape = ifelse(is.finite(z), 21, 24),
    fill = ifelse(decides, ifelse(z > check_limit, "#D55E00", "#0072B2"), "white")
  )
}

deviation_chart <- function(rows) {
  steps <- c(check_limit, 10^(1:12))
  ggplot2::ggplot(rows, ggplot2::aes(.data$at, .data$label)) +
    ggplot2::geom_vline(xintercept = 0, colour = "grey75") +
    ggplot2::geom_vline(xintercept = check_limit, linetype = "dashed", colour = "grey45") +
    ggplot2::geom_segment(ggplot2::aes(xend = 0, yend = .data$label), colour = "grey75") +
    ggplot2::geom_point(shape = rows$shape, fill = rows$fill, colour = "grey25", size = 2.8) +
    ggplot2::geom_text(ggplot2::aes(label = .data$value), vjust = -1.2, size = 3) +
    ggplot2::scale_x_continuous(
      "Standard deviations above the fit's draws",
      trans = scales::pseudo_log_trans(), breaks = c(-steps, 0, steps), labels = format_count,
      limits = range(rows$at, -check_limit, check_limit), expand = ggplot2::expansion(mult = 0.07)
    ) +
    ggplot2::labs(y = NULL, caption = "The filled points decide the verdict.") +
    theme_sbm()
}

check_limit <- 3
deciding_statistics <- c("transitivity", "four-cycles")
