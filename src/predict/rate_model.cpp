#include "predict/rate_model.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

#include "model/check_model.h"
#include "model/summary.h"

namespace igraphsbm {
namespace {

using LayerAndGroup = std::pair<Group, Group>;

LayerAndGroup copy_at(const Network& network, const Labels& membership, std::size_t half_edge) {
  return {network.layers().ids()[half_edge / 2], membership[network.vertex_of(half_edge)]};
}

std::vector<LayerAndGroup> group_copies(const Network& network, const Labels& membership) {
  std::vector<LayerAndGroup> copies;
  for (const Group r : identity_labels(label_count(membership))) copies.emplace_back(0, r);
  for (std::size_t h = 0; h < network.half_edge_count(); ++h)
    copies.push_back(copy_at(network, membership, h));
  std::sort(copies.begin(), copies.end());
  return {copies.begin(), std::unique(copies.begin(), copies.end())};
}

// Independent layers have the rates of an overlapping model, whose groups are the copies.
Labelling labelled_by_layer(const Network& network, const Labels& membership,
                            const std::vector<LayerAndGroup>& copies) {
  Labels edge_labels(network.half_edge_count());
  for (std::size_t h = 0; h < edge_labels.size(); ++h) {
    edge_labels[h] = static_cast<Group>(
        std::lower_bound(copies.begin(), copies.end(), copy_at(network, membership, h)) -
        copies.begin());
  }
  return {membership, std::move(edge_labels), {}};
}

std::vector<Propensity> thetas_of(const Network& network, const Labelling& state, Model model) {
  std::vector<Propensity> all;
  for (const auto& [v, r, ends] : memberships(network, state)) {
    const Ends theta = is_degree_corrected(model) ? ends : Ends{1, 1};
    all.push_back({v, r, static_cast<double>(theta[kOut]),
                   static_cast<double>(theta[network.directed() ? kIn : kOut])});
  }
  return all;
}

std::vector<BlockRate> block_rates(const Network& network, const Labelling& state,
                                   const std::vector<Propensity>& thetas) {
  std::vector<double> outs(group_count(network, state));
  std::vector<double> ins(outs.size());
  for (const Propensity& theta : thetas) {
    outs[theta.group] += theta.out;
    ins[theta.group] += theta.in;
  }
  std::vector<BlockRate> rates;
  for (const auto& [r, s, edges] : block_counts(network, state, 0)) {
    const double rate = static_cast<double>(edges) / (outs[r] * ins[s]);
    rates.push_back({r, s, !network.directed() && r == s ? 2 * rate : rate});
    if (!network.directed() && r != s) rates.push_back({s, r, rate});
  }
  return rates;
}

std::vector<BlockRate> inner_rates(const AssortativeRates& rates) {
  std::vector<BlockRate> inner;
  for (Group r = 0; r < rates.group_count(); ++r) {
    if (rates.inside(r) > 0) inner.push_back({r, r, rates.inside(r)});
  }
  return inner;
}

Coefficients with_background(const std::vector<Propensity>& thetas, const AssortativeRates& rates) {
  const Group background = rates.group_count();
  Coefficients result;
  for (const auto& [v, r, out, in] : thetas) {
    result.propensities.push_back({v, r, out, in});
    result.propensities.push_back({v, background + rates.type(r), out * rates.outer_share(r, kOut),
                                   in * rates.outer_share(r, kIn)});
  }
  for (Group r = 0; r < background; ++r) {
    const double excess = rates.inside(r) - rates.between(r, r);
    if (excess != 0) result.rates.push_back({r, r, excess});
  }
  for (const auto& [a, b, scale] : rates.scales())
    result.rates.push_back({background + a, background + b, scale});
  return result;
}

// With the numbers that coefficients() promises.
Coefficients by_layer_and_group(const RateModel& model, Group groups, Group layers) {
  if (Count{groups} * layers > std::numeric_limits<Group>::max()) {
    throw std::length_error("The groups times the `layers` are more than 2^31 - 1.");
  }
  const auto renumber = [&](Group& r) { r = model.layer_of(r) * groups + model.original(r); };
  Coefficients result{model.propensities(), model.rates()};
  for (Propensity& theta : result.propensities) renumber(theta.group);
  for (BlockRate& block : result.rates) {
    renumber(block.from);
    renumber(block.to);
  }
  return result;
}

}  // namespace

Coefficients coefficients(const Network& network, const Labelling& state, Model model,
                          const Labels& types) {
  const RateModel rates(network, state, model, types);
  if (rates.assortative()) return with_background(rates.propensities(), *rates.assortative());
  if (!rates.is_layered()) return {rates.propensities(), rates.rates()};
  return by_layer_and_group(rates, label_count(state.membership),
                            network.layers().distinct_count());
}

RateModel::RateModel(const Network& network, const Labelling& state, Model model,
                     const Labels& types)
    : directed_(network.directed()) {
  validate(network, state);
  check_form(network, state, {model, Encoding::kExact});
  check_types(network, types);
  if (model == Model::kPp) assortative_.emplace(network, state.membership, types);
  if (model == Model::kDcl) copies_ = group_copies(network, state.membership);
  const Labelling by_layer =
      is_layered() ? labelled_by_layer(network, state.membership, copies_) : Labelling();
  const Labelling& labels = is_layered() ? by_layer : state;
  propensities_ = thetas_of(network, labels, model);
  first_propensities_ = starts_by(propensities_, &Propensity::vertex, network.vertex_count());
  rates_ = RateRows(
      assortative_ ? inner_rates(*assortative_) : block_rates(network, labels, propensities_),
      igraphsbm::group_count(network, labels));
  if (directed_ && !labels.edge_labels.empty()) reversed_rates_ = rates_.transposed();
}

Span<Propensity> RateModel::beside(const Propensity& theta, Span<Propensity> others) const {
  if (!is_layered()) return others;
  const Group layer = layer_of(theta.group);
  const Propensity* const found =
      std::partition_point(others.begin(), others.end(),
                           [&](const Propensity& other) { return layer_of(other.group) < layer; });
  return {found, found != others.end() && layer_of(found->group) == layer ? 1U : 0U};
}

bool RateModel::share_a_group(VertexPair pair) const {
  Span<Propensity> fewer = mixture(pair.from);
  Span<Propensity> more = mixture(pair.to);
  // Two vertices of one group may have no layer in common.
  if (is_layered()) return original(fewer[0].group) == original(more[0].group);
  if (fewer.size() > more.size()) std::swap(fewer, more);
  return std::any_of(fewer.begin(), fewer.end(), [&](const Propensity& theta) {
    return find_by(more, &Propensity::group, theta.group) != nullptr;
  });
}

void RateModel::add_to(PairScore& score, double weight) const {
  double rate = 0;
  for_each_term(score.pair, [&](Group, Group, double part) { rate += part; });
  if (!directed_ && score.pair.from == score.pair.to) rate /= 2;
  score.rate += weight * rate;
  // Rounding must not take a mean of ones past 1.
  score.probability = std::min(1.0, score.probability - weight * std::expm1(-rate));
  score.together = std::min(1.0, score.together + (share_a_group(score.pair) ? weight : 0));
}

void check_pairs(const Network& network, const std::vector<VertexPair>& pairs) {
  for (const auto& [from, to] : pairs) {
    if (std::min(from, to) < 0 || std::max(from, to) >= network.vertex_count()) {
      throw std::invalid_argument("`pairs` names a vertex that does not exist.");
    }
  }
}

double weight_of_each(const std::vector<Labelling>& states) {
  if (states.empty()) throw std::invalid_argument("`chain` has kept no state: raise `samples`.");
  return 1 / static_cast<double>(states.size());
}

std::vector<PairScore> score_pairs(const Network& network, const std::vector<Labelling>& states,
                                   Model model, const std::vector<VertexPair>& pairs,
                                   const Labels& types, const Monitor& monitor) {
  const double weight = weight_of_each(states);
  check_pairs(network, pairs);
  std::vector<PairScore> scores;
  scores.reserve(pairs.size());
  for (const VertexPair pair : pairs) scores.push_back({pair});
  Control control(monitor);
  for (const Labelling& state : states) {
    control.checkpoint();
    const RateModel rates(network, state, model, types);
    for (std::size_t i = 0; i < scores.size(); ++i) {
      if (i % kPairsPerCheckpoint == 0) control.checkpoint();
      rates.add_to(scores[i], weight);
    }
    control.advance(weight);
  }
  return scores;
}

}  // namespace igraphsbm
