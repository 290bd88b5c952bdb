#include "infer/fitting.h"

#include <utility>

#include "infer/race/standings.h"
#include "infer/restarts.h"
#include "model/check_model.h"
#include "search/overlap/cover.h"
#include "search/plain.h"

namespace igraphsbm {
namespace {

Fit shortest(const Setup& setup, std::vector<FitResult> fits) {
  std::vector<Row> rows;
  rows.reserve(fits.size());
  for (FitResult& fit : fits) rows.push_back({0, {}, std::move(fit), {}});
  FitResult best = rows[ranking(rows)[0]].fit;
  for (const Row& row : rows) {
    best.learn_from(row.fit);
    best.timed_out = best.timed_out || row.fit.timed_out;
  }
  return {setup.coding, setup.constraints(), std::move(best)};
}

// For labels of the network's edges.
std::vector<Objective> objectives_for(const Labelling& labelling, const Request& request,
                                      const Setup& setup) {
  std::vector<Objective> objectives;
  const bool overlaps = !labelling.edge_labels.empty();
  for (const Model model : models_to_score(request.models, setup.network(), overlaps)) {
    objectives.push_back({form_for(labelling, model), setup.options.encoding});
    check_form(setup.network(), labelling, objectives.back());
  }
  return objectives;
}

}  // namespace

Fit fit(Data data, const Request& request, const Host& host) {
  const Setup setup(std::move(data), request);
  const Network& network = setup.network();
  const Encoding encoding = setup.options.encoding;
  ModelChoice choice = request.models;
  if (request.start != nullptr)
    choice = following(choice, request.start->result.model, network, encoding);
  const std::vector<Model> models = models_to_fit(choice, network, encoding, host);
  return shortest(setup, fit_models(network, models, setup.options, host));
}

Fit score(Data data, const Request& request, Labelling labelling) {
  Setup setup(std::move(data), request);
  labelling = setup.coding->to_network(std::move(labelling));
  setup.options.nested = !labelling.parents.empty();
  std::vector<FitResult> fits;
  for (const Objective objective : objectives_for(labelling, request, setup))
    fits.push_back(scored_fit(setup.network(), labelling, objective));
  return shortest(setup, std::move(fits));
}

Fit fit_hierarchy(Data data, const Request& request, Labelling bottom, const Host& host) {
  Setup setup(std::move(data), request);
  const Network& network = setup.network();
  bottom = setup.coding->to_network(std::move(bottom));
  const std::vector<Objective> objectives = objectives_for(bottom, request, setup);
  if (objectives[0].model == Model::kPp)
    return shortest(setup, {scored_fit(network, std::move(bottom), objectives[0])});
  const double share = 1 / static_cast<double>(objectives.size());
  setup.options.time_limit *= share;
  std::vector<FitResult> fits;
  for (const Objective objective : objectives) {
    const PlainProblem blocks = PlainProblem::above(network, bottom, objective);
    const auto search = [&](SearchContext& context) {
      Labelling labelling = bottom;
      labelling.parents = search_hierarchy(blocks, bottom.parents, context);
      context.control.advance(context.progress_share);
      return labelling;
    };
    const double done = share * static_cast<double>(fits.size());
    fits.push_back(best_of_restarts(network, objective.model, setup.options,
                                    host.part(done, done + share).monitor, search));
  }
  return shortest(setup, std::move(fits));
}

Fit fit_cover(Data data, const Request& request, const std::vector<std::vector<Vertex>>& cover,
              const Host& host) {
  const Setup setup(std::move(data), request);
  const Network& network = setup.network();
  const Model plain = models_to_score(request.models, network, true)[0];
  check_may_overlap(plain, "the `cover`");
  const Objective objective{overlapping_form(plain), setup.options.encoding};
  check_objective(network, objective);
  const auto search = [&](SearchContext& context) {
    return search_cover(network, objective, cover, context);
  };
  return {setup.coding, setup.constraints(),
          best_of_restarts(network, objective.model, setup.options, host.monitor, search)};
}

}  // namespace igraphsbm
