#include "data/assembly.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "data/steps/steps.h"

namespace igraphsbm {
namespace {

// Whole numbers in proportion to the weights, for PP's limit. Empty if they would say no more than
// the edges do, or if the user's `values` are all that the edges carry.
std::vector<Count> strengths_of(const Ties& ties) {
  constexpr int kMeanBits = 16;
  const Attribute* const weights = ties.find(Role::kWeights);
  if (weights == nullptr && ties.find(Role::kValues) != nullptr) return {};
  const std::vector<double>& given = weights != nullptr ? weights->numbers : ties.arcs;
  double mean = 0;
  for (const double weight : given) {
    if (weight < 0) return {};
    mean += weight / static_cast<double>(given.size());
  }
  if (mean == 0) return {};
  std::vector<Count> strengths(given.size());
  for (std::size_t e = 0; e < given.size(); ++e) {
    const double arcs = weights == nullptr || ties.arcs.empty() ? 1 : ties.arcs[e];
    strengths[e] = std::llround(std::ldexp(given[e], kMeanBits - std::ilogb(mean)) * arcs);
  }
  const bool is_even = std::adjacent_find(strengths.begin(), strengths.end(),
                                          std::not_equal_to()) == strengths.end();
  return is_even ? std::vector<Count>() : strengths;
}

class Assembly {
 public:
  Assembly(Ties ties, const Data& data, const EdgeModel& model)
      : ties_(std::move(ties)),
        data_(data),
        model_(model),
        network_(ties_.vertex_count, ties_.directed, std::move(ties_.edges)) {}

  Recoding finish() && {
    if (!model_.is_of_paper() && !data_.holds_correlations())
      network_.set_strengths(strengths_of(ties_));
    Recoding recoding;
    recoding.half_edges = std::move(ties_.half_edges);
    recoding.losses = ties_.losses;
    recoding.persistence = ties_.persistence;
    recoding.returns = ties_.returns;
    recoding.is_filled = ties_.is_filled;
    const bool has_layers = ties_.find(Role::kLayers) != nullptr;
    for (std::size_t a = 0; a < ties_.attributes.size() - (has_layers ? 1 : 0); ++a) {
      if (ties_.attributes[a].role == Role::kWeights) recoding.weights_column = a;
      network_.add_column(column_of(a));
    }
    if (!ties_.arcs.empty()) add_arcs(recoding);
    if (has_layers) network_.add_layers(column_of(ties_.attributes.size() - 1));
    if (model_.dense) network_.make_dense(credit());
    const Vertex vertices = network_.vertex_count();
    const auto linked = static_cast<Count>(
        model_.isolated ? linked_vertices(vertices, network_.edges()).size() : 0);
    const bool sets_apart = 0 < linked && linked < vertices;
    network_.set_fixed_length(
        ties_.fixed_length +
        (sets_apart ? log_count(vertices) + log_binomial(vertices, linked) : 0));
    if (sets_apart) network_.set_isolated_apart();
    recoding.network = std::make_shared<const Network>(std::move(network_));
    return recoding;
  }

 private:
  // A category stays known though all its edges have gone.
  Column column_of(std::size_t position) {
    Attribute& attribute = ties_.attributes[position];
    const Family family = attribute.column_family();
    const bool has_categories = family == Family::kCategorical;
    const Attribute* const given = attribute.role == Role::kValues ? &data_.attributes()[position]
                                                                   : data_.find(attribute.role);
    const std::vector<double> none;
    const bool may_lack = has_categories && given->numbers.size() != attribute.numbers.size();
    Column column(std::move(attribute.numbers), family, attribute.name,
                  may_lack ? given->numbers : none);
    if (model_.labels && has_categories) column.infer_evenness();
    const bool has_effects = model_.strengths && family == Family::kRank &&
                             position < model_.effects.size() && !model_.effects[position].empty();
    if (has_effects && column.varies())
      column.correct(effects_of(model_.effects[position], network_), network_.edges());
    return column;
  }

  bool joins_directions() const { return data_.graph()->directed() && !ties_.directed; }

  void add_arcs(Recoding& recoding) {
    if (!ties_.is_filled || ties_.attributes.empty()) {
      std::vector<double> possible;
      if (ties_.is_filled) possible = {0, 1, joins_directions() ? 2.0 : 1.0};
      recoding.arcs_column = network_.columns().size();
      network_.add_column({ties_.arcs, Family::kCategorical, "the ties", possible});
    }
    if (!joins_directions()) return;
    for (double& arcs : ties_.arcs) arcs = arcs == 1 ? 1 : 0;
    recoding.directions_column = network_.columns().size();
    network_.add_column(Column::of_directions(ties_.arcs));
  }

  // Only a column of bare ties says how many there are. It has no rival if pairs were not observed.
  double credit() const {
    if (!ties_.is_filled || !ties_.attributes.empty() || !data_.unobserved().empty()) return 0;
    return log_count(static_cast<Count>(network_.edges().size()) * (joins_directions() ? 2 : 1) +
                     1);
  }

  Ties ties_;
  const Data& data_;
  const EdgeModel& model_;
  Network network_;
};

}  // namespace

Recoding assemble(Ties ties, const Data& data, const EdgeModel& model) {
  return Assembly(std::move(ties), data, model).finish();
}

}  // namespace igraphsbm
