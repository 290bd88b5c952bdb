#include "search/moves/sweep.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "search/moves/visiting_order.h"
#include "search/tuning.h"

namespace igraphsbm {
namespace {

class NodeSweeper {
 public:
  NodeSweeper(PlainWorkspace& work, const SweepRule& rule)
      : work_(work),
        partition_(work.partition),
        min_groups_(rule.min_groups),
        rule_{rule.proposals, -tolerance(partition_.length()), rule.temperature},
        is_due_(partition_.labels().size(), 1) {}

  void run(int passes) {
    work_.survey(rule_.proposals);
    for (int pass = 0; pass < passes && !work_.context.should_stop(); ++pass) {
      order_ = work_.is_large() ? due_by_group() : visiting_order(is_due_, work_.context.random);
      if (order_.empty()) return;
      std::fill(is_due_.begin(), is_due_.end(), 0);
      marks_neighbours_ = pass + 1 < passes;
      if (work_.is_large()) {
        visit_in_batches();
      } else {
        visit_one_by_one();
      }
    }
  }

 private:
  // No sweep opens a group, so the survey still lists them all.
  std::vector<Vertex> due_by_group() const {
    std::vector<Vertex> due;
    for (const Group r : work_.groups_in_order()) {
      for (const Vertex v : partition_.members(r)) {
        if (is_due_[v] != 0) due.push_back(v);
      }
    }
    return due;
  }

  bool must_stay(Vertex v) const {
    return partition_.group_count() <= min_groups_ &&
           partition_.groups().size(partition_.labels()[v]) == 1;
  }

  Choice choose(Vertex v, TargetFinder& finder, Random& random) const {
    if (must_stay(v)) return {};
    partition_.gather_node(finder.move(), v);
    return finder.choose({&v, 1}, rule_, random);
  }

  void make_move(Vertex v, Group target) {
    partition_.move(work_.finder().move(), target);
    if (!marks_neighbours_) return;
    for (const Arc& arc : partition_.problem().graph().arcs(v)) {
      if (partition_.labels()[arc.to] != target) is_due_[arc.to] = 1;
    }
  }

  void visit_one_by_one() {
    for (const Vertex v : order_) {
      const Choice choice = choose(v, work_.finder(), work_.context.random);
      if (choice.is_close) is_due_[v] = 1;
      if (choice.target != kNoGroup) make_move(v, choice.target);
    }
  }

  void visit_in_batches() {
    // Above the bottom every batch must first read all the rows, so there is only one.
    const bool is_bottom = partition_.problem().is_bottom();
    const std::size_t batch =
        is_bottom ? std::clamp<std::size_t>(is_due_.size() / 2, tuning::batches::kFewestMoves,
                                            tuning::batches::kMostMoves)
                  : order_.size();
    if (!is_bottom) work_.expect_resizes(0);
    std::vector<Choice> choices(batch);
    NodeMove& move = work_.finder().move();
    for (std::size_t first = 0; first < order_.size(); first += batch) {
      if (work_.context.should_stop()) return;
      const std::size_t last = std::min(order_.size(), first + batch);
      work_.evaluate(first, last, [&](std::size_t i, int member, Random& random) {
        partition_.problem().graph().prefetch_after(order_, i);
        choices[i - first] = choose(order_[i], work_.finder(member), random);
      });
      for (std::size_t i = first; i < last; ++i) {
        const Choice& choice = choices[i - first];
        if (choice.is_close) is_due_[order_[i]] = 1;
        if (choice.target == kNoGroup || partition_.groups().size(choice.target) == 0 ||
            must_stay(order_[i])) {
          continue;
        }
        partition_.gather_node(move, order_[i]);
        if (partition_.price(move, choice.target) < choice.ceiling)
          make_move(order_[i], choice.target);
      }
    }
  }

  PlainWorkspace& work_;
  Partition& partition_;
  Group min_groups_;
  ChoiceRule rule_;
  std::vector<std::uint8_t> is_due_;
  std::vector<Vertex> order_;
  bool marks_neighbours_ = false;
};

}  // namespace

void sweep(PlainWorkspace& work, const SweepRule& rule, int passes) {
  const PhaseScope phase(work.context.timer, Phase::kSweep);
  if (passes > 0 && work.partition.group_count() > 1) NodeSweeper(work, rule).run(passes);
}

}  // namespace igraphsbm
