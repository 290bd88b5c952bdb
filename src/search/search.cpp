#include "search/search.h"

#include <algorithm>
#include <utility>

#include "model/check_model.h"
#include "model/description_length.h"

namespace igraphsbm {

void FitResult::learn_from(const FitResult& other) {
  keep_shortest(relatedness, other.relatedness);
  if (plain_form(model) == plain_form(other.model))
    blind_length = std::min(blind_length, other.blind_length);
}

FitResult scored_fit(const Network& network, Labelling labelling, Objective objective, Team& team) {
  check_form(network, labelling, objective);
  const Terms terms = description_length(network, labelling, objective, team);
  std::vector<Relatedness> columns =
      relatedness(network, labelling, objective.model, terms.total());
  FitResult fit{objective.model, objective.encoding, std::move(labelling), terms, {},
                false,           std::move(columns)};
  fit.credit = network.credit();
  return fit;
}

}  // namespace igraphsbm
