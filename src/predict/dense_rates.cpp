#include "predict/dense_rates.h"

#include <algorithm>
#include <map>
#include <utility>

#include "predict/rate_model.h"

namespace igraphsbm {
namespace {

class DenseRates {
 public:
  DenseRates(const FullMatrix& matrix, const Labels& membership, Model model)
      : directed_(matrix.ties.directed()), is_assortative_(model == Model::kPp) {
    const auto count = [&](Vertex from, Vertex to, double Shares::*field) {
      ++(classes_[class_of(membership[from], membership[to])].*field);
      ++(all_.*field);
    };
    for (const Edge& tie : matrix.ties.edges()) count(tie.from, tie.to, &Shares::ties);
    for (const Edge& pair : matrix.pairs.edges()) {
      count(pair.from, pair.to, &Shares::pairs);
      const bool stands_for_both =
          matrix.is_mutual &&
          !std::binary_search(matrix.unobserved.begin(), matrix.unobserved.end(),
                              Edge{pair.to, pair.from}, has_lower_ends);
      if (stands_for_both) count(pair.to, pair.from, &Shares::pairs);
    }
  }

  bool was_observed(Group r, Group s) const { return classes_.count(class_of(r, s)) > 0; }
  double between(Group r, Group s) const {
    const auto found = classes_.find(class_of(r, s));
    const Shares own = found == classes_.end() ? Shares() : found->second;
    return (own.ties + all_.ties / std::max(1.0, all_.pairs)) / (own.pairs + 1);
  }

 private:
  struct Shares {
    double ties = 0;
    double pairs = 0;
  };

  std::pair<Group, Group> class_of(Group r, Group s) const {
    if (is_assortative_ && r != s) return {kNoGroup, kNoGroup};
    return directed_ || r <= s ? std::pair(r, s) : std::pair(s, r);
  }

  bool directed_;
  bool is_assortative_;
  Shares all_;
  std::map<std::pair<Group, Group>, Shares> classes_;
};

bool is_set_apart(const Network& network, Vertex v) {
  const Labels& linked = network.linked_vertices();
  return network.linked() != nullptr && !std::binary_search(linked.begin(), linked.end(), v);
}

bool can_be_tied(const FullMatrix& matrix, VertexPair pair) {
  const auto [from, to] = pair;
  return (matrix.sides.empty() ? from != to : matrix.sides[from] != matrix.sides[to]) &&
         !is_set_apart(matrix.pairs, from) && !is_set_apart(matrix.pairs, to);
}

}  // namespace

Coefficients coefficients(const FullMatrix& matrix, const Labelling& state, Model model) {
  Coefficients estimates;
  for (Vertex v = 0; v < matrix.pairs.vertex_count(); ++v) {
    const double theta = is_set_apart(matrix.pairs, v) ? 0 : 1;
    estimates.propensities.push_back({v, state.membership[v], theta, theta});
  }
  const DenseRates rates(matrix, state.membership, model);
  const Group groups = label_count(state.membership);
  for (Group r = 0; r < groups; ++r) {
    for (Group s = 0; s < groups; ++s) {
      if (rates.was_observed(r, s) && rates.between(r, s) > 0)
        estimates.rates.push_back({r, s, rates.between(r, s)});
    }
  }
  return estimates;
}

std::vector<PairScore> score_pairs(const FullMatrix& matrix, const std::vector<Labelling>& states,
                                   Model model, const std::vector<VertexPair>& pairs,
                                   const Monitor& monitor) {
  const double weight = weight_of_each(states);
  check_pairs(matrix.pairs, pairs);
  std::vector<PairScore> scores(pairs.size());
  Control control(monitor);
  for (const Labelling& state : states) {
    const DenseRates rates(matrix, state.membership, model);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      if (i % kPairsPerCheckpoint == 0) control.checkpoint();
      const Group r = state.membership[pairs[i].from];
      const Group s = state.membership[pairs[i].to];
      const double part = can_be_tied(matrix, pairs[i]) ? weight * rates.between(r, s) : 0;
      const double rate = std::min(1.0, scores[i].rate + part);
      scores[i] = {pairs[i], rate, rate, std::min(1.0, scores[i].together + (r == s ? weight : 0))};
    }
    control.advance(weight);
  }
  return scores;
}

MissingEdges missing_edges(const FullMatrix& matrix, const std::vector<Labelling>& states,
                           Model model, std::int64_t count, const Monitor& monitor) {
  check_top(count);
  const Network& ties = matrix.ties;
  const Graph graph(ties);
  const Labels vertices = matrix.pairs.linked() != nullptr ? matrix.pairs.linked_vertices()
                                                           : identity_labels(ties.vertex_count());
  std::vector<VertexPair> absent;
  Labels last_tied(ties.vertex_count(), kNoGroup);
  for (const Vertex from : vertices) {
    for (const Arc& arc : graph.arcs(from, kOut)) last_tied[arc.to] = from;
    for (const Vertex to : vertices) {
      if ((ties.directed() || from < to) && last_tied[to] != from) absent.push_back({from, to});
    }
  }
  std::vector<PairScore> scores = score_pairs(matrix, states, model, absent, monitor);
  std::stable_sort(scores.begin(), scores.end(),
                   [](const PairScore& a, const PairScore& b) { return a.rate > b.rate; });
  const auto possible = std::partition_point(scores.begin(), scores.end(),
                                             [](const PairScore& score) { return score.rate > 0; });
  scores.resize(std::min<std::int64_t>(count, possible - scores.begin()));
  return {std::move(scores), true};
}

}  // namespace igraphsbm
