"""What people do today: add each possible link in turn, and ask igraph for the shortest paths.

usage: igraph_links.py NETWORK LINKS QUESTION

NETWORK has "stops legs facility" and then "from to length" for each leg. LINKS has such a row for each link. QUESTION
is facility, stop, diameter or mean. Prints the least value, and the seconds that the loop took.
"""
import sys
import time
from pathlib import Path
from statistics import fmean

import igraph


def read_rows(path: str) -> list[tuple[int, int, float]]:
    rows = (line.split() for line in Path(path).read_text().splitlines())
    return [(int(a), int(b), float(c)) for a, b, c in rows]


def value(graph: igraph.Graph, weights: list[float], facility: int, question: str) -> float:
    if question == "diameter":
        return graph.diameter(weights=weights)
    if question == "stop":
        return min(map(max, graph.distances(weights=weights)))
    trips = graph.distances(facility, weights=weights)[0]
    return fmean(trips) if question == "mean" else max(trips)


def main(network: str, links: str, question: str) -> None:
    (stops, _, facility), *legs = read_rows(network)
    candidates = read_rows(links)
    graph = igraph.Graph(stops, [leg[:2] for leg in legs])
    lengths = [leg[2] for leg in legs]
    best = value(graph, lengths, int(facility), question)  # The first call loads modules, too.
    start = time.perf_counter()
    for a, b, length in candidates:
        graph.add_edge(a, b)
        best = min(best, value(graph, [*lengths, length], int(facility), question))
        graph.delete_edges(len(legs))
    print(repr(best), time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
