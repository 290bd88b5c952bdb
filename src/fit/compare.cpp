#include "fit/compare.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace igraphsbm {
namespace {

// Fits compare if they describe the same numbers, and take the same things about them as known.
struct Description {
  explicit Description(const Coding& coding) {
    for (const Attribute& attribute : coding.data().attributes()) {
      const Family family = attribute.column_family();
      if (attribute.role == Role::kWeights && coding.edge_model().counts_weights()) {
        counts = attribute.numbers;
      } else if (family == Family::kCategorical) {
        categories.push_back(compacted(attribute.ids()));
      } else {
        (family == Family::kRank ? ranks : shapes).push_back(attribute.numbers);
      }
    }
    // Neither the order of the columns nor the names of the categories matter.
    std::sort(categories.begin(), categories.end());
    std::sort(ranks.begin(), ranks.end());
    std::sort(shapes.begin(), shapes.end());
  }

  std::size_t column_count() const { return categories.size() + ranks.size() + shapes.size(); }

  std::vector<double> counts;
  std::vector<Labels> categories;
  std::vector<std::vector<double>> ranks;
  // Under any of the parametric families.
  std::vector<std::vector<double>> shapes;
};

std::string stands_alone(Family family, const std::string& known) {
  return "have families that do not compare. " + quoted(family) + " takes " + known +
         " as known, so it compares only with itself.";
}

std::string of_edge_models(const Coding& a, const Coding& b) {
  return "have the edge models \"" + a.edge_model().name() + "\" and \"" + b.edge_model().name() +
         "\", which describe different things about the edges. Give both one `edge_model`.";
}

}  // namespace

std::string why_incomparable(const Coding& a, const Coding& b) {
  if (&a == &b) return {};
  if (!a.data().graph()->has_edges_of(*b.data().graph()))
    return "are of different graphs. Odds compare descriptions of one graph only.";
  const std::string same_data = " Odds compare descriptions of the same data only.";
  if (a.data().unobserved() != b.data().unobserved())
    return "leave out different pairs as not observed." + same_data;
  const Description x(a);
  const Description y(b);
  const bool has_weights = a.data().find(Role::kWeights) != nullptr;
  const bool reads_weights_alike =
      !has_weights || a.edge_model().counts_weights() == b.edge_model().counts_weights();
  if (a.data().has_numbers_of(b.data()) && !reads_weights_alike) return of_edge_models(a, b);
  const bool has_other_weights = has_weights != (b.data().find(Role::kWeights) != nullptr);
  if (x.column_count() != y.column_count() && has_other_weights)
    return "have different `weights`." + same_data;
  if (x.column_count() != y.column_count())
    return "do not describe the same columns of `values` or `layers`." + same_data;
  if (x.ranks.size() != y.ranks.size()) return stands_alone(Family::kRank, "all the sorted values");
  if (x.categories.size() != y.categories.size())
    return stands_alone(Family::kCategorical, "the list of categories");
  if (x.categories != y.categories || x.ranks != y.ranks || x.shapes != y.shapes)
    return "have different `values` or `layers`." + same_data;
  if (x.counts != y.counts) return "have different `weights`." + same_data;
  return a.recoding().losses == b.recoding().losses ? "" : of_edge_models(a, b);
}

std::string why_incomparable(const Fit& a, const Fit& b) {
  std::string reason = why_incomparable(*a.coding, *b.coding);
  if (!reason.empty() || a.result.encoding == b.result.encoding) return reason;
  return "have different encodings. Score the labels of one under the encoding of the other.";
}

double log10_odds(double nats) { return nats / std::log(10.0); }

}  // namespace igraphsbm
