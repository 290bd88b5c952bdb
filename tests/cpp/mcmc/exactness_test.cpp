// Visit frequencies against exp(-beta Sigma), on networks whose states can all be listed.
#include <gtest/gtest.h>

#include "infer/sampling.h"
#include "mcmc/census.h"
#include "mcmc/partition_space.h"
#include "mcmc/proposal.h"
#include "mcmc/sampler.h"
#include "model/isolated.h"
#include "model/value_length.h"
#include "support/communities.h"
#include "support/random_states.h"
#include "support/tables.h"

namespace igraphsbm::test {
namespace {

constexpr int kSweeps = 10000;

// Each has a loop, parallel edges and an isolated vertex.
Network five_vertices(bool directed) {
  return {5, directed, {{0, 1}, {0, 1}, {1, 2, 3}, {2, 3}, {3, 3}, {3, 0}}};
}
Network three_edges(bool directed) { return {3, directed, {{0, 1}, {0, 1}, {1, 1}}}; }

ChainOptions options_for(Objective objective, bool overlap, double beta) {
  ChainOptions options;
  options.model = overlap ? overlapping_form(objective.model) : objective.model;
  options.encoding = objective.encoding;
  options.beta = beta;
  // Far from uniform, so that the Hastings factor matters.
  options.epsilon = 0.3;
  return options;
}

bool any_state(const Labelling& /*state*/) { return true; }

void expect_exact(const Network& network, const ChainOptions& options, Repertoire repertoire = {},
                  const Census::Filter& allowed = any_state) {
  const Census census(network, options, allowed);
  const Target target(network, options);
  Sampler sampler(target, census.first_state(), repertoire);
  Random random(kSweeps);
  Control control;
  MoveCounts counts{};
  const Agreement agreement = census.compare(kSweeps, [&]() -> const Labelling& {
    sampler.sweep(random, control, counts);
    return sampler.state();
  });
  EXPECT_TRUE(agreement.holds()) << "mean square " << agreement.mean_square << ", distance "
                                 << agreement.distance;
}

void expect_exact_by_each_move(const Network& network, ChainOptions options,
                               const Census::Filter& allowed = any_state) {
  options.merge_splits = 0;
  expect_exact(network, options, {true, false}, allowed);
  SCOPED_TRACE("by merges and splits");
  options.merge_splits = 3;
  expect_exact(network, options, {false, false}, allowed);
}

class EachVariant : public testing::TestWithParam<Variant> {
 protected:
  static bool directed() { return GetParam().directed; }
  static ChainOptions options(bool overlap, double beta) {
    return options_for(GetParam().objective, overlap, beta);
  }
};

INSTANTIATE_TEST_SUITE_P(Exactness, EachVariant, testing::ValuesIn(all_variants()),
                         [](const auto& test) { return test.param.name(); });

TEST_P(EachVariant, WithoutOverlap) {
  expect_exact_by_each_move(five_vertices(directed()), options(false, directed() ? 0.5 : 1));
}

TEST_P(EachVariant, WithOverlap) {
  expect_exact_by_each_move(three_edges(directed()), options(true, 0.3));
}

TEST_P(EachVariant, ByBundlesAlone) {
  ChainOptions bundles = options(true, 0.5);
  bundles.merge_splits = 0;
  // Bundles cannot part the ends of a loop, or parallel edges.
  expect_exact({5, directed(), {{0, 1}, {1, 2, 2}, {1, 3}}}, bundles, {false, true});
}

TEST(Exactness, Nested) {
  for (const bool directed : {false, true}) {
    ChainOptions options =
        options_for({directed ? Model::kDc : Model::kNdc, Encoding::kExact}, false, 0.3);
    options.levels = directed ? 1 : 3;
    expect_exact_by_each_move(five_vertices(directed), options);
  }
}

// On these networks few prices pass the usual margin.
TEST(Exactness, WithEveryAcceptanceDelayed) {
  for (const bool overlap : {false, true}) {
    ChainOptions options = options_for({}, overlap, 0.5);
    options.merge_splits = 0;
    options.levels = overlap ? 0 : 2;
    expect_exact(overlap ? three_edges(false) : five_vertices(false), options, {true, true, 0.1});
  }
}

TEST(Exactness, WithOverlapAndEveryMove) {
  for (const bool directed : {false, true}) {
    ChainOptions options = options_for({!directed ? Model::kDc : Model::kNdc, Encoding::kExact},
                                       true, directed ? 1 : 0.2);
    options.levels = 2;
    expect_exact({4, directed, {{0, 1}, {1, 2, 2}}}, options);
    options.levels = 0;
    expect_exact(three_edges(directed), options);
  }
}

// At beta = 0 every state is as likely, so any miscount of the labellings in a state shows. In most
// of these states, renaming some groups does what a swap does.
TEST(Exactness, SymmetricLabellingsAreOneState) {
  ChainOptions options = options_for({}, true, 0);
  expect_exact({1, false, {{0, 0}, {0, 0}, {0, 0}}}, options);
  expect_exact({2, false, {{0, 1}, {1, 0}, {0, 1, 2}}}, options);
  options.levels = 2;
  expect_exact({1, false, {{0, 0}, {0, 0}}}, options);
  expect_exact({2, true, {{0, 1}, {0, 1}}}, options);
}

TEST(Exactness, TheCensusMergesSymmetricLabellings) {
  // The multigraphs with two edges and no isolated vertex, loops allowed.
  EXPECT_EQ(Census({1, false, {{0, 0}, {0, 0}}}, options_for({}, true, 0), any_state).state_count(),
            7U);
}

TEST(Exactness, WithAFixedNumberOfGroups) {
  for (const bool overlap : {false, true}) {
    const Network network = overlap ? three_edges(false) : five_vertices(true);
    ChainOptions options = options_for({}, overlap, 0.5);
    options.fixed_groups = true;
    options.levels = 1;
    const auto has_three = [&](const Labelling& state) { return group_count(network, state) == 3; };
    options.merge_splits = 0;
    expect_exact(network, options, {}, has_three);
    SCOPED_TRACE("by re-splits");
    options.merge_splits = 5;
    options.levels = 0;
    expect_exact(network, options, {overlap, false}, has_three);
  }
}

TEST(Exactness, WithTypes) {
  for (const bool overlap : {false, true}) {
    const Network network = overlap ? three_edges(true) : five_vertices(false);
    ChainOptions options = options_for({}, overlap, 0.2);
    options.types = {0, 1, 0, 0, 0};
    options.types.resize(network.vertex_count());
    expect_exact(network, options, {}, [&](const Labelling& state) {
      std::map<Group, Group> types;
      for (const auto& [v, r, ends] : memberships(network, state)) {
        if (types.emplace(r, options.types[v]).first->second != options.types[v]) return false;
      }
      return true;
    });
  }
}

// Loops let some vertices stand alone within PP's limit, so single moves reach all of it.
Network looped_vertices(bool directed) {
  return {6, directed, {{0, 1}, {0, 1}, {1, 2}, {2, 3, 2}, {3, 3}, {3, 4}, {4, 0}, {0, 0}, {4, 4}}};
}

class UnderPp : public testing::TestWithParam<bool> {
 protected:
  Census::Filter within_limit(const Census::Filter& allowed = any_state) const {
    return [this, allowed](const Labelling& state) {
      return sparse_groups(network_, state.membership) == 0 && allowed(state);
    };
  }

  const Network network_ = looped_vertices(GetParam());
  ChainOptions options_ = options_for({Model::kPp, Encoding::kExact}, false, 0.5);
};

INSTANTIATE_TEST_SUITE_P(Exactness, UnderPp, testing::Bool(),
                         [](const auto& test) { return test.param ? "directed" : "undirected"; });

TEST_P(UnderPp, ByEachMove) {
  const std::size_t states = Census(network_, options_, within_limit()).state_count();
  ASSERT_GT(states, 20U);
  ASSERT_LT(states, Census(network_, options_, any_state).state_count() / 2);
  expect_exact_by_each_move(network_, options_, within_limit());
}

TEST_P(UnderPp, WithAFixedNumberOfGroups) {
  const auto allowed =
      within_limit([](const Labelling& state) { return label_count(state.membership) == 2; });
  options_.fixed_groups = true;
  options_.merge_splits = 0;
  expect_exact(network_, options_, {}, allowed);
  SCOPED_TRACE("by re-splits");
  options_.merge_splits = 10;
  expect_exact(network_, options_, {false, false}, allowed);
}

TEST_P(UnderPp, WithTypes) {
  options_.types = {0, 0, 0, 0, 1, 0};
  expect_exact_by_each_move(network_, options_, within_limit([&](const Labelling& state) {
                              return !mixes_types(network_, state, options_.types);
                            }));
}

TEST_P(UnderPp, WhereTheTypesLeaveNoStateWithinTheLimit) {
  const Network two_sided(5, GetParam(), {{0, 1}, {1, 2, 2}, {2, 3}, {3, 0}, {4, 3}});
  options_.types = {0, 1, 0, 1, 0};
  expect_exact_by_each_move(two_sided, options_, [&](const Labelling& state) {
    return !mixes_types(two_sided, state, options_.types);
  });
}

TEST_P(UnderPp, AStartOutsideTheLimitEntersItAndStays) {
  options_.beta = 0;
  const Target target(network_, options_);
  Sampler sampler(target, {identity_labels(network_.vertex_count()), {}, {}});
  Random random(1);
  Control control;
  MoveCounts counts{};
  std::vector<bool> is_within;
  for (int sweep = 0; sweep < 300; ++sweep) {
    is_within.push_back(sparse_groups(network_, sampler.state().membership) == 0);
    sampler.sweep(random, control, counts);
  }
  EXPECT_FALSE(is_within.front());
  EXPECT_TRUE(is_within.back());
  EXPECT_TRUE(std::is_sorted(is_within.begin(), is_within.end()));
}

// Two edges agree in their ends, and two more in their values too.
Network with_values(bool directed, Family family) {
  Network network(5, directed, {{0, 1}, {0, 1}, {0, 1}, {1, 2}, {2, 3}, {2, 3}, {3, 3}, {3, 0}});
  network.add_column({{9, 9, 8, 1, 2, 1, 2, 1}, family});
  return network;
}

TEST(Exactness, WithValues) {
  for (const Family family :
       {Family::kRank, Family::kCategorical, Family::kExponential, Family::kGeometric}) {
    SCOPED_TRACE(traits_of(family).name);
    const bool directed = is_parametric(family);
    const Network network = with_values(directed, family);
    const ChainOptions options = options_for({directed ? Model::kNdc : Model::kDc}, false, 0.7);
    // Each code must be the shorter in some state.
    for (const bool by_pair : {false, true}) {
      const auto has_code = [&](const Labelling& state) {
        const ColumnLength length = column_lengths(network, state, options.model)[0];
        return (length.by_pair < length.pooled) == by_pair;
      };
      ASSERT_GT(Census(network, options, has_code).state_count(), 0U);
    }
    expect_exact_by_each_move(network, options);
  }
}

TEST(Exactness, WithValuesUnderPp) {
  for (const bool directed : {false, true}) {
    expect_exact_by_each_move(with_values(directed, Family::kLognormal),
                              options_for({Model::kPp}, false, 0.7));
  }
}

TEST(Exactness, WithValuesAndOverlap) {
  for (const Family family : {Family::kRank, Family::kCategorical}) {
    Network network(2, family == Family::kRank, {{0, 1}, {0, 1}, {0, 1}});
    network.add_column({{1, 1, 2}, family});
    expect_exact(network, options_for({}, true, 0.3));
  }
}

TEST(Exactness, WithIndependentLayers) {
  for (const bool directed : {false, true}) {
    Network network = five_vertices(directed);
    network.add_layers({{0, 1, 1, 2, 0, 0}, Family::kCategorical});
    ChainOptions options = options_for({Model::kDcl}, false, 0.3);
    options.levels = directed ? 0 : 2;
    expect_exact_by_each_move(network, options);
  }
}

TEST(Exactness, WithThinLayers) {
  for (const bool directed : {false, true}) {
    Network network = five_vertices(directed);
    network.add_layers({{0, 1, 1, 2, 0, 3}, Family::kCategorical});
    ASSERT_TRUE(PlainProblem(network, {Model::kDcl}).thin_layers());
    ChainOptions options = options_for({Model::kDcl}, false, 0.3);
    options.levels = directed ? 1 : 2;
    expect_exact_by_each_move(network, options);
  }
}

void expect_exact_under(const Table& table, const char* edge_model, Model model, double beta) {
  SCOPED_TRACE(std::string(edge_model) + " under " + model_name(model));
  const Coding coding(table.data(), EdgeModel::named(edge_model));
  const Network& network = coding.network();
  ChainOptions options = options_for({model}, false, beta);
  if (model != Model::kPp || network.strengths().empty())
    return expect_exact_by_each_move(network, options);
  // Single moves alone may not reach all that lies within the limit.
  options.merge_splits = 3;
  expect_exact(network, options, {}, [&](const Labelling& state) {
    return sparse_groups(network, state.membership) == 0;
  });
}

// Two pairs return their ties, and the first sends arcs to the second and to the last vertex.
Table returned_and_one_way() {
  return {5, true, {{0, 1}, {1, 0}, {2, 3}, {3, 2}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {1, 4}}};
}

TEST(Exactness, WithMutualTies) {
  const Table table = returned_and_one_way();
  const SharedCoding coding = table.coded("mutual");
  const ColumnLength directions =
      column_lengths(coding->network(), {{0, 0, 1, 1, 1}, {}, {}}, Model::kDc)[1];
  ASSERT_LT(directions.by_pair, directions.pooled);
  for (const Model model : {Model::kNdc, Model::kDc})
    expect_exact_under(table, "mutual", model, 0.7);
  expect_exact_under(table, "mutual", Model::kPp, 0.2);
}

TEST(Exactness, WithMutualTiesAndOverlap) {
  const Table table{3, true, {{0, 1}, {1, 2}, {2, 1}, {0, 2}}};
  expect_exact(table.coded("mutual")->network(), options_for({}, true, 0.3));
}

TEST(Exactness, OnAFullMatrix) {
  Table gapped = returned_and_one_way();
  gapped.unobserved = {{4, 0}, {2, 4}};
  const Table weighted{5, false, {{0, 1, 9}, {0, 2, 8}, {1, 2, 9}, {3, 4, 7}, {2, 3, -1}}};
  for (const Model model : {Model::kNdc, Model::kPp}) {
    expect_exact_under(gapped, "dense", model, 1);
    expect_exact_under(weighted, "dense", model, 1);
    expect_exact_under(returned_and_one_way(), "mutual+dense", model, 0.7);
  }
}

TEST(Exactness, WithinTheLimitByWeight) {
  for (const bool directed : {false, true}) {
    const Table table{
        5,
        directed,
        {{0, 1, 9}, {1, 2, 1}, {2, 3, 7}, {3, 4, 1}, {4, 0, 2}, {0, 0, 3}, {3, 3, 5}, {4, 4, 1}}};
    expect_exact_under(table, "ties", Model::kPp, 0.5);
  }
}

// The chain is that of the other vertices, and its records are of them all.
TEST(Exactness, WithIsolatedVerticesSetApart) {
  const Table table{7, false, {{1, 2}, {2, 4}, {4, 1}, {4, 5}, {5, 6}}};
  const SharedCoding coding = table.coded("isolated");
  const Network& network = coding->network();
  ChainOptions options = options_for({}, false, 0.5);
  options.samples = kKeepAll;
  Chain start;
  start.seed = 1;
  start.state.membership.resize(7);
  const Chain chain = run_chains(network, options, {start}, {0, kSweeps})[0];
  std::size_t sweep = 0;
  Labelling linked;
  const Agreement agreement =
      Census(*network.linked(), options, any_state).compare(kSweeps, [&]() -> const Labelling& {
        const Labelling& state = chain.samples.at(sweep).state;
        linked = among_linked(network, state);
        const Group groups = label_count(linked.membership);
        EXPECT_EQ(state.membership[0], state.membership[3]);
        EXPECT_EQ(chain.group_counts[sweep], groups == 1 ? 1 : groups + 1);
        EXPECT_NEAR(chain.lengths[sweep++], description_length(network, state, {}).total(), 1e-8);
        return linked;
      });
  EXPECT_TRUE(agreement.holds()) << "mean square " << agreement.mean_square;
}

TEST(Exactness, FailsWithoutTheHastingsFactor) {
  const Network network = five_vertices(false);
  const ChainOptions options = options_for({}, false, 1);
  const Census census(network, options, any_state);
  const PlainProblem problem(network, {});
  for (const bool corrected : {true, false}) {
    PartitionSpace space(problem, census.first_state(), options.beta);
    Random random(1);
    Control control;
    Walk walk(space, false, random, control);
    ReversibleProposal proposal(walk, options.epsilon, 0);
    Labelling state;
    const Agreement agreement = census.compare(kSweeps, [&]() -> const Labelling& {
      for (Item v = 0; v < network.vertex_count(); ++v) {
        const Items items(&v, 1);
        const Group target = proposal.draw(v);
        if (!proposal.is_allowed(items, target)) continue;
        space.gather(items);
        const double hastings = corrected ? proposal.log_hastings(items, target) : 0;
        if (space.price(target) - hastings < random.exponential()) space.move(items, target);
      }
      return state = canonical(network, space.labelling());
    });
    EXPECT_EQ(agreement.holds(), corrected) << "mean square " << agreement.mean_square;
  }
}

}  // namespace
}  // namespace igraphsbm::test
