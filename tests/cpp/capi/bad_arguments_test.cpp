#include <cmath>
#include <csetjmp>

#include "support/capi_test.h"

namespace igraphsbm::test {
namespace {

class CapiBadArguments : public CapiTest {
 protected:
  igraph_error_t fit_weights(const Reals& weights) {
    return igraph_sbm_fit(path_, RealVector(weights), IGRAPH_SBM_DC, &options_, fit_.out());
  }

  // Fits with one option changed.
  template <class Field, class Value>
  igraph_error_t fit_with(Field field, const Value& value) {
    igraph_sbm_options_t options = options_;
    options.*field = value;
    return igraph_sbm_fit(path_, nullptr, IGRAPH_SBM_DC, &options, fit_.out());
  }

  igraph_error_t score(const igraph_vector_int_t* membership, const igraph_matrix_int_t* labels,
                       const std::vector<Ids>& parents = {}) {
    return igraph_sbm_score_model(path_, nullptr, membership, labels, IntLists(parents),
                                  IGRAPH_SBM_DC, nullptr, fit_.out());
  }

  const Igraph path_{4, {0, 1, 1, 2}};
  const IntVector halves_{{0, 0, 1, 1}};
  igraph_sbm_options_t options_ = default_options();
  FitHandle fit_;
};

using Options = igraph_sbm_options_t;

TEST_F(CapiBadArguments, Weights) {
  EXPECT_TRUE(refused(fit_weights({1, IGRAPH_NAN}), "`weights` has a missing value"));
  EXPECT_TRUE(refused(fit_weights({1, IGRAPH_INFINITY}), "`weights` has an infinite value"));
  EXPECT_TRUE(refused(fit_weights({1}), "`weights` has 1 entries; it needs 2"));
  EXPECT_EQ(fit_weights({1, 1e300}), IGRAPH_SUCCESS);
  for (const char* counting : {"multigraph", "counts"}) {
    options_.edge_model = counting;
    EXPECT_TRUE(refused(fit_weights({1, 1e300}), "`weights` add up", IGRAPH_EOVERFLOW));
  }
}

TEST_F(CapiBadArguments, Options) {
  EXPECT_TRUE(refused(fit_with(&Options::encoding, 2U), "`encoding`"));
  EXPECT_TRUE(refused(fit_with(&Options::effort, 3U), "`effort`"));
  EXPECT_TRUE(refused(fit_with(&Options::restarts, -1), "`restarts`"));
  EXPECT_TRUE(refused(fit_with(&Options::first_restart, -1), "`first_restart`"));
  EXPECT_TRUE(refused(fit_with(&Options::threads, 0), "`threads`"));
  EXPECT_TRUE(refused(fit_with(&Options::time_limit, -1), "`time_limit`"));
  EXPECT_TRUE(refused(fit_with(&Options::time_limit, IGRAPH_NAN), "`time_limit`"));
  options_ = {};
  EXPECT_TRUE(refused(fit_with(&Options::nested, true), "igraph_sbm_options_init()"));
}

TEST_F(CapiBadArguments, GroupsAndTypes) {
  EXPECT_TRUE(refused(fit_with(&Options::min_groups, 0), "groups` must be at least 1"));
  EXPECT_TRUE(refused(fit_with(&Options::min_groups, 5), "only 4 vertices"));
  EXPECT_TRUE(refused(fit_with(&Options::max_groups, 0), "the minimum first"));
  EXPECT_TRUE(refused(fit_with(&Options::types, IntVector()), "`types` is empty"));
  EXPECT_TRUE(refused(fit_with(&Options::types, IntVector({0, 1})), "`types` has 2 entries"));
  EXPECT_TRUE(refused(fit_with(&Options::types, IntVector({0, 1, -1, 0})), "`types` holds -1"));
  options_.max_groups = 1;
  EXPECT_TRUE(refused(fit_with(&Options::types, halves_), "`types` needs one for each"));
}

TEST_F(CapiBadArguments, ModelsAndGroupCounts) {
  SelectionHandle selection;
  const auto select = [&](igraph_sbm_model_t models, const igraph_vector_int_t* counts) {
    return igraph_sbm_select(path_, nullptr, models, counts, nullptr, selection.out());
  };
  EXPECT_TRUE(refused(select(64, nullptr), "`models`"));
  EXPECT_TRUE(refused(select(IGRAPH_SBM_DC, IntVector()), "at least one number"));
  EXPECT_TRUE(refused(select(IGRAPH_SBM_DC, IntVector({1, -3})), "`group_counts` holds -3"));
  EXPECT_TRUE(refused(select(IGRAPH_SBM_DC, IntVector({1, 9})), "only 4 vertices"));
}

TEST_F(CapiBadArguments, Labels) {
  EXPECT_TRUE(refused(score(nullptr, nullptr), "`membership` may be NULL only"));
  EXPECT_TRUE(refused(score(nullptr, IntMatrix({0, 0, 0, 0})), "no vertex is isolated"));
  EXPECT_TRUE(refused(score(IntVector({0, 0}), nullptr), "`membership` has 2 entries"));
  EXPECT_TRUE(refused(score(IntVector({0, 0, 2, 2}), nullptr), "no gaps"));
  EXPECT_TRUE(refused(score(IntVector({0, 0, 0, -1}), nullptr), "`membership` holds -1"));
  EXPECT_TRUE(
      refused(score(IntVector({0, 0, 0, IGRAPH_INTEGER_MAX}), nullptr), "`membership` holds"));
  EXPECT_TRUE(refused(score(halves_, IntMatrix({0, 0})), "`edge_labels` needs 2 row(s)"));
  EXPECT_TRUE(
      refused(score(halves_, IntMatrix({0, 0, 0, 3})), "`edge_labels` leaves a group empty"));
}

TEST_F(CapiBadArguments, HierarchiesAndCovers) {
  EXPECT_TRUE(refused(score(halves_, nullptr, {{0, 0, 1}}), "Level 1 of `parents` has 3 entries"));
  EXPECT_TRUE(refused(score(halves_, nullptr, {{0, 1}, {0, 2}}), "Level 2 of `parents` leaves"));
  EXPECT_TRUE(refused(
      igraph_sbm_fit_hierarchy(path_, nullptr, IntVector({0}), nullptr, true, nullptr, fit_.out()),
      "`membership`"));
  EXPECT_TRUE(
      refused(igraph_sbm_fit_cover(path_, nullptr, IntLists({{0, 4}}), true, nullptr, fit_.out()),
              "`cover`"));
  EXPECT_TRUE(
      refused(igraph_sbm_fit_cover(path_, nullptr, nullptr, true, nullptr, fit_.out()), "`cover`"));
}

TEST_F(CapiBadArguments, FitsOfOtherData) {
  const FitHandle mine = fitted(path_, IGRAPH_SBM_DC);
  const FitHandle other = fitted(Igraph(4, {0, 1, 1, 3}), IGRAPH_SBM_DC);
  EXPECT_TRUE(refused(fit_with(&Options::start, other), "`start` is a fit of another graph"));
  EXPECT_TRUE(refused(igraph_sbm_compare(mine, other, nullptr), "different graphs"));
  ASSERT_EQ(fit_weights({1, 2}), IGRAPH_SUCCESS);
  EXPECT_TRUE(refused(igraph_sbm_compare(mine, fit_, nullptr), "different `weights`"));
  ASSERT_EQ(fit_with(&Options::encoding, IGRAPH_SBM_ENCODING_PEIXOTO2015), IGRAPH_SUCCESS);
  EXPECT_TRUE(refused(igraph_sbm_compare(mine, fit_, nullptr), "different encodings"));
}

TEST_F(CapiBadArguments, Levels) {
  const FitHandle fit = fitted(path_, IGRAPH_SBM_DC);
  EXPECT_TRUE(refused(igraph_sbm_fit_membership(fit, 1, nullptr), "`level`"));
  EXPECT_TRUE(refused(igraph_sbm_fit_block_matrix(fit, -1, nullptr, nullptr), "`level`"));
}

TEST_F(CapiBadArguments, NullPointers) {
  EXPECT_TRUE(refused(igraph_community_sbm(nullptr, nullptr, 0, nullptr, nullptr), "`graph`"));
  EXPECT_TRUE(refused(igraph_sbm_fit(path_, nullptr, IGRAPH_SBM_DC, nullptr, nullptr), "`fit`"));
  EXPECT_TRUE(refused(igraph_sbm_fit_membership(nullptr, 0, nullptr), "`fit`"));
  EXPECT_TRUE(refused(igraph_sbm_fit_copy(nullptr, fit_.out()), "`fit`"));
  EXPECT_TRUE(
      refused(igraph_sbm_compare(fitted(path_, IGRAPH_SBM_DC), nullptr, nullptr), "`other`"));
  EXPECT_EQ(igraph_sbm_fit_model(nullptr), 0U);
  EXPECT_EQ(igraph_sbm_fit_group_count(nullptr, 0), 0);
  EXPECT_EQ(igraph_sbm_selection_size(nullptr), 0);
  EXPECT_TRUE(std::isnan(igraph_sbm_fit_description_length(nullptr)));
  EXPECT_FALSE(igraph_sbm_fit_timed_out(nullptr));
}

TEST_F(CapiBadArguments, AFailedCallLeavesANullHandle) {
  const FitHandle earlier = fitted(path_, IGRAPH_SBM_DC);
  igraph_sbm_fit_t* fit = earlier;
  EXPECT_TRUE(refused(igraph_sbm_fit(path_, nullptr, 64, nullptr, &fit), "`models`"));
  EXPECT_EQ(fit, nullptr);
}

// Interpreters install such handlers. The leak checker sees anything that the jump skips.
TEST_F(CapiBadArguments, AHandlerMayJumpAway) {
  static std::jmp_buf landing;
  igraph_error_handler_t* const recorder = igraph_set_error_handler(
      [](const char*, const char*, int, igraph_error_t) { std::longjmp(landing, 1); });
  options_.threads = -1;
  if (setjmp(landing) == 0) {
    igraph_sbm_fit(path_, nullptr, IGRAPH_SBM_DC, &options_, fit_.out());
    ADD_FAILURE() << "the handler was not called";
  }
  igraph_set_error_handler(recorder);
  EXPECT_EQ(std::current_exception(), nullptr);
}

}  // namespace
}  // namespace igraphsbm::test
