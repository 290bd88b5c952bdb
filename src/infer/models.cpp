#include "infer/models.h"

#include <algorithm>
#include <set>

#include "model/check_model.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

void complete(Switch& setting, Switch fallback) {
  if (setting == Switch::kUnnamed) setting = fallback;
}

bool agrees(Switch setting, bool has_trait) {
  return setting != (has_trait ? Switch::kNo : Switch::kYes);
}

bool can_fit(const Network& network, Objective objective) {
  return obstacle(network, objective).empty();
}

void check_assortative(const ModelChoice& choice) {
  require(choice.degree_corrected != Switch::kNo,
          "PP always sends each vertex's degree, so it cannot go with `degree_corrected = FALSE`. "
          "Drop that, or take a general model.");
  if (choice.overlap == Switch::kYes) check_may_overlap(Model::kPp, "`overlap = TRUE`");
}

// Overlap that was not demanded is left out where it cannot be had.
std::set<Model> switched_models(const ModelChoice& choice, const Network& network,
                                Encoding encoding, const Host& host) {
  if (choice.assortative == Switch::kYes) {
    check_assortative(choice);
    return {Model::kPp};
  }
  check_objective(network, {Model::kNdc, encoding});
  Switch overlap = choice.overlap;
  complete(overlap, Switch::kNo);
  Switch corrected = choice.degree_corrected;
  if (network.is_dense() && overlap != Switch::kYes) overlap = Switch::kNo;
  if (network.is_dense() && corrected != Switch::kYes) corrected = Switch::kNo;
  if (overlap == Switch::kEither && !can_fit(network, {Model::kDco, encoding})) {
    host.note("Only the models without overlap are fitted. " +
              obstacle(network, {Model::kDco, encoding}));
    overlap = Switch::kNo;
  }
  std::set<Model> models;
  for (const Model model : {Model::kNdc, Model::kDc, Model::kNdco, Model::kDco}) {
    if (agrees(corrected, is_degree_corrected(model)) && agrees(overlap, allows_overlap(model)))
      models.insert(model);
  }
  if (choice.assortative == Switch::kEither && can_fit(network, {Model::kPp, encoding}) &&
      choice.degree_corrected != Switch::kNo && choice.overlap != Switch::kYes)
    models.insert(Model::kPp);
  return models;
}

}  // namespace

bool ModelChoice::demands_pp() const {
  return assortative == Switch::kYes || std::count(models.begin(), models.end(), Model::kPp) > 0;
}

bool ModelChoice::allows_dense() const {
  return models.empty() ? !needs_sparse()
                        : std::any_of(models.begin(), models.end(), has_dense_form);
}

bool ModelChoice::needs_sparse() const {
  if (!models.empty()) return !std::all_of(models.begin(), models.end(), has_dense_form);
  return assortative != Switch::kYes && (degree_corrected == Switch::kYes ||
                                         overlap == Switch::kYes || independent == Switch::kYes);
}

ModelChoice following(ModelChoice choice, Model start, const Network& network, Encoding encoding) {
  if (start == Model::kPp) {
    const bool names_general =
        choice.degree_corrected != Switch::kUnnamed || choice.overlap != Switch::kUnnamed;
    if (!names_general && can_fit(network, {start, encoding}))
      complete(choice.assortative, Switch::kYes);
  } else if (choice.assortative == Switch::kUnnamed || choice.assortative == Switch::kNo) {
    complete(choice.degree_corrected, is_degree_corrected(start) ? Switch::kYes : Switch::kNo);
    if (allows_overlap(start))
      complete(choice.overlap,
               can_fit(network, {start, encoding}) ? Switch::kYes : Switch::kEither);
  } else if (allows_overlap(start)) {
    // PP is wanted, and no trait of the start may rule it out.
    complete(choice.overlap, Switch::kEither);
  }
  return choice;
}

std::vector<Model> models_to_fit(const ModelChoice& choice, const Network& network, bool has_rival,
                                 Encoding encoding, const Host& host) {
  std::set<Model> models;
  for (const Model model : choice.models) {
    if (!has_rival || !network.is_dense() || has_dense_form(model)) models.insert(model);
  }
  if (models.empty()) models = switched_models(choice, network, encoding, host);
  if (models.count(Model::kDc) > 0 && can_fit(network, {Model::kDcl, encoding}))
    models.insert(Model::kDcl);
  for (const Model model : models) check_objective(network, {model, encoding});
  return {models.begin(), models.end()};
}

std::vector<Model> models_to_score(const ModelChoice& choice, const Network& network,
                                   bool overlaps) {
  if (!choice.models.empty()) return {plain_form(choice.models[0])};
  const bool is_corrected = network.is_dense() ? choice.degree_corrected == Switch::kYes
                                               : choice.degree_corrected != Switch::kNo;
  Model model = is_corrected ? Model::kDc : Model::kNdc;
  if (choice.assortative == Switch::kYes) {
    check_assortative(choice);
    model = Model::kPp;
  }
  if (choice.independent == Switch::kYes) {
    require(
        model == Model::kDc,
        std::string("`independent = TRUE` is the model DCL, which is a form of DC and not of ") +
            model_name(model) + ".");
    return {Model::kDcl};
  }
  if (model == Model::kDc && choice.independent != Switch::kNo && !overlaps &&
      can_fit(network, {Model::kDcl, Encoding::kExact}))
    return {model, Model::kDcl};
  return {model};
}

}  // namespace igraphsbm
