"""Times SciPy's linear_sum_assignment: assignment_peer.py ORDER ROUNDS.

Reads the matrix as doubles. Prints the best time in ms, the greatest sum, and SciPy's version.
"""
import sys
import time

import numpy
import scipy
from scipy.optimize import linear_sum_assignment

order, rounds = int(sys.argv[1]), int(sys.argv[2])
weights = numpy.frombuffer(sys.stdin.buffer.read()).reshape(order, order)
costs = -weights  # Negated beforehand, so that SciPy need not copy.

best = numpy.inf
for _ in range(rounds):
    elapsed, processor = time.perf_counter(), time.process_time()
    rows, columns = linear_sum_assignment(costs)
    best = min(best, time.perf_counter() - elapsed, time.process_time() - processor)

print(best * 1000, weights[rows, columns].sum(), scipy.__version__)
