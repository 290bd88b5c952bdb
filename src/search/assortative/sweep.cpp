#include "search/assortative/sweep.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "search/comparing.h"
#include "search/moves/noise.h"
#include "search/moves/visiting_order.h"
#include "util/buckets.h"

namespace igraphsbm::assortative {
namespace {

constexpr double kNever = std::numeric_limits<double>::infinity();
constexpr Vertex kNodesPerCheck = 1 << 14;

class CommunitySweeper {
 public:
  CommunitySweeper(Communities& state, const Labels& types, const CommunitySweep& rule,
                   SearchContext& context)
      : state_(state),
        graph_(state.problem().graph()),
        types_(types),
        rule_(rule),
        context_(context),
        peers_(types, label_count(types)),
        is_due_(graph_.node_count(), 1) {
    for (std::size_t v = 0; v < types.size(); ++v) set_type(state.labels()[v], types[v]);
  }

  void run() {
    for (int pass = 0; pass < rule_.passes; ++pass) {
      const std::vector<Vertex> order = visiting_order(is_due_, context_.random);
      std::fill(is_due_.begin(), is_due_.end(), 0);
      marks_neighbours_ = pass + 1 < rule_.passes;
      for (std::size_t i = 0; i < order.size(); ++i) {
        if (i % kNodesPerCheck == 0 && context_.should_stop() && rule_.limits.reward == 0) return;
        visit(order[i]);
      }
    }
  }

 private:
  void set_type(Group r, Group type) {
    group_types_.resize(std::max<std::size_t>(group_types_.size(), r + 1));
    group_types_[r] = type;
  }

  Group distance_from_range(Group groups) const {
    return std::max({0, rule_.limits.groups.min - groups, groups - rule_.limits.groups.max});
  }

  Vertex random_peer(Vertex v) {
    Random& random = context_.random;
    return types_.empty() ? random.below(graph_.node_count()) : random.pick(peers_[types_[v]]);
  }

  // What the bounds on the number of communities make of a move. Infinite if it is ruled out.
  double range_charge(bool opens, bool closes) const {
    if (opens == closes) return opens ? kNever : 0;
    const Group groups = state_.group_count();
    const Group farther =
        distance_from_range(groups + (opens ? 1 : -1)) - distance_from_range(groups);
    return farther > 0 ? kNever : farther * rule_.limits.reward;
  }

  double thinning_charge(Group target) const {
    const Communities::Thinning thinning = state_.thinning(move_, target);
    return rule_.limits.sparse_charge * thinning.count +
           rule_.limits.shortfall_charge * thinning.shortfall;
  }

  // With the range's charge. Infinite if the move is ruled out.
  double price(Vertex v, Group target, bool is_alone) {
    const bool opens = state_.group(target).size == 0;
    const bool is_foreign = !opens && !types_.empty() && group_types_[target] != types_[v];
    const double charge =
        target == move_.source() || is_foreign ? kNever : range_charge(opens, is_alone);
    if (charge == kNever) return kNever;
    return charge +
           (rule_.temperature > 0 ? state_.estimate(move_, target) : state_.price(move_, target));
  }

  void visit(Vertex v) {
    state_.gather(move_, v);
    const bool is_alone = state_.group(move_.source()).size == state_.problem().node(v).size;
    // A node in a sparse community may be relieved of a charge, whatever the price.
    const bool may_drop = rule_.limits.shortfall_charge == 0 || !state_.is_sparse(move_.source());
    GumbelNoise noise(rule_.temperature, context_.random);
    Group best = kNoGroup;
    double best_score = -tolerance(state_.length());
    const auto consider = [&](Group target) {
      double score = price(v, target, is_alone);
      if (score == kNever || (may_drop && score > best_score + noise.reach())) return;
      if (rule_.temperature > 0) is_due_[v] = 1;
      score -= noise.bonus();
      if (may_drop && score >= best_score) return;
      score += thinning_charge(target);
      if (score >= best_score) return;
      best_score = score;
      best = target;
    };
    for (const Group target : move_.links().labels()) consider(target);
    // A node with loops, or with no edges, can be a community by itself.
    if (rule_.ventures || graph_.loops(v) > 0 || graph_.arcs(v).empty()) {
      consider(state_.labels()[random_peer(v)]);
      consider(state_.vacant());
    }
    if (best != kNoGroup) make_move(v, best);
  }

  void make_move(Vertex v, Group target) {
    state_.move(move_, target);
    if (!types_.empty()) set_type(target, types_[v]);
    if (!marks_neighbours_) return;
    for (const Arc& arc : graph_.arcs(v))
      is_due_[arc.to] |= state_.labels()[arc.to] == target ? 0 : 1;
  }

  Communities& state_;
  const Graph& graph_;
  const Labels& types_;
  const CommunitySweep& rule_;
  SearchContext& context_;
  // The nodes of each type.
  Buckets peers_;
  Labels group_types_;
  std::vector<std::uint8_t> is_due_;
  bool marks_neighbours_ = false;
  CommunityMove move_;
};

}  // namespace

void sweep(Communities& state, const Labels& types, const CommunitySweep& rule,
           SearchContext& context) {
  CommunitySweeper(state, types, rule, context).run();
}

// As in the Leiden method, a node that is still alone joins a part next to it. It takes the one to
// which it has the most edges for that part's volume, which keeps the parts even.
Labels connected_parts(const CommunityProblem& problem, const Labels& labels,
                       SearchContext& context) {
  const Graph& graph = problem.graph();
  Labels parts = identity_labels(graph.node_count());
  std::vector<double> volumes;
  volumes.reserve(parts.size());
  for (const Vertex v : parts) volumes.push_back(static_cast<double>(problem.node(v).ends.total()));
  std::vector<std::uint8_t> is_alone(parts.size(), 1);
  Tally links;
  for (const Vertex v : visiting_order(is_alone, context.random)) {
    if (v % kNodesPerCheck == 0) context.control.checkpoint();
    if (is_alone[v] == 0) continue;
    links.reset(parts.size());
    for (const Arc& arc : graph.arcs(v)) {
      if (labels[arc.to] == labels[v]) links.add(parts[arc.to], arc.weight);
    }
    double best = 0;
    for (const Group part : links.labels()) {
      const double pull = static_cast<double>(links[part]) / (volumes[part] + volumes[v]);
      if (pull <= best) continue;
      best = pull;
      parts[v] = part;
    }
    if (parts[v] == v) continue;
    volumes[parts[v]] += volumes[v];
    is_alone[parts[v]] = 0;
  }
  return compacted(std::move(parts));
}

}  // namespace igraphsbm::assortative
