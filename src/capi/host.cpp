#include "capi/host.h"

#include "capi/boundary.h"

namespace igraphsbm::capi {
namespace {

#if IGRAPH_VERSION_MAJOR == 0
void prepare_rng() { RNG_BEGIN(); }
bool interruption_requested() { return igraph_allow_interruption(nullptr) != IGRAPH_SUCCESS; }
#else
void prepare_rng() {}
bool interruption_requested() { return igraph_allow_interruption(); }
#endif

}  // namespace

// Sixteen bits at a time, which suits a libigraph built with 32-bit integers too.
Seed draw_seed() {
  prepare_rng();
  Seed seed = 0;
  for (int part = 0; part < 4; ++part) {
    seed = (seed << 16U) | static_cast<Seed>(RNG_INTEGER(0, 0xffff));
  }
  return seed;
}

igraph_vector_int_t vector_view(Span<igraph_integer_t> entries) {
  const auto size = static_cast<igraph_integer_t>(entries.size());
#if IGRAPH_VERSION_MAJOR == 0
  igraph_vector_int_t view{};
  return *igraph_vector_int_view(&view, entries.begin(), size);
#else
  return igraph_vector_int_view(entries.begin(), size);
#endif
}

Monitor igraph_monitor(const char* task) {
  return [task](const Progress& progress) {
    const igraph_error_t code = igraph_progress(task, 100 * progress.fraction, nullptr);
    if (code != IGRAPH_SUCCESS) throw CodedError(code, "The progress handler stopped the call.");
    return !interruption_requested();
  };
}

}  // namespace igraphsbm::capi
