// Independent tasks on threads.
#pragma once

#include <cstddef>
#include <functional>

#include "runtime/control.h"
#include "runtime/team.h"

namespace igraphsbm {

using Task = std::function<void(std::size_t, Team&)>;

// Runs task(index, team) for each index below `count` on `threads` threads, while the calling
// thread serves the monitor. A thread that finds no task left joins the smallest team that is still
// at work. The first exception cancels the other tasks, and is rethrown once all have ended.
void run_tasks(std::size_t count, int threads, Control& control, const Task& task);

}  // namespace igraphsbm
