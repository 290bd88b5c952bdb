#include "mcmc/mcmc.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "mcmc/chain_checks.h"
#include "mcmc/marginals.h"
#include "mcmc/sampler.h"
#include "model/isolated.h"

namespace igraphsbm {
namespace {

// A refresh clears the rounding error of the tracked length, and puts the sampler in the very state
// that a saved chain resumes in.
constexpr std::int64_t kSweepsPerRefresh = 50;
// A state must be this much shorter to count as better, and not as the same one summed differently.
constexpr double kRounding = 1e-7;

std::vector<MixtureShare> shares_of(const Network& network, const Labelling& state) {
  if (!state.edge_labels.empty()) return mixture_shares(network, state);
  std::vector<MixtureShare> shares;
  shares.reserve(state.membership.size());
  for (Vertex v = 0; v < network.vertex_count(); ++v) shares.push_back({v, state.membership[v], 1});
  return shares;
}

class Runner {
 public:
  Runner(const Target& target, Chain& chain, Control& control)
      : target_(target),
        chain_(chain),
        control_(control),
        sampler_(target, sets_apart() ? among_linked(target.whole, chain.state) : chain.state),
        marginals_(target.whole.vertex_count(), chain.shares, target.whole_options.types) {
    if (target.options.fixed_groups &&
        group_count(target.whole, chain.state) == sampler_.group_count())
      isolated_ = Isolated::kInLargestGroup;
  }

  // `progress` is the share of the call's work that one sweep is.
  void run(const RunOptions& options, double progress) {
    note_best();
    for (std::int64_t sweep = 0; sweep < options.burn_in + options.sweeps; ++sweep) {
      if (sweep > 0 && chain_.sweeps % kSweepsPerRefresh == 0) sampler_.refresh();
      Random random(chain_.seed, chain_.sweeps++);
      sampler_.sweep(random, control_, chain_.moves);
      note_best();
      if (sweep >= options.burn_in) record(random);
      control_.advance(progress);
    }
    chain_.state = whole_state();
    chain_.shares = marginals_.sums();
  }

 private:
  bool sets_apart() const { return target_.whole.linked() != nullptr; }

  Labelling whole_state() const {
    if (!sets_apart()) return sampler_.state();
    return with_isolated(target_.whole, sampler_.state(), target_.whole_options.types, isolated_);
  }

  void note_best() {
    if (sampler_.length() > chain_.best_length - kRounding) return;
    chain_.best = whole_state();
    chain_.best_length = sampler_.length();
    control_.report(model_name(target_.options.model), sampler_.group_count(), sampler_.length());
  }

  void record(Random& random) {
    const auto sweep = static_cast<std::int64_t>(chain_.lengths.size());
    chain_.lengths.push_back(sampler_.length());
    Labelling state = whole_state();
    chain_.group_counts.push_back(group_count(target_.whole, state));
    const std::vector<MixtureShare> shares = shares_of(target_.whole, state);
    chain_.overlaps.resize(target_.whole.vertex_count());
    Vertex counted = -1;
    for (const MixtureShare& share : shares) {
      if (share.share == 1 || share.vertex == counted) continue;
      counted = share.vertex;
      ++chain_.overlaps[counted];
    }
    Labels aligned = marginals_.add(shares);

    // Reservoir sampling: every recorded sweep is as likely to be kept.
    const auto kept = static_cast<std::int64_t>(chain_.samples.size());
    const std::int64_t slot = kept < target_.options.samples ? kept : random.below(sweep + 1);
    if (kept < target_.options.samples) chain_.samples.emplace_back();
    if (slot < static_cast<std::int64_t>(chain_.samples.size())) {
      chain_.samples[slot] = {sweep, std::move(state), std::move(aligned)};
    }
  }

  const Target& target_;
  Chain& chain_;
  Control& control_;
  Sampler sampler_;
  Marginals marginals_;
  Isolated isolated_ = Isolated::kInOwnGroup;
};

// Numbers the groups as Posterior says, and finds the consensus.
void renumber(Posterior& posterior) {
  Labels labels;
  for (const MixtureShare& share : posterior.probabilities) {
    if (static_cast<std::size_t>(share.vertex) == labels.size()) labels.push_back(share.group);
  }
  const std::size_t vertices = labels.size();
  for (const Labels& groups : posterior.groups) {
    labels.insert(labels.end(), groups.begin(), groups.end());
  }
  Labels numbers(label_count(labels), kNoGroup);
  Group next = 0;
  for (const Group label : labels) {
    if (numbers[label] == kNoGroup) numbers[label] = next++;
  }
  labels.resize(vertices);
  posterior.consensus = compose(std::move(labels), numbers);
  for (MixtureShare& share : posterior.probabilities) share.group = numbers[share.group];
  for (Labels& groups : posterior.groups) groups = compose(std::move(groups), numbers);
}

}  // namespace

void run_chain(const Target& target, Chain& chain, const RunOptions& run, Control& control,
               double progress_share) {
  Runner(target, chain, control)
      .run(run, progress_share / static_cast<double>(run.burn_in + run.sweeps));
}

Posterior pool_chains(const Network& network, const std::vector<Chain>& chains,
                      const Labels& types) {
  check_types(network, types);
  Posterior posterior;
  posterior.overlaps.resize(network.vertex_count());
  Marginals marginals(network.vertex_count(), {}, types);
  double sweeps = 0;
  for (const Chain& chain : chains) {
    check_records(network, chain);
    sweeps += static_cast<double>(chain.lengths.size());
    posterior.groups.push_back(marginals.add(chain.shares));
    for (std::size_t v = 0; v < chain.overlaps.size(); ++v) {
      posterior.overlaps[v] += chain.overlaps[v];
    }
  }
  if (sweeps == 0) throw std::invalid_argument("`chain` has recorded no sweep.");
  posterior.probabilities = marginals.sums();
  for (MixtureShare& share : posterior.probabilities) share.share /= sweeps;
  for (double& overlap : posterior.overlaps) overlap /= sweeps;
  renumber(posterior);
  return posterior;
}

}  // namespace igraphsbm
