// The race between the rows of a selection, for R.
#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "r_bridge.h"
#include "search/selection/race.h"

using namespace igraphsbm;

namespace {

Record record_from_r(const Rcpp::List& record) {
  return {record["trail"], record["overlap_lags"], record["first_doubt"]};
}

Rcpp::List record_to_r(const Record& record) {
  return Rcpp::List::create(Rcpp::Named("trail") = record.trail,
                            Rcpp::Named("overlap_lags") = record.overlap_lags,
                            Rcpp::Named("first_doubt") = record.first_doubt);
}

// From the list that first_rows() makes.
Row row_from_r(const Rcpp::List& row, const Networks& networks) {
  const auto network = Rcpp::as<std::size_t>(row["network"]) - 1;
  const SEXP record = row["record"];
  return {network,
          {row["min_groups"], row["max_groups"]},
          fit_from_r(row["result"], *networks.at(network)),
          record == R_NilValue ? Record() : record_from_r(record)};
}

Rcpp::List turn_to_r(const Turn& turn) {
  const Rcpp::RObject start =
      turn.start ? Rcpp::RObject(labelling_to_r(*turn.start)) : Rcpp::RObject();
  return Rcpp::List::create(
      Rcpp::Named("network") = static_cast<int>(turn.network) + 1,
      Rcpp::Named("model") = model_name(turn.model), Rcpp::Named("min_groups") = turn.groups.min,
      Rcpp::Named("max_groups") = turn.groups.max, Rcpp::Named("start") = start,
      Rcpp::Named("is_foreign") = turn.is_foreign, Rcpp::Named("earlier") = turn.earlier,
      Rcpp::Named("serial") = turn.serial);
}

Turn turn_from_r(const Rcpp::List& given, const Network& network) {
  Turn turn;
  turn.model = model_from_r(given["model"]);
  turn.groups = {given["min_groups"], given["max_groups"]};
  const SEXP start = given["start"];
  if (start != R_NilValue) turn.start = labelling_from_r(start, network);
  turn.is_foreign = given["is_foreign"];
  turn.earlier = given["earlier"];
  turn.serial = given["serial"];
  return turn;
}

// take_turns(turns, seconds) gives what cpp_take_turn() does for each.
TurnTaker taker_from_r(SEXP take_turns, const Networks& networks) {
  if (take_turns == R_NilValue) return {};
  return [take_turns, &networks](const std::vector<Turn>& turns, double seconds) {
    Rcpp::List asked(turns.size());
    for (R_xlen_t t = 0; t < asked.size(); ++t) asked[t] = turn_to_r(turns[t]);
    const Rcpp::List answers = Rcpp::Function(take_turns)(asked, seconds);
    std::vector<TurnResult> results(turns.size());
    for (R_xlen_t t = 0; t < answers.size(); ++t) {
      for (const SEXP fit : Rcpp::List(answers[t]))
        results[t].push_back(fit_from_r(fit, *networks[turns[t].network]));
    }
    return results;
  };
}

}  // namespace

// The `result` and the `record` of each row. The turns run here if `take_turns` is NULL.
// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_race(const Rcpp::List& networks, const Rcpp::List& rows, const Rcpp::List& options,
                    bool is_resumed, SEXP take_turns, SEXP report) {
  const Control clock;
  std::vector<Network> cores;
  for (const SEXP network : networks) cores.push_back(network_from_r(network));
  Networks all(cores.size());
  std::transform(cores.begin(), cores.end(), all.begin(),
                 [](const Network& core) { return &core; });
  std::vector<Row> table;
  for (const SEXP row : rows) table.push_back(row_from_r(row, all));
  table = (is_resumed ? resume_race : race_rows)(
      all, std::move(table), options_from_r(options, cores[0], clock), monitor_from_r(report),
      taker_from_r(take_turns, all));
  Rcpp::List results(table.size());
  for (R_xlen_t i = 0; i < results.size(); ++i) {
    const Row& row = table[i];
    results[i] = Rcpp::List::create(Rcpp::Named("result") = fit_to_r(row.fit, cores[row.network]),
                                    Rcpp::Named("record") = record_to_r(row.record));
  }
  return results;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_take_turn(const Rcpp::List& network, const Rcpp::List& turn,
                         const Rcpp::List& options) {
  const Control clock;
  const Network core = network_from_r(network);
  const SearchOptions search = options_from_r(options, core, clock);
  Control control(monitor_from_r(R_NilValue), search.time_limit);
  return fits_to_r(take_turn(core, turn_from_r(turn, core), search, search.threads, control), core);
}

// [[Rcpp::export(rng = false)]]
bool cpp_is_settled(const Rcpp::List& record, double length, double gap, bool is_collapsed) {
  return is_settled(record_from_r(record), length, gap, is_collapsed);
}
