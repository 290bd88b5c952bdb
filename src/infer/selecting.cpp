#include "infer/selecting.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <set>
#include <utility>

#include "fit/compare.h"
#include "infer/opening.h"
#include "infer/race/race.h"
#include "infer/race/tuning.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// A selection that goes on keeps its settings, and the call may only repeat them.
void keep_settings(const Selection& earlier, Request& request) {
  const auto keep = [](auto& named, const auto& setting, const std::string& name) {
    require(!named || *named == setting,
            "`start` is a selection that was made with another setting of `" + name +
                "`. Leave that out, or start from one fit of it.");
    named = setting;
  };
  keep(request.encoding, earlier.rows[0].fit.encoding, "encoding");
  keep(request.nested, earlier.constraints.nested, "nested");
  if (request.types) request.types = renumbered(*request.types);
  keep(request.types, renumbered(earlier.constraints.types), "types");
  request.types = earlier.constraints.types;
}

bool is_among(const Coding& coding, const std::vector<SharedCoding>& others) {
  return std::any_of(others.begin(), others.end(),
                     [&](const SharedCoding& other) { return other->is_same_as(coding); });
}

// Each of `firsts`, and its data under each of the families of its one column that are to be ranked
// with it.
std::vector<SharedCoding> with_rivals(const std::vector<SharedCoding>& firsts,
                                      const std::vector<Family>& rivals) {
  require(rivals.empty() || firsts[0]->data().column_count() == 1,
          "Several families can be ranked only where there is one column of `values`.");
  std::vector<SharedCoding> codings;
  for (const SharedCoding& first : firsts) {
    codings.push_back(first);
    for (const Family family : rivals) {
      Data data = first->data();
      data.set_families({family});
      auto coding = std::make_shared<const Coding>(std::move(data), first->edge_model());
      const std::string reason = why_incomparable(*first, *coding);
      require(reason.empty(), "The fits that are to be ranked " + reason);
      require(!is_among(*coding, codings), "The family " + quoted(family) + " is given twice.");
      codings.push_back(std::move(coding));
    }
  }
  return codings;
}

// For each of the `codings`.
std::vector<std::vector<Model>> models_to_rank(const SelectionRequest& request, const Setup& setup,
                                               const std::vector<SharedCoding>& codings,
                                               const Host& host) {
  ModelChoice choice = request.models;
  if (choice.models.empty() && request.earlier != nullptr) {
    for (const Row& row : request.earlier->rows) choice.models.push_back(row.fit.model);
  }
  choice.overlap = Switch::kEither;
  if (request.start != nullptr && request.start->result.model == Model::kPp &&
      !codings[0]->data().holds_correlations())
    choice.assortative = Switch::kEither;
  choice = setup.with_defaults(choice);
  const bool has_sparse =
      std::any_of(codings.begin(), codings.end(),
                  [](const SharedCoding& coding) { return !coding->network().is_dense(); });
  std::vector<std::vector<Model>> models;
  for (const SharedCoding& coding : codings) {
    const Network& network = coding->network();
    const bool goes_on = request.models.models.empty() && request.earlier != nullptr;
    if (goes_on || (network.is_dense() && has_sparse && !choice.allows_dense())) {
      std::set<Model> possible;
      for (const Model model : choice.models) {
        if (obstacle(network, {model, setup.options.encoding}).empty()) possible.insert(model);
      }
      models.emplace_back(possible.begin(), possible.end());
    } else {
      models.push_back(models_to_fit(choice, network, has_sparse, setup.options.encoding,
                                     models.empty() ? host : Host()));
    }
  }
  return models;
}

// The seconds that a scan's many fits will take to return, judged by one pass over the network.
double time_to_return(const Network& network, const std::vector<std::vector<Model>>& models,
                      std::size_t group_counts) {
  const Control clock;
  const Graph graph(network);
  std::size_t rows = 0;
  for (const std::vector<Model>& own : models) rows += own.size() * group_counts;
  return tuning::selection::kPassesToReturnRow * static_cast<double>(rows) * clock.elapsed();
}

}  // namespace

Selection select_models(Data data, SelectionRequest request, const Host& host) {
  const Selection* const earlier = request.earlier;
  std::optional<Fit> winner;
  if (earlier != nullptr) {
    request.start = &winner.emplace(earlier->fit(ranking(earlier->rows)[0]));
    keep_settings(*earlier, request);
  }
  const bool names_families = !request.families.empty();
  std::vector<Family> rivals;
  const Data& described =
      request.start != nullptr && data.column_count() == 0 ? request.start->coding->data() : data;
  if (names_families && described.column_count() == 1) {
    rivals.assign(request.families.begin() + 1, request.families.end());
    request.families.resize(1);
  }
  if (request.group_counts && !request.group_counts->empty()) {
    // The edge model must leave room for the most groups. The counts take the place of these
    // bounds.
    const std::vector<Group>& counts = *request.group_counts;
    request.search.groups = {*std::max_element(counts.begin(), counts.end())};
  }
  Setup setup(std::move(data), request, host);
  setup.limit_by_samples(host);
  const Control clock({}, setup.options.time_limit);
  Selection selection{with_rivals(setup.codings, rivals), setup.constraints(), {}};
  bool may_add = true;
  if (earlier != nullptr) {
    const std::string reason = why_incomparable(*winner->coding, *setup.codings[0]);
    require(reason.empty(), "`start` is a selection of other data: its fits and these " + reason);
    setup.options.start.reset();
    if (!names_families && is_among(*setup.codings[0], earlier->codings)) {
      selection.codings = earlier->codings;
      may_add = !request.models.models.empty() || request.group_counts.has_value();
    }
  }

  const auto models = models_to_rank(request, setup, selection.codings, host);
  const double set_aside =
      request.group_counts && std::isfinite(setup.options.time_limit)
          ? time_to_return(setup.codings[0]->network(), models, request.group_counts->size())
          : 0;
  const auto time_left = [&] { return std::max(0.0, clock.time_left() - set_aside); };
  using tuning::selection::kOpeningShare;
  setup.options.time_limit = time_left();
  std::vector<Row> rows = opening_rows(request, selection.codings, models, setup.options, may_add,
                                       host.part(0, kOpeningShare));
  Networks networks;
  for (const SharedCoding& coding : selection.codings) networks.push_back(&coding->network());
  setup.options.time_limit = time_left();
  selection.rows = race_rows(networks, std::move(rows), setup.options, host.part(kOpeningShare, 1),
                             earlier != nullptr);
  return selection;
}

}  // namespace igraphsbm
