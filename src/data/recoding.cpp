#include "data/recoding.h"

#include <algorithm>
#include <utility>

#include "data/assembly.h"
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
  if (!is_as_given) return assemble(std::move(ties), data, model);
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
  return assemble(std::move(ties), data, plain);
}

bool Recoding::keeps_apart(const Labels& edge_labels) const {
  Labels first(network->half_edge_count(), kNoGroup);
  for (std::size_t h = 0; h < std::min(half_edges.size(), edge_labels.size()); ++h) {
    if (half_edges[h] < 0) continue;
    const Group before = std::exchange(first[half_edges[h]], edge_labels[h]);
    if (before != kNoGroup && before != edge_labels[h]) return false;
  }
  return true;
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
    require(
        keeps_apart(labelling.edge_labels),
        "The `edge_labels` differ between edges that the edge model takes as one tie. Give them "
        "the same labels, or take `edge_model = \"multigraph\"`.");
    const Labels ends = std::exchange(labelling.edge_labels, Labels(network->half_edge_count()));
    for (std::size_t h = 0; h < ends.size(); ++h) {
      (half_edges[h] < 0 ? labelling.membership[graph.vertex_of(h)]
                         : labelling.edge_labels[half_edges[h]]) = ends[h];
    }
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
