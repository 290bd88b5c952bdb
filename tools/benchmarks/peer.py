"""graph-tool's side of tools/benchmark.

peer.py export FOLDER
    Writes the networks that graph-tool ships into FOLDER.
peer.py export-values NAME FOLDER
    Writes one of them whole, and `values` with a line for each of its edges.
peer.py fit EDGES NDC|DC|NDCO|DCO FOLDER [KIND]
    Fits on one thread. FOLDER gets `cost` (seconds, and bytes at the peak above
    the loaded graph), `labels` (of each vertex, or of each end of each edge) and
    `parents` (a line for each level), all numbered from 1 with no gaps.
    With KIND, FOLDER must hold `values`. KIND is covariate-layers,
    independent-layers, or one of graph-tool's `rec_types`.
"""

import re
import sys
import time
from pathlib import Path
from typing import Any

import graph_tool.all as gt  # type: ignore
import numpy as np
from numpy.typing import NDArray

SHIPPED = ("karate", "dolphins", "lesmis", "polbooks", "football", "netscience",
           "celegansneural", "power", "polblogs", "email-Enron", "pgp-strong-2009")


def write_graph(graph: gt.Graph, path: Path) -> None:
    direction = "directed" if graph.is_directed() else "undirected"
    np.savetxt(path, graph.get_edges(), fmt="%d",
               header=f"vertices {graph.num_vertices()} {direction}")


def export(folder: Path) -> None:
    for name in SHIPPED:
        graph = gt.collection.data[name]
        if name == "netscience":
            graph = gt.extract_largest_component(graph, prune=True)
        write_graph(graph, folder / f"{name}.edges")


def export_values(name: str, folder: Path) -> None:
    graph = gt.collection.data[name]
    write_graph(graph, folder / f"{name}.edges")
    np.savetxt(folder / "values", graph.get_edges([graph.ep.value])[:, 2])


def read_graph(path: Path) -> gt.Graph:
    with path.open() as lines:
        _, _, vertices, direction = lines.readline().split()
        graph = gt.Graph(directed=direction == "directed")
        graph.add_vertex(int(vertices))
        graph.add_edge_list(np.loadtxt(lines, dtype=int))
    return graph


def memory(field: str) -> int:
    status = Path("/proc/self/status").read_text()
    return 1024 * int(re.findall(rf"{field}:\s*(\d+)", status)[0])


def bottom_labels(state: gt.NestedBlockState, overlap: bool) -> NDArray[np.int64]:
    if not overlap:
        return np.array(state.levels[0].get_blocks().a)
    # Undirected edges list the lower vertex's label first, as igraph lists the ends.
    pairs = state.levels[0].get_edge_blocks()
    edges = sorted(state.g.edges(), key=lambda edge: state.g.edge_index[edge])
    return np.array([list(pairs[edge]) for edge in edges]).ravel()


def value_arguments(graph: gt.Graph, kind: str, path: Path) -> dict[str, Any]:
    values = np.loadtxt(path)
    if not kind.endswith("-layers"):
        return {"recs": [graph.new_ep("double", vals=values)], "rec_types": [kind]}
    layers = {"ec": graph.new_ep("int", vals=values), "layers": kind == "independent-layers"}
    return {"base_type": gt.LayeredBlockState, "state_args": layers}


def fit(path: Path, model: str, folder: Path, kind: str | None = None) -> None:
    gt.openmp_set_num_threads(1)
    gt.seed_rng(1)
    np.random.seed(1)
    graph = read_graph(path)
    overlap = model.endswith("O")
    arguments = {"deg_corr": model.startswith("DC"),
                 "base_type": gt.OverlapBlockState if overlap else gt.BlockState}
    if kind is not None:
        arguments |= value_arguments(graph, kind, folder / "values")

    Path("/proc/self/clear_refs").write_text("5")
    resident = memory("VmRSS")
    start = time.perf_counter()
    state = gt.minimize_nested_blockmodel_dl(graph, state_args=arguments)
    (folder / "cost").write_text(f"{time.perf_counter() - start} {memory('VmHWM') - resident}\n")

    used, labels = np.unique(bottom_labels(state, overlap), return_inverse=True)
    np.savetxt(folder / "labels", labels + 1, fmt="%d")
    with (folder / "parents").open("w") as lines:
        for level in state.get_bs()[1:]:
            used, parents = np.unique(np.asarray(level)[used], return_inverse=True)
            print(*(parents + 1), file=lines)


if __name__ == "__main__":
    if sys.argv[1] == "export":
        export(Path(sys.argv[2]))
    elif sys.argv[1] == "export-values":
        export_values(sys.argv[2], Path(sys.argv[3]))
    else:
        fit(Path(sys.argv[2]), sys.argv[3], Path(sys.argv[4]), *sys.argv[5:])
