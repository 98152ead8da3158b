import pytest

from morphapp import Analyzer


@pytest.fixture(scope="session")
def analyzer():
    return Analyzer()
