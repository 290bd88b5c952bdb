// igraph's objects and the C API's handles, as values that clean up after themselves.
#pragma once

#include <igraph_sbm.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace igraphsbm::test {

using Ids = std::vector<igraph_integer_t>;
using Reals = std::vector<igraph_real_t>;

// Converts to the pointer that the C functions take.
template <class T, void (*destroy)(T*)>
class Owned {
 public:
  Owned() = default;
  Owned(const Owned&) = delete;
  Owned& operator=(const Owned&) = delete;
  ~Owned() { destroy(&object_); }

  T* get() const { return &object_; }
  operator T*() const { return get(); }

 protected:
  mutable T object_{};
};

class IntVector : public Owned<igraph_vector_int_t, igraph_vector_int_destroy> {
 public:
  explicit IntVector(const Ids& ids = {}) {
    igraph_vector_int_init(&object_, 0);
    for (const auto id : ids) igraph_vector_int_push_back(&object_, id);
  }
  Ids values() const { return {object_.stor_begin, object_.end}; }
};

class RealVector : public Owned<igraph_vector_t, igraph_vector_destroy> {
 public:
  explicit RealVector(const Reals& reals = {}) {
    igraph_vector_init(&object_, 0);
    for (const auto real : reals) igraph_vector_push_back(&object_, real);
  }
  Reals values() const { return {object_.stor_begin, object_.end}; }
};

// Its values go row by row.
class IntMatrix : public Owned<igraph_matrix_int_t, igraph_matrix_int_destroy> {
 public:
  explicit IntMatrix(const Ids& ids = {}, igraph_integer_t columns = 2) {
    const auto size = static_cast<igraph_integer_t>(ids.size());
    igraph_matrix_int_init(&object_, size / columns, columns);
    for (igraph_integer_t i = 0; i < size - size % columns; ++i) {
      MATRIX(object_, i / columns, i % columns) = ids[i];
    }
  }
  Ids values() const {
    Ids ids(object_.nrow * object_.ncol);
    for (std::size_t i = 0; i < ids.size(); ++i) {
      ids[i] = MATRIX(object_, i / object_.ncol, i % object_.ncol);
    }
    return ids;
  }
};

class RealMatrix : public Owned<igraph_matrix_t, igraph_matrix_destroy> {
 public:
  // The first column sets the number of rows.
  explicit RealMatrix(const std::vector<Reals>& columns = {}) {
    const auto rows = static_cast<igraph_integer_t>(columns.empty() ? 0 : columns[0].size());
    igraph_matrix_init(&object_, rows, static_cast<igraph_integer_t>(columns.size()));
    for (std::size_t c = 0; c < columns.size(); ++c) {
      for (igraph_integer_t row = 0; row < rows; ++row)
        MATRIX(object_, row, c) = columns[c].at(row);
    }
  }
  Reals columns() const { return {object_.data.stor_begin, object_.data.end}; }
};

class IntLists : public Owned<igraph_vector_int_list_t, igraph_vector_int_list_destroy> {
 public:
  explicit IntLists(const std::vector<Ids>& lists = {}) {
    igraph_vector_int_list_init(&object_, 0);
    for (const Ids& ids : lists) igraph_vector_int_list_push_back_copy(&object_, IntVector(ids));
  }
  std::vector<Ids> values() const {
    std::vector<Ids> lists;
    for (const auto* list = object_.stor_begin; list != object_.end; ++list) {
      lists.emplace_back(list->stor_begin, list->end);
    }
    return lists;
  }
};

class Igraph : public Owned<igraph_t, igraph_destroy> {
 public:
  // For a generator to initialise. Destroying zeroed vectors does nothing.
  Igraph() = default;
  Igraph(igraph_integer_t vertices, const Ids& ends, bool directed = false) {
    igraph_create(&object_, IntVector(ends), vertices, directed);
  }
  explicit Igraph(const char* famous) { igraph_famous(&object_, famous); }

  Ids ends() const {
    const IntVector ends;
    igraph_get_edgelist(&object_, ends, false);
    return ends.values();
  }
};

template <class T, void (*destroy)(T*)>
class Handle {
 public:
  Handle() = default;
  Handle(Handle&& other) noexcept : pointer_(std::exchange(other.pointer_, nullptr)) {}
  ~Handle() { destroy(pointer_); }

  T* get() const { return pointer_; }
  operator T*() const { return get(); }
  // Where a function puts a new handle.
  T** out() {
    destroy(std::exchange(pointer_, nullptr));
    return &pointer_;
  }

 private:
  T* pointer_ = nullptr;
};

using FitHandle = Handle<igraph_sbm_fit_t, igraph_sbm_fit_destroy>;
using SelectionHandle = Handle<igraph_sbm_selection_t, igraph_sbm_selection_destroy>;

inline igraph_sbm_options_t default_options() {
  igraph_sbm_options_t options;
  igraph_sbm_options_init(&options);
  return options;
}

inline igraph_sbm_options_t fast_options() {
  igraph_sbm_options_t options = default_options();
  options.effort = IGRAPH_SBM_EFFORT_FAST;
  return options;
}

inline igraph_sbm_options_t options_under(const char* edge_model) {
  igraph_sbm_options_t options = default_options();
  options.edge_model = edge_model;
  return options;
}

// The edges of `count` cliques of `size` vertices each, on the vertices from 0 up.
inline Ids clique_ends(igraph_integer_t count, igraph_integer_t size) {
  Ids ends;
  for (igraph_integer_t v = 0; v < count * size; ++v) {
    for (igraph_integer_t u = v - v % size; u < v; ++u) ends.insert(ends.end(), {u, v});
  }
  return ends;
}

}  // namespace igraphsbm::test
