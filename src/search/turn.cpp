#include "search/turn.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "model/isolated.h"
#include "search/assortative/assortative.h"
#include "search/model_search.h"
#include "search/overlap/resume.h"
#include "search/plain.h"
#include "search/plan.h"
#include "search/sample_limit.h"
#include "search/values/basins.h"

namespace igraphsbm {
namespace {

// A turn that goes on from a state.
class Resumption {
 public:
  Resumption(const Network& network, const Turn& turn, const SearchOptions& options,
             SearchContext& context)
      : network_(network),
        turn_(turn),
        options_(options),
        objective_{plain_form(turn.model), options.encoding},
        context_(context) {}

  TurnResult run() {
    const Annealing annealing =
        annealing_for(network_, turn_.model, options_.effort, turn_.earlier, turn_.is_foreign);
    if (!allows_overlap(turn_.model)) return {plain_from(*turn_.start, annealing)};
    ResumedOverlap resumed =
        resume_overlap(network_, objective_, options_.types, *turn_.start, annealing, context_);
    if (!resumed.best) return {};
    TurnResult fits{fit_of(std::move(*resumed.best))};
    if (resumed.runner_up) {
      fits.push_back(fit_of(std::move(*resumed.runner_up)));
    } else if (!fits[0].labelling.edge_labels.empty()) {
      // Its groups have improved as a whole, which is no evidence for overlap.
      fits.insert(fits.begin(), plain_from(fits[0].labelling, mending(annealing)));
    }
    if (fits.size() > 1) fits[1].model = turn_.model;
    return fits;
  }

 private:
  FitResult fit_of(Labelling labelling) const {
    context_.control.checkpoint();
    return scored_fit(network_, canonical(network_, std::move(labelling)), objective_,
                      context_.team);
  }

  Labelling dominant_groups(const Labelling& state) const {
    Labelling plain{state.membership, {}, state.parents};
    if (objective_.model == Model::kPp || !context_.nested) plain.parents.clear();
    compact(plain.membership, plain.parents);
    return plain;
  }

  FitResult plain_from(const Labelling& state, Annealing annealing) const {
    const Labelling start = dominant_groups(state);
    // The columns stay in the basins that they are in.
    const bool reads_values = network_.has_varying_values() && objective_.model != Model::kDcl;
    const ValueProblem columns(network_,
                               reads_values ? related_columns(fit_of(start)) : Basins::Columns());
    const ValueProblem* values = columns.column_count() > 0 ? &columns : nullptr;
    if (objective_.model == Model::kPp) {
      const Graph graph(network_);
      return fit_of(
          {search_assortative(CommunityProblem(network_, graph, values), renumbered(options_.types),
                              {start.membership}, false, context_),
           {},
           {}});
    }
    const double began = context_.control.elapsed();
    PlainProblem problem(network_, objective_, options_.types, context_.team);
    context_.set_aside_finish(began);
    problem.follow(values);
    return fit_of(resume_plain(problem, start, annealing, context_));
  }

  const Network& network_;
  const Turn& turn_;
  const SearchOptions& options_;
  Objective objective_;
  SearchContext& context_;
};

std::uint64_t stream_for(const Turn& turn, const SearchOptions& options) {
  const auto first = static_cast<std::uint64_t>(options.first_restart);
  if (!turn.start) return restart_stream(plain_form(turn.model), first + turn.earlier);
  // Restarts count up from 0, and these down from the top.
  return ~((first << 32U) + turn.serial);
}

bool is_bounded(const Turn& turn) {
  return !(turn.groups == GroupRange()) || !turn.group_counts.empty();
}

TurnResult turn_among_linked(const Network& network, Turn turn, SearchOptions options,
                             Control& control, Team& team) {
  const Labels types = std::exchange(options.types, types_among_linked(network, options.types));
  if (options.start) options.start = among_linked(network, std::move(*options.start));
  if (turn.start) turn.start = among_linked(network, std::move(*turn.start));
  const Isolated place = is_bounded(turn) ? Isolated::kInLargestGroup : Isolated::kInOwnGroup;
  TurnResult fits = take_turn(*network.linked(), turn, options, control, team);
  for (FitResult& fit : fits)
    fit.labelling = with_isolated(network, std::move(fit.labelling), types, place);
  return fits;
}

FitResult within_sample_limit(const Network& network, const FitResult& found,
                              const SearchOptions& options) {
  FitResult fit = scored_fit(
      network, join_correlated(network, found.labelling, options.types, *options.sample_limit),
      {found.model, found.encoding});
  fit.blind_length = found.blind_length;
  return fit;
}

}  // namespace

std::uint64_t restart_stream(Model model, std::uint64_t restart) {
  // NDC and DC take turns, and later models lie beyond all their restarts.
  return 2 * restart + index_of(model) % 2 + (std::uint64_t{index_of(model) / 2} << 32U);
}

TurnResult take_turn(const Network& network, const Turn& turn, const SearchOptions& options,
                     Control& control, Team& team) {
  if (network.linked() != nullptr) return turn_among_linked(network, turn, options, control, team);
  SearchContext context = SearchContext::of(options, stream_for(turn, options), control, team);
  if (!turn.is_first && context.should_stop()) return {};
  const bool is_limited = options.sample_limit && !is_bounded(turn);
  context.groups = is_limited ? groups_within(*options.sample_limit, options.types) : turn.groups;
  context.nested = options.nested && !network.is_dense();
  if (turn.is_quick) context.effort = Effort::kFast;
  context.progress_share = turn.progress_share;
  context.waiting_models = turn.waiting_models;
  PhaseTimer timer(team);
  if (options.phase_times != nullptr) context.timer = &timer;
  TurnResult result = [&] {
    const PhaseScope phase(context.timer, Phase::kOther);
    if (turn.start) return Resumption(network, turn, options, context).run();
    const Objective objective{plain_form(turn.model), options.encoding};
    return search_model({network, objective, turn.group_counts, options},
                        allows_overlap(turn.model), context);
  }();
  if (options.phase_times != nullptr) add_times(*options.phase_times, timer.times());
  for (FitResult& fit : result) {
    if (is_limited) fit = within_sample_limit(network, fit, options);
    fit.timed_out = control.timed_out();
  }
  return result;
}

}  // namespace igraphsbm
