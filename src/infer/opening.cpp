#include "infer/opening.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>
#include <utility>

#include "infer/race/race.h"
#include "infer/restarts.h"
#include "model/description_length.h"
#include "model/misfit.h"
#include "search/check_options.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

class Opening {
 public:
  Opening(const SelectionRequest& request, const std::vector<SharedCoding>& codings,
          std::vector<std::vector<Model>> models, const SearchOptions& options)
      : earlier_(request.earlier != nullptr ? *request.earlier : none_),
        names_counts_(request.group_counts.has_value()),
        codings_(codings),
        models_(std::move(models)),
        options_(options) {
    std::set<Group> counts;
    if (request.group_counts) {
      counts.insert(request.group_counts->begin(), request.group_counts->end());
    } else {
      for (const Row& row : earlier_.rows) {
        if (row.groups.min == row.groups.max) counts.insert(row.groups.min);
      }
    }
    counts_.assign(counts.begin(), counts.end());
    for (const Group count : counts_) bounds_.push_back({count, count});
    if (counts_.empty()) bounds_.push_back(options.groups);
    options_.will_race =
        options.restarts == 0 && counts_.empty() && (models_[0].size() > 1 || codings.size() > 1);
    options_.time_limit /= static_cast<double>(codings.size());
  }

  std::vector<Row> run(bool may_add, const Host& host) && {
    const double share = 1 / static_cast<double>(codings_.size());
    for (std::size_t n = 0; n < codings_.size(); ++n) {
      for (std::size_t i = 0; i < earlier_.rows.size(); ++i) keep(n, i);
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
             (row.groups == groups || (row.origin && !names_counts_));
    });
  }

  void keep(std::size_t n, std::size_t origin) {
    Row row = earlier_.rows[origin];
    const Model model = row.fit.model;
    if (std::count(models_[n].begin(), models_[n].end(), model) == 0 ||
        !earlier_.codings[row.network]->is_same_as(*codings_[n]))
      return;
    const Network& network = codings_[n]->network();
    if (names_counts_) {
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
    options.sample_limit.reset();
    const Network bare = network.with_columns({});
    const Model model = plain_form(row.fit.model);
    return length_by_rank(network, fit_models(bare, {model}, options)[0].labelling, model);
  }

  void fit_lacking(std::size_t n, const Host& host) {
    std::vector<Model> lacking;
    for (const Model model : models_[n]) {
      const auto is_there = [&](GroupRange groups) { return has(n, model, groups); };
      if (!std::all_of(bounds_.begin(), bounds_.end(), is_there)) lacking.push_back(model);
    }
    if (lacking.empty()) return;
    const auto has_prior = [](const Row& row) { return row.log_prior != 0; };
    require(std::none_of(earlier_.rows.begin(), earlier_.rows.end(), has_prior),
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

  const Selection none_{};
  const Selection& earlier_;
  bool names_counts_;
  const std::vector<SharedCoding>& codings_;
  std::vector<std::vector<Model>> models_;
  SearchOptions options_;
  std::vector<Group> counts_;
  std::vector<GroupRange> bounds_;
  std::vector<Row> rows_;
};

}  // namespace

std::vector<Row> opening_rows(const SelectionRequest& request,
                              const std::vector<SharedCoding>& codings,
                              std::vector<std::vector<Model>> models, const SearchOptions& options,
                              bool may_add, const Host& host) {
  return Opening(request, codings, std::move(models), options).run(may_add, host);
}

}  // namespace igraphsbm
