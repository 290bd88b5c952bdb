#include "analyse/check.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "analyse/rewiring.h"
#include "graph/limits.h"
#include "runtime/tasks.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

constexpr Seed kCheckSeed = 1;
constexpr std::size_t kChains = 2;
// Each chain draws about this many edges in all. A large graph's statistics are nearly normal, and
// few draws measure their spread. A small one's are skewed.
constexpr std::size_t kDrawnEdges = 160'000;
constexpr std::size_t kMinDraws = 4;
constexpr std::size_t kMaxDraws = 50;
// Between two draws there are about this many moves for each edge, as far as so many sweeps allow.
constexpr double kMovesPerEdge = 0.4;
constexpr int kMaxSweeps = 4;

// The graph's own cycles are counted once more, with this many times the effort of a draw's.
constexpr double kFinerEffort = 4;

enum class Scope { kCycles, kAll, kAllAndDegrees };

// Calls draw(index) each time that the sweeps have mixed the edges anew.
template <class Sweep, class Draw>
void draw_after_sweeps(std::size_t draws, const Sweep& sweep, const Draw& draw) {
  const double share = std::max(sweep(), kMovesPerEdge / kMaxSweeps);
  const int sweeps = std::min(kMaxSweeps, static_cast<int>(std::ceil(kMovesPerEdge / share)));
  for (std::size_t index = 0; index < draws; ++index) {
    // The first draw must also have left the graph itself behind.
    const int turns = index == 0 ? 3 * sweeps - 1 : sweeps;
    for (int turn = 0; turn < turns; ++turn) sweep();
    draw(index);
  }
}

Comparison compared(Statistic statistic, double observed, const std::vector<Statistics>& draws) {
  // Sums in another order differ in their last digits.
  const double rounding = 1e-9 * std::max(1.0, std::abs(observed));
  const auto count = static_cast<double>(draws.size());
  double excess = 0;
  for (const Statistics& draw : draws) excess += (observed - draw[statistic]) / count;
  double squares = 0;
  for (const Statistics& draw : draws) squares += std::pow(observed - excess - draw[statistic], 2);
  const double sd = std::sqrt(squares / (count - 1));
  if (sd > rounding) return {statistic, observed, observed - excess, sd, excess / sd};
  if (std::abs(excess) <= rounding) return {statistic, observed, observed, 0, 0};
  return {statistic, observed, observed - excess, 0, std::copysign(kEndless, excess)};
}

// To a better measure of what was observed, which leaves z as it is.
void rescale(Comparison& row, double observed) {
  if (row.observed == 0) return;
  const double factor = observed / row.observed;
  row = {row.statistic, observed, factor * row.expected, factor * row.sd, row.z};
}

void fill_with_draws(std::vector<Statistics>& draws, Rewiring& graph, const Gauge& gauge,
                     Scope scope, Random random, Control& control) {
  const auto measure = [&](std::size_t index) {
    draws[index] = gauge.measure(graph.ends(), scope == Scope::kCycles, control);
    control.advance(1 / static_cast<double>(kChains * draws.size()));
  };
  draw_after_sweeps(
      draws.size(), [&] { return graph.swap_ends(random, control); }, measure);
  if (scope != Scope::kAllAndDegrees) return;
  const auto measure_spread = [&](std::size_t index) {
    draws[index][kDegreeSpread] = gauge.degree_spread(graph.ends());
  };
  draw_after_sweeps(
      draws.size(), [&] { return graph.move_ends(random, control); }, measure_spread);
}

std::vector<Statistic> shown_statistics(Scope scope, bool directed, bool is_simple) {
  std::vector<Statistic> shown{kTransitivity, kFourCycles};
  if (scope == Scope::kCycles) return shown;
  shown.insert(shown.end(), {kDegreeCorrelation, kMeanDistance});
  if (directed) shown.push_back(kReciprocity);
  if (!is_simple) shown.push_back(kRepeats);
  if (scope == Scope::kAllAndDegrees) shown.push_back(kDegreeSpread);
  return shown;
}

std::vector<Comparison> comparisons(const Outline& outline, const Labelling& groups, Scope scope,
                                    int threads, const Monitor& monitor) {
  check_count(threads, 1, kMaxThreads, "`threads`");
  const Network& network = outline.network();
  if (network.edges().empty()) return {};
  Control control(monitor);
  Random random(kCheckSeed);
  std::vector<Rewiring> chains;
  chains.emplace_back(network, groups, random, outline.unobserved());
  const Labels ends = chains[0].ends();
  const Gauge gauge(network.vertex_count(), network.directed(), ends, 1, random);
  Statistics observed = gauge.measure(ends, scope == Scope::kCycles, control);
  observed[kDegreeSpread] = gauge.degree_spread(ends);

  const std::size_t each = std::clamp(2 * kDrawnEdges / (ends.size() + 1), kMinDraws, kMaxDraws);
  while (chains.size() < kChains) chains.push_back(chains[0]);
  std::vector by_chain(kChains, std::vector<Statistics>(each));
  run_tasks(kChains, threads, control, [&](std::size_t chain, Team& /*team*/) {
    fill_with_draws(by_chain[chain], chains[chain], gauge, scope, {kCheckSeed, chain}, control);
  });
  std::vector<Statistics> draws;
  for (const auto& own : by_chain) draws.insert(draws.end(), own.begin(), own.end());

  std::vector<Comparison> rows;
  for (const Statistic statistic :
       shown_statistics(scope, network.directed(), chains[0].is_simple()))
    rows.push_back(compared(statistic, observed[statistic], draws));
  if (scope == Scope::kCycles || gauge.is_exact()) return rows;
  chains.clear();
  const Gauge finer(network.vertex_count(), network.directed(), ends, kFinerEffort, random);
  const Statistics counted = finer.measure(ends, true, control);
  for (const Statistic statistic : {kTransitivity, kFourCycles})
    rescale(rows[statistic], counted[statistic]);
  return rows;
}

}  // namespace

Check check_fit(const Fit& fit, int threads, const Monitor& monitor) {
  if (fit.coding->data().holds_correlations()) return {};
  const Outline outline(fit);
  const bool fixes_degrees = is_degree_corrected(fit.result.model) || outline.holds_strong_ties();
  const Scope scope = fixes_degrees ? Scope::kAll : Scope::kAllAndDegrees;
  return {comparisons(outline, outline.groups(), scope, threads, monitor),
          outline.holds_strong_ties()};
}

Check check_cycles(const Outline& outline, const Labelling& groups, int threads,
                   const Monitor& monitor) {
  return {comparisons(outline, groups, Scope::kCycles, threads, monitor)};
}

}  // namespace igraphsbm
