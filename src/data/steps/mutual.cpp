// People return ties far more often than chance, which a directed block model could only say with
// small groups. So the two arcs of a pair become one undirected edge. The network's columns say
// which edges are mutual, and which way the others lead.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "data/steps/steps.h"
#include "model/kernels.h"
#include "util/buckets.h"
#include "util/labels.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

void check_directed(const Ties& ties) {
  require(ties.directed, R"(The edge model "mutual" needs a directed graph.)");
}

// Gives each pair the earlier of its arcs' layers. Returns what it costs to send the later ones.
double join_layers(Ties& ties, const Data& data, const Labels& places) {
  std::vector<double>& names = ties.attributes.back().numbers;
  const Column layers(names, Family::kCategorical, "`layers`", data.find(Role::kLayers)->numbers);
  Labels firsts;
  std::vector<Count> delays(layers.distinct_count());
  Count pairs = 0;
  for (std::size_t e = 0; e < places.size(); ++e) {
    if (places[e] == static_cast<Group>(firsts.size())) {
      firsts.push_back(static_cast<Group>(e));
      continue;
    }
    const Group first = firsts[places[e]];
    ++delays[std::abs(layers.ids()[e] - layers.ids()[first])];
    ++pairs;
    names[first] = std::min(names[first], names[e]);
  }
  if (pairs == 0) return 0;
  double length = categories_cost(pairs, layers.distinct_count()) +
                  kLog2 * static_cast<double>(pairs - delays[0]);
  for (const Count count : delays) length -= log_factorial(count);
  return length;
}

}  // namespace

double tie_count_length(Count arcs) { return log_count(arcs / 2 + 1); }

void join_directions(Ties& ties, const Data& data, Ties::Heed layers) {
  check_directed(ties);
  const Labels places = ties.alike(Ties::kIgnored, layers);
  ties.fixed_length += tie_count_length(static_cast<Count>(places.size()));
  if (layers == Ties::kIgnored) ties.fixed_length += join_layers(ties, data, places);
  ties.arcs.resize(label_count(places));
  for (const Group place : places) ++ties.arcs[place];
  if (ties.has_numbers() && ties.arcs.size() < places.size()) ties.losses += "+mutual";
  ties.gather(places, Ties::kAveraged);
  ties.directed = false;
}

// A pair that was seen in one direction cannot be joined. So each pair keeps one, by turns the
// upward and the downward, and the other is sent given that.
void keep_one_direction(Ties& ties) {
  check_directed(ties);
  const Labels pairs = pair_labels(ties.edges, false);
  const Buckets directions(pairs, label_count(pairs));
  const auto is_tied = [&](std::size_t e) {
    return ties.arcs.empty() ? !ties.is_filled || ties.attributes[0].numbers[e] != 0
                             : ties.arcs[e] > 0;
  };
  Sequel& returns = ties.returns.emplace();
  std::vector<bool> is_dropped(pairs.size());
  for (std::size_t pair = 0; pair < directions.size(); ++pair) {
    if (directions[pair].size() < 2) continue;
    const Edge& first = ties.edges[directions[pair][0]];
    const std::size_t kept = (first.from < first.to) == ((first.from + first.to) % 2 == 0) ? 0 : 1;
    const auto other = directions[pair][1 - kept];
    (is_tied(directions[pair][kept]) ? returns.after_present : returns.after_absent)
        .add(is_tied(other));
    is_dropped[other] = true;
  }
  ties.fixed_length += returns.length();
  if (!ties.attributes.empty()) ties.losses += "+mutual";
  std::vector<double> arcs;
  for (std::size_t e = 0; e < ties.arcs.size(); ++e) {
    if (!is_dropped[e]) arcs.push_back(ties.arcs[e]);
  }
  ties.arcs = std::move(arcs);
  ties.drop([&](std::size_t e) { return is_dropped[e]; });
}

}  // namespace igraphsbm
