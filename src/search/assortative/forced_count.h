// A number of groups that must be met when there is no time left to search.
#pragma once

#include "util/types.h"

namespace igraphsbm {

// Compact labels with `count` groups, for which no edge is read. The smallest groups join the
// largest of their type, or single vertices leave theirs. `labels` are compact, and keep `types`
// apart, and `count` lies between the number of types and that of vertices.
Labels forced_to_count(Labels labels, const Labels& types, Group count);

}  // namespace igraphsbm
