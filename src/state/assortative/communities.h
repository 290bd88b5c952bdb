// A community for each node, with PP's description length kept current. It needs no block table.
#pragma once

#include <optional>
#include <vector>

#include "graph/graph.h"
#include "model/assortative.h"
#include "state/assortative/strength_limit.h"
#include "state/values/community_values.h"
#include "util/buckets.h"
#include "util/tally.h"

namespace igraphsbm {

// The vertices of a network, or sets of them that move as one.
class CommunityProblem {
 public:
  // The vertices. `graph` and any `values` must outlive the problem.
  explicit CommunityProblem(const Graph& graph, const ValueProblem* values = nullptr);
  // The same for the graph of `network`, which may be dense or have strengths.
  CommunityProblem(const Network& network, const Graph& graph, const ValueProblem* values);
  // The sets that compact `parts` make of the nodes of `fine`. `quotient` is their graph.
  CommunityProblem(const Graph& quotient, const CommunityProblem& fine, const Labels& parts);

  const Graph& graph() const { return *graph_; }
  Vertex node_count() const { return graph_->node_count(); }
  Community node(Vertex v) const {
    return {sizes_.empty() ? 1 : sizes_[v], ends_[v], graph_->loops(v)};
  }
  // All the nodes together.
  const Community& whole() const { return whole_; }

  bool is_dense() const { return is_dense_; }
  const std::optional<Graph>& strengths() const { return strengths_; }
  // Whether a community must hold the edges, or the strength, that chance gives it. Other values
  // can make a community of vertices that have few edges among them.
  bool has_limit() const { return strengths_ || (values_ == nullptr && !is_dense_); }

  // Null unless states follow values. Those stay on the network's edges, whatever the nodes are.
  const ValueProblem* values() const { return values_; }
  // The rest may be asked only then.
  Vertex node_of(Vertex vertex) const { return node_of_[vertex]; }
  Span<Vertex> vertices(Vertex node) const { return vertices_[node]; }
  // The label of each vertex, given that of each node.
  Labels of_vertices(const Labels& labels) const { return compose(node_of_, labels); }

 private:
  void count_ends();

  const Graph* graph_;
  const ValueProblem* values_;
  Labels node_of_;
  Buckets vertices_;
  // Empty if each node is one vertex.
  std::vector<Count> sizes_;
  std::vector<Ends> ends_;
  Community whole_;
  bool is_dense_ = false;
  std::optional<Graph> strengths_;
};

// One node that leaves its community. It must be gathered anew after any move.
class CommunityMove {
 public:
  Group source() const { return source_; }
  // Its edges by the community at their other end, whatever their direction.
  const Tally& links() const { return links_; }

 private:
  friend class Communities;

  Vertex node_ = 0;
  Group source_ = kNoGroup;
  Community moving_;
  Tally links_;
  // The source, and the crossings, as the node would leave them.
  Community left_;
  double left_cost_ = 0;
  Crossings crossings_{false};
  // For estimates: the part of the price that all targets share, and the slope of the rest.
  double departure_price_ = 0;
  Crossings::Tangent tangent_;
  CommunityValueMove values_;
  StrengthLimit::Move strengths_;
};

class Communities {
 public:
  // `problem` must outlive it. The labels may have gaps.
  Communities(const CommunityProblem& problem, Labels labels);

  const CommunityProblem& problem() const { return *problem_; }
  const Labels& labels() const { return labels_; }
  Group label_bound() const { return static_cast<Group>(records_.size()); }
  Group group_count() const { return group_count_; }
  const Community& group(Group r) const { return records_[r].group; }
  // An empty label.
  Group vacant() const { return spare_.back(); }

  // Without what no partition changes, so it is 0 for one community.
  double length() const {
    return group_costs_ + count_cost_ + crossing_cost_ - length_of_one_ +
           (values_ ? values_->length() : 0);
  }
  // The communities that hold less than chance gives them.
  Group sparse_count() const { return sparse_count_; }
  bool is_sparse(Group r) const { return shortfall_of(r) > 0; }

  void gather(CommunityMove& move, Vertex v) const;
  // The change in length if the node goes to another community, which may be empty.
  double price(CommunityMove& move, Group target) const;
  // The same to a few hundredths of a nat, which is enough for a hot sweep, in half the time.
  double estimate(CommunityMove& move, Group target) const;
  // The changes in the sum of shortfall(), and in sparse_count().
  struct Thinning {
    double shortfall;
    int count;
  };
  Thinning thinning(const CommunityMove& move, Group target) const;
  void move(const CommunityMove& move, Group target);

 private:
  struct Record {
    Community group;
    double cost = 0;
  };

  bool directed() const { return problem_->graph().directed(); }
  double group_cost(const Community& group) const;
  double count_cost(Group groups) const;
  double shortfall_of(const Community& group) const {
    return shortfall(group, problem_->whole().inner, directed());
  }
  double shortfall_of(Group r) const {
    return strengths_ ? strengths_->shortfall_of(r) : shortfall_of(group(r));
  }
  Crossings no_crossings() const { return Crossings(directed(), problem_->is_dense()); }
  Community joined(const CommunityMove& move, Group target) const {
    return group(target).with(move.moving_, move.links_[target]);
  }
  Group count_after(const CommunityMove& move, Group target) const {
    return group_count_ + (group(target).size == 0 ? 1 : 0) - (move.left_.size == 0 ? 1 : 0);
  }
  Crossings crossings_after(const CommunityMove& move, Group target) const;
  double price_values(CommunityMove& move, Group target) const {
    return values_ ? values_->price(move.values_, target) : 0;
  }
  void gather_values(CommunityMove& move) const;
  void find_vacant();
  void add_up();

  const CommunityProblem* problem_;
  Labels labels_;
  std::vector<Record> records_;
  // Labels that have been empty. The last is.
  Labels spare_;
  Group group_count_ = 0;
  Group sparse_count_ = 0;
  std::optional<CommunityValues> values_;
  std::optional<StrengthLimit> strengths_;
  Crossings crossings_;
  Count crossing_edges_ = 0;
  double group_costs_ = 0;
  double count_cost_ = 0;
  double crossing_cost_ = 0;
  double length_of_one_;
  // When add_up() is due: after so many moves, or once the sums have fallen far below this.
  Count moves_left_ = 0;
  double largest_sum_ = 0;
};

}  // namespace igraphsbm
