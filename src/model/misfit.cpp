#include "model/misfit.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "model/description_length.h"
#include "model/value_length.h"

namespace igraphsbm {
namespace {

// The same state without its bottom level. Above the last level there is one group.
Labelling coarser(Labelling labelling) {
  if (labelling.parents.empty()) return {Labels(labelling.membership.size(), 0), {}, {}};
  labelling.membership = compose(std::move(labelling.membership), labelling.parents[0]);
  labelling.parents.erase(labelling.parents.begin());
  return labelling;
}

Network with_weights_as_values(const Network& network, Family family) {
  std::vector<Edge> edges = network.edges();
  std::vector<double> counts;
  counts.reserve(edges.size());
  for (Edge& edge : edges) counts.push_back(static_cast<double>(std::exchange(edge.weight, 1)));
  Network single(network.vertex_count(), network.directed(), std::move(edges));
  single.add_column({std::move(counts), family});
  return single;
}

bool has_shape(const Column& column) { return column.varies() && is_parametric(column.family()); }

}  // namespace

bool may_misfit(const Network& network) {
  return std::any_of(network.columns().begin(), network.columns().end(), has_shape);
}

double length_by_rank(const Network& network, const Labelling& labelling, Model model) {
  Network ranked(network.vertex_count(), network.directed(), network.edges());
  for (const Column& column : network.columns())
    ranked.add_column(has_shape(column) ? Column(column.values(), Family::kRank) : column);
  return description_length(ranked, labelling, {model, Encoding::kExact}).total();
}

bool weights_suit_values(const Network& network, const Labelling& labelling, Objective objective,
                         double length) {
  if (!network.is_weighted() || !network.columns().empty()) return false;
  // Odds of a hundred to one, once the values have paid for their sum, which their code takes as
  // known.
  const double bar = length - log_count(100) - log_count(network.total_weight());
  objective.model = plain_form(objective.model);
  Labelling state = labelling;
  state.edge_labels.clear();
  compact(state.membership, state.parents);
  const Network geometric = with_weights_as_values(network, Family::kGeometric);
  const Network poisson = with_weights_as_values(network, Family::kPoisson);
  for (;; state = coarser(std::move(state))) {
    const Terms terms = description_length(geometric, state, objective);
    const double values =
        std::min(terms.values, column_lengths(poisson, state, objective.model)[0].shorter());
    if (terms.total() - terms.values + values < bar) return true;
    if (label_count(state.membership) <= 1) return false;
  }
}

}  // namespace igraphsbm
