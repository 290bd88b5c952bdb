#include "search/overlap/blends.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "model/estimates.h"
#include "search/overlap/tuning.h"
#include "util/tally.h"

namespace igraphsbm::overlap {

namespace {

class Blender {
 public:
  explicit Blender(OverlapWorkspace& work) : work_(work) {}

  // Moves each half-edge of `group` to the likelier of the two groups that best stand in for it.
  // Returns false, with nothing moved, if no two of those proposed would both get some.
  bool dissolve(Group group);

 private:
  // The group's half-edges that face one other group, on one side.
  struct Facing {
    Group faced;
    int side;
    Count weight;
  };
  // A group that might take some, with the logarithm of its rate for each Facing.
  struct Heir {
    Group group;
    double dilution;
    std::vector<double> log_rates;
  };
  using Heirs = std::array<const Heir*, 2>;

  void list_facings(Group group);
  void list_heirs(Group group);
  Heir heir_of(Group source, Group group) const;
  std::optional<double> estimate(const Heir& a, const Heir& b) const;
  std::optional<Heirs> draw_heirs() const;
  void hand_over(Group group, Heirs heirs);

  OverlapWorkspace& work_;
  std::vector<HalfEdge> half_edges_;
  std::array<Tally, 2> by_side_;
  std::vector<Facing> facings_;
  std::vector<Heir> heirs_;
};

bool Blender::dissolve(Group group) {
  list_facings(group);
  if (facings_.size() < 2) return false;
  list_heirs(group);
  const std::optional<Heirs> heirs = draw_heirs();
  if (heirs) hand_over(group, *heirs);
  return heirs.has_value();
}

// The half-edges are listed vertex by vertex.
void Blender::list_facings(Group group) {
  const Labels& labels = work_.labels();
  half_edges_.clear();
  facings_.clear();
  for (Tally& tally : by_side_) tally.reset(work_.groups().label_bound());
  for (const Vertex v : work_.mixtures().members(group)) {
    for (const HalfEdge h : work_.problem.half_edges(v)) {
      if (labels[h] != group) continue;
      half_edges_.push_back(h);
      by_side_[work_.problem.side(h)].add(labels[h ^ 1], work_.problem.weight(h));
    }
  }
  for (const int side : {kOut, kIn}) {
    for (const Group faced : by_side_[side].labels())
      facings_.push_back({faced, side, by_side_[side][faced]});
  }
  work_.job.charge(static_cast<Count>(half_edges_.size()));
}

void Blender::list_heirs(Group group) {
  Random& random = work_.job.random;
  heirs_.clear();
  for (int turn = 0; turn < tuning::blends::kProposals; ++turn) {
    const HalfEdge h = random.pick(half_edges_);
    const Group heir = work_.propose(h, turn, random);
    const auto is_it = [&](const Heir& listed) { return listed.group == heir; };
    if (heir != group && work_.admits(heir, work_.problem.vertex(h)) &&
        std::none_of(heirs_.begin(), heirs_.end(), is_it))
      heirs_.push_back(heir_of(group, heir));
  }
  work_.job.charge(tuning::steps::kProposal * tuning::blends::kProposals +
                   static_cast<Count>(heirs_.size() * facings_.size()));
}

Blender::Heir Blender::heir_of(Group source, Group group) const {
  const Model model = work_.problem.objective().model;
  const Count size = work_.groups().size(group);
  const Count joining = work_.groups().size(source);
  const Ends ends = work_.state().hierarchy().ends(group);
  Heir heir{group, 0, {}};
  if (!is_degree_corrected(model)) {
    heir.dilution =
        static_cast<double>(ends.total()) * (log_count(size + joining) - log_count(size));
  }
  for (const Facing& facing : facings_) {
    // An edge inside the source will lie inside its heir.
    const Group faced = facing.faced == source ? group : facing.faced;
    const PairOutlook outlook{size + joining, ends[facing.side],
                              work_.groups().ends_between(group, facing.side, faced), 1};
    heir.log_rates.push_back(estimate_log_rate(outlook, facing.weight, model));
  }
  return heir;
}

// Of the price, but for a constant. None if one of the two would get nothing.
std::optional<double> Blender::estimate(const Heir& a, const Heir& b) const {
  double price = a.dilution + b.dilution;
  std::array<Count, 2> taken{};
  for (std::size_t f = 0; f < facings_.size(); ++f) {
    price -= static_cast<double>(facings_[f].weight) * std::max(a.log_rates[f], b.log_rates[f]);
    taken[a.log_rates[f] >= b.log_rates[f] ? 0 : 1] += facings_[f].weight;
  }
  if (taken[0] == 0 || taken[1] == 0) return std::nullopt;
  const bool is_corrected = is_degree_corrected(work_.problem.objective().model);
  return price + (is_corrected ? estimate_degree_union(taken[0], taken[1]) : 0);
}

std::optional<Blender::Heirs> Blender::draw_heirs() const {
  std::optional<Heirs> drawn;
  double lowest = std::numeric_limits<double>::infinity();
  for (std::size_t a = 0; a < heirs_.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const std::optional<double> price = estimate(heirs_[a], heirs_[b]);
      if (!price) continue;
      const double blurred = *price - tuning::blends::kBlur * work_.job.random.exponential();
      if (blurred >= lowest) continue;
      lowest = blurred;
      drawn = {&heirs_[a], &heirs_[b]};
    }
  }
  return drawn;
}

void Blender::hand_over(Group group, Heirs heirs) {
  const OverlapProblem& problem = work_.problem;
  // From here on the tallies mark what the second heir takes.
  for (Tally& tally : by_side_) tally.reset(work_.groups().label_bound());
  for (std::size_t f = 0; f < facings_.size(); ++f) {
    if (heirs[1]->log_rates[f] > heirs[0]->log_rates[f])
      by_side_[facings_[f].side].add(facings_[f].faced, 1);
  }
  std::vector<std::uint8_t> choices;
  for (const HalfEdge h : half_edges_)
    choices.push_back(by_side_[problem.side(h)][work_.labels()[h ^ 1]] > 0 ? 1 : 0);
  std::array<std::vector<HalfEdge>, 2> parts;
  for (std::size_t i = 0; i < half_edges_.size(); ++i) {
    const Vertex v = problem.vertex(half_edges_[i]);
    parts[choices[i]].push_back(half_edges_[i]);
    if (i + 1 < half_edges_.size() && problem.vertex(half_edges_[i + 1]) == v) continue;
    for (const int k : {0, 1}) {
      if (!parts[k].empty()) work_.move_half_edges(parts[k], heirs[k]->group);
      parts[k].clear();
    }
    work_.agenda.add(v);
  }
  // Those without edges are left.
  while (work_.groups().size(group) > 0)
    work_.move_membership(work_.mixtures().members(group)[0], group, heirs[0]->group);
}

}  // namespace

void blend_groups(OverlapWorkspace& work, HalfEdgeSweeper& sweeper) {
  using namespace tuning::blends;
  Job& job = work.job;
  const PhaseScope phase(job.context.timer, Phase::kOverlapRegroup);
  Blender blender(work);
  Labels groups = work.groups().live_groups();
  job.random.shuffle(groups);
  groups.resize(std::min(groups.size(), kMostTrials));
  for (const Group group : groups) {
    if (job.stopped() || work.group_count() <= job.groups.min) break;
    const auto size = static_cast<double>(work.groups().size(group));
    if (size == 0) continue;
    work.agenda.take();
    const OverlapWorkspace::Trial trial = work.begin_trial();
    if (blender.dissolve(group) && work.change(trial) < kHopelessFrom + kHopelessPerMember * size)
      sweeper.relax(tuning::half_edges::kLocalPasses);
    work.keep_if_below(trial, work.greedy_ceiling());
  }
}

}  // namespace igraphsbm::overlap
