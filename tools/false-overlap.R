# Looks for overlap in graphs that have none, with the paper's four models under the exact encoding.
# Fails if an overlapping model ever beats the best plain one decisively.
#
#   tools/with-package tools/false-overlap.R [GRAPHS [EFFORT]]

library(igraphsbm)

decisive_nats <- log(100)

random_graph <- function(directed) {
  vertices <- sample(50:400, 1)
  igraph::sample_gnm(vertices, round(vertices * stats::runif(1, 1, 8)), directed = directed)
}

# A real or a heavy-tailed degree sequence, with nothing else left of its graph.
rewired_graph <- function(directed) {
  graph <- if (directed) {
    vertices <- sample(100:400, 1)
    igraph::sample_fitness_pl(vertices, 5 * vertices, exponent.out = 2.5, exponent.in = 2.2)
  } else {
    sbm_example(sample(c("lesmis", "football", "karate", "dolphins", "polbooks"), 1))
  }
  igraph::rewire(graph, igraph::keeping_degseq(niter = 50 * igraph::ecount(graph)))
}

planted_graph <- function(directed) {
  sample_overlapping_sbm(
    n = sample(100:400, 1), groups = sample(2:8, 1), assortativity = stats::runif(1, 0.05, 0.98),
    mean_degree = stats::runif(1, 6, 20), directed = directed
  )
}

kinds <- list(random = random_graph, rewired = rewired_graph, planted = planted_graph)

# By how many nats the best fit with overlap is shorter than the best without, or 0.
overlap_lead <- function(graph, effort) {
  table <- as.data.frame(
    sbm_select(graph, weights = NA, effort = effort, progress = FALSE, edge_model = "multigraph")
  )
  min(table$description_length[table$mean_mixture == 1]) - min(table$description_length)
}

run_trial <- function(trial, effort) {
  set.seed(trial)
  kind <- names(kinds)[trial %% length(kinds) + 1]
  data.frame(trial, kind, lead = overlap_lead(kinds[[kind]](directed = trial %% 2 == 0), effort))
}

summarise_kind <- function(trials) {
  data.frame(
    graphs = nrow(trials), overlap_leads = sum(trials$lead > 0),
    decisively = sum(trials$lead > decisive_nats), largest_lead_nats = round(max(trials$lead), 2)
  )
}

arguments <- commandArgs(trailingOnly = TRUE)
count <- if (length(arguments) > 0) strtoi(arguments[1]) else 100
effort <- if (length(arguments) > 1) arguments[2] else "default"
if (is.na(count) || count < 1) stop("GRAPHS must be a whole number, 1 or more.", call. = FALSE)

trials <- do.call(rbind, lapply(seq_len(count), run_trial, effort))
print(do.call(rbind, lapply(split(trials, trials$kind), summarise_kind)))
failed <- trials$trial[trials$lead > decisive_nats]
if (length(failed) > 0) stop("Overlap won decisively in trials ", toString(failed), call. = FALSE)
