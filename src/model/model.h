// Which model is meant, and under which encoding.
#pragma once

#include <array>
#include <cstddef>

namespace igraphsbm {

// kPp is the planted partition, which is flat and has no block table. kDcl is DC with independent
// layers, each of which has its own degrees and edge counts.
enum class Model { kNdc, kDc, kNdco, kDco, kPp, kDcl };

struct ModelTraits {
  Model model;
  const char* name;
  bool degree_corrected;
  // The same model without overlap.
  Model plain_form;
};

// In the order of the enum, which is also that of the C API's flags and of the random streams.
inline constexpr std::array<ModelTraits, 6> kModels{{
    {Model::kNdc, "NDC", false, Model::kNdc},
    {Model::kDc, "DC", true, Model::kDc},
    {Model::kNdco, "NDCO", false, Model::kNdc},
    {Model::kDco, "DCO", true, Model::kDc},
    {Model::kPp, "PP", true, Model::kPp},
    {Model::kDcl, "DCL", true, Model::kDcl},
}};

constexpr std::size_t index_of(Model model) { return static_cast<std::size_t>(model); }
constexpr const char* model_name(Model model) { return kModels[index_of(model)].name; }
constexpr Model plain_form(Model model) { return kModels[index_of(model)].plain_form; }
constexpr bool allows_overlap(Model model) { return plain_form(model) != model; }
constexpr bool is_degree_corrected(Model model) {
  return kModels[index_of(model)].degree_corrected;
}

// On a dense network, NDC's classes of pairs are the block pairs, and PP's are its own.
constexpr bool has_dense_form(Model model) { return model == Model::kNdc || model == Model::kPp; }

// The model itself if it has no other form.
constexpr Model overlapping_form(Model model) {
  for (const ModelTraits& other : kModels) {
    if (other.plain_form == model && allows_overlap(other.model)) return other.model;
  }
  return model;
}

// Lengths closer than this differ by rounding alone.
inline constexpr double kSameLength = 1e-6;

enum class Encoding { kExact, kPeixoto2015 };

// What fixes the formula for the description length. A model and its overlapping form share theirs.
struct Objective {
  Model model = Model::kDc;
  Encoding encoding = Encoding::kExact;
};

// Of one layer of DCL.
inline constexpr Objective kLayerObjective{Model::kDc, Encoding::kExact};

// The description length by term, in nats.
struct Terms {
  double likelihood = 0;
  double partition = 0;
  double degrees = 0;
  double hierarchy = 0;
  // Of the edge values and the layers.
  double values = 0;

  double total() const { return likelihood + partition + degrees + hierarchy + values; }
};

}  // namespace igraphsbm
