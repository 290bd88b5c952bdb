#include "infer/selection.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "fit/compare.h"
#include "infer/race/standings.h"

namespace igraphsbm {
namespace {

// A collapsed fit is plain. With one group PP is DC, or NDC if dense. So is DCL with one layer.
bool is_copy(const FitResult& fit, const std::vector<Row>& rows) {
  const bool may_be_dc = fit.model == Model::kDcl ||
                         (fit.model == Model::kPp && label_count(fit.labelling.membership) == 1);
  const auto is_original = [&](const Row& row) {
    const Model model = row.fit.model;
    return (may_be_dc ? model == Model::kDc || model == Model::kNdc
                      : model == plain_form(fit.model)) &&
           std::abs(row.length() - fit.length()) < kSameLength;
  };
  return (may_be_dc || fit.is_collapsed()) && std::any_of(rows.begin(), rows.end(), is_original);
}

}  // namespace

void Selection::add(const Fit& fit, Row row) {
  const auto is_same = [&](const SharedCoding& coding) { return coding->is_same_as(*fit.coding); };
  row.network = std::find_if(codings.begin(), codings.end(), is_same) - codings.begin();
  if (row.network == codings.size()) codings.push_back(fit.coding);
  if (rows.empty()) constraints.types = fit.constraints.types;
  // It is nested unless all its general models are flat.
  const auto is_general = [&](const Row& other) {
    return !is_flat(codings[other.network]->network(), other.fit.model);
  };
  row.fit = fit.result;
  if (is_general(row)) {
    const bool is_first = std::none_of(rows.begin(), rows.end(), is_general);
    constraints.nested = fit.constraints.nested || (!is_first && constraints.nested);
  }
  rows.push_back(std::move(row));
}

std::vector<Place> places(const std::vector<Row>& rows) {
  const Field order = ranking(rows);
  const Row& winner = rows.at(order.at(0));
  const auto has_raced = [](const Row& row) { return row.has_raced; };
  std::vector<Place> all{{order[0], 0, std::nullopt, false}};
  if (std::any_of(rows.begin(), rows.end(), has_raced)) all[0].is_settled = true;
  for (std::size_t rank = 1; rank < order.size(); ++rank) {
    const Row& row = rows[order[rank]];
    Place place{order[rank], log10_odds(std::min(0.0, winner.cost() - row.cost())), std::nullopt,
                is_copy(row.fit, rows)};
    if (row.has_raced) place.is_settled = row.is_settled_against(winner);
    if (place.is_settled != true && all[0].is_settled != false)
      all[0].is_settled = place.is_settled;
    all.push_back(place);
  }
  return all;
}

}  // namespace igraphsbm
