"""Redis and Postgres of our own, on loopback, for as long as a test lasts."""

import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from tests.support.servers import CXC, free_port, is_listening, wait_for


def program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    found = debian[-1] if debian else shutil.which(name)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return str(found)


@contextmanager
def running(command, stop=signal.SIGTERM, **options):
    """The process leads a group of its own, so that it can be ended with its children."""
    process = subprocess.Popen(command, start_new_session=True, **options)
    try:
        yield process
    finally:
        process.send_signal(stop)
        with suppress(subprocess.TimeoutExpired):
            process.wait(30)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def redis_url(folder):
    port = free_port()
    with running([program("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""], cwd=folder):
        wait_for(lambda: is_listening(port), "Redis")
        yield f"redis://127.0.0.1:{port}/0"


@contextmanager
def postgres_url():
    port, owner = free_port(), {"user": "nobody"} if os.geteuid() == 0 else {}  # Postgres refuses to run as root
    with tempfile.TemporaryDirectory() as folder:
        if owner:
            shutil.chown(folder, **owner)
        create = [program("initdb"), "--username=cxc", "--auth=trust", "--encoding=UTF8", "--no-sync", folder]
        subprocess.run(create, check=True, cwd=folder, **owner)
        serve = [program("postgres"), "-D", folder, "-h", "127.0.0.1", "-p", str(port), "-k", "", "-c", "fsync=off"]
        probe = [program("pg_isready"), "-q", "-h", "127.0.0.1", "-p", str(port), "-U", "cxc", "-d", "postgres"]
        with running(serve, stop=signal.SIGINT, cwd=folder, **owner):
            wait_for(lambda: subprocess.run(probe, check=False).returncode == 0, "Postgres")
            yield f"postgresql+psycopg2://cxc@127.0.0.1:{port}/postgres"


def worker(workspace):
    return running([CXC, "cluster", "worker", "--workspace", str(workspace.root)])
