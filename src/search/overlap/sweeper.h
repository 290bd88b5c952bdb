// Passes of bundle and edge moves over many vertices.
#pragma once

#include <vector>

#include "search/overlap/bundle_moves.h"
#include "search/overlap/edge_moves.h"

namespace igraphsbm::overlap {

class Sweeper {
 public:
  explicit Sweeper(Workspace& work) : work_(work), bundles_(work), edges_(work) {}

  void sweep(Span<Vertex> vertices, Heat heat) {
    for (const Vertex v : vertices) visit(v, heat);
  }
  void sweep_all(Heat heat) {
    for (Vertex v = 0; v < work_.layer.vertex_count(); ++v) visit(v, heat);
  }

  // Sweeps all the vertices for `steps`, while the temperature falls from `hottest` to near 0.
  void anneal(double hottest, Count steps) {
    const Job& job = work_.job;
    const Count end = job.steps() + steps;
    while (job.has_time_until(end)) {
      const double left = static_cast<double>(end - job.steps()) / static_cast<double>(steps);
      sweep_all({hottest * (0.2 + (1 - 0.2) * left), left > 0.5});
    }
  }

  // Up to `passes` greedy passes over the agenda, which each move adds to.
  void relax(int passes) {
    for (; passes > 0 && !work_.agenda.empty(); --passes) sweep(work_.agenda.take(), {});
    work_.agenda.take();
  }

  // A greedy sweep of all the vertices, and then `passes` over those near what moved.
  void descend(int passes, bool eager = false) {
    work_.agenda.take();
    sweep_all({0, eager});
    relax(passes);
  }

 private:
  void visit(Vertex v, Heat heat) {
    if (work_.job.stopped()) return;
    bundles_.visit(v, heat);
    edges_.visit(v, heat.temperature);
  }

  Workspace& work_;
  BundleMover bundles_;
  EdgeMover edges_;
};

}  // namespace igraphsbm::overlap
