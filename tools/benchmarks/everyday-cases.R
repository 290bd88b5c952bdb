# Ordinary kinds of data whose groups are known. Each case draws the arguments that a user would
# pass to cluster_sbm(), and gives the right groups if there are any.

known_case <- function(data, groups = NULL, ...) list(arguments = list(data, ...), groups = groups)

equal_groups <- function(count, size) rep(seq_len(count), each = size)
are_together <- function(groups) outer(groups, groups, "==")
random_graph <- function() igraph::sample_gnm(200, 1000)

# A symmetric matrix with an empty diagonal, from the upper triangle of `entries`.
mirrored <- function(entries, size) {
  x <- matrix(entries, size)
  x[lower.tri(x, diag = TRUE)] <- 0
  x + t(x)
}

with_edges <- function(graph, ends, directed) {
  igraph::make_graph(t(ends), n = igraph::vcount(graph), directed = directed)
}

with_copies <- function(graph, copies) {
  with_edges(graph, igraph::as_edgelist(graph)[rep(seq_along(copies), copies), ], FALSE)
}

# Both directions of every edge, less a share of the arcs.
with_returns <- function(graph, lost) {
  arcs <- igraph::as_edgelist(graph)
  arcs <- rbind(arcs, arcs[, 2:1])
  with_edges(graph, arcs[stats::runif(nrow(arcs)) >= lost, ], TRUE)
}

# Overdispersed counts between vertices of unequal size.
flow_matrix <- function(groups, boost) {
  size <- stats::rlnorm(length(groups), 0, 0.7)
  mean <- 20 * outer(size, size) * ifelse(are_together(groups), boost, 1)
  mirrored(stats::rnbinom(length(mean), size = 2, mu = mean), length(groups))
}

dense_case <- function(groups, inside, between) {
  is_tied <- stats::runif(length(groups)^2) < ifelse(are_together(groups), inside, between)
  tied <- mirrored(1 * is_tied, length(groups))
  known_case(igraph::graph_from_adjacency_matrix(tied, "undirected"), groups)
}

white_noise <- function(samples, count) matrix(stats::rnorm(samples * count), samples)

# Each series follows its group's factor, with a loading of its own.
factor_series <- function(groups, samples, least = 0.4, most = 0.9) {
  loading <- rep(stats::runif(length(groups), least, most), each = samples)
  white_noise(samples, max(groups))[, groups] * loading +
    stats::rnorm(length(loading)) * sqrt(1 - loading^2)
}

# Each of ten layers keeps four fifths of the graph's edges.
lasting_case <- function(graph, groups = NULL) {
  kept <- which(matrix(stats::runif(igraph::ecount(graph) * 10) < 0.8, ncol = 10), arr.ind = TRUE)
  layered <- with_edges(graph, igraph::as_edgelist(graph)[kept[, 1], ], FALSE)
  known_case(layered, groups, layers = kept[, 2])
}

noise_cases <- list(
  `weights 1 to 10` = function() known_case(random_graph(), weights = sample(10, 1000, TRUE)),
  `repeated rows` = function() known_case(with_copies(random_graph(), 1 + stats::rpois(1000, 1))),
  `every edge twice` = function() known_case(with_copies(random_graph(), rep(2, 1000))),
  `overdispersed counts` = function() {
    known_case(mirrored(stats::rnbinom(1e4, size = 1, mu = 5), 100))
  },
  `large counts` = function() known_case(mirrored(round(stats::rlnorm(900, 8, 1.2)), 30)),
  `flows by size` = function() known_case(flow_matrix(rep(1, 100), 1)),
  `ten heavy pairs` = function() {
    known_case(igraph::sample_gnm(1000, 5000), weights = sample(rep(c(20, 1), c(10, 4990))))
  },
  `ties returned` = function() known_case(with_returns(random_graph(), 0.25)),
  `ties returned, with hubs` = function() {
    known_case(with_returns(igraph::sample_fitness(5000, pmin(50, stats::runif(1000)^-0.7)), 0.3))
  },
  `ties returned, a few doubled` = function() {
    graph <- with_returns(random_graph(), 0.25)
    known_case(graph, weights = 1 + (stats::runif(igraph::ecount(graph)) < 0.02))
  },
  `a loop on every vertex` = function() {
    known_case(igraph::add_edges(igraph::sample_gnm(300, 450), rep(1:300, each = 2)))
  },
  `ties that last` = function() lasting_case(igraph::sample_gnm(200, 800)),
  `700 random labels` = function() {
    known_case(igraph::sample_gnm(300, 3000), values = factor(sample(700, 3000, TRUE)))
  },
  `dense and random` = function() known_case(igraph::sample_gnp(80, 0.8)),
  `correlations of 20 samples` = function() known_case(stats::cor(white_noise(20, 200))),
  `correlations, thresholded` = function() {
    r <- stats::cor(white_noise(40, 100))
    known_case(r * (abs(r) > 0.2))
  },
  `one common factor` = function() known_case(stats::cor(factor_series(rep(1, 150), 100)))
)

planted_cases <- list(
  `weight attribute` = function() {
    groups <- equal_groups(4, 15)
    graph <- igraph::make_full_graph(60)
    weights <- stats::rlnorm(1770, 2 * are_together(groups)[igraph::as_edgelist(graph)])
    known_case(igraph::set_edge_attr(graph, "weight", value = weights), groups)
  },
  `flows by size and group` = function() {
    groups <- equal_groups(4, 25)
    known_case(flow_matrix(groups, 2), groups)
  },
  `true multigraph` = function() {
    groups <- equal_groups(4, 25)
    known_case(mirrored(stats::rpois(1e4, ifelse(are_together(groups), 1.4, 0.6)), 100), groups)
  },
  `groups with repeated rows` = function() {
    graph <- plant(1000, mixed(5, 0.4), 12)
    copies <- 1 + stats::rgeom(igraph::ecount(graph), 0.3)
    known_case(with_copies(graph, copies), igraph::V(graph)$group)
  },
  # Word counts of documents, with a variance of 1.3 times their mean.
  topics = function() {
    documents <- equal_groups(4, 30)
    terms <- sample(4, 400, TRUE)
    frequency <- 1 / (seq_along(terms) + 5)
    mean <- outer(stats::rlnorm(length(documents), log(250), 0.4), frequency / sum(frequency)) *
      ifelse(outer(documents, terms, "=="), 2.2, 0.6)
    counts <- stats::rnbinom(length(mean), size = mean / (1.3 - 1), mu = mean)
    known_case(matrix(counts, length(documents)), c(documents, 4 + terms))
  },
  `groups with ties returned` = function() {
    graph <- plant(1000, mixed(5, 0.4), 12)
    known_case(with_returns(graph, 0.25), igraph::V(graph)$group)
  },
  `directed cycle` = function() {
    graph <- plant(1000, ring(5) + 0.02, 6, directed = TRUE)
    known_case(graph, igraph::V(graph)$group)
  },
  # Arcs between groups nearly all point one way. Without directions the graph is random.
  `groups shown by direction` = function() {
    groups <- equal_groups(3, 100)
    graph <- igraph::sample_gnm(300, 3000)
    arcs <- igraph::as_edgelist(graph)
    is_turned <- stats::runif(3000) < ifelse(are_together(groups)[arcs], 0.5, 0.03)
    arcs[is_turned, ] <- arcs[is_turned, 2:1]
    known_case(with_edges(graph, rbind(arcs, arcs[stats::runif(3000) < 0.15, 2:1]), TRUE), groups)
  },
  # Trips between stations, mostly inside districts. A quarter end where they began.
  `round trips` = function() {
    groups <- equal_groups(3, 15)
    from <- sample(45, 1500, TRUE)
    to <- vapply(from, function(i) sample(45, 1, prob = ifelse(groups == groups[i], 18, 1)), 0L)
    ends <- rbind(from, ifelse(stats::runif(1500) < 0.25, from, to))
    known_case(igraph::make_graph(ends, n = 45), groups)
  },
  `groups with ties that last` = function() {
    graph <- plant(400, mixed(4, 0.3), 10)
    lasting_case(graph, igraph::V(graph)$group)
  },
  `100 cliques` = function() {
    cliques <- rep(list(igraph::make_full_graph(5)), 100)
    known_case(do.call(igraph::disjoint_union, cliques), equal_groups(100, 5))
  },
  `dense, 0.9 and 0.6` = function() dense_case(equal_groups(2, 30), 0.9, 0.6),
  `dense, 0.5 and 0.2` = function() dense_case(equal_groups(4, 30), 0.5, 0.2),
  `correlated, 10 blocks` = function() {
    groups <- equal_groups(10, 30)
    known_case(stats::cor(factor_series(groups, 250, 0.6, 0.6)), groups)
  },
  `correlated, uneven` = function() {
    groups <- rep(1:4, c(100, 50, 20, 10))
    known_case(stats::cor(factor_series(groups, 100)), groups)
  },
  `opposed camps` = function() {
    signs <- rep(c(1, -1), each = 3000)
    known_case(stats::cor(factor_series(rep(1, 60), 100, 0.6, 0.8) * signs), equal_groups(2, 30))
  },
  `partial correlations` = function() {
    groups <- equal_groups(4, 5)
    r <- -stats::cov2cor(solve(stats::cor(factor_series(groups, 500, 0.7, 0.7))))
    known_case(mirrored(r * (abs(r) >= 0.06), 20), groups)
  }
)

labelled_case <- function(name, attribute) {
  graph <- igraphdata_network(name)
  known_case(graph, as.integer(factor(igraph::vertex_attr(graph, attribute))))
}

igraphdata_cases <- list(
  `rfid, by Status` = function() labelled_case("rfid", "Status"),
  `UKfaculty, by Group` = function() labelled_case("UKfaculty", "Group")
)
