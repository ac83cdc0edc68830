"""Writes a mesh to a file."""

from pathlib import Path

from ._mesh import Mesh

SUFFIXES = (".stl", ".obj", ".ply", ".vtk", ".msh")


def write_mesh(mesh: Mesh, path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix in (".vtk", ".msh"):
        import meshio
        import numpy as np

        tags = {
            name: [np.ones(len(mesh), dtype=int)] for name in ("gmsh:physical", "gmsh:geometrical") if suffix == ".msh"
        }
        cells = meshio.Mesh(mesh.vertices, [("triangle", mesh.faces)], cell_data=tags)
        meshio.write(path, cells, file_format="vtk" if suffix == ".vtk" else "gmsh22", binary=suffix == ".vtk")
    else:
        import trimesh

        trimesh.Trimesh(mesh.vertices, mesh.faces, process=False).export(str(path), file_type=suffix[1:])
