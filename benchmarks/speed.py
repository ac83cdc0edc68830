"""Times hullkit against its peers in one run, checks that the answers agree, and measures how it scales.

    python benchmarks/speed.py

The peers are installed from PyPI into build/peers. The hull is dtmb5415.stl from the reference folder
(HULLKIT_SHARED, by default ../shared). Each time is the best of three. Exits with 1 if an answer disagrees.
"""

import compileall
import json
import os
import platform
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path

import numpy as np
import trimesh
from work import CG, DRAFTS, HEELS, MASS, PLANING, SPEEDS, WATERLINE

from hullkit.geometry import load_hull, projected_areas
from hullkit.hydro import Particulars, ResistanceOptions, gz_curve, resistance_curve

HERE = Path(__file__).resolve().parent
HULL = Path(os.environ.get("HULLKIT_SHARED", HERE.parent.parent / "shared")) / "hulls" / "dtmb5415.stl"
REPEATS = 3
# The command, which then reports its own peak memory. getrusage would include this process's, which it forks from.
MEASURED = """
import atexit, pathlib, sys
status = pathlib.Path("/proc/self/status")
peak = lambda: status.read_text("ascii").split("VmHWM:")[1].split()[0] if status.exists() else "nan"
atexit.register(lambda: print(peak(), file=sys.stderr))
from hullkit.plugin._cli.main import main
main()
"""


def peers_python():
    folder = HERE.parent / "build" / "peers"
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not (folder / "ready").exists():
        venv.create(folder, with_pip=True)
        subprocess.run(
            [
                python,
                "-m",
                "pip",
                "-q",
                "install",
                "navaltoolbox",
                "trimesh",
                "shapely",
                "openplaning",
                "scipy",
                "setuptools<80",
            ],
            check=True,
        )
        (folder / "ready").touch()
    return python


def timed(command, repeats=REPEATS):
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        done = subprocess.run(list(map(str, command)), capture_output=True, check=True, encoding="utf-8")
        runs.append((time.perf_counter() - start, done))
    return min(seconds for seconds, _ in runs), [done for _, done in runs]


def command(*arguments, repeats=REPEATS):
    """Seconds, peak megabytes, and what it printed."""
    seconds, runs = timed([sys.executable, "-c", MEASURED, *arguments], repeats)
    return seconds, float(runs[0].stderr.split()[-1]) / 1024, runs[0].stdout


def on_a_loaded_hull(job, path):
    """A fresh hull each time, with one state taken: its sums are part of loading, and its outlines are not."""
    times = []
    for _ in range(REPEATS):
        hull = load_hull(path)
        hull.from_draft(1.0)
        start = time.perf_counter()
        answers = job(hull)
        times.append(time.perf_counter() - start)
    return min(times), answers


def side_areas(hull):
    areas = projected_areas(hull, hull.from_waterline(WATERLINE), strips=0)
    return [areas.lateral_below.area_m2, areas.lateral_above.area_m2]


def planing(_):
    options = ResistanceOptions(method="savitsky", correlation_allowance=0)
    return [point.total_n for point in resistance_curve(Particulars(**PLANING), SPEEDS, options=options).points]


def against_peers(path):
    floating = ["--mass", MASS, "--cg", ",".join(map(str, CG)), "--heels", "0:90:5"]
    jobs = {
        "table": (
            "hydrostatic table, 50 drafts",
            (10, 50),
            ["hydrostatics", path, "--waterline", "0.2:10:0.2"],
            lambda hull: [hull.from_waterline(z).volume_m3 for z in DRAFTS],
            0.001,
        ),
        "gz": (
            "free-trim GZ, 19 angles",
            (3, 20),
            ["stability", path, *floating],
            lambda hull: [point.gz_m for point in gz_curve(hull, MASS, CG, HEELS)],
            0.002,
        ),
        "areas": ("side areas above and below", (3, 30), ["areas", path, "--waterline", WATERLINE], side_areas, 0.001),
        "savitsky": ("Savitsky, 1000 speeds", (None, 10), None, planing, 0.03),
    }
    python, agree = peers_python(), True
    print(
        "| job | whole process: peer / hullkit | ratio (target) | loaded: peer / hullkit | ratio (target) | "
        "answers differ by |\n|---|---|---|---|---|---|"
    )
    for name, (title, targets, arguments, job, tolerance) in jobs.items():
        peer_whole, runs = timed([python, HERE / "peers.py", name, path])
        reports = [json.loads(done.stdout) for done in runs]
        peer_loaded, theirs = min(report["loaded_s"] for report in reports), np.array(reports[0]["answers"])
        loaded, ours = on_a_loaded_hull(job, path)
        if name == "gz":
            # The peer simplifies a fine mesh, so it is compared on the hull as it came. Past 80 deg it also leaves
            # the reference curve, which the tests hold hullkit to.
            own_error = np.abs(theirs - ours).max()
            theirs = np.array(json.loads(timed([python, HERE / "peers.py", name, HULL], 1)[1][0].stdout)["answers"])
            difference = np.abs(theirs - ours)[np.array(HEELS) <= 80].max()
            shown = f"{1000 * difference:.1f} mm to 80 deg (on the fine mesh, {1000 * own_error:.0f} mm)"
        else:
            difference = np.abs(ours / theirs - 1).max()
            shown = f"{difference:.4%}"
        agree &= bool(difference <= tolerance)
        whole = command(*arguments)[0] if arguments else None
        cells = [
            f"{peer:.2f} / {own:.3f} s | {peer / own:.1f}x ({target}x){'' if peer / own >= target else ' SHORT'}"
            if own
            else " | "
            for peer, own, target in zip((peer_whole, peer_loaded), (whole, loaded), targets, strict=True)
        ]
        print(
            f"| {title} | {' | '.join(cells)} | {shown}{'' if difference <= tolerance else ' DISAGREE'} |", flush=True
        )
    return agree


def subdivided(count):
    """The hull with its triangles split evenly, and then some of them in three, to make exactly so many."""
    mesh = trimesh.load(HULL)
    while 4 * len(mesh.faces) <= count:
        mesh = mesh.subdivide()
    triangles, extra = np.array(mesh.triangles), (count - len(mesh.faces)) // 2
    middle = triangles[:extra].mean(axis=1)
    return np.concatenate(
        [
            triangles[extra:],
            *(np.stack([triangles[:extra, k - 1], triangles[:extra, k], middle], axis=1) for k in range(3)),
        ]
    )


def dirty(triangles):
    """Reversed, doubled and missing faces, no deck amidships, and eight lengths that are not joined."""
    random, centres = np.random.default_rng(1), triangles.mean(axis=1)
    kept = (random.random(len(triangles)) > 1e-4) & ~(
        (centres[:, 2] > 10.2) & (np.abs(centres[:, 1]) < 6) & (np.abs(centres[:, 0] - 70) < 20)
    )
    triangles = (triangles + (centres[:, :1] // 20 % 2 * 1e-4)[:, None])[kept]
    reverse = random.random(len(triangles)) < 0.3
    triangles[reverse] = triangles[reverse, ::-1]
    return np.concatenate([triangles, triangles[::50]])


def with_bodies(triangles, count):
    """Boxes that overlap the deck and one another."""
    random = np.random.default_rng(1)
    unit = np.array(trimesh.creation.box().triangles)
    return np.concatenate(
        [
            triangles,
            *(unit * random.uniform(1, 3, 3) + random.uniform((30, -6, 10.5), (110, 6, 15)) for _ in range(count)),
        ]
    )


def write(path, triangles):
    records = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    records["corners"] = triangles
    path.write_bytes(bytes(80) + len(triangles).to_bytes(4, "little") + records.tobytes())
    return path


def scaling(folder):
    print("\n| mesh | 219,904 triangles | ten times as many | time | memory |\n|---|---|---|---|---|")
    sizes, agree = (subdivided(219_904), subdivided(2_199_040)), True
    exact = load_hull(HULL).from_waterline(WATERLINE).volume_m3
    for name, make in {
        "clean": lambda t, _: t,
        "dirty": lambda t, _: dirty(t),
        "100, then 1000, bodies on deck": with_bodies,
    }.items():
        runs = []
        for triangles, bodies in zip(sizes, (100, 1000), strict=True):
            path = write(folder / "scaled.stl", make(triangles, bodies))
            runs.append(command("hydrostatics", path, "--waterline", f"{WATERLINE},0.2:9.8:0.2", "--json", repeats=2))
            agree &= abs(json.loads(runs[-1][2])["states"][0]["volume_m3"] / exact - 1) < 1e-4
        (t1, m1, _), (t10, m10, _) = runs
        short = " SHORT" if max(t10 / t1, m10 / m1) > 12 or m10 > 2000 else ""
        print(
            f"| {name} | {t1:.2f} s, {m1:.0f} MB | {t10:.1f} s, {m10:.0f} MB | {t10 / t1:.1f}x | "
            f"{m10 / m1:.1f}x{short} |",
            flush=True,
        )
    return agree


def main():
    # pip has compiled the peers; an editable install would be compiled at each start where bytecode is not written.
    for layer in ("common", "geometry", "hydro", "propulsion", "plugin"):
        compileall.compile_dir(HERE.parent / layer, quiet=1)
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    with tempfile.TemporaryDirectory() as name:
        agree = against_peers(write(Path(name, "fine.stl"), subdivided(219_904))) & scaling(Path(name))
    print(f"\n`hullkit --help`: {command('--help')[0]:.2f} s (target 0.3 s)")
    print(
        f"A table of 10 drafts, 3,436 triangles: {command('hydrostatics', HULL, '--draft', '1:10:1')[0]:.2f} s "
        "(target 0.8 s)"
    )
    print("The answers agree." if agree else "THE ANSWERS DISAGREE.")
    return 0 if agree else 1


if __name__ == "__main__":
    sys.exit(main())
