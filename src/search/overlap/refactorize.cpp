#include "search/overlap/refactorize.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "search/overlap/refine.h"
#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {
namespace {

using namespace tuning::refactorize;

struct Factoring {
  // Of one type.
  Labels groups;
  Group parts = 2;
  // Each mixture costs much to describe, so the vertices are steered into few: one with this many
  // of the edges into all the parts, and any other into one.
  Count full_from = 0;
};

Factoring draw_factoring(Job& job, const Labels& labels) {
  Random& random = job.random;
  const HalfEdge seed = random.below(job.problem.half_edge_count());
  Factoring factoring{{labels[seed]}};
  Labels& groups = factoring.groups;
  const std::size_t wanted = random.pick(kGroupCounts);
  for (int turn = 0; turn < kGroupDraws && groups.size() < wanted; ++turn) {
    const Group group = labels[random.pick(job.problem.half_edges(job.problem.vertex(seed)))];
    if (std::find(groups.begin(), groups.end(), group) == groups.end()) groups.push_back(group);
  }
  const bool grows = groups.size() == 1 || random.chance(kGrowChance);
  factoring.parts = static_cast<Group>(groups.size()) + (grows ? 1 : 0) +
                    (random.chance(kGrowTwiceChance) ? 1 : 0);
  factoring.full_from = random.chance(kNoFullMixtureChance)
                            ? std::numeric_limits<Count>::max()
                            : Count{factoring.parts} << random.below(kFullMixtureDoublings);
  return factoring;
}

// Gibbs sampling of the degree-corrected likelihood, with each edge inside one part. Weights are
// left to the exact search.
class PartSampler {
 public:
  PartSampler(Job& job, const std::vector<HalfEdge>& first_ends, const Factoring& factoring)
      : job_(job),
        full_from_(factoring.full_from),
        parts_(factoring.parts),
        far_side_(job.problem.network().directed() ? kIn : kOut),
        rows_(job.problem.vertex_count(), -1),
        sizes_(parts_),
        factors_(parts_),
        weights_(parts_) {
    for (const HalfEdge h : first_ends) {
      links_.push_back({enrol(job.problem.vertex(h)), enrol(job.problem.vertex(h ^ 1)),
                        job.random.below(parts_)});
    }
    if (!links_.empty()) powers_.resize(1 + *std::max_element(degrees_.begin(), degrees_.end()));
    counts_.resize(degrees_.size() * parts_);
    for (const Link& link : links_) count(link, 1);
  }

  void run() {
    for (int sweep = 1 - kFreeSweeps; sweep <= kCoolingSweeps && !job_.stopped(); ++sweep) {
      set_stage(std::max(0.0, static_cast<double>(sweep) / kCoolingSweeps));
      for (std::size_t i = 0; i < links_.size(); ++i) {
        if (i % kLinksPerUpdate == 0) update_factors();
        Link& link = links_[i];
        count(link, -1);
        link.part = draw(link);
        count(link, 1);
      }
    }
  }

  Group part(std::size_t link) const { return links_[link].part; }

  // The part in which `v` has most.
  Group main_part(Vertex v) const {
    if (rows_[v] < 0) return 0;
    const Degree* first = &counts_[index(rows_[v], 0)];
    const auto fewer = [](const Degree& a, const Degree& b) {
      return a[kOut] + a[kIn] < b[kOut] + b[kIn];
    };
    return static_cast<Group>(std::max_element(first, first + parts_, fewer) - first);
  }

 private:
  using Degree = std::array<std::int32_t, 2>;

  struct Link {
    std::int32_t from;
    std::int32_t to;
    Group part;
  };

  // From 0 to 1. The parts first take shape under a sparse prior. Early in the cooling that gives
  // way to the exact likelihood, and the steering sets in.
  void set_stage(double stage) {
    const double ramp = std::min(1.0, kRampSpeed * stage);
    const double smoothing = kFirstSmoothing + (1 - kFirstSmoothing) * ramp;
    beta_ = 1 / (1 - (1 - kLastTemperature) * stage);
    pull_ = std::exp(kPull * ramp * beta_);
    push_ = std::exp(-kPush * ramp * beta_);
    prior_ends_ = 1 + (1 - smoothing) * kFirstSmoothing * static_cast<double>(degrees_.size());
    for (std::size_t k = 0; k < powers_.size(); ++k) {
      powers_[k] = std::pow(static_cast<double>(k) + smoothing, beta_);
    }
  }

  void update_factors() {
    const double ends_per_link = far_side_ == kIn ? 1 : 2;
    for (Group part = 0; part < parts_; ++part) {
      factors_[part] = std::pow(ends_per_link * sizes_[part] + prior_ends_, -beta_);
    }
    job_.charge(2 * Count{kLinksPerUpdate});
  }

  std::size_t index(std::int32_t row, Group part) const {
    return static_cast<std::size_t>(row) * parts_ + part;
  }

  std::int32_t enrol(Vertex v) {
    if (rows_[v] < 0) {
      rows_[v] = static_cast<std::int32_t>(degrees_.size());
      degrees_.push_back(0);
    }
    ++degrees_[rows_[v]];
    return rows_[v];
  }

  void count(const Link& link, std::int32_t change) {
    counts_[index(link.from, link.part)][kOut] += change;
    counts_[index(link.to, link.part)][far_side_] += change;
    sizes_[link.part] += change;
  }

  double affinity(std::int32_t row, int side, Group part) const {
    const Degree& degree = counts_[index(row, part)];
    const double steering = degrees_[row] >= full_from_ ? pull_ : push_;
    return powers_[degree[side]] * (degree[kOut] + degree[kIn] == 0 ? steering : 1);
  }

  Group draw(const Link& link) {
    double mass = 0;
    for (Group part = 0; part < parts_; ++part) {
      const double weight =
          affinity(link.from, kOut, part) * affinity(link.to, far_side_, part) * factors_[part];
      weights_[part] = mass += weight;
    }
    mass *= job_.random.uniform();
    Group drawn = 0;
    for (Group part = 0; part + 1 < parts_; ++part) drawn += weights_[part] <= mass ? 1 : 0;
    return drawn;
  }

  Job& job_;
  Count full_from_;
  Group parts_;
  int far_side_;
  // By vertex, or -1 for one with none of the edges.
  std::vector<std::int32_t> rows_;
  std::vector<std::int32_t> degrees_;
  std::vector<Degree> counts_;
  std::vector<std::int32_t> sizes_;
  std::vector<double> factors_;
  std::vector<double> weights_;
  std::vector<Link> links_;
  double prior_ends_ = 1;
  double pull_ = 1;
  double push_ = 1;
  double beta_ = 1;
  // What a degree contributes to a weight, at the current temperature.
  std::vector<double> powers_;
};

// The parts are numbered from `first_part`, and are siblings of the first group.
Labelling refactorized(Job& job, Labelling labelling, Group first_part,
                       const Factoring& factoring) {
  const OverlapProblem& problem = job.problem;
  const Labels& groups = factoring.groups;
  Labels& labels = labelling.edge_labels;
  const auto is_chosen = [&](Group r) {
    return std::find(groups.begin(), groups.end(), r) != groups.end();
  };
  std::vector<HalfEdge> first_ends;
  for (HalfEdge h = 0; h < problem.half_edge_count(); h += 2) {
    if (is_chosen(labels[h]) && is_chosen(labels[h + 1])) first_ends.push_back(h);
  }
  PartSampler sampler(job, first_ends, factoring);
  sampler.run();
  for (std::size_t i = 0; i < first_ends.size(); ++i) {
    labels[first_ends[i]] = labels[first_ends[i] + 1] = first_part + sampler.part(i);
  }
  for (HalfEdge h = 0; h < problem.half_edge_count(); ++h) {
    if (is_chosen(labels[h])) labels[h] = first_part + sampler.main_part(problem.vertex(h));
  }
  for (Group& group : labelling.membership) group = is_chosen(group) ? first_part : group;
  if (!labelling.parents.empty()) {
    Labels& parents = labelling.parents[0];
    parents.resize(first_part + factoring.parts, Group{parents[groups[0]]});
  }
  return labelling;
}

}  // namespace

Candidate refactorize(Job& job, const Candidate& start) {
  const PhaseScope phase(job.context.timer, Phase::kOverlapRefactorize);
  const Factoring factoring = draw_factoring(job, start.labelling.edge_labels);
  return mend(job, refactorized(job, start.labelling, start.groups, factoring), start.groups);
}

}  // namespace igraphsbm::overlap
