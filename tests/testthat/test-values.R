scored <- function(...) as_sbm(signed, camps, ...)
length_of <- function(...) description_length(scored(...))
families_of <- function(...) sbm_relatedness(scored(...))$family

worked_fit <- function(case) {
  words <- function(text, by = "[ -]") strsplit(text, by)[[1]]
  ids <- function(text) if (nzchar(text)) as.integer(words(text)) + 1
  graph <- graph_of(ids(case$edges), case$vertices, case$directed == 1)
  labels <- if (nzchar(case$labels)) matrix(ids(case$labels), ncol = 2, byrow = TRUE)
  # An undirected graph lists the lower vertex first.
  is_turned <- igraph::as_edgelist(graph)[, 1] != ids(case$edges)[c(TRUE, FALSE)]
  if (!is.null(labels)) labels[is_turned, ] <- labels[is_turned, 2:1]
  columns <- lapply(words(case$values, ";"), \(x) utils::type.convert(words(x, " "), as.is = TRUE))
  is_layered <- case$model == "layers"
  as_sbm(
    graph, ids(case$groups), labels, Filter(length, list(ids(case$parents))),
    degree_corrected = case$degree_corrected == 1, assortative = case$model == "PP",
    values = if (!is_layered) columns, family = if (!is_layered) words(case$families, ";"),
    layers = if (is_layered) columns[[1]], independent = is_layered, edge_model = "multigraph"
  )
}

test_that("the worked cases with values and layers match term by term", {
  path <- test_path("..", "cpp", "cases", "values.tsv")
  skip_if_not(file.exists(path), "the cases are only in the repository")
  cases <- utils::read.delim(path)
  cases <- cases[nzchar(cases$values), ]
  expect_gte(nrow(cases), 18)
  terms <- c("likelihood", "partition", "degrees", "hierarchy", values = "values_dl", "total")
  for (case in split(cases, cases$name)) {
    expected <- stats::setNames(unlist(case[terms]), sub("_dl", "", terms))
    expect_equal(description_length(worked_fit(case), TRUE), expected, label = case$name)
  }
})

test_that("groups that only the values show are found, by every model", {
  for (values in list(score, signs)) {
    selection <- seeded(1, sbm_select(signed, model_names, values = values, effort = "fast"))
    for (model in model_names) {
      expect_equal(igraph::compare(sbm_best(selection, model), camps, "nmi"), 1, label = model)
    }
    expect_gt(sbm_relatedness(selection)$log10_odds, 20)
  }
  expect_length(seeded(1, cluster_sbm(signed)), 1)
})

test_that("a change of unit changes no length", {
  for (family in c("rank", "normal", "lognormal", "exponential")) {
    positive <- round(score + 9, 2)
    expect_equal(
      length_of(values = positive * 1609.344, family = family),
      length_of(values = positive, family = family)
    )
  }
  expect_equal(length_of(values = exp(score)), length_of(values = score))
})

test_that("the type of a column decides its family", {
  days <- as.Date("2020-01-01") + round(score)
  grades <- cut(score, 3, ordered_result = TRUE)
  columns <- data.frame(score, days, lag = days - days[1], signs, is_inside, grades)
  expect_equal(families_of(values = columns), rep(c("rank", "categorical"), each = 3))
  expect_equal(length_of(values = grades, family = "rank"), length_of(values = as.integer(grades)))
  expect_equal(length_of(values = as.POSIXlt(days)), length_of(values = round(score)))
})

test_that("categories are the labels that occur, however they are written", {
  expected <- length_of(values = signs)
  expect_equal(length_of(values = factor(signs, c("?", "-", "+"))), expected)
  expect_equal(length_of(values = as.list(signs)), expected)
  rounded <- ifelse(is_inside, c(0.3, 0.1 + 0.2), -1)
  expect_equal(length_of(values = rounded, family = "categorical"), expected)
  expect_equal(nrow(sbm_block_values(expect_silent(scored(values = as.character(score))))), 300)
})

test_that("times far from 0 are as distinct as their offsets", {
  offsets <- rank(score) %/% 20
  for (family in c("rank", "categorical")) {
    expected <- length_of(values = offsets, family = family)
    expect_equal(length_of(values = 1.7e12 + offsets, family = family), expected)
    expect_equal(length_of(values = 1.7e9 + offsets / 1000, family = family), expected)
  }
})

test_that("64-bit integers are numbers, or labels with all their digits", {
  read <- function(text) suppressWarnings(data.table::fread(text = c("x", text)))$x
  large <- read(sprintf("%.0f", round(score * 1e11)))
  expect_equal(length_of(values = large), length_of(values = score))
  ids <- ifelse(is_inside, "9007199254740992", "9007199254740993")
  expect_setequal(sbm_block_values(scored(layers = read(ids)))$category, ids)
})

test_that("columns come as vectors, attributes, lists, frames or matrices", {
  graph <- igraph::set_edge_attr(signed, "score", value = score)
  graph <- igraph::set_edge_attr(graph, "inside", value = +is_inside)
  expected <- as_sbm(graph, camps, values = c("score", "inside"))
  both <- list(score = score, inside = +is_inside)
  for (values in list(both, as.data.frame(both), do.call(cbind, both))) {
    expect_identical(scored(values = values), expected)
  }
  expect_equal(sbm_relatedness(scored(values = unname(both)))$column, c("value", "value_1"))
  expect_equal(families_of(values = both, family = "normal"), c("normal", "normal"))
  expect_equal(families_of(values = both, family = c(NA, "poisson")), c("rank", "poisson"))
  expect_equal(families_of(values = both, family = c(inside = "poisson")), c("rank", "poisson"))
})

test_that("a wrong value is refused, with its edge and the fix", {
  meetings <- igraph::E(lesmis)$coappearances
  refuses <- function(pattern, ...) expect_sbm_error(cluster_sbm(lesmis, ...), pattern)
  edge <- "for edge 5 \\(Myriel -- CountessDeLo\\)"
  refuses(paste0("NA\\) ", edge, ". Fill it in"), values = replace(meetings, 5, NaN))
  refuses(paste("`layers` has an empty label", edge), layers = replace(meetings, 5, ""))
  refuses(paste("\"b\" of `values` has an inf.*", edge), values = list(a = 1:254, b = 1 / -4:249))
  outside <- c(lognormal = 0, logitnormal = 1, fisher = -1, exponential = -1, poisson = 0.5)
  for (family in names(outside)) {
    values <- replace(rep(if (family == "poisson") 2 else 0.5, 254), 5, outside[[family]])
    advice <- paste0(edge, ", but the family \"", family, ".*\"rank\"")
    refuses(advice, values = values, family = family)
  }
  refuses("3 entries; it needs 254", values = 1:3)
  refuses("\"weight\", but the edges have only \"coappearances\"", values = "weight")
  refuses("holds labels, but the family \"normal\"", values = rep("a", 254), family = "normal")
  refuses("2 entries for 1 column .* sbm_select", values = 1:254, family = c("normal", "poisson"))
  refuses("names of `family`", values = meetings, family = c(x = "normal"))
  refuses("false ties", values = meetings, weights = meetings, edge_model = "multigraph")
  refuses("no code under the peixoto2015", values = meetings, encoding = "peixoto2015")
})

test_that("a graph with no edges, or one, can have values and layers", {
  for (graph in list(graph_of(integer(), 0), graph_of(integer(), 3), graph_of(1:2))) {
    one <- rep(2.5, igraph::ecount(graph))
    nats <- function(...) description_length(cluster_sbm(graph, ..., edge_model = "ties"))
    expect_equal(c(nats(values = one), nats(layers = one)), rep(nats(), 2))
    for (fit in list(cluster_sbm(graph, values = one), cluster_sbm(graph, layers = one))) {
      expect_equal(nrow(sbm_block_values(fit)), length(one))
      expect_output(print(summary(fit)), "pooled.*no evidence")
      expect_length(predict(fit, type = "value"), length(one))
      expect_equal(igraph::ecount(simulate(fit)[[1]]), length(one))
    }
  }
})

test_that("a family with a shape cannot be searched with overlap", {
  select <- \(...) sbm_select(signed, ..., values = score, family = "normal", effort = "fast")
  expect_message(selection <- select(), "without overlap .* \"normal\" would invent")
  expect_setequal(as.data.frame(selection)$model, c("NDC", "DC", "PP"))
  expect_sbm_error(select(c("DC", "DCO")), "invent overlap")
  fit <- function(overlap) cluster_sbm(signed, overlap = overlap, values = score, family = "normal")
  expect_message(fit(NA), "without overlap")
  expect_sbm_error(fit(TRUE), "invent overlap")
  expect_sbm_error(sbm_mcmc(sbm_best(selection), overlap = TRUE), "invent overlap")
  cover <- list(1:22, 19:40)
  expect_sbm_error(as_sbm(signed, cover = cover, values = score, family = "normal"), "invent")
  expect_false(sbm_relatedness(as_sbm(signed, cover = cover, values = score))$pooled)
})

test_that("a selection ranks several families for one column", {
  flows <- exp(score)
  select <- function(family, ...) {
    seeded(1, suppressMessages(sbm_select(signed, "DC", ..., values = flows, family = family)))
  }
  selection <- select(c("normal", "lognormal"), effort = "fast")
  table <- as.data.frame(selection)
  expect_equal(table$name, c("DC, lognormal", "DC, normal"))
  expect_equal(table$family, c("lognormal", "normal"))
  expect_equal(table$model, c("DC", "DC"))
  expect_identical(sbm_best(selection, "normal"), sbm_best(select("normal", effort = "fast")))
  expect_output(print(selection), "model +family +groups")
  scan <- as.data.frame(select(c("normal", "lognormal"), groups = 1:2, effort = "fast"))
  expect_equal(scan$name, sprintf("DC, %s, B = %d", scan$family, scan$groups))
  expect_sbm_error(select(c("normal", "rank")), "\"rank\" takes all the sorted values as known")
  expect_sbm_error(select(c("normal", "fisher")), "edge \\d+ \\(.*family \"fisher\" takes")
})

test_that("only fits of the same values, under families that compare, have odds", {
  compared <- function(a, b) nrow(as.data.frame(sbm_compare(a, b)))
  under <- function(family) scored(values = round(score) + 9, family = family)
  expect_equal(compared(under("normal"), under("poisson")), 2)
  swapped <- scored(values = list(is_inside, score))
  expect_equal(compared(scored(values = list(score, signs)), swapped), 2)
  expect_sbm_error(compared(under("rank"), under("normal")), "\"rank\" takes .* only with itself")
  expect_sbm_error(compared(under("poisson"), under("categorical")), "list of categories")
  expect_sbm_error(compared(scored(), under("rank")), "do not describe the same columns")
  expect_sbm_error(compared(scored(values = score), under("rank")), "different `values`")
  expect_sbm_error(sbm_mcmc(list(under("normal"), under("poisson"))), "must share .* families")
})

test_that("the user learns when groups rest on the family", {
  outliers <- replace(seeded(2, stats::rnorm(300)), 1, 1e4)
  fit <- function(...) seeded(1, cluster_sbm(signed, values = outliers, ..., effort = "fast"))
  expect_message(split <- fit(family = "normal"), "rest on the family \"normal\"")
  expect_output(print(split), "rest on the family")
  expect_length(expect_silent(fit()), 1)
})

test_that("values go with `start`, `groups`, `types` and an inferred hierarchy", {
  start <- scored(values = score, parents = NULL)
  refined <- cluster_sbm(signed, start = start, values = score, effort = "fast")
  expect_lte(description_length(refined), description_length(start) + 1e-9)
  typed <- cluster_sbm(signed, groups = 4, types = 1:40 %% 2, values = score, effort = "fast")
  expect_equal(igraph::compare(typed, camps * 2 + 1:40 %% 2 - 1, "nmi"), 1)
})
