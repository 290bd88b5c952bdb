#include "search/local_order.h"

#include "util/buckets.h"

namespace igraphsbm {
namespace {

// By the coarsest stage, within that by the one before, and so on. Each group is taken to lie in
// one of the next stage.
Labels depth_first(Vertex count, const std::vector<Labels>& stages) {
  // The place of each group among those of its stage.
  Labels places{0};
  const Labels whole(count, 0);
  const Labels single = identity_labels(count);
  const Labels* coarse = &whole;
  for (std::size_t stage = stages.size() + 1; stage-- > 0;) {
    const Labels& fine = stage == 0 ? single : stages[stage - 1];
    Labels parents(label_count(fine));
    for (Vertex v = 0; v < count; ++v) parents[fine[v]] = places[(*coarse)[v]];
    places = inverse(Buckets(parents, static_cast<Group>(places.size())).order());
    coarse = &fine;
  }
  return inverse(places);
}

}  // namespace

LocalOrder::LocalOrder(const PlainProblem& problem, const std::vector<Labels>& stages, Team& team)
    : old_numbers_(depth_first(problem.node_count(), stages)),
      problem_(problem.in_order(old_numbers_, team)) {}

}  // namespace igraphsbm
