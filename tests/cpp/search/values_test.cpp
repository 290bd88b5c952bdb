// The search on networks with edge values and layers.
#include <gtest/gtest.h>

#include <cmath>
#include <functional>

#include "infer/restarts.h"
#include "model/description_length.h"
#include "support/data.h"
#include "support/planted.h"
#include "support/random_values.h"

namespace igraphsbm::test {
namespace {

// Of an edge, given whether it lies inside a planted group.
using Draw = std::function<double(bool, Random&)>;

Column drawn(const Planted& planted, Family family, Seed seed, const Draw& draw) {
  Random random(seed, 2);
  std::vector<double> values;
  for (const Edge& edge : planted.network.edges()) {
    values.push_back(draw(planted.groups[edge.from] == planted.groups[edge.to], random));
  }
  return {std::move(values), family};
}

Network with(const Planted& planted, Column column) {
  Network network = planted.network;
  network.add_column(std::move(column));
  return network;
}

// The edges know nothing of the groups.
Planted hidden_groups(Group groups, Vertex size, double mean_degree, bool directed = false) {
  return plant_pattern(groups, size, mean_degree, directed, 1, [](Group, Group) { return 1; });
}

Planted complete_graph(Group groups, Vertex size) {
  std::vector<Edge> edges;
  Labels planted;
  for (Vertex v = 0; v < groups * size; ++v) {
    planted.push_back(v % groups);
    for (Vertex u = 0; u < v; ++u) edges.push_back({u, v});
  }
  return {{groups * size, false, std::move(edges)}, planted};
}

FitResult fit(const Network& network, Model model, Seed seed = 1) {
  SearchOptions options;
  options.seed = seed;
  options.restarts = 1;
  return fit_models(network, {model}, options)[0];
}

void expect_recovery(const Network& network, const Labels& planted, Model model) {
  SCOPED_TRACE(model_name(model));
  const FitResult found = fit(network, model);
  const Terms terms = description_length(network, {planted, {}, {}}, {model, Encoding::kExact});
  EXPECT_LE(found.terms.total(), terms.total() + 1e-6);
  EXPECT_GT(purity(found.labelling.membership, planted), 0.85);
  EXPECT_GT(purity(planted, found.labelling.membership), 0.85);
}

double noise(bool /*inside*/, Random& random) { return random_normal(random); }
double higher_inside(bool inside, Random& random) {
  return random_normal(random) + (inside ? 2 : 0);
}
double noisy_sign(bool inside, Random& random) { return inside == random.chance(0.1) ? -1 : 1; }

// With heavy tails, with one outlier, and with many ties.
std::vector<Draw> kinds_of_noise() {
  return {noise, [](bool, Random& random) { return std::tan(kPi * (random.uniform() - 0.5)); },
          [](bool, Random& random) { return random.chance(0.002) ? 1e9 : random.uniform(); },
          [](bool, Random& random) { return std::floor(random.exponential()); },
          [](bool, Random& random) { return random.chance(0.9) ? 0 : random.uniform(); }};
}

TEST(ValueSearch, FindsOneGroupInNoise) {
  for (Seed seed = 0; seed < 50; ++seed) {
    const Planted random = plant(1, 50, {{0, 0, 250}}, seed % 2 == 1, seed);
    const Network network =
        with(random, drawn(random, Family::kRank, seed, kinds_of_noise()[seed % 5]));
    SearchOptions options;
    options.seed = seed;
    options.restarts = 1;
    const std::vector<FitResult> fits = fit_models(network, {Model::kNdc, Model::kDc}, options);
    const FitResult& best = fits[fits[0].terms.total() < fits[1].terms.total() ? 0 : 1];
    EXPECT_EQ(label_count(best.labelling.membership), 1) << "seed " << seed;
  }
}

TEST(ValueSearch, NoiseLeavesThePartitionOfTheBareNetwork) {
  const Planted planted = plant_mixed(6, 30, 10, 0.3, 1);
  for (const Model model : {Model::kNdc, Model::kDc, Model::kPp}) {
    const FitResult bare = fit(planted.network, model);
    ASSERT_EQ(label_count(bare.labelling.membership), 6);
    for (const Draw& draw : kinds_of_noise()) {
      const FitResult valued = fit(with(planted, drawn(planted, Family::kRank, 1, draw)), model);
      EXPECT_EQ(valued.labelling.membership, bare.labelling.membership) << model_name(model);
      EXPECT_GT(valued.relatedness[0].related, valued.relatedness[0].unrelated);
    }
  }
}

TEST(ValueSearch, FindsGroupsInTheValuesOfACompleteGraph) {
  const Planted planted = complete_graph(5, 16);
  for (const Family family : {Family::kRank, Family::kNormal}) {
    const Network network = with(planted, drawn(planted, family, 1, higher_inside));
    for (const Model model : {Model::kNdc, Model::kDc, Model::kPp})
      expect_recovery(network, planted.groups, model);
  }
}

TEST(ValueSearch, FindsGroupsThatDifferOnlyInSpread) {
  const Planted planted = complete_graph(2, 40);
  const auto wider_inside = [](bool inside, Random& random) {
    return random_normal(random) * (inside ? 2 : 1);
  };
  expect_recovery(with(planted, drawn(planted, Family::kNormal, 1, wider_inside)), planted.groups,
                  Model::kDc);
}

TEST(ValueSearch, FindsGroupsInTheCountsOfASparseDirectedGraph) {
  const Planted planted = hidden_groups(3, 150, 14, true);
  const auto count = [](bool inside, Random& random) {
    return std::floor(random.exponential() * (inside ? 20 : 1));
  };
  expect_recovery(with(planted, drawn(planted, Family::kGeometric, 1, count)), planted.groups,
                  Model::kNdc);
}

TEST(ValueSearch, FindsGroupsInSignsAlone) {
  const Planted planted = hidden_groups(3, 200, 12);
  const Network network = with(planted, drawn(planted, Family::kCategorical, 1, noisy_sign));
  for (const Model model : {Model::kDc, Model::kPp})
    expect_recovery(network, planted.groups, model);
}

TEST(ValueSearch, FindsGroupsInTwoLayersThatCancel) {
  const Planted planted = hidden_groups(2, 200, 10);
  Network network = planted.network;
  network.add_layers(drawn(planted, Family::kCategorical, 1, noisy_sign));
  for (const Model model : {Model::kDc, Model::kDcl}) {
    expect_recovery(network, planted.groups, model);
    const Relatedness layers = fit(network, model).relatedness[0];
    EXPECT_LT(layers.related, layers.unrelated - 100);
  }
}

TEST(ValueSearch, ColumnsOfNoiseHideNoOther) {
  const Planted planted = complete_graph(5, 12);
  Network network = planted.network;
  for (Seed seed = 0; seed < 4; ++seed)
    network.add_column(drawn(planted, Family::kRank, seed, seed == 2 ? higher_inside : noise));
  expect_recovery(network, planted.groups, Model::kDc);
}

TEST(ValueSearch, FindsOverlapThatOnlyTheCategoriesShow) {
  // Two kinds of edge, each with communities of its own.
  const Planted first = plant_mixed(4, 30, 12, 0, 1);
  const Planted second = plant_mixed(4, 30, 12, 0, 2);
  std::vector<Edge> edges = first.network.edges();
  std::vector<double> kinds(edges.size(), 0);
  edges.insert(edges.end(), second.network.edges().begin(), second.network.edges().end());
  kinds.resize(edges.size(), 1);
  Network network(120, false, std::move(edges));
  network.add_column({kinds, Family::kCategorical});
  Labelling planted{first.groups, {}, {}};
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    const Vertex v = network.vertex_of(h);
    planted.edge_labels.push_back(kinds[h / 2] == 0 ? first.groups[v] : 4 + second.groups[v]);
  }
  const FitResult found = fit(network, Model::kNdco);
  EXPECT_FALSE(found.labelling.edge_labels.empty());
  EXPECT_LE(found.terms.total(),
            description_length(network, planted, {Model::kNdco, Encoding::kExact}).total() + 1e-6);
}

TEST(ValueSearch, KeepsToItsOptions) {
  Random random(1);
  const Network valued =
      random_valued_multigraph(20, 80, true, {Family::kRank, Family::kCategorical}, random);
  const Network layered = random_layered_multigraph(20, 80, false, random);
  SearchOptions options;
  options.effort = Effort::kFast;
  options.types = random_labels(20, 2, random);
  for (const ModelTraits& traits : kModels) {
    SCOPED_TRACE(traits.name);
    const Network& network = traits.model == Model::kDcl ? layered : valued;
    options.groups = {4, 5};
    options.threads = 1;
    const FitResult bounded = fit_models(network, {traits.model}, options)[0];
    EXPECT_TRUE(options.groups.contains(group_count(network, bounded.labelling)));
    EXPECT_FALSE(mixes_types(network, bounded.labelling, options.types));
    options.threads = 2;
    EXPECT_EQ(fit_models(network, {traits.model}, options)[0].terms.total(), bounded.terms.total());
    const std::vector<FitResult> scan = fit_models(network, {traits.model}, options, {}, {2, 6});
    EXPECT_EQ(group_count(network, scan[0].labelling), 2);
    EXPECT_EQ(group_count(network, scan[1].labelling), 6);
    SearchOptions hurried = options;
    hurried.time_limit = 0;
    EXPECT_EQ(
        group_count(network, fit_models(network, {traits.model}, hurried, {}, {7})[0].labelling),
        7);
  }
}

TEST(ValueSearch, SaysWhenGroupsRestOnTheFamily) {
  const Planted random = plant(1, 100, {{0, 0, 800}}, false, 1);
  const auto whole_fit = [](const Network& network) {
    return Fit(std::make_shared<Coding>(data_of(network), EdgeModel::named("multigraph")), {},
               fit(network, Model::kDc));
  };
  const Fit misfit =
      whole_fit(with(random, drawn(random, Family::kNormal, 1, kinds_of_noise()[1])));
  EXPECT_GT(label_count(misfit.result.labelling.membership), 1);
  EXPECT_TRUE(misfit.rests_on_family());

  const Planted planted = complete_graph(3, 15);
  const Fit sound = whole_fit(with(planted, drawn(planted, Family::kNormal, 1, higher_inside)));
  EXPECT_EQ(label_count(sound.result.labelling.membership), 3);
  EXPECT_FALSE(sound.rests_on_family());
}

TEST(ValueSearch, RefusesOverlapUnderAParametricFamily) {
  const Planted planted = complete_graph(2, 3);
  const Network network = with(planted, drawn(planted, Family::kNormal, 1, noise));
  EXPECT_THROW(fit(network, Model::kDco), std::invalid_argument);
  EXPECT_THROW(fit(network, Model::kDcl), std::invalid_argument);
}

}  // namespace
}  // namespace igraphsbm::test
