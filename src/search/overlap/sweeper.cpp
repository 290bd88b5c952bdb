#include "search/overlap/sweeper.h"

#include <algorithm>
#include <utility>

#include "search/overlap/tuning.h"

namespace igraphsbm::overlap {

HalfEdgeSweeper::HalfEdgeSweeper(OverlapWorkspace& work)
    : work_(work),
      all_(identity_labels(work.problem.vertex_count())),
      movers_(work.job.is_large() ? work.job.context.team.size() : 1,
              {BundleMover(work), EdgeMover(work), StarMover(work)}) {}

void HalfEdgeSweeper::sweep(Span<Vertex> vertices, double temperature) {
  const std::size_t batch = work_.job.batch_size(vertices.size());
  for (std::size_t first = 0; first < vertices.size() && !work_.job.stopped(); first += batch) {
    study({&vertices[first], std::min(batch, vertices.size() - first)}, temperature);
    for (Visit& visit : visits_) make_moves(visit);
  }
}

void HalfEdgeSweeper::study(Span<Vertex> batch, double temperature) {
  constexpr std::size_t kVisitsPerPart = 8;
  const Seed seed = work_.job.random.next();
  const std::size_t parts = (batch.size() + kVisitsPerPart - 1) / kVisitsPerPart;
  visits_.resize(parts);
  // Where overlap is light hardly any star pays, and each must be made to be priced.
  const bool moves_stars = work_.state().mean_mixture() >= tuning::race::kDeepFrom;
  const auto study_part = [&](std::size_t part, int member) {
    Visit& visit = visits_[part];
    visit.temperature = temperature;
    visit.random = Random(seed, part);
    Movers& movers = movers_[member];
    const std::size_t last = std::min(batch.size(), (part + 1) * kVisitsPerPart);
    for (std::size_t i = part * kVisitsPerPart; i < last; ++i) {
      movers.bundles.study(batch[i], visit);
      movers.edges.study(batch[i], visit);
      if (moves_stars) movers.stars.study(batch[i], visit);
    }
  };
  parts == 1 ? study_part(0, 0) : work_.job.context.team.for_each(parts, study_part);
}

void HalfEdgeSweeper::make_moves(Visit& visit) {
  Movers& movers = movers_[0];
  for (const Offer& offer : visit.offers) {
    const Span<HalfEdge> half_edges = visit.half_edges_of(offer);
    switch (offer.kind) {
      case Offer::Kind::kBundle:
        movers.bundles.make(offer, half_edges);
        break;
      case Offer::Kind::kEdge:
        movers.edges.make(offer, half_edges[0]);
        break;
      case Offer::Kind::kStar:
        movers.stars.make(offer, half_edges);
        break;
    }
  }
  work_.job.charge(std::exchange(visit.steps, 0));
  visit.offers.clear();
  visit.half_edges.clear();
}

void HalfEdgeSweeper::anneal(double hottest, double coldest, Count steps) {
  const Job& job = work_.job;
  const Count end = job.steps() + steps;
  while (job.has_time_until(end)) {
    const double left = static_cast<double>(end - job.steps()) / static_cast<double>(steps);
    work_.waives_first_overlap = true;
    sweep_all(coldest + (hottest - coldest) * left);
  }
  work_.waives_first_overlap = false;
}

void HalfEdgeSweeper::relax(int passes) {
  for (; passes > 0 && !work_.agenda.empty(); --passes) sweep(work_.agenda.take(), 0);
  work_.agenda.take();
}

void HalfEdgeSweeper::descend(int passes) {
  work_.agenda.take();
  sweep_all(0);
  relax(passes);
}

}  // namespace igraphsbm::overlap
