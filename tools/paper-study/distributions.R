# Figures 4 and 5: the mixtures, degrees and group sizes of large fits.

mixtures_blocks <- function(rows) {
  rows <- rows[rows$mean_mixture >= 1.05, ]
  if (nrow(rows) == 0) return(NULL)
  row <- rows[order(-rows$edges, rows$encoding != "exact")[1], ]
  graph <- fitted_part(row$network)
  shares <- as.data.frame(sbm_best(select_models(row$network, row$encoding, graph)))
  degree <- igraph::degree(graph)
  labelled <- round(shares$share * degree[shares$vertex])
  mixture <- tabulate(shares$vertex)
  bins <- rbind(
    data.frame(panel = "Degree", what = "whole degree", log_histogram(degree)),
    data.frame(panel = "Degree", what = "labelled degree", log_histogram(labelled)),
    data.frame(panel = "Mixture size, d", what = "mixture size", log_histogram(mixture))
  )
  list(mixtures = c(
    markdown_table(
      network = row$network, encoding = row$encoding, model = row$winner,
      "in one group" = percent(mean(mixture == 1)), "largest mixture" = count(max(mixture)),
      "s.d. of degrees" = number(stats::sd(degree)),
      "s.d. of labelled degrees" = number(stats::sd(labelled))
    ),
    "", figure("mixtures", "Degrees and mixture sizes", histogram_picture(bins, NULL, "Count"))
  ))
}

sizes_blocks <- function(rows) {
  networks <- intersect(c("pgp-strong-2009", "dblp"), rows$network)
  if (length(networks) == 0) return(NULL)
  selections <- lapply(stats::setNames(nm = networks), select_models, "peixoto2015")
  cases <- combinations(what = c("NDC", "DC"), panel = networks)
  sizes_of <- function(what, panel) tabulate(sbm_membership(sbm_best(selections[[panel]], what)))
  bins <- measure_each(cases, function(...) log_histogram(sizes_of(...)))
  rows <- measure_each(cases, function(...) {
    size <- sizes_of(...)
    data.frame(
      B = length(size), median = stats::median(size), most = max(size), sd = stats::sd(log10(size))
    )
  })
  list(sizes = c(
    markdown_table(
      network = rows$panel, model = rows$what, B = count(rows$B), median = count(rows$median),
      largest = count(rows$most), "s.d. of log₁₀ size" = number(rows$sd)
    ),
    "", figure("group-sizes", "Group sizes", histogram_picture(bins, "Group size", "Groups"))
  ))
}

# Counts per unit of value, in bins of whole numbers that widen by half each.
log_histogram <- function(values) {
  values <- values[values > 0]
  starts <- unique(ceiling(1.5^(0:ceiling(log(max(values) + 1, 1.5)))))
  counts <- tabulate(findInterval(values, starts), length(starts) - 1)
  middle <- sqrt(utils::head(starts, -1) * (starts[-1] - 1))
  data.frame(value = middle, density = counts / diff(starts))[counts > 0, ]
}

histogram_picture <- function(bins, x_title, y_title) {
  plain <- function(x) {
    format(x, big.mark = ",", scientific = FALSE, drop0trailing = TRUE, trim = TRUE)
  }
  whole_breaks <- function(limits) unique(round(scales::log_breaks()(limits)))
  ggplot(bins, aes(.data$value, .data$density, colour = .data$what, shape = .data$what)) +
    geom_line(linewidth = 0.4) +
    geom_point(size = 1.8) +
    facet_wrap("panel", scales = "free") +
    scale_x_log10(x_title, breaks = whole_breaks, labels = plain) +
    scale_y_log10(paste(y_title, "per unit of bin width"), labels = plain) +
    colour_scale(NULL) +
    labs(shape = NULL) +
    theme(legend.position = "bottom")
}
