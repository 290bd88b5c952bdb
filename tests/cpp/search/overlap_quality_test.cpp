// How good the overlapping search's fits are.
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "infer/restarts.h"
#include "model/description_length.h"
#include "search/overlap/agglomerate.h"
#include "search/overlap/refine.h"
#include "search/overlap/workspace.h"
#include "support/cases.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

FitResult overlapping_fit(const Network& network, Objective objective, SearchOptions options = {}) {
  options.encoding = objective.encoding;
  return fit_models(network, {overlapping_form(objective.model)}, options)[0];
}

// Over all labellings of the half-edges with exactly `groups` groups, and no hierarchy.
Labelling best_by_enumeration(const Network& network, Objective objective, Group groups) {
  Labelling labelling{Labels(network.vertex_count()), Labels(network.half_edge_count()), {}};
  Labelling best;
  double shortest = std::numeric_limits<double>::infinity();
  const auto extend = [&](const auto& self, std::size_t h, Group used) -> void {
    if (h < network.half_edge_count()) {
      for (Group r = 0; r < std::min(used + 1, groups); ++r) {
        labelling.edge_labels[h] = r;
        self(self, h + 1, std::max(used, r + 1));
      }
    } else if (used == groups) {
      const double length = description_length(network, labelling, objective).total();
      if (length < shortest) best = labelling;
      shortest = std::min(shortest, length);
    }
  };
  extend(extend, 0, 0);
  return canonical(network, best);
}

// Five heavy edges that leave no vertex isolated. Weights let overlap pay on so small a graph.
Network tiny_network(bool directed, Random& random) {
  constexpr Vertex kVertices = 5;
  std::vector<Edge> edges;
  edges.reserve(kVertices);
  for (Vertex v = 0; v < kVertices; ++v) {
    const Vertex other = random.chance(0.4) ? 0 : random.below(kVertices);
    edges.push_back({v, other, 1 + random.below(60)});
  }
  return {kVertices, directed, std::move(edges)};
}

TEST(OverlapQuality, FindsTheOptimumThatEnumerationFinds) {
  Random random(1);
  int overlapping_optima = 0;
  for (const Variant& variant : all_variants()) {
    for (const Group groups : {2, 3}) {
      const Network network = tiny_network(variant.directed, random);
      const Labelling best = best_by_enumeration(network, variant.objective, groups);
      overlapping_optima += best.edge_labels.empty() ? 0 : 1;
      SearchOptions options;
      options.groups = {groups, groups};
      options.nested = false;
      options.effort = Effort::kThorough;
      options.restarts = 1;
      EXPECT_NEAR(overlapping_fit(network, variant.objective, options).terms.total(),
                  description_length(network, best, variant.objective).total(), 1e-6)
          << variant.name() << ", " << groups << " groups";
    }
  }
  EXPECT_GE(overlapping_optima, 4);
}

TEST(OverlapQuality, ReachesTheBestKnownFitOfLesMiserables) {
  const Case example = read_case("lesmis-overlap");
  for (const Encoding encoding : {Encoding::kExact, Encoding::kPeixoto2015}) {
    const Objective objective{Model::kNdc, encoding};
    EXPECT_LE(overlapping_fit(example.network, objective).terms.total(),
              description_length(example.network, example.labelling, objective).total() + 2);
  }
}

// The best plain fit is about 100 nats longer than the example.
TEST(OverlapQuality, ReachesTheDeepBasinOfCElegans) {
  const Case example = read_case("celegans-deep-overlap");
  const Objective objective{Model::kDc, Encoding::kPeixoto2015};
  SearchOptions options;
  options.restarts = 3;
  EXPECT_LE(overlapping_fit(example.network, objective, options).terms.total(),
            description_length(example.network, example.labelling, objective).total() + 50);
}

// Each vertex is in one of `groups` groups, and a share of them in a second. An edge lies inside a
// group, unless it is noise.
Case planted(Vertex vertices, int edge_count, Group groups, double overlap, double noise,
             bool directed, Random& random) {
  std::vector<std::vector<Vertex>> members(groups);
  Labelling labelling{Labels(vertices), {}, {}};
  for (Vertex v = 0; v < vertices; ++v) {
    members[labelling.membership[v] = v % groups].push_back(v);
    if (random.chance(overlap)) members[(v + 1) % groups].push_back(v);
  }
  std::vector<Edge> edges;
  for (int e = 0; e < edge_count; ++e) {
    const Group r = random.below(groups);
    const Group s = random.chance(noise) ? random.below(groups) : r;
    edges.push_back({random.pick(members[r]), random.pick(members[s]), 1});
    labelling.edge_labels.insert(labelling.edge_labels.end(), {r, s});
  }
  return {Network(vertices, directed, std::move(edges)), labelling, {}};
}

TEST(OverlapQuality, BeatsAPlantedOverlappingState) {
  Random random(2);
  SearchOptions options;
  options.restarts = 1;
  for (const bool directed : {false, true}) {
    const Case example = planted(240, 1500, 8, 0.3, 0, directed, random);
    const Objective objective{directed ? Model::kDc : Model::kNdc, Encoding::kExact};
    EXPECT_LE(overlapping_fit(example.network, objective, options).terms.total(),
              description_length(example.network, example.labelling, objective).total());
  }
}

// One start lets a community swallow another, as a link start may.
TEST(OverlapQuality, SplitsTwoCommunitiesThatShareAGroup) {
  Random random(5);
  const Case example = planted(160, 1600, 8, 0.5, 0, false, random);
  const OverlapProblem problem(example.network, {});
  Control control;
  SearchContext context{random, control, Team::solo(), Effort::kDefault, true, {}, 0};
  overlap::Job job(problem, context);
  Labelling merged = example.labelling;
  merged.edge_labels = compose(merged.edge_labels, {0, 1, 2, 3, 0, 4, 5, 6});
  const overlap::Candidate start = overlap::scored(job, merged);
  const overlap::Candidate split = overlap::split_communities(job, start);
  EXPECT_EQ(split.groups, 8);
  EXPECT_LE(split.length, overlap::scored(job, example.labelling).length + 1e-6);
}

TEST(OverlapQuality, AgglomerationFromHalfEdgesFindsPlantedGroups) {
  Random random(3);
  const Case example = planted(90, 600, 3, 0.15, 0, false, random);
  const OverlapProblem problem(example.network, {Model::kNdc, Encoding::kExact});
  Control control;
  Team team(1);
  SearchContext context{random, control, team, Effort::kDefault, false, {}, 0};
  overlap::Job job(problem, context);
  const auto found = overlap::agglomerate(job, overlap::half_edge_singletons(problem), 100'000'000);
  const Labelling labelling = found.value_or(example.labelling);
  ASSERT_TRUE(found.has_value());
  EXPECT_LE(overlap::scored(job, labelling).length,
            1.03 * overlap::scored(job, example.labelling).length);
}

TEST(OverlapQuality, FindsNoDecisiveOverlapWhereThereIsNone) {
  Random random(4);
  SearchOptions options;
  options.restarts = 1;
  for (int round = 0; round < 6; ++round) {
    const Case example = planted(80, 320, 1 + round / 2, 0, 0.2, round % 2 == 1, random);
    const std::vector<FitResult> fits =
        fit_models(example.network, {Model::kNdc, Model::kDc, Model::kNdco, Model::kDco}, options);
    const double plain = std::min(fits[0].terms.total(), fits[1].terms.total());
    const double overlapping = std::min(fits[2].terms.total(), fits[3].terms.total());
    EXPECT_LT(plain - overlapping, std::log(100)) << "round " << round;
  }
}

}  // namespace
}  // namespace igraphsbm::test
