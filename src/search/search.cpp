#include "search/search.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "search/check_options.h"
#include "search/overlap/overlap.h"
#include "search/plain.h"
#include "search/restarts.h"

namespace igraphsbm {
namespace {

Fit unscored(Model model, Labelling labelling) {
  Fit fit;
  fit.model = model;
  fit.labelling = std::move(labelling);
  return fit;
}

// One restart of a plain model, and of its overlapping form if that is wanted. With no group
// counts it gives one fit for each, and otherwise one for each count.
class ModelSearch {
 public:
  ModelSearch(const Network& network, const std::vector<Model>& models,
              const std::vector<Group>& group_counts, const SearchOptions& options)
      : network_(network), models_(models), group_counts_(group_counts), options_(options) {}

  std::vector<Fit> operator()(bool degree_corrected, SearchContext& context) const {
    const Objective objective{degree_corrected, options_.encoding};
    const bool overlaps = std::any_of(models_.begin(), models_.end(), [&](Model model) {
      return model.degree_corrected == degree_corrected && model.overlap;
    });
    const double share = context.progress_share;
    constexpr double kPlainShare = 0.2;
    if (overlaps) context.progress_share = kPlainShare * share;
    const auto [best, plain] = search_without_overlap(objective, context);

    std::vector<Fit> fits;
    for (const Labelling& labelling : plain) {
      fits.push_back(unscored({degree_corrected, false}, labelling));
    }
    if (!overlaps) return fits;
    context.progress_share = (1 - kPlainShare) * share;
    for (Labelling& labelling : search_with_overlap(objective, best, plain, context)) {
      fits.push_back(unscored({degree_corrected, true}, canonical(network_, std::move(labelling))));
    }
    return fits;
  }

 private:
  // The best fit of all, and the fits to return.
  std::pair<Labelling, std::vector<Labelling>> search_without_overlap(
      Objective objective, SearchContext& context) const {
    const Layer layer(network_, objective, options_.types);
    if (!group_counts_.empty()) context.progress_share /= 2;
    Labelling best;
    if (options_.start) {
      Labelling start = canonical(network_, *options_.start);
      start.edge_labels.clear();
      best = refine_plain(layer, std::move(start), context);
    } else {
      best = search_plain(layer, context);
    }
    if (group_counts_.empty()) return {best, {best}};
    return {best, scan_plain(layer, best, group_counts_, context)};
  }

  std::vector<Labelling> search_with_overlap(Objective objective, const Labelling& best,
                                             const std::vector<Labelling>& plain,
                                             SearchContext& context) const {
    if (group_counts_.empty()) {
      return {search_overlap(network_, objective, options_.types, best, options_.start, context)};
    }
    return scan_overlap(network_, objective, options_.types, best, options_.start, plain, context);
  }

  const Network& network_;
  const std::vector<Model>& models_;
  const std::vector<Group>& group_counts_;
  const SearchOptions& options_;
};

std::vector<Fit> fit_all(const Network& network, const std::vector<Model>& models,
                         const std::vector<Group>& group_counts, const SearchOptions& options,
                         const Monitor& monitor) {
  if (models.empty()) throw std::invalid_argument("`models` must name at least one model.");
  std::vector<bool> corrections{models[0].degree_corrected};
  const auto differs = [&](Model model) { return model.degree_corrected != corrections[0]; };
  if (std::any_of(models.begin(), models.end(), differs)) corrections.push_back(!corrections[0]);

  const std::vector<std::vector<Fit>> families = run_restarts(
      network, corrections, options, monitor, ModelSearch(network, models, group_counts, options));
  const auto fits_per_model = std::max<std::ptrdiff_t>(1, static_cast<std::ptrdiff_t>(group_counts.size()));
  std::vector<Fit> fits;
  for (const Model model : models) {
    const auto first = families[differs(model) ? 1 : 0].begin() + (model.overlap ? fits_per_model : 0);
    fits.insert(fits.end(), first, first + fits_per_model);
  }
  return fits;
}

}  // namespace

int default_restarts(const Network& network, Effort effort) {
  const std::size_t size = network.edges().size() + network.vertex_count();
  if (effort == Effort::kFast) return 1;
  return size < 1000 ? 4 : size < 3000 ? 2 : 1;
}

std::vector<Fit> fit_models(const Network& network, const std::vector<Model>& models,
                            const SearchOptions& options, const Monitor& monitor) {
  check_labels(network, options);
  check_groups(network, options.types, options.groups);
  return fit_all(network, models, {}, options, monitor);
}

std::vector<Fit> fit_group_counts(const Network& network, const std::vector<Model>& models,
                                  const std::vector<Group>& group_counts,
                                  const SearchOptions& options, const Monitor& monitor) {
  check_labels(network, options);
  if (group_counts.empty()) throw std::invalid_argument("`groups` must have at least one number.");
  for (const Group count : group_counts) check_groups(network, options.types, {count, count});
  SearchOptions unbounded = options;
  unbounded.groups = {};
  return fit_all(network, models, group_counts, unbounded, monitor);
}

Fit fit_hierarchy(const Network& network, const Labelling& bottom, bool degree_corrected,
                  const SearchOptions& options, const Monitor& monitor) {
  validate(network, bottom);
  const Graph blocks = block_graph(network, bottom);
  const auto restart = [&](bool, SearchContext& context) {
    Labelling labelling = bottom;
    labelling.parents = search_hierarchy(blocks, bottom.parents, options.encoding, context);
    context.control.advance(context.progress_share);
    return std::vector<Fit>{unscored({degree_corrected, !bottom.edge_labels.empty()}, labelling)};
  };
  return run_restarts(network, {degree_corrected}, options, monitor, restart)[0][0];
}

}  // namespace igraphsbm
