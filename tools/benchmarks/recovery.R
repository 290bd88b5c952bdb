# How well each method recovers planted communities as more of the edges run between them.

recovery_vertices <- 5000
recovery_groups <- 50
recovery_degree <- 20
recovery_shares <- c(0.5, 0.6, 0.65, 0.7, 0.75, 0.85)

# The share is counted in the drawn graph, as dropping loops and repeats raises it a little.
recovery_figures <- function(share, seed, methods) {
  set.seed(seed)
  pattern <- mixed(recovery_groups, share / (1 - 1 / recovery_groups))
  graph <- plant(recovery_vertices, pattern, recovery_degree)
  planted <- igraph::V(graph)$group
  ends <- igraph::as_edgelist(graph, names = FALSE)
  scores <- vapply(methods, function(method) ari(find_groups(graph, method, seed), planted), 0)
  c(share = mean(planted[ends[, 1]] != planted[ends[, 2]]), scores)
}

# A row for each share. Nothing is timed, so the shares run side by side.
recovery_curves <- function(methods) {
  do.call(rbind, side_by_side(recovery_shares, function(share) {
    colMeans(bind_rows(seeds(1), recovery_figures, share = share, methods = methods))
  }))
}

recovery_styles <- data.frame(
  row.names = c("general", "PP", "Infomap", "Louvain", "Leiden", "graph-tool"),
  label = c(
    "igraphsbm, general", "igraphsbm, PP", "Infomap", "Louvain", "Leiden", "graph-tool, nested"
  ),
  colour = c("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#555555"),
  symbol = c(16, 17, 0, 5, 6, 4),
  line = c(1, 1, 2, 2, 2, 2),
  width = c(2.5, 2.5, 1.3, 1.3, 1.3, 1.3)
)

draw_recovery <- function(curves, title, file) {
  style <- recovery_styles[colnames(curves)[-1], ]
  grDevices::png(file, width = 1260, height = 780, res = 180, pointsize = 10)
  on.exit(grDevices::dev.off())
  graphics::par(mar = c(4, 4, 2.5, 1), mgp = c(2.6, 0.7, 0), las = 1, bty = "l")
  graphics::matplot(
    curves[, "share"], curves[, -1],
    type = "o", col = style$colour, pch = style$symbol, lty = style$line, lwd = style$width,
    xlim = range(recovery_shares, curves[, "share"]), ylim = c(0, 1),
    panel.first = graphics::grid(NA, NULL, "grey90", lty = 1),
    xlab = "Share of edges between groups", ylab = "Adjusted Rand index"
  )
  graphics::mtext(title, line = 0.8, adj = 0)
  graphics::legend(
    "bottomleft", style$label,
    col = style$colour, pch = style$symbol, lty = style$line, lwd = style$width, seg.len = 3,
    bg = "white", box.lty = 0, inset = c(0.01, 0.04)
  )
}

recovery_table <- function() {
  curves <- recovery_curves(Filter(is_wanted, names(finders)))
  title <- sprintf(
    "%d planted groups, %s vertices, mean degree %d; %s a point",
    recovery_groups, decimals(recovery_vertices, 0), recovery_degree,
    if (length(seeds(1)) == 1) "one graph" else paste("the mean of", length(seeds(1)), "graphs")
  )
  table <- row_of(decimals(curves, 2))
  names(table)[1] <- "share between groups"
  write_markdown(paste("ARI for", title), table)
  if (!is.null(settings$figure)) draw_recovery(curves, title, settings$figure)
}
