// A tie that stays from one layer to the next is no fresh evidence. It is kept in the layer where
// it first appears, and one Markov chain, the same for all ties, says where else it is.
#include <algorithm>

#include "data/steps/steps.h"
#include "util/buckets.h"
#include "util/labels.h"
#include "util/require.h"

namespace igraphsbm {

void keep_first_layers(Ties& ties, const Data& data) {
  require(ties.find(Role::kLayers) != nullptr, R"(The edge model "lasting" needs `layers`.)");
  std::vector<double>& names = ties.attributes.back().numbers;
  const Column layers(names, Family::kCategorical, "`layers`", data.find(Role::kLayers)->numbers);
  const Labels places = ties.alike(Ties::kHeeded, Ties::kIgnored);
  const Buckets parts(places, label_count(places));
  auto& [from_present, from_absent] = ties.persistence;
  Labels present;
  for (std::size_t tie = 0; tie < parts.size(); ++tie) {
    present.clear();
    for (const auto e : parts[tie]) present.push_back(layers.ids()[e]);
    std::sort(present.begin(), present.end());
    for (std::size_t i = 0; i < present.size(); ++i) {
      const bool is_last = i + 1 == present.size();
      const Group ahead = (is_last ? layers.distinct_count() - 1 : present[i + 1]) - present[i];
      if (ahead == 0) continue;
      ++from_present.all;
      from_absent.all += ahead - 1;
      if (!is_last) ++(ahead == 1 ? from_present : from_absent).there;
    }
    names[parts[tie][0]] = layers.categories()[present[0]];
  }
  ties.fixed_length += log_count(static_cast<Count>(places.size())) + ties.persistence.length();
  if (ties.has_numbers() && parts.size() < places.size()) ties.losses += "+lasting";
  ties.gather(places, Ties::kAveraged);
}

}  // namespace igraphsbm
