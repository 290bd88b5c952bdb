// Isolated vertices are no evidence for any group. Where a network sets them apart, its models are
// those of Network::linked(), and these functions lead there and back.
#pragma once

#include "graph/network.h"
#include "model/labelling.h"

namespace igraphsbm {

// What the models see: the linked part, or else the whole.
inline const Network& modelled_part(const Network& network) {
  return network.linked() != nullptr ? *network.linked() : network;
}

// The rest need a network that sets isolated vertices apart.

// In canonical() form.
Labelling among_linked(const Network& network, Labelling labelling);
// `types` may be empty.
Labels types_among_linked(const Network& network, const Labels& types);

enum class Isolated { kInOwnGroup, kInLargestGroup };

// The way back, in canonical() form. Each of the `types` has its own place for them. Where the
// others have one group for each type, there is nothing to keep them from, and they join it.
Labelling with_isolated(const Network& network, Labelling linked, const Labels& types,
                        Isolated place);

}  // namespace igraphsbm
