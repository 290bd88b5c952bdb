// How far two partitions of the same items agree.
#pragma once

#include "util/types.h"

namespace igraphsbm {

// 1 for the same groups, and 0 in the mean for groups drawn by lot (Hubert and Arabie 1985).
double adjusted_rand_index(const Labels& a, const Labels& b);

}  // namespace igraphsbm
