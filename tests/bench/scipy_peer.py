"""Times one of SciPy's all-pairs shortest-path routines: scipy_peer.py METHOD ORDER ROUNDS.

Reads the arc lengths as doubles, with infinity for no arc. Writes the best time in ms, then the distances.
"""
import sys
import time

import numpy
from scipy.sparse import csgraph

method, order, rounds = getattr(csgraph, sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
lengths = numpy.frombuffer(sys.stdin.buffer.read()).reshape(order, order)
graph = csgraph.csgraph_from_dense(lengths, null_value=numpy.inf)

best = numpy.inf
for _ in range(rounds):
    elapsed, processor = time.perf_counter(), time.process_time()
    distances = method(graph)
    best = min(best, time.perf_counter() - elapsed, time.process_time() - processor)

sys.stdout.buffer.write(numpy.append(best * 1000, distances).tobytes())
