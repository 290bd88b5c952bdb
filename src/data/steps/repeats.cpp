// A log of events, a weight and the entry of a matrix are one thing.
#include <algorithm>
#include <utility>

#include "data/steps/steps.h"
#include "graph/limits.h"
#include "util/labels.h"
#include "util/require.h"

namespace igraphsbm {

void drop_zeros(Ties& ties) {
  const Attribute* const weights = ties.find(Role::kWeights);
  if (weights == nullptr) return;
  const std::vector<double>& numbers = weights->numbers;
  if (std::count(numbers.begin(), numbers.end(), 0) == 0) return;
  ties.drop([&](std::size_t e) { return numbers[e] == 0; });
  const bool are_ones =
      std::all_of(numbers.begin(), numbers.end(), [](double x) { return x == 1; });
  if (are_ones && weights->column_family() == Family::kRank) ties.erase(Role::kWeights);
}

void count_weights(Ties& ties) {
  const Attribute* const weights = ties.find(Role::kWeights);
  if (weights == nullptr) return;
  require(
      weights->holds_counts(),
      R"(These `weights` are not whole numbers from 0, so they cannot be counts. Take the edge )"
      R"(model "ties".)");
  // The network refuses a count past its limit, which must first fit in an integer.
  for (std::size_t e = 0; e < ties.edges.size(); ++e)
    ties.edges[e].weight = static_cast<Count>(std::min(weights->numbers[e], kMaxTotalWeight + 1.0));
  ties.erase(Role::kWeights);
}

void add_up_repeats(Ties& ties) {
  const Labels places = ties.alike(Ties::kHeeded, Ties::kHeeded);
  if (static_cast<std::size_t>(label_count(places)) == places.size()) return;
  if (ties.find(Role::kWeights) == nullptr) ties.add_unit_weights();
  ties.gather(places, Ties::kAdded);
  const Attribute& sums = *ties.find(Role::kWeights);
  require(!find_bad_value(sums.numbers, sums.column_family()),
          "The `weights` of a pair's repeats add up to a number that the family " +
              quoted(sums.column_family()) +
              " does not take. Use smaller ones, or another family.");
  ties.losses += "+repeats";
}

}  // namespace igraphsbm
