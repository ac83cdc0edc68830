import pytest
from pytest import approx
from support import SAMPLES, figures, refusal, run

from hullkit.samples._generate import files


@pytest.mark.parametrize(
    ("name", "draft", "volume"),
    [
        ("patrol_boat", 0.54, 8.086),
        ("missile_boat", 1.2, 51.7 / 1.025),
        ("patrol_ship", 2.6, 460 / 1.025),
        ("tanker", 8.4, 18_767 / 1.025),
    ],
)
def test_each_hull_has_its_published_volume(name, draft, volume):
    assert figures("hydrostatics", SAMPLES / f"{name}.toml", "--draft", draft)["states"][0]["volume_m3"] == approx(
        volume, rel=0.02
    )


def test_the_tanker_has_its_published_side_areas():
    state = figures("areas", SAMPLES / "tanker.toml", "--draft", 8.4)["states"][0]
    found = [
        figure
        for side in ("above", "below")
        for figure in (state[f"lateral_{side}"]["area_m2"], state[f"lateral_{side}"]["centroid_m"][0])
    ]
    assert found == approx([1111.4, 52.29, 1131.46, 64.59], rel=0.05)


def test_the_hull_files_are_the_generators():
    assert [name for name, text in files().items() if (SAMPLES / name).read_text(encoding="utf-8") != text] == []


def test_a_sample_that_the_user_has_changed_is_not_overwritten(tmp_path):
    assert run("samples", tmp_path).status == run("samples", tmp_path).status == 0
    (tmp_path / "tanker.toml").write_text("mine", encoding="utf-8")
    assert "not overwritten" in refusal("samples", tmp_path)
    assert (tmp_path / "tanker.toml").read_text(encoding="utf-8") == "mine"
