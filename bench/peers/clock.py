import os
import time

IS_CPU = os.environ.get("BENCH_CLOCK") == "cpu"
now = time.process_time if IS_CPU else time.perf_counter


def timed(work):
    began = now()
    result = work()
    return now() - began, result
