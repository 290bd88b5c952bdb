// Independent tasks on threads.
#pragma once

#include <cstddef>
#include <functional>

#include "runtime/control.h"

namespace igraphsbm {

// Runs task(0) .. task(count - 1) on up to `threads` threads, while the calling thread serves the
// monitor. The first exception cancels the other tasks, and is rethrown once all have ended.
void run_tasks(std::size_t count, int threads, Control& control,
               const std::function<void(std::size_t)>& task);

}  // namespace igraphsbm
