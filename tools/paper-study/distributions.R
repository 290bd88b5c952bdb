# Figures 4 and 5: the mixtures, degrees and group sizes of large fits.

mixtures_section <- function(rows) {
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
  c(
    heading("Figure 4: mixtures and labelled degrees"),
    paragraph(
      "On a co-authorship network that is not at hand, the paper finds most vertices in one group,",
      "and degrees within a group less spread than whole degrees. Here, the largest network whose",
      sprintf("winner has ⟨d⟩ of at least 1.05 is %s, with %s", row$network, row$winner),
      sprintf("under `%s`. Of its vertices, %s", row$encoding, percent(mean(mixture == 1))),
      sprintf("are in one group, and the largest mixture has %s.", count(max(mixture))),
      sprintf("The largest degree is %s, and the largest labelled degree", count(max(degree))),
      sprintf("%s; their standard deviations are", count(max(labelled))),
      sprintf("%s and %s.", number(stats::sd(degree)), number(stats::sd(labelled)))
    ),
    "", figure("mixtures", "Degrees and mixture sizes", histogram_picture(bins, NULL, "Count"))
  )
}

sizes_section <- function() {
  networks <- Filter(has_network, c("pgp-strong-2009", "dblp"))
  if (length(networks) == 0) return(NULL)
  sizes <- do.call(rbind, lapply(networks, function(name) {
    measure_each(combinations(what = c("NDC", "DC"), panel = name), function(what, panel) {
      data.frame(size = cached(c(name, what, "sizes"), tabulate(sbm_membership(cluster_sbm(
        load_network(name), degree_corrected = what == "DC", encoding = "peixoto2015"
      )))))
    })
  }))
  cases <- unique(sizes[c("what", "panel")])
  sizes_of <- function(what, panel) sizes$size[sizes$what == what & sizes$panel == panel]
  bins <- measure_each(cases, function(...) log_histogram(sizes_of(...)))
  rows <- measure_each(cases, function(...) {
    size <- sizes_of(...)
    data.frame(
      B = length(size), median = stats::median(size), most = max(size), sd = stats::sd(log10(size))
    )
  })
  is_broader <- rows$sd[rows$what == "NDC"] > rows$sd[rows$what == "DC"]
  c(
    heading("Figure 5: group sizes"),
    paragraph("These are fits of the plain models alone, at default effort."),
    paragraph(
      "The paper finds broadly spread sizes under NDC, whose groups follow the degrees, and a",
      "typical size under DC. Under `peixoto2015`, the logarithm of the size varies more under NDC",
      "than DC",
      sprintf("on %d of %d networks.", sum(is_broader), length(networks))
    ),
    markdown_table(
      network = rows$panel, model = rows$what, B = count(rows$B), median = count(rows$median),
      largest = count(rows$most), "s.d. of log₁₀ size" = number(rows$sd)
    ),
    "", figure("group-sizes", "Group sizes", histogram_picture(bins, "Group size", "Groups"))
  )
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
