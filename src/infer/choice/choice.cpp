#include "infer/choice/choice.h"

#include <algorithm>
#include <utility>

#include "data/steps/steps.h"
#include "graph/limits.h"
#include "infer/choice/counts.h"
#include "infer/choice/pilot.h"
#include "infer/choice/reciprocity.h"

namespace igraphsbm {
namespace {

class Chooser {
 public:
  Chooser(const Data& data, const Leeway& leeway, const SearchOptions& options, const Host& host)
      : data_(data), leeway_(leeway), types_(options.types), pilot_(data, options, host) {
    model_.strengths = leeway.allows_strengths;
    model_.labels = model_.isolated = true;
    full_ = model_;
    full_.dense = full_.loops = true;
    if (pilot_.is_two_mode()) full_.sides = renumbered(types_);
  }

  std::vector<SharedCoding> run() && {
    const Count pairs = dense_pairs();
    if (data_.find(Role::kLayers) != nullptr) model_.lasting = do_ties_last();
    if (data_.graph()->directed()) full_.mutual = model_.mutual = are_mutual(pairs);
    if (!model_.lasting && !model_.mutual && are_counts(pairs)) model_.form = Form::kCounts;
    const bool competes = pairs > 0 && model_.form == Form::kTies && may_fill();
    model_.loops = has_too_many_loops(competes);
    if (!competes || !leeway_.allows_dense) return {coded(model_)};
    // Where every pair is tied, a sparse model would only pay for saying so.
    const auto ties = static_cast<Count>(tied(data_, full_).edges.size());
    if (!leeway_.needs_sparse && ties * (model_.mutual ? 2 : 1) == pairs)
      return {coded_under(data_, full_, leeway_, types_)};
    return {coded(model_), coded(full_)};
  }

  bool are_counts(Count pairs) {
    const Attribute* const weights = data_.find(Role::kWeights);
    const auto holds_numbers = [](const Attribute& attribute) {
      return attribute.role == Role::kValues && attribute.column_family() != Family::kCategorical;
    };
    // The copies of a weighted edge would repeat its numbers.
    if (weights != nullptr &&
        std::any_of(data_.attributes().begin(), data_.attributes().end(), holds_numbers))
      return false;
    return pilot_.has_counts() && are_poisson(pilot_, pairs);
  }

  // Or 0 if the graph is sparse, or has layers.
  Count dense_pairs() const {
    if (data_.find(Role::kLayers) != nullptr) return 0;
    Ties ties(pilot_.bare());
    set_loops_apart(ties, pilot_.bare());
    const Count pairs = observed_pairs(ties, data_, full_);
    return pairs <= kMaxPairsPerTie * static_cast<Count>(ties.edges.size()) ? pairs : 0;
  }

 private:
  // The groups that the ties show may explain the sizes more briefly than effects do.
  SharedCoding coded(EdgeModel model) {
    SharedCoding corrected = coded_under(data_, model, leeway_, types_);
    if (!corrected->edge_model().strengths) return corrected;
    model.strengths = false;
    SharedCoding plain = coded_under(data_, model, leeway_, types_);
    pilot_.find_groups();
    return pilot_.length(plain->network()) < pilot_.length(corrected->network()) ? plain
                                                                                 : corrected;
  }

  bool do_ties_last() {
    const Network& graph = *pilot_.bare().graph();
    const Group pairs = label_count(pair_labels(graph.edges(), graph.directed()));
    if (static_cast<std::size_t>(pairs) == graph.edges().size()) return false;
    pilot_.find_groups();
    return pilot_.length(pilot_.bare(), EdgeModel::named("lasting+loops+labels")) <
           pilot_.length(pilot_.bare(), EdgeModel::named("loops+labels"));
  }

  bool may_fill() const {
    const Ties ties = tied(data_, full_);
    const Count pairs = observed_pairs(ties, data_, full_);
    if (!why_not_dense(ties, pairs).empty()) return false;
    // Values say nothing of a pair with no edge, and only ranks know how many there are.
    const auto has_zeros = [](const Attribute& attribute) {
      return attribute.role == Role::kWeights && attribute.column_family() == Family::kRank;
    };
    return static_cast<Count>(ties.edges.size()) == pairs ||
           std::all_of(ties.attributes.begin(), ties.attributes.end(), has_zeros);
  }

  bool are_mutual(Count pairs) {
    if (pairs == 0 || !may_fill()) return are_returned(pilot_, model_);
    Ties arcs(pilot_.bare());
    set_loops_apart(arcs, pilot_.bare());
    const auto ties = static_cast<std::size_t>(label_count(pair_labels(arcs.edges, false)));
    // Groups could explain either of these whole, and leave nothing to test.
    if (ties == arcs.edges.size()) return false;
    if (2 * ties == arcs.edges.size() && tied(data_, {}).attributes.empty()) return true;
    return is_nearly_symmetric(pilot_, coded_under(data_, full_, {}, types_)->network());
  }

  // A full matrix has no diagonal. Its rival must leave out the same numbers.
  bool has_too_many_loops(bool has_dense_rival) {
    const bool is_counted = model_.form == Form::kCounts;
    const Data& data = is_counted ? pilot_.summed() : pilot_.bare();
    if (!Ties(data).has_loops()) return false;
    if (model_.mutual || (has_dense_rival && tied(data_, {}).has_numbers())) return true;
    EdgeModel apart = model_;
    apart.loops = true;
    const auto pays = [&] { return pilot_.length(data, apart) < pilot_.length(data, model_); };
    // Groups mostly make loops likelier, so only a doubt needs them.
    if (!pays()) return false;
    pilot_.find_groups();
    return pays();
  }

  const Data& data_;
  const Leeway& leeway_;
  const Labels& types_;
  Pilot pilot_;
  EdgeModel model_;
  // Its dense rival.
  EdgeModel full_;
};

}  // namespace

std::vector<SharedCoding> choose_codings(const Data& data, const Leeway& leeway,
                                         const SearchOptions& options, const Host& host) {
  if (!data.holds_correlations() && data.unobserved().empty())
    return Chooser(data, leeway, options, host).run();
  EdgeModel full = EdgeModel::named("dense");
  full.strengths = leeway.allows_strengths && !data.holds_correlations();
  if (data.graph()->directed()) {
    Pilot pilot(data, options, host);
    full.mutual = is_nearly_symmetric(pilot, coded_under(data, full, {}, options.types)->network());
  }
  std::vector<SharedCoding> codings;
  if (leeway.needs_sparse) codings.push_back(coded_under(data, {}, leeway, options.types));
  if (leeway.allows_dense) codings.push_back(coded_under(data, full, leeway, options.types));
  return codings;
}

bool are_independent_events(const Data& data, const SearchOptions& options, const Host& host) {
  const Leeway leeway;
  Chooser chooser(data, leeway, options, host);
  return chooser.are_counts(chooser.dense_pairs());
}

}  // namespace igraphsbm
