// The search as the C API and the R package see it.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "graph/network.h"
#include "model/labelling.h"
#include "model/relatedness.h"
#include "runtime/control.h"
#include "runtime/phase_timer.h"
#include "runtime/random.h"
#include "runtime/team.h"
#include "util/types.h"

namespace igraphsbm {

enum class Effort { kFast, kDefault, kThorough };

// Bounds on the number of bottom groups, both included.
struct GroupRange {
  Group min = 1;
  Group max = std::numeric_limits<Group>::max();

  bool contains(Group groups) const { return min <= groups && groups <= max; }
};

struct SearchOptions {
  Encoding encoding = Encoding::kExact;
  Effort effort = Effort::kDefault;
  bool nested = true;
  GroupRange groups;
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
  Seed seed = 0;
  // Never changes a result.
  int threads = 1;
  // In seconds. When it has passed the best fits so far are returned.
  double time_limit = std::numeric_limits<double>::infinity();
  // If not null, the time of every restart is added to it.
  PhaseTimes* phase_times = nullptr;
};

struct Fit {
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
  // See model/misfit.h. Only a search sets it.
  bool rests_on_family = false;
};

// The fit of labels as they are, with their terms. `labelling` must pass validate().
Fit scored_fit(const Network& network, Labelling labelling, Objective objective,
               Team& team = Team::solo());

// All of these throw std::invalid_argument with a message that names the argument,
// std::length_error past a limit, std::bad_alloc, or Interrupted.

int default_restarts(const Network& network, Effort effort);

// One fit for each of `models`, in their order. A restart of an overlapping model begins with that
// restart of its plain form, so it is never longer, and asking for both costs no more. The plain
// fit gains in turn from what the overlapping search finds.
std::vector<Fit> fit_models(const Network& network, const std::vector<Model>& models,
                            const SearchOptions& options, const Monitor& monitor = {});

// One fit for each model and each number of groups, model by model, from one pass of the search
// for each model. `options.groups` is not read.
std::vector<Fit> fit_group_counts(const Network& network, const std::vector<Model>& models,
                                  const std::vector<Group>& group_counts,
                                  const SearchOptions& options, const Monitor& monitor = {});

// Keeps the bottom labels as they are, numbers included, and searches for the hierarchy above
// them. The fit has the form of `model` that suits the labels.
// `options.groups`, `types` and `start` are not read, here or in fit_cover().
Fit fit_hierarchy(const Network& network, const Labelling& bottom, Model model,
                  const SearchOptions& options, const Monitor& monitor = {});

// Searches for half-edge labels within a cover, and for the hierarchy if `options.nested`. A vertex
// takes labels only from the sets that hold it. The vertices in no set share one more group.
Fit fit_cover(const Network& network, const std::vector<std::vector<Vertex>>& cover, Model model,
              const SearchOptions& options, const Monitor& monitor = {});

}  // namespace igraphsbm
