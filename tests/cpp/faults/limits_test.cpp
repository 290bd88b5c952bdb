// Requests past the limits, and past the memory there is, under a real cap on the address space.
#include "graph/limits.h"

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class Limits : public CapiTest {
 protected:
  // Leaves the process 64 MB more than it has.
  Limits() {
    getrlimit(RLIMIT_AS, &uncapped_);
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    const rlimit cap{pages * getpagesize() + (rlim_t{64} << 20U), uncapped_.rlim_max};
    if (!kSanitized) setrlimit(RLIMIT_AS, &cap);
  }
  ~Limits() override { setrlimit(RLIMIT_AS, &uncapped_); }

  // A graph that claims a size it does not have. A real one would itself break the cap.
  igraph_t inflated(igraph_integer_t vertices, igraph_integer_t edges) const {
    igraph_t graph = *pair_.get();
    graph.n = vertices;
    graph.from.end = graph.from.stor_begin + edges;
    return graph;
  }

  static igraph_error_t cluster(const igraph_t& graph) {
    return igraph_community_sbm(&graph, nullptr, 1, nullptr, nullptr);
  }

  igraph_error_t fit_pair(const igraph_vector_t* weights = nullptr) {
    return igraph_sbm_fit(pair_, weights, IGRAPH_SBM_ALL_MODELS, &options_, fit_.out());
  }

  static igraph_error_t generate(igraph_integer_t vertices, igraph_integer_t edges) {
    return igraph_sbm_generate_assortative(Igraph(), vertices, edges, 2, 1, 0, false, nullptr,
                                           nullptr);
  }

  // The sanitizers reserve terabytes of addresses, and end the process when refused more.
  static constexpr bool kSanitized = IGRAPHSBM_SANITIZED;

  const Igraph pair_{2, {0, 1}};
  igraph_sbm_options_t options_ = fast_options();
  FitHandle fit_;

 private:
  rlimit uncapped_{};
};

TEST_F(Limits, TooLargeAGraphIsRefusedBeforeItIsRead) {
  EXPECT_TRUE(
      refused(cluster(inflated(kMaxVertices + 1, 1)), "vertices; the limit", IGRAPH_EOVERFLOW));
  EXPECT_TRUE(refused(cluster(inflated(2, kMaxEdges + 1)), "edges; the limit", IGRAPH_EOVERFLOW));
  EXPECT_TRUE(refused(generate(kMaxVertices + 1, 1), "vertices; the limit", IGRAPH_EOVERFLOW));
  EXPECT_TRUE(refused(generate(2, kMaxEdges + 1), "edges; the limit", IGRAPH_EOVERFLOW));
}

TEST_F(Limits, TooManyThreadsOrRestartsAreRefused) {
  options_.threads = kMaxThreads + 1;
  EXPECT_TRUE(refused(fit_pair(), "`threads` must be at most", IGRAPH_EOVERFLOW));
  options_.threads = 1;
  options_.restarts = IGRAPH_INTEGER_MAX;
  EXPECT_TRUE(refused(fit_pair(), "`restarts` must be at most", IGRAPH_EOVERFLOW));
}

TEST_F(Limits, TheLargestTotalWeightCostsNoMemory) {
  options_.edge_model = "multigraph";
  const RealVector weights({kMaxTotalWeight});
  ASSERT_EQ(fit_pair(weights), IGRAPH_SUCCESS) << message.data();
  audit_found(pair_, weights, fit_);
  EXPECT_TRUE(
      refused(fit_pair(RealVector({kMaxTotalWeight + 1})), "`weights` add up", IGRAPH_EOVERFLOW));
}

TEST_F(Limits, WithinTheLimitsButPastTheCapGivesEnomem) {
  if (kSanitized) GTEST_SKIP() << "needs the cap";
  EXPECT_TRUE(refused(cluster(inflated(kMaxVertices, 1)), "memory", IGRAPH_ENOMEM));
  EXPECT_TRUE(refused(generate(2, kMaxEdges), "memory", IGRAPH_ENOMEM));
}

TEST_F(Limits, ThreadsThatCannotStartAreDoneWithout) {
  if (kSanitized) GTEST_SKIP() << "needs the cap";
  options_.threads = kMaxThreads;
  const igraph_error_t code = fit_pair();
  // The stacks of the threads that did start may leave the search no room.
  EXPECT_TRUE(code == IGRAPH_SUCCESS || refused(code, "memory", IGRAPH_ENOMEM)) << message.data();
}

}  // namespace
}  // namespace igraphsbm::test
