// Written with plain sums, and sharing no bookkeeping with the incremental states, so
// that it is a check on them.
#include "model/description_length.h"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "graph/repeated_edges.h"
#include "model/assortative.h"
#include "model/edges/codes.h"
#include "model/isolated.h"
#include "model/summary.h"
#include "model/terms.h"
#include "model/value_length.h"
#include "util/buckets.h"
#include "util/tally.h"

namespace igraphsbm {
namespace {

// Edges between two places: groups, or groups of given vertices.
struct PairCount {
  Count from;
  Count to;
  Count edges;
  // Edges that differ in this are not added up.
  Group signature = 0;

  auto key() const { return std::tie(from, to, signature); }
};

std::vector<PairCount> add_up(std::vector<PairCount> pairs, bool directed) {
  for (PairCount& pair : pairs) {
    if (!directed && pair.from > pair.to) std::swap(pair.from, pair.to);
  }
  std::sort(pairs.begin(), pairs.end(),
            [](const PairCount& a, const PairCount& b) { return a.key() < b.key(); });
  std::size_t kept = 0;
  for (const PairCount& pair : pairs) {
    if (kept > 0 && pairs[kept - 1].key() == pair.key()) {
      pairs[kept - 1].edges += pair.edges;
    } else {
      pairs[kept++] = pair;
    }
  }
  pairs.resize(kept);
  return pairs;
}

// The counts between the parents of the groups.
std::vector<PairCount> lifted(const std::vector<PairCount>& blocks, const Labels& parent,
                              bool directed) {
  const auto parents_of = [&](std::size_t i) {
    const Group from = parent[blocks[i].from];
    const Group to = parent[blocks[i].to];
    return directed || from <= to ? std::pair(from, to) : std::pair(to, from);
  };
  const Buckets rows(blocks.size(), label_count(parent),
                     [&](std::size_t i) { return parents_of(i).first; });
  std::vector<PairCount> counts;
  Tally row;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    row.reset(rows.size());
    for (const std::size_t i : rows[r]) row.add(parents_of(i).second, blocks[i].edges);
    for (const Group s : row.labels()) counts.push_back({static_cast<Count>(r), s, row[s]});
  }
  return counts;
}

// size_of(place) is the number of members there.
template <class SizeOf>
void add_pair_costs(double& sum, EdgeCode code, const std::vector<PairCount>& pairs, bool directed,
                    const SizeOf& size_of) {
  with_code(code, [&](auto pair_code) {
    using Code = decltype(pair_code);
    for (const auto& [r, s, edges, signature] : pairs) {
      const Count slots = r == s ? inner_slots(size_of(r), directed) : size_of(r) * size_of(s);
      sum += Code::cost(slots, edges);
      if (!directed && r == s) sum -= Code::symmetry(edges);
    }
  });
}

double partition_length(const std::vector<Count>& sizes, Count items, Encoding encoding) {
  double length = partition_prior(items, static_cast<Count>(sizes.size()), encoding);
  for (const Count size : sizes) length -= log_factorial(size);
  return length;
}

double dense_partition_length(const Labels& membership) {
  std::vector<Count> sizes(label_count(membership));
  for (const Group r : membership) ++sizes[r];
  return partition_length(sizes, static_cast<Count>(membership.size()), Encoding::kExact);
}

class Scorer {
 public:
  Scorer(const Network& network, const Labelling& labelling, Objective objective)
      : network_(network),
        labelling_(labelling),
        objective_(objective),
        members_(memberships(network, labelling)),
        sizes_(group_count(network, labelling)),
        ends_(sizes_.size()) {
    Labels mixture;
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const Membership& member = members_[i];
      ++sizes_[member.group];
      ends_[member.group] += member.ends;
      mixture.push_back(member.group);
      if (i + 1 < members_.size() && members_[i + 1].vertex == member.vertex) continue;
      mixtures_[mixture].push_back(i + 1 - mixture.size());
      mixture.clear();
    }
  }

  Terms terms(Team& team = Team::solo()) const {
    Terms terms;
    std::vector<PairCount> blocks;
    double symmetry = 0;
    const std::array<std::function<void()>, 3> parts{
        [&] {
          terms.partition = partition();
          terms.degrees = is_degree_corrected(objective_.model) ? degrees() : 0;
        },
        [&] { symmetry = edge_symmetry(network_, labelling_); },
        [&] {
          for (const auto& [r, s, edges] : block_counts(network_, labelling_, 0))
            blocks.push_back({r, s, edges});
          team.poll();
          terms.likelihood = likelihood(blocks);
          terms.hierarchy = hierarchy(std::move(blocks));
        }};
    team.for_each(parts.size(), [&](std::size_t part, int /*member*/) {
      team.poll();
      parts[part]();
    });
    terms.likelihood += symmetry;
    return terms;
  }

 private:
  double likelihood(const std::vector<PairCount>& blocks) const {
    double length = 0;
    add_pair_costs(length, bottom_code(objective_), blocks, network_.directed(),
                   [&](Count r) { return sizes_[r]; });
    for (std::size_t r = 0; r < sizes_.size(); ++r) {
      length += group_likelihood(sizes_[r], ends_[r], objective_);
    }
    if (!is_degree_corrected(objective_.model)) return length;
    for (const Membership& member : members_) {
      length -= log_factorial(member.ends[kOut]) + log_factorial(member.ends[kIn]);
    }
    return length;
  }

  double partition() const {
    const Count vertices = network_.vertex_count();
    if (mixtures_.size() == sizes_.size() && static_cast<Count>(members_.size()) == vertices) {
      return partition_length(sizes_, vertices, objective_.encoding);
    }
    double length = 0;
    std::map<Count, Count> vertices_by_size;
    for (const auto& [groups, rows] : mixtures_) {
      length -= log_factorial(static_cast<Count>(rows.size()));
      vertices_by_size[static_cast<Count>(groups.size())] += static_cast<Count>(rows.size());
    }
    for (const auto& [size, count] : vertices_by_size) {
      length += mixture_choice(static_cast<Count>(sizes_.size()), size, count);
    }
    const Count largest = vertices_by_size.rbegin()->first;
    return length + mixture_size_prior(vertices, largest, objective_.encoding);
  }

  double degrees() const {
    double length = 0;
    std::vector<Count> mixtures_holding(sizes_.size());
    for (const auto& [groups, rows] : mixtures_) {
      DegreeCode code(static_cast<Count>(rows.size()), network_.directed(), objective_.encoding);
      for (std::size_t membership = 0; membership < groups.size(); ++membership) {
        ++mixtures_holding[groups[membership]];
        Ends ends{};
        for (const std::size_t row : rows) ends += members_[row + membership].ends;
        code.add(ends);
      }
      length += code.length(objective_.encoding == Encoding::kExact
                                ? degree_repeats(rows, groups.size())
                                : degree_vector_repeats(rows, groups.size()));
    }
    for (std::size_t r = 0; r < sizes_.size(); ++r) {
      length += degree_spread(mixtures_holding[r], ends_[r]);
    }
    return length;
  }

  double degree_repeats(const std::vector<std::size_t>& rows, std::size_t memberships) const {
    std::vector<std::tuple<std::size_t, int, Count>> degrees;
    for (const std::size_t row : rows) {
      for (std::size_t membership = 0; membership < memberships; ++membership) {
        for (int side = 0; side < side_count(network_.directed()); ++side) {
          degrees.emplace_back(membership, side, members_[row + membership].ends[side]);
        }
      }
    }
    return log_repeats(std::move(degrees));
  }

  double degree_vector_repeats(const std::vector<std::size_t>& rows,
                               std::size_t memberships) const {
    std::vector<std::vector<Ends>> vectors;
    for (const std::size_t row : rows) {
      std::vector<Ends>& degrees = vectors.emplace_back();
      for (std::size_t membership = 0; membership < memberships; ++membership)
        degrees.push_back(members_[row + membership].ends);
    }
    return log_repeats(std::move(vectors));
  }

  double hierarchy(std::vector<PairCount> blocks) const {
    const bool directed = network_.directed();
    double length = 0;
    std::size_t groups = sizes_.size();
    EdgeCode code = bottom_code(objective_);
    for (std::size_t level = 0; groups > 1; ++level) {
      const Labels parent =
          level < labelling_.parents.size() ? labelling_.parents[level] : Labels(groups, 0);
      std::vector<Count> sizes(label_count(parent));
      for (const Group r : parent) ++sizes[r];
      blocks = lifted(blocks, parent, directed);
      code = code_above(code);
      add_pair_costs(length, code, blocks, directed, [&](Count r) { return sizes[r]; });
      length += partition_length(sizes, static_cast<Count>(groups), objective_.encoding);
      groups = sizes.size();
    }
    return length;
  }

  const Network& network_;
  const Labelling& labelling_;
  Objective objective_;
  std::vector<Membership> members_;
  std::vector<Count> sizes_;
  std::vector<Ends> ends_;
  // For each mixture, the row of members_ at which each of its vertices begins.
  std::map<Labels, std::vector<std::size_t>> mixtures_;
};

// The degrees are sent once, as DC sends them for one group.
Terms assortative_terms(const Network& network, const Labels& membership) {
  const Labelling one_group{Labels(membership.size(), 0), {}, {}};
  Terms terms = Scorer(network, one_group, {Model::kDc, Encoding::kExact}).terms();
  const std::vector<Community> groups = community_counts(network, membership);
  if (groups.size() <= 1) return terms;
  const bool directed = network.directed();
  const Community whole{0, inner_ends(network.total_weight(), directed), network.total_weight()};
  Crossings crossings(directed);
  terms.partition =
      partition_prior(network.vertex_count(), static_cast<Count>(groups.size()), Encoding::kExact);
  for (const Community& group : groups) {
    terms.likelihood += log_inner_pairings(group, directed);
    terms.partition -= log_factorial(group.size);
    terms.hierarchy += inner_count_prior(group, directed);
    crossings.add(group);
  }
  terms.likelihood += crossings.length() - log_inner_pairings(whole, directed);
  return terms;
}

// Adds what each layer pays for the ends of each group, and for how its vertices share them.
void add_layer_degrees(Terms& terms, const Network& network, const Labels& membership,
                       const std::vector<Count>& sizes) {
  // From a vertex to a side, and then from a group's side to a degree.
  std::vector<PairCount> ends;
  ends.reserve(network.half_edge_count());
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) {
    ends.push_back(
        {network.vertex_of(h), network.side_of(h), network.weight_of(h), network.signature(h / 2)});
  }
  std::vector<PairCount> bins;
  for (const auto& [v, side, degree, layer] : add_up(std::move(ends), true)) {
    terms.likelihood -= log_factorial(degree);
    bins.push_back({2 * Count{membership[v]} + side, degree, 1, layer});
  }
  std::vector<PairCount> totals;
  std::vector<PairCount> active;
  for (const auto& [place, degree, vertices, layer] : add_up(std::move(bins), true)) {
    terms.degrees -= log_factorial(vertices);
    totals.push_back({place, 0, vertices * degree, layer});
    active.push_back({place, 0, vertices, layer});
  }
  for (const PairCount& total : add_up(std::move(totals), true)) {
    terms.likelihood += log_factorial(total.edges);
    terms.degrees += log_q(total.edges, sizes[total.from / 2]);
  }
  // The other vertices have degree 0.
  for (const PairCount& some : add_up(std::move(active), true))
    terms.degrees += log_rising(sizes[some.from / 2] - some.edges + 1, some.edges);
}

// The layers share the tree of groups. Each pays as DC does for the rest, which comes to nothing
// where it has no edges. An edge's signature is its layer.
Terms layered_terms(const Network& network, const Labelling& labelling) {
  const bool directed = network.directed();
  const Network bare(network.vertex_count(), directed, {});
  const Terms shared = Scorer(bare, labelling, kLayerObjective).terms();
  Terms terms{edge_symmetry(network, labelling), shared.partition, 0, shared.hierarchy,
              log_multiset(network.layers().distinct_count(), network.total_weight())};
  std::vector<PairCount> blocks;
  blocks.reserve(network.edges().size());
  for (const auto& [from, to, weight] : network.edges())
    blocks.push_back({from, to, weight, network.signature(blocks.size())});
  EdgeCode code = bottom_code(kLayerObjective);
  Labels labels = labelling.membership;
  for (std::size_t level = 0; level == 0 || labels.size() > 1; ++level) {
    std::vector<Count> sizes(label_count(labels));
    for (const Group r : labels) ++sizes[r];
    if (level == 0) add_layer_degrees(terms, network, labels, sizes);
    for (PairCount& pair : blocks)
      pair = {labels[pair.from], labels[pair.to], pair.edges, pair.signature};
    blocks = add_up(std::move(blocks), directed);
    add_pair_costs(level == 0 ? terms.likelihood : terms.hierarchy, code, blocks, directed,
                   [&](Count r) { return sizes[r]; });
    code = code_above(code);
    labels = level < labelling.parents.size() ? labelling.parents[level] : Labels(sizes.size(), 0);
  }
  return terms;
}

}  // namespace

double edge_symmetry(const Network& network, const Labelling& labelling, Team& team) {
  const auto place_of = [&](std::size_t h) {
    return (Count{network.vertex_of(h)} << 32U) + labelling.label_of(network, h);
  };
  const std::vector<Edge>& edges = network.edges();
  const std::vector<std::int32_t> listed = maybe_repeated_edges(network, team);
  Buckets by_first_vertex(listed.size(), network.vertex_count(), [&](std::size_t i) {
    const Edge& edge = edges[listed[i]];
    return network.directed() ? edge.from : std::min(edge.from, edge.to);
  });
  by_first_vertex.rename(listed);
  std::vector<double> savings(network.vertex_count());
  team.for_ranges(savings.size(), listed.size(), [&](std::size_t first, std::size_t last) {
    std::vector<PairCount> pairs;
    for (std::size_t v = first; v < last; ++v) {
      pairs.clear();
      for (const std::size_t e : by_first_vertex[v]) {
        by_first_vertex.prefetch_after(v, pairs.size(), edges.data());
        pairs.push_back(
            {place_of(2 * e), place_of(2 * e + 1), edges[e].weight, network.signature(e)});
      }
      pairs = add_up(std::move(pairs), network.directed());
      // This is what the exact code saves if each place is a group of its own.
      add_pair_costs(savings[v], FactorialCode{}, pairs, network.directed(),
                     [](Count) { return Count{1}; });
    }
  });
  return 0 - std::accumulate(savings.begin(), savings.end(), 0.0);
}

Terms description_length(const Network& network, const Labelling& labelling, Objective objective,
                         Team& team) {
  if (network.linked() != nullptr)
    return description_length(*network.linked(), among_linked(network, labelling), objective, team);
  Terms terms;
  if (network.is_dense()) {
    terms.partition = dense_partition_length(labelling.membership);
  } else if (objective.model == Model::kDcl) {
    terms = layered_terms(network, labelling);
  } else if (objective.model == Model::kPp) {
    terms = assortative_terms(network, labelling.membership);
  } else {
    terms = Scorer(network, labelling, objective).terms(team);
  }
  if (objective.model != Model::kDcl) {
    for (const ColumnLength& column : column_lengths(network, labelling, objective.model))
      terms.values += column.shorter();
  }
  terms.likelihood += network.fixed_length();
  return terms;
}

}  // namespace igraphsbm
