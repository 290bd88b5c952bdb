#include "infer/choice/reciprocity.h"

#include <cmath>
#include <vector>

#include "data/steps/steps.h"
#include "model/value_length.h"
#include "search/values/signals.h"

namespace igraphsbm {
namespace {

// Whether returned ties so outnumber what the degrees give them that they could pay for their code.
// Most directed graphs are then spared a pilot.
bool has_excess(const Ties& arcs) {
  std::vector<Ends> degrees(arcs.vertex_count);
  for (const Edge& arc : arcs.edges) {
    ++degrees[arc.from][kOut];
    ++degrees[arc.to][kIn];
  }
  double paths = 0;
  for (const Ends& ends : degrees)
    paths += static_cast<double>(ends[kOut]) * static_cast<double>(ends[kIn]);
  const auto count = static_cast<Count>(arcs.edges.size());
  const auto returned = static_cast<double>(label_count(pair_labels(arcs.edges, true)) -
                                            label_count(pair_labels(arcs.edges, false)));
  if (returned == 0) return false;
  const double expected = std::pow(paths / static_cast<double>(count), 2) / 2;
  const double gain = returned * std::log(returned / expected) - (returned - expected);
  return returned > expected && gain > tie_count_length(count) + kLog2;
}

// Of the two arcs of each pair, for a signal whose mean is 0.
bool are_correlated(const Signal& signal, const Labels& pairs) {
  std::vector<double> first(label_count(pairs));
  double products = 0;
  double squares = 0;
  for (std::size_t e = 0; e < pairs.size(); ++e) {
    products += first[pairs[e]] * signal[e];
    squares += signal[e] * signal[e];
    first[pairs[e]] = signal[e];
  }
  // Some pairs may have been seen in one direction only.
  const auto count = static_cast<double>(pairs.size() - first.size());
  if (count < 2) return false;
  const double correlation =
      std::min(1.0, products / count / (squares / static_cast<double>(pairs.size())));
  return correlation > 0 && -count / 2 * std::log1p(-correlation * correlation) > std::log(count);
}

}  // namespace

bool are_returned(Pilot& pilot, const EdgeModel& model) {
  EdgeModel directed = model;
  directed.loops = true;
  const Ties arcs = tied(pilot.bare(), directed);
  if (!has_excess(arcs)) return false;
  EdgeModel mutual = directed;
  mutual.mutual = true;
  const auto lag = [&] {
    return pilot.length(pilot.bare(), mutual) - pilot.length(pilot.bare(), directed);
  };
  // Returned ties make a directed fit slow. Its groups could shift the balance by about what they
  // cost: that of the undirected ones, and a bit more for each vertex.
  const Terms terms = pilot.fit_undirected().terms;
  const double first = lag();
  if (std::abs(first) > terms.partition + terms.hierarchy + kLog2 * arcs.vertex_count)
    return first < 0;
  pilot.bare_fit();
  return lag() < 0;
}

bool is_nearly_symmetric(Pilot& pilot, const Network& network) {
  const Labels classes = edge_classes(network, pilot.fit(network).labelling, Model::kNdc);
  const Labels pairs = pair_labels(network.edges(), false);
  Random random(0);
  bool is_symmetric = false;
  for (const Column& column : network.columns()) {
    if (!column.varies()) continue;
    // Where the groups explain everything there is no signal.
    for_each_signal(column, classes, false, random, [&](const Signal& signal) {
      is_symmetric = is_symmetric || are_correlated(signal, pairs);
    });
  }
  return is_symmetric;
}

}  // namespace igraphsbm
