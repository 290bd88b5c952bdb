// For edges that are not paid for here: those of all DCL's layers together, and of a dense network.
#pragma once

#include "model/model.h"
#include "util/types.h"

namespace igraphsbm {

struct FreeCode {
  using Above = FreeCode;
  static constexpr bool kUsesSizes = false;

  static constexpr bool serves(Objective objective) { return objective.model == Model::kDcl; }
  static double cost(Count /*slots*/, Count /*edges*/) { return 0; }
  static double rise(Count /*slots*/, Count /*edges*/, Count /*more*/) { return 0; }
  static double resize(Count /*before*/, Count /*after*/, Count /*edges*/) { return 0; }
  static double symmetry(Count /*edges*/) { return 0; }
};

}  // namespace igraphsbm
