// A unit diagonal, or trips that end where they began, give far more loops than chance does. Small
// groups would explain those, so they are sent apart.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "data/steps/steps.h"
#include "model/terms.h"
#include "util/labels.h"

namespace igraphsbm {
namespace {

// Each loop falls on a vertex in proportion to its degree plus one.
double length_by_degree(const std::vector<Count>& loops, const std::vector<Count>& degrees,
                        Count total) {
  const Count places =
      std::accumulate(degrees.begin(), degrees.end(), static_cast<Count>(degrees.size()));
  double length = static_cast<double>(total) * log_count(places) - log_factorial(total);
  for (std::size_t v = 0; v < loops.size(); ++v)
    length += log_factorial(loops[v]) - static_cast<double>(loops[v]) * log_count(degrees[v] + 1);
  return length;
}

}  // namespace

void set_loops_apart(Ties& ties, const Data& data) {
  std::vector<Count> loops(ties.vertex_count);
  std::vector<Count> degrees(ties.vertex_count);
  Count edges = 0;
  for (const auto& [from, to, weight] : ties.edges) {
    edges += weight;
    if (from == to) {
      loops[from] += weight;
    } else {
      degrees[from] += weight;
      degrees[to] += weight;
    }
  }
  const Count total = std::accumulate(loops.begin(), loops.end(), Count{0});
  if (total == 0) return;
  ties.fixed_length += log_count(edges + 1) + kLog2 +
                       std::min(histogram_length(loops), length_by_degree(loops, degrees, total));
  for (const Attribute& attribute : data.attributes()) {
    if (attribute.column_family() == Family::kCategorical && ties.find(attribute.role) != nullptr)
      ties.fixed_length += static_cast<double>(total) * log_count(label_count(attribute.ids()));
  }
  if (ties.has_numbers()) ties.losses += "+loops";
  ties.drop_loops();
}

}  // namespace igraphsbm
