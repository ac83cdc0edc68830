"""Formats that trimesh and meshio read. Both fail in many ways on a damaged file, and each becomes one message."""

import contextlib
import io
import re
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from hullkit.common._errors import HullkitError
from hullkit.common._limits import require_triangles

from .._arrays import Array
from .._mesh import Mesh, joined, quads_to_triangles
from .surface import Source, Surface, checked_mesh

_3MF_UNITS = {"millimeter": "mm", "centimeter": "cm", "meter": "m", "inch": "in", "foot": "ft"}
_MESHIO_FORMATS = {".msh": "gmsh", ".vtk": "vtk", ".vtu": "vtu", ".inp": "abaqus", ".bdf": "nastran", ".nas": "nastran"}
_SOLID_FACES = {
    "tetra": [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]],
    "hexahedron": [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]],
}


@contextlib.contextmanager
def reading(source: Source, format_name: str) -> Iterator[None]:
    """Silences a library, and turns its failure into a refusal."""
    chatter = io.StringIO()
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            contextlib.redirect_stdout(chatter),
            contextlib.redirect_stderr(chatter),
        ):
            yield
    except HullkitError:
        raise
    except (Exception, SystemExit) as error:
        detail = " ".join(str(error).split())[:120] if isinstance(error, Exception) else ""
        raise HullkitError(
            f"{source.path}: this is not a readable {format_name} file{f' ({detail})' if detail else ''}. "
            "It may be damaged or truncated; export it again."
        ) from None


@contextlib.contextmanager
def on_disk(source: Source) -> Iterator[Path]:
    """An unpacked copy under a plain name, for a library that reads only files."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"hull{source.suffix}"
        path.write_bytes(source.data)
        yield path


def _require_declared_counts(source: Source, pattern: bytes) -> None:
    """A header's count is what a library allocates for."""
    for found in re.finditer(pattern, source.data[:100_000]):
        require_triangles(int(found[1][:18]), str(source.path))


def read_with_trimesh(source: Source) -> Surface:
    import trimesh

    kind = source.suffix[1:]
    data = source.data
    if kind in ("obj", "off"):
        # Materials and textures are of no use here, and would have the library open other files.
        data = re.sub(r"(?m)^[ \t]*(mtllib|usemtl)\b.*$|^[ \t]+", "", source.text()).encode("utf-8")
        require_triangles(data.count(b"\nf "), str(source.path))
    _require_declared_counts(source, rb"\AOFF\s+\d+\s+(\d+)|(?!)" if kind == "off" else rb"element face (\d+)")
    with reading(source, kind.upper()):
        scene = trimesh.load(io.BytesIO(data), file_type=kind, process=False, force="scene", skip_materials=True)
        placed = [
            (matrix, scene.geometry[name]) for matrix, name in map(scene.graph.__getitem__, scene.graph.nodes_geometry)
        ]
        placed = [(matrix, part) for matrix, part in placed if len(getattr(part, "faces", ()))]
        require_triangles(sum(len(part.faces) for _, part in placed), str(source.path))
        parts = [
            checked_mesh(trimesh.transform_points(part.vertices, matrix), part.faces, source.path)
            for matrix, part in placed
        ]
    mesh = joined(parts)
    _require_whole(source, data, len(mesh))
    units = _3MF_UNITS.get(str(placed[0][1].units).removesuffix("s"), "mm") if kind == "3mf" and placed else None
    return Surface(checked_mesh(mesh.vertices, mesh.faces, source.path), units=units)


def _require_whole(source: Source, data: bytes, triangles: int) -> None:
    declared = re.search(rb"element face (\d+)|\AOFF\s+\d+\s+(\d+)", data[:100_000])
    if source.suffix in (".ply", ".off") and declared and triangles < int(declared[1] or declared[2]):
        count = int(declared[1] or declared[2])
        raise HullkitError(
            f"{source.path}: the header claims {count:,} faces, but {triangles:,} follow. It is truncated."
        )


def read_with_meshio(source: Source) -> Surface:
    import meshio

    name = _MESHIO_FORMATS[source.suffix]
    _require_declared_counts(source, rb'(?:POINTS |NumberOfCells=")(\d+)')
    with reading(source, name.upper() if name.startswith("vt") else name.title()):
        if re.search(rb"DATASET\s+POLYDATA", source.data[:1000]):
            return Surface(checked_mesh(*_vtk_polydata(source), source.path))
        with on_disk(source) as path:
            read = getattr(meshio, name).read(str(path))
        cells = [(re.sub(r"\d", "", block.type), np.asarray(block.data)) for block in read.cells]
        polygons = [data[:, : 3 if kind == "triangle" else 4] for kind, data in cells if kind in ("triangle", "quad")]
        polygons += [data for kind, data in cells if kind == "polygon"]
        polygons = polygons or [_outer_faces(data, _SOLID_FACES[kind]) for kind, data in cells if kind in _SOLID_FACES]
        faces = np.concatenate([np.zeros((0, 3), dtype=np.int64), *map(_fans, polygons)])
    return Surface(checked_mesh(read.points, faces, source.path))


def _fans(polygons: Array) -> Array:
    return np.concatenate([polygons[:, [0, k, k + 1]] for k in range(1, polygons.shape[1] - 1)])


def _outer_faces(cells: Array, sides: list[list[int]]) -> Array:
    faces = cells[:, sides].reshape(-1, len(sides[0]))
    _, first, uses = np.unique(np.sort(faces, axis=1), axis=0, return_index=True, return_counts=True)
    return faces[first[uses == 1]]


def _vtk_polydata(source: Source) -> tuple[Array, Array]:
    """ParaView saves surfaces as POLYDATA, which meshio does not read."""
    is_binary = re.search(rb"\nBINARY", source.data[:1000]) is not None

    def block(heading: bytes, count: int | None = None, kind: str = "int") -> tuple[list[bytes], Array]:
        found = re.search(rb"\n" + heading + rb" +([^\r\n]*)\r?\n", source.data)
        if not found:
            raise ValueError(f"no {heading.decode()}")
        words = found[1].split()
        kind = words[-1].decode() if not words[-1].isdigit() else kind
        count = count or (3 * int(words[0]) if heading == b"POINTS" else int(words[1]))
        stored = {"float": ">f4", "double": ">f8", "vtktypeint64": ">i8"}.get(kind, ">i4")
        if is_binary:
            return words, np.frombuffer(source.data, stored, count, found.end())
        return words, np.array(source.data[found.end() :].split(None, count)[:count], dtype=stored[1] + "8").reshape(
            count
        )

    points = block(b"POINTS")[1].reshape(-1, 3)
    if b"\nOFFSETS" in source.data:
        words, _ = (
            block(b"POLYGONS", 0) if is_binary else (re.findall(rb"\nPOLYGONS +(\d+) +(\d+)", source.data)[0], None)
        )
        ends, corners = block(b"OFFSETS", int(words[0]))[1], block(b"CONNECTIVITY", int(words[1]))[1]
        polygons = np.split(corners, ends[1:-1])
    else:
        listed, polygons, at = block(b"POLYGONS")[1], [], 0
        while at < len(listed):
            polygons.append(listed[at + 1 : at + 1 + listed[at]])
            at += 1 + max(int(listed[at]), 0)
    sizes = {len(polygon) for polygon in polygons if len(polygon) > 2}
    return points, np.concatenate([_fans(np.array([p for p in polygons if len(p) == size])) for size in sizes])


def read_dxf(source: Source) -> Surface:
    """3DFACE entities, polyface and polygon meshes and MESH entities, also inside blocks."""
    import ezdxf
    from ezdxf import disassemble, recover
    from ezdxf.render import MeshBuilder

    parts, quads = [], []
    with reading(source, "DXF"), on_disk(source) as path:
        is_binary = source.data.startswith(b"AutoCAD Binary DXF")
        if not is_binary and b"EOF" not in source.data[-200:]:
            raise HullkitError(f'{source.path}: the file ends without "EOF", so it is truncated or not DXF.')
        document = ezdxf.readfile(path) if is_binary else recover.readfile(path)[0]
        for entity in disassemble.recursive_decompose(document.modelspace()):
            kind = entity.dxftype()
            if kind == "3DFACE":
                corners = [tuple(corner) for corner in entity.wcs_vertices()]
                quads.append([*corners, corners[-1]][:4])
            elif kind == "MESH" or (kind == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh)):
                built = (MeshBuilder.from_mesh if kind == "MESH" else MeshBuilder.from_polyface)(entity)
                faces = [(face[0], face[k], face[k + 1]) for face in built.faces for k in range(1, len(face) - 1)]
                parts.append(Mesh.of(np.array([tuple(vertex) for vertex in built.vertices]), np.array(faces)))
    mesh = joined([*parts, Mesh.of_corners(quads_to_triangles(np.array(quads).reshape(-1, 4, 3)))])
    if not len(mesh):
        raise HullkitError(
            f"{source.path}: the drawing has no 3DFACE, polyface or MESH entities. Export it with meshes."
        )
    units = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}.get(document.header.get("$INSUNITS", 0))
    return Surface(checked_mesh(mesh.vertices, mesh.faces, source.path), units=units)
