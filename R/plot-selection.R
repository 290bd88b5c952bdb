#' Draw the odds of each model
#'
#' Shows each fit's posterior odds against the best one, as \eqn{\log_{10} \Lambda}.
#' If [sbm_select()] was given several `groups`, there is a curve over the number of
#' groups for each model. The dashed line is at odds of 1/100: the evidence against a
#' fit beyond it is decisive, if it is [settled][sbm_selection].
#' A hollow point is an overlapping model that found no
#' overlap. The scale is linear near 0 and logarithmic far from it, so that both the
#' close rivals and the hopeless ones can be seen.
#'
#' @param x An [sbm_selection].
#' @param ... Not used.
#' @return Draws the picture, and returns it invisibly as a ggplot. It needs the
#'   package ggplot2.
#' @family pictures
#' @export
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' set.seed(1)
#' graph <- sbm_example("karate")
#' plot(sbm_select(graph))
#' plot(sbm_select(graph, models = c("NDC", "DC"), groups = 1:5))
plot.sbm_selection <- function(x, ...) {
  selection <- check_selection(x, "x")
  check_dots(...)
  require_for_plot("ggplot2")
  table <- selection_table(selection)
  picture <- if (length(selection$groups) > 1) odds_by_groups(table) else odds_by_fit(table)
  print(picture)
  invisible(picture)
}

decisive_log10_odds <- -2

odds_by_fit <- function(table) {
  groups <- ifelse(grepl("B = ", table$name, fixed = TRUE), "", paste0(", B = ", table$groups))
  label <- paste0(table$name, groups, ifelse(is_unsettled(table), " (unsettled)", ""))
  table$label <- factor(label, rev(label))
  table$value <- formatC(table$log10_odds + 0, digits = 1, format = "f", big.mark = ",")
  ggplot2::ggplot(table, ggplot2::aes(.data$log10_odds, .data$label)) +
    ggplot2::geom_vline(xintercept = decisive_log10_odds, linetype = "dashed", colour = "grey45") +
    ggplot2::geom_segment(ggplot2::aes(xend = 0, yend = .data$label), colour = "grey75") +
    model_points(table) +
    ggplot2::geom_text(ggplot2::aes(label = .data$value), vjust = -1.2, size = 3) +
    odds_scale(ggplot2::scale_x_continuous, table) +
    ggplot2::labs(y = NULL) +
    theme_sbm() +
    ggplot2::theme(legend.position = "none")
}

odds_by_groups <- function(table) {
  # A plain model's line covers that of its overlapping form where the two agree.
  families <- table$family %||% ""
  table$edges <- table[["edge_model"]] %||% ""
  table$curve <- interaction(factor(table$model, rev(names(cpp_models()))), families, table$edges)
  curves <- ggplot2::aes(colour = .data$model, linetype = .data$edges, group = .data$curve)
  legend <- if (length(unique(table$edges)) > 1) "legend" else "none"
  whole_breaks <- function(limits) unique(round(pretty(limits, n = 10)))
  ggplot2::ggplot(table, ggplot2::aes(.data$groups, .data$log10_odds)) +
    ggplot2::geom_hline(yintercept = decisive_log10_odds, linetype = "dashed", colour = "grey45") +
    ggplot2::geom_line(curves, linewidth = 0.4) +
    ggplot2::scale_linetype("Edge model", guide = legend) +
    (if (length(unique(families)) > 1) ggplot2::facet_wrap("family")) +
    model_points(table) +
    odds_scale(ggplot2::scale_y_continuous, table) +
    (if (isFALSE(table$settled[1])) ggplot2::labs(caption = "The winner is not settled.")) +
    ggplot2::scale_x_continuous("Number of groups, B", breaks = whole_breaks) +
    theme_sbm()
}

# Shape tells the models apart without colour. Collapsed fits are drawn first and larger, so that
# each rings the plain fit that it equals.
model_points <- function(table) {
  models <- intersect(names(cpp_models()), table$model)
  by_model <- function(scale, values) {
    scale("Model", values = stats::setNames(values, names(cpp_models()))[models], limits = models)
  }
  colours <- c("#0072B2", "#009E73", "#D55E00", "#CC79A7", "#333333", "#E69F00")
  mapping <- ggplot2::aes(colour = .data$model, shape = .data$model, fill = .data$model)
  list(
    ggplot2::geom_point(
      mapping, table[table$collapsed, ], fill = "white", size = 3.2, show.legend = FALSE
    ),
    ggplot2::geom_point(mapping, table[!table$collapsed, ], size = 2.2),
    by_model(ggplot2::scale_colour_manual, colours),
    by_model(ggplot2::scale_fill_manual, colours),
    by_model(ggplot2::scale_shape_manual, c(21, 24, 22, 23, 25, 8))
  )
}

odds_scale <- function(scale, table) {
  lowest <- min(table$log10_odds, decisive_log10_odds - 1)
  steps <- if (lowest < -1000) 1 else c(1, 3)
  scale(
    expression(log[10] ~ Lambda),
    trans = scales::pseudo_log_trans(), limits = c(lowest, 0), labels = format_count,
    breaks = c(0, decisive_log10_odds, if (lowest > -300) -5, -outer(steps, 10^(1:12))),
    expand = ggplot2::expansion(mult = 0.07)
  )
}
