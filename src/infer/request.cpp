#include "infer/request.h"

#include <memory>
#include <utility>

#include "search/check_options.h"

namespace igraphsbm {
namespace {

SharedCoding coded(Data data, const Request& request) {
  const Fit* const start = request.start;
  // The families describe the values that the call gives, or else those that it inherits.
  const bool describes_given = start == nullptr || data.column_count() > 0;
  if (!request.families.empty() && describes_given) data.set_families(request.families);
  if (start != nullptr) data.inherit(start->coding->data(), request.named);
  if (!request.families.empty() && !describes_given) data.set_families(request.families);

  const EdgeModel* model = request.edge_model;
  if (model == nullptr && start != nullptr && start->coding->edge_model().suits(data))
    model = &start->coding->edge_model();
  if (model == nullptr) model = &edge_model_for(data);
  return std::make_shared<const Coding>(std::move(data), *model);
}

}  // namespace

Setup::Setup(Data data, const Request& request) : options(request.search) {
  check_resources(options);
  const Control clock({}, options.time_limit);
  coding = coded(std::move(data), request);
  const Fit* const start = request.start;
  if (start != nullptr) options.start = start->labelling();
  if (options.start) options.start = coding->to_network(std::move(*options.start));

  // The paper's encoding gives way to what it has no code for.
  const bool keeps_encoding =
      start != nullptr && network().columns().empty() && !request.models.demands_pp();
  options.encoding =
      request.encoding.value_or(keeps_encoding ? start->result.encoding : Encoding::kExact);
  options.nested = request.nested.value_or(start == nullptr || start->allows_nesting());
  options.types =
      request.types.value_or(start != nullptr ? start->constraints.types : coding->data().types);
  options.time_limit = clock.time_left();
}

}  // namespace igraphsbm
