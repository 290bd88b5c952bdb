// Which models a call fits, or scores given groups under.
#pragma once

#include <optional>
#include <vector>

#include "infer/executor.h"

namespace igraphsbm {

// kEither tries both ways. kUnnamed follows the start, or else the default.
enum class Switch { kUnnamed, kNo, kYes, kEither };

struct ModelChoice {
  // If there are any, the switches are not read.
  std::vector<Model> models;
  Switch degree_corrected = Switch::kUnnamed;
  Switch overlap = Switch::kUnnamed;
  Switch assortative = Switch::kUnnamed;
  // For given groups: whether their layers are those of DCL.
  Switch independent = Switch::kUnnamed;

  bool demands_pp() const;
  // Whether some model of it has a dense form, and whether one that it demands has none.
  bool allows_dense() const;
  bool needs_sparse() const;
};

// The choice of a fit that starts from `start`, whose traits fill the switches that are unnamed.
ModelChoice following(ModelChoice choice, Model start, const Network& network, Encoding encoding);

// These throw std::invalid_argument if a model that was asked for cannot be had.

// In the order of the enum: by default NDC and DC. DCL stands beside DC wherever it can. A dense
// network that `has_rival` leaves to that the models which have no dense form.
std::vector<Model> models_to_fit(const ModelChoice& choice, const Network& network, bool has_rival,
                                 Encoding encoding, const Host& host);
// The plain forms under which groups are scored, of which the shortest is kept.
std::vector<Model> models_to_score(const ModelChoice& choice, const Network& network,
                                   bool overlaps);

}  // namespace igraphsbm
