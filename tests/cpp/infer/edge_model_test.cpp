// All that lies above the search works under any edge model, here one that the tests define.
#include <gtest/gtest.h>

#include <memory>
#include <utility>
#include <vector>

#include "fit/compare.h"
#include "infer/sampling.h"
#include "infer/selecting.h"
#include "support/cases.h"
#include "support/data.h"

namespace igraphsbm::test {
namespace {

constexpr double kNatsPerLoop = 0.25;

Recoding without_loops(const Data& data) {
  std::vector<Edge> edges;
  std::vector<std::int32_t> half_edges;
  for (const Edge& edge : data.graph()->edges()) {
    const auto next = static_cast<std::int32_t>(2 * edges.size());
    const bool is_loop = edge.from == edge.to;
    half_edges.insert(half_edges.end(), {is_loop ? -1 : next, is_loop ? -1 : next + 1});
    if (!is_loop) edges.push_back(edge);
  }
  const auto loops = static_cast<double>(data.graph()->edges().size() - edges.size());
  Network network(data.graph()->vertex_count(), false, std::move(edges));
  network.set_fixed_length(kNatsPerLoop * loops);
  return {std::make_shared<Network>(std::move(network)), std::move(half_edges)};
}

const EdgeModel kLoopsApart{"loops apart", WeightsAs::kCounts,
                            [](const Data& data) { return data.attributes().empty(); },
                            without_loops};

// Les Misérables, with a loop on every vertex before its own edges.
class OwnEdgeModel : public ::testing::Test {
 protected:
  OwnEdgeModel() {
    request_.search.effort = Effort::kFast;
    request_.edge_model = &kLoopsApart;
  }

  Data looped() const {
    std::vector<Edge> edges;
    edges.reserve(bare_.vertex_count());
    for (Vertex v = 0; v < bare_.vertex_count(); ++v) edges.push_back({v, v});
    edges.insert(edges.end(), bare_.edges().begin(), bare_.edges().end());
    return Data(Network(bare_.vertex_count(), false, std::move(edges)));
  }

  Fit overlapping() const {
    Labelling labelling = example_.labelling;
    labelling.edge_labels.insert(labelling.edge_labels.begin(), 2 * bare_.vertex_count(), 0);
    return score(looped(), request_, labelling);
  }

  const Case example_ = read_case("lesmis-overlap");
  const Network& bare_ = example_.network;
  const double loop_length_ = kNatsPerLoop * bare_.vertex_count();
  Request request_ = request_for(Model::kNdco);
};

TEST_F(OwnEdgeModel, AFitIsThatOfItsNetworkPlusTheFixedLength) {
  const Fit found = fit(looped(), request_);
  request_.edge_model = nullptr;
  const Fit bare = fit(data_of(bare_), request_);
  EXPECT_EQ(found.labelling().membership, bare.labelling().membership);
  EXPECT_NEAR(found.result.length(), bare.result.length() + loop_length_, 1e-9);
  EXPECT_EQ(found.result.restart_lengths, std::vector<double>{found.result.length()});

  const Fit multigraph = fit(looped(), request_);
  EXPECT_EQ(why_incomparable(found, multigraph), "");
  EXPECT_NE(why_incomparable(found, bare), "");
  EXPECT_FALSE(found.coding->is_same_as(*multigraph.coding));
}

TEST_F(OwnEdgeModel, LabelsGoToTheNetworkAndComeBackOnTheUsersEdges) {
  const Fit scored = overlapping();
  EXPECT_EQ(scored.result.labelling.edge_labels, example_.labelling.edge_labels);
  const Labelling own = scored.labelling();
  const auto loop_ends = 2 * static_cast<std::ptrdiff_t>(bare_.vertex_count());
  EXPECT_EQ(Labels(own.edge_labels.begin() + loop_ends, own.edge_labels.end()),
            example_.labelling.edge_labels);
  for (Vertex v = 0; v < bare_.vertex_count(); ++v)
    EXPECT_EQ(own.edge_labels[2 * v + 1], own.membership[v]);
  EXPECT_EQ(score(looped(), request_, own).result.length(), scored.result.length());
}

TEST_F(OwnEdgeModel, SearchesSelectionsAndChainsGoOnUnderIt) {
  const Fit start = overlapping();
  Request onward;
  onward.start = &start;
  onward.search = request_.search;
  const Fit refined = fit(looped(), onward);
  EXPECT_EQ(&refined.coding->edge_model(), &kLoopsApart);
  EXPECT_LE(refined.result.length(), start.result.length() + 1e-9);
  const Selection selection = select_models(looped(), {onward, {}, nullptr});
  EXPECT_EQ(&selection.codings.at(0)->edge_model(), &kLoopsApart);

  Chains all = start_chains({start}, 1, {});
  all.chains = run_chains(start.network(), all.options, all.chains, {0, 5});
  const Fit last = all.fit_of(all.chains[0].state);
  EXPECT_NEAR(last.result.length(), all.chains[0].lengths.back(), 1e-7);
  EXPECT_EQ(last.labelling().edge_labels.size(), looped().graph()->half_edge_count());
}

}  // namespace
}  // namespace igraphsbm::test
