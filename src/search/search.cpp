#include "search/search.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "model/check_model.h"
#include "model/description_length.h"
#include "search/check_options.h"
#include "search/model_search.h"
#include "search/plain.h"
#include "search/restarts.h"

namespace igraphsbm {
namespace {

std::vector<Model> plain_forms(const std::vector<Model>& models) {
  std::vector<Model> forms;
  for (const Model model : models) {
    if (std::count(forms.begin(), forms.end(), plain_form(model)) == 0)
      forms.push_back(plain_form(model));
  }
  return forms;
}

std::vector<Fit> fit_all(const Network& network, const std::vector<Model>& models,
                         const std::vector<Group>& group_counts, const SearchOptions& options,
                         const Monitor& monitor) {
  if (models.empty()) throw std::invalid_argument("`models` must name at least one model.");
  for (const Model model : models) check_objective(network, {model, options.encoding});
  const std::vector<Model> forms = plain_forms(models);
  const auto restart = [&](Objective objective, SearchContext& context) {
    const bool overlaps = std::any_of(models.begin(), models.end(), [&](Model model) {
      return allows_overlap(model) && plain_form(model) == objective.model;
    });
    return search_model({network, objective, group_counts, options}, overlaps, context);
  };
  const std::vector<std::vector<Fit>> families =
      run_restarts(network, forms, options, monitor, restart);
  const auto fits_per_model =
      std::max<std::ptrdiff_t>(1, static_cast<std::ptrdiff_t>(group_counts.size()));
  std::vector<Fit> fits;
  for (const Model model : models) {
    const auto family = std::find(forms.begin(), forms.end(), plain_form(model)) - forms.begin();
    const auto first = families[family].begin() + (allows_overlap(model) ? fits_per_model : 0);
    fits.insert(fits.end(), first, first + fits_per_model);
  }
  std::vector<Relatedness> shortest;
  for (const Fit& fit : fits) keep_shortest(shortest, fit.relatedness);
  for (Fit& fit : fits) fit.relatedness = shortest;
  return fits;
}

}  // namespace

Fit scored_fit(const Network& network, Labelling labelling, Objective objective, Team& team) {
  check_form(network, labelling, objective);
  const Terms terms = description_length(network, labelling, objective, team);
  std::vector<Relatedness> columns =
      relatedness(network, labelling, objective.model, terms.total());
  return {objective.model,
          objective.encoding,
          std::move(labelling),
          terms,
          {},
          false,
          std::move(columns),
          false};
}

std::vector<Fit> fit_models(const Network& network, const std::vector<Model>& models,
                            const SearchOptions& options, const Monitor& monitor) {
  check_labels(network, options);
  check_groups(network, options.types, options.groups);
  return fit_all(network, models, {}, options, monitor);
}

std::vector<Fit> fit_group_counts(const Network& network, const std::vector<Model>& models,
                                  const std::vector<Group>& group_counts,
                                  const SearchOptions& options, const Monitor& monitor) {
  check_labels(network, options);
  if (group_counts.empty()) throw std::invalid_argument("`groups` must have at least one number.");
  for (const Group count : group_counts) check_groups(network, options.types, {count, count});
  SearchOptions unbounded = options;
  unbounded.groups = {};
  return fit_all(network, models, group_counts, unbounded, monitor);
}

Fit fit_hierarchy(const Network& network, const Labelling& bottom, Model model,
                  const SearchOptions& options, const Monitor& monitor) {
  validate(network, bottom);
  check_form(network, bottom, {model, options.encoding});
  const PlainProblem blocks = PlainProblem::above(network, bottom, {model, options.encoding});
  const auto restart = [&](Objective objective, SearchContext& context) {
    Labelling labelling = bottom;
    labelling.parents = search_hierarchy(blocks, bottom.parents, context);
    context.control.advance(context.progress_share);
    objective.model = form_for(bottom, model);
    return std::vector<Fit>{scored_fit(network, std::move(labelling), objective)};
  };
  return run_restarts(network, {plain_form(model)}, options, monitor, restart)[0][0];
}

}  // namespace igraphsbm
