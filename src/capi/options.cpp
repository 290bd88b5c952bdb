// Defaults and names.
#include <igraph_sbm.h>

#include <limits>

#include "capi/inputs.h"
#include "mcmc/mcmc.h"

void igraph_sbm_options_init(igraph_sbm_options_t* options) {
  if (options == nullptr) return;
  *options = {};
  options->encoding = IGRAPH_SBM_UNSET;
  options->effort = IGRAPH_SBM_EFFORT_DEFAULT;
  options->nested = IGRAPH_SBM_UNSET;
  options->min_groups = 1;
  options->max_groups = IGRAPH_INTEGER_MAX;
  options->threads = 1;
  options->time_limit = std::numeric_limits<double>::infinity();
}

void igraph_sbm_mcmc_options_init(igraph_sbm_mcmc_options_t* options) {
  if (options == nullptr) return;
  const igraphsbm::ChainOptions defaults;
  *options = {};
  options->chains = 1;
  options->beta = defaults.beta;
  options->levels = IGRAPH_SBM_UNSET;
  options->epsilon = defaults.epsilon;
  options->merge_splits = defaults.merge_splits;
  options->samples = static_cast<igraph_integer_t>(defaults.samples);
}

#define IGRAPHSBM_QUOTE(major, minor, patch) #major "." #minor "." #patch
#define IGRAPHSBM_VERSION_TEXT(major, minor, patch) IGRAPHSBM_QUOTE(major, minor, patch)

const char* igraph_sbm_version() {
  return IGRAPHSBM_VERSION_TEXT(IGRAPH_SBM_VERSION_MAJOR, IGRAPH_SBM_VERSION_MINOR,
                                IGRAPH_SBM_VERSION_PATCH);
}

const char* igraph_sbm_model_name(igraph_sbm_model_t model) {
  for (const igraphsbm::ModelTraits& known : igraphsbm::kModels) {
    if (igraphsbm::capi::model_flag(known.model) == model) return known.name;
  }
  return nullptr;
}

const char* igraph_sbm_family_name(igraph_sbm_family_t family) {
  return family < igraphsbm::kFamilies.size() ? igraphsbm::kFamilies[family].name : nullptr;
}
