#include "search/overlap/cover.h"

#include <algorithm>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>

#include "graph/graph.h"
#include "search/overlap/sweeper.h"
#include "search/overlap/tuning.h"
#include "search/plain.h"

namespace igraphsbm {
namespace overlap {
namespace {

Cover sets_by_vertex(const Network& network, const std::vector<std::vector<Vertex>>& sets) {
  Cover cover(network.vertex_count());
  const auto set_count = static_cast<Group>(sets.size());
  for (Group set = 0; set < set_count; ++set) {
    for (const Vertex v : sets[set]) {
      if (v < 0 || v >= network.vertex_count()) {
        throw std::invalid_argument("`cover` holds a vertex id, " + std::to_string(v) +
                                    ", that a graph of " + std::to_string(network.vertex_count()) +
                                    " vertices does not have.");
      }
      if (cover[v].empty() || cover[v].back() != set) cover[v].push_back(set);
    }
  }
  for (Labels& groups : cover) {
    if (groups.empty()) groups.push_back(set_count);
  }
  return cover;
}

// An edge lies inside a set that holds both its ends, if there is one. Other ends follow an edge
// that does, where they can, so that they add no group to their vertex.
Labelling first_labels(Job& job, const Cover& cover) {
  const OverlapProblem& problem = job.problem;
  Labelling labelling{
      Labels(problem.vertex_count()), Labels(problem.half_edge_count(), kNoGroup), {}};
  for (Vertex v = 0; v < problem.vertex_count(); ++v)
    labelling.membership[v] = job.random.pick(cover[v]);
  Labels shared;
  for (HalfEdge h = 0; h < problem.half_edge_count(); h += 2) {
    Vertex few = problem.vertex(h);
    Vertex many = problem.vertex(h + 1);
    if (cover[few].size() > cover[many].size()) std::swap(few, many);
    shared.clear();
    std::copy_if(cover[few].begin(), cover[few].end(), std::back_inserter(shared), [&](Group set) {
      return std::binary_search(cover[many].begin(), cover[many].end(), set);
    });
    job.charge(static_cast<Count>(cover[few].size()));
    if (shared.empty()) continue;
    labelling.edge_labels[h] = labelling.edge_labels[h + 1] = labelling.membership[few] =
        labelling.membership[many] = job.random.pick(shared);
  }
  for (HalfEdge h = 0; h < problem.half_edge_count(); ++h) {
    Group& label = labelling.edge_labels[h];
    if (label == kNoGroup) label = labelling.membership[problem.vertex(h)];
  }
  return labelling;
}

// Numbers the groups of `labelling` from 0, and takes those that it does not use out of the cover.
void close_gaps(const Network& network, Labelling& labelling, Cover& cover) {
  Group bound = 0;
  for (const Labels& groups : cover) bound = std::max(bound, groups.back() + 1);
  Labels numbers(bound, kNoGroup);
  for (const Membership& member : memberships(network, labelling)) numbers[member.group] = 0;
  Group count = 0;
  for (Group& number : numbers) number = number == kNoGroup ? kNoGroup : count++;
  labelling.membership = compose(std::move(labelling.membership), numbers);
  labelling.edge_labels = compose(std::move(labelling.edge_labels), numbers);
  for (Labels& groups : cover) {
    groups = compose(std::move(groups), numbers);
    groups.erase(std::remove(groups.begin(), groups.end(), kNoGroup), groups.end());
  }
}

Labelling search_within(Job& job, Cover cover) {
  const Network& network = job.problem.network();
  const Count steps = step_budget(job) / tuning::steps::kCoverDivisor;
  job.plan(2 * steps);
  Labelling labelling = first_labels(job, cover);
  const auto find_hierarchy = [&](const Parents& start) {
    const PlainProblem blocks = PlainProblem::above(network, labelling, job.problem.objective());
    labelling.parents = search_hierarchy(blocks, start, job.context);
  };
  for (const double temperature : tuning::half_edges::kCoverTemperatures) {
    close_gaps(network, labelling, cover);
    find_hierarchy({});
    OverlapWorkspace work(job, labelling, &cover);
    HalfEdgeSweeper sweeper(work);
    sweeper.descend(tuning::half_edges::kFinalPasses);
    labelling = work.state().labelling();
    const double greedy_length = work.state().length();
    sweeper.anneal(temperature, tuning::half_edges::kLastHeat * temperature, steps);
    sweeper.descend(tuning::half_edges::kFinalPasses);
    if (work.state().length() < greedy_length) labelling = work.state().labelling();
  }
  labelling = canonical(network, std::move(labelling));
  find_hierarchy(labelling.parents);
  return labelling;
}

}  // namespace
}  // namespace overlap

Labelling search_cover(const Network& network, Objective objective,
                       const std::vector<std::vector<Vertex>>& sets, SearchContext& context) {
  overlap::Cover cover = overlap::sets_by_vertex(network, sets);
  const OverlapProblem problem(network, objective);
  overlap::Job job(problem, context);
  Labelling labelling;
  if (network.vertex_count() > 0) labelling = overlap::search_within(job, std::move(cover));
  job.finish();
  return labelling;
}

}  // namespace igraphsbm
