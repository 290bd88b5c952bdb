# Figure 3: is the centre of an ego network a group of its own, or a member of every group?
# The ego is the first vertex.

ego_blocks <- function() {
  names <- sub("\\.edges\\.gz$", "", list.files(folders$data, "^ego-.*\\.edges\\.gz$"))
  if (length(names) == 0) return(NULL)
  rows <- measure_each(combinations(encoding = encodings, network = names), measure_ego)
  list(ego = markdown_table(
    network = rows$network, encoding = rows$encoding, "own group" = rows$own,
    "every group" = rows$every, "log₁₀ Λ, every against own" = number(rows$odds),
    "best of a free search" = rows$free, "the ego there" = rows$place
  ))
}

measure_ego <- function(encoding, network) {
  graph <- load_network(network)
  fits <- cached(c(network, encoding, "hypotheses"), ego_hypotheses(graph, encoding))
  selection <- select_models(network, encoding, graph)
  free <- sbm_best(selection)
  label <- function(fit) sprintf("%s, B = %d", glance(fit)$model, length(fit))
  data.frame(
    own = label(fits$own), every = label(fits$every), odds = log10_odds(fits$every, fits$own),
    free = paste0(label(free), if (!glance(selection)$settled) " †"), place = ego_place(free)
  )
}

# Both hypotheses choose among the same partitions of the friends, found with and without the ego.
ego_hypotheses <- function(graph, encoding) {
  partitions_of <- function(graph, ...) {
    scan <- paper_select(graph, c("NDC", "DC"), 2:20, encoding = encoding, restarts = 4, ...)
    lapply(as.data.frame(scan)$name, function(name) sbm_membership(sbm_best(scan, name)))
  }
  is_ego <- seq_len(igraph::vcount(graph)) == 1
  partitions <- unique(c(
    lapply(partitions_of(graph, types = is_ego), `[`, -1),
    partitions_of(igraph::delete_vertices(graph, 1))
  ))
  ends <- igraph::as_edgelist(graph)
  best <- function(ego_label, partitions) {
    shortest(do.call(c, lapply(partitions, function(friends) {
      labels <- matrix(c(NA, friends)[ends], ncol = 2)
      labels[ends[, 1] == 1, 1] <- ego_label(labels[ends[, 1] == 1, 2])
      lapply(c(FALSE, TRUE), function(corrected) {
        paper_score(
          graph, NULL, labels, parents = NULL, degree_corrected = corrected, encoding = encoding
        )
      })
    })))
  }
  list(
    own = best(function(friend) max(friend) + 1, partitions),
    every = best(identity, Filter(function(friends) length(unique(friends)) > 1, partitions))
  )
}

ego_place <- function(fit) {
  members <- sbm_mixtures(fit) > 0
  groups <- which(members[1, ])
  if (length(groups) > 1) return(sprintf("in %d groups", length(groups)))
  size <- sum(members[, groups])
  if (size == 1) "alone" else sprintf("in one group of %d", size)
}
