#include "infer/race/race.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "infer/race/tuning.h"
#include "model/summary.h"
#include "search/check_options.h"
#include "search/plan.h"

namespace igraphsbm {

int wanted_restarts(const SearchOptions& options, int in_one_fit) {
  if (options.restarts > 0) return options.restarts;
  return std::max(in_one_fit,
                  options.effort == Effort::kFast ? 1 : tuning::selection::kFewestRestarts);
}

namespace {

class Race {
 public:
  Race(const Networks& networks, std::vector<Row> rows, const SearchOptions& options,
       const Host& host, bool is_resumed)
      : standings_(networks, std::move(rows), options.effort),
        options_(options),
        is_resumed_(is_resumed),
        executor_(host, options.threads, options.time_limit),
        control_(executor_.control()),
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
    const std::vector<TurnResult> results = take(turns, owners, tuning::selection::kRestartShare);
    for (std::size_t t = 0; t < turns.size(); ++t) {
      standings_.offer(standings_[owners[t]].network, results[t]);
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
    std::vector<TurnResult> results =
        take(turns, runners, (1 - tuning::selection::kRestartShare) * share);
    for (std::size_t t = 0; t < turns.size(); ++t)
      standings_.offer(standings_[runners[t]].network, results[t]);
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
    // Labels of another network's edges say nothing here.
    if (!standings_.network_of(row).has_edges_of(standings_.network_of(standings_[source]))) {
      turn.start->edge_labels.clear();
      compact(turn.start->membership, turn.start->parents);
    }
    turn.is_foreign = !row.is_kin_of(standings_[source]);
    turn.earlier = static_cast<int>(row.record.trail.size());
    turn.serial = turns_taken_++;
    return turn;
  }

  std::vector<TurnResult> take(const std::vector<Turn>& turns, const Field& owners, double share) {
    std::vector<TurnResult> results(turns.size());
    if (turns.empty() || control_.out_of_time()) return results;
    const Row& leader = standings_[standings_.contenders()[0]];
    control_.report(model_name(leader.fit.model),
                    group_count(standings_.network_of(leader), leader.fit.labelling),
                    leader.length());
    executor_.run(
        turns.size(),
        [&](std::size_t t) {
          return SearchJob{standings_.network_of(standings_[owners[t]]), options_, turns[t]};
        },
        [&](std::size_t t, JobResult result) {
          results[t] = std::get<TurnResult>(std::move(result));
          control_.advance(share / static_cast<double>(turns.size()));
        });
    return results;
  }

  Standings standings_;
  const SearchOptions& options_;
  bool is_resumed_;
  Executor executor_;
  Control& control_;
  int budget_;
  int turns_taken_ = 0;
  // A row, and the row and length of a state that it has started from.
  std::set<std::tuple<std::size_t, std::size_t, double>> tried_;
};

}  // namespace

std::vector<Row> race_rows(const Networks& networks, std::vector<Row> rows,
                           const SearchOptions& options, const Host& host, bool is_resumed) {
  check_resources(options);
  return Race(networks, std::move(rows), options, host, is_resumed).run();
}

}  // namespace igraphsbm
