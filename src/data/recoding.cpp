#include "data/recoding.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "data/steps/steps.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

// canonical() finds the dominant groups, and its renumbering is then undone.
void set_dominant_groups(const Network& network, Labelling& labelling) {
  const Labelling dominant = canonical(network, labelling);
  Labels given_number(group_count(network, dominant));
  for (Vertex v = 0; v < network.vertex_count(); ++v)
    given_number[dominant.membership[v]] = labelling.membership[v];
  for (std::size_t h = 0; h < network.half_edge_count(); ++h)
    given_number[dominant.label_of(network, h)] = labelling.edge_labels[h];
  labelling.membership = compose(dominant.membership, given_number);
  if (dominant.edge_labels.empty()) labelling.edge_labels.clear();
}

// After the steps that leave each edge as it is listed.
Ties listed(const Data& data, const EdgeModel& model) {
  const bool drops_zeros = !model.is_of_paper() && !data.holds_correlations();
  // From here on an error could not name the user's edge.
  for (const Attribute& attribute : data.attributes()) {
    std::vector<double> numbers = attribute.numbers;
    const Family family = attribute.column_family();
    // A weight of 0 is no edge, so it need not be in its family's range.
    if (attribute.role == Role::kWeights && drops_zeros)
      std::replace(numbers.begin(), numbers.end(), 0.0, is_count(family) ? 1 : 0.5);
    check_values(numbers, family, attribute.name);
  }
  Ties ties(data);
  if (drops_zeros) drop_zeros(ties);
  if (model.counts_weights()) count_weights(ties);
  if (ties.edges.size() < data.graph()->edges().size() && !ties.attributes.empty())
    ties.losses += "+zeros";
  return ties;
}

// Whole numbers in proportion to the weights, for PP's limit. Empty if they would say no more than
// the edges do, or if the user's `values` are all that the edges carry.
std::vector<Count> strengths_of(const Ties& ties) {
  constexpr int kMeanBits = 16;
  const Attribute* const weights = ties.find(Role::kWeights);
  if (weights == nullptr && ties.find(Role::kValues) != nullptr) return {};
  const std::vector<double>& given = weights != nullptr ? weights->numbers : ties.arcs;
  double mean = 0;
  for (const double weight : given) {
    if (weight < 0) return {};
    mean += weight / static_cast<double>(given.size());
  }
  if (mean == 0) return {};
  std::vector<Count> strengths(given.size());
  for (std::size_t e = 0; e < given.size(); ++e) {
    const double arcs = weights == nullptr || ties.arcs.empty() ? 1 : ties.arcs[e];
    strengths[e] = std::llround(std::ldexp(given[e], kMeanBits - std::ilogb(mean)) * arcs);
  }
  const bool is_even = std::adjacent_find(strengths.begin(), strengths.end(),
                                          std::not_equal_to()) == strengths.end();
  return is_even ? std::vector<Count>() : strengths;
}

class Assembly {
 public:
  Assembly(Ties ties, const Data& data, const EdgeModel& model)
      : ties_(std::move(ties)),
        data_(data),
        model_(model),
        network_(ties_.vertex_count, ties_.directed, std::move(ties_.edges)) {}

  Recoding finish() && {
    if (!model_.is_of_paper() && !data_.holds_correlations())
      network_.set_strengths(strengths_of(ties_));
    Recoding recoding;
    recoding.half_edges = std::move(ties_.half_edges);
    recoding.losses = ties_.losses;
    recoding.persistence = ties_.persistence;
    recoding.returns = ties_.returns;
    recoding.is_filled = ties_.is_filled;
    const bool has_layers = ties_.find(Role::kLayers) != nullptr;
    for (std::size_t a = 0; a < ties_.attributes.size() - (has_layers ? 1 : 0); ++a) {
      if (ties_.attributes[a].role == Role::kWeights) recoding.weights_column = a;
      network_.add_column(column_of(a));
    }
    if (!ties_.arcs.empty()) add_arcs(recoding);
    if (has_layers) network_.add_layers(column_of(ties_.attributes.size() - 1));
    if (model_.dense) network_.make_dense(credit());
    const Vertex vertices = network_.vertex_count();
    const auto linked = static_cast<Count>(
        model_.isolated ? linked_vertices(vertices, network_.edges()).size() : 0);
    const bool sets_apart = 0 < linked && linked < vertices;
    network_.set_fixed_length(
        ties_.fixed_length +
        (sets_apart ? log_count(vertices) + log_binomial(vertices, linked) : 0));
    if (sets_apart) network_.set_isolated_apart();
    recoding.network = std::make_shared<const Network>(std::move(network_));
    return recoding;
  }

 private:
  // A category stays known though all its edges have gone.
  Column column_of(std::size_t position) {
    Attribute& attribute = ties_.attributes[position];
    const Family family = attribute.column_family();
    const bool has_categories = family == Family::kCategorical;
    const Attribute* const given = attribute.role == Role::kValues ? &data_.attributes()[position]
                                                                   : data_.find(attribute.role);
    const std::vector<double> none;
    const bool may_lack = has_categories && given->numbers.size() != attribute.numbers.size();
    Column column(std::move(attribute.numbers), family, attribute.name,
                  may_lack ? given->numbers : none);
    if (model_.labels && has_categories) column.infer_evenness();
    const bool has_effects = model_.strengths && family == Family::kRank &&
                             position < model_.effects.size() && !model_.effects[position].empty();
    if (has_effects && column.varies())
      column.correct(effects_of(model_.effects[position], network_), network_.edges());
    return column;
  }

  bool joins_directions() const { return data_.graph()->directed() && !ties_.directed; }

  void add_arcs(Recoding& recoding) {
    if (!ties_.is_filled || ties_.attributes.empty()) {
      std::vector<double> possible;
      if (ties_.is_filled) possible = {0, 1, joins_directions() ? 2.0 : 1.0};
      recoding.arcs_column = network_.columns().size();
      network_.add_column({ties_.arcs, Family::kCategorical, "the ties", possible});
    }
    if (!joins_directions()) return;
    for (double& arcs : ties_.arcs) arcs = arcs == 1 ? 1 : 0;
    recoding.directions_column = network_.columns().size();
    network_.add_column(Column::of_directions(ties_.arcs));
  }

  // Only a column of bare ties says how many there are. It has no rival if pairs were not observed.
  double credit() const {
    if (!ties_.is_filled || !ties_.attributes.empty() || !data_.unobserved().empty()) return 0;
    return log_count(static_cast<Count>(network_.edges().size()) * (joins_directions() ? 2 : 1) +
                     1);
  }

  Ties ties_;
  const Data& data_;
  const EdgeModel& model_;
  Network network_;
};

}  // namespace

Ties tied(const Data& data, const EdgeModel& model) {
  Ties ties = listed(data, model);
  if (model.form == Form::kTies) add_up_repeats(ties);
  if (model.loops || model.mutual || model.dense) set_loops_apart(ties, data);
  if (model.lasting) keep_first_layers(ties, data);
  if (model.mutual && data.unobserved().empty())
    join_directions(ties, data, model.lasting ? Ties::kIgnored : Ties::kHeeded);
  return ties;
}

Recoding recode(const Data& data, const EdgeModel& model) {
  require(model.dense || data.unobserved().empty(),
          "Some pairs were not observed (NA), and only NDC and PP can leave those out, under the "
          "edge model \"dense\" and the exact `encoding`. For another model, fill them in.");
  Ties ties = tied(data, model);
  // The tables of a fit are of own_edges(), which may hold numbers that the steps have lost.
  const auto may_be_refused = [&](const Attribute& given) {
    return is_parametric(given.column_family()) || model.counts_weights();
  };
  if ((model.loops || !ties.losses.empty()) &&
      std::any_of(data.attributes().begin(), data.attributes().end(), may_be_refused))
    own_edges(data, model);
  if (model.dense) {
    check_types(*data.graph(), model.sides);
    require(label_count(model.sides) <= ties.vertex_count,
            "The sides of the edge model have gaps.");
    fill_pairs(ties, data, model);
    if (model.mutual && !data.unobserved().empty()) keep_one_direction(ties);
  }
  const bool is_as_given = ties.attributes.empty() && data.attributes().empty() &&
                           ties.half_edges.empty() && !model.mutual && !model.dense &&
                           !model.isolated;
  if (!is_as_given) return Assembly(std::move(ties), data, model).finish();
  Recoding recoding;
  recoding.network = data.graph();
  return recoding;
}

Recoding own_edges(const Data& data, const EdgeModel& model) {
  Ties ties = listed(data, model);
  const Attribute* const weights = data.find(Role::kWeights);
  // Weights of 0 and 1 leave no column behind.
  if (weights != nullptr && !model.counts_weights() && ties.find(Role::kWeights) == nullptr)
    ties.add_unit_weights();
  EdgeModel plain;
  plain.form = Form::kValued;
  return Assembly(std::move(ties), data, plain).finish();
}

Labelling Recoding::to_network(const Network& graph, Labelling labelling) const {
  validate(graph, labelling);
  if (labelling.edge_labels.empty()) return labelling;
  if (network->is_dense()) {
    set_dominant_groups(graph, labelling);
    require(labelling.edge_labels.empty(),
            "The model of a full matrix has no overlap. Drop `edge_labels`.");
    return labelling;
  }
  if (!half_edges.empty()) {
    const Labels ends =
        std::exchange(labelling.edge_labels, Labels(network->half_edge_count(), kNoGroup));
    bool agree = true;
    for (std::size_t h = 0; h < ends.size(); ++h) {
      const bool is_dropped = half_edges[h] < 0;
      Group& label = is_dropped ? labelling.membership[graph.vertex_of(h)]
                                : labelling.edge_labels[half_edges[h]];
      agree = agree && (is_dropped || label == kNoGroup || label == ends[h]);
      label = ends[h];
    }
    require(
        agree,
        "The `edge_labels` differ between edges that the edge model takes as one tie. Give them "
        "the same labels, or take `edge_model = \"multigraph\"`.");
    validate(*network, labelling);
  }
  if (!labelling.edge_labels.empty()) set_dominant_groups(*network, labelling);
  return labelling;
}

Labelling Recoding::to_data(const Network& graph, Labelling labelling) const {
  if (labelling.edge_labels.empty() || half_edges.empty()) return labelling;
  const Labels ends = std::exchange(labelling.edge_labels, Labels(half_edges.size()));
  for (std::size_t h = 0; h < half_edges.size(); ++h) {
    labelling.edge_labels[h] =
        half_edges[h] < 0 ? labelling.membership[graph.vertex_of(h)] : ends[half_edges[h]];
  }
  return labelling;
}

}  // namespace igraphsbm
