# Table I: the four models on every network, beside the published figures.

measure_table <- function(published) {
  cases <- combinations(encoding = encodings, network = published$network)
  measure_each(cases, function(encoding, network) {
    edges <- published$edges[published$network == network]
    ranking <- as.data.frame(select_models(network, encoding))
    odds <- ifelse(ranking$collapsed, NA, ranking$log10_odds)
    data.frame(
      edges,
      winner = ranking$model[1], ranking[1, c("groups", "mean_mixture", "settled")],
      as.list(stats::setNames(odds, ranking$model)[models]),
      bits = ranking$description_length[1] / log(2) / edges
    )
  })
}

table_blocks <- function(published, rows) {
  published$winner <- models[max.col(replace(published[models], is.na(published[models]), -Inf))]
  list(winners = winner_counts(published, rows), table = comparison_table(published, rows))
}

# A network is left out if its published size is not that of the file.
winner_counts <- function(published, rows) {
  edge_ratio <- published$vertices * published$mean_degree / 2 / published$edges
  published <- published[abs(edge_ratio - 1) < 0.05, ]
  rows <- rows[rows$network %in% published$network, ]
  rows$agrees <- rows$winner == published$winner[match(rows$network, published$network)]
  tally <- function(which) c("", tapply(which, rows$encoding, sum)[encodings])
  overlaps <- function(winners) endsWith(winners, "O")
  markdown_table(
    fit = c("published", encodings), networks = rep(nrow(published), 3),
    "overlap wins" = c(sum(overlaps(published$winner)), tally(overlaps(rows$winner))[-1]),
    "the published winner" = tally(rows$agrees), "not settled" = tally(!rows$settled)
  )
}

comparison_table <- function(published, rows) {
  shared <- c("network", "edges", "winner", models, "groups")
  rows$winner <- paste0(rows$winner, ifelse(rows$settled, "", " †"))
  all <- rbind(
    data.frame(
      published[shared], source = "published", bits = number(published$bits),
      d = number(published$mean_mixture)
    ),
    data.frame(
      rows[shared], source = rows$encoding, bits = sprintf("%.2f", rows$bits),
      d = sprintf("%.3f", rows$mean_mixture)
    )
  )
  all <- all[order(match(all$network, published$network)), ]
  name <- sprintf("**%s** (%s)", all$network, count(all$edges))
  odds <- lapply(all[models], function(x) ifelse(is.na(x), "–", number(x)))
  do.call(markdown_table, c(
    list("network (edges)" = ifelse(all$source == "published", name, ""), fit = all$source),
    list(winner = all$winner), odds,
    list(B = count(all$groups), "⟨d⟩" = all$d, "bits/edge" = all$bits)
  ))
}
