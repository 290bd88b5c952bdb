#include "data/data.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "util/require.h"

namespace igraphsbm {
namespace {

bool takes_family(const Attribute& attribute) {
  return attribute.role != Role::kLayers && !attribute.holds_counts();
}

// Parallel edges would repeat a number, as false ties.
bool rules_out(const Attribute& counts, const Attribute& other) {
  return counts.holds_counts() && other.column_family() != Family::kCategorical;
}

}  // namespace

bool Attribute::holds_whole_weights() const {
  const auto is_whole = [](double x) { return x >= 0 && std::isfinite(x) && x == std::floor(x); };
  return role == Role::kWeights && std::all_of(numbers.begin(), numbers.end(), is_whole);
}

bool Attribute::holds_counts() const {
  return holds_whole_weights() && std::count(numbers.begin(), numbers.end(), 0) == 0;
}

Family Attribute::column_family() const {
  return role == Role::kLayers ? Family::kCategorical : family.value_or(Family::kRank);
}

void Data::add(Attribute attribute) {
  const std::vector<double>& numbers = attribute.numbers;
  check_length(numbers.size(), graph_->edges().size(), attribute.name, "edge");
  const auto is_one = [](double x) { return x == 1; };
  if (attribute.role == Role::kWeights && std::all_of(numbers.begin(), numbers.end(), is_one))
    return;
  const auto comes_later = [&](const Attribute& other) { return other.role > attribute.role; };
  const auto place = std::find_if(attributes_.begin(), attributes_.end(), comes_later);
  attributes_.insert(place, std::move(attribute));
}

void Data::set_families(const std::vector<Family>& families) {
  const auto is_values = [](const Attribute& attribute) { return attribute.role == Role::kValues; };
  if (families.size() != column_count()) {
    check_length(families.size(), std::count_if(attributes_.begin(), attributes_.end(), is_values),
                 "`families`", "column of `values`");
  }
  for (std::size_t c = 0; c < families.size(); ++c) attributes_[c].family = families[c];
}

void Data::inherit(const Data& start, const Roles& named) {
  require(graph_->has_edges_of(*start.graph_),
          "`start` is a fit of another graph. To start from its groups all the same, take its "
          "membership.");
  std::vector<Attribute> inherited;
  for (const Attribute& old : start.attributes_) {
    bool is_left = named.count(old.role) > 0;
    for (Attribute& given : attributes_) {
      const bool repeats = (given.role == Role::kLayers) == (old.role == Role::kLayers) &&
                           given.numbers == old.numbers;
      if (repeats && !given.family) given.family = old.family;
      is_left = is_left || repeats || rules_out(given, old) || rules_out(old, given);
    }
    if (!is_left) inherited.push_back(old);
  }
  for (Attribute& attribute : inherited) add(std::move(attribute));
  if (unobserved_.empty()) unobserved_ = start.unobserved_;
  if (start.holds_correlations_ && attributes_.size() == 1 &&
      attributes_[0].numbers == start.attributes_[0].numbers)
    mark_correlations();
}

void Data::set_unobserved(std::vector<Edge> pairs) {
  for (Edge& pair : pairs) {
    if (std::min(pair.from, pair.to) < 0 || std::max(pair.from, pair.to) >= graph_->vertex_count())
      throw std::invalid_argument("`unobserved` names a vertex that does not exist.");
    if (!graph_->directed() && pair.from > pair.to) std::swap(pair.from, pair.to);
  }
  const auto is_loop = [](const Edge& pair) { return pair.from == pair.to; };
  pairs.erase(std::remove_if(pairs.begin(), pairs.end(), is_loop), pairs.end());
  std::sort(pairs.begin(), pairs.end(), has_lower_ends);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  unobserved_ = std::move(pairs);
}

void Data::mark_correlations() {
  require(!graph_->directed() && attributes_.size() == 1 && attributes_[0].role != Role::kLayers,
          "Correlations need an undirected graph, and one number on each edge.");
  Attribute& entries = attributes_[0];
  bool is_sound = true;
  bool has_perfect = false;
  for (std::size_t e = 0; e < entries.numbers.size(); ++e) {
    const Edge& edge = graph_->edges()[e];
    is_sound = is_sound && edge.from != edge.to && std::abs(entries.numbers[e]) <= 1;
    has_perfect = has_perfect || std::abs(entries.numbers[e]) == 1;
  }
  require(is_sound, "Correlations must lie between -1 and 1, and leave out the diagonal.");
  if (!entries.family) entries.family = has_perfect ? Family::kRank : Family::kFisher;
  holds_correlations_ = true;
}

bool Data::has_numbers_of(const Data& other) const {
  const auto is_same = [](const Attribute& a, const Attribute& b) {
    return a.role == b.role && a.numbers == b.numbers;
  };
  return graph_->has_edges_of(*other.graph_) && unobserved_ == other.unobserved_ &&
         std::equal(attributes_.begin(), attributes_.end(), other.attributes_.begin(),
                    other.attributes_.end(), is_same);
}

const Attribute* find_role(const std::vector<Attribute>& attributes, Role role) {
  for (const Attribute& attribute : attributes) {
    if (attribute.role == role) return &attribute;
  }
  return nullptr;
}

std::size_t Data::column_count() const {
  return std::count_if(attributes_.begin(), attributes_.end(), takes_family);
}

}  // namespace igraphsbm
