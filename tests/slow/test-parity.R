# R and C give the same fits, and refuse the same calls in the same words.

load_c_api()
graph <- planted_graph(3, 14, 200)
carried <- igraph::edge_attr(graph)
sides <- rep(1:2, 21)
planted <- rep(1:3, each = 14)

data <- list(
  bare = list(),
  counts = list(weights = carried$count),
  measured = list(weights = carried$score),
  ranks = list(values = carried["score"]),
  normal = list(values = carried["score"], family = "normal"),
  misfit = list(values = list(x = exp(3 * carried$score)), family = "normal"),
  signs = list(weights = carried$count, values = carried["sign"], family = "categorical"),
  layers = list(layers = carried$year),
  all = list(weights = carried$score, values = carried["count"], layers = carried$year),
  tied = list(weights = carried$count, values = carried["score"])
)
settings <- list(
  default = list(), typed = list(types = sides), flat = list(nested = FALSE),
  paper = list(encoding = "peixoto2015"), multigraph = list(edge_model = "multigraph")
)
named_models <- function(...) sapply(c(...), function(model) list(models = model), simplify = FALSE)
models <- c(list(default = list()), named_models("NDC", "DC", "NDCO", "DCO", "PP"))

fit_both <- function(arguments) {
  on_both(graph, c(arguments, effort = "fast"), in_c = c_fit, function(given) {
    switches <- if (!is.null(given$models)) switches_of(given$models)
    do.call(cluster_sbm, c(list(graph), given[names(given) != "models"], switches))
  })
}

select_both <- function(arguments) {
  on_both(graph, arguments, function(given) do.call(sbm_select, c(list(graph), given)), c_select)
}

score_both <- function(arguments) {
  on_both(graph, arguments, in_c = c_score, function(given) {
    switches <- if (!is.null(given$models)) switches_of(given$models)[-2]
    parents <- list(parents = if (!given$nested) list())
    given[c("models", "nested")] <- NULL
    do.call(as_sbm, c(list(graph), given, switches, parents))
  })
}

# Both outcomes must occur, or the calls would test one of them only.
expect_all_alike <- function(calls, run, in_r = describe_r_fit, in_c = c_describe_fit) {
  refused <- vapply(names(calls), function(name) {
    expect_alike(run(calls[[name]]), name, in_r, in_c)
  }, NA)
  expect_gt(mean(!refused), 0.4)
  expect_true(any(refused))
}

starts <- lapply(fit_both, X = c(
  crossed(data[c("counts", "measured", "normal", "signs", "layers", "all")], models[c("DC", "PP")]),
  crossed(settings, models[c("NDC", "DCO")])
))
from_starts <- lapply(starts, function(start) list(start = start))

test_that("fits agree", {
  expect_all_alike(crossed(data, models, settings), fit_both)
  bounds <- list(one = list(groups = 1), some = list(groups = c(4, 6)), many = list(groups = 43))
  expect_all_alike(crossed(bounds, models, settings[1:2]), fit_both)
})

test_that("fits under a named edge model agree", {
  names <- c("counts", "counts+loops", "ties", "ties+strengths", "ties+dense", "lasting", "tie")
  edge_models <- sapply(names, function(name) list(edge_model = name), simplify = FALSE)
  expect_all_alike(crossed(data, edge_models), fit_both)
})

test_that("fits from a start agree", {
  changes <- c(
    data, models[c("NDCO", "PP")], settings[-1],
    list(
      no_weights = list(weights = NA), no_values = list(values = NA), no_layers = list(layers = NA),
      no_types = list(types = NA), nested = list(nested = TRUE),
      again = list(values = carried["score"])
    )
  )
  expect_all_alike(crossed(from_starts, changes), fit_both)
  ranked <- crossed(from_starts[c("normal DC", "measured PP")], list(list(family = "rank")))
  for (call in ranked) {
    expect_false(expect_alike(fit_both(call), "rank", describe_r_fit, c_describe_fit))
  }
})

test_that("selections agree, also when they go on", {
  counts <- list(values = carried["count"])
  calls <- c(
    crossed(data, list(default = list(), named = list(models = c("PP", "DCO", "DC")))),
    crossed(settings, list(scan = list(groups = 3:2), layered = list(models = "DCL"))),
    from_starts[c("all PP", "layers DC", "typed NDC", "paper DCO")],
    list(
      families = c(counts, list(family = c("poisson", "geometric"))),
      apart = c(counts, list(family = c("poisson", "rank")))
    )
  )
  expect_all_alike(calls, select_both, describe_r_selection, c_describe_selection)
  for (name in c("misfit default", "layers named", "typed scan", "families")) {
    later <- select_both(list(start = select_both(c(calls[[name]], effort = "fast"))))
    expect_false(expect_alike(later, name, describe_r_selection, c_describe_selection))
  }
})

test_that("given groups are scored alike", {
  groups <- list(
    flat = list(membership = planted, nested = FALSE),
    nested = list(membership = rep(1:14, each = 3), nested = TRUE),
    cover = list(cover = list(1:25, 15:42), nested = TRUE)
  )
  forms <- crossed(groups, models[c("default", "NDC")])
  forms$pp <- c(groups$flat, models$PP)
  expect_all_alike(crossed(forms, data, settings[c("default", "paper")]), score_both)
})

test_that("chains agree", {
  sample_both <- function(arguments) {
    start <- arguments$start$r
    if (isTRUE(arguments$overlap)) arguments$models <- paste0(plain_model(start$model), "O")
    on_both(graph, c(arguments, sweeps = 20), in_c = c_sample, seeds = 2, function(given) {
      own <- given[!names(given) %in% c("start", "models")]
      do.call(sbm_mcmc, c(list(start, chains = 2, burn_in = 0), own))
    })
  }
  describe <- function(chain) {
    list(lengths = as.data.frame(chain)$description_length, best = describe_r_fit(sbm_best(chain)))
  }
  changes <- list(
    same = list(), free = list(types = NA), typed = list(types = sides), deep = list(levels = 2)
  )
  overlapping <- crossed(from_starts[c("counts DC", "normal DC")], list(list(overlap = TRUE)))
  expect_all_alike(c(crossed(from_starts, changes), overlapping), sample_both, describe, identity)
})

test_that("the same fits compare, at the same odds", {
  others <- list(
    swapped = list(values = carried[c("count", "score")]),
    ordered = list(values = carried[c("score", "count")]),
    years = list(values = list(year = 2 - carried$year), family = "categorical"),
    exponential = list(values = data$misfit$values, family = "exponential"),
    paper = settings$paper
  )
  fits <- Filter(Negate(is_refused), lapply(c(data, others), fit_both))
  or_reason <- function(odds) {
    tryCatch(odds, error = function(error) sub(".*`(\\.{3}|other)` ", "", conditionMessage(error)))
  }
  r_compare <- function(a, b) with(as.data.frame(sbm_compare(a, b)), -diff(log10_odds[order(name)]))
  for (a in fits) {
    for (b in fits) expect_equal(or_reason(r_compare(a$r, b$r)), or_reason(c_compare(a$c, b$c)))
  }
  expect_equal(
    c_compare(fits$swapped$c, fits$ordered$c),
    (description_length(fits$ordered$r) - description_length(fits$swapped$r)) / log(10)
  )
})

# The C API takes a case as the edges and numbers that R reads in it.
case_on_both <- function(case, fun, in_c) {
  given <- case$arguments[-1]
  network <- do.call(as_network, c(case$arguments[1], given[names(given) != "types"]))
  for (name in names(given)) given[[name]] <- as.double(given[[name]])
  if (!is.null(given$values)) given[c("values", "family")] <- list(given["values"], "categorical")
  if (any(edge_weights(network) != 1)) given$weights <- edge_weights(network)
  given$unobserved <- network$unobserved
  given$correlations <- network$correlations
  in_r <- function(arguments) on_case(case, fun, effort = "fast")
  on_both(network_graph(network), c(given, effort = "fast"), in_r, in_c)
}

test_that("the same edge model is chosen, with the same fits and selections", {
  cases <- edge_model_cases()
  for (name in names(cases)) {
    fits <- case_on_both(cases[[name]], cluster_sbm, c_fit)
    expect_false(expect_alike(fits, name, describe_r_fit, c_describe_fit))
    expect_identical(c_describe_fit(fits$c)$edge_model, sub(",.*", "", name))
    selections <- case_on_both(cases[[name]], sbm_select, c_select)
    expect_false(expect_alike(selections, name, describe_r_selection, c_describe_selection))
  }
})

# As c_read() in c_api.cpp.
read_r_fit <- function(fit) {
  pieces <- sbm_pieces(fit)
  list(
    check = as.double(unlist(sbm_check(fit)[c("observed", "expected", "sd", "z")])),
    pieces = unname(lapply(pieces, function(ids) match(ids, vertex_ids(fit$network)) - 1)),
    groups = attr(pieces, "group") - 1, bins = summary(fit)$bins$group - 1,
    merges = c(t(igraph::merges(fit))) - 1
  )
}

test_that("checks, pieces, merges and main groups agree", {
  tiled <- lapply(crossed(data[c("bare", "signs")], models[-1], list(list(groups = 9))), fit_both)
  cased <- lapply(edge_model_cases(), case_on_both, cluster_sbm, c_fit)
  fits <- Filter(Negate(is_refused), c(starts, tiled, cased))
  describe <- function(main) list(fit = describe_r_fit(main), reason = main$main_groups$reason)
  for (name in names(fits)) {
    fit <- fits[[name]]
    expect_alike(fit, name, read_r_fit, c_read)
    for (groups in list(NULL, 1, 2, 50)) {
      main <- list(
        r = tryCatch(sbm_main_groups(fit$r, groups), error = identity),
        c = tryCatch(c_main_groups(fit$c, groups), error = identity)
      )
      expect_alike(main, name, describe, identity)
    }
  }
})
