# The default call finds no groups in the way that data were written down, and does find real ones.
# For a sharper test, ask for more seeds, as in IGRAPHSBM_SEEDS=20.
seeds <- seq_len(as.integer(Sys.getenv("IGRAPHSBM_SEEDS", "3")))

one <- function(size) rep(1, size)
random_graph <- function(size = 100) coin_graph(one(size), 10 / size)
white <- function(samples, size) matrix(rnorm(samples * size), samples)
repeated <- function(graph, draw) repeated_edges(graph, draw(igraph::ecount(graph)))
carrying <- function(graph, ...) {
  drawn <- lapply(list(...), function(draw) draw(igraph::ecount(graph)))
  do.call(data_case, c(list(graph), drawn))
}

noise_cases <- alist(
  `weights 1 to 10` = carrying(random_graph(), weights = \(n) sample(10, n, TRUE)),
  `repeated rows` = data_case(repeated(random_graph(), \(n) 1 + rpois(n, 1))),
  `every edge twice` = data_case(repeated(random_graph(), \(n) rep(2, n))),
  `overdispersed counts` = data_case(symmetrised(matrix(rnbinom(2500, size = 1, mu = 5), 50))),
  `large counts` = data_case(symmetrised(matrix(round(rlnorm(900, 8, 1.2)), 30))),
  `flows by size` = data_case(flow_matrix(one(50), 1)),
  `ties returned` = data_case(returned_ties(random_graph(), 0.25)),
  `ties returned, a few doubled` = carrying(
    returned_ties(random_graph(), 0.25), weights = \(n) 1 + (runif(n) < 0.02)
  ),
  `correlations of 20 samples` = data_case(cor(white(20, 80))),
  `correlations, thresholded` = data_case((\(r) r * (abs(r) > 0.2))(cor(white(40, 60)))),
  `one common factor` = data_case(cor(factor_series(one(60), 100))),
  `many random labels` = carrying(random_graph(), values = \(n) factor(sample(150, n, TRUE))),
  `dense and random` = data_case(coin_graph(one(50), 0.8)),
  `pairs that were not observed` = data_case(with_gaps(coin_matrix(one(50), 0.3))),
  `a loop on every vertex` = data_case(with_loops(coin_graph(one(150), 0.02))),
  `ties that last` = lasting_case(random_graph(), 10),
  `five heavy pairs` = carrying(random_graph(300), weights = \(n) replace(one(n), sample(n, 5), 20))
)

for (name in names(noise_cases)) {
  test_that(paste("no groups are found in", name), {
    for (seed in seeds) {
      fit <- on_case(seeded(seed, eval(noise_cases[[name]])))
      expect_equal(length(fit), 1, info = paste("seed", seed))
    }
  })
}

groups <- blocks_of(4, 25)
planted <- function() coin_graph(groups, 0.3, 0.03)

weighted_clique <- function(groups) {
  graph <- coin_graph(groups, 1)
  weights <- rlnorm(igraph::ecount(graph), 2 * are_together(groups)[edge_matrix(graph)])
  data_case(igraph::set_edge_attr(graph, "weight", value = weights), groups)
}

# Trips between stations, mostly inside districts. A quarter of them end where they began.
round_trips <- function(groups, count) {
  from <- sample(length(groups), count, TRUE)
  to <- vapply(from, \(i) sample(length(groups), 1, prob = ifelse(groups == groups[i], 18, 1)), 0L)
  ends <- rbind(from, ifelse(runif(count) < 0.25, from, to))
  data_case(graph_of(ends, length(groups), directed = TRUE), groups)
}

# Between two groups, nearly all arcs point to the later one.
shown_by_direction <- function(groups) {
  graph <- coin_graph(groups, 20 / length(groups))
  arcs <- edge_matrix(graph)
  is_turned <- runif(nrow(arcs)) < ifelse(are_together(groups)[arcs], 0.5, 0.01)
  arcs[is_turned, ] <- arcs[is_turned, 2:1]
  data_case(with_ends(graph, rbind(arcs, arcs[runif(nrow(arcs)) < 0.1, 2:1]), TRUE), groups)
}

with_groups <- function(groups, draw, ...) data_case(draw(groups, ...), groups)
correlated <- function(groups, ...) cor(factor_series(groups, 100, ...))

planted_cases <- alist(
  `a weight attribute` = weighted_clique(blocks_of(3, 12)),
  `flows by size and group` = with_groups(blocks_of(3, 20), flow_matrix, 3),
  `a true multigraph` = with_groups(blocks_of(3, 20), poisson_matrix, 1.6, 0.6),
  `repeated rows` = data_case(repeated(planted(), \(n) 1 + rgeom(n, 0.3)), groups),
  `returned ties` = data_case(returned_ties(planted(), 0.25), groups),
  `ties that last` = lasting_case(planted(), 10, groups),
  `a dense graph` = with_groups(blocks_of(2, 30), coin_graph, 0.9, 0.6),
  `uneven blocks of correlations` = with_groups(rep(1:3, c(40, 20, 10)), correlated),
  `opposed camps` = data_case(
    correlated(one(40), 0.6, 0.8) * (2 * are_together(blocks_of(2, 20)) - 1), blocks_of(2, 20)
  ),
  `many cliques` = with_groups(blocks_of(40, 5), coin_graph, 1, 0),
  `round trips` = round_trips(blocks_of(3, 15), 1500),
  `the directions of arcs` = shown_by_direction(blocks_of(3, 50))
)

for (name in names(planted_cases)) {
  test_that(paste("groups are found in", name), {
    agreement <- vapply(seeds, function(seed) {
      case <- seeded(seed, eval(planted_cases[[name]]))
      ari(sbm_membership(on_case(case)), case$groups)
    }, 0)
    expect_gte(stats::median(agreement), 0.9)
  })
}

test_that("rare words that come in bursts are counts, but heavy pairs between two modes are not", {
  scored <- function(x) sbm_edge_model(suppressMessages(as_sbm(x, rep(1:2, dim(x)))))
  bursty <- seeded(1, matrix(stats::rnbinom(1e5, size = 0.1 / 0.25, mu = 0.1), 200))
  expect_match(scored(bursty), "^counts")
  heavy <- seeded(1, matrix(stats::rbinom(1e5, 1, 0.02), 200))
  heavy[cbind(1:5, 1:5)] <- 20
  expect_match(scored(heavy), "^ties")
})
