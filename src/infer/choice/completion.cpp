#include "infer/choice/completion.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "data/steps/steps.h"
#include "model/value_length.h"

namespace igraphsbm {
namespace {

// Some vertices must have edges, and each type must have such a vertex.
bool can_set_isolated_apart(const Ties& ties, const Leeway& leeway, const Labels& types) {
  const Labels linked = linked_vertices(ties.vertex_count, ties.edges);
  const auto count = static_cast<Vertex>(linked.size());
  return leeway.groups <= count && count < ties.vertex_count &&
         (types.empty() ||
          label_count(renumbered(compose(linked, types))) == label_count(renumbered(types)));
}

// A saving of less than one more parameter costs could not have bought a group.
bool has_many_labels(const Coding& coding) {
  const Network& network = coding.network();
  double saving = 0;
  for (const std::optional<std::size_t> position : coding.own_columns()) {
    if (!position || network.columns()[*position].family() != Family::kCategorical) continue;
    const Column& column = network.columns()[*position];
    Column inferred = column;
    inferred.infer_evenness();
    saving += pooled_length(network, column) - pooled_length(network, inferred);
  }
  return saving > log_count(network.total_weight());
}

}  // namespace

SharedCoding coded_under(const Data& data, EdgeModel model, const Leeway& leeway,
                         const Labels& types) {
  if (model.is_of_paper()) return std::make_shared<const Coding>(data, EdgeModel::of_paper(data));
  if (model.dense && model.sides.empty() && is_two_mode(*data.graph(), types))
    model.sides = renumbered(types);
  if (!model.dense) model.sides.clear();
  Ties ties(data);
  if (!data.holds_correlations()) drop_zeros(ties);
  model.loops = (model.loops || model.mutual || model.dense) && ties.has_loops();
  if (model.loops) ties.drop_loops();
  model.isolated = model.isolated && data.unobserved().empty() && !data.holds_correlations() &&
                   can_set_isolated_apart(ties, leeway, types);
  const bool wants_labels = std::exchange(model.labels, false);
  const bool wants_effects = model.strengths && model.effects.empty();
  if (wants_effects) model.strengths = false;
  const auto plain = std::make_shared<const Coding>(data, model);
  const Network& network = plain->network();
  model.labels = wants_labels && has_many_labels(*plain);
  for (std::size_t c = 0; wants_effects && c < network.columns().size(); ++c) {
    const Column& column = network.columns()[c];
    RoundedEffects effects;
    if (column.family() == Family::kRank) effects = fit_effects(network, column);
    if (effects.empty()) continue;
    model.strengths = true;
    model.effects.resize(c);
    model.effects.push_back(std::move(effects));
  }
  const bool is_plain = !model.labels && !(wants_effects && model.strengths);
  return is_plain ? plain : std::make_shared<const Coding>(data, std::move(model));
}

bool is_two_mode(const Network& graph, const Labels& types) {
  return !types.empty() &&
         std::all_of(graph.edges().begin(), graph.edges().end(),
                     [&](const Edge& e) { return e.from == e.to || types[e.from] != types[e.to]; });
}

}  // namespace igraphsbm
