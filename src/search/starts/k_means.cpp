#include "search/starts/k_means.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "search/starts/tuning.h"
#include "util/lanes.h"

namespace igraphsbm {
namespace {

using namespace tuning::k_means;

class SphericalKMeans {
 public:
  SphericalKMeans(Span<Outlier> outliers, Group count)
      : labels_(outliers[0].coordinates[0].size()) {
    std::size_t floats = 0;
    for (const Outlier& outlier : outliers) floats += outlier.coordinates.size();
    width_ = lanes_for(floats);
    points_.resize(width_ * labels_.size());
    centres_.resize(width_ * count);
    for (const Outlier& outlier : outliers) {
      for (const std::vector<float>& values : outlier.coordinates) {
        --floats;
        for (std::size_t v = 0; v < values.size(); ++v)
          set_float(&points_[v * width_], floats, values[v]);
      }
    }
  }

  // Returns how well the nodes agree with their centres.
  double run(SearchContext& context) {
    for (std::size_t centre = 0; centre < centres_.size(); centre += width_) {
      std::copy_n(&points_[context.random.below(labels_.size()) * width_], width_,
                  &centres_[centre]);
    }
    double agreement = 0;
    for (int round = 0; round < kRounds && (round == 0 || !context.should_stop()); ++round) {
      normalise_centres();
      const double before = std::exchange(agreement, assign(context.control));
      if (agreement < before * (1 + kSettledGain)) break;
    }
    return agreement;
  }

  const Labels& labels() const { return labels_; }

 private:
  void normalise_centres() {
    for (std::size_t centre = 0; centre < centres_.size(); centre += width_) {
      const float length = std::sqrt(dot(&centres_[centre], &centres_[centre], width_));
      for (std::size_t i = 0; length > 0 && i < width_; ++i) centres_[centre + i] /= length;
    }
  }

  // Gives each node its nearest centre, and makes each centre the sum of its nodes.
  double assign(Control& control) {
    constexpr std::size_t kNodesPerCheck = 1 << 14;
    std::vector<Lanes> sums(centres_.size());
    double agreement = 0;
    for (std::size_t v = 0; v < labels_.size(); ++v) {
      if (v % kNodesPerCheck == 0) control.checkpoint();
      const Lanes* point = &points_[v * width_];
      float best = std::numeric_limits<float>::lowest();
      std::size_t nearest = 0;
      for (std::size_t centre = 0; centre < centres_.size(); centre += width_) {
        const float along = dot(point, &centres_[centre], width_);
        nearest = along > best ? centre : nearest;
        best = std::max(best, along);
      }
      labels_[v] = static_cast<Group>(nearest / width_);
      agreement += best;
      for (std::size_t i = 0; i < width_; ++i) sums[nearest + i] += point[i];
    }
    centres_ = std::move(sums);
    return agreement;
  }

  // In lanes.
  std::size_t width_;
  std::vector<Lanes> points_;
  std::vector<Lanes> centres_;
  Labels labels_;
};

}  // namespace

Labels k_means(Span<Outlier> outliers, Group count, SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kSpectrum);
  SphericalKMeans clustering(outliers, count);
  Labels best;
  double best_agreement = 0;
  for (int attempt = 0; attempt < std::clamp(kCentresTried / count, 1, kMostTries); ++attempt) {
    const double agreement = clustering.run(context);
    if (attempt > 0 && agreement <= best_agreement) continue;
    best_agreement = agreement;
    best = clustering.labels();
  }
  return compacted(std::move(best));
}

}  // namespace igraphsbm
