#include "data/coding.h"

#include <algorithm>
#include <utility>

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

}  // namespace

Coding::Coding(Data data, const EdgeModel& model) : data_(std::move(data)), model_(model) {
  require(model.suits(data_),
          std::string("The edge model \"") + model.name + "\" does not suit these `weights`.");
  recoding_ = model.recode(data_);
}

Labelling Coding::to_network(Labelling labelling) const {
  validate(*data_.graph(), labelling);
  if (labelling.edge_labels.empty()) return labelling;
  if (const auto& places = recoding_.half_edges; !places.empty()) {
    const Labels ends = std::exchange(labelling.edge_labels, Labels(network().half_edge_count()));
    for (std::size_t h = 0; h < ends.size(); ++h) {
      (places[h] < 0 ? labelling.membership[data_.graph()->vertex_of(h)]
                     : labelling.edge_labels[places[h]]) = ends[h];
    }
    validate(network(), labelling);
  }
  if (!labelling.edge_labels.empty()) set_dominant_groups(network(), labelling);
  return labelling;
}

Labelling Coding::to_data(Labelling labelling) const {
  const auto& places = recoding_.half_edges;
  if (labelling.edge_labels.empty() || places.empty()) return labelling;
  const Labels ends = std::exchange(labelling.edge_labels, Labels(places.size()));
  for (std::size_t h = 0; h < places.size(); ++h) {
    labelling.edge_labels[h] =
        places[h] < 0 ? labelling.membership[data_.graph()->vertex_of(h)] : ends[places[h]];
  }
  return labelling;
}

bool Coding::is_same_as(const Coding& other) const {
  const Network& a = network();
  const Network& b = other.network();
  const auto is_same = [](const Column& x, const Column& y) {
    return x.family() == y.family() && x.values() == y.values();
  };
  return data_.graph()->has_edges_of(*other.data_.graph()) && a.has_edges_of(b) &&
         a.has_layers() == b.has_layers() && a.fixed_length() == b.fixed_length() &&
         std::equal(a.columns().begin(), a.columns().end(), b.columns().begin(), b.columns().end(),
                    is_same);
}

}  // namespace igraphsbm
