#include "fit/ensemble.h"

#include <utility>

#include "predict/dense_rates.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// The states of an ensemble on another recoding of its data.
struct Restated {
  Restated(const Ensemble& ensemble, Recoding other) : recoding(std::move(other)) {
    const Coding& coding = *ensemble.coding;
    for (const Labelling& state : ensemble.states)
      states.push_back(recoding.to_network(*coding.data().graph(), coding.to_data(state)));
  }

  const Network& network() const { return *recoding.network; }

  Recoding recoding;
  std::vector<Labelling> states;
};

// Calls sparse(network, states) on the ties in the data's own direction, or dense(matrix).
template <class Sparse, class Dense>
auto on_ties(const Ensemble& ensemble, const Sparse& sparse, const Dense& dense) {
  const Coding& coding = *ensemble.coding;
  EdgeModel model = coding.edge_model();
  if (!model.mutual && !model.dense) return sparse(coding.network(), ensemble.states);
  model.mutual = model.dense = model.strengths = false;
  model.loops = true;
  if (coding.network().is_dense()) {
    Ties ties = tied(coding.data(), model);
    const Network bare(ties.vertex_count, ties.directed, std::move(ties.edges));
    return dense(FullMatrix{coding.network(), bare, model.sides, coding.edge_model().mutual,
                            coding.data().unobserved()});
  }
  const Restated arcs(ensemble, recode(coding.data(), model));
  return sparse(arcs.network(), arcs.states);
}

void set_loops_as_seen(const Coding& coding, std::vector<PairScore>& scores) {
  EdgeModel model;
  model.form = coding.edge_model().form;
  model.lasting = coding.edge_model().lasting;
  std::vector<double> loops(coding.network().vertex_count());
  for (const auto& [from, to, weight] : tied(coding.data(), model).edges) {
    if (from == to) loops[from] += static_cast<double>(weight);
  }
  for (PairScore& score : scores) {
    if (score.pair.from != score.pair.to) continue;
    score.rate = loops[score.pair.from];
    score.probability = score.rate > 0 ? 1 : 0;
  }
}

}  // namespace

Coefficients Ensemble::coefficients() const {
  return on_ties(
      *this,
      [&](const Network& ties, const std::vector<Labelling>& labels) {
        return igraphsbm::coefficients(ties, labels.at(0), model, types);
      },
      [&](const FullMatrix& matrix) {
        return igraphsbm::coefficients(matrix, states.at(0), model);
      });
}

std::vector<PairScore> Ensemble::score_pairs(const std::vector<VertexPair>& pairs,
                                             const Monitor& monitor) const {
  std::vector<PairScore> scores = on_ties(
      *this,
      [&](const Network& ties, const std::vector<Labelling>& labels) {
        return igraphsbm::score_pairs(ties, labels, model, pairs, types, monitor);
      },
      [&](const FullMatrix& matrix) {
        return igraphsbm::score_pairs(matrix, states, model, pairs, monitor);
      });
  if (coding->edge_model().loops) set_loops_as_seen(*coding, scores);
  return scores;
}

MissingEdges Ensemble::missing_edges(std::int64_t count, const Monitor& monitor) const {
  return on_ties(
      *this,
      [&](const Network& ties, const std::vector<Labelling>& labels) {
        return igraphsbm::missing_edges(ties, labels, model, count, types, monitor);
      },
      [&](const FullMatrix& matrix) {
        return igraphsbm::missing_edges(matrix, states, model, count, monitor);
      });
}

ExpectedValues Ensemble::expected_values(std::size_t column, const std::vector<VertexPair>& pairs,
                                         const Monitor& monitor) const {
  const std::vector<std::optional<std::size_t>> columns = coding->own_columns();
  require(column < columns.size(), "`column` is not one of the fit's columns of values.");
  const std::optional<std::size_t> coded = columns[column];
  const Network& network = coding->network();
  // The network may know only the first layer of a tie, or have one more category for no tie.
  const bool is_own = coded && (network.columns()[*coded].family() != Family::kCategorical ||
                                !(coding->edge_model().lasting || coding->recoding().is_filled));
  if (is_own) return igraphsbm::expected_values(network, states, model, *coded, pairs, monitor);
  const Restated own(*this, own_edges(coding->data(), coding->edge_model()));
  // DCL has no code for the weights that its own network left out.
  const Model by = model == Model::kDcl && columns.size() > 1 ? Model::kDc : model;
  return igraphsbm::expected_values(own.network(), own.states, by, column, pairs, monitor);
}

}  // namespace igraphsbm
