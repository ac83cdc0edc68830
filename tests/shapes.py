"""Hulls with closed-form answers, as (n, 3, 3) arrays of triangles that face outward."""

import numpy as np


def surface(grid):
    """Triangles over a (rows, columns, 3) grid of points."""
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    return np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in ((a, b, c), (a, c, d))])


def prism(section, start, end):
    """A convex section of (y, z) points, anticlockwise as seen from ahead, drawn out along x."""
    rings = np.array([[(x, y, z) for y, z in [*section, section[0]]] for x in (end, start)], dtype=float)
    fore, aft = ([[ring[0], ring[k], ring[k + 1]] for k in range(1, len(section) - 1)] for ring in rings)
    return np.concatenate([surface(rings), np.array(fore), np.array(aft)[:, ::-1]])


def box(length=10.0, beam=4.0, depth=3.0, at=(0, 0, 0)):
    """`at` is the middle of the bottom's aft edge."""
    return prism([(-beam / 2, 0), (beam / 2, 0), (beam / 2, depth), (-beam / 2, depth)], 0, length) + at


def vee(length=10.0, beam=4.0, depth=3.0):
    return prism([(0, 0), (beam / 2, depth), (-beam / 2, depth)], 0, length)


def cylinder(length=10.0, radius=1.0, sides=720):
    """Its axis is at z = radius."""
    turn = np.linspace(0, 2 * np.pi, sides, endpoint=False)
    return prism(list(zip(radius * np.sin(turn), radius * (1 - np.cos(turn)), strict=True)), 0, length)


def wigley(length=100.0, beam=10.0, draft=6.25, freeboard=4.0, fineness=60):
    """y = B/2 (1 - (2x/L)^2)(1 - ((T - z)/T)^2), from x = -L/2 and z = 0, wall-sided above T and with no deck."""
    x, z = np.meshgrid(
        np.linspace(-length / 2, length / 2, 2 * fineness + 1),
        [*np.linspace(0, draft, fineness + 1), draft + freeboard],
    )
    y = beam / 2 * (1 - (2 * x / length) ** 2) * (1 - (1 - np.minimum(z / draft, 1)) ** 2)
    port = surface(np.stack([x, y, z], axis=-1))
    port = port[port[..., 1].any(axis=1)]
    return np.concatenate([port, port[:, ::-1] * [1, -1, 1]])


def subdivided(triangles, times=1):
    for _ in range(times):
        a, b, c = triangles.swapaxes(0, 1)
        ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
        triangles = np.concatenate(
            [np.stack(corners, axis=1) for corners in ((a, ab, ca), (ab, b, bc), (ca, bc, c), (ab, bc, ca))]
        )
    return triangles


def write_stl(path, *parts):
    triangles = np.concatenate(parts)
    records = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    records["corners"] = triangles
    path.write_bytes(bytes(80) + len(triangles).to_bytes(4, "little") + records.tobytes())
    return path
