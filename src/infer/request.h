// What a call asks for. Whatever it leaves unnamed comes from its start, or else is the default.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "fit/fit.h"
#include "infer/models.h"

namespace igraphsbm {

struct Request {
  // As users write it. "auto" is the default, but also overrules a start.
  void name_edge_model(const std::string& name) {
    names_auto = name == "auto";
    if (!names_auto) edge_model = EdgeModel::named(name);
  }

  ModelChoice models;
  // The roles for which the call gives attributes, or says that there are none.
  Roles named;
  // The same for the pairs that were not observed.
  bool names_unobserved = false;
  // For Data::set_families(). A selection ranks several for one column.
  std::vector<Family> families;
  // Whether the call names a family, there or in its data. Such a column has no vertex effects.
  bool names_family = false;
  // Given groups name their model only to be scored under it, and keep a default fit's effects.
  bool has_given_groups = false;
  std::optional<EdgeModel> edge_model;
  bool names_auto = false;
  std::optional<Encoding> encoding;
  std::optional<bool> nested;
  std::optional<Labels> types;
  // A fit to go on from. Other labels of the data's edges go in `search.start`.
  const Fit* start = nullptr;
  // Its `encoding`, `nested` and `types` are not read.
  SearchOptions search;
};

// A request with nothing left unnamed but its models.
struct Setup {
  // Throws std::invalid_argument for a start or an edge model that does not suit the data.
  Setup(Data data, const Request& request, const Host& host);

  // For a search of correlations, whose groups nothing else bounds.
  void limit_by_samples(const Host& host);
  // For a call that would search for `choice`: with PP, unless the call or the data rule that out.
  ModelChoice with_defaults(ModelChoice choice) const;
  Constraints constraints() const { return {options.nested, options.types}; }

  // One, or a sparse one and its dense rival.
  std::vector<SharedCoding> codings;
  // Its start is in the edges of the first network, and its time limit is what is left.
  SearchOptions options;
};

}  // namespace igraphsbm
