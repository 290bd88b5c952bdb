#include "data/coding.h"

#include <algorithm>

namespace igraphsbm {

std::vector<std::optional<std::size_t>> Coding::own_columns() const {
  std::vector<std::optional<std::size_t>> columns;
  for (const Attribute& attribute : data_.attributes()) {
    if (attribute.role == Role::kValues) columns.emplace_back(columns.size());
    if (attribute.role == Role::kWeights && !model_.counts_weights())
      columns.push_back(recoding_.weights_column);
    if (attribute.role == Role::kLayers) columns.emplace_back(network().columns().size() - 1);
  }
  return columns;
}

bool Coding::is_same_as(const Coding& other) const {
  const Network& a = network();
  const Network& b = other.network();
  const auto is_same = [](const Column& x, const Column& y) {
    return x.family() == y.family() && x.values() == y.values() &&
           x.infers_evenness() == y.infers_evenness() && x.effects().sizes == y.effects().sizes;
  };
  return data_.graph()->has_edges_of(*other.data_.graph()) && a.has_edges_of(b) &&
         a.has_layers() == b.has_layers() && a.is_dense() == b.is_dense() &&
         a.fixed_length() == b.fixed_length() &&
         std::equal(a.columns().begin(), a.columns().end(), b.columns().begin(), b.columns().end(),
                    is_same);
}

std::string Coding::explanation() const {
  if (model_.is_of_paper()) return {};
  std::string text;
  const auto say = [&](bool holds, const char* phrase) {
    if (holds) text.append(text.empty() ? "" : "; ").append(phrase);
  };
  if (bounds_groups()) {
    say(true,
        "correlations share their samples, so the groups are held to what stands above the noise");
    say(!data_.unobserved().empty(), "those that are NA are left out");
    return text;
  }
  const bool has_weights = data_.find(Role::kWeights) != nullptr;
  const bool are_values = recoding_.weights_column.has_value();
  const char* const repeats = has_weights
                                  ? "weights are counts, as they vary like independent events"
                                  : "each repeat counts, as they vary like independent events";
  say(model_.form == Form::kCounts, repeats);
  say(are_values && has_weights,
      "weights are strengths, as they are no counts of independent events");
  say(are_values && !has_weights, "repeats make a tie stronger, as they are not independent");
  say(model_.lasting, "a tie counts in its first layer, as ties last");
  say(model_.mutual, "a returned tie counts once, as its arcs are not independent");
  say((model_.lasting || model_.mutual) && data_.unobserved().empty() &&
          (are_values || data_.column_count() > 0),
      "it has the mean of their numbers");
  say(model_.dense, data_.unobserved().empty() ? "every pair counts, as the graph is dense"
                                               : "only observed pairs count, as some are NA");
  say(model_.strengths, "values allow for the size of a vertex, as sizes differ");
  say(model_.labels, "the shares of the labels are inferred, as they are many or uneven");
  say(model_.loops, "loops are set apart, as they would pass for groups");
  say(model_.isolated, "isolated vertices are set apart, as they show nothing");
  say(text.empty(), "each edge is one tie, as nothing calls for a correction");
  return text;
}

}  // namespace igraphsbm
