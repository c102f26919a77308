"""Small array idioms that replace Python loops."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

# Samples handled at a time: few enough for the processor's cache, yet so many that threads seldom wait for the GIL.
BLOCK = 98_304


def expand(first: np.ndarray, count: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every member of the ranges `first[i]` to `first[i] + count[i]`, with the `i` it came from.

    >>> expand(np.array([5, 0]), np.array([2, 1]))
    (array([0, 0, 1]), array([5, 6, 0]))
    """
    source = np.arange(len(count), dtype=np.intp).repeat(count)
    member = (first + count - count.cumsum(dtype=np.intp)).take(source)
    member += np.arange(len(source))
    return source, member


def offsets(counts: np.ndarray | list[int]) -> np.ndarray:
    """Where each of consecutive groups starts, and where the last one ends."""
    return np.concatenate([[0], np.cumsum(counts, dtype=np.intp)]).astype(np.intp)


def run_starts(*keys: np.ndarray) -> np.ndarray:
    """True wherever any of the sorted keys changes, and at the start."""
    starts = np.zeros(len(keys[0]), bool)
    starts[:1] = True
    for key in keys:
        starts[1:] |= key[1:] != key[:-1]
    return starts


def true_stretches(is_true: np.ndarray) -> list[np.ndarray]:
    """The indices of each unbroken stretch of True.

    >>> true_stretches(np.array([True, True, False, True]))
    [array([0, 1]), array([3])]
    """
    parts = np.split(np.arange(len(is_true)), np.flatnonzero(run_starts(is_true))[1:])
    return [part for part in parts if is_true[part].any()]


def key_of(major: np.ndarray, minor: np.ndarray, base: int) -> np.ndarray:
    """Two indices as one, which `np.divmod(key, base)` takes apart.

    The width is named because numpy 1.x on Windows makes indices of 32 bits.
    """
    return major.astype(np.int64, copy=False) * base + minor


def pairs(major: np.ndarray, minor: np.ndarray) -> np.ndarray:
    """Two keys as one. numpy orders complex numbers by real part, then by imaginary part."""
    both = np.empty(major.shape, complex)
    both.real, both.imag = major, minor
    return both


def similar_blocks(sizes: np.ndarray) -> Iterator[tuple[np.ndarray, int]]:
    """Group items of similar size into rectangles of about BLOCK samples: (indices, largest size)."""
    # Sixteen-bit keys get numpy's radix sort.
    order = np.argsort(sizes.astype(np.uint16) if sizes.max(initial=0) < 2**16 else sizes, kind="stable")
    start = 0
    while start < len(order):
        end = min(len(order), start + max(1, BLOCK // int(sizes[order[start]])))
        end = min(end, start + max(1, BLOCK // int(sizes[order[end - 1]])))
        yield order[start:end], int(sizes[order[end - 1]])
        start = end


def batches(weights: np.ndarray, most: float) -> list[slice]:
    """Consecutive slices that each weigh about `most`, or hold one heavier item."""
    if not len(weights):
        return []
    cuts = np.flatnonzero(run_starts((np.cumsum(weights, dtype=float) - weights) // most)).tolist()
    return [slice(start, end) for start, end in zip(cuts, [*cuts[1:], len(weights)])]


def fewest_parts(length: np.ndarray, longest: float) -> np.ndarray:
    """The fewest equal parts no longer than `longest`, as floats. Rounding noise adds no part."""
    return np.maximum(np.ceil(length / longest - 1e-6), 1)
