// All that lies above the search works under an edge model that drops edges.
#include <gtest/gtest.h>

#include <cmath>
#include <utility>
#include <vector>

#include "fit/compare.h"
#include "infer/sampling.h"
#include "infer/selecting.h"
#include "support/cases.h"
#include "support/data.h"

namespace igraphsbm::test {
namespace {

// Les Misérables, with a loop on every vertex before its own edges.
class LoopsApart : public ::testing::Test {
 protected:
  LoopsApart() {
    request_.search.effort = Effort::kFast;
    request_.edge_model = EdgeModel::named("ties+loops");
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
  Request request_ = request_for(Model::kNdco);
};

TEST_F(LoopsApart, AFitIsThatOfItsNetworkPlusTheFixedLength) {
  const Fit found = fit(looped(), request_);
  request_.edge_model = EdgeModel::named("ties");
  const Fit bare = fit(data_of(bare_), request_);
  EXPECT_EQ(found.labelling().membership, bare.labelling().membership);
  // The number of loops, the choice of a code, and one of the ways to write 77 as a sum.
  constexpr double kPartitions = 10'619'863;
  const double loops = std::log(2 * (254 + 77 + 1) * kPartitions);
  EXPECT_NEAR(found.result.length(), bare.result.length() + loops, 1e-9);
  EXPECT_EQ(found.result.restart_lengths, std::vector<double>{found.result.length()});

  request_.edge_model = EdgeModel::named("multigraph");
  const Fit multigraph = fit(looped(), request_);
  EXPECT_EQ(why_incomparable(found, multigraph), "");
  EXPECT_NE(why_incomparable(found, bare), "");
  EXPECT_FALSE(found.coding->is_same_as(*multigraph.coding));
}

TEST_F(LoopsApart, LabelsGoToTheNetworkAndComeBackOnTheUsersEdges) {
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

TEST_F(LoopsApart, SearchesSelectionsAndChainsGoOnUnderIt) {
  const Fit start = overlapping();
  Request onward;
  onward.start = &start;
  onward.search = request_.search;
  const Fit refined = fit(looped(), onward);
  EXPECT_EQ(refined.coding->edge_model().name(), "ties+loops");
  EXPECT_LE(refined.result.length(), start.result.length() + 1e-9);
  const Selection selection = select_models(looped(), {onward, {}, nullptr});
  EXPECT_EQ(selection.codings.at(0)->edge_model().name(), "ties+loops");

  Chains all = start_chains({start}, 1, {});
  all.chains = run_chains(start.network(), all.options, all.chains, {0, 5});
  const Fit last = all.fit_of(all.chains[0].state);
  EXPECT_NEAR(last.result.length(), all.chains[0].lengths.back(), 1e-7);
  EXPECT_EQ(last.labelling().edge_labels.size(), looped().graph()->half_edge_count());
}

}  // namespace
}  // namespace igraphsbm::test
