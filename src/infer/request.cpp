#include "infer/request.h"

#include <algorithm>
#include <utility>

#include "infer/choice/choice.h"
#include "search/check_options.h"
#include "search/sample_limit.h"
#include "util/require.h"

namespace igraphsbm {
namespace {

void complete_data(Data& data, const Request& request) {
  const Fit* const start = request.start;
  // The families describe the values that the call gives, or else those that it inherits.
  const bool describes_given = start == nullptr || data.column_count() > 0;
  if (!request.families.empty() && describes_given) data.set_families(request.families);
  const bool has_seen_all = request.names_unobserved && data.unobserved().empty();
  if (start != nullptr) data.inherit(start->coding->data(), request.named);
  if (has_seen_all) data.set_unobserved({});
  if (!request.families.empty() && !describes_given) data.set_families(request.families);
}

// igraph's users mostly drop the diagonal of a correlation matrix when they make it a graph.
void recognise_correlations(Data& data, const Request& request, const Host& host) {
  const bool is_open = !(request.edge_model && request.edge_model->is_of_paper()) &&
                       request.encoding != Encoding::kPeixoto2015 &&
                       (request.start == nullptr || request.names_auto);
  const Attribute* const weights = data.find(Role::kWeights);
  if (!is_open || data.holds_correlations() || weights == nullptr || data.attributes().size() > 1)
    return;
  Control control(host.part(0, 0).monitor);
  if (!are_correlations(*data.graph(), weights->numbers, control)) return;
  if (!request.names_family && request.families.empty()) data.set_families({Family::kFisher});
  data.mark_correlations();
}

// The paper's encoding gives way to what it has no code for.
Encoding encoding_for(const Data& data, const Request& request) {
  if (request.encoding) return *request.encoding;
  const bool keeps = request.start != nullptr && !request.models.demands_pp() &&
                     data.column_count() == 0 && data.find(Role::kLayers) == nullptr &&
                     !request.names_auto &&
                     (!request.edge_model || request.edge_model->is_of_paper());
  return keeps ? request.start->result.encoding : Encoding::kExact;
}

Leeway leeway_of(const Request& request) {
  const bool names_family = request.names_family || !request.families.empty();
  const bool may_correct =
      request.has_given_groups || request.models.degree_corrected != Switch::kNo;
  return {request.models.allows_dense(), request.models.needs_sparse(),
          !names_family && may_correct, request.search.groups.min};
}

// Edge labels may only repeat the membership.
bool is_plain_and_flat(const Network& graph, const Labelling& labelling) {
  validate(graph, labelling);
  return labelling.parents.empty() &&
         (labelling.edge_labels.empty() || canonical(graph, labelling).edge_labels.empty());
}

// That of the start, unless the call needs a model that has no dense form.
EdgeModel inherited_model(const Coding& start, const Data& data, const Leeway& leeway) {
  EdgeModel model = start.edge_model();
  if (model.dense && leeway.needs_sparse) {
    model.dense = false;
    model.effects.clear();
  }
  const auto has_same_family = [](const Attribute& a, const Attribute& b) {
    return a.column_family() == b.column_family();
  };
  if (!std::equal(data.attributes().begin(), data.attributes().end(),
                  start.data().attributes().begin(), has_same_family))
    model.effects.clear();
  return model;
}

std::vector<SharedCoding> codings_for(const Data& data, const Request& request,
                                      const Leeway& leeway, const SearchOptions& options,
                                      const Host& host) {
  std::optional<EdgeModel> model = request.edge_model;
  if (options.encoding != Encoding::kExact) {
    require(!model || model->is_of_paper(),
            R"(The peixoto2015 `encoding` has only the `edge_model` "multigraph".)");
    model = EdgeModel::of_paper(data);
  }
  if (!model && !request.names_auto && request.start != nullptr &&
      data.has_numbers_of(request.start->coding->data()))
    model = inherited_model(*request.start->coding, data, leeway);
  if (!model) {
    std::vector<SharedCoding> chosen = choose_codings(data, leeway, options, host);
    // Given labels may tell apart edges that the choice would join.
    if (request.start != nullptr || !options.start ||
        chosen[0]->recoding().keeps_apart(options.start->edge_labels))
      return chosen;
    model = EdgeModel::of_paper(data);
  }
  return {coded_under(data, std::move(*model), leeway, options.types)};
}

}  // namespace

Setup::Setup(Data data, const Request& request, const Host& host) : options(request.search) {
  check_resources(options);
  const Control clock({}, options.time_limit);
  complete_data(data, request);
  recognise_correlations(data, request, host);
  const Fit* const start = request.start;
  if (start != nullptr) options.start = start->labelling();
  options.encoding = encoding_for(data, request);
  options.nested = request.nested.value_or(start == nullptr || start->allows_nesting());
  options.types = request.types.value_or(start != nullptr ? start->constraints.types : data.types);
  check_types(*data.graph(), options.types);

  Leeway leeway = leeway_of(request);
  // Overlap and a hierarchy are no state of a full matrix.
  if (start == nullptr && options.start && !is_plain_and_flat(*data.graph(), *options.start)) {
    leeway.allows_dense = false;
    leeway.needs_sparse = true;
  }
  codings = codings_for(data, request, leeway, options, host);
  // Of a fit under another edge model, only the dominant groups are sure to be a state of this one.
  const Coding& last = *codings.back();
  if (start != nullptr && (last.network().is_dense() ||
                           last.recoding().half_edges != start->coding->recoding().half_edges)) {
    options.start->edge_labels.clear();
    compact(options.start->membership, options.start->parents);
  }
  if (options.start) options.start = codings[0]->to_network(std::move(*options.start));
  options.time_limit = clock.time_left();
}

void Setup::limit_by_samples(const Host& host) {
  const Coding& coding = *codings[0];
  if (!coding.bounds_groups() || !(options.groups == GroupRange())) return;
  Control clock(host.part(0, 0).monitor, options.time_limit);
  options.sample_limit = sample_limit(coding.network(), clock);
  options.time_limit = clock.time_left();
}

ModelChoice Setup::with_defaults(ModelChoice choice) const {
  const Coding& coding = *codings[0];
  const bool is_open =
      choice.assortative == Switch::kUnnamed && choice.overlap != Switch::kYes &&
      (choice.degree_corrected == Switch::kUnnamed || choice.degree_corrected == Switch::kEither);
  // Between two modes PP has nothing to find.
  if (!is_open || coding.edge_model().is_of_paper() || is_two_mode(coding.network(), options.types))
    return choice;
  // The general models would sort correlated variables by their loadings.
  choice.assortative = coding.data().holds_correlations() ? Switch::kYes : Switch::kEither;
  return choice;
}

}  // namespace igraphsbm
