# Figure 2: the groups of the political blogs against the two camps.

# Adamic and Glance's file lists its 758 liberal blogs first, and then its 732 conservative ones.
blog_camps <- rep(c("liberal", "conservative"), c(758, 732))

factions_blocks <- function() {
  if (!has_network("polblogs")) return(NULL)
  selections <- lapply(stats::setNames(nm = encodings), select_models, name = "polblogs")
  ends <- igraph::as_edgelist(load_network("polblogs"))
  rows <- measure_each(
    combinations(model = c("DC", "DCO"), encoding = encodings),
    function(model, encoding) camp_agreement(sbm_best(selections[[encoding]], model), ends)
  )
  pictures <- lapply(c(DC = "DC", DCO = "DCO"), function(model) {
    description <- paste("The hierarchy of the political blogs under", model)
    drawing <- camps_picture(sbm_best(selections$peixoto2015, model))
    figure(paste0("polblogs-", model), description, drawing, 5, 5)
  })
  list(
    camps = markdown_table(
      encoding = rows$encoding, model = rows$model, "groups at each level" = rows$levels,
      "agreement, bottom level" = percent(rows$bottom), "agreement, top level" = percent(rows$top)
    ),
    "camp-pictures" = do.call(markdown_table, pictures)
  )
}

camp_agreement <- function(fit, ends) {
  levels <- Reduce(
    function(groups, parents) parents[groups], sbm_parents(fit), c(sbm_edge_labels(fit)),
    accumulate = TRUE
  )
  if (!is.list(levels)) levels <- list(levels)
  agreement <- vapply(levels, function(groups) {
    sum(apply(table(groups, blog_camps[ends]), 1, max)) / length(ends)
  }, 0)
  data.frame(
    levels = toString(vapply(levels, function(groups) length(unique(groups)), 0L)),
    bottom = agreement[1], top = utils::tail(agreement, 1)
  )
}

camps_picture <- function(fit) {
  picture <- plot_sbm_hierarchy(fit)
  rim <- as.data.frame(picture$data[!is.na(picture$data$vertex), ])
  rim$camp <- blog_camps[rim$vertex]
  picture$coordinates <- coord_fixed(xlim = c(-1.15, 1.15), ylim = c(-1.15, 1.15), expand = FALSE)
  ticks <- aes(
    1.085 * .data$x, 1.085 * .data$y, xend = 1.13 * .data$x, yend = 1.13 * .data$y,
    colour = ifelse(.data$camp == "liberal", "grey85", "black")
  )
  picture + geom_segment(ticks, rim, linewidth = 0.5)
}
