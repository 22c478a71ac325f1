"""Answers python.ts: each line of stdin names a function and its arguments, and gets a line of JSON back."""

import importlib
import json
import os
import sys
import warnings

warnings.simplefilter("ignore")
# Solvers print from C, so the answers get a descriptor of their own.
answers = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
for line in sys.stdin:
    request = json.loads(line)
    module, function = request["name"].split(".")
    answer = getattr(importlib.import_module(module), function)(**request["named"])
    print(json.dumps(answer, allow_nan=False), file=answers, flush=True)
