// A state of the model as plain data: what the search takes and returns.
#pragma once

#include <vector>

#include "graph/graph.h"
#include "graph/network.h"
#include "model/terms.h"
#include "util/buckets.h"
#include "util/labels.h"
#include "util/types.h"

namespace igraphsbm {

struct Labelling {
  // The group of each vertex. Where there are edge labels only the entries of isolated vertices
  // are read, and canonical() sets the others to the vertex's dominant group.
  Labels membership;
  // The group of each half-edge, or empty if every half-edge has its vertex's group.
  Labels edge_labels;
  Parents parents;

  Group label_of(const Network& network, std::size_t half_edge) const {
    return edge_labels.empty() ? membership[network.vertex_of(half_edge)] : edge_labels[half_edge];
  }
};

// The overlapping form of `model` if there are edge labels, and otherwise its plain form.
inline Model form_for(const Labelling& labelling, Model model) {
  return labelling.edge_labels.empty() ? plain_form(model) : overlapping_form(model);
}

// One group of one vertex's mixture, with the vertex's half-edges in it.
struct Membership {
  Vertex vertex;
  Group group;
  Ends ends;
};

Buckets half_edges_by_vertex(const Network& network);

// Every membership, by vertex and then by group. An isolated vertex has one, with no ends.
std::vector<Membership> memberships(const Network& network, const Labelling& labelling);
// For a caller that keeps half_edges_by_vertex().
std::vector<Membership> memberships(const Network& network, const Labelling& labelling,
                                    const Buckets& half_edges, Team& team);

Group group_count(const Network& network, const Labelling& labelling);

// Throws std::invalid_argument, naming the cause, unless the lengths fit the network and every
// level numbers its groups from 0 with no gaps.
void validate(const Network& network, const Labelling& labelling);

// Renumbers `labels` from 0 by first appearance, and every level of `parents` to match. Groups
// that hold nothing are dropped, as are levels that merge nothing and levels of one group.
void compact(Labels& labels, Parents& parents);

// The network's edges, each with the groups of its two ends in place of their vertices.
std::vector<Edge> edges_between_groups(const Network& network, const Labelling& labelling,
                                       Team& team);
// The graph of the bottom groups of any labelling, overlapping or not.
Graph block_graph(const Network& network, const Labelling& labelling, Team& team = Team::solo());

// Throws std::invalid_argument unless `types` is empty, or has a number from 0 for each vertex.
void check_types(const Network& network, const Labels& types);
// Whether some group holds vertices of different types.
bool mixes_types(const Network& network, const Labelling& labelling, const Labels& types);

// The same state in the form that fits are returned in: compact, with `membership` the dominant
// groups, and `edge_labels` empty unless some vertex is in several groups. Groups that are dominant
// nowhere come last, so `membership` has no gaps. The input may have gaps.
Labelling canonical(const Network& network, Labelling labelling);
// For a caller that keeps half_edges_by_vertex().
Labelling canonical(const Network& network, Labelling labelling, const Buckets& half_edges,
                    Team& team);

}  // namespace igraphsbm
