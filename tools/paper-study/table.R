# Table I: the four models on every network, beside the published figures.

measure_table <- function(published) {
  cases <- combinations(encoding = encodings, network = published$network)
  measure_each(cases, function(encoding, network) {
    graph <- fitted_part(network)
    edges <- igraph::ecount(load_network(network))
    selection <- select_models(network, encoding, graph)
    ranking <- as.data.frame(selection)
    odds <- ifelse(ranking$collapsed, NA, ranking$log10_odds)
    data.frame(
      edges, search_plan(igraph::ecount(graph))[c("effort", "restarts")],
      winner = ranking$model[1], ranking[1, c("groups", "mean_mixture")],
      as.list(stats::setNames(odds, ranking$model)[models]),
      bits = ranking$description_length[1] / log(2) / edges,
      lead = glance(selection)$log10_lead,
      spread = max(
        ranking$spread[ranking$model %in% c(ranking$model[1], glance(selection)$runner_up)]
      )
    )
  })
}

table_section <- function(published, rows) {
  published$winner <- models[max.col(replace(published[models], is.na(published[models]), -Inf))]
  ours <- split(rows, rows$encoding)
  c(
    heading("Table I: which model wins"),
    winner_findings(published, ours$peixoto2015, ours$exact),
    paragraph(
      "The columns NDC to DCO hold log₁₀ Λ. A dash is an overlapping fit that collapsed to its",
      "plain form. B, the mean mixture size ⟨d⟩ and the bits per edge are the winner's. The search",
      "is given as its effort and number of restarts. A † marks a lead smaller than the spread",
      "between restarts, and with one restart that spread is unknown."
    ),
    comparison_table(published, rows),
    length_findings(published, ours$peixoto2015)
  )
}

winner_findings <- function(published, same_code, exact) {
  changes <- function(before, after) {
    changed <- before$winner != after$winner
    listing(sprintf("%s (%s → %s)", before$network, before$winner, after$winner)[changed])
  }
  share <- function(which) sprintf("%d of %d", sum(which), length(which))
  overlaps <- function(rows) endsWith(rows$winner, "O")
  bullets(c(
    sprintf(
      "Under the paper's encoding, the published winner wins again on %s networks. Changed: %s.",
      share(published$winner == same_code$winner), changes(published, same_code)
    ),
    sprintf(
      "Going from `peixoto2015` to `exact` keeps the winner on %s. Changed: %s.",
      share(same_code$winner == exact$winner), changes(same_code, exact)
    ),
    sprintf(
      "An overlapping model wins on %s in the paper, %d here under its encoding, and %d under %s",
      share(overlaps(published)), sum(overlaps(same_code)), sum(overlaps(exact)),
      sprintf("`exact`: %s.", listing(exact$network[overlaps(exact)]))
    )
  ))
}

comparison_table <- function(published, rows) {
  shared <- c("network", "winner", models, "groups")
  in_doubt <- rows$lead * log(10) < rows$spread
  all <- rbind(
    data.frame(
      published[shared], source = "published", bits = number(published$bits), search = "",
      d = number(published$mean_mixture)
    ),
    data.frame(
      rows[shared], source = rows$encoding, bits = sprintf("%.2f", rows$bits),
      d = sprintf("%.3f", rows$mean_mixture),
      search = paste0(rows$effort, " × ", rows$restarts, ifelse(in_doubt %in% TRUE, " †", ""))
    )
  )
  all <- all[order(match(all$network, published$network)), ]
  edges <- rows$edges[match(all$network, rows$network)]
  name <- sprintf("**%s** (%s)", all$network, count(edges))
  odds <- lapply(all[models], function(x) ifelse(is.na(x), "–", number(x)))
  do.call(markdown_table, c(
    list("network (edges)" = ifelse(all$source == "published", name, ""), fit = all$source),
    list(winner = all$winner), odds,
    list(B = count(all$groups), "⟨d⟩" = all$d),
    list("bits/edge" = all$bits, search = all$search)
  ))
}

length_findings <- function(published, ours) {
  rounding <- 0.5 * 10^(floor(log10(published$bits)) - 1)
  edge_ratio <- published$vertices * published$mean_degree / 2 / ours$edges
  comparable <- abs(edge_ratio - 1) < 0.05
  gap <- (ours$bits - published$bits) / rounding
  versus <- sprintf("%s (%.2f against %s)", ours$network, ours$bits, number(published$bits))
  component <- published$network[published$component]
  bullets(c(
    paste(
      "The paper gives bits per edge to two figures. Under its encoding ours round to the same on",
      sum(comparable & abs(gap) <= 1), "networks.",
      sprintf("Shorter here: %s.", listing(versus[comparable & gap < -1])),
      sprintf("Longer here, so the search fell short: %s.", listing(versus[comparable & gap > 1]))
    ),
    sprintf(
      "The published size of %s implies %s times as many edges, so its rows are not comparable.",
      published$network, number(edge_ratio)
    )[!comparable],
    if (length(component) > 0) {
      paste(
        "Of", listing(component), "only the largest component is fitted, and its length is divided",
        "by the edges of the whole. The paper does not say so, but seems to have done the same."
      )
    },
    paste(
      "Here an overlapping search also starts from the plain fit, so it never ends behind it.",
      "In the published rows above, an overlapping model is behind its plain form",
      sum(published$NDCO < published$NDC, published$DCO < published$DC, na.rm = TRUE), "times."
    )
  ))
}
