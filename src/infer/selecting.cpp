#include "infer/selecting.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <set>
#include <tuple>
#include <utility>

#include "fit/compare.h"
#include "infer/race/race.h"
#include "infer/race/tuning.h"
#include "infer/restarts.h"
#include "model/description_length.h"
#include "model/misfit.h"
#include "search/check_options.h"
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

// `first`, and its data under each of the families of its one column that are to be ranked with it.
std::vector<SharedCoding> with_rivals(const SharedCoding& first,
                                      const std::vector<Family>& rivals) {
  std::vector<SharedCoding> codings{first};
  for (const Family family : rivals) {
    Data data = first->data();
    data.set_families({family});
    auto coding = std::make_shared<const Coding>(std::move(data), first->edge_model());
    const std::string reason = why_incomparable(*first, *coding);
    require(reason.empty(), "The fits that are to be ranked " + reason);
    const auto is_same = [&](const SharedCoding& other) { return other->is_same_as(*coding); };
    require(std::none_of(codings.begin(), codings.end(), is_same),
            "The family " + quoted(family) + " is given twice.");
    codings.push_back(std::move(coding));
  }
  return codings;
}

// The first fits of a selection.
class Opening {
 public:
  Opening(const SelectionRequest& request, const std::vector<SharedCoding>& codings,
          std::vector<Model> models, const SearchOptions& options)
      : request_(request), codings_(codings), models_(std::move(models)), options_(options) {
    std::set<Group> counts;
    if (request.group_counts) {
      counts.insert(request.group_counts->begin(), request.group_counts->end());
    } else if (request.earlier != nullptr) {
      for (const Row& row : request.earlier->rows) {
        if (row.groups.min == row.groups.max) counts.insert(row.groups.min);
      }
    }
    counts_.assign(counts.begin(), counts.end());
    for (const Group count : counts_) bounds_.push_back({count, count});
    if (counts_.empty()) bounds_.push_back(options.groups);
    options_.will_race =
        options.restarts == 0 && counts_.empty() && models_.size() * codings.size() > 1;
    options_.time_limit /= static_cast<double>(codings.size());
  }

  // Keeps the earlier rows that are wanted and, if it `may_add`, fits the others.
  std::vector<Row> run(bool may_add, const Host& host) && {
    const double share = 1 / static_cast<double>(codings_.size());
    for (std::size_t n = 0; n < codings_.size(); ++n) {
      for (std::size_t i = 0; request_.earlier != nullptr && i < request_.earlier->rows.size(); ++i)
        keep(n, i);
      const double done = share * static_cast<double>(n);
      if (may_add) fit_lacking(n, host.part(done, done + share));
    }
    std::stable_sort(rows_.begin(), rows_.end(), [](const Row& a, const Row& b) {
      return std::tie(a.network, a.fit.model, a.groups.min) <
             std::tie(b.network, b.fit.model, b.groups.min);
    });
    return std::move(rows_);
  }

 private:
  // Where the call names no numbers of groups, a row with any bounds will do.
  bool has(std::size_t n, Model model, GroupRange groups) const {
    return std::any_of(rows_.begin(), rows_.end(), [&](const Row& row) {
      return row.network == n && row.fit.model == model &&
             (row.groups == groups || (row.origin && !request_.group_counts));
    });
  }

  void keep(std::size_t n, std::size_t origin) {
    Row row = request_.earlier->rows[origin];
    const Model model = row.fit.model;
    if (std::count(models_.begin(), models_.end(), model) == 0 ||
        !request_.earlier->codings[row.network]->is_same_as(*codings_[n]))
      return;
    const Network& network = codings_[n]->network();
    if (request_.group_counts) {
      const Group groups = group_count(network, row.fit.labelling);
      const auto suits = [&](GroupRange range) { return range.contains(groups); };
      const auto range = std::find_if(bounds_.begin(), bounds_.end(), suits);
      if (range == bounds_.end() || has(n, model, *range)) return;
      row.groups = *range;
    }
    row.network = n;
    row.origin = origin;
    row.has_raced = true;
    row.fit.labelling = canonical(network, std::move(row.fit.labelling));
    row.fit.terms = description_length(network, row.fit.labelling, {model, options_.encoding});
    check_start(network, row.fit.labelling, options_.types);
    // Restarts that were cut short are made again.
    if (row.fit.timed_out && row.record.trail.empty()) row.fit.restart_lengths.clear();
    row.fit.timed_out = false;
    if (may_misfit(network) && std::isinf(row.fit.blind_length))
      row.fit.blind_length = blind_length(network, row);
    rows_.push_back(std::move(row));
  }

  // For a row that no search of its own has given one.
  double blind_length(const Network& network, const Row& row) const {
    SearchOptions options = options_;
    options.effort = Effort::kFast;
    options.restarts = 1;
    options.groups = row.groups;
    const Network bare(network.vertex_count(), network.directed(), network.edges());
    const Model model = plain_form(row.fit.model);
    return length_by_rank(network, fit_models(bare, {model}, options)[0].labelling, model);
  }

  void fit_lacking(std::size_t n, const Host& host) {
    std::vector<Model> lacking;
    for (const Model model : models_) {
      const auto is_there = [&](GroupRange groups) { return has(n, model, groups); };
      if (!std::all_of(bounds_.begin(), bounds_.end(), is_there)) lacking.push_back(model);
    }
    if (lacking.empty()) return;
    const auto has_prior = [](const Row& row) { return row.log_prior != 0; };
    require(request_.earlier == nullptr || std::none_of(request_.earlier->rows.begin(),
                                                        request_.earlier->rows.end(), has_prior),
            "`start` has a prior, which says nothing of the fits that it lacks. Name no others, or "
            "compare its fits without a prior.");
    const Network& network = codings_[n]->network();
    SearchOptions options = options_;
    // One scan costs much less than a restart for each of its rows.
    if (!counts_.empty())
      options.restarts = wanted_restarts(options, default_restarts(network, options.effort));
    std::size_t place = 0;
    for (FitResult& fit : fit_models(network, lacking, options, host, counts_)) {
      const GroupRange groups = bounds_[place++ % bounds_.size()];
      if (!has(n, fit.model, groups)) rows_.push_back({n, groups, std::move(fit), {}});
    }
  }

  const SelectionRequest& request_;
  const std::vector<SharedCoding>& codings_;
  std::vector<Model> models_;
  SearchOptions options_;
  std::vector<Group> counts_;
  std::vector<GroupRange> bounds_;
  std::vector<Row> rows_;
};

std::vector<Model> models_to_rank(const SelectionRequest& request, const Setup& setup,
                                  const Host& host) {
  ModelChoice choice = request.models;
  if (choice.models.empty() && request.earlier != nullptr) {
    std::set<Model> models;
    for (const Row& row : request.earlier->rows) models.insert(row.fit.model);
    return {models.begin(), models.end()};
  }
  choice.overlap = Switch::kEither;
  if (request.start != nullptr && request.start->result.model == Model::kPp)
    choice.assortative = Switch::kEither;
  return models_to_fit(choice, setup.network(), setup.options.encoding, host);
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
  Setup setup(std::move(data), request);
  const Control clock({}, setup.options.time_limit);
  Selection selection{with_rivals(setup.coding, rivals), setup.constraints(), {}};
  bool may_add = true;
  if (earlier != nullptr) {
    const std::string reason = why_incomparable(*winner->coding, *setup.coding);
    require(reason.empty(), "`start` is a selection of other data: its fits and these " + reason);
    setup.options.start.reset();
    if (!names_families && setup.coding->is_same_as(*winner->coding)) {
      selection.codings = earlier->codings;
      may_add = !request.models.models.empty() || request.group_counts.has_value();
    }
  }

  using tuning::selection::kOpeningShare;
  std::vector<Row> rows =
      Opening(request, selection.codings, models_to_rank(request, setup, host), setup.options)
          .run(may_add, host.part(0, kOpeningShare));
  Networks networks;
  for (const SharedCoding& coding : selection.codings) networks.push_back(&coding->network());
  setup.options.time_limit = clock.time_left();
  selection.rows = race_rows(networks, std::move(rows), setup.options, host.part(kOpeningShare, 1),
                             earlier != nullptr);
  return selection;
}

}  // namespace igraphsbm
