"""What people do today: add each possible link in turn, and ask igraph for all shortest paths.

Reads a CSV file of x,y rows. Prints the least radius at a stop, and the seconds that the loop took.
"""
import itertools
import math
import sys
import time

import igraph

with open(sys.argv[1]) as rows:
    points = [tuple(map(float, row.split(","))) for row in list(rows)[1:]]

igraph.Graph(2, [(0, 1)]).distances(weights=[1.0])  # The first call loads modules.
start = time.perf_counter()
legs = [(k, k + 1) for k in range(len(points) - 1)]
lengths = [math.dist(points[a], points[b]) for a, b in legs]
best = math.inf
for i, j in itertools.combinations(range(len(points)), 2):
    graph = igraph.Graph(len(points), legs + [(i, j)])
    distances = graph.distances(weights=lengths + [math.dist(points[i], points[j])])
    best = min(best, min(map(max, distances)))
print(repr(best), time.perf_counter() - start)
