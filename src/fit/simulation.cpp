#include "fit/simulation.h"

#include <algorithm>
#include <map>
#include <utility>

#include "model/value_length.h"

namespace igraphsbm {
namespace {

// The draw of the network has the streams before it.
constexpr std::uint64_t kDecodingStream = 3;

// Turns each drawn tie into the edges that it stands for.
class Decoder {
 public:
  Decoder(const Ensemble& ensemble, const Simulation& drawn, Seed seed)
      : coding_(*ensemble.coding),
        recoding_(coding_.recoding()),
        model_(coding_.edge_model()),
        drawn_(drawn),
        own_(own_edges(coding_.data(), model_)),
        own_columns_(coding_.own_columns()),
        random_(seed, kDecodingStream),
        columns_(own_columns_.size()) {
    if (recoding_.directions_column) count_directions(ensemble.states[0], ensemble.model);
    if (!model_.dense || recoding_.weights_column) return;
    const Ties ties = tied(coding_.data(), model_);
    const Attribute* const weights = ties.find(Role::kWeights);
    if (weights != nullptr && !ties.edges.empty()) common_weight_ = weights->numbers[0];
  }

  Simulation run(const Monitor& monitor) && {
    constexpr std::size_t kTiesPerCheckpoint = 1 << 12;
    Control control(monitor);
    for (std::size_t tie = 0; tie < drawn_.planted.network.edges().size(); ++tie) {
      if (tie % kTiesPerCheckpoint == 0) control.checkpoint();
      const int arcs = arcs_of(tie);
      const bool is_returned = arcs == 2 || draws_return(tie, arcs > 0);
      if (arcs > 0) add_arc(2 * tie + (!is_returned && is_turned(tie) ? 1 : 0));
      if (is_returned) add_arc(2 * tie + 1);
    }
    if (model_.loops) add_loops();
    const Network& graph = *coding_.data().graph();
    return {{{graph.vertex_count(), graph.directed(), std::move(edges_)},
             {drawn_.planted.labelling.membership, std::move(labels_), {}}},
            std::move(columns_)};
  }

 private:
  // Unless the directions follow the groups, each is the toss of a coin.
  void count_directions(const Labelling& state, Model model) {
    const Network& network = coding_.network();
    const std::size_t column = *recoding_.directions_column;
    const ColumnLength length = column_lengths(network, state, model)[column];
    for (std::size_t e = 0; length.by_pair < length.pooled && e < network.edges().size(); ++e) {
      one_way_[{state.label_of(network, 2 * e), state.label_of(network, 2 * e + 1)}] +=
          network.columns()[column].values()[e];
    }
  }

  int arcs_of(std::size_t tie) const {
    if (recoding_.arcs_column) return static_cast<int>(drawn_.columns[*recoding_.arcs_column][tie]);
    const bool may_be_absent = recoding_.is_filled && !coding_.data().holds_correlations();
    return may_be_absent && drawn_.columns[0][tie] == 0 ? 0 : 1;
  }

  // A way back with no way there would have no values to take.
  bool draws_return(std::size_t tie, bool is_tied) {
    if (!recoding_.returns || !(is_tied || recoding_.arcs_column)) return false;
    const Edge& edge = drawn_.planted.network.edges()[tie];
    const std::vector<Edge>& unobserved = coding_.data().unobserved();
    return !std::binary_search(unobserved.begin(), unobserved.end(), Edge{edge.to, edge.from},
                               has_lower_ends) &&
           random_.chance(recoding_.returns->chance(is_tied));
  }

  Group label_of(std::size_t end) const { return drawn_.planted.labelling.edge_labels[end]; }

  bool is_turned(std::size_t tie) {
    if (!recoding_.directions_column) return false;
    const double forth = one_way_[{label_of(2 * tie), label_of(2 * tie + 1)}];
    const double back = one_way_[{label_of(2 * tie + 1), label_of(2 * tie)}];
    return random_.chance((back + 1) / (forth + back + 2));
  }

  // From the half-edge `first`, in each layer that it lasts into.
  void add_arc(std::size_t first) {
    add_copies(first);
    if (!model_.lasting) return;
    const std::vector<double>& layers = coding_.network().layers().categories();
    bool is_present = true;
    for (auto layer =
             std::upper_bound(layers.begin(), layers.end(), drawn_.columns.back()[first / 2]);
         layer != layers.end(); ++layer) {
      is_present = random_.chance(recoding_.persistence.chance(is_present));
      if (!is_present) continue;
      const std::size_t before = edges_.size();
      add_copies(first);
      std::fill(columns_.back().begin() + static_cast<std::ptrdiff_t>(before),
                columns_.back().end(), *layer);
    }
  }

  // Where the data have no weights, the weight of a tie is its number of repeats.
  void add_copies(std::size_t first) {
    const std::size_t tie = first / 2;
    double copies = 1;
    if (coding_.data().find(Role::kWeights) == nullptr) {
      copies = recoding_.weights_column
                   ? drawn_.columns[*recoding_.weights_column][tie] + random_.uniform()
                   : common_weight_;
    }
    const Network& ties = drawn_.planted.network;
    add({ties.vertex_of(first), ties.vertex_of(first ^ 1U), static_cast<Count>(copies)},
        label_of(first), label_of(first ^ 1U), [&](std::size_t c) {
          return own_columns_[c] ? drawn_.columns[*own_columns_[c]][tie] : common_weight_;
        });
  }

  void add_loops() {
    const Network& own = *own_.network;
    for (std::size_t e = 0; e < own.edges().size(); ++e) {
      const Edge& edge = own.edges()[e];
      const Group r = drawn_.planted.labelling.membership[edge.from];
      if (edge.from == edge.to)
        add(edge, r, r, [&](std::size_t c) { return own.columns()[c].values()[e]; });
    }
  }

  template <class ValueOf>
  void add(Edge edge, Group from, Group to, const ValueOf& value_of) {
    Network::check_size(0, static_cast<Count>(edges_.size()) + edge.weight);
    for (Count copy = 0; copy < edge.weight; ++copy) {
      edges_.push_back({edge.from, edge.to});
      labels_.insert(labels_.end(), {from, to});
      for (std::size_t c = 0; c < columns_.size(); ++c) columns_[c].push_back(value_of(c));
    }
  }

  const Coding& coding_;
  const Recoding& recoding_;
  const EdgeModel& model_;
  const Simulation& drawn_;
  Recoding own_;
  std::vector<std::optional<std::size_t>> own_columns_;
  Random random_;
  // Of every tie, where the network has no column for it.
  double common_weight_ = 1;
  // The observed arcs that are not returned, by their groups.
  std::map<std::pair<Group, Group>, double> one_way_;
  std::vector<Edge> edges_;
  Labels labels_;
  std::vector<std::vector<double>> columns_;
};

}  // namespace

Simulation simulate(const Ensemble& ensemble, Seed seed, const Monitor& monitor) {
  const Coding& coding = *ensemble.coding;
  Simulation drawn = simulate(coding.network(), ensemble.states.at(0), ensemble.model, seed,
                              ensemble.types, monitor);
  if (coding.edge_model().is_of_paper()) return drawn;
  return Decoder(ensemble, drawn, seed).run(monitor);
}

}  // namespace igraphsbm
