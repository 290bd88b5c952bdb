#include "analyse/borders.h"

#include <vector>

#include "analyse/end_table.h"

namespace igraphsbm {
namespace {

constexpr int kMaxBorderSweeps = 10;

Labels by_modularity(const Network& network, Labels labels) {
  const Graph graph(network.vertex_count(), false, network.edges());
  // Each group's share of the edge ends.
  std::vector<double> shares(label_count(labels));
  const auto degree_of = [&](Vertex v) { return static_cast<double>(graph.ends(v).total()); };
  const double all_ends = 2 * static_cast<double>(network.total_weight());
  for (Vertex v = 0; v < graph.node_count(); ++v) shares[labels[v]] += degree_of(v) / all_ends;

  Tally links;
  bool has_moved = true;
  for (int sweep = 0; sweep < kMaxBorderSweeps && has_moved; ++sweep) {
    has_moved = false;
    for (Vertex v = 0; v < graph.node_count(); ++v) {
      links.reset(shares.size());
      add_by_label(links, graph.arcs(v), labels);
      const double degree = degree_of(v);
      const auto excess = [&](Group r) {
        return static_cast<double>(links[r]) - degree * shares[r];
      };
      Group best = labels[v];
      shares[best] -= degree / all_ends;
      for (const Group r : links.labels()) best = excess(r) > excess(best) ? r : best;
      shares[best] += degree / all_ends;
      has_moved = has_moved || best != labels[v];
      labels[v] = best;
    }
  }
  return labels;
}

}  // namespace

Labelling with_settled_borders(const Outline& outline, Labelling groups) {
  if (!groups.edge_labels.empty() || !outline.types().empty()) return groups;
  Labelling settled{by_modularity(outline.network(), groups.membership), {}, {}};
  const Information before = EndTable(outline, groups).information();
  const Information after = EndTable(outline, settled).information();
  return after.blur() < before.blur() && after.utility > before.utility ? settled : groups;
}

}  // namespace igraphsbm
