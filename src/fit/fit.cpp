#include "fit/fit.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/misfit.h"
#include "model/summary.h"
#include "search/comparing.h"

namespace igraphsbm {

Fit::Fit(SharedCoding coded, Constraints asked, FitResult found)
    : coding(std::move(coded)), constraints(std::move(asked)), result(std::move(found)) {
  if (is_flat()) constraints.nested = false;
  check_types(network(), constraints.types);
  if (mixes_types(network(), result.labelling, constraints.types)) constraints.types.clear();
}

bool Fit::rests_on_family() const {
  // For correlations their eigenvalues are the sounder check.
  return !coding->bounds_groups() && std::isfinite(result.blind_length) &&
         result.blind_length + tolerance(result.blind_length) <
             length_by_rank(network(), result.labelling, result.model);
}

std::vector<Relatedness> Fit::own_relatedness() const {
  std::vector<Relatedness> own;
  for (const std::optional<std::size_t> column : coding->own_columns()) {
    own.push_back(column ? result.relatedness.at(*column)
                         : Relatedness{result.length(), result.length()});
  }
  return own;
}

double Fit::modularity() const {
  const Attribute* const weights = coding->data().find(Role::kWeights);
  const bool has_strengths = weights != nullptr && *std::min_element(weights->numbers.begin(),
                                                                     weights->numbers.end()) >= 0;
  return igraphsbm::modularity(*coding->data().graph(), result.labelling.membership,
                               has_strengths ? weights->numbers : Span<double>());
}

}  // namespace igraphsbm
