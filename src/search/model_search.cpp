#include "search/model_search.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "model/misfit.h"
#include "search/assortative/assortative.h"
#include "search/assortative/forced_count.h"
#include "search/comparing.h"
#include "search/overlap/overlap.h"
#include "search/plain.h"
#include "search/starts/tuning.h"
#include "search/tuning.h"
#include "search/values/basins.h"
#include "search/values/by_pair.h"
#include "search/values/tuning.h"

namespace igraphsbm {
namespace {

// What one search without overlap finds.
struct Found {
  // With any number of groups within the bounds.
  Labelling best;
  // That one, or one for each group count.
  std::vector<FitResult> fits;
};

bool is_same(const Labelling& a, const Labelling& b) {
  return a.membership == b.membership && a.edge_labels == b.edge_labels && a.parents == b.parents;
}

class ModelSearch : private ModelRequest {
 public:
  ModelSearch(const ModelRequest& request, SearchContext& context)
      : ModelRequest(request), context_(context) {
    if (options.start) start_ = canonical(network, *options.start);
  }

  std::vector<FitResult> run(bool overlaps) {
    const double share = context_.progress_share;
    if (overlaps) context_.progress_share = tuning::kPlainShareOfOverlap * share;
    Found plain = objective.model == Model::kDcl ? search_layers() : search_basins();
    if (!overlaps) return std::move(plain.fits);
    // The overlapping search needs the memory.
    problem_.reset();
    context_.will_race = options.will_race;
    context_.progress_share = (1 - tuning::kPlainShareOfOverlap) * share;
    std::vector<Labelling> overlapping = search_with_overlap(plain);

    context_.progress_share = 0;
    std::vector<FitResult> fits = std::move(plain.fits);
    for (std::size_t i = 0; i < overlapping.size(); ++i) {
      if (!group_counts.empty()) context_.groups = {group_counts[i], group_counts[i]};
      Labelling labelling = canonical(network, std::move(overlapping[i]));
      const bool is_new = !is_same(labelling, fits[i].labelling);
      FitResult fit = is_new ? fit_of(std::move(labelling)) : fits[i];
      if (is_new) refit_plain(fits[i], fit);
      fit.model = overlapping_form(objective.model);
      fits.push_back(std::move(fit));
    }
    return fits;
  }

 private:
  const PlainProblem& problem(const ValueProblem* values) {
    const PhaseScope phase(context_.timer, Phase::kBuild);
    if (!problem_) {
      const double start = context_.control.elapsed();
      problem_.emplace(network, objective, options.types, context_.team);
      context_.set_aside_finish(start, group_counts.size());
    }
    problem_->follow(values);
    return *problem_;
  }

  FitResult fit_of(Labelling labelling) const {
    const PhaseScope phase(context_.timer, Phase::kScore);
    context_.control.checkpoint();
    return scored_fit(network, std::move(labelling), objective, context_.team);
  }

  // First with the values ignored, which draws what a search of the bare network would.
  Found search_basins() {
    if (!network.has_varying_values()) return search(nullptr, nullptr);
    const double share = context_.progress_share;
    context_.progress_share = tuning::by_pair::kBlindShare * share;
    const Found blind = search(nullptr, nullptr);
    context_.progress_share = (1 - tuning::by_pair::kBlindShare) * share;
    Found winner = blind;
    shortest_ = best_fit(blind).terms.total();
    Labelling earlier = blind.best;
    Basins basins(network, finds_directions(earlier));
    while (const std::optional<Basins::Columns> columns = basins.next()) {
      if (!group_counts.empty() && context_.should_stop()) break;
      const ValueProblem values(network, *columns);
      Found found = search(&values, &earlier);
      context_.progress_share = 0;
      const FitResult best = best_fit(found);
      const bool has_won = best.terms.total() + tolerance(shortest_) < shortest_;
      basins.report(related_columns(best), has_won);
      if (has_won) earlier = winner.best = std::move(found.best);
      shortest_ = std::min(shortest_, best.terms.total());
      for (std::size_t i = 0; i < found.fits.size(); ++i)
        keep_shorter_fit(winner.fits[i], std::move(found.fits[i]));
    }
    for (std::size_t i = 0; i < winner.fits.size() && may_misfit(network); ++i)
      winner.fits[i].blind_length =
          length_by_rank(network, blind.fits[i].labelling, objective.model);
    return winner;
  }

  // Whether the directions of the one-way arcs follow the groups. Those may show in nothing else,
  // so a fit of these arcs alone takes the place of `groups` where it is the shorter.
  bool finds_directions(Labelling& groups) {
    const std::vector<Column>& columns = network.columns();
    const auto column = std::find_if(columns.begin(), columns.end(), [](const Column& candidate) {
      return candidate.holds_directions() && candidate.varies();
    });
    if (column == columns.end() || objective.model == Model::kPp) return false;
    FitResult best = fit_of(groups);
    if (!start_ && label_count(groups.membership) <= tuning::beliefs::kMostGroups) {
      std::vector<Edge> arcs;
      for (std::size_t e = 0; e < network.edges().size(); ++e) {
        if (column->ids()[e] == 1) arcs.push_back(network.edges()[e]);
      }
      const Network one_way(network.vertex_count(), true, std::move(arcs));
      FitResult rival = fit_of(quick_plain(one_way, objective, options.types, context_));
      if (rival.length() < best.length()) best = std::move(rival);
      groups = best.labelling;
    }
    const Relatedness& lengths = best.relatedness[column - columns.begin()];
    return lengths.related < lengths.unrelated;
  }

  FitResult best_fit(const Found& found) const {
    return group_counts.empty() ? found.fits[0] : fit_of(found.best);
  }

  static void keep_shorter_fit(FitResult& best, FitResult other) {
    keep_shortest(other.relatedness, best.relatedness);
    best.relatedness = other.relatedness;
    const double length = other.terms.total();
    if (length + tolerance(length) < best.terms.total()) best = std::move(other);
  }

  // A quick fit of all the layers as one is a start, and shows how short unrelated layers can be.
  Found search_layers() {
    if (start_ || network.vertex_count() == 0 || !network.layers().varies() || is_too_late())
      return search(nullptr, nullptr);
    const Labelling blind = quick_plain(network, kLayerObjective, options.types, context_);
    Found found = search(nullptr, &blind);
    const FitResult blind_fit = fit_of(blind);
    for (FitResult& fit : found.fits) keep_shortest(fit.relatedness, blind_fit.relatedness);
    return found;
  }

  bool may_have_one_group() const {
    return group_counts.empty() && options.types.empty() && context_.groups.contains(1);
  }

  // Whether a search would only build its graph, and then return what is known already.
  bool is_too_late() const { return may_have_one_group() && context_.should_stop(); }

  // From the start if there is one. Otherwise from scratch or, to read the values, from an
  // `earlier` fit.
  Found search(const ValueProblem* values, const Labelling* earlier) {
    if (values == nullptr && network.is_dense() && may_have_one_group()) {
      const Labelling one{Labels(network.vertex_count(), 0), {}, {}};
      return {one, {fit_of(one)}};
    }
    if (objective.model == Model::kPp) return search_communities(values, earlier);
    if (!start_ && is_too_late()) {
      const Labelling known =
          earlier != nullptr ? *earlier : Labelling{Labels(network.vertex_count(), 0), {}, {}};
      return {known, {fit_of(known)}};
    }
    if (!group_counts.empty()) context_.progress_share /= 2;
    const PlainProblem& plain = problem(values);
    Found found;
    if (start_) {
      found.best = refine_plain(plain, *start_, context_);
    } else if (earlier != nullptr) {
      found.best =
          search_by_pair(network, plain, *earlier, shortest_ - plain.pooled_length(), context_);
    } else {
      found.best = search_plain(plain, context_);
    }
    if (group_counts.empty()) return {found.best, {fit_of(found.best)}};
    for (Labelling& labelling : scan_plain(plain, found.best, group_counts, context_))
      found.fits.push_back(fit_of(std::move(labelling)));
    return found;
  }

  // Each number of groups is tried from scratch, and from the best fit with any number.
  Found search_communities(const ValueProblem* values, const Labelling* earlier) {
    const double start = context_.control.elapsed();
    const Graph graph(network);
    const CommunityProblem vertices(network, graph, values);
    context_.set_aside_finish(start, group_counts.size());
    const Labels types = renumbered(options.types);
    std::vector<Labels> starts;
    if (start_ || earlier != nullptr) starts.push_back((start_ ? *start_ : *earlier).membership);
    context_.progress_share /= static_cast<double>(1 + group_counts.size());
    Found found{{search_assortative(vertices, types, starts, !start_, context_), {}, {}}, {}};
    if (group_counts.empty()) found.fits.push_back(fit_of(found.best));
    const GroupRange bounds = context_.groups;
    for (const Group count : group_counts) {
      context_.groups = {count, count};
      Labels labels =
          context_.should_stop()
              ? forced_to_count(found.best.membership, types, count)
              : search_assortative(vertices, types, {found.best.membership}, !start_, context_);
      found.fits.push_back(fit_of({std::move(labels), {}, {}}));
    }
    context_.groups = bounds;
    return found;
  }

  std::vector<Labelling> search_with_overlap(const Found& plain) const {
    if (group_counts.empty()) {
      return {
          search_overlap(network, objective, options.types, plain.best, options.start, context_)};
    }
    std::vector<Labelling> fits;
    fits.reserve(plain.fits.size());
    for (const FitResult& fit : plain.fits) fits.push_back(fit.labelling);
    return scan_overlap(network, objective, options.types, plain.best, options.start, fits,
                        context_);
  }

  // The overlapping search also improves the partition as a whole, which is no evidence for
  // overlap. So where it has won, the plain model gets to start from its dominant groups.
  void refit_plain(FitResult& plain, FitResult& overlapping) {
    const ValueProblem values(network, related_columns(overlapping));
    keep_shortest(overlapping.relatedness, plain.relatedness);
    const bool has_won = overlapping.terms.total() < plain.terms.total();
    if (has_won && overlapping.labelling.edge_labels.empty()) {
      plain = overlapping;
    } else if (has_won) {
      const PlainProblem& basin = problem(values.column_count() > 0 ? &values : nullptr);
      FitResult retry = fit_of(refine_plain(basin, overlapping.labelling, context_));
      const bool stays_ahead = retry.terms.total() > overlapping.terms.total();
      if (retry.terms.total() < plain.terms.total()) {
        keep_shortest(retry.relatedness, plain.relatedness);
        plain = std::move(retry);
      }
      if (stays_ahead) return;
    }
    overlapping = plain;
  }

  SearchContext& context_;
  std::optional<Labelling> start_;
  std::optional<PlainProblem> problem_;
  // Of the basins that have been searched.
  double shortest_ = std::numeric_limits<double>::infinity();
};

}  // namespace

std::vector<FitResult> search_model(const ModelRequest& request, bool overlaps,
                                    SearchContext& context) {
  return ModelSearch(request, context).run(overlaps);
}

}  // namespace igraphsbm
