"""Runs one of graph-tool's chains for tools/benchmark-mcmc.

Usage: benchmark_mcmc_peer.py FOLDER directed|undirected METHOD SECONDS STRIDE

FOLDER holds `edges`, and `levels` with a line of labels for each level, the
root included. It gets `trace`: the CPU seconds so far and the change in
description length, after every STRIDE sweeps.
"""

import sys
import time
from pathlib import Path

import graph_tool.all as gt  # type: ignore
import numpy as np


def main(folder: Path, directed: bool, method: str, seconds: float,
         stride: int) -> None:
    gt.openmp_set_num_threads(1)
    gt.seed_rng(1)
    np.random.seed(1)
    lines = (folder / "levels").read_text().splitlines()
    levels = [np.array(line.split(), dtype=int) for line in lines]
    graph = gt.Graph(directed=directed)
    graph.add_vertex(len(levels[0]))
    graph.add_edge_list(np.loadtxt(folder / "edges", dtype=int))
    # With no level but the root, its flat state is the faster of the two.
    if len(levels) == 2:
        state = gt.BlockState(graph, b=graph.new_vp("int", vals=levels[0]))
    else:
        state = gt.NestedBlockState(graph, bs=levels)

    trace = [(0.0, 0.0)]
    start = time.process_time()
    while trace[-1][0] < seconds:
        change = getattr(state, method)(beta=1, niter=stride)[0]
        trace.append((time.process_time() - start, trace[-1][1] + change))
    np.savetxt(folder / "trace", trace[1:])


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2] == "directed", sys.argv[3],
         float(sys.argv[4]), int(sys.argv[5]))
