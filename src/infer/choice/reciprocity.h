// Whether the two arcs of a pair depend on each other, beyond what groups explain.
#pragma once

#include "infer/choice/pilot.h"

namespace igraphsbm {

// Whether the pilot's bare ties are shorter if `model`, which is directed, joins their directions.
bool are_returned(Pilot& pilot, const EdgeModel& model);

// The same for a dense, directed network, where the ties may say nothing and their values all.
bool is_nearly_symmetric(Pilot& pilot, const Network& network);

}  // namespace igraphsbm
