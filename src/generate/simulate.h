// A network like a fitted one, with its values and layers.
#pragma once

#include <vector>

#include "generate/generate.h"

namespace igraphsbm {

struct Simulation {
  // Its network has no columns.
  PlantedNetwork planted;
  // For each of the fitted network's columns, the layers included, a value for each drawn edge.
  std::vector<std::vector<double>> columns;
};

// Draws from the bottom level of a state, which must pass validate(). The edges are those that
// generate() draws from block_model(), and draw_values() gives them their values. Under DCL each
// layer is drawn in turn, from its own degrees and edge counts. Only PP reads `types`. Throws as
// generate() does.
Simulation simulate(const Network& network, const Labelling& labelling, Model model, Seed seed,
                    const Labels& types = {}, const Monitor& monitor = {});

}  // namespace igraphsbm
