#include "data/ties.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "util/labels.h"

namespace igraphsbm {
namespace {

bool holds_numbers(const Attribute& attribute) {
  return attribute.column_family() != Family::kCategorical;
}

// Offsets from the first part keep the mean of equal numbers exact.
std::vector<double> gathered_numbers(const Attribute& attribute, const Labels& places,
                                     const Labels& firsts, const std::vector<double>& parts,
                                     bool adds) {
  const std::vector<double>& given = attribute.numbers;
  std::vector<double> numbers(firsts.size());
  for (std::size_t place = 0; place < firsts.size(); ++place) numbers[place] = given[firsts[place]];
  if (!holds_numbers(attribute)) return numbers;
  for (std::size_t e = 0; e < places.size(); ++e) {
    const Group place = places[e];
    if (place == kNoGroup || firsts[place] == static_cast<Group>(e)) continue;
    numbers[place] +=
        adds ? given[e] : given[e] / parts[place] - given[firsts[place]] / parts[place];
  }
  if (is_count(attribute.column_family())) {
    for (double& number : numbers) number = std::round(number);
  }
  return numbers;
}

}  // namespace

Ties::Ties(const Data& data)
    : vertex_count(data.graph()->vertex_count()),
      directed(data.graph()->directed()),
      edges(data.graph()->edges()),
      attributes(data.attributes()) {}

const Attribute* Ties::find(Role role) const { return find_role(attributes, role); }

void Ties::erase(Role role) {
  const auto has_role = [&](const Attribute& attribute) { return attribute.role == role; };
  attributes.erase(std::remove_if(attributes.begin(), attributes.end(), has_role),
                   attributes.end());
}

void Ties::add_unit_weights() {
  const auto place = attributes.end() - (find(Role::kLayers) == nullptr ? 0 : 1);
  attributes.insert(place, {Role::kWeights, std::vector<double>(edges.size(), 1), "`weights`", {}});
}

bool Ties::has_numbers() const {
  return std::any_of(attributes.begin(), attributes.end(), holds_numbers);
}

bool Ties::has_loops() const {
  return std::any_of(edges.begin(), edges.end(), [](const Edge& e) { return e.from == e.to; });
}

Labels Ties::alike(Heed directions, Heed layers) const {
  Labels places = pair_labels(edges, directed && directions == kHeeded);
  for (const Attribute& attribute : attributes) {
    if (holds_numbers(attribute) || (attribute.role == Role::kLayers && layers == kIgnored))
      continue;
    places = intersection(places, attribute.ids());
  }
  return places;
}

void Ties::gather(const Labels& places, Weights weights) {
  const auto count = static_cast<std::size_t>(label_count(places));
  if (count == edges.size()) return;
  Labels firsts;
  firsts.reserve(count);
  std::vector<Edge> gathered;
  gathered.reserve(count);
  std::vector<double> parts(count);
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (places[e] == kNoGroup || ++parts[places[e]] > 1) continue;
    firsts.push_back(static_cast<Group>(e));
    gathered.push_back(edges[e]);
  }
  for (Attribute& attribute : attributes) {
    const bool adds = attribute.role == Role::kWeights && weights == kAdded;
    attribute.numbers = gathered_numbers(attribute, places, firsts, parts, adds);
  }
  if (half_edges.empty()) half_edges = identity_labels(static_cast<Group>(2 * edges.size()));
  for (std::int32_t& h : half_edges) {
    if (h < 0) continue;
    const Group place = places[h / 2];
    const bool is_turned = place != kNoGroup && edges[h / 2].from != gathered[place].from;
    h = place == kNoGroup ? -1 : 2 * place + (is_turned ? 1 - h % 2 : h % 2);
  }
  edges = std::move(gathered);
}

}  // namespace igraphsbm
