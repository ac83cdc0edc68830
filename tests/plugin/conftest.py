import pytest
from shapes import box, write_stl


@pytest.fixture
def barge(tmp_path):
    """A box of 10 x 4 x 3 m."""
    return write_stl(tmp_path / "barge.stl", box())
