#include <gtest/gtest.h>

#include <vector>

#include "model/description_length.h"
#include "state/plain/length.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

// Partition `first` of a chain, under the hierarchy that `uppers` gives it.
Labelling with_uppers(const std::vector<Labels>& chain, const std::vector<std::size_t>& uppers,
                      std::size_t first) {
  Labelling labelling{chain[first], {}, {}};
  for (std::size_t i = first; uppers[i] < chain.size(); i = uppers[i])
    labelling.parents.push_back(majority_parents(chain[i], chain[uppers[i]]));
  return labelling;
}

TEST(NestedLengths, AreThoseOfEachPartitionAlone) {
  // Levels that are skipped, that are shared, and that have one group; and then none at all.
  const std::vector<std::vector<std::size_t>> hierarchies{{2, 2, 3, 4, 5}, {5, 5, 5, 5, 5}};
  for (const Variant& variant : all_variants()) {
    SCOPED_TRACE(variant.name());
    Random random(1);
    const Network network = random_multigraph(120, 500, variant.directed, random);
    std::vector<Labels> chain{compacted(random_labels(network.vertex_count(), 30, random))};
    for (const Group groups : {20, 8, 3, 1}) {
      const Labels parents = random_labels(label_count(chain.back()), groups, random);
      chain.push_back(compacted(compose(chain.back(), parents)));
    }
    const PlainProblem problem(network, variant.objective);
    for (const std::vector<std::size_t>& uppers : hierarchies) {
      const std::vector<double> lengths = nested_lengths(problem, chain, uppers, Team::solo());
      ASSERT_EQ(lengths.size(), chain.size());
      for (std::size_t i = 0; i < chain.size(); ++i) {
        const Labelling alone = with_uppers(chain, uppers, i);
        EXPECT_NEAR(lengths[i], description_length(network, alone, variant.objective).total(),
                    1e-7);
      }
    }
  }
}

}  // namespace
}  // namespace igraphsbm::test
