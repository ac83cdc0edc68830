"""The work that both sides of the benchmark do."""

DRAFTS = [round(0.2 * k, 9) for k in range(1, 51)]
HEELS = [5.0 * k for k in range(19)]
MASS, CG = 8_635_000.0, (71.67, 0.0, 7.555)
WATERLINE = 6.15
PLANING = {
    "volume_m3": 8.3,
    "chine_beam_m": 3.25,
    "deadrise_deg": 16.0,
    "lcg_from_transom_m": 4.0,
    "vcg_above_keel_m": 0.9,
}
SPEEDS = [10 + 0.01 * k for k in range(1000)]
