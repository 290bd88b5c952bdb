# Main groups, pieces and the check: how they agree with what is known, and what they cost.

in_subfolder <- function(name) {
  path <- file.path(folder, name)
  if (!dir.exists(path)) stop("This table needs the folder ", path, ".", call. = FALSE)
  path
}

# Leiden is for modularity, with five iterations.
label_rows <- function(name, labelled) {
  graph <- read_edge_file(labelled, name)
  labels <- unlist(read_truth_file(labelled, name))
  means <- mean_over_seeds(function(seed) {
    set.seed(seed)
    fit <- fit_model(graph, "default")
    found <- list(
      fit = fit, main = sbm_main_groups(fit, threads = 1),
      PP = cluster_sbm(graph, assortative = TRUE, threads = 1),
      Infomap = igraph::cluster_infomap(graph),
      Leiden = igraph::cluster_leiden(graph, objective_function = "modularity", n_iterations = 5)
    )
    row_of(groups = length(fit), `main groups` = length(found$main), lapply(found, ami, labels))
  })
  row_of(network = name, labels = length(unique(labels)), means)
}

label_tables <- function() {
  labelled <- in_subfolder("labelled")
  names <- sub("\\.truth(\\.gz)?$", "", list.files(labelled, "\\.truth(\\.gz)?$"))
  for (kind in split(names, startsWith(names, "cells-"))) {
    rows <- bind_rows(kind, label_rows, labelled)
    scores <- setdiff(names(rows), c("network", "labels", "groups", "main groups"))
    rows[nrow(rows) + 1, c("network", scores)] <- c(list("mean"), colMeans(rows[scores]))
    rows[scores] <- lapply(rows[scores], decimals, 3)
    rows[c("groups", "main groups")] <- lapply(rows[c("groups", "main groups")], decimals, 0)
    write_markdown(sprintf("Agreement with labels (means; seeds %d)", length(seeds(3))), rows)
  }
}

# A known complex of three or more is found if some group has an F1 above 0.5 with it.
complex_figures <- function(groups, complexes) {
  groups <- groups[lengths(groups) >= 3]
  f1 <- function(a, b) 2 * sum(a %in% b) / (length(a) + length(b))
  matches <- outer(complexes, groups, Vectorize(f1)) > 0.5
  recall <- mean(rowSums(matches) > 0)
  precision <- mean(colSums(matches) > 0)
  row_of(
    found = recall * length(complexes), `groups of three or more` = length(groups),
    F1 = 2 * recall * precision / (recall + precision)
  )
}

# complexes/collins.txt.gz has two names and a confidence a line, and cyc2008.txt.gz a complex.
complex_table <- function() {
  file_of <- function(name) file.path(in_subfolder("complexes"), paste0(name, ".txt.gz"))
  edges <- utils::read.table(file_of("collins"), col.names = c("from", "to", "weight"))
  graphs <- list(no = edges[1:2], yes = edges)
  graphs <- lapply(graphs, igraph::graph_from_data_frame, directed = FALSE)
  complexes <- strsplit(readLines(file_of("cyc2008")), "\\s+")
  complexes <- lapply(complexes, intersect, igraph::V(graphs$no)$name)
  complexes <- complexes[lengths(complexes) >= 3]
  methods <- list(
    `the fit's groups` = function(graph) igraph::groups(fit_model(graph, "default")),
    `their pieces` = function(graph) sbm_pieces(fit_model(graph, "default")),
    Infomap = function(graph) igraph::groups(igraph::cluster_infomap(graph))
  )
  title <- sprintf("%d protein complexes (means; seeds %d)", length(complexes), length(seeds(3)))
  write_rows(title, names(graphs), function(weighted) {
    bind_rows(names(methods), function(method) {
      row_of(groups = method, weights = weighted, mean_over_seeds(function(seed) {
        set.seed(seed)
        complex_figures(methods[[method]](graphs[[weighted]]), complexes)
      }))
    })
  })
}

# Each point is joined to its ten nearest.
neighbour_graph <- function(points) {
  nearest <- apply(as.matrix(stats::dist(points)), 1, order)[2:11, ]
  ends <- rbind(rep(seq_len(nrow(points)), each = 10), c(nearest))
  igraph::simplify(igraph::make_graph(ends, directed = FALSE))
}

gaussian_cloud <- function(points, dimensions) matrix(stats::rnorm(points * dimensions), points)

# One more edge for every ten, each of which closes a path of two steps.
with_triangles <- function(graph) {
  neighbours <- lapply(igraph::as_adj_list(graph), as.integer)
  middles <- sample(which(lengths(neighbours) > 1), igraph::ecount(graph) / 10, TRUE)
  igraph::simplify(igraph::add_edges(graph, vapply(neighbours[middles], sample, integer(2), 2)))
}

with_groups <- function(graph, groups) igraph::set_vertex_attr(graph, "group", value = groups)

drawn_cases <- list(
  `block model` = function() plant(600, mixed(4, 0.2), 8),
  `block model, dense` = function() {
    with_groups(igraph::sample_sbm(100, 0.05 + 0.6 * diag(4), rep(25, 4)), equal_groups(4, 25))
  },
  `block model, directed` = function() plant(500, ring(4) + 0.05, 10, directed = TRUE),
  `block model, two sides` = function() plant(600, kronecker(colouring(2), diag(3) + 0.05), 8),
  `block model, hubs` = function() plant(600, mixed(4, 0.2), 10, tail = 2),
  `block model, triangles added` = function() with_triangles(plant(1000, mixed(10, 0.3), 12)),
  `co-authors by lot` = function() {
    teams <- igraph::sample_bipartite(600, 400, "gnm", m = 1200)
    igraph::delete_edge_attr(igraph::bipartite_projection(teams, which = "false"), "weight")
  },
  `uneven degrees` = function() igraph::sample_pa(2000, m = 3, directed = FALSE),
  `one cloud, 10 dimensions` = function() neighbour_graph(gaussian_cloud(1000, 10)),
  `one cloud, 50 dimensions` = function() neighbour_graph(gaussian_cloud(1000, 50)),
  `clouds of 900, 60 and 40` = function() {
    groups <- rep(1:3, c(900, 60, 40))
    with_groups(neighbour_graph(gaussian_cloud(1000, 10) + 5 * diag(10)[groups, ]), groups)
  }
)

drawn_rows <- function(name) {
  runs <- bind_rows(seeds(20), function(seed) {
    set.seed(seed)
    graph <- drawn_cases[[name]]()
    fit <- fit_model(graph, "default")
    main <- sbm_main_groups(fit, threads = 1)
    row_of(
      passes = attr(sbm_check(fit, threads = 1), "passes"), groups = length(fit),
      main = length(main), ari = ari(main, igraph::vertex_attr(graph, "group"))
    )
  })
  row_of(
    case = name, `checks passed` = sum(runs$passes), groups = stats::median(as.double(runs$groups)),
    `main groups` = paste(unique(range(runs$main)), collapse = " to "),
    `their ARI` = decimals(stats::median(runs$ari), 2)
  )
}

main_cost_rows <- function(name) {
  graph <- load_graph(name)
  fitting <- measure_fit(graph, "default", settings$threads)
  check <- measure(fitting$value, "sbm_check", threads = settings$threads)
  main <- measure(fitting$value, "sbm_main_groups", threads = settings$threads)
  row_of(
    network = name, groups = length(fitting$value), `main groups` = length(main$value),
    `fit, seconds` = fitting$seconds, `check, fits` = decimals(check$seconds / fitting$seconds, 2),
    `main groups, fits` = decimals(main$seconds / fitting$seconds, 2),
    `fit, bytes an edge` = per_edge(fitting, graph), check = per_edge(check, graph),
    main = per_edge(main, graph)
  )
}
