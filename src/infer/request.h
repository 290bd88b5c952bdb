// What a call asks for. Whatever it leaves unnamed comes from its start, or else is the default.
#pragma once

#include <optional>
#include <vector>

#include "fit/fit.h"
#include "infer/models.h"

namespace igraphsbm {

struct Request {
  ModelChoice models;
  // The roles for which the call gives attributes, or says that there are none.
  Roles named;
  // For Data::set_families(). A selection ranks several for one column.
  std::vector<Family> families;
  const EdgeModel* edge_model = nullptr;
  std::optional<Encoding> encoding;
  std::optional<bool> nested;
  std::optional<Labels> types;
  // A fit to go on from. Bare labels of the data's edges go in `search.start`.
  const Fit* start = nullptr;
  // Its `encoding`, `nested` and `types` are not read.
  SearchOptions search;
};

// A request with nothing left unnamed but its models.
struct Setup {
  // Throws std::invalid_argument for a start that does not suit the data.
  Setup(Data data, const Request& request);

  const Network& network() const { return coding->network(); }
  Constraints constraints() const { return {options.nested, options.types}; }

  SharedCoding coding;
  // Its start is in the network's edges, and its time limit is what is left.
  SearchOptions options;
};

}  // namespace igraphsbm
