#include "mcmc/community_space.h"

#include <utility>

#include "model/description_length.h"

namespace igraphsbm {
namespace {

Hierarchy flat_hierarchy(const Graph& graph, const Labels& membership) {
  const Group groups = label_count(membership);
  std::vector<Count> sizes(groups);
  for (const Group r : membership) ++sizes[r];
  // The code is never asked for a price.
  return {
      graph.quotient(membership, groups), std::move(sizes), {}, bottom_code({}), Encoding::kExact};
}

// The state counts the values, which even in one group may be shorter by pair.
double bare_length_of_one_group(const Network& network) {
  const Terms terms = description_length(network, {Labels(network.vertex_count(), 0), {}, {}},
                                         {Model::kPp, Encoding::kExact});
  return terms.total() - terms.values - network.fixed_length();
}

}  // namespace

CommunityTarget::CommunityTarget(const Network& network, const ValueProblem* values)
    : graph(network),
      problem(network, graph, values),
      length_of_one_group(bare_length_of_one_group(network)) {}

CommunitySpace::CommunitySpace(const CommunityTarget& target, const Labels& types,
                               const Labels& membership, double beta)
    : VertexSpace(target.graph, membership, beta),
      target_(target),
      types_(types),
      communities_(target.problem, membership),
      blocks_(flat_hierarchy(target.graph, membership)),
      records_(blocks_.first().label_bound()) {
  for (Vertex v = 0; v < target.graph.node_count(); ++v) {
    records_[membership[v]] = {membership[v], v};
  }
}

void CommunitySpace::gather(Items items) {
  vertex_ = items[0];
  communities_.gather(move_, vertex_);
  const Graph& graph = target_.graph;
  blocks_.begin(edges_, urn().label(vertex_), 1);
  edges_.link_inner(graph.loops(vertex_));
  for (int side = 0; side < graph.sides(); ++side) {
    for (const Arc& arc : graph.arcs(vertex_, side)) {
      edges_.link(side, urn().label(arc.to), arc.weight);
    }
  }
}

void CommunitySpace::relabel(Group target) {
  records_[target] = {community_of(target), vertex_};
  communities_.move(move_, records_[target].community);
  blocks_.move(edges_, target, 1);
  records_.resize(groups().label_bound());
}

}  // namespace igraphsbm
