// Every state of a tiny network, and a test of visits against exp(-beta Sigma). It finds the
// labellings that are one state by brute force, and shares no reasoning with the sampler.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numeric>
#include <vector>

#include "mcmc/mcmc.h"
#include "model/description_length.h"
#include "support/partitions.h"

namespace igraphsbm::test {

struct Agreement {
  // The mean of the squared errors of the states' frequencies, each in units of its standard error.
  // It is near 1 for a chain with the right target, and otherwise grows with the number of visits.
  double mean_square;
  double bins;
  // Total variation. It keeps a chain that hardly moves from passing on wide standard errors.
  double distance;

  bool holds() const { return mean_square < 1 + 5 * std::sqrt(2 / bins) && distance < 0.08; }
};

class Census {
 public:
  using Filter = std::function<bool(const Labelling&)>;

  Census(const Network& network, const ChainOptions& options, const Filter& allowed)
      : network_(network), options_(options) {
    find_swaps();
    const std::size_t ends = allows_overlap(options.model) ? network.half_edge_count() : 0;
    std::vector<Vertex> labelled;
    const Buckets half_edges = half_edges_by_vertex(network);
    for (Vertex v = 0; v < network.vertex_count(); ++v) {
      if (ends == 0 || half_edges[v].empty()) labelled.push_back(v);
    }
    for_each_partition(ends + labelled.size(), [&](const Labels& labels) {
      Labelling state{Labels(network.vertex_count()), {labels.begin(), labels.begin() + ends}, {}};
      for (std::size_t i = 0; i < labelled.size(); ++i) {
        state.membership[labelled[i]] = labels[ends + i];
      }
      if (allowed(canonical(network, state))) add_hierarchies(state, label_count(labels));
    });
  }

  std::size_t state_count() const { return weights_.size(); }
  const Labelling& first_state() const { return first_; }

  // `next` gives the canonical states of a chain in turn. Throws if one is not in the census.
  Agreement compare(int visits, const std::function<const Labelling&()>& next) const {
    constexpr int kBatches = 50;
    const int batch_size = visits / kBatches;
    std::vector<double> expected;
    const std::vector<std::size_t> bins = pool(expected);
    std::vector<std::vector<double>> seen(expected.size(), std::vector<double>(kBatches));
    for (int visit = 0; visit < kBatches * batch_size; ++visit) {
      seen[bins[states_.at(flat(next()))]][visit / batch_size] += 1.0 / batch_size;
    }
    Agreement agreement{0, static_cast<double>(expected.size()), 0};
    for (std::size_t bin = 0; bin < expected.size(); ++bin) {
      const double mean = std::accumulate(seen[bin].begin(), seen[bin].end(), 0.0) / kBatches;
      double variance = 0;
      for (const double x : seen[bin]) variance += (x - mean) * (x - mean) / (kBatches - 1);
      const double error = mean - expected[bin];
      agreement.mean_square += error * error / (variance / kBatches) / agreement.bins;
      agreement.distance += std::abs(error) / 2;
    }
    return agreement;
  }

 private:
  static Labels flat(const Labelling& state) {
    Labels all = state.membership;
    all.insert(all.end(), state.edge_labels.begin(), state.edge_labels.end());
    for (const Labels& level : state.parents) {
      all.push_back(kNoGroup);
      all.insert(all.end(), level.begin(), level.end());
    }
    return all;
  }

  // The permutations of the half-edges that keep the edges, and each end's vertex, side, weight and
  // values.
  void find_swaps() {
    Labels image = identity_labels(allows_overlap(options_.model) ? network_.half_edge_count() : 0);
    do {
      bool keeps = true;
      for (std::size_t h = 0; keeps && h < image.size(); ++h) {
        keeps = image[h ^ 1U] == (image[h] ^ 1) &&
                network_.vertex_of(image[h]) == network_.vertex_of(h) &&
                network_.side_of(image[h]) == network_.side_of(h) &&
                network_.weight_of(image[h]) == network_.weight_of(h) &&
                network_.signature(image[h] / 2) == network_.signature(h / 2);
      }
      if (keeps) swaps_.push_back(image);
    } while (std::next_permutation(image.begin(), image.end()));
  }

  void add_hierarchies(const Labelling& state, Group groups) {
    add(state);
    if (state.parents.size() == static_cast<std::size_t>(options_.levels)) return;
    for_each_partition(groups, [&](const Labels& parents) {
      if (label_count(parents) == 1 || label_count(parents) == groups) return;
      Labelling deeper = state;
      deeper.parents.push_back(parents);
      add_hierarchies(deeper, label_count(parents));
    });
  }

  void add(const Labelling& state) {
    const Labelling form = canonical(network_, state);
    if (states_.count(flat(form)) > 0) return;
    if (states_.empty()) first_ = form;
    for (const Labels& swap : swaps_) {
      const Labelling swapped{state.membership, compose(swap, state.edge_labels), state.parents};
      states_[flat(canonical(network_, swapped))] = weights_.size();
    }
    const Objective objective{options_.model, options_.encoding};
    weights_.push_back(
        std::exp(-options_.beta * description_length(network_, form, objective).total()));
  }

  // Rare states share a bin with those next to them in probability. Returns each state's bin.
  std::vector<std::size_t> pool(std::vector<double>& expected) const {
    constexpr double kSmallestBin = 0.01;
    const double total = std::accumulate(weights_.begin(), weights_.end(), 0.0);
    Labels order = identity_labels(static_cast<Group>(weights_.size()));
    std::stable_sort(order.begin(), order.end(),
                     [&](Group a, Group b) { return weights_[a] < weights_[b]; });
    std::vector<std::size_t> bins(weights_.size());
    for (const Group state : order) {
      if (expected.empty() || expected.back() >= kSmallestBin) expected.push_back(0);
      expected.back() += weights_[state] / total;
      bins[state] = expected.size() - 1;
    }
    return bins;
  }

  const Network& network_;
  ChainOptions options_;
  std::vector<Labels> swaps_;
  std::map<Labels, std::size_t> states_;
  std::vector<double> weights_;
  Labelling first_;
};

}  // namespace igraphsbm::test
