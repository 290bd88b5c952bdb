// What the core borrows from the host program through igraph: seeds, progress and interruption.
// Everything that differs between libigraph 0.10 and 1.0 is behind this header.
#pragma once

#include <igraph.h>

#include "runtime/control.h"
#include "runtime/random.h"
#include "util/types.h"

namespace igraphsbm::capi {

Seed draw_seed();

// The entries as an igraph vector that owns nothing. They must not start at null, even if empty.
igraph_vector_int_t vector_view(Span<igraph_integer_t> entries);

inline constexpr const char* kFitting = "Fitting stochastic block models: ";

// Serves igraph's progress and interruption handlers. `task` must outlive the monitor.
Monitor igraph_monitor(const char* task);

// Returns work(monitor), with the reports of 0% and 100% that igraph's progress handlers expect.
template <class Work>
auto with_progress(const char* task, const Work& work) {
  const Monitor monitor = igraph_monitor(task);
  Progress progress;
  if (!monitor(progress)) throw Interrupted();
  auto result = work(monitor);
  progress.fraction = 1;
  if (!monitor(progress)) throw Interrupted();
  return result;
}

}  // namespace igraphsbm::capi
