#' @rdname sbm_chain
#' @export
plot.sbm_chain <- function(x, ...) {
  check_dots(...)
  chain <- check_chain(x, "x")
  before <- graphics::par(no.readonly = TRUE)
  on.exit(graphics::par(before))
  graphics::layout(rbind(c(1, 1, 1), c(2, 2, 3)))
  graphics::par(mar = c(3.5, 4.7, 2, 1), mgp = c(2.2, 0.6, 0), las = 1, bty = "l", cex = 0.85)
  colours <- sbm_palette(length(chain$runs))

  plot_trace(trace_matrix(chain, "lengths"), colours, "Description length (nats)",
             chain$start_length)
  graphics::abline(h = chain$start_length, lty = 2, col = "grey40")
  shown <- seq_len(min(length(colours), 7))
  graphics::legend(
    "bottom", c(paste("chain", shown), "start"), inset = c(0, 1), horiz = TRUE, xpd = NA, bty = "n",
    col = c(colours[shown], "grey40"), lty = c(rep(1, length(shown)), 2), lwd = 2, seg.len = 1.2
  )

  # A small offset for each chain keeps equal counts from hiding each other.
  counts <- trace_matrix(chain, "group_counts")
  offsets <- 0.3 * (col(counts) - (ncol(counts) + 1) / 2) / ncol(counts)
  limits <- range(counts) + c(-0.5, 0.5)
  plot_trace(counts + offsets, colours, "Groups", limits, yaxt = "n")
  ticks <- unique(round(pretty(range(counts))))
  graphics::axis(2, ticks)

  groups <- group_posterior(chain)
  graphics::par(mar = c(3.5, 2, 1.5, 1))
  plot(NA, xlim = c(0, max(groups$probability)), ylim = limits, xlab = "Probability", ylab = "",
       yaxt = "n")
  graphics::axis(2, ticks)
  graphics::rect(0, groups$groups - 0.4, groups$probability, groups$groups + 0.4, col = "grey55",
                 border = NA)
  invisible(x)
}

# `included` are values that the axis must reach.
plot_trace <- function(trace, colours, label, included, ...) {
  most_points <- 2000
  sweeps <- unique(round(seq(1, nrow(trace), length.out = most_points)))
  graphics::matplot(
    sweeps, trace[sweeps, , drop = FALSE], type = if (length(sweeps) > 1) "l" else "p", lty = 1,
    col = grDevices::adjustcolor(colours, 0.7), ylim = range(trace, included),
    xlab = "Sweep", ylab = "", ...
  )
  graphics::title(ylab = label, line = 3.5)
}
