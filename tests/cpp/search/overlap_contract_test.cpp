// What an overlapping search promises on any input, however good its fit.
#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>

#include "infer/restarts.h"
#include "model/description_length.h"
#include "support/cases.h"
#include "support/data.h"
#include "support/random_states.h"

namespace igraphsbm::test {
namespace {

SearchOptions quick_options(Encoding encoding = Encoding::kExact, Seed seed = 1) {
  SearchOptions options;
  options.encoding = encoding;
  options.effort = Effort::kFast;
  options.seed = seed;
  return options;
}

// The overlapping fit, once it is checked against the plain fit of the same call.
FitResult checked_fit(const Network& network, Model model, const SearchOptions& options) {
  const std::vector<FitResult> fits =
      fit_models(network, {overlapping_form(model), model}, options);
  validate(network, fits[0].labelling);
  EXPECT_LE(fits[0].terms.total(), fits[1].terms.total() + 1e-9);
  return fits[0];
}

TEST(OverlapSearch, KeepsToTypesBoundsAndAFlatHierarchy) {
  Random random(1);
  for (const Variant& variant : all_variants()) {
    for (const GroupRange groups : {GroupRange{2, 2}, {5, 5}, {3, 9}, {20, 20}}) {
      SCOPED_TRACE(variant.name() + ", from " + std::to_string(groups.min));
      const Network network = random_multigraph(20, 60, variant.directed, random, 20);
      SearchOptions options = quick_options(variant.objective.encoding, random.next());
      options.groups = groups;
      options.types = random_labels(20, 2, random);
      options.nested = groups.min != 5;
      const Labelling fit = checked_fit(network, variant.objective.model, options).labelling;
      EXPECT_TRUE(groups.contains(group_count(network, fit)));
      EXPECT_TRUE(options.nested || fit.parents.empty());
      Labels types(group_count(network, fit), kNoGroup);
      for (const Membership& member : memberships(network, fit)) {
        if (types[member.group] == kNoGroup) types[member.group] = options.types[member.vertex];
        EXPECT_EQ(types[member.group], options.types[member.vertex]);
      }
    }
  }
}

TEST(OverlapSearch, HandlesOddGraphs) {
  std::vector<Edge> star;
  for (Vertex v = 1; v < 200; ++v) star.push_back({0, v, 1});
  const std::vector<std::pair<Vertex, std::vector<Edge>>> graphs{
      {0, {}},          {1, {}},           {3, {}},
      {1, {{0, 0, 1}}}, {2, {{0, 1, 1}}},  {3, {{0, 0, 2}, {0, 0, 1}, {2, 2, 1}}},
      {200, star},      {40, {{0, 1, 1}}}, {3, {{0, 1, 1000000000}, {1, 2, 1}, {2, 2, 999}}}};
  for (const Variant& variant : all_variants()) {
    for (const auto& [vertices, edges] : graphs) {
      SCOPED_TRACE(variant.name() + ", " + std::to_string(vertices) + " vertices");
      checked_fit(Network(vertices, variant.directed, edges), variant.objective.model,
                  quick_options(variant.objective.encoding));
    }
  }
}

TEST(OverlapSearch, IsNeverLongerThanItsStartEvenWithNoTime) {
  const Case example = read_case("lesmis-overlap");
  const double given =
      description_length(example.network, example.labelling, {Model::kNdc}).total();
  SearchOptions options = quick_options();
  options.start = example.labelling;
  EXPECT_LE(checked_fit(example.network, Model::kNdc, options).terms.total(), given + 1e-9);
  options.time_limit = 0;
  const FitResult hurried = checked_fit(example.network, Model::kNdc, options);
  EXPECT_LE(hurried.terms.total(), given + 1e-9);
  EXPECT_TRUE(hurried.timed_out);
}

TEST(OverlapSearch, DoesNotDependOnThreads) {
  const Network network = read_case("lesmis-overlap").network;
  SearchOptions options = quick_options(Encoding::kPeixoto2015);
  options.restarts = 2;
  const FitResult alone = checked_fit(network, Model::kNdc, options);
  options.threads = 4;
  const FitResult shared = checked_fit(network, Model::kNdc, options);
  EXPECT_FALSE(alone.labelling.edge_labels.empty());
  EXPECT_EQ(alone.labelling.edge_labels, shared.labelling.edge_labels);
  EXPECT_EQ(alone.restart_lengths, shared.restart_lengths);
}

TEST(OverlapSearch, ThreadsDoNotChangeALargeFit) {
  Random random(3);
  std::vector<std::vector<Vertex>> groups(20);
  for (Vertex v = 0; v < 1200; ++v) {
    groups[v % 20].push_back(v);
    if (random.chance(0.2)) groups[random.below(20)].push_back(v);
  }
  std::vector<Edge> edges(12000);
  for (Edge& edge : edges) {
    const std::vector<Vertex>& members = groups[random.below(20)];
    edge = {random.pick(members), random.pick(members), 1};
  }
  const Network network(1200, false, std::move(edges));
  SearchOptions options = quick_options();
  const FitResult alone = checked_fit(network, Model::kDc, options);
  options.threads = 3;
  const FitResult shared = checked_fit(network, Model::kDc, options);
  EXPECT_FALSE(alone.labelling.edge_labels.empty());
  EXPECT_EQ(alone.labelling.edge_labels, shared.labelling.edge_labels);
  EXPECT_EQ(alone.labelling.parents, shared.labelling.parents);
}

TEST(OverlapSearch, ScanGivesEachNumberOfGroups) {
  const Network network = read_case("lesmis-overlap").network;
  const std::vector<Group> counts{9, 1, 5, 2, 5, 6, 77};
  const std::vector<FitResult> fits = fit_models(network, {Model::kNdco, Model::kNdc},
                                                 quick_options(Encoding::kPeixoto2015), {}, counts);
  ASSERT_EQ(fits.size(), 2 * counts.size());
  for (std::size_t i = 0; i < counts.size(); ++i) {
    EXPECT_EQ(group_count(network, fits[i].labelling), counts[i]);
    EXPECT_LE(fits[i].terms.total(), fits[counts.size() + i].terms.total() + 1e-9);
  }
  EXPECT_FALSE(fits[2].labelling.edge_labels.empty());
}

std::vector<std::vector<Vertex>> sets_of(const Network& network, const Labelling& labelling) {
  std::vector<std::vector<Vertex>> sets(group_count(network, labelling));
  for (const Membership& member : memberships(network, labelling)) {
    sets[member.group].push_back(member.vertex);
  }
  return sets;
}

FitResult cover_fit(const Network& network, const std::vector<std::vector<Vertex>>& cover,
                    Model model, const SearchOptions& options) {
  return fit_cover(data_of(network), request_for(model, options), cover).result;
}

TEST(FitCover, FindsTheLabelsOfAKnownFitFromItsSets) {
  const Case example = read_case("lesmis-overlap");
  const FitResult fit =
      cover_fit(example.network, sets_of(example.network, example.labelling), Model::kNdc, {});
  EXPECT_LE(fit.terms.total(),
            description_length(example.network, example.labelling, {Model::kNdc}).total() + 0.5);
}

TEST(FitCover, KeepsEveryGroupWithinOneSet) {
  Random random(2);
  for (const Variant& variant : all_variants()) {
    const Network network = random_multigraph(30, 50, variant.directed, random);
    std::vector<std::vector<Vertex>> cover{{}, {3, 3, 29}};
    for (int set = 0; set < 5; ++set) cover.push_back(random_labels(8, 25, random));
    const FitResult fit = cover_fit(network, cover, variant.objective.model,
                                    quick_options(variant.objective.encoding));
    validate(network, fit.labelling);
    std::vector<Vertex> uncovered = identity_labels(30);
    for (std::vector<Vertex>& set : cover) {
      std::sort(set.begin(), set.end());
      for (const Vertex v : set) uncovered[v] = -1;
    }
    std::sort(uncovered.begin(), uncovered.end());
    cover.push_back(uncovered);
    for (const std::vector<Vertex>& group : sets_of(network, fit.labelling)) {
      EXPECT_TRUE(std::any_of(cover.begin(), cover.end(), [&](const std::vector<Vertex>& set) {
        return std::includes(set.begin(), set.end(), group.begin(), group.end());
      }));
    }
  }
}

TEST(FitCover, TakesEmptyInputsAndRefusesUnknownVertices) {
  const Network path(3, false, {{0, 1, 1}, {1, 2, 1}});
  EXPECT_EQ(cover_fit(path, {}, Model::kDc, {}).labelling.membership, Labels(3, 0));
  EXPECT_EQ(cover_fit(Network(2, false, {}), {{0}, {1}}, Model::kDc, {}).labelling.membership,
            Labels({0, 1}));
  EXPECT_EQ(cover_fit(Network(0, false, {}), {{}}, Model::kDc, {}).terms.total(), 0);
  EXPECT_THROW(cover_fit(path, {{0, 3}}, Model::kDc, {}), std::invalid_argument);
  EXPECT_THROW(cover_fit(path, {{-1}}, Model::kDc, {}), std::invalid_argument);
}

}  // namespace
}  // namespace igraphsbm::test
