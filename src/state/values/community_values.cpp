#include "state/values/community_values.h"

namespace igraphsbm {
namespace {

ValueSums sums_to(const ValueLinks& links, Group community, Bin bin) {
  return links(community, kOut, bin) + links(community, kIn, bin);
}

}  // namespace

CommunityValues::CommunityValues(const ValueProblem& problem, const Labels& labels)
    : table_(problem) {
  const std::vector<Edge>& edges = problem.network().edges();
  ValueLinks classes;
  for (std::size_t e = 0; e < edges.size(); ++e) {
    const Group r = labels[edges[e].from];
    classes.add_edge(problem, 2 * e, r == labels[edges[e].to] ? r : kBetween);
  }
  for (const ValueLinks::Link& link : classes.all()) add(link.far, link.bin, link.sums);
}

inline double CommunityValues::rise(Group community, Bin bin, const ValueSums& change) const {
  if (change.is_zero()) return 0;
  const ValueTable::Cell& cell = table_[key(community, bin)];
  return table_.problem().cost(bin, cell.sums + change) - cell.cost;
}

void CommunityValues::prepare(CommunityValueMove& move) const {
  move.bins.clear();
  for (const ValueLinks::Link& link : move.links.all()) {
    move.bins.add(0, kOut, link.bin, link.far == ValueLinks::kInner ? link.sums : ValueSums());
  }
  move.departure.assign(table_.problem().column_count(), 0);
  for (const ValueLinks::Link& inner : move.bins.all()) {
    const ValueSums leaving = inner.sums + sums_to(move.links, move.source, inner.bin);
    move.departure[table_.problem().column_of(inner.bin)] +=
        rise(move.source, inner.bin, ValueSums() - leaving);
  }
}

double CommunityValues::price(CommunityValueMove& move, Group target) const {
  move.change = move.departure;
  for (const ValueLinks::Link& inner : move.bins.all()) {
    const Bin bin = inner.bin;
    const ValueSums joining = sums_to(move.links, target, bin);
    move.change[table_.problem().column_of(bin)] +=
        rise(target, bin, inner.sums + joining) +
        rise(kBetween, bin, sums_to(move.links, move.source, bin) - joining);
  }
  return table_.price(move.change);
}

void CommunityValues::move(const CommunityValueMove& move, Group target) {
  for (const ValueLinks::Link& inner : move.bins.all()) {
    const Bin bin = inner.bin;
    const ValueSums parted = sums_to(move.links, move.source, bin);
    const ValueSums joining = sums_to(move.links, target, bin);
    add(move.source, bin, ValueSums() - inner.sums - parted);
    add(kBetween, bin, parted - joining);
    add(target, bin, inner.sums + joining);
  }
}

}  // namespace igraphsbm
