# What keeps saved fits, selections and chains whole: their format number and their checksum.
#
#   format 1  The checksum is of the bits of every number.
#   format 2  The network may have `types` and `ids`. The checksum is of 16 digits of every number,
#             which is what an ASCII save keeps.
#   format 3  The network has `columns`, and a fit the `column_fields`.
#   format 4  The network has an `edge_model`, and `columns` only if there are any, of which one may
#             be a `weight_column`. A fit with columns has a `blind_length`, and a selection says
#             which rows are `bounded`.
#   format 5  The network may have `unobserved` pairs, be of `correlations`, and have the `effects`
#             and `sides` of its edge model. A fit has an `explanation`, and may have a `credit`.
#             Only this format is written.
#
# Saved objects hold these checksums, so nothing that a format sums may ever change. The names of
# vertices, columns and categories are left out, because R may re-encode them, and so is the
# modularity, whose NaN differs between platforms.

fit_format <- 5L

check_format <- function(object, arg) {
  format <- if (is.list(object)) object[["format"]]
  if (length(format) != 1 || !is_whole(format) || format < 1) stop_damaged(arg)
  if (format > fit_format) {
    stop_sbm("`", arg, "` was saved by a later igraphsbm (format ", format, "). Update igraphsbm.")
  }
}

stop_damaged <- function(arg) {
  stop_sbm(
    "`", arg, "` is damaged, or was edited by hand. Fit it again, or pass the labels you want ",
    "to as_sbm()."
  )
}

fit_checksum <- function(fit) {
  fields <- c(
    "membership", "vcount", "merges", "codelength", "model", "encoding", "nested", "edge_labels",
    "parents", "group_count", "mean_mixture", "terms", "restart_lengths", "timed_out",
    if (fit$format > 2) c("related", "unrelated", "pooled", "rests_on_family"),
    if (fit$format > 3) "blind_length",
    if (fit$format > 4) c("explanation", "credit")
  )
  network <- summed_network(fit)
  shapes <- list(dim(network$edges), dim(fit$edge_labels), dim(fit$merges), names(fit$terms))
  cpp_checksum(list(summed_fields(fit, fields), network, shapes))
}

chain_checksum <- function(chain) {
  network <- summed_network(chain)
  labels <- list(names(chain$options), lapply(chain$runs, names), dim(network$edges))
  fields <- summed_fields(chain, c("options", "start_length", "seeds", "runs"))
  cpp_checksum(list(network, fields, labels))
}

format_5_fields <- c("unobserved", "correlations", "effects", "sides")

summed_network <- function(object) {
  added <- c(
    if (object$format > 1) c("types", "ids"),
    if (object$format > 3) c("edge_model", "weight_column"),
    if (object$format > 4) format_5_fields
  )
  network <- object$network[c("vertices", "directed", "edges", "weights", added)]
  if (object$format < 3) return(network)
  summed <- function(column) list(column$family, column_numbers(column))
  c(network, list(object$network$layered, lapply(object$network$columns, summed)))
}

# Whether the network can be summed, and its columns have the names that the sum leaves out.
has_whole_network <- function(object) {
  if (!is.list(object$network) || !"weights" %in% names(object$network)) return(FALSE)
  unsummed <- c("columns", "layered", "weight_column")[object$format < c(3, 3, 4)]
  if (object$format < 5) unsummed <- c(unsummed, format_5_fields)
  columns <- object$network$columns
  if (any(unsummed %in% names(object$network))) return(FALSE)
  is.null(columns) ||
    is.list(columns) && !is.null(names(columns)) && all(vapply(columns, is_whole_column, NA))
}

is_whole_column <- function(column) {
  if (!is.list(column)) return(FALSE)
  if (is.null(column$codes)) return(is.raw(column$bytes) && length(column$bytes) %% 8 == 0)
  is.integer(column$codes) && isTRUE(length(column$categories) == max(column$codes, 0))
}

summed_fields <- function(object, fields) {
  if (object$format == 1) return(object[fields])
  rapply(object[fields], sixteen_digits, c("numeric", "matrix"), how = "replace")
}

# The same for a number before and after an ASCII save. Only fractions become text, which is slow.
sixteen_digits <- function(x) {
  if (!is.double(x)) return(x)
  at <- which(x != trunc(x))
  digits <- sprintf("%.16g", x[at])
  is_fraction <- grepl("[.e]", digits)
  x[at] <- ifelse(is_fraction, 0, round(x[at]))
  list(x, at[is_fraction], digits[is_fraction])
}

# Gives a fit or a chain of an earlier format the fields that it has today.
migrate <- function(object) {
  is_chain <- !is.null(object[["runs"]])
  if (object$format < 2) {
    object$network[c("types", "ids")] <- NULL
    if (is_chain) object$network$types <- object$options$types
  }
  if (object$format < 4) {
    object$network$edge_model <- "multigraph"
    if (!is_chain && !is.null(object$network$columns)) object$blind_length <- Inf
  }
  if (object$format < 5 && !is_chain) object$explanation <- ""
  object
}

# An ASCII save voids a checksum of format 1. Such a fit is whole if its labels still give the rest.
is_rounded_format_1 <- function(fit) {
  rebuilt <- function() {
    result <- score_under(fit$model, fit$encoding, migrate(fit)$network, fit)
    kept <- c("model", "nested", "restart_lengths", "timed_out")
    result[kept] <- fit[kept]
    result$merges <- format_1_merges(fit)
    unclass(fit_from_core(fit$network, result))
  }
  agrees <- function() {
    numbers <- c(fit$terms, fit$restart_lengths, fit$mean_mixture)
    fields <- setdiff(names(expected <- rebuilt()), c("format", "checksum"))
    identical(numbers, unserialize(serialize(numbers, NULL, ascii = TRUE))) &&
      all.equal(migrate(fit)[fields], expected[fields], tolerance = 1e-12)
  }
  fit$format == 1 && isTRUE(tryCatch(agrees(), error = function(error) FALSE))
}

# Format 1 joined the parts of each group in a balanced tree, in the order of their numbers.
format_1_merges <- function(fit) {
  clusters <- seq_len(fit$vcount)
  children <- numeric()
  counts <- c(level_sizes(fit), 1)
  levels <- c(list(fit$membership), fit$parents, list(rep(1, counts[length(counts) - 1])))
  for (level in seq_along(levels)) {
    # A group that is dominant nowhere has no cluster.
    parts <- split(clusters, factor(levels[[level]], seq_len(counts[level])))
    clusters <- rep(NA, counts[level])
    for (group in seq_along(parts)) {
      queue <- parts[[group]][!is.na(parts[[group]])]
      queue <- c(queue, fit$vcount + length(children) / 2 + seq_along(queue[-1]))
      children <- c(children, queue[-length(queue)])
      clusters[group] <- rev(queue)[1]
    }
  }
  matrix(children, ncol = 2, byrow = TRUE)
}
