import pytest

from tests.fix_client import Port


@pytest.fixture
def open_port():
    opened = []
    yield lambda *args, **options: opened.append(Port(*args, **options)) or opened[-1]
    for port in opened:
        port.close()


@pytest.fixture
def port(open_port):
    return open_port()


@pytest.fixture
def alpha(port):
    return port.log_on()
