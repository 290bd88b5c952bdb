// From fits to Markov chains, and from their states back to fits. All throw as fitting.h does.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "fit/ensemble.h"
#include "infer/executor.h"

namespace igraphsbm {

inline constexpr int kMaxChains = 10'000;

// Whatever is unnamed comes from the starts.
struct ChainRequest {
  std::optional<Model> model;
  std::optional<bool> overlap;
  // By default 0 for flat starts, and otherwise room for their hierarchies to grow.
  std::optional<int> levels;
  std::optional<Labels> types;
  // By default about a million labels in each chain, in 10 to 100 states.
  std::optional<std::int64_t> samples;
  // The fields above, and the encoding, are not read here.
  ChainOptions options;
};

// One or more chains with a common target, which have all recorded equally many sweeps.
struct Chains {
  // For a state of the network.
  Fit fit_of(Labelling state) const;
  // The shortest state that any chain has seen.
  Fit best() const;
  // Throws std::invalid_argument if they have kept no state.
  Ensemble kept_states() const;

  SharedCoding coding;
  ChainOptions options;
  std::vector<Chain> chains;
};

// `count` chains, which take the starts in turn and have no seeds yet.
Chains start_chains(const std::vector<Fit>& starts, std::int64_t count, const ChainRequest& request,
                    const Host& host = {});

// Returns the chains further on.
std::vector<Chain> run_chains(const Network& network, const ChainOptions& options,
                              std::vector<Chain> chains, const RunOptions& run,
                              const Host& host = {});

}  // namespace igraphsbm
