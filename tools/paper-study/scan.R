# Figure 1: the odds of each model at each number of groups.

scan_blocks <- function() {
  networks <- Filter(has_network, c("lesmis", "football"))
  stats::setNames(lapply(networks, scan_table), sprintf("scan-%s", networks))
}

scan_table <- function(name) {
  do.call(markdown_table, lapply(stats::setNames(nm = encodings), function(encoding) {
    scan <- cached(c(name, encoding, "scan"), {
      paper_select(load_network(name), groups = 1:12, encoding = encoding, restarts = 8)
    })
    description <- sprintf("Odds against B for %s under %s", name, encoding)
    picture <- figure(paste("scan", name, encoding, sep = "-"), description, plot(scan), 4.6, 3.2)
    c(picture, plausible_fits(scan))
  }))
}

plausible_fits <- function(scan) {
  ranking <- as.data.frame(scan)
  ranking <- ranking[!ranking$collapsed & ranking$log10_odds > -2, ]
  paste(sprintf("%s: Λ = %s", ranking$name, number(10^ranking$log10_odds)), collapse = "<br>")
}
