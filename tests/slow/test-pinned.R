# Seeded results, which only a change to the search or to the sampler may move.

describe_fit <- function(fit) {
  labels <- c(sbm_membership(fit), sbm_edge_labels(fit), unlist(sbm_parents(fit)))
  sprintf(
    "%s, %d groups, %.4f nats, labels %.0f", fit$model, length(fit), description_length(fit),
    sum((labels * (seq_along(labels) %% 9973)) %% 9973)
  )
}

describe_result <- function(result) {
  if (inherits(result, "sbm_fit")) return(describe_fit(result))
  table <- as.data.frame(result)
  if (inherits(result, "sbm_chain")) return(sprintf("mean %.4f", mean(table$description_length)))
  paste0(vapply(result$fits, describe_fit, ""), ", settled ", table$settled)
}

edge_model_of <- function(result) {
  sbm_edge_model(if (inherits(result, "sbm_selection")) sbm_best(result) else result)
}

pinned_lines <- function(calls, graph, edge_model = "multigraph") {
  searches <- list(cluster_sbm = cluster_sbm, sbm_select = sbm_select, as_sbm = as_sbm)
  searches <- lapply(searches, function(search) function(...) search(..., edge_model = edge_model))
  unlist(lapply(calls, function(call) {
    result <- withr::with_seed(1, eval(call, c(list(graph = graph), searches)))
    chosen <- if (edge_model == "auto") paste("  under", edge_model_of(result))
    c(deparse1(call), paste(" ", describe_result(result)), chosen)
  }))
}

fit_calls <- function(switches, data) {
  arguments <- unlist(lapply(data, function(one) lapply(switches, c, one)), recursive = FALSE)
  lapply(arguments, function(given) as.call(c(quote(cluster_sbm), quote(graph), given)))
}

plain <- list(
  list(degree_corrected = FALSE), list(degree_corrected = TRUE), list(assortative = TRUE)
)
overlapping <- lapply(plain[1:2], c, overlap = TRUE)
data <- list(list(), list(values = "score"), list(layers = "year"))

test_that("a small graph gives the pinned results", {
  calls <- c(fit_calls(c(plain, overlapping), data), alist(
    cluster_sbm(graph, weights = igraph::E(graph)$count),
    cluster_sbm(graph, values = c("score", "sign"), family = c("normal", "categorical")),
    cluster_sbm(graph, encoding = "peixoto2015", nested = FALSE, groups = 3),
    cluster_sbm(graph, types = 1:120 %% 2),
    cluster_sbm(graph, start = rep(1:2, each = 60)),
    as_sbm(graph, rep(1:12, each = 10), parents = NULL),
    as_sbm(graph, cover = list(1:70, 50:120), parents = NULL),
    sbm_select(graph, c("NDC", "DC", "NDCO", "DCO", "PP")),
    sbm_select(graph, layers = "year"),
    sbm_select(graph, c("DC", "DCO"), groups = 2:4),
    sbm_select(graph, c("DC", "PP"), values = "count", family = c("poisson", "geometric")),
    sbm_select(graph, start = sbm_select(graph, effort = "fast")),
    sbm_mcmc(cluster_sbm(graph, values = "score"), 50, chains = 1),
    sbm_mcmc(cluster_sbm(graph, overlap = TRUE), 50, chains = 1)
  ))
  expect_snapshot(writeLines(pinned_lines(calls, planted_graph(4, 30, 700))))
  expect_snapshot(writeLines(pinned_lines(calls, planted_graph(4, 30, 700, directed = TRUE))))
})

test_that("a large graph gives the pinned results", {
  calls <- c(fit_calls(c(plain, overlapping), data), quote(sbm_select(graph)))
  expect_snapshot(writeLines(pinned_lines(calls, planted_graph(60, 200, 120000))))
})
