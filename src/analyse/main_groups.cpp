#include "analyse/main_groups.h"

#include <algorithm>
#include <iterator>
#include <string>
#include <tuple>
#include <utility>

#include "analyse/agreement.h"
#include "analyse/borders.h"
#include "analyse/bottleneck.h"
#include "analyse/check.h"
#include "infer/fitting.h"
#include "infer/restarts.h"
#include "model/summary.h"
#include "search/check_options.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

constexpr Seed kMainSeed = 2;

// Groups only sort the vertices by degree if they are this blurred, and classes of degree tell
// this share of what they tell. Sharp groups may differ in degree too, as two sides do.
constexpr double kVague = 0.75;
constexpr double kToldByDegree = 1.0 / 3;
// Merging has found something larger than tiles if it leaves at most this share of their blur.
constexpr double kSharper = 0.97;
// So has merging that reaches this utility. In a large network even small tiles are sharp.
constexpr double kTelling = 0.4;
// Groups that were fitted are preferred to merged ones if their blurs are within this ratio.
constexpr double kAsSharp = 0.9;
// The adjusted Rand index of two fits that have found the same groups, and nearly the same labels.
constexpr double kSameGroups = 0.7;
constexpr double kSameLabels = 0.9;
// Groups of this mean size have too many vertices for two fits to agree on them as tiles.
constexpr Vertex kLargeGroup = 100;
// The share of the edges that a second fit does not see. A small cloud has one best tiling, which
// every seed finds, and it takes other data to show that the tiles could lie otherwise.
constexpr double kWithheld = 0.05;

Labelling merged(Labelling groups, const Labels& coarser) {
  return {compose(std::move(groups.membership), coarser),
          compose(std::move(groups.edge_labels), coarser),
          {}};
}

// With the groups' sizes and types, but the vertices dealt out by their degrees.
Labels classes_of_degree(const Outline& outline, const Labels& membership) {
  const Network& network = outline.network();
  std::vector<double> degrees(network.vertex_count());
  for (std::size_t h = 0; h < network.half_edge_count(); ++h)
    degrees[network.vertex_of(h)] += static_cast<double>(network.weight_of(h));
  const Buckets members(membership, label_count(membership));
  std::vector<double> group_degrees(members.size());
  for (std::size_t r = 0; r < members.size(); ++r) {
    for (const Vertex v : members[r]) group_degrees[r] += degrees[v];
    group_degrees[r] /= static_cast<double>(members[r].size());
  }
  const auto sorted_by = [&](const auto& key) {
    const auto type_of = [&](Vertex v) { return outline.types().empty() ? 0 : outline.types()[v]; };
    Labels order = identity_labels(network.vertex_count());
    std::sort(order.begin(), order.end(), [&](Vertex u, Vertex v) {
      return std::pair(type_of(u), key(u)) < std::pair(type_of(v), key(v));
    });
    return order;
  };
  // Equal degrees go by lot, since vertices are often listed group by group.
  const Labels by_degree = sorted_by([&](Vertex v) { return std::pair(degrees[v], scramble(v)); });
  const Labels by_group =
      sorted_by([&](Vertex v) { return std::pair(group_degrees[membership[v]], membership[v]); });
  return compose(compose(inverse(by_degree), by_group), membership);
}

// The groups of one fit, and the stages by which they merge.
struct Tiling {
  Model model;
  Labelling groups;
  Bottleneck stages;

  const Information& own() const { return stages.first_stage().information; }
  const Information& best() const { return stages.best_stage().information; }
  Labelling at(Group count) const { return merged(groups, stages.merged_to(count)); }
};

bool sharpens(const Tiling& merging, const Tiling& tiles) {
  return merging.best().blur() < kSharper * tiles.own().blur();
}

bool are_as_sharp(const Information& a, const Information& b) {
  return std::min(a.blur(), b.blur()) >= kAsSharp * std::max(a.blur(), b.blur());
}

class Reading {
 public:
  Reading(const Fit& fit, Allowance allowance, const Monitor& monitor)
      : fit_(fit),
        outline_(fit),
        host_{monitor},
        control_(host_.part(0, 0).monitor, allowance.time_limit),
        threads_(allowance.threads) {}

  MainGroups merged_to(Group count) {
    const Tiling own = tiling(fit_.result.model, outline_.groups());
    const Group most = own.stages.first_stage().groups;
    const Group fewest = most - static_cast<Group>(own.stages.merges().size());
    require(fewest <= count && count <= most,
            "`groups` must be from " + std::to_string(fewest) + " to " + std::to_string(most) +
                ", the fit's own number" + (fewest > 1 ? ": `types` never share a group." : "."));
    return scored(own.at(count), "the fit's groups, merged down to the number that was asked for");
  }

  MainGroups choose() {
    Tiling own = tiling(fit_.result.model, outline_.groups());
    if (own.stages.merges().empty()) return {fit_, "the fit has no groups to merge"};
    const bool is_replaced = sorts_by_degree(own);
    if (is_replaced) {
      std::optional<Tiling> other = communities();
      if (!other) return one_group("the fit's groups only sort the vertices by degree");
      own = std::move(*other);
    }
    const auto kept = [&](const char* reason) {
      return is_replaced ? scored(own.groups, kCommunities) : MainGroups{fit_, reason};
    };
    if (passes_check(outline_, own.groups, threads_, host_.part(0, 0.3).monitor))
      return kept("the fit's own groups, in which the check finds no fault");

    const char* const found_again = "the fit's own groups, since a second fit finds them again";
    const bool is_large =
        outline_.network().vertex_count() / own.stages.first_stage().groups >= kLargeGroup;
    if (is_large && agreement_with_refit(own) >= kSameLabels) return kept(found_again);

    const bool has_rival = own.model != Model::kPp && own.groups.edge_labels.empty();
    const std::optional<Tiling> rival = has_rival ? communities() : std::nullopt;
    const Tiling& other = rival ? *rival : own;
    const Tiling& winner = other.best().utility > own.best().utility ? other : own;
    if (winner.best().utility < kTelling && !sharpens(own, own) && !sharpens(other, own) &&
        !sharpens(other, other)) {
      if (agreement_with_refit(own) >= kSameGroups) return kept(found_again);
      return one_group(
          "the fit's groups are tiles of one whole: merging finds nothing sharper, and a second "
          "fit lays them otherwise");
    }

    const Tiling& fitted = other.own().utility > own.own().utility ? other : own;
    if (are_as_sharp(winner.best(), fitted.own())) {
      return &fitted != &own ? scored(fitted.groups, kCommunities)
                             : kept("the fit's own groups, since merging hardly sharpens them");
    }
    return scored(with_settled_borders(outline_, winner.at(winner.stages.best_stage().groups)),
                  &winner == &own && !is_replaced
                      ? "the fit's groups, merged while that makes them more telling"
                      : "the groups of a planted partition, merged while that makes them more "
                        "telling");
  }

 private:
  static constexpr const char* kCommunities =
      "the groups of a planted partition, which are more telling than the fit's own";

  Tiling tiling(Model model, Labelling groups) {
    Bottleneck stages(EndTable(outline_, groups));
    stages.merge_within(group_types(outline_.network(), groups, outline_.types()), control_);
    return {model, std::move(groups), std::move(stages)};
  }

  bool sorts_by_degree(const Tiling& tiles) const {
    if (tiles.best().blur() < kVague) return false;
    const Labels groups = compacted(tiles.at(tiles.stages.best_stage().groups).membership);
    const EndTable classes(outline_, {classes_of_degree(outline_, groups), {}, {}});
    return classes.information().told > kToldByDegree * tiles.best().told;
  }

  SearchOptions search_options() const {
    SearchOptions options;
    options.types = outline_.types();
    options.seed = kMainSeed;
    options.threads = threads_;
    options.time_limit = control_.time_left();
    return options;
  }

  Labels membership_of(FitResult found) {
    timed_out_ = timed_out_ || found.timed_out;
    return std::move(found.labelling.membership);
  }

  // A simple graph with many ties may suit PP better as a full matrix, which a whole call tries.
  FitResult planted_partition() const {
    const Host host = host_.part(0.3, 0.6);
    const Data& data = fit_.coding->data();
    if (!data.attributes().empty() || data.graph()->directed() || fit_.network().is_weighted())
      return fit_models(outline_.network(), {Model::kPp}, search_options(), host)[0];
    Request request;
    request.models.assortative = Switch::kYes;
    request.types = outline_.types();
    request.search = search_options();
    return fit(data, request, host).result;
  }

  // Those of PP, if it finds any. Between two modes it has nothing to find.
  std::optional<Tiling> communities() {
    if (outline_.is_two_mode() || fit_.result.model == Model::kPp) return std::nullopt;
    Tiling found = tiling(Model::kPp, {membership_of(planted_partition()), {}, {}});
    if (found.stages.merges().empty() || sorts_by_degree(found)) return std::nullopt;
    return found;
  }

  // With as many groups, since their number may have been given.
  double agreement_with_refit(const Tiling& tiles) {
    if (agreement_) return *agreement_;
    const Network& whole = fit_.network();
    std::optional<Network> part;
    if (whole.columns().empty() && !whole.is_dense()) {
      Random random(kMainSeed);
      std::vector<Edge> edges;
      std::copy_if(whole.edges().begin(), whole.edges().end(), std::back_inserter(edges),
                   [&](const Edge& /*edge*/) { return !random.chance(kWithheld); });
      part.emplace(whole.vertex_count(), whole.directed(), std::move(edges));
    }
    const Network& seen = part ? *part : whole;
    SearchOptions options = search_options();
    options.restarts = 1;
    options.groups.min = options.groups.max = tiles.stages.first_stage().groups;
    const Labels again =
        membership_of(fit_models(seen, {tiles.model}, options, host_.part(0.6, 1))[0]);
    const Labels linked = linked_vertices(whole.vertex_count(), seen.edges());
    agreement_ =
        adjusted_rand_index(compose(linked, tiles.groups.membership), compose(linked, again));
    return *agreement_;
  }

  MainGroups one_group(const char* reason) const {
    const Labels& types = outline_.types();
    return scored(
        {types.empty() ? Labels(fit_.network().vertex_count(), 0) : renumbered(types), {}, {}},
        reason);
  }

  MainGroups scored(Labelling groups, const char* reason) const {
    FitResult result = scored_fit(fit_.network(), canonical(fit_.network(), std::move(groups)),
                                  {fit_.result.model, fit_.result.encoding});
    result.timed_out = timed_out_;
    return {{fit_.coding, fit_.constraints, std::move(result)}, reason};
  }

  const Fit& fit_;
  const Outline outline_;
  const Host host_;
  Control control_;
  int threads_;
  std::optional<double> agreement_;
  bool timed_out_ = false;
};

}  // namespace

MainGroups main_groups(const Fit& fit, std::optional<Group> groups, Allowance allowance,
                       const Monitor& monitor) {
  SearchOptions resources;
  resources.threads = allowance.threads;
  resources.time_limit = allowance.time_limit;
  check_resources(resources);
  if (!groups && fit.coding->data().holds_correlations())
    return {fit, "the fit's own groups, since the samples behind the correlations bound them"};
  Reading reading(fit, allowance, monitor);
  return groups ? reading.merged_to(*groups) : reading.choose();
}

}  // namespace igraphsbm
