// The coefficients of one state, indexed so that a pair is scored in time set by the smaller of its
// mixtures.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "predict/assortative_rates.h"
#include "predict/predict.h"
#include "predict/rate_rows.h"

namespace igraphsbm {

inline constexpr std::size_t kPairsPerCheckpoint = 4096;

class RateModel {
 public:
  RateModel(const Network& network, const Labelling& state, Model model, const Labels& types = {});

  const std::vector<Propensity>& propensities() const { return propensities_; }
  // Under PP these are the rates inside the groups only, and assortative() has the others.
  const std::vector<BlockRate>& rates() const { return rates_.all(); }
  const std::optional<AssortativeRates>& assortative() const { return assortative_; }
  Group group_count() const { return rates_.row_count(); }
  Span<Propensity> mixture(Vertex v) const {
    return {propensities_.data() + first_propensities_[v],
            first_propensities_[v + 1] - first_propensities_[v]};
  }

  // Under DCL a group has a copy in layer 0, and in each other layer where it has edges. The copies
  // stand for the groups here, in the order of their layers. The other models have layer 0 alone.
  bool is_layered() const { return !copies_.empty(); }
  Group layer_of(Group r) const { return is_layered() ? copies_[r].first : 0; }
  Group original(Group r) const { return is_layered() ? copies_[r].second : r; }

  // Calls visit(r, s, rate) for each two labels of an edge of the pair whose block has a rate.
  template <class Visit>
  void for_each_term(VertexPair pair, const Visit& visit) const {
    const Span<Propensity> sources = mixture(pair.from);
    const Span<Propensity> targets = mixture(pair.to);
    const auto term = [&](const Propensity& source, const Propensity& target, double rate) {
      visit(source.group, target.group, source.out * target.in * rate);
    };
    if (assortative_ && sources[0].group != targets[0].group) {
      term(sources[0], targets[0], assortative_->between(sources[0].group, targets[0].group));
    } else if (sources.size() <= targets.size()) {
      for (const Propensity& source : sources) {
        match(rates_.row(source.group), beside(source, targets),
              [&](const Propensity& target, double rate) { term(source, target, rate); });
      }
    } else {
      for (const Propensity& target : targets) {
        match((directed_ ? reversed_rates_ : rates_).row(target.group), beside(target, sources),
              [&](const Propensity& source, double rate) { term(source, target, rate); });
      }
    }
  }

  // Adds this state's part, of `weight`, to the means.
  void add_to(PairScore& score, double weight) const;

 private:
  // Calls visit(theta, rate) for each group that is in both, and walks the shorter list.
  template <class Visit>
  static void match(Span<BlockRate> row, Span<Propensity> thetas, const Visit& visit) {
    if (row.size() < thetas.size()) {
      for (const BlockRate& block : row) {
        if (const auto* theta = find_by(thetas, &Propensity::group, block.to))
          visit(*theta, block.rate);
      }
      return;
    }
    for (const Propensity& theta : thetas) {
      if (const auto* block = find_by(row, &BlockRate::to, theta.group)) visit(theta, block->rate);
    }
  }

  // Those of `others` that are in the layer of `theta`.
  Span<Propensity> beside(const Propensity& theta, Span<Propensity> others) const;
  bool share_a_group(VertexPair pair) const;

  bool directed_;
  // The layer and the group of each.
  std::vector<std::pair<Group, Group>> copies_;
  std::optional<AssortativeRates> assortative_;
  std::vector<Propensity> propensities_;
  std::vector<std::size_t> first_propensities_;
  RateRows rates_;
  // Only if the network is directed, and a vertex can have several groups.
  RateRows reversed_rates_;
};

// Throws std::invalid_argument for a vertex that does not exist.
void check_pairs(const Network& network, const std::vector<VertexPair>& pairs);
// The same for the number of missing edges that a call asks for.
void check_top(std::int64_t count);

// Throws std::invalid_argument if there are none.
double weight_of_each(const std::vector<Labelling>& states);

}  // namespace igraphsbm
