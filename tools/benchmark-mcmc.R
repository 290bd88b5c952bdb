# The tables of docs/sampling.md. All times are CPU seconds on one thread.
library(igraphsbm)
options(igraphsbm.threads = 1, igraphsbm.progress = FALSE)

command <- optparse::parse_args2(optparse::OptionParser(
  prog = "tools/benchmark-mcmc",
  usage = "%prog [options] FOLDER",
  description = "FOLDER holds networks in the format of tools/common/networks.R.",
  option_list = list(
    optparse::make_option("--tables", default = "speed,mixing,growth,auc", help = "[%default]"),
    optparse::make_option("--networks", help = "Names, in place of each table's own"),
    optparse::make_option("--seconds", default = 5, help = "For each timed chain [%default]"),
    optparse::make_option("--python", default = "/usr/bin/python3", help = "With graph-tool")
  )
))
settings <- command$options
script <- sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1])
for (part in c("networks.R", "options.R", "tables.R")) {
  source(file.path(dirname(script), "common", part))
}

# graph-tool makes this many sweeps a call, so that Python's share of its time is small.
stride <- 10

read_graph <- function(name) {
  if (length(command$args) != 1) stop("Give one FOLDER. See --help.", call. = FALSE)
  read_edge_file(command$args, name)
}

cpu_seconds <- function() sum(proc.time()[c("user.self", "sys.self")])

# The whole call is timed, with its records and its start-up.
run_ours <- function(fit, seconds, ...) {
  run <- function(sweeps) {
    start <- cpu_seconds()
    chain <- sbm_mcmc(fit, sweeps, chains = 1, burn_in = 0, samples = 1, ...)
    list(seconds = cpu_seconds() - start, sweeps = sweeps, chain = chain)
  }
  pilot <- run(5)
  while (pilot$seconds < seconds / 20) pilot <- run(4 * pilot$sweeps)
  result <- run(ceiling(pilot$sweeps * seconds / pilot$seconds))
  trace <- as.data.frame(result$chain)$description_length
  c(result, list(trace = trace[seq_along(trace) %% stride == 0]))
}

run_peer <- function(graph, fit, parents, method, seconds) {
  folder <- tempfile()
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  edges <- igraph::as_edgelist(graph, names = FALSE) - 1L
  writeLines(sprintf("%.0f %.0f", edges[, 1], edges[, 2]), file.path(folder, "edges"))
  levels <- c(list(sbm_membership(fit)), parents)
  levels <- c(levels, list(rep(1L, max(levels[[length(levels)]]))))
  lines <- vapply(levels, function(labels) paste(labels - 1L, collapse = " "), "")
  writeLines(lines, file.path(folder, "levels"))
  status <- system2(settings$python, shQuote(c(
    "-W", "ignore", file.path(dirname(script), "benchmark_mcmc_peer.py"), folder,
    if (igraph::is_directed(graph)) "directed" else "undirected", method, seconds, stride
  )))
  if (status != 0) stop("graph-tool did not run. Is python3-graph-tool installed?", call. = FALSE)
  trace <- utils::read.table(file.path(folder, "trace"))
  list(seconds = max(trace[[1]]), sweeps = stride * nrow(trace), trace = trace[[2]])
}

# Both sides get the fit's levels and one spare.
spare_parents <- function(fit) {
  parents <- sbm_parents(fit)
  c(parents, list(rep(1L, max(c(list(sbm_membership(fit)), parents)[[length(parents) + 1]]))))
}

# Every fit takes its edges as graph-tool does.
score <- function(...) as_sbm(..., edge_model = "multigraph")

fit_dc <- function(graph) {
  set.seed(1)
  cluster_sbm(graph, degree_corrected = TRUE, edge_model = "multigraph")
}

rate <- function(run) run$sweeps / run$seconds

speed_rows <- function(name) {
  graph <- read_graph(name)
  nested <- fit_dc(graph)
  row <- function(hierarchy, fit, parents) {
    ours <- run_ours(fit, settings$seconds, levels = length(parents), merge_splits = 0)
    peer <- run_peer(graph, fit, parents, "mcmc_sweep", settings$seconds)
    data.frame(
      network = name, groups = length(fit), hierarchy = hierarchy, `sbm_mcmc()` = rate(ours),
      mcmc_sweep = rate(peer), ratio = rate(ours) / rate(peer), check.names = FALSE
    )
  }
  rbind(
    row("nested", nested, spare_parents(nested)),
    row("flat", score(graph, sbm_membership(nested)), list())
  )
}

# The first half of each run is its burn-in.
mixing_rows <- function(name) {
  graph <- read_graph(name)
  fit <- fit_dc(graph)
  parents <- spare_parents(fit)
  seconds <- 3 * settings$seconds
  runs <- list(
    `sbm_mcmc()` = run_ours(fit, seconds, levels = length(parents)),
    multiflip_mcmc_sweep = run_peer(graph, fit, parents, "multiflip_mcmc_sweep", seconds)
  )
  effective <- vapply(runs, function(run) {
    late <- utils::tail(run$trace, length(run$trace) %/% 2)
    if (length(late) < 20) NA_real_ else suppressWarnings(posterior::ess_bulk(late))
  }, 0)
  data.frame(
    network = name, sampler = names(runs), `sweeps a second` = vapply(runs, rate, 0),
    `effective samples` = effective,
    `a second` = 2 * effective / vapply(runs, `[[`, 0, "seconds"), check.names = FALSE
  )
}

# A fifth of the edges go to any group, and a vertex's share of its group's edges falls with its
# rank. Vertex 1 has 20,000 more, to any vertex.
hub_graph <- function(groups, vertices = 40000, edges = 180000) {
  weight <- seq_len(vertices)^-0.7
  membership <- rep_len(seq_len(groups), vertices)
  from <- sample.int(vertices, edges, TRUE, weight)
  ranks <- sample.int(vertices / groups, edges, TRUE, weight[seq_len(vertices / groups)])
  group <- ifelse(stats::runif(edges) < 0.8, membership[from], sample.int(groups, edges, TRUE))
  ends <- c(rbind(from, (ranks - 1) * groups + group), rbind(1, sample.int(vertices, 20000)))
  list(graph = igraph::make_graph(ends, n = vertices, directed = FALSE), membership = membership)
}

growth_rows <- function(groups) {
  set.seed(1)
  planted <- hub_graph(groups)
  flat <- score(planted$graph, planted$membership)
  parents <- lapply(groups / 10^(seq_len(log10(groups) - 1) - 1), function(below) {
    rep(seq_len(below / 10), each = 10)
  })
  nested <- score(planted$graph, planted$membership, parents = parents)
  nanoseconds <- function(fit, ...) {
    run <- run_ours(fit, settings$seconds / 4, fixed_groups = TRUE, merge_splits = 0, ...)
    1e9 / rate(run) / igraph::ecount(planted$graph)
  }
  data.frame(
    groups = groups, `DC, flat` = nanoseconds(flat), `DC, nested` = nanoseconds(nested),
    `DCO, flat` = nanoseconds(flat, overlap = TRUE),
    `DCO, nested` = nanoseconds(nested, overlap = TRUE), check.names = FALSE
  )
}

auc <- function(scores, positives) {
  negatives <- length(scores) - positives
  (sum(rank(scores)[seq_len(positives)]) - positives * (positives + 1) / 2) / positives / negatives
}

# Without regard to direction.
adamic_adar <- function(graph, pairs) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  shape <- rep(igraph::vcount(graph), 2)
  adjacent <- 1 * Matrix::sparseMatrix(c(ends), c(ends[, 2:1]), dims = shape)
  weights <- 1 / log(pmax(Matrix::colSums(adjacent), 2))
  Matrix::colSums(weights * adjacent[, pairs[, 1]] * adjacent[, pairs[, 2]])
}

absent_pairs <- function(graph, count) {
  pairs <- matrix(sample.int(igraph::vcount(graph), 2 * count, TRUE), ncol = 2)
  pairs[pairs[, 1] != pairs[, 2] & igraph::as_adjacency_matrix(graph)[pairs] == 0, ]
}

auc_rows <- function(name, splits = 3) {
  whole <- igraph::simplify(read_graph(name))
  results <- vapply(seq_len(splits), function(seed) {
    set.seed(seed)
    held <- sample.int(igraph::ecount(whole), round(igraph::ecount(whole) / 10))
    pairs <- rbind(igraph::as_edgelist(whole, names = FALSE)[held, ], absent_pairs(whole, 50000))
    graph <- igraph::delete_edges(whole, held)
    fit <- cluster_sbm(graph, edge_model = "multigraph")
    chain <- withCallingHandlers(
      sbm_mcmc(fit, sweeps = 500, chains = 2),
      igraphsbm_disagreement = function(warning) invokeRestart("muffleWarning")
    )
    scores <- list(adamic_adar(graph, pairs), predict(fit, pairs), predict(chain, pairs))
    vapply(scores, auc, 0, positives = length(held))
  }, numeric(3))
  cells <- sprintf("%.3f (%.3f)", rowMeans(results), apply(results, 1, stats::sd))
  data.frame(
    network = name, `Adamic-Adar` = cells[1], `one fit` = cells[2], chains = cells[3],
    check.names = FALSE
  )
}

networks <- function(...) if (is.null(settings$networks)) c(...) else words(settings$networks)
tables <- list(
  speed = list("Sweeps a second", speed_rows, networks("polblogs", "email-Enron")),
  # On larger networks the chains do not settle within the run, and the estimate means nothing.
  mixing = list("Effective samples of the description length", mixing_rows, networks("football")),
  growth = list("Nanoseconds an edge for one sweep", growth_rows, c(10, 100, 1000, 10000)),
  auc = list("AUC: mean (s.d.)", auc_rows, networks("football", "polblogs", "facebook"))
)
for (table in tables[choices(settings$tables, names(tables), "--tables")]) {
  write_markdown(table[[1]], do.call(rbind, lapply(table[[3]], table[[2]])))
}
