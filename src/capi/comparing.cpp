// The functions that compare fits.
#include <igraph_sbm.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/inputs.h"
#include "capi/outputs.h"
#include "util/require.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

double posterior_odds(const igraph_sbm_fit_t* fit, const igraph_sbm_fit_t* other) {
  return (igraph_sbm_fit_description_length(other) - igraph_sbm_fit_description_length(fit)) /
         std::log(10.0);
}

// Categories are the same data under any names.
bool same_data(const Column& a, const Column& b) {
  const bool are_categories = a.family() == Family::kCategorical && a.family() == b.family();
  return are_categories ? compacted(a.ids()) == compacted(b.ids()) : a.values() == b.values();
}

void check_comparable(const std::vector<Column>& ours, const std::vector<Column>& theirs) {
  require(std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(), same_data),
          "`fit` and `other` differ in their `values` or `layers`: odds compare fits of the same "
          "data. Rescore one with igraph_sbm_score_model().");
  for (std::size_t c = 0; c < ours.size(); ++c) {
    const Family a = ours[c].family();
    const Family b = theirs[c].family();
    if (a == b || (is_parametric(a) && is_parametric(b))) continue;
    const Family alone = is_parametric(a) ? b : a;
    throw std::invalid_argument(
        "`fit` and `other` code " + ours[c].name().text + " by the families \"" +
        traits_of(a).name + "\" and \"" + traits_of(b).name + "\". \"" + traits_of(alone).name +
        "\" takes " + (alone == Family::kRank ? "the sorted values" : "the list of categories") +
        " as known, so it compares only with itself.");
  }
}

}  // namespace

igraph_error_t igraph_sbm_compare(const igraph_sbm_fit_t* fit, const igraph_sbm_fit_t* other,
                                  igraph_real_t* log10_odds) {
  return guarded([&] {
    const igraph_sbm_fit_t& a = required(fit, "`fit`");
    const igraph_sbm_fit_t& b = required(other, "`other`");
    if (!same_network(*a.network, *b.network)) {
      throw std::invalid_argument(
          "`fit` and `other` differ in their graphs or weights: odds compare fits of the same "
          "data.");
    }
    check_comparable(a.network->columns(), b.network->columns());
    if (a.fit.encoding != b.fit.encoding) {
      throw std::invalid_argument(
          "`fit` and `other` differ in their encodings: rescore one with igraph_sbm_score().");
    }
    write_value(log10_odds, posterior_odds(fit, other));
  });
}

igraph_real_t igraph_sbm_selection_log10_odds(const igraph_sbm_selection_t* selection,
                                              igraph_integer_t rank) {
  return posterior_odds(igraph_sbm_selection_fit(selection, rank),
                        igraph_sbm_selection_fit(selection, 0));
}
