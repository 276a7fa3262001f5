"""Joins the strokes on a page into rules, and the rules into the frames of tables."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from sources.extraction.cells import Box

#: Rules nearer to each other than this, in points, are one rule, or meet.
SNAP = 3.0

#: The position of a rule across its direction, and where it starts and ends.
Segment = tuple[float, float, float]
#: Level and upright rules that touch each other.
Network = tuple[list[Segment], list[Segment]]


def segments(rules: Sequence[Box], upright: bool) -> list[Segment]:
    """The rules of one direction, with double rules and broken ones joined."""
    if upright:
        found = sorted((r[0], r[1], r[3]) for r in rules if r[3] - r[1] > r[2] - r[0])
    else:
        found = sorted((r[1], r[0], r[2]) for r in rules if r[3] - r[1] <= r[2] - r[0])
    groups: list[list[Segment]] = []
    for segment in found:
        if not groups or segment[0] - groups[-1][0][0] > SNAP:
            groups.append([])
        groups[-1].append(segment)
    joined: list[Segment] = []
    for group in groups:
        at, first = max(group, key=lambda s: s[2] - s[1])[0], len(joined)
        for _, start, end in sorted(group, key=lambda s: s[1]):
            if len(joined) > first and start - joined[-1][2] <= SNAP:
                joined[-1] = (at, joined[-1][1], max(end, joined[-1][2]))
            else:
                joined.append((at, start, end))
    return [segment for segment in joined if segment[2] - segment[1] > 5]


def networks(rules: Sequence[Box]) -> list[Network]:
    """The frames, the smallest first, so that a table takes its words before a border round it does."""
    upright = segments(rules, True)
    across = segments([*rules, *_round_wide_cells(upright)], False)
    return sorted(_bridged(list(_networks(across, upright))), key=_extent)


def _round_wide_cells(upright: list[Segment]) -> Iterator[Box]:
    """Level rules above and below a heading for which the walls inside a frame break off."""
    breaks: dict[tuple[int, int], list[float]] = {}
    for (x, _, end), (next_x, start, _) in pairwise(upright):
        if x == next_x and 8 < start - end < 40:
            breaks.setdefault((round(end), round(start)), []).append(x)
    for (top, bottom), xs in breaks.items():
        through = [x for x, start, end in upright if start < top + SNAP and end > bottom - SNAP]
        if len(xs) > 1 and len(through) == 2 and through[0] < xs[0] and xs[-1] < through[1]:
            yield from ((through[0], y, through[1], y) for y in (top, bottom))


def _extent(network: Network) -> float:
    return max(s[2] - s[1] for s in network[0]) * max(s[2] - s[1] for s in network[1])


def _networks(across: list[Segment], upright: list[Segment]) -> Iterator[Network]:
    """The sets of rules that touch each other."""
    if not across or not upright:
        return
    h, v = np.array(across)[:, None, :], np.array(upright)[None, :, :]
    touch = (h[..., 1] - SNAP <= v[..., 0]) & (v[..., 0] <= h[..., 2] + SNAP)
    touch &= (v[..., 1] - SNAP <= h[..., 0]) & (h[..., 0] <= v[..., 2] + SNAP)
    left = touch.any(axis=1)
    while left.any():
        members = np.arange(len(across)) == left.argmax()
        while (grown := touch[:, touch[members].any(axis=0)].any(axis=1)).sum() > members.sum():
            members = grown
        left &= ~members
        crossing = touch[members].any(axis=0)
        yield [across[i] for i in np.flatnonzero(members)], [upright[i] for i in np.flatnonzero(crossing)]


def _bridged(networks: list[Network]) -> list[Network]:
    """Join the pieces of a table without side borders, which falls apart at each row that is one wide cell."""
    joined: list[Network] = []
    for across, upright in sorted(networks, key=lambda network: min(s[0] for s in network[0])):
        left, right, top = min(s[1] for s in across), max(s[2] for s in across), min(s[0] for s in across)
        xs = {s[0] for s in upright}
        for upper, walls in joined[-3:] if min(xs) - left > 2 * SNAP else ():
            y, start, end = max(upper)
            if 0 < top - y < 30 and abs(start - left) + abs(end - right) < SNAP and xs <= {s[0] for s in walls}:
                upper += across
                walls += upright
                break
        else:
            joined.append((across, upright))
    return joined
