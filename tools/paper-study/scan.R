# Figure 1: the odds of each model at each number of groups.

scan_section <- function() {
  reported <- c(
    lesmis = "NDCO with B = 5, and no other fit above the line",
    football = "NDC with B = 10, with B = 9 and B = 8 also above the line"
  )
  networks <- names(reported)[has_network(names(reported))]
  if (length(networks) == 0) return(NULL)
  c(
    heading("Figure 1: odds against the number of groups"),
    paragraph("Fits above the dashed line, Λ = 1/100, cannot be rejected decisively."),
    unlist(lapply(networks, function(name) scan_findings(name, reported[[name]])))
  )
}

scan_findings <- function(name, reported) {
  scans <- lapply(stats::setNames(nm = encodings), function(encoding) {
    cached(c(name, encoding, "scan"), {
      sbm_select(load_network(name), groups = 1:12, encoding = encoding, restarts = 8)
    })
  })
  pictures <- lapply(encodings, function(encoding) {
    description <- sprintf("Odds against B for %s under %s", name, encoding)
    figure(paste("scan", name, encoding, sep = "-"), description, plot(scans[[encoding]]), 4.6, 3.2)
  })
  c(
    paragraph(sprintf("**%s.** The paper finds %s.", name, reported)),
    bullets(sprintf("`%s`: %s", encodings, vapply(scans, plausible_fits, ""))),
    do.call(markdown_table, stats::setNames(pictures, encodings))
  )
}

plausible_fits <- function(scan) {
  ranking <- as.data.frame(scan)
  ranking <- ranking[!ranking$collapsed & ranking$log10_odds > -2, ]
  fits <- sprintf("%s with B = %d", ranking$model, ranking$groups)
  rivals <- sprintf("%s (Λ = %s)", fits, number(10^ranking$log10_odds))[-1]
  sprintf("%s is best. Also above the line: %s.", fits[1], listing(rivals))
}
