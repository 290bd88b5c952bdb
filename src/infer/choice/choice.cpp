#include "infer/choice/choice.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "data/steps/steps.h"
#include "graph/limits.h"
#include "infer/choice/counts.h"
#include "infer/choice/pilot.h"
#include "infer/choice/reciprocity.h"
#include "model/value_length.h"

namespace igraphsbm {
namespace {

// Some vertices must have edges, and each type must have such a vertex.
bool can_set_isolated_apart(const Ties& ties, const Leeway& leeway, const Labels& types) {
  const Labels linked = linked_vertices(ties.vertex_count, ties.edges);
  const auto count = static_cast<Vertex>(linked.size());
  return leeway.groups <= count && count < ties.vertex_count &&
         (types.empty() ||
          label_count(renumbered(compose(linked, types))) == label_count(renumbered(types)));
}

// A saving of less than one more parameter costs could not have bought a group.
bool has_many_labels(const Coding& coding) {
  const Network& network = coding.network();
  double saving = 0;
  for (const std::optional<std::size_t> position : coding.own_columns()) {
    if (!position || network.columns()[*position].family() != Family::kCategorical) continue;
    const Column& column = network.columns()[*position];
    Column inferred = column;
    inferred.infer_evenness();
    saving += pooled_length(network, column) - pooled_length(network, inferred);
  }
  return saving > log_count(network.total_weight());
}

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

  std::vector<EdgeModel> run() && {
    const Count pairs = dense_pairs();
    if (data_.find(Role::kLayers) != nullptr) model_.lasting = do_ties_last();
    if (data_.graph()->directed()) full_.mutual = model_.mutual = are_mutual(pairs);
    if (!model_.lasting && !model_.mutual && are_counts(pairs)) model_.form = Form::kCounts;
    const bool competes = pairs > 0 && model_.form == Form::kTies && may_fill();
    model_.loops = has_too_many_loops(competes);
    if (!competes || !leeway_.allows_dense) return {model_};
    // Where every pair is tied, a sparse model would only pay for saying so.
    const auto ties = static_cast<Count>(tied(data_, full_).edges.size());
    if (!leeway_.needs_sparse && ties * (model_.mutual ? 2 : 1) == pairs) return {full_};
    return {model_, full_};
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
  bool do_ties_last() {
    const Network& graph = *pilot_.bare().graph();
    const Group pairs = label_count(pair_labels(graph.edges(), graph.directed()));
    if (static_cast<std::size_t>(pairs) == graph.edges().size()) return false;
    pilot_.bare_fit();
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
    const Network& graph = *pilot_.bare().graph();
    const bool is_bare = data_.attributes().empty() && !pilot_.has_counts();
    const Group ties = label_count(pair_labels(graph.edges(), false));
    const auto is_loop = [](const Edge& edge) { return edge.from == edge.to; };
    const auto loops = std::count_if(graph.edges().begin(), graph.edges().end(), is_loop);
    const auto returned = static_cast<Count>(graph.edges().size()) - ties;
    if (returned == 0 || (is_bare && returned == ties - loops)) return returned > 0;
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
    pilot_.bare_fit();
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

std::vector<EdgeModel> choose_edge_models(const Data& data, const Leeway& leeway,
                                          const SearchOptions& options, const Host& host) {
  if (!data.holds_correlations() && data.unobserved().empty())
    return Chooser(data, leeway, options, host).run();
  EdgeModel full = EdgeModel::named("dense");
  full.strengths = leeway.allows_strengths && !data.holds_correlations();
  if (data.graph()->directed()) {
    Pilot pilot(data, options, host);
    full.mutual = is_nearly_symmetric(pilot, coded_under(data, full, {}, options.types)->network());
  }
  if (!leeway.needs_sparse) return {full};
  if (!leeway.allows_dense) return {EdgeModel()};
  return {EdgeModel(), full};
}

SharedCoding coded_under(const Data& data, EdgeModel model, const Leeway& leeway,
                         const Labels& types) {
  if (model.is_of_paper()) return std::make_shared<const Coding>(data, EdgeModel::of_paper(data));
  if (model.dense && model.sides.empty() && is_two_mode(*data.graph(), types))
    model.sides = renumbered(types);
  if (!model.dense) model.sides.clear();
  Ties ties(data);
  if (!data.holds_correlations()) drop_zeros(ties);
  model.loops = (model.loops || model.mutual || model.dense) && ties.has_loops();
  if (model.loops) ties.drop([&](std::size_t e) { return ties.edges[e].from == ties.edges[e].to; });
  model.isolated = model.isolated && data.unobserved().empty() && !data.holds_correlations() &&
                   can_set_isolated_apart(ties, leeway, types);
  const bool wants_labels = std::exchange(model.labels, false);
  const bool wants_effects = model.strengths && model.effects.empty();
  if (wants_effects) model.strengths = false;
  const auto plain = std::make_shared<const Coding>(data, model);
  const Network& network = plain->network();
  model.labels = wants_labels && has_many_labels(*plain);
  for (std::size_t c = 0; wants_effects && c < network.columns().size(); ++c) {
    const Column& column = network.columns()[c];
    RoundedEffects effects;
    if (column.family() == Family::kRank) effects = fit_effects(network, column);
    if (effects.empty()) continue;
    model.strengths = true;
    model.effects.resize(c);
    model.effects.push_back(std::move(effects));
  }
  const bool is_plain = !model.labels && !(wants_effects && model.strengths);
  return is_plain ? plain : std::make_shared<const Coding>(data, std::move(model));
}

bool are_independent_events(const Data& data, const SearchOptions& options, const Host& host) {
  const Leeway leeway;
  Chooser chooser(data, leeway, options, host);
  return chooser.are_counts(chooser.dense_pairs());
}

bool is_two_mode(const Network& graph, const Labels& types) {
  return !types.empty() &&
         std::all_of(graph.edges().begin(), graph.edges().end(),
                     [&](const Edge& e) { return e.from == e.to || types[e.from] != types[e.to]; });
}

}  // namespace igraphsbm
