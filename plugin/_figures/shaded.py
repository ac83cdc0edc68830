"""A shaded view of the hull, by a ray for each pixel: exact whatever the triangles' number or size."""

import numpy as np
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from hullkit.geometry import FloatingState, Hull
from hullkit.geometry._mesh import joined
from hullkit.geometry._rays import pierce

from .style import WIDTH_IN, new_figure

_PIXELS = 1100
_TOWARDS_EYE = np.array([0.5, -0.83, 0.24])
_LIGHT = np.array([-0.35, 0.55, 0.76])
_WET, _DRY, _WINDAGE = "#b5483a", "#56708a", "#ecebe6"


def view(hull: Hull, state: FloatingState) -> Figure:
    """From the starboard bow; red is under water."""
    eye = _TOWARDS_EYE / np.linalg.norm(_TOWARDS_EYE)
    right = np.cross([0, 0, 1], eye) / np.hypot(eye[0], eye[1])
    turn = np.array([right, np.cross(eye, right), eye])
    scene = joined([hull._mesh, hull._repaired.plates, hull._windage])
    scene = scene.moved(scene.vertices @ turn.T)
    (left, bottom, _), (far_right, top, _) = scene.bounds
    step = max((far_right - left) / _PIXELS, (top - bottom) / (_PIXELS / 2))
    u, v = np.meshgrid(np.arange(left, far_right, step) + 0.49 * step, np.arange(bottom, top, step) + 0.51 * step)
    points = np.stack([u.ravel(), v.ravel(), 0 * u.ravel()], axis=1)
    hits = pierce(scene, 2, points)
    nearest = np.flatnonzero(np.diff(hits.line, append=-1) != 0)
    pixel, face = hits.line[nearest], hits.face[nearest]
    points[pixel, 2] = hits.depth[nearest]
    normals = scene.normals[face] * hits.facing[nearest, None]
    colours = np.where((state._immersion.plane.height(points[pixel] @ turn) < 0)[:, None], to_rgb(_WET), to_rgb(_DRY))
    colours[face >= len(scene) - len(hull._windage)] = to_rgb(_WINDAGE)
    image = np.ones((len(points), 3))
    image[pixel] = np.clip(
        colours * (0.62 + 0.42 * normals @ _LIGHT)[:, None] + 0.1 * np.maximum(normals @ _LIGHT, 0)[:, None] ** 6, 0, 1
    )
    figure = new_figure(WIDTH_IN * u.shape[0] / _PIXELS + 0.1)
    axes = figure.add_subplot()
    axes.imshow(image.reshape(*u.shape, 3), origin="lower", interpolation="antialiased")
    axes.set_axis_off()
    return figure
