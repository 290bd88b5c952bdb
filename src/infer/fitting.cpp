#include "infer/fitting.h"

#include <utility>

#include "infer/race/standings.h"
#include "infer/restarts.h"
#include "model/check_model.h"
#include "search/overlap/cover.h"
#include "search/plain.h"

namespace igraphsbm {
namespace {

// The fits of one call, under any of its codings.
class Contenders {
 public:
  explicit Contenders(const Setup& setup) : setup_(setup) {}

  void add(std::size_t coding, FitResult fit) { rows_.push_back({coding, {}, std::move(fit), {}}); }

  Fit shortest() && {
    Row& best = rows_[ranking(rows_)[0]];
    for (const Row& row : rows_) {
      if (row.network == best.network) best.fit.learn_from(row.fit);
      best.fit.timed_out = best.fit.timed_out || row.fit.timed_out;
    }
    return {setup_.codings[best.network], setup_.constraints(), std::move(best.fit)};
  }

 private:
  const Setup& setup_;
  std::vector<Row> rows_;
};

// For labels of the network's edges.
std::vector<Objective> objectives_for(const Labelling& labelling, const Request& request,
                                      const Network& network, Encoding encoding) {
  std::vector<Objective> objectives;
  const bool overlaps = !labelling.edge_labels.empty();
  for (const Model model : models_to_score(request.models, network, overlaps)) {
    objectives.push_back({form_for(labelling, model), encoding});
    check_form(network, labelling, objectives.back());
  }
  return objectives;
}

FitResult with_hierarchy(const Network& network, const Labelling& bottom, Objective objective,
                         const SearchOptions& options, const Host& host) {
  if (is_flat(network, objective.model)) return scored_fit(network, bottom, objective);
  const PlainProblem blocks = PlainProblem::above(network, bottom, objective);
  const auto search = [&](SearchContext& context) {
    Labelling labelling = bottom;
    labelling.parents = search_hierarchy(blocks, bottom.parents, context);
    context.control.advance(context.progress_share);
    return labelling;
  };
  return best_of_restarts(network, objective.model, options, host.monitor, search);
}

// The shortest of fit_one(network, labels, objective, options, host), over the codings and the
// objectives that given labels can have.
template <class FitOne>
Fit shortest_for(Data data, Request request, Labelling labelling, const Host& host,
                 const FitOne& fit_one) {
  request.search.start = std::move(labelling);
  request.has_given_groups = true;
  const Setup setup(std::move(data), request, host);
  const Labelling& given = *setup.options.start;
  Contenders contenders(setup);
  for (std::size_t c = 0; c < setup.codings.size(); ++c) {
    const Network& network = setup.codings[c]->network();
    SearchOptions options = setup.options;
    const std::vector<Objective> objectives =
        objectives_for(given, request, network, options.encoding);
    const double share = 1 / static_cast<double>(objectives.size());
    options.time_limit *= share;
    double done = 0;
    for (const Objective objective : objectives) {
      contenders.add(c, fit_one(network, given, objective, options, host.part(done, done + share)));
      done += share;
    }
  }
  return std::move(contenders).shortest();
}

}  // namespace

Fit fit(Data data, const Request& request, const Host& host) {
  Setup setup(std::move(data), request, host);
  setup.limit_by_samples(host);
  const Encoding encoding = setup.options.encoding;
  ModelChoice choice = request.models;
  if (request.start != nullptr)
    choice = following(choice, request.start->result.model, setup.codings[0]->network(), encoding);
  choice = setup.with_defaults(choice);
  const std::size_t count = setup.codings.size();
  const double share = 1 / static_cast<double>(count);
  setup.options.time_limit *= share;
  Contenders contenders(setup);
  for (std::size_t c = 0; c < count; ++c) {
    const Network& network = setup.codings[c]->network();
    const std::vector<Model> models = models_to_fit(choice, network, count > 1, encoding, host);
    // PP seldom wins by little, and a full search of it can take longer than all the others.
    setup.options.hurries_pp = models.size() > 1 && setup.options.effort == Effort::kDefault &&
                               !network.is_dense() && !setup.codings[c]->edge_model().is_of_paper();
    const double done = share * static_cast<double>(c);
    for (FitResult& found :
         fit_models(network, models, setup.options, host.part(done, done + share)))
      contenders.add(c, std::move(found));
  }
  return std::move(contenders).shortest();
}

Fit score(Data data, Request request, Labelling labelling, const Host& host) {
  request.nested = !labelling.parents.empty();
  const auto as_given = [](const Network& network, const Labelling& given, Objective objective,
                           const SearchOptions&,
                           const Host&) { return scored_fit(network, given, objective); };
  return shortest_for(std::move(data), std::move(request), std::move(labelling), host, as_given);
}

Fit fit_hierarchy(Data data, Request request, Labelling bottom, const Host& host) {
  return shortest_for(std::move(data), std::move(request), std::move(bottom), host, with_hierarchy);
}

Fit fit_cover(Data data, Request request, const std::vector<std::vector<Vertex>>& cover,
              const Host& host) {
  if (request.models.demands_pp()) check_may_overlap(Model::kPp, "the `cover`");
  request.models.overlap = Switch::kYes;
  request.has_given_groups = true;
  const Setup setup(std::move(data), request, host);
  const Network& network = setup.codings[0]->network();
  const Model plain = models_to_score(request.models, network, true)[0];
  check_may_overlap(plain, "the `cover`");
  const Objective objective{overlapping_form(plain), setup.options.encoding};
  check_objective(network, objective);
  const auto search = [&](SearchContext& context) {
    return search_cover(network, objective, cover, context);
  };
  return {setup.codings[0], setup.constraints(),
          best_of_restarts(network, objective.model, setup.options, host.monitor, search)};
}

}  // namespace igraphsbm
