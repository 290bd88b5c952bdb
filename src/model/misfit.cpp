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

}  // namespace

bool rests_on_family(const Network& network, const Labelling& fitted, const Labelling& blind,
                     Model model) {
  const auto may_misfit = [](const Column& column) {
    return column.varies() && is_parametric(column.family());
  };
  const std::vector<Column>& columns = network.columns();
  if (std::none_of(columns.begin(), columns.end(), may_misfit) ||
      fitted.membership == blind.membership) {
    return false;
  }
  Network ranked(network.vertex_count(), network.directed(), network.edges());
  for (const Column& column : columns) {
    ranked.add_column(may_misfit(column) ? Column(column.values(), Family::kRank) : column);
  }
  const Objective objective{model, Encoding::kExact};
  return description_length(ranked, blind, objective).total() <
         description_length(ranked, fitted, objective).total();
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
