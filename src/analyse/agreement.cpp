#include "analyse/agreement.h"

#include <vector>

#include "util/labels.h"

namespace igraphsbm {
namespace {

double pairs_together(const Labels& labels) {
  std::vector<Count> sizes(label_count(labels));
  Count pairs = 0;
  for (const Group r : labels) pairs += sizes[r]++;
  return static_cast<double>(pairs);
}

}  // namespace

double adjusted_rand_index(const Labels& a, const Labels& b) {
  const double in_a = pairs_together(a);
  const double in_b = pairs_together(b);
  const double in_both = pairs_together(intersection(a, b));
  if (in_both == in_a && in_both == in_b) return 1;
  const double by_chance = in_a * in_b / pairs_together(Labels(a.size(), 0));
  return (in_both - by_chance) / ((in_a + in_b) / 2 - by_chance);
}

}  // namespace igraphsbm
