#include "search/starts/belief_propagation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "search/starts/tuning.h"

namespace igraphsbm {
namespace {

using namespace tuning::beliefs;

// Together these keep every product and quotient a normal float.
constexpr float kFloor = 1e-12F;
constexpr float kLeastEvidence = 1e-5F;
constexpr std::size_t kArcsPerNormalisation = 4;

// A row has `width` lanes. As a constant, that keeps a row in registers.
template <std::size_t width>
class Propagation {
 public:
  Propagation(const Graph& graph, const EdgeKinds& kinds, const Labels& labels, BeliefModel& model,
              SearchContext& context)
      : graph_(graph),
        kinds_(kinds),
        model_(model),
        context_(context),
        negligible_(kNegligible / static_cast<float>(model.groups())),
        messages_(graph.arc_count(), kGroups),
        reverse_(graph.reverse_arcs()),
        beliefs_(labels.size(), kGroups),
        pair_sums_(kinds.count, GroupRows(kGroups, kGroups)),
        order_(identity_labels(graph.node_count())) {
    std::vector<GroupRows> pairs = pair_sums_;
    for (Vertex v = 0; v < graph.node_count(); ++v) {
      for (Group r = 0; r < model.groups(); ++r) {
        beliefs_.set(v, r, kFirstDoubt / model.groups() + (r == labels[v] ? 1 - kFirstDoubt : 0));
      }
      for (const Arc& arc : graph.arcs(v))
        Row::load(beliefs_[v]).store(messages_[reverse_[graph.index_of(arc)]]);
      for (const Arc& arc : graph.arcs(v, kOut)) {
        GroupRows& kind = pairs[kinds[graph.index_of(arc)]];
        kind.set(labels[arc.to], labels[v], kind.at(labels[arc.to], labels[v]) + 1);
      }
    }
    model.learn_edges(pairs);
    model.learn_degrees(beliefs_);
  }

  void converge(bool learns, int sweeps) {
    for (int done = 0; done < sweeps && !context_.should_stop(); ++done) {
      const double change = sweep(learns, 0);
      if (learns) learn();
      if (change < kSettledChange) break;
    }
  }

  // Each node leans ever more on its last belief, which draws all of them to one consistent choice.
  Labels decide() {
    for (int i = 1; i <= kDecidingSweeps && !context_.should_stop(); ++i)
      sweep(false, static_cast<float>(i) / kDecidingSweeps);
    Labels labels(order_.size(), 0);
    for (std::size_t v = 0; v < labels.size(); ++v) {
      for (Group r = 1; r < model_.groups(); ++r) {
        if (beliefs_.at(v, r) > beliefs_.at(v, labels[v])) labels[v] = r;
      }
    }
    return compacted(std::move(labels));
  }

 private:
  static constexpr Group kGroups = width * kLaneCount;
  // Up to here, listing the weights that count takes longer than using them all.
  static constexpr std::size_t kDenseWidth = 2;
  using Row = LaneRow<width>;

  static Row normalised(const Row& row) {
    return row * (1 / (row.sum() + std::numeric_limits<float>::min())) + kFloor;
  }

  // Calls visit(s, weight) for the weights that count. Among many groups most do not, once beliefs
  // are firm. Which do is a coin toss to the branch predictor, so they are listed first.
  template <class Visit>
  static void for_each_weight(const Lanes* weights, float negligible, const Visit& visit) {
    if constexpr (width <= kDenseWidth) {
#pragma GCC unroll 8
      for (Group s = 0; s < kGroups; ++s) visit(s, float_at(weights, s));
    } else {
      std::array<Group, kGroups + 1> listed;
      std::size_t count = 0;
      for (Group s = 0; s < kGroups; ++s) {
        listed[count] = s;
        count += std::abs(float_at(weights, s)) > negligible ? 1 : 0;
      }
      for (std::size_t i = 0; i < count; ++i) visit(listed[i], float_at(weights, listed[i]));
    }
  }

  // How well each group suits an arc whose far end has these weights.
  static Row suitability(const GroupRows& table, const Lanes* weights, float negligible) {
    const Lanes* affinities = table[0];
    Row sum;
    float skipped = width <= kDenseWidth ? 0 : Row::load(weights).sum();
    for_each_weight(weights, negligible, [&](Group s, float weight) {
      sum += Row::load(affinities + s * width) * weight;
      if constexpr (width > kDenseWidth) skipped -= weight;
    });
    // The mean affinity is 1.
    return sum + skipped;
  }

  // The edges that are missing repel a node from the groups that have many ends to offer it.
  // Without that field, all would fall into one.
  void add_to_fields(const std::array<Row, 2>& ends) {
    const float share = static_cast<float>(graph_.sides()) / static_cast<float>(graph_.arc_count());
    for (int side = 0; side < graph_.sides(); ++side) {
      const Row& offered = ends[opposite_side(side, graph_.directed())];
      fields_[side] +=
          suitability(model_.affinities(side), offered.lanes.data(), negligible_) * share;
    }
  }

  std::array<Row, 2> ends_of(Vertex v, const Row& weights) const {
    std::array<Row, 2> ends;
    for (int side = 0; side < graph_.sides(); ++side)
      ends[side] = weights * static_cast<float>(graph_.arcs(v, side).size());
    return ends;
  }

  // Returns the mean change of the beliefs.
  double sweep(bool learns, float reinforcement) {
    constexpr std::size_t kNodesPerCheck = 1 << 10;
    std::array<Row, 2> ends;
    for (Vertex v = 0; v < graph_.node_count(); ++v) {
      const std::array<Row, 2> own = ends_of(v, Row::load(beliefs_[v]));
      for (const int side : {kOut, kIn}) ends[side] += own[side];
    }
    fields_ = {};
    add_to_fields(ends);
    for (GroupRows& sums : pair_sums_) sums.clear();
    context_.random.shuffle(order_);
    double change = 0;
    for (std::size_t i = 0; i < order_.size(); ++i) {
      if (i % kNodesPerCheck == 0) context_.control.checkpoint();
      const Vertex v = order_[i];
      const Row belief = weigh_evidence(v, reinforcement);
      send_messages(v, belief, learns);
      const Row step = belief - Row::load(beliefs_[v]);
      belief.store(beliefs_[v]);
      add_to_fields(ends_of(v, step));
      change += std::sqrt((step * step).sum());
    }
    return change / static_cast<double>(order_.size());
  }

  Row weigh_evidence(Vertex v, float reinforcement) {
    if (evidence_.size() < graph_.arcs(v).size()) evidence_.resize(graph_.arcs(v).size());
    Row belief = Row::load(beliefs_[v]) * reinforcement +
                 (1 - reinforcement) / static_cast<float>(model_.groups());
    std::size_t next = 0;
    for (int side = 0; side < graph_.sides(); ++side) {
      // Each arc bears its share of the field, so that a hub's belief stays within range. The field
      // is near 1, where this is in proportion to exp(-field).
      const Row repulsion = (Row() + 2) / (fields_[side] * fields_[side] + 1);
      belief = normalised(belief * Row::load(model_.prior(v, side)));
      for (const Arc& arc : graph_.arcs(v, side)) {
        const std::uint32_t index = graph_.index_of(arc);
        const Row evidence =
            suitability(model_.affinities(side, kinds_[index]), messages_[index], negligible_) +
            kLeastEvidence;
        evidence_[next++] = evidence;
        belief = belief * (evidence * repulsion);
        if (next % kArcsPerNormalisation == 0) belief = normalised(belief);
      }
    }
    return normalised(belief);
  }

  // Each neighbour is told what the node would believe without it.
  void send_messages(Vertex v, const Row& belief, bool learns) {
    std::size_t next = 0;
    for (int side = 0; side < graph_.sides(); ++side) {
      for (const Arc& arc : graph_.arcs(v, side)) {
        const std::uint32_t index = graph_.index_of(arc);
        const Row message = belief / evidence_[next++];
        normalised(message).store(messages_[reverse_[index]]);
        if (!learns || !(graph_.directed() ? side == kOut : v < arc.to)) continue;
        Lanes* sums = pair_sums_[kinds_[index]][0];
        for_each_weight(messages_[index], kNegligible, [&](Group s, float weight) {
          (Row::load(sums + s * width) + message * weight).store(sums + s * width);
        });
      }
    }
  }

  GroupRows expected_arcs(int kind) const {
    GroupRows pairs(kGroups, kGroups);
    const GroupRows& affinities = model_.affinities(kOut, kind);
    for (Group r = 0; r < model_.groups(); ++r) {
      for (Group s = 0; s < model_.groups(); ++s) {
        const float there = pair_sums_[kind].at(s, r) * affinities.at(s, r);
        const float back = pair_sums_[kind].at(r, s) * affinities.at(r, s);
        pairs.set(s, r, graph_.directed() ? there : there + back);
      }
    }
    return pairs;
  }

  void learn() {
    std::vector<GroupRows> pairs;
    pairs.reserve(kinds_.count);
    for (int kind = 0; kind < kinds_.count; ++kind) pairs.push_back(expected_arcs(kind));
    model_.learn_edges(pairs);
    model_.learn_degrees(beliefs_);
  }

  const Graph& graph_;
  const EdgeKinds& kinds_;
  BeliefModel& model_;
  SearchContext& context_;
  float negligible_;
  // By arc: what the node at its far end believes of itself.
  GroupRows messages_;
  std::vector<std::uint32_t> reverse_;
  GroupRows beliefs_;
  // By kind and far group: the expected arcs of each pair in this sweep, over its affinity.
  std::vector<GroupRows> pair_sums_;
  // By side.
  std::array<Row, 2> fields_;
  // By arc of the node that is being visited.
  std::vector<Row> evidence_;
  Labels order_;
};

// Tries the widths from `width` up, which grow by about a third.
template <std::size_t width = 1>
Labels propagate(const Graph& graph, const Labels& labels, const BeliefRule& rule,
                 SearchContext& context) {
  const Group groups = std::max(label_count(labels), rule.colours);
  if constexpr (width < lanes_for(kMostGroups)) {
    if (lanes_for(groups) > width)
      return propagate<width + 1 + width / 3>(graph, labels, rule, context);
  }
  const EdgeKinds one_kind;
  const EdgeKinds& kinds = rule.kinds != nullptr ? *rule.kinds : one_kind;
  BeliefModel model(graph, groups, width * kLaneCount, kinds.count, rule.degrees);
  Propagation<width> propagation(graph, kinds, labels, model, context);
  if (rule.colours > 0) {
    model.assume_colouring();
    propagation.converge(false, kColouringSweeps);
  }
  propagation.converge(true, std::clamp(kSweepsTimesGroups / groups, kFewestSweeps, kMostSweeps));
  return propagation.decide();
}

}  // namespace

bool can_propagate(const Graph& graph, Group groups) {
  return groups > 1 && groups <= kMostGroups && graph.arc_count() > 0 &&
         (groups <= kAlwaysGroups || groups * graph.arc_count() <= kMostMessageFloats);
}

Labels propagate_beliefs(const Graph& graph, const Labels& labels, const BeliefRule& rule,
                         SearchContext& context) {
  const PhaseScope phase(context.timer, Phase::kBeliefs);
  return propagate(graph, labels, rule, context);
}

}  // namespace igraphsbm
