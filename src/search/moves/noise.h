// Heat, as a bonus for each target of a move.
#pragma once

#include <array>
#include <cmath>

#include "runtime/random.h"
#include "search/moves/tuning.h"

namespace igraphsbm {

// Taking the best of scores with Gumbel noise added draws from their Boltzmann weights. Each
// target's noise is given relative to that of staying, which is drawn only when it is needed.
class GumbelNoise {
 public:
  GumbelNoise(double temperature, Random& random) : temperature_(temperature), random_(random) {}

  double bonus() {
    if (temperature_ == 0) return 0;
    if (!has_stay_) stay_ = draw();
    has_stay_ = true;
    return temperature_ * (draw() - stay_);
  }

  // Hardly any bonus is larger.
  double reach() const { return tuning::targets::kNoiseReach * temperature_; }

 private:
  static constexpr std::size_t kQuantiles = 2048;

  // A search needs no more of the distribution than a table holds, and is spared two logarithms.
  float draw() {
    static const std::array<float, kQuantiles> quantiles = [] {
      std::array<float, kQuantiles> all{};
      for (std::size_t i = 0; i < kQuantiles; ++i) {
        all[i] =
            static_cast<float>(-std::log(-std::log((static_cast<double>(i) + 0.5) / kQuantiles)));
      }
      return all;
    }();
    return quantiles[random_.next() % kQuantiles];
  }

  double temperature_;
  Random& random_;
  bool has_stay_ = false;
  float stay_ = 0;
};

}  // namespace igraphsbm
