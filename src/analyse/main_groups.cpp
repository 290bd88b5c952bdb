#include "analyse/main_groups.h"

#include <algorithm>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "analyse/agreement.h"
#include "analyse/borders.h"
#include "analyse/bottleneck.h"
#include "analyse/check.h"
#include "analyse/degree_classes.h"
#include "analyse/second_fits.h"
#include "model/summary.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// Groups only sort the vertices by degree if they are this blurred, and tell no more than chance or
// classes of degree tell this share of it. Sharp groups may differ in degree too, as two sides do.
constexpr double kVague = 0.75;
constexpr double kToldByDegree = 1.0 / 3;

// Without more triangles, a few more four-cycles are no sign of tiles. Hubs make as many.
constexpr double kManyFourCycles = 8;

// Merging has found more than tiles if it leaves at most this share of their blur. In a large
// network even small tiles are sharp, and there it is enough to reach this utility.
constexpr double kSharper = 0.97;
constexpr double kTelling = 0.4;
// Groups that were fitted are preferred to merged ones if their blurs are within this ratio.
constexpr double kAsSharp = 0.9;

// A cut through a featureless cloud tells at most this much for the entropy that it adds. Undoing
// such cuts is kept if it leaves at most this share of the blur.
constexpr double kCutThroughCloud = 0.5;
constexpr double kFarSharper = 1.0 / 3;

// The adjusted Rand index of two fits that have found the same groups, and nearly the same labels.
constexpr double kSameGroups = 0.7;
constexpr double kSameLabels = 0.9;
// Tiles of this mean size have too many vertices for two fits to agree on them.
constexpr Vertex kLargeGroup = 100;

namespace reasons {
constexpr const char* kAsked = "the fit's groups, merged down to the number that was asked for";
constexpr const char* kNoChoice = "the fit has no groups to merge";
constexpr const char* kCorrelations = "the fit's own groups, which the samples bound already";
constexpr const char* kPasses = "the fit's own groups, in which the check finds no sign of tiles";
constexpr const char* kFoundAgain = "the fit's own groups, since a second fit finds them again";
constexpr const char* kSharpAlready = "the fit's own groups, since merging hardly sharpens them";
constexpr const char* kPlanted = "those of a planted partition, which tell more than the fit's own";
constexpr const char* kMerged = "small groups, merged for as long as that made them tell more";
constexpr const char* kNoTime = "unmerged groups, since there was no time for a second fit";
constexpr const char* kDegrees = "the fit's groups only sort the vertices by degree";
constexpr const char* kOneCloud =
    "the fit's groups are tiles of one whole, as merging finds nothing sharper and a second fit "
    "lays them otherwise";
}  // namespace reasons

Labelling merged(Labelling groups, const Labels& coarser) {
  return {compose(std::move(groups.membership), coarser),
          compose(std::move(groups.edge_labels), coarser),
          {}};
}

// The groups of one fit, and the stages by which they merge.
struct Tiling {
  Model model;
  Labelling groups;
  Bottleneck stages;

  Group count() const { return stages.first_stage().groups; }
  const Information& own() const { return stages.first_stage().information; }
  const Information& best() const { return stages.best_stage().information; }
  Labelling at(Group size) const { return merged(groups, stages.merged_to(size)); }
  Labelling at_best() const { return at(stages.best_stage().groups); }
  bool sharpens(const Tiling& tiles) const { return best().blur() < kSharper * tiles.own().blur(); }
};

bool are_as_sharp(const Information& a, const Information& b) {
  return std::min(a.blur(), b.blur()) >= kAsSharp * std::max(a.blur(), b.blur());
}

// Reports the furthest that any step has come.
Monitor never_falling(Monitor monitor) {
  if (!monitor) return {};
  return [monitor = std::move(monitor), done = std::make_shared<double>()](Progress progress) {
    progress.fraction = *done = std::max(*done, progress.fraction);
    return monitor(progress);
  };
}

class Reading {
 public:
  Reading(const Fit& fit, Allowance allowance, const Monitor& monitor)
      : fit_(fit),
        outline_(fit),
        host_{never_falling(monitor)},
        control_(host_.monitor),
        threads_(allowance.threads),
        second_fits_(fit, outline_, threads_, allowance.time_limit),
        tiles_(tiling(fit.result.model, outline_.groups())) {}

  MainGroups merged_to(Group count) const {
    const Group fewest = tiles_.count() - static_cast<Group>(tiles_.stages.merges().size());
    require(fewest <= count && count <= tiles_.count(),
            "`groups` must be from " + std::to_string(fewest) + " to " +
                std::to_string(tiles_.count()) + ", the fit's own number" +
                (fewest > 1 ? ": `types` never share a group." : "."));
    return scored(tiles_.at(count), reasons::kAsked);
  }

  MainGroups choose() {
    if (fit_.coding->data().holds_correlations()) return kept(reasons::kCorrelations);
    if (tiles_.stages.merges().empty()) return kept(reasons::kNoChoice);
    if (sorts_by_degree(tiles_)) {
      std::optional<Tiling> communities = planted_tiling();
      if (!communities) return one_group(reasons::kDegrees);
      tiles_ = std::move(*communities);
      is_replaced_ = true;
    }
    check_ = check_cycles(outline_, tiles_.groups, threads_, host_.part(0, 0.3).monitor);
    if (check_.z_of(kTransitivity) <= kUsualZ && check_.z_of(kFourCycles) <= kManyFourCycles)
      return kept(reasons::kPasses);
    const bool are_large = outline_.network().vertex_count() / tiles_.count() >= kLargeGroup;
    if (are_large && agreement() >= kSameLabels) return kept(reasons::kFoundAgain);

    const std::optional<Tiling> rival =
        tiles_.groups.edge_labels.empty() ? planted_tiling() : std::nullopt;
    return merged_from(rival ? *rival : tiles_);
  }

 private:
  // From the tiles or from `other`, which may be the tiles again.
  MainGroups merged_from(const Tiling& other) {
    const Tiling& winner = other.best().utility > tiles_.best().utility ? other : tiles_;
    if (std::optional<Labelling> clouds = whole_clouds(winner))
      return scored(with_settled_borders(outline_, std::move(*clouds)), reasons::kMerged);

    const bool finds_more = winner.best().utility >= kTelling || tiles_.sharpens(tiles_) ||
                            other.sharpens(tiles_) || other.sharpens(other);
    if (!finds_more) return kept_unless_cloud();

    const Tiling& fitted = other.own().utility > tiles_.own().utility ? other : tiles_;
    if (!are_as_sharp(winner.best(), fitted.own()))
      return scored(with_settled_borders(outline_, winner.at_best()), reasons::kMerged);
    return &fitted == &tiles_ ? kept(reasons::kSharpAlready)
                              : scored(fitted.groups, reasons::kPlanted);
  }

  MainGroups kept_unless_cloud() {
    // A cloud has many four-cycles, though in very many dimensions only PP may find tiles in it.
    const bool lacks_geometry = tiles_.model != Model::kPp && check_.z_of(kFourCycles) <= kUsualZ;
    if (lacks_geometry) return kept(reasons::kSharpAlready);
    if (agreement() >= kSameGroups) return kept(reasons::kFoundAgain);
    return second_fits_.timed_out() ? scored(tiles_.groups, reasons::kNoTime)
                                    : one_group(reasons::kOneCloud);
  }

  // The utility favours equal sizes, and so cuts up a cloud that holds most of the edges. This
  // joins the parts again, if they are no sharper than the tiles and the rest lies well apart.
  std::optional<Labelling> whole_clouds(const Tiling& winner) {
    const Labelling parts = winner.at_best();
    Bottleneck joined(EndTable(outline_, parts));
    joined.merge_blurred(types_of(parts), std::min(kCutThroughCloud, 1 - tiles_.own().blur()),
                         control_);
    if (joined.last_stage().information.blur() >= kFarSharper * winner.best().blur()) return {};
    Labelling clouds = merged(parts, joined.merged_to(joined.last_stage().groups));
    Tally sizes;
    sizes.reset(joined.last_stage().groups);
    for (const Group r : clouds.membership) sizes.add(r, 1);
    const Group largest = sizes.commonest();
    const auto is_inside = [&](Vertex v) { return clouds.membership[v] == largest; };
    if (agreement(is_inside) >= kSameGroups || second_fits_.timed_out()) return {};
    return clouds;
  }

  Labels types_of(const Labelling& groups) const {
    return group_types(outline_.network(), groups, outline_.types());
  }

  Tiling tiling(Model model, Labelling groups) {
    Bottleneck stages(EndTable(outline_, groups));
    stages.merge_within(types_of(groups), control_);
    return {model, std::move(groups), std::move(stages)};
  }

  bool sorts_by_degree(const Tiling& tiling) const {
    if (tiling.best().blur() < kVague) return false;
    if (tiling.own().told < EndTable(outline_, tiling.groups).told_by_chance()) return true;
    const Labels classes = classes_of_degree(outline_, compacted(tiling.at_best().membership));
    return EndTable(outline_, {classes, {}, {}}).information().told >
           kToldByDegree * tiling.best().told;
  }

  // PP's, if that is new and finds groups. Between two modes it has nothing to find.
  std::optional<Tiling> planted_tiling() {
    if (outline_.is_two_mode() || tiles_.model == Model::kPp) return {};
    Tiling found =
        tiling(Model::kPp, {second_fits_.planted_partition(host_.part(0.3, 0.6)), {}, {}});
    if (found.stages.merges().empty() || sorts_by_degree(found)) return {};
    return found;
  }

  // Of the tiles with those of a second fit, on the vertices that count.
  double agreement(const std::function<bool(Vertex)>& counts = [](Vertex) { return true; }) {
    if (repeated_.empty())
      repeated_ = second_fits_.repeat(tiles_.model, tiles_.count(), host_.part(0.6, 1));
    // A vertex in several groups has its dominant one almost by lot.
    Labels mixture_sizes(repeated_.size());
    for (const Membership& member : memberships(outline_.network(), tiles_.groups))
      ++mixture_sizes[member.vertex];
    Labels vertices;
    for (Vertex v = 0; v < outline_.network().vertex_count(); ++v) {
      if (repeated_[v] != kNoGroup && mixture_sizes[v] == 1 && counts(v)) vertices.push_back(v);
    }
    return adjusted_rand_index(compose(vertices, tiles_.groups.membership),
                               compose(vertices, repeated_));
  }

  MainGroups kept(const char* reason) const {
    return is_replaced_ ? scored(tiles_.groups, reasons::kPlanted) : MainGroups{fit_, reason};
  }

  // One for each type.
  MainGroups one_group(const char* reason) const {
    return scored(merged(tiles_.groups, types_of(tiles_.groups)), reason);
  }

  MainGroups scored(Labelling groups, const char* reason) const {
    FitResult result = scored_fit(fit_.network(), canonical(fit_.network(), std::move(groups)),
                                  {fit_.result.model, fit_.result.encoding});
    result.timed_out = fit_.result.timed_out || second_fits_.timed_out();
    return {{fit_.coding, fit_.constraints, std::move(result)}, reason};
  }

  const Fit& fit_;
  const Outline outline_;
  const Host host_;
  Control control_;
  int threads_;
  SecondFits second_fits_;
  // The fit's groups, unless they have been replaced by PP's for only sorting by degree.
  Tiling tiles_;
  bool is_replaced_ = false;
  Check check_;
  Labels repeated_;
};

}  // namespace

MainGroups main_groups(const Fit& fit, std::optional<Group> groups, Allowance allowance,
                       const Monitor& monitor) {
  Reading reading(fit, allowance, monitor);
  return groups ? reading.merged_to(*groups) : reading.choose();
}

}  // namespace igraphsbm
