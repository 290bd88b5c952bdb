#include "capi/outputs.h"

namespace igraphsbm::capi {
namespace {

igraph_integer_t igraph_size(std::size_t size) {
  if (size > static_cast<std::size_t>(IGRAPH_INTEGER_MAX)) throw std::bad_alloc();
  return static_cast<igraph_integer_t>(size);
}

}  // namespace

void resize(igraph_vector_t& vector, std::size_t size) {
  allocate_in_igraph([&, n = igraph_size(size)] { return igraph_vector_resize(&vector, n); });
}

void resize(igraph_vector_int_t& vector, std::size_t size) {
  allocate_in_igraph([&, n = igraph_size(size)] { return igraph_vector_int_resize(&vector, n); });
}

void resize(igraph_matrix_t& matrix, std::size_t rows, std::size_t columns) {
  allocate_in_igraph([&, m = igraph_size(rows), n = igraph_size(columns)] {
    return igraph_matrix_resize(&matrix, m, n);
  });
}

void resize(igraph_matrix_int_t& matrix, std::size_t rows, std::size_t columns) {
  allocate_in_igraph([&, m = igraph_size(rows), n = igraph_size(columns)] {
    return igraph_matrix_int_resize(&matrix, m, n);
  });
}

void write_lists(igraph_vector_int_list_t* out, const std::vector<Labels>& lists) {
  if (out == nullptr) return;
  allocate_in_igraph(
      [&, n = igraph_size(lists.size())] { return igraph_vector_int_list_resize(out, n); });
  for (std::size_t i = 0; i < lists.size(); ++i) write_vector(&VECTOR(*out)[i], lists[i]);
}

}  // namespace igraphsbm::capi
