// Data like the user's own, drawn from a state and taken back through the steps of its edge model.
#pragma once

#include "fit/ensemble.h"
#include "generate/simulate.h"

namespace igraphsbm {

// From the ensemble's first state. The columns are those of own_edges(). Loops that are set apart
// are as they were seen. Throws as generate() does.
Simulation simulate(const Ensemble& ensemble, Seed seed, const Monitor& monitor = {});

}  // namespace igraphsbm
