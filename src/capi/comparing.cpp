// The functions that compare fits and read a selection.
#include <igraph_sbm.h>

#include <cmath>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/inputs.h"
#include "capi/outputs.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

double posterior_odds(const igraph_sbm_fit_t* fit, const igraph_sbm_fit_t* other) {
  return (igraph_sbm_fit_description_length(other) - igraph_sbm_fit_description_length(fit)) /
         std::log(10.0);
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
    if (a.fit.encoding != b.fit.encoding) {
      throw std::invalid_argument(
          "`fit` and `other` differ in their encodings: rescore one with igraph_sbm_score().");
    }
    write_value(log10_odds, posterior_odds(fit, other));
  });
}

void igraph_sbm_selection_destroy(igraph_sbm_selection_t* selection) { delete selection; }

igraph_integer_t igraph_sbm_selection_size(const igraph_sbm_selection_t* selection) {
  return selection == nullptr ? 0 : static_cast<igraph_integer_t>(selection->fits.size());
}

const igraph_sbm_fit_t* igraph_sbm_selection_fit(const igraph_sbm_selection_t* selection,
                                                 igraph_integer_t rank) {
  return rank < 0 || rank >= igraph_sbm_selection_size(selection) ? nullptr
                                                                  : &selection->fits[rank];
}

igraph_real_t igraph_sbm_selection_log10_odds(const igraph_sbm_selection_t* selection,
                                              igraph_integer_t rank) {
  return posterior_odds(igraph_sbm_selection_fit(selection, rank),
                        igraph_sbm_selection_fit(selection, 0));
}
