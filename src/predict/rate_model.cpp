#include "predict/rate_model.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <tuple>

#include "model/check_model.h"
#include "model/summary.h"

namespace igraphsbm {
namespace {

constexpr std::size_t kPairsPerCheckpoint = 4096;

// Where the records of each key begin, and where the last end. They must be sorted by it.
template <class Record>
std::vector<std::size_t> starts(const std::vector<Record>& records, std::int32_t Record::*key,
                                std::size_t keys) {
  std::vector<std::size_t> firsts(keys + 1);
  for (const Record& record : records) ++firsts[record.*key + 1];
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  return firsts;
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
    : directed_(network.directed()) {
  validate(network, state);
  check_form(network, state, {model, Encoding::kExact});
  if (model == Model::kPp) assortative_.emplace(network, state.membership);
  auto& [thetas, rates] = coefficients_;
  thetas = propensities(network, state, model);
  rates = assortative_ ? inner_rates(*assortative_) : block_rates(network, state, thetas);
  first_propensities_ = starts(thetas, &Propensity::vertex, network.vertex_count());
  first_rates_ = starts(rates, &BlockRate::from, igraphsbm::group_count(network, state));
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
  bool together = false;
  for (const Propensity& source : mixture(score.pair.from)) {
    for (const Propensity& target : mixture(score.pair.to)) {
      rate += source.out * target.in * block_rate(source.group, target.group);
      together = together || source.group == target.group;
    }
  }
  if (!directed_ && score.pair.from == score.pair.to) rate /= 2;
  score.rate += weight * rate;
  // Rounding must not take a mean of ones past 1.
  score.probability = std::min(1.0, score.probability - weight * std::expm1(-rate));
  score.together = std::min(1.0, score.together + (together ? weight : 0));
}

double weight_of_each(const std::vector<Labelling>& states) {
  if (states.empty()) throw std::invalid_argument("`chain` has kept no state: raise `samples`.");
  return 1 / static_cast<double>(states.size());
}

std::vector<PairScore> score_pairs(const Network& network, const std::vector<Labelling>& states,
                                   Model model, const std::vector<VertexPair>& pairs,
                                   const Monitor& monitor) {
  const double weight = weight_of_each(states);
  std::vector<PairScore> scores;
  scores.reserve(pairs.size());
  for (const auto& [from, to] : pairs) {
    if (std::min(from, to) < 0 || std::max(from, to) >= network.vertex_count()) {
      throw std::invalid_argument("`pairs` names a vertex that does not exist.");
    }
    scores.push_back({{from, to}});
  }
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
