"""Times Clarabel or ECOS on cone programs from bench/solves/cone-form.ts.

The times are the solvers' own, set-up included, so neither modelling nor Python counts against them.
They report elapsed time only, so processor time is that of the call.
"""

import statistics

import clarabel
import ecos
import numpy as np
from clock import IS_CPU, timed
from scipy import sparse


def matrix_of(form):
    matrix = form["matrix"]
    shape = (len(form["right"]), len(form["cost"]))
    return sparse.csc_matrix((matrix["values"], matrix["rows"], matrix["starts"]), shape=shape, dtype=float)


def by_clarabel(form):
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_threads = 1
    settings.direct_solve_method = "qdldl"
    cones = [clarabel.ZeroConeT(form["equations"]), clarabel.NonnegativeConeT(form["inequalities"])]
    cones += [clarabel.SecondOrderConeT(size) for size in form["cones"]]
    curvature = sparse.diags(np.array(form["curvature"], float), format="csc")
    curvature.eliminate_zeros()
    cost, right = np.array(form["cost"], float), np.array(form["right"], float)
    matrix = matrix_of(form)
    seconds, result = timed(lambda: clarabel.DefaultSolver(curvature, cost, matrix, right, cones, settings).solve())
    return seconds if IS_CPU else result.solve_time, result.obj_val


def by_ecos(form):
    matrix, right, split = matrix_of(form), np.array(form["right"], float), form["equations"]
    cones = {"l": form["inequalities"], "q": form["cones"]}
    cost = np.array(form["cost"], float)
    program = cost, matrix[split:], right[split:], cones, matrix[:split], right[:split]
    seconds, info = timed(lambda: ecos.solve(*program, verbose=False)["info"])
    return seconds if IS_CPU else info["timing"]["runtime"], info["pcost"]


SOLVERS = {"Clarabel": by_clarabel, "ECOS": by_ecos}


def measure(peer, forms):
    results = [SOLVERS[peer](form) for form in forms]
    return {
        "seconds": statistics.mean(seconds for seconds, _ in results),
        "objectives": [value * form["toObjective"] for (_, value), form in zip(results, forms)],
    }
