// A private copy of one group's counts, with the group cut in two.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "runtime/random.h"
#include "state/plain/partition.h"

namespace igraphsbm {

// For each member of a group, by position: 0 or 1.
using HalfOf = std::vector<std::uint8_t>;

// The halves are taken to be siblings, so the levels above cost the same for every cut, and two
// short arrays hold all that changes. That is several times faster than moving nodes in the
// partition, and leaves it untouched, so threads can cut different groups at once.
class HalfCounts {
 public:
  // An edge to another member.
  struct Inner {
    std::int32_t member;
    int side;
    std::uint32_t edges;
  };

  void load(const Partition& partition, Group group);
  Span<Inner> inner(std::int32_t i) const;
  const Ends& ends(std::int32_t i) const { return members_[i].ends; }

  // Puts in half 1 the members that have edges to the same group as a random edge has, or those
  // with more edges than a random member. Returns how many they are.
  std::size_t cut_by_column(HalfOf& cut, Random& random) const;
  std::size_t cut_by_degree(HalfOf& cut, Random& random) const;

  // Counts a cut, which must stay in place and change only after flip().
  void count(const HalfOf& cut);
  Count size(int half) const { return totals_.size[half]; }
  // Up to what is the same for every cut.
  double cost() const;

  // The change in cost if member i changes sides. flip() must follow it at once, or not at all.
  double price_flip(std::int32_t i);
  void flip(std::int32_t i);

 private:
  // Edges of one member to a column: another group, on one side.
  struct Outer {
    std::int32_t column;
    Count edges;
  };
  struct Member {
    Vertex node;
    Ends ends;
    std::uint32_t outer_end;
    std::uint32_t inner_end;
  };
  // What is not by column. between[a][b] counts the edges from half a to half b.
  struct Totals {
    std::array<Count, 2> size{};
    std::array<Ends, 2> ends;
    std::array<double, 2> repeats{};
    std::array<std::array<Count, 2>, 2> between{};
    double cost = 0;
  };

  Span<Outer> outer(std::int32_t i) const;
  int half_of(std::int32_t i) const { return (*half_of_)[i]; }

  template <class Code>
  double cost(const Totals& totals) const;
  template <class Code>
  double price_columns(std::int32_t i) const;
  Totals totals_after_flip(std::int32_t i) const;

  const PlainProblem* problem_ = nullptr;
  std::vector<Member> members_;
  std::vector<Outer> outer_;
  std::vector<Inner> inner_;
  std::vector<Count> column_sizes_;
  std::vector<std::int32_t> column_of_;
  Tally tally_;

  const HalfOf* half_of_ = nullptr;
  std::vector<std::array<Count, 2>> columns_;
  std::vector<std::array<Count, 2>> histograms_;
  Totals totals_;
  // After the flip that was last priced.
  Totals flipped_;
};

}  // namespace igraphsbm
