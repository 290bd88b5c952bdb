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

bool Attribute::holds_counts() const {
  const auto is_count = [](double x) { return x >= 1 && std::isfinite(x) && x == std::floor(x); };
  return role == Role::kWeights && std::all_of(numbers.begin(), numbers.end(), is_count);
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
}

const Attribute* Data::find(Role role) const {
  for (const Attribute& attribute : attributes_) {
    if (attribute.role == role) return &attribute;
  }
  return nullptr;
}

std::size_t Data::column_count() const {
  return std::count_if(attributes_.begin(), attributes_.end(), takes_family);
}

}  // namespace igraphsbm
