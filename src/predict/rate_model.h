// The coefficients of one state, indexed so that a pair is scored in time set by its mixtures.
#pragma once

#include <optional>
#include <vector>

#include "predict/assortative_rates.h"
#include "predict/predict.h"

namespace igraphsbm {

inline constexpr std::size_t kPairsPerCheckpoint = 4096;

class RateModel {
 public:
  RateModel(const Network& network, const Labelling& state, Model model);

  // Under PP these have the rates inside the groups only, and assortative() has the others.
  const Coefficients& coefficients() const { return coefficients_; }
  const std::optional<AssortativeRates>& assortative() const { return assortative_; }
  Group group_count() const { return static_cast<Group>(first_rates_.size()) - 1; }
  Span<Propensity> mixture(Vertex v) const {
    return {coefficients_.propensities.data() + first_propensities_[v],
            first_propensities_[v + 1] - first_propensities_[v]};
  }

  // Under DCL each layer has its own copy of the groups. The other models have layer 0 alone.
  bool is_layered() const { return is_layered_; }
  Group layer_of(Group r) const { return r / groups_per_layer_; }

  // Calls visit(r, s, rate) for each two labels that an edge of the pair can have.
  template <class Visit>
  void for_each_term(VertexPair pair, const Visit& visit) const {
    const Span<Propensity> targets = mixture(pair.to);
    const Propensity* first = targets.begin();
    for (const Propensity& source : mixture(pair.from)) {
      const Group layer = layer_of(source.group);
      while (first != targets.end() && layer_of(first->group) < layer) ++first;
      for (const auto* to = first; to != targets.end() && layer_of(to->group) == layer; ++to) {
        visit(source.group, to->group, source.out * to->in * block_rate(source.group, to->group));
      }
    }
  }

  // Adds this state's part, of `weight`, to the means.
  void add_to(PairScore& score, double weight) const;

 private:
  double block_rate(Group from, Group to) const;

  bool directed_;
  bool is_layered_;
  Group groups_per_layer_ = 0;
  std::optional<AssortativeRates> assortative_;
  Coefficients coefficients_;
  std::vector<std::size_t> first_propensities_;
  std::vector<std::size_t> first_rates_;
};

// Throws std::invalid_argument for a vertex that does not exist.
void check_pairs(const Network& network, const std::vector<VertexPair>& pairs);

// Throws std::invalid_argument if there are none.
double weight_of_each(const std::vector<Labelling>& states);

}  // namespace igraphsbm
