// Which fits have posterior odds against each other.
#pragma once

#include <string>

#include "fit/fit.h"

namespace igraphsbm {

// Each says why the two have no odds, in words that follow "The two fits ", or nothing if they
// have.
std::string why_incomparable(const Coding& a, const Coding& b);
std::string why_incomparable(const Fit& a, const Fit& b);

// From a difference in description length.
double log10_odds(double nats);

}  // namespace igraphsbm
