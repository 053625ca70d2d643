"""Times scipy.fft for the benchmark. The commands are described in src/peers/harness.ts.

Usage: python scipy_fft.py INPUT OUTPUT DTYPE
"""

import sys
from functools import partial
from time import perf_counter

import numpy
import scipy.fft


def prepare(x, transform, workers, rank, *extents):
    if transform == "rfft":
        return partial(scipy.fft.rfft, x, workers=workers)
    if transform == "dft":
        return partial(scipy.fft.fft, x.view(numpy.result_type(x, numpy.complex64)), workers=workers)
    family, number = transform.split("-")
    options = {"type": int(number), "workers": workers}
    if rank == 1:
        return partial(getattr(scipy.fft, family), x, **options)
    # An axis in blocks becomes two: which block, and where in it.
    shape, axes = [], []
    for size, length in zip(extents[::2], extents[1::2]):
        if size > length:
            shape.append(size // length)
        if length > 1:
            axes.append(len(shape))
            shape.append(length)
    return partial(getattr(scipy.fft, family + "n"), x.reshape(shape), axes=axes, **options)


input_path, output_path, dtype = sys.argv[1:]
for line in sys.stdin:
    command, *words = line.split()
    start = perf_counter()
    if command == "prepare":
        call = prepare(numpy.fromfile(input_path, dtype), words[0], *map(int, words[1:]))
    elif command == "time":
        call()
        start = perf_counter()
        for _ in range(int(words[0])):
            call()
    elif command == "save":
        call().tofile(output_path)
    else:
        sys.exit("SciPy harness: unknown command")
    print(perf_counter() - start, flush=True)
