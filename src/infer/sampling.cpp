#include "infer/sampling.h"

#include <algorithm>
#include <string>
#include <utility>

#include "mcmc/chain_checks.h"
#include "mcmc/sampler.h"
#include "model/check_model.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

Model sampled_model(const Fit& start, const ChainRequest& request) {
  const Model model = request.model.value_or(start.result.model);
  if (!request.overlap) return model;
  if (!*request.overlap) return plain_form(model);
  check_may_overlap(model, "`overlap = TRUE`");
  return overlapping_form(model);
}

int default_levels(const std::vector<Fit>& starts) {
  constexpr int kSpareLevels = 3;
  int levels = 0;
  for (const Fit& start : starts) {
    const auto own = static_cast<int>(start.result.labelling.parents.size());
    if (start.allows_nesting()) levels = std::max(levels, own + kSpareLevels);
  }
  return std::min(levels, kMaxChainLevels);
}

Labels shared_types(const std::vector<Fit>& starts, const Host& host) {
  const Labels& types = starts[0].constraints.types;
  for (const Fit& start : starts) {
    if (renumbered(start.constraints.types) == renumbered(types)) continue;
    host.note("The starts have different `types`, so the chains have none. Give `types`.");
    return {};
  }
  return types;
}

std::int64_t default_samples(const Network& network, Model model) {
  constexpr std::size_t kKeptLabels = 1'000'000;
  const std::size_t labels =
      network.vertex_count() + (allows_overlap(model) ? network.half_edge_count() : 0);
  return static_cast<std::int64_t>(
      std::clamp<std::size_t>(kKeptLabels / std::max<std::size_t>(labels, 1), 10, 100));
}

void check_starts(const std::vector<Fit>& starts, const ChainOptions& options) {
  const Fit& first = starts[0];
  const auto groups_of = [](const Fit& fit) {
    return group_count(fit.network(), fit.result.labelling);
  };
  for (const Fit& start : starts) {
    require(start.coding->is_same_as(*first.coding) &&
                start.result.encoding == first.result.encoding &&
                plain_form(start.result.model) == plain_form(first.result.model),
            "The starts must share their graph, encoding and model, apart from overlap, and any "
            "values, families and layers.");
    require(!options.fixed_groups || groups_of(start) == groups_of(first),
            "With `fixed_groups`, the starts must have the same number of groups.");
  }
}

}  // namespace

Fit Chains::fit_of(Labelling state) const {
  return {coding,
          {options.levels > 0, options.types},
          scored_fit(coding->network(), std::move(state), {options.model, options.encoding})};
}

Fit Chains::best() const {
  const auto shorter = [](const Chain& a, const Chain& b) { return a.best_length < b.best_length; };
  return fit_of(std::min_element(chains.begin(), chains.end(), shorter)->best);
}

Ensemble Chains::kept_states() const {
  Ensemble ensemble{coding, options.model, options.types, {}};
  for (const Chain& chain : chains) {
    for (const Sample& sample : chain.samples) ensemble.states.push_back(sample.state);
  }
  require(!ensemble.states.empty(),
          "`mcmc` has kept no state: record some sweeps, with `samples` above 0.");
  return ensemble;
}

Chains start_chains(const std::vector<Fit>& starts, std::int64_t count, const ChainRequest& request,
                    const Host& host) {
  check_count(count, static_cast<std::int64_t>(starts.size()), kMaxChains, "`chains`");
  const Fit& first = starts.at(0);
  Chains all{first.coding, request.options, std::vector<Chain>(count)};
  ChainOptions& options = all.options;
  options.model = sampled_model(first, request);
  const bool is_flat = igraphsbm::is_flat(first.network(), options.model);
  if (first.coding->bounds_groups() && !std::exchange(options.fixed_groups, true)) {
    host.note("Correlations are not independent, so the chains keep the number of groups.");
  }
  check_starts(starts, options);
  options.encoding = first.result.encoding;
  options.levels = request.levels.value_or(is_flat ? 0 : default_levels(starts));
  options.types = request.types ? *request.types : shared_types(starts, host);
  options.samples = request.samples.value_or(default_samples(first.network(), options.model));
  for (std::size_t i = 0; i < all.chains.size(); ++i) {
    all.chains[i].state = starts[i % starts.size()].result.labelling;
    if (is_flat) all.chains[i].state.parents.clear();
  }
  return all;
}

std::vector<Chain> run_chains(const Network& network, const ChainOptions& options,
                              std::vector<Chain> chains, const RunOptions& run, const Host& host) {
  check_options(network, options, run);
  // A chain has no work for a second thread.
  Executor executor(host, std::min(run.threads, static_cast<int>(chains.size())));
  for (Chain& chain : chains) {
    executor.control().checkpoint();
    validate(network, chain.state);
    chain.state = canonical(network, std::move(chain.state));
    check_start(network, options, chain.state);
    check_records(network, chain);
  }
  const Target target(network, options);
  const double share = 1 / static_cast<double>(chains.size());
  executor.run(
      chains.size(),
      [&](std::size_t i) {
        return ChainJob{target, std::move(chains[i]), run, share};
      },
      [&](std::size_t i, JobResult result) { chains[i] = std::get<Chain>(std::move(result)); });
  return chains;
}

}  // namespace igraphsbm
