#include "search/starts/belief_model.h"

#include <array>
#include <cmath>
#include <utility>

#include "search/starts/tuning.h"
#include "util/log_math.h"

namespace igraphsbm {
namespace {

using namespace tuning::beliefs;

// Keeps products of priors normal floats.
constexpr double kLeastPrior = 1e-9;

Labels degree_bins(const Graph& graph, DegreeModel degrees) {
  Labels bins;
  bins.reserve(static_cast<std::size_t>(graph.node_count()) * graph.sides());
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    for (int side = 0; side < graph.sides(); ++side) {
      const auto degree = static_cast<Count>(graph.arcs(v, side).size());
      const Count bin = degrees == DegreeModel::kPoisson
                            ? degree
                            : std::llround(kBinsPerLog * log_count(degree + 1));
      bins.push_back(static_cast<Group>(2 * bin + side));
    }
  }
  return compacted(std::move(bins));
}

}  // namespace

BeliefModel::BeliefModel(const Graph& graph, Group groups, Group padded, int kinds,
                         DegreeModel degrees)
    : graph_(graph),
      groups_(groups),
      degrees_(degrees),
      affinities_(kinds > 1 ? 2 * (kinds + 1) : 2, GroupRows(padded, padded)),
      prior_rows_(degree_bins(graph, degrees)),
      bins_(label_count(prior_rows_)),
      priors_(bins_.size(), padded) {
  for (Vertex v = 0; v < graph.node_count(); ++v) {
    for (int side = 0; side < graph.sides(); ++side) {
      Bin& bin = bins_[prior_rows_[row_index(v, side)]];
      bin = {side, static_cast<double>(graph.arcs(v, side).size()), bin.nodes + 1};
    }
  }
}

void BeliefModel::learn_edges(const std::vector<GroupRows>& pairs) {
  std::vector<double> outs(groups_);
  std::vector<double> ins(groups_);
  double total = 0;
  const auto arcs = [&](Group r, Group s) {
    double sum = kPseudoEdges;
    for (const GroupRows& kind : pairs) sum += kind.at(s, r);
    return sum;
  };
  for (Group r = 0; r < groups_; ++r) {
    for (Group s = 0; s < groups_; ++s) {
      outs[r] += arcs(r, s);
      ins[s] += arcs(r, s);
      total += arcs(r, s);
    }
  }
  const auto learn = [&](std::size_t first_side, const auto& count) {
    for (Group r = 0; r < groups_; ++r) {
      for (Group s = 0; s < groups_; ++s) {
        const double affinity = count(r, s) * total / (outs[r] * ins[s]);
        affinities_[first_side + kOut].set(s, r, affinity);
        affinities_[first_side + kIn].set(r, s, affinity);
      }
    }
  };
  learn(0, arcs);
  for (std::size_t kind = 0; pairs.size() > 1 && kind < pairs.size(); ++kind) {
    double share = kPseudoEdges / total;
    for (Group s = 0; s < groups_; ++s) {
      for (Group r = 0; r < groups_; ++r) share += pairs[kind].at(s, r) / total;
    }
    learn(2 * (kind + 1),
          [&](Group r, Group s) { return pairs[kind].at(s, r) / share + kPseudoEdges; });
  }
}

void BeliefModel::learn_degrees(const GroupRows& beliefs) {
  GroupRows counts(bins_.size(), groups_);
  for (std::size_t i = 0; i < prior_rows_.size(); ++i)
    counts.add(prior_rows_[i], beliefs[i >> (graph_.sides() - 1)], 1);
  std::vector<double> sizes(groups_, kLeastPrior);
  for (std::size_t row = 0; row < bins_.size(); ++row) {
    for (Group r = 0; bins_[row].side == kOut && r < groups_; ++r) sizes[r] += counts.at(row, r);
  }
  if (degrees_ == DegreeModel::kPoisson) return fit_poisson(counts, sizes);
  const double nodes = graph_.node_count();
  for (std::size_t row = 0; row < bins_.size(); ++row) {
    const double usual = bins_[row].nodes / nodes;
    for (Group r = 0; r < groups_; ++r) {
      const double share = (counts.at(row, r) + kPseudoNodes * usual) / (sizes[r] + kPseudoNodes);
      priors_.set(row, r,
                  kLeastPrior + share / usual * (bins_[row].side == kOut ? sizes[r] / nodes : 1));
    }
  }
}

void BeliefModel::fit_poisson(const GroupRows& counts, const std::vector<double>& sizes) {
  std::vector<std::array<double, 2>> means(groups_, {kLeastPrior, kLeastPrior});
  for (std::size_t row = 0; row < bins_.size(); ++row) {
    for (Group r = 0; r < groups_; ++r)
      means[r][bins_[row].side] += bins_[row].degree * counts.at(row, r) / sizes[r];
  }
  std::vector<double> logs(groups_);
  for (std::size_t row = 0; row < bins_.size(); ++row) {
    const auto [side, degree, nodes] = bins_[row];
    for (Group r = 0; r < groups_; ++r) {
      logs[r] = degree * std::log(means[r][side]) - means[r][side] +
                (side == kOut ? std::log(sizes[r]) : 0);
    }
    const double largest = *std::max_element(logs.begin(), logs.end());
    for (Group r = 0; r < groups_; ++r)
      priors_.set(row, r, kLeastPrior + std::exp(logs[r] - largest));
  }
}

void BeliefModel::assume_colouring() {
  const double between = groups_ / (groups_ - 1 + kInsideAColour);
  for (Group r = 0; r < groups_; ++r) {
    for (Group s = 0; s < groups_; ++s) {
      for (GroupRows& side : affinities_)
        side.set(s, r, r == s ? kInsideAColour * between : between);
    }
    for (std::size_t row = 0; row < bins_.size(); ++row) priors_.set(row, r, 1);
  }
}

}  // namespace igraphsbm
