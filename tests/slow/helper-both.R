# One call, put to the R package and to the C API.

load_c_api <- function(env = parent.frame()) {
  root <- normalizePath(test_path("..", ".."))
  library <- file.path(root, "build-c")
  igraph_flags <- function(kind) system2("pkg-config", c(kind, "igraph"), stdout = TRUE)
  headers <- paste0("-I", shQuote(file.path(root, c("inst/include", "src", "tests/cpp"))))
  withr::local_envvar(
    USE_CXX17 = "yes",
    R_MAKEVARS_USER = NA,
    PKG_CPPFLAGS = paste(c(headers, igraph_flags("--cflags")), collapse = " "),
    PKG_LIBS = paste(
      paste0(c("-L", "-Wl,-rpath,"), shQuote(library), collapse = " "), "-ligraph-sbm",
      igraph_flags("--libs")
    )
  )
  Rcpp::sourceCpp(test_path("c_api.cpp"), env = env)
}

model_flags <- function(models) sum(2^(match(models, names(cpp_models())) - 1))

# The arguments of cluster_sbm() that ask for one model.
switches_of <- function(model) {
  list(
    degree_corrected = is_degree_corrected(model), overlap = allows_overlap(model),
    assortative = model == "PP"
  )
}

# R's arguments in the terms of c_api.cpp. NA, which is none, becomes an empty vector.
in_c_terms <- function(graph, arguments) {
  from_0 <- function(x) if (is_lone_na(x)) integer() else x - 1
  place <- function(x, choices) match(x, choices) - 1
  convert <- list(
    weights = function(x) list(weights = if (is_lone_na(x)) numeric() else x),
    values = function(x) list(values = if (is_lone_na(x)) list() else unname(x)),
    layers = function(x) list(layers = if (is_lone_na(x)) integer() else x),
    family = function(x) list(families = place(x, names(cpp_families()))),
    types = function(x) list(types = from_0(x)),
    membership = function(x) list(membership = from_0(x)),
    unobserved = function(x) list(unobserved = c(t(x)) - 1),
    cover = function(x) list(cover = lapply(x, from_0)),
    models = function(x) list(models = model_flags(x)),
    encoding = function(x) list(encoding = place(x, c("exact", "peixoto2015"))),
    effort = function(x) list(effort = place(x, c("default", "fast"))),
    groups = function(x) list(counts = x, min_groups = min(x), max_groups = max(x)),
    start = function(x) if (inherits(x$r, "sbm_fit")) list(start = x$c) else list(earlier = x$c)
  )
  given <- Map(function(name, x) {
    if (name %in% names(convert)) convert[[name]](x) else stats::setNames(list(x), name)
  }, names(arguments), arguments)
  ends <- c(t(igraph::as_edgelist(graph))) - 1
  c(
    list(vertices = igraph::vcount(graph), ends = ends, directed = igraph::is_directed(graph)),
    unlist(unname(given), recursive = FALSE)
  )
}

# The results `r` and `c` of in_r(arguments) and in_c(arguments, seeds). Either may be an error.
on_both <- function(graph, arguments, in_r, in_c, seeds = 1) {
  attempt <- function(code) tryCatch(suppressWarnings(suppressMessages(code)), error = identity)
  drawn <- withr::with_seed(1, replicate(seeds, draw_seed()))
  own <- arguments
  own$start <- arguments$start$r
  list(
    r = attempt(withr::with_seed(1, in_r(own))),
    c = attempt(in_c(in_c_terms(graph, arguments), drawn))
  )
}

# As describe() in c_api.cpp.
describe_r_fit <- function(fit) {
  list(
    model = fit$model, edge_model = sbm_edge_model(fit), explanation = fit$explanation,
    length = description_length(fit),
    membership = unname(sbm_membership(fit)) - 1, ends = c(t(sbm_edge_labels(fit))) - 1,
    parents = as.double(unlist(sbm_parents(fit))) - 1, restarts = fit$restart_lengths,
    relatedness = as.double(fit$unrelated - fit$related) / log(10),
    rests_on_family = isTRUE(fit$rests_on_family)
  )
}

describe_r_selection <- function(selection) {
  table <- as.data.frame(selection)
  lapply(seq_len(nrow(table)), function(rank) {
    list(
      fit = describe_r_fit(selection$fits[[rank]]),
      log10_odds = table$log10_odds[rank], settled = table$settled[rank]
    )
  })
}

is_refused <- function(both) inherits(both$r, "error")

# Requires the same result, or a refusal in the same words. Returns whether there was a refusal.
expect_alike <- function(both, label, in_r, in_c) {
  outcome <- function(x, describe) if (inherits(x, "error")) conditionMessage(x) else describe(x)
  expect_equal(outcome(both$r, in_r), outcome(both$c, in_c), tolerance = 1e-12, info = label)
  is_refused(both)
}

# Each way to take one entry from each of the named lists, joined, and named after its parts.
crossed <- function(...) {
  Reduce(function(a, b) {
    pairs <- expand.grid(a = seq_along(a), b = seq_along(b))
    stats::setNames(Map(c, a[pairs$a], b[pairs$b]), paste(names(a)[pairs$a], names(b)[pairs$b]))
  }, list(...))
}
