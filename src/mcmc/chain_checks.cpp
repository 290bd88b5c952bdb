#include "mcmc/chain_checks.h"

#include <cmath>
#include <stdexcept>
#include <string>

#include "graph/limits.h"
#include "model/check_model.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

void check_range(std::int64_t value, std::int64_t least, std::int64_t most, const char* name) {
  require(least <= value && value <= most, std::string("`") + name + "` must lie between " +
                                               std::to_string(least) + " and " +
                                               std::to_string(most) + ".");
}

}  // namespace

void check_options(const Network& network, const ChainOptions& options, const RunOptions& run) {
  check_objective(network, {options.model, options.encoding});
  require(!is_flat(network, options.model) || options.levels == 0,
          flat_model_name(options.model) + " is flat, so `levels` must be 0.");
  require(options.beta >= 0, "`beta` must not be negative or missing.");
  require(options.epsilon >= 1e-100 && options.epsilon <= 1e100,
          "`epsilon` must be positive and finite.");
  check_range(options.levels, 0, kMaxChainLevels, "levels");
  require(options.merge_splits >= 0, "`merge_splits` must not be negative.");
  require(options.samples >= 0, "`samples` must not be negative.");
  check_types(network, options.types);
  check_range(run.burn_in, 0, kMaxSweeps, "burn_in");
  check_range(run.sweeps, 0, kMaxSweeps, "sweeps");
  check_range(run.threads, 1, kMaxThreads, "threads");
  // Half-edges and isolated vertices are numbered together, with 32 bits.
  if (allows_overlap(options.model) && network.half_edge_count() + network.vertex_count() >
                                           static_cast<std::size_t>(2 * kMaxEdges)) {
    throw std::length_error("`graph` has too many vertices and edges for an overlapping chain.");
  }
}

void check_start(const Network& network, const ChainOptions& options, const Labelling& state) {
  require(allows_overlap(options.model) || state.edge_labels.empty(),
          "The start has vertices in several groups, so the chains need an overlapping model, as "
          "with `overlap = TRUE`.");
  require(state.parents.size() <= static_cast<std::size_t>(options.levels),
          "`levels` must be at least " + std::to_string(state.parents.size()) +
              ", as the start has that many above its groups.");
  require(!mixes_types(network, state, options.types), "The start has a group that mixes `types`.");
}

void check_records(const Network& network, const Chain& chain) {
  const auto vertices = static_cast<std::size_t>(network.vertex_count());
  const auto recorded = static_cast<std::int64_t>(chain.lengths.size());
  bool sound = chain.sweeps >= recorded && chain.sweeps < kMaxSweeps * kMaxSweeps &&
               chain.group_counts.size() == chain.lengths.size() &&
               chain.overlaps.size() == (recorded == 0 ? 0 : vertices);
  Vertex last = -1;
  for (const auto& [v, label, sum] : chain.shares) {
    sound = sound && v >= 0 && (v == last || v - 1 == last) && label >= 0 &&
            static_cast<std::size_t>(label) < chain.shares.size() && sum > 0 && std::isfinite(sum);
    last = v;
  }
  require(sound && last == (recorded == 0 ? 0 : network.vertex_count()) - 1,
          "`chain` is damaged, or belongs to another graph.");
}

}  // namespace igraphsbm
