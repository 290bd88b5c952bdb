#include "predict/rate_model.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "model/check_model.h"
#include "model/summary.h"

namespace igraphsbm {
namespace {

// Where the records of each key begin, and where the last end. They must be sorted by it.
template <class Record>
std::vector<std::size_t> starts(const std::vector<Record>& records, std::int32_t Record::*key,
                                std::size_t keys) {
  std::vector<std::size_t> firsts(keys + 1);
  for (const Record& record : records) ++firsts[record.*key + 1];
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  return firsts;
}

// Independent layers have the rates of an overlapping model, with a group for each group and layer.
Labelling labelled_by_layer(const Network& network, const Labels& membership) {
  const Group groups = label_count(membership);
  if (Count{groups} * network.layers().distinct_count() > std::numeric_limits<Group>::max()) {
    throw std::length_error("The groups times the `layers` are more than 2^31 - 1.");
  }
  Labels edge_labels(network.half_edge_count());
  for (std::size_t h = 0; h < edge_labels.size(); ++h) {
    edge_labels[h] = network.layers().ids()[h / 2] * groups + membership[network.vertex_of(h)];
  }
  return {membership, std::move(edge_labels), {}};
}

std::vector<Propensity> propensities(const Network& network, const Labelling& state, Model model) {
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
  std::sort(rates.begin(), rates.end(), [](const BlockRate& a, const BlockRate& b) {
    return std::tie(a.from, a.to) < std::tie(b.from, b.to);
  });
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
    result.propensities.push_back(
        {v, background, out * rates.outer_share(r, kOut), in * rates.outer_share(r, kIn)});
  }
  for (Group r = 0; r < background; ++r) {
    const double excess = rates.inside(r) - rates.between(r, r);
    if (excess != 0) result.rates.push_back({r, r, excess});
  }
  if (rates.scale() > 0) result.rates.push_back({background, background, rates.scale()});
  return result;
}

}  // namespace

Coefficients coefficients(const Network& network, const Labelling& state, Model model) {
  const RateModel rates(network, state, model);
  if (!rates.assortative()) return rates.coefficients();
  return with_background(rates.coefficients().propensities, *rates.assortative());
}

RateModel::RateModel(const Network& network, const Labelling& state, Model model)
    : directed_(network.directed()), is_layered_(model == Model::kDcl) {
  validate(network, state);
  check_form(network, state, {model, Encoding::kExact});
  if (model == Model::kPp) assortative_.emplace(network, state.membership);
  groups_per_layer_ = igraphsbm::group_count(network, state);
  const Labelling by_layer =
      is_layered_ ? labelled_by_layer(network, state.membership) : Labelling();
  const Labelling& labels = is_layered_ ? by_layer : state;
  auto& [thetas, rates] = coefficients_;
  thetas = propensities(network, labels, model);
  rates = assortative_ ? inner_rates(*assortative_) : block_rates(network, labels, thetas);
  first_propensities_ = starts(thetas, &Propensity::vertex, network.vertex_count());
  first_rates_ = starts(rates, &BlockRate::from, igraphsbm::group_count(network, labels));
}

double RateModel::block_rate(Group from, Group to) const {
  if (assortative_ && from != to) return assortative_->between(from, to);
  const BlockRate* const last = coefficients_.rates.data() + first_rates_[from + 1];
  const BlockRate* const found =
      std::lower_bound(coefficients_.rates.data() + first_rates_[from], last, to,
                       [](const BlockRate& block, Group s) { return block.to < s; });
  return found != last && found->to == to ? found->rate : 0;
}

void RateModel::add_to(PairScore& score, double weight) const {
  double rate = 0;
  // Two vertices of one group may have no layer in common.
  const auto group_of = [&](Vertex v) { return mixture(v)[0].group % groups_per_layer_; };
  bool together = group_of(score.pair.from) == group_of(score.pair.to);
  for_each_term(score.pair, [&](Group r, Group s, double part) {
    rate += part;
    together = together || r == s;
  });
  if (!directed_ && score.pair.from == score.pair.to) rate /= 2;
  score.rate += weight * rate;
  // Rounding must not take a mean of ones past 1.
  score.probability = std::min(1.0, score.probability - weight * std::expm1(-rate));
  score.together = std::min(1.0, score.together + (together ? weight : 0));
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
                                   const Monitor& monitor) {
  const double weight = weight_of_each(states);
  check_pairs(network, pairs);
  std::vector<PairScore> scores;
  scores.reserve(pairs.size());
  for (const VertexPair pair : pairs) scores.push_back({pair});
  Control control(monitor);
  for (const Labelling& state : states) {
    control.checkpoint();
    const RateModel rates(network, state, model);
    for (std::size_t i = 0; i < scores.size(); ++i) {
      if (i % kPairsPerCheckpoint == 0) control.checkpoint();
      rates.add_to(scores[i], weight);
    }
    control.advance(weight);
  }
  return scores;
}

}  // namespace igraphsbm
