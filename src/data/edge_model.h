// How a user's edges are modelled: plain data, which a fit stores. docs/edge-models.md derives it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "data/data.h"

namespace igraphsbm {

// What a weight, or an edge that is listed again, stands for.
enum class Form {
  // The paper's: whole weights from 1 count parallel edges, which are independent events.
  kMultigraph,
  // What the paper's form does with other weights: they are values on the edges as they are listed.
  kValued,
  // Independent events too, but a weight may be 0, which is no edge.
  kCounts,
  // Each pair is tied once. Its weights, or its repeats, add up to a value.
  kTies,
};

// The effects of the vertices on one column of ranks, by vertex and then by side, in the steps in
// which they are sent. Empty for a column that has none.
using RoundedEffects = std::vector<std::int32_t>;

struct EdgeModel {
  // As in "ties+mutual+loops". Throws std::invalid_argument for a word that it does not know.
  static EdgeModel named(const std::string& name);
  // The paper's form that suits the weights.
  static EdgeModel of_paper(const Data& data);

  std::string name() const;
  bool is_of_paper() const { return form == Form::kMultigraph || form == Form::kValued; }
  bool counts_weights() const { return form == Form::kMultigraph || form == Form::kCounts; }

  Form form = Form::kTies;
  // Each is a step in data/steps/. The paper's forms take none.
  bool lasting = false;
  bool mutual = false;
  bool dense = false;
  bool strengths = false;
  bool labels = false;
  bool loops = false;
  bool isolated = false;

  // Under `strengths`, by column of the network.
  std::vector<RoundedEffects> effects;
  // Under `dense`: empty, or a side for each vertex. Only the pairs between sides were observed.
  Labels sides;
};

}  // namespace igraphsbm
