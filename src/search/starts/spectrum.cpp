#include "search/starts/spectrum.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "search/starts/tuning.h"
#include "util/lanes.h"
#include "util/log_math.h"

namespace igraphsbm {
namespace {

using namespace tuning::spectrum;

// The entries of all the vectors at one place.
using Row = LaneRow<lanes_for(kVectors)>;
using Square = std::array<std::array<double, kVectors>, kVectors>;

// Subspace iteration. The sum x of the walks that end at a node obeys x' = A x - (D - 1) x_before,
// so it needs two rows for each node and nothing for the edges. A view with directions has two
// places for each node: its two sides, or the two parts of a complex number. With weights, a degree
// is a sum of squares, and the rule is exact only if each is 1, -1 or 0.
class Walks {
 public:
  // `weights` is empty, or has one for each arc.
  Walks(const Graph& graph, Span<float> weights, const Labels& known, View view,
        SearchContext& context)
      : graph_(graph),
        weights_(weights),
        known_(known),
        view_(view),
        context_(context),
        places_(view == View::kUndirected ? 1 : 2),
        now_(places_ * graph.node_count()),
        before_(now_.size()),
        degrees_(now_.size()),
        echoes_(now_.size()),
        masses_(places_ * std::max(1, label_count(known))) {
    std::array<double, 2> ends{};
    std::array<double, 2> onward{};
    for (std::size_t place = 0; place < now_.size(); ++place) {
      count_arcs(place);
      const double k = degree(place);
      masses_[class_of(place)] += k;
      ends[place % places_] += k;
      onward[place % places_] += -k * echoes_[place];
      for (std::size_t i = 0; k > 0 && i < kVectors; ++i) {
        now_[place].set(i, static_cast<float>(context.random.uniform() - 0.5));
      }
    }
    const std::size_t last = places_ - 1;
    // Where no walk goes on, rounding can leave less than nothing.
    const bool goes_on = ends[0] != 0 && onward[0] > 0 && onward[last] > 0;
    branching_ = goes_on ? std::sqrt(onward[0] / ends[0] * onward[last] / ends[last]) : 0;
    if (weights.empty())
      variance_ -= std::min(kMostDensity, branching_ * branching_ / std::max(1.0, ends[0]));
    remove_known(now_);
  }

  // c.
  double branching() const { return branching_; }

  // Scaled so that noise neither grows nor fades.
  void step() {
    context_.control.checkpoint();
    const auto scale = static_cast<float>(1 / std::sqrt(variance_ * branching_));
    const auto echo = static_cast<float>(1 / branching_);
    const auto nodes = static_cast<std::size_t>(graph_.node_count());
    const std::size_t parts = context_.team.parts_for(graph_.arc_count());
    context_.team.for_each(parts, [&](std::size_t part, int /*member*/) {
      for (std::size_t v = nodes * part / parts; v < nodes * (part + 1) / parts; ++v) {
        const std::array<Row, 2> arriving = arrivals(static_cast<Vertex>(v));
        for (std::size_t place = v * places_; place < (v + 1) * places_; ++place) {
          Row next;
          next += arriving[place - v * places_] * scale;
          next += before_[place] * (echoes_[place] * echo);
          before_[place] = next;
        }
      }
    });
    std::swap(now_, before_);
    remove_known(now_);
  }

  // Makes the vectors orthonormal, in order. Returns the logarithm of the length that each had
  // apart from the earlier ones.
  std::array<double, kVectors> orthonormalise() {
    const Square factor = cholesky(gram_matrix());
    std::array<Row, kVectors> inverse;
    std::array<double, kVectors> logs{};
    for (std::size_t i = kVectors; i-- > 0;) {
      const auto scale = static_cast<float>(1 / factor[i][i]);
      inverse[i].set(i, scale);
      for (std::size_t j = i + 1; j < kVectors; ++j) {
        inverse[i] += inverse[j] * (-static_cast<float>(factor[i][j]) * scale);
      }
      logs[i] = std::log(factor[i][i]);
    }
    for (std::vector<Row>* rows : {&now_, &before_}) {
      for (Row& row : *rows) {
        Row mixed;
        for (std::size_t i = 0; i < kVectors; ++i) mixed += inverse[i] * row[i];
        row = mixed;
      }
    }
    return logs;
  }

  // Whether vector i keeps its sign from step to step.
  bool is_steady(std::size_t i) const {
    double sum = 0;
    for (std::size_t place = 0; place < now_.size(); ++place)
      sum += now_[place][i] * before_[place][i];
    return sum > 0;
  }

  // Each value is in units of its noise, which grows as the root of the degree.
  Outlier outlier(std::size_t i, double strength) const {
    Outlier found{strength, is_steady(i), {}};
    const auto signal = static_cast<float>(std::sqrt(1 - 1 / (strength * strength)));
    for (std::size_t side = 0; side < places_; ++side) {
      std::vector<float>& values = found.coordinates.emplace_back();
      values.reserve(graph_.node_count());
      for (std::size_t place = side; place < now_.size(); place += places_) {
        values.push_back(signal * now_[place][i] / std::sqrt(degree(place) + 1));
      }
    }
    return found;
  }

 private:
  float weight(const Arc& arc) const { return weights_[graph_.index_of(arc)]; }
  float degree(std::size_t place) const { return degrees_[place]; }

  void count_arcs(std::size_t place) {
    const auto v = static_cast<Vertex>(place >> (places_ - 1));
    const Span<Arc> arcs =
        view_ == View::kAlternating ? graph_.arcs(v, static_cast<int>(place % 2)) : graph_.arcs(v);
    float fourths = 0;
    for (const Arc& arc : arcs) {
      const float square = weights_.empty() ? 1 : weight(arc) * weight(arc);
      degrees_[place] += square;
      fourths += square * square;
    }
    echoes_[place] = (fourths > 0 ? fourths / degrees_[place] : 1) - degrees_[place];
  }

  std::size_t class_of(std::size_t place) const {
    const std::size_t group = known_.empty() ? 0 : known_[place >> (places_ - 1)];
    return group * places_ + (place & (places_ - 1));
  }

  Row sum_over(Span<Arc> arcs, std::size_t side) const {
    Row sum;
    if (weights_.empty()) {
      for (const Arc& arc : arcs) sum += now_[arc.to * places_ + side];
    } else {
      for (const Arc& arc : arcs) sum += now_[arc.to * places_ + side] * weight(arc);
    }
    return sum;
  }

  // A x.
  std::array<Row, 2> arrivals(Vertex v) const {
    if (view_ == View::kUndirected) return {sum_over(graph_.arcs(v), 0)};
    const Span<Arc> out = graph_.arcs(v, kOut);
    const Span<Arc> in = graph_.arcs(v, kIn);
    if (view_ == View::kAlternating) return {sum_over(out, kIn), sum_over(in, kOut)};
    constexpr float kSine = 0.8660254F;
    const float cosine = view_ == View::kSixthTurn ? 0.5F : -0.5F;
    std::array<Row, 2> sum;
    for (const auto& [arcs, sine] : {std::pair(out, kSine), std::pair(in, -kSine)}) {
      const Row real = sum_over(arcs, 0);
      const Row imaginary = sum_over(arcs, 1);
      sum[0] += real * cosine;
      sum[0] += imaginary * -sine;
      sum[1] += imaginary * cosine;
      sum[1] += real * sine;
    }
    return sum;
  }

  // Takes from each walk the mean of those that end in its group. Weights have no mean to take.
  void remove_known(std::vector<Row>& rows) const {
    if (!weights_.empty()) return;
    std::vector<Row> sums(masses_.size());
    for (std::size_t place = 0; place < rows.size(); ++place) sums[class_of(place)] += rows[place];
    for (std::size_t place = 0; place < rows.size(); ++place) {
      const std::size_t group = class_of(place);
      rows[place] +=
          sums[group] * (-degree(place) / static_cast<float>(std::max(1.0, masses_[group])));
    }
  }

  Square gram_matrix() const {
    // Floats are summed over short runs only.
    constexpr std::size_t kRun = 256;
    Square gram{};
    for (std::size_t first = 0; first < now_.size(); first += kRun) {
      std::array<Row, kVectors> part;
      for (std::size_t place = first; place < std::min(first + kRun, now_.size()); ++place) {
        for (std::size_t i = 0; i < kVectors; ++i) {
          part[i] += now_[place] * now_[place][i];
          part[i] += before_[place] * before_[place][i];
        }
      }
      for (std::size_t i = 0; i < kVectors; ++i) {
        for (std::size_t j = i; j < kVectors; ++j) gram[i][j] += part[i][j];
      }
    }
    return gram;
  }

  // The upper factor. A vector that is lost in the rounding of the earlier ones gets a floor.
  static Square cholesky(Square gram) {
    constexpr double kFloor = 1e-6;
    for (std::size_t i = 0; i < kVectors; ++i) {
      const double floor = kFloor * (kFloor + gram[i][i]);
      for (std::size_t j = i; j < kVectors; ++j) {
        for (std::size_t k = 0; k < i; ++k) gram[i][j] -= gram[k][i] * gram[k][j];
        const bool is_lost = j > i && gram[i][i] * gram[i][i] < 2 * floor;
        gram[i][j] = j == i    ? std::sqrt(std::max(gram[i][i], floor))
                     : is_lost ? 0
                               : gram[i][j] / gram[i][i];
      }
    }
    return gram;
  }

  const Graph& graph_;
  Span<float> weights_;
  const Labels& known_;
  View view_;
  SearchContext& context_;
  std::size_t places_;
  std::vector<Row> now_;
  std::vector<Row> before_;
  std::vector<float> degrees_;
  // The factor of x_before.
  std::vector<float> echoes_;
  // The degree sum of each known group, on each side.
  std::vector<double> masses_;
  double branching_;
  // Of the edges between two nodes, over their mean. Below 1, as a dense graph has few to spare.
  double variance_ = 1;
};

Spectrum iterate(Walks walks, Vertex nodes, bool insists, SearchContext& context) {
  if (walks.branching() <= 1) return {};
  // No eigenvalue is much above c, so this many steps cannot drown one vector in another.
  const int stride =
      std::clamp(static_cast<int>(2 * std::log(kMostSpread) / std::log(walks.branching() + 1)), 1,
                 kLongestStride);
  std::array<double, kVectors> growth{};
  int measured = 0;
  const double probe = kProbeStepsPerLog * log_count(nodes);
  for (int steps = 0; steps < kSteps; steps += stride) {
    if (context.should_stop()) return {};
    for (int i = 0; i < stride; ++i) walks.step();
    const std::array<double, kVectors> logs = walks.orthonormalise();
    const bool is_probe = steps <= probe && probe < steps + stride;
    if (!insists && is_probe &&
        *std::max_element(logs.begin(), logs.end()) < stride * std::log(kRisingFrom))
      return {};
    if (steps < kSteps - kMeasuredSteps - stride + 1) continue;
    for (std::size_t i = 0; i < kVectors; ++i) growth[i] += logs[i];
    measured += stride;
  }
  Spectrum spectrum{walks.branching(), {}, false};
  const double noise = kOutlierFrom + kSparseBlur / (walks.branching() - 1);
  for (std::size_t i = 0; i < kVectors; ++i) {
    const double strength = std::exp(growth[i] / measured);
    if (strength > noise) spectrum.outliers.push_back(walks.outlier(i, strength));
  }
  spectrum.is_saturated = spectrum.outliers.size() + kSaturationSlack >= kVectors;
  return spectrum;
}

}  // namespace

Spectrum find_spectrum(const Graph& graph, const Labels& known, View view, bool insists,
                       SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kSpectrum);
  return iterate({graph, {}, known, view, context}, graph.node_count(), insists, context);
}

Spectrum find_weighted_spectrum(const Graph& graph, const std::vector<float>& weights, View view,
                                bool insists, SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kSpectrum);
  return iterate({graph, weights, {}, view, context}, graph.node_count(), insists, context);
}

}  // namespace igraphsbm
