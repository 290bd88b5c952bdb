# Which models go with a network's values and layers.

# `models`, with DCL wherever it can stand beside DC. Overlapping models that the families rule out
# are an error if `must_overlap`, and are otherwise left out.
suited_models <- function(models, network, encoding, must_overlap) {
  check_coded(network, encoding)
  if ("DCL" %in% models) check_independent(network)
  if ("DC" %in% models && is.null(independent_obstacle(network))) models <- union(models, "DCL")
  obstacle <- if (any(allows_overlap(models))) overlap_obstacle(network)
  if (is.null(obstacle)) return(models)
  if (must_overlap) check_may_overlap(network)
  message("Only the models without overlap are fitted. ", obstacle)
  models[!allows_overlap(models)]
}

check_coded <- function(network, encoding) {
  if (!is.null(network$columns) && encoding != "exact") {
    stop_sbm(
      "Values and layers have no code under the peixoto2015 `encoding`. Use the exact one, or fit ",
      "the bare topology with `weights = NA`."
    )
  }
}

# Each obstacle is the reason why a model cannot be fitted, or NULL if it can.

overlap_obstacle <- function(network) {
  risky <- Filter(is_parametric, column_families(network$columns))
  if (length(risky) == 0) return(NULL)
  paste0(
    "With overlap an edge can choose its groups by its value, so any misfit of the family ",
    quoted(risky[[1]]), " would invent overlap. Only \"rank\" and \"categorical\" are safe."
  )
}

independent_obstacle <- function(network) {
  if (!has_layers(network)) {
    "DCL is the model of independent layers, so it needs `layers`."
  } else if (length(network$columns) > 1) {
    "DCL has no code for `values`. Use DC, which takes the layers as one more column."
  }
}

check_may_overlap <- function(network, model = "DC") {
  if (model == "DCL") {
    stop_sbm("DCL puts each vertex in one group, so it cannot have overlap. Use DC for that.")
  }
  obstacle <- overlap_obstacle(network)
  if (!is.null(obstacle)) stop_sbm(obstacle, " Change the `family`, or fit without overlap.")
}

check_independent <- function(network) {
  obstacle <- independent_obstacle(network)
  if (!is.null(obstacle)) stop_sbm(obstacle)
}

# The models under which as_sbm() scores groups: `model`, DCL, or both if `independent` is NA.
layer_forms <- function(model, network, independent, overlaps) {
  if (!isTRUE(independent)) {
    is_open <- is.na(independent) && model == "DC" && !overlaps
    return(c(model, if (is_open && is.null(independent_obstacle(network))) "DCL"))
  }
  check_independent(network)
  if (overlaps) check_may_overlap(network, "DCL")
  if (model != "DC") {
    stop_sbm("`independent = TRUE` is the model DCL, which is a form of DC and not of ", model, ".")
  }
  "DCL"
}
