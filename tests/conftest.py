import pytest
from jupyter_client import KernelManager

from harness.client import Client
from harness.installation import installed


@pytest.fixture(scope="session", autouse=True)
def program():
    with installed() as path:
        yield path


@pytest.fixture
def manager(request, tmp_path):
    """A running kernel. An indirect parameter gives the options of its KernelManager."""
    manager = KernelManager(kernel_name="iwip", **getattr(request, "param", {}))
    if manager.transport == "ipc":
        manager.ip = str(tmp_path / "k")
    manager.start_kernel(cwd=tmp_path)
    yield manager
    manager.shutdown_kernel(now=True)


@pytest.fixture
def client(manager):
    with Client(manager) as client:
        yield client
