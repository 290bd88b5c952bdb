#include "predict/expected_values.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "model/kernels.h"
#include "model/value_length.h"
#include "predict/block_values.h"
#include "predict/rate_model.h"
#include "util/normal.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// What one state expects of one column.
class ValueModel {
 public:
  ValueModel(const Network& network, const Labelling& state, Model model, std::size_t index)
      : rates_(network, state, model),
        model_(model),
        directed_(network.directed()),
        edge_count_(static_cast<double>(network.total_weight())) {
    const Column& column = network.columns()[index];
    if (column.family() == Family::kCategorical) {
      for (const auto& [r, s, category, edges] : block_categories(network, state, 0, column)) {
        record(class_of(r, s), category, edges, 1);
      }
    } else {
      for (const auto& [r, s, edges, mean, spread] : block_moments(network, state, 0, column)) {
        record(class_of(r, s), 0, edges, mean);
      }
    }
    const ColumnLength length = column_lengths(network, state, model)[index];
    if (!column.effects().sizes.empty()) record_scores(network, state, column);
    if (length.pooled <= length.by_pair) classes_.clear();
  }

  // Adds this state's part, of `weight`, to the pair's entries.
  void add_to(double* entries, VertexPair pair, double weight) const {
    double rate = 0;
    rates_.for_each_term(pair, [&](Group, Group, double part) { rate += part; });
    if (rate == 0 && model_ == Model::kDcl) return add_mean(entries, all_, weight);
    if (rate == 0) return add_evenly(entries, pair, weight);
    rates_.for_each_term(pair, [&](Group r, Group s, double part) {
      const double share = weight * (part / rate);
      if (model_ == Model::kDcl) {
        entries[rates_.layer_of(r)] += share;
      } else {
        add_class(entries, class_of(r, s), pair, share);
      }
    });
  }

 private:
  static constexpr Count kSlices = 64;
  using Class = std::pair<Group, Group>;

  struct Totals {
    Count edges = 0;
    // By entry, its part of the mean over all the edges. A plain sum could overflow.
    std::map<Group, double> parts;
    // Only for a column with effects.
    ValueSums scores;
  };

  Class class_of(Group r, Group s) const {
    if (model_ == Model::kPp && r != s) return {kNoGroup, kNoGroup};
    return directed_ || r <= s ? Class(r, s) : Class(s, r);
  }

  void record(Class place, Group entry, Count edges, double mean) {
    for (Totals* totals : {&classes_[place], &all_}) {
      totals->edges += edges;
      totals->parts[entry] += static_cast<double>(edges) / edge_count_ * mean;
    }
  }

  void add_mean(double* entries, const Totals& totals, double weight) const {
    const double scale = weight * edge_count_ / static_cast<double>(totals.edges);
    for (const auto& [entry, part] : totals.parts) entries[entry] += scale * part;
  }

  void record_scores(const Network& network, const Labelling& state, const Column& column) {
    corrected_ = &column;
    sorted_ = column.values();
    std::sort(sorted_.begin(), sorted_.end());
    for (std::size_t e = 0; e < sorted_.size(); ++e) {
      const Class place =
          class_of(state.label_of(network, 2 * e), state.label_of(network, 2 * e + 1));
      for (Totals* totals : {&classes_[place], &all_})
        totals->scores += {1, column.standardised().scores[e]};
    }
    for (Count slice = 0; slice < kSlices; ++slice)
      slices_.push_back(normal_quantile(2 * slice + 1, 2 * kSlices));
  }

  // The mean of the values at evenly likely scores.
  double mean_with_effects(const ValueSums& sums, VertexPair pair) const {
    const Score moments = normal_moments(sums);
    double mean = 0;
    for (const double slice : slices_) {
      const double score = moments.z + std::sqrt(moments.square) * slice;
      mean += corrected_->value_at(score, pair.from, pair.to, sorted_) / kSlices;
    }
    return mean;
  }

  void add_class(double* entries, Class place, VertexPair pair, double weight) const {
    const auto found = classes_.find(place);
    if (corrected_ != nullptr) {
      *entries +=
          weight * mean_with_effects((found == classes_.end() ? all_ : found->second).scores, pair);
      return;
    }
    if (found == classes_.end()) return add_mean(entries, all_, weight);
    const auto edges = static_cast<double>(found->second.edges);
    add_mean(entries, found->second, weight * edges / (edges + 1));
    add_mean(entries, all_, weight / (edges + 1));
  }

  // Over every two labels that an edge of the pair can have.
  void add_evenly(double* entries, VertexPair pair, double weight) const {
    const Span<Propensity> sources = rates_.mixture(pair.from);
    const Span<Propensity> targets = rates_.mixture(pair.to);
    const double share = weight / static_cast<double>(sources.size() * targets.size());
    for (const Propensity& source : sources) {
      for (const Propensity& target : targets)
        add_class(entries, class_of(source.group, target.group), pair, share);
    }
  }

  RateModel rates_;
  Model model_;
  bool directed_;
  double edge_count_;
  Totals all_;
  // Empty if the column is pooled.
  std::map<Class, Totals> classes_;
  // These are only for a column with effects.
  const Column* corrected_ = nullptr;
  std::vector<double> sorted_;
  std::vector<double> slices_;
};

}  // namespace

ExpectedValues expected_values(const Network& network, const std::vector<Labelling>& states,
                               Model model, std::size_t column,
                               const std::vector<VertexPair>& pairs, const Monitor& monitor) {
  require(column < network.columns().size(), "`column` is not one of the fit's columns of values.");
  const double weight = weight_of_each(states);
  check_pairs(network, pairs);
  const bool has_categories = network.columns()[column].family() == Family::kCategorical;
  ExpectedValues expected;
  expected.width = has_categories ? network.columns()[column].distinct_count() : 1;
  if (network.edges().empty()) {
    expected.entries.assign(pairs.size() * expected.width,
                            std::numeric_limits<double>::quiet_NaN());
    return expected;
  }
  expected.entries.resize(pairs.size() * expected.width);
  const std::size_t pairs_per_checkpoint = 1 + kPairsPerCheckpoint / expected.width;
  Control control(monitor);
  for (const Labelling& state : states) {
    control.checkpoint();
    const ValueModel values(network, state, model, column);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      if (i % pairs_per_checkpoint == 0) control.checkpoint();
      values.add_to(&expected.entries[i * expected.width], pairs[i], weight);
    }
    control.advance(weight);
  }
  // Rounding must not take a mean outside what it is the mean of.
  const std::vector<double>& given = network.columns()[column].values();
  const auto [least, most] = std::minmax_element(given.begin(), given.end());
  for (double& entry : expected.entries) {
    entry = has_categories ? std::min(entry, 1.0) : std::clamp(entry, *least, *most);
  }
  return expected;
}

}  // namespace igraphsbm
