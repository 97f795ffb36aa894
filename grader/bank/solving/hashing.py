"""Choices made by a hash of their seed, which no library upgrade, platform or other draw can change."""

import hashlib
import json
from collections.abc import Collection, Sequence

Seed = Sequence[str | int]


def pick(seed: Seed, count: int) -> int:
    """A whole number below `count` that depends on nothing but the seed."""
    return int.from_bytes(hashlib.sha256(json.dumps(list(seed)).encode()).digest(), "big") % count


def shuffled(seed: Seed, items: Collection[str]) -> tuple[str, ...]:
    return tuple(sorted(items, key=lambda item: pick([*seed, item], 2**64)))
