#include "search/values/kinds.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/values/tuning.h"
#include "util/labels.h"

namespace igraphsbm {
namespace {

// For each distinct value, one of `kinds` kinds of about equal numbers of edges. Numbers keep
// their order, and categories stay apart if they are few enough.
Labels kinds_of_values(const Column& column, int kinds) {
  if (column.distinct_count() <= kinds) return identity_labels(column.distinct_count());
  std::vector<Count> counts(column.distinct_count());
  for (const Group id : column.ids()) ++counts[id];
  Labels cut;
  cut.reserve(counts.size());
  Count passed = 0;
  for (const Count count : counts) {
    cut.push_back(
        static_cast<Group>((passed + count / 2) * kinds / static_cast<Count>(column.ids().size())));
    passed += count;
  }
  return compacted(std::move(cut));
}

}  // namespace

// The columns share the kinds out evenly, and any that find no room are not read.
EdgeKinds edge_kinds(const std::vector<const Column*>& columns, int levels) {
  using tuning::signals::kMostKinds;
  EdgeKinds all{std::vector<std::uint8_t>(columns[0]->ids().size()), 1};
  for (std::size_t c = 0; c < columns.size() && 2 * all.count <= kMostKinds; ++c) {
    const Column& column = *columns[c];
    const double room = static_cast<double>(kMostKinds) / all.count;
    const auto share =
        static_cast<int>(std::lround(std::pow(room, 1 / static_cast<double>(columns.size() - c))));
    const int most = column.kernel() == Kernel::kCategorical ? kMostKinds : levels;
    const Labels of_value = kinds_of_values(column, std::clamp(share, 2, most));
    for (std::size_t e = 0; e < all.kinds.size(); ++e)
      all.kinds[e] += static_cast<std::uint8_t>(all.count * of_value[column.ids()[e]]);
    all.count *= label_count(of_value);
  }
  return all;
}

}  // namespace igraphsbm
