"""Gives SCIP a long-only cone program from bench/solves/cone-form.ts, with a switch on each weight."""

from clock import IS_CPU
from cone_solvers import matrix_of
from pyscipopt import Model, quicksum


def search(form, assets, most, seconds):
    model = Model()
    model.hideOutput()
    model.setParams({"limits/time": seconds, "timing/clocktype": 1 if IS_CPU else 2})
    x = [model.addVar(lb=None, obj=cost) for cost in form["cost"]]
    rows = [
        right - quicksum(value * x[column] for column, value in zip(row.indices, row.data))
        for row, right in zip(matrix_of(form).tocsr(), form["right"])
    ]
    start = form["equations"] + form["inequalities"]
    for index, row in enumerate(rows[:start]):
        model.addCons(row == 0 if index < form["equations"] else row >= 0)
    for size in form["cones"]:
        # SCIP knows a cone by its squares of single variables.
        norm, *entries = [model.addVar(lb=None if index else 0) for index in range(size)]
        for variable, row in zip([norm, *entries], rows[start : start + size]):
            model.addCons(variable == row)
        model.addCons(quicksum(entry * entry for entry in entries) <= norm * norm)
        start += size
    switches = [model.addVar(vtype="B") for _ in range(assets)]
    for weight, switch in zip(x, switches):
        model.addCons(weight <= switch)
    model.addCons(quicksum(switches) <= most)
    model.optimize()
    return {
        "seconds": model.getSolvingTime(),
        "held": [model.getVal(switch) > 0.5 for switch in switches] if model.getNSols() else None,
        "bound": model.getDualbound() * form["toObjective"],
    }
