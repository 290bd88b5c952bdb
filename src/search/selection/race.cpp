#include "search/selection/race.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "model/summary.h"
#include "runtime/tasks.h"
#include "search/check_options.h"
#include "search/plan.h"
#include "search/selection/tuning.h"

namespace igraphsbm {
namespace {

// Of each row, if one fit of it would get `in_one_fit`.
int wanted_restarts(const SearchOptions& options, int in_one_fit) {
  if (options.restarts > 0) return options.restarts;
  return std::max(in_one_fit,
                  options.effort == Effort::kFast ? 1 : tuning::selection::kFewestRestarts);
}

class Race {
 public:
  Race(const Networks& networks, std::vector<Row> rows, const SearchOptions& options,
       const Monitor& monitor, const TurnTaker& elsewhere, bool is_resumed)
      : standings_(networks, std::move(rows), options.effort),
        options_(options),
        elsewhere_(elsewhere),
        is_resumed_(is_resumed),
        control_(monitor, options.time_limit),
        budget_(turns_for(*networks[0], options.effort)) {}

  std::vector<Row> run() && {
    using namespace tuning::selection;
    restart();
    // A lone row has nothing to settle, unless it has come back for more.
    const bool polishes = is_resumed_ || !is_alone();
    const int fewest_laps = polishes ? (budget_ + kTurnsPerPolish - 1) / kTurnsPerPolish : 0;
    for (int lap = 0; turns_taken_ < budget_ && !control_.timed_out(); ++lap) {
      const Field field = standings_.contenders();
      if (field.size() == 1 && lap >= fewest_laps) break;
      run_lap(field, lap);
    }
    return std::move(standings_).take(wanted_restarts(options_, 1));
  }

 private:
  bool is_alone() const { return standings_.rows().size() == 1; }

  static Turn turn_of(const Row& row) {
    Turn turn;
    turn.network = row.network;
    turn.model = row.fit.model;
    turn.groups = row.groups;
    return turn;
  }

  bool has_kin_in(const Row& row, const Field& field) const {
    return std::any_of(field.begin(), field.end(),
                       [&](std::size_t other) { return row.is_kin_of(standings_[other]); });
  }

  // The rows that still lack restarts get them. One of an overlapping model serves its plain model
  // too.
  void restart() {
    Field rows = options_.restarts > 0 ? ranking(standings_.rows()) : standings_.contenders();
    std::stable_partition(rows.begin(), rows.end(),
                          [&](std::size_t i) { return allows_overlap(standings_[i].fit.model); });
    std::vector<Turn> turns;
    Field owners;
    for (const std::size_t i : rows) {
      const Row& row = standings_[i];
      if (has_kin_in(row, owners) || !gains_by_restarts(row)) continue;
      Turn turn = turn_of(row);
      turn.earlier = static_cast<int>(row.fit.restart_lengths.size());
      for (; turn.earlier < wanted_restarts(options_, 1); ++turn.earlier) {
        turns.push_back(turn);
        owners.push_back(i);
      }
    }
    const std::vector<TurnResult> results = take(turns, tuning::selection::kRestartShare);
    for (std::size_t t = 0; t < turns.size(); ++t) {
      standings_.offer(turns[t].network, results[t]);
      standings_.record_restart(owners[t], results[t], control_.timed_out());
    }
  }

  // Light overlap gains more from a turn than from a restart. Deep overlap depends on its start,
  // and an earlier call may have been too hurried to find it.
  bool gains_by_restarts(const Row& row) const {
    return !allows_overlap(row.fit.model) || options_.restarts > 0 || is_alone() || is_resumed_ ||
           options_.encoding == Encoding::kPeixoto2015 || standings_.is_deep(row);
  }

  void run_lap(const Field& contenders, int lap) {
    const auto [field, followers] = part_followers(contenders);
    Field runners = field;
    if (field.size() > 1 && is_idle(standings_[field[0]].record)) runners[0] = field[1];
    std::vector<Turn> turns;
    for (const std::size_t i : runners) {
      // Rivals have more to learn from the leader than it from them, so they go first.
      const bool exchanges = lap % 2 == (turns.empty() ? 1 : 0);
      turns.push_back(turn_from(i, exchanges ? claim_source(i, field) : i));
    }
    const double share = static_cast<double>(turns.size()) / budget_;
    std::vector<TurnResult> results = take(turns, (1 - tuning::selection::kRestartShare) * share);
    for (std::size_t t = 0; t < turns.size(); ++t) {
      for (Fit& fit : results[t]) fit.rests_on_family = standings_[runners[t]].fit.rests_on_family;
      standings_.offer(turns[t].network, results[t]);
    }
    for (std::size_t t = 0; t < turns.size(); ++t)
      standings_.record_turn(runners[t], std::move(results[t]), control_.timed_out());
    if (control_.timed_out()) return;
    for (const std::size_t i : followers) standings_.record_following(i);
  }

  // The rows that get a turn, and those whose overlap is so far behind that their plain model's
  // turn will do.
  std::pair<Field, Field> part_followers(const Field& contenders) const {
    Field field;
    Field followers;
    for (const std::size_t i : contenders) {
      const Row& row = standings_[i];
      if (row.is_collapsed() && is_overlap_behind(row.record, row.length()) &&
          has_kin_in(row, field)) {
        followers.push_back(i);
      } else if (field.size() < tuning::selection::kMostContenders) {
        field.push_back(i);
      }
    }
    return {field, followers};
  }

  // The first row of the field whose present state row i has yet to start from, or else i.
  std::size_t claim_source(std::size_t i, const Field& field) {
    const Row& row = standings_[i];
    for (const std::size_t other : field) {
      const Row& source = standings_[other];
      if (other == i || source.is_collapsed()) continue;
      // Each overlapping turn hands its groups to the plain model, which brings in other models'.
      const bool is_of_use = row.is_kin_of(source)
                                 ? row.has_overlap()
                                 : source.has_overlap() || !allows_overlap(row.fit.model);
      if (is_of_use && tried_.emplace(i, other, source.length()).second) return other;
    }
    return i;
  }

  Turn turn_from(std::size_t i, std::size_t source) {
    const Row& row = standings_[i];
    Turn turn = turn_of(row);
    turn.start = source == i ? standings_.own_start(i) : standings_[source].fit.labelling;
    turn.is_foreign = !row.is_kin_of(standings_[source]);
    turn.earlier = static_cast<int>(row.record.trail.size());
    turn.serial = turns_taken_++;
    return turn;
  }

  std::vector<TurnResult> take(const std::vector<Turn>& turns, double share) {
    std::vector<TurnResult> results(turns.size());
    if (turns.empty() || control_.out_of_time()) return results;
    const Row& leader = standings_[standings_.contenders()[0]];
    control_.report(model_name(leader.fit.model),
                    group_count(standings_.network_of(leader), leader.fit.labelling),
                    leader.length());
    if (elsewhere_) return take_elsewhere(turns, share);
    const auto count = static_cast<int>(turns.size());
    run_tasks(turns.size(), options_.threads, control_, [&](std::size_t t) {
      results[t] = take_turn(standings_.network(turns[t].network), turns[t], options_,
                             std::max(1, options_.threads / count), control_);
      control_.advance(share / count);
    });
    return results;
  }

  std::vector<TurnResult> take_elsewhere(const std::vector<Turn>& turns, double share) {
    control_.checkpoint();
    std::vector<TurnResult> results = elsewhere_(turns, options_.time_limit - control_.elapsed());
    control_.advance(share);
    const auto was_cut = [](const TurnResult& fits) { return !fits.empty() && fits[0].timed_out; };
    if (std::any_of(results.begin(), results.end(), was_cut) || control_.out_of_time())
      control_.time_out();
    return results;
  }

  Standings standings_;
  const SearchOptions& options_;
  const TurnTaker& elsewhere_;
  bool is_resumed_;
  Control control_;
  int budget_;
  int turns_taken_ = 0;
  // A row, and the row and length of a state that it has started from.
  std::set<std::tuple<std::size_t, std::size_t, double>> tried_;
};

}  // namespace

std::vector<Row> race_rows(const Networks& networks, std::vector<Row> rows,
                           const SearchOptions& options, const Monitor& monitor,
                           const TurnTaker& elsewhere) {
  check_resources(options);
  return Race(networks, std::move(rows), options, monitor, elsewhere, false).run();
}

std::vector<Row> resume_race(const Networks& networks, std::vector<Row> rows,
                             const SearchOptions& options, const Monitor& monitor,
                             const TurnTaker& elsewhere) {
  check_resources(options);
  for (Row& row : rows) {
    check_start(*networks[row.network], row.fit.labelling, options.types);
    // Restarts that were cut short are made again.
    if (row.fit.timed_out && row.record.trail.empty()) row.fit.restart_lengths.clear();
    row.fit.timed_out = false;
  }
  return Race(networks, std::move(rows), options, monitor, elsewhere, true).run();
}

std::vector<Row> select_rows(const Network& network, const std::vector<Model>& models,
                             const std::optional<std::vector<Group>>& group_counts,
                             const SearchOptions& options, const Monitor& monitor) {
  constexpr double kOpening = tuning::selection::kOpeningShare;
  const Control clock;
  std::vector<Row> rows;
  SearchOptions phase = options;
  if (group_counts) {
    // One scan costs much less than a restart for each of its rows.
    if (options.restarts == 0)
      phase.restarts = wanted_restarts(options, default_restarts(network, options.effort));
    for (Fit& fit :
         fit_group_counts(network, models, *group_counts, phase, part_of(monitor, 0, kOpening))) {
      const Group count = (*group_counts)[rows.size() % group_counts->size()];
      rows.push_back({0, {count, count}, std::move(fit), {}});
    }
  } else {
    phase.will_race = options.restarts == 0 && models.size() > 1;
    for (Fit& fit : fit_models(network, models, phase, part_of(monitor, 0, kOpening)))
      rows.push_back({0, options.groups, std::move(fit), {}});
  }
  phase = options;
  phase.time_limit = std::max(0.0, options.time_limit - clock.elapsed());
  return race_rows({&network}, std::move(rows), phase, part_of(monitor, kOpening, 1));
}

}  // namespace igraphsbm
