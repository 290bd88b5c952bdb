// What a search is given, and what it gives back.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"
#include "model/relatedness.h"
#include "runtime/phase_timer.h"
#include "runtime/random.h"
#include "runtime/team.h"
#include "util/types.h"

namespace igraphsbm {

// In the order of R's choices.
enum class Effort { kDefault, kFast, kThorough };

// Bounds on the number of bottom groups, both included.
struct GroupRange {
  Group min = 1;
  Group max = std::numeric_limits<Group>::max();

  bool contains(Group groups) const { return min <= groups && groups <= max; }
  bool operator==(GroupRange other) const { return min == other.min && max == other.max; }
};

// What the samples behind a correlation matrix can show. See search/sample_limit.h.
struct SampleLimit {
  // The eigenvalues that stand above the noise.
  Group signals = 0;
  // The standard error of one correlation.
  double noise = 0;
};

struct SearchOptions {
  Encoding encoding = Encoding::kExact;
  Effort effort = Effort::kDefault;
  bool nested = true;
  GroupRange groups;
  // It holds where nothing else bounds the groups.
  std::optional<SampleLimit> sample_limit;
  // Empty, or a type from 0 for each vertex. Vertices of different types never share a group.
  Labels types;
  // Refined in place of a search from scratch. The plain models start from its dominant groups.
  std::optional<Labelling> start;
  // 0 takes default_restarts().
  int restarts = 0;
  // Restart i of a model depends on `seed` and i alone. So restarts can run in other processes,
  // one to a call, and the first of the shortest is the fit that a single call gives.
  int first_restart = 0;
  // Whether a race will follow. At default effort, light overlap is then mostly left to that.
  bool will_race = false;
  // Whether PP only gets a quick search, which is within a thousandth of a full one.
  bool hurries_pp = false;
  Seed seed = 0;
  // Never changes a result.
  int threads = 1;
  // In seconds. When it has passed the best fits so far are returned.
  double time_limit = std::numeric_limits<double>::infinity();
  // If not null, the time of every restart is added to it.
  PhaseTimes* phase_times = nullptr;
};

// A state of a network with its length, and what the searches behind it have shown.
struct FitResult {
  Model model = Model::kDc;
  Encoding encoding = Encoding::kExact;
  // In canonical() form. An overlapping model that collapsed has no edge labels.
  Labelling labelling;
  Terms terms;
  // The description length that each restart reached.
  std::vector<double> restart_lengths;
  bool timed_out = false;
  // For each of the network's columns: the shortest lengths that the call found, under any of its
  // models. For labels that were only scored, those of the labels.
  std::vector<Relatedness> relatedness;
  // The length_by_rank() of the shortest fit that ignored the values. Infinite if there was none.
  double blind_length = std::numeric_limits<double>::infinity();
  // See Network::make_dense().
  double credit = 0;

  double length() const { return terms.total(); }
  // Of this the odds are taken.
  double compared_length() const { return length() - credit; }
  bool is_collapsed() const { return allows_overlap(model) && labelling.edge_labels.empty(); }
  // Keeps the shorter `relatedness` and, from a fit of the same plain model, `blind_length`.
  void learn_from(const FitResult& other);
};

// The fit of labels as they are, with their terms. `labelling` must pass validate().
FitResult scored_fit(const Network& network, Labelling labelling, Objective objective,
                     Team& team = Team::solo());

int default_restarts(const Network& network, Effort effort);

}  // namespace igraphsbm
