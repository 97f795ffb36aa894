"""After any fault nothing is lost or half-written, and running again finishes the job."""

import errno
import os
import pickle
import signal
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from grader.course.folder import Folder
from grader.errors import InputError
from grader.jobs.pool import Pool
from tests.support import refusal, run, run_json

# Runs the command, and kills it outright in the middle of its Nth write.
KILLED = """
import os, pathlib, signal, sys
from grader.cli import main
left, write = int(sys.argv.pop(1)), pathlib.Path.write_bytes
def dying(path, data):
    global left
    left -= 1
    if not left:
        write(path, data[: len(data) // 2])
        os.kill(os.getpid(), signal.SIGKILL)
    return write(path, data)
pathlib.Path.write_bytes = dying
main()
"""


def killed(write, *args):
    done = subprocess.run([sys.executable, "-c", KILLED, str(write), *map(str, args), "--workers", "1"], check=False)
    assert done.returncode == -signal.SIGKILL


def contents(folder):
    """Workbooks and the record carry the time of writing, so they are left out. The report names its folder."""
    paths = (path for path in folder.rglob("*") if path.is_file() and path.name != ".lock")
    return {
        str(path.relative_to(folder)): path.read_bytes().replace(str(folder).encode(), b"DIR")
        for path in paths
        if path.suffix not in (".xlsx", ".sqlite")
    }


def visible(folder):
    return {name: data for name, data in contents(folder).items() if not name.endswith("partial")}


@pytest.fixture
def finished(course):
    """What an undisturbed run leaves. The course then starts again in an empty folder."""
    course.generate()
    for student in course.students:
        course.hand_in(student, course.right(student))
    issued = contents(course.out)
    course.grade()
    graded = contents(course.out)
    course.out = course.root / "disturbed"
    return issued, graded


@pytest.mark.parametrize("write", [1, 2, 5, 9])
def test_a_kill_during_generate(course, finished, write):
    killed(write, *course.generating())
    assert visible(course.out).items() <= finished[0].items()
    course.generate()
    assert contents(course.out) == finished[0]


@pytest.mark.parametrize("write", [1, 2, 3, 4])
def test_a_kill_during_grade(course, finished, write):
    course.generate()
    handed_in = contents(course.inbox)
    killed(write, "grade", course.out, course.inbox)
    assert visible(course.out).items() <= finished[1].items()
    course.grade()
    assert (contents(course.out), contents(course.inbox)) == (finished[1], handed_in)


@pytest.mark.parametrize("room", range(14))
def test_a_full_disk(course, finished, monkeypatch, room):
    write, writes = Path.write_bytes, iter(range(room))

    def filling(path, data):
        if next(writes, None) is None:
            write(path, data[:10])
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return write(path, data)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", filling)
        if room < 10:
            message = course.generate(status=2).stderr
        else:
            course.generate()
            message = refusal("grade", course.out, course.inbox)
    assert "No space left" in message
    assert contents(course.out).items() <= finished[1].items()
    course.generate()
    course.grade()
    assert contents(course.out) == finished[1]


def test_two_runs_on_one_folder(course):
    course.generate()
    with Folder(course.out).writing():
        other = subprocess.run(
            [sys.executable, "-m", "grader", "grade", course.out], capture_output=True, text=True, check=False
        )
        assert "another grader is working here" in course.generate(status=2).stderr
    assert (other.returncode, "another grader" in other.stderr) == (2, True)
    assert course.grade()["missing"] == ["00001", "00002", "00003"]


@pytest.mark.parametrize("damage", [lambda data: data[:200], lambda data: data.replace(b"mm", b"cm"), lambda _: b""])
def test_a_damaged_manifest(course, damage):
    course.generate()
    keys, manifest = course.keys(), course.out / "private" / "manifest.json"
    whole = manifest.read_bytes()
    manifest.write_bytes(damage(whole))
    assert course.keys() == keys
    course.generate()
    assert manifest.read_bytes() == whole

    for copy in manifest.parent.glob("manifest*"):
        copy.write_bytes(damage(whole))
    assert "--replace" in refusal("key", course.out)
    course.generate("--replace")
    assert course.keys() == keys


def test_a_newer_manifest_is_refused(course):
    course.generate()
    manifest = course.out / "private" / "manifest.json"
    manifest.write_bytes(manifest.read_bytes().replace(b'{"format": 2', b'{"format": 3'))
    assert "Upgrade grader" in refusal("key", course.out)


def square_or_die(fuse, number):
    if number == 7 and (fuse is None or not fuse.exists()):
        if fuse:
            fuse.touch()
        os._exit(1)
    return number**2


def test_a_worker_that_dies(tmp_path):
    squares = Pool(2).map(partial(square_or_die, tmp_path / "fuse"), range(20), "", 2)
    assert list(squares) == [number**2 for number in range(20)]
    with pytest.raises(InputError, match="keep dying"):
        list(Pool(2).map(partial(square_or_die, None), range(20), "", 2))


def test_a_cluster_gives_the_same_results_though_a_worker_is_lost(course, monkeypatch):
    from distributed import LocalCluster

    from grader.cli import output

    course.enrol(120).generate()
    keys = course.keys()
    for student in list(keys)[:30]:
        course.hand_in(student, {"1a": keys[student]["1a"]["value"], "1b": "1"})
    local = course.grade(), contents(course.out)
    course.out = course.root / "on-cluster"
    with LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, scheduler_port=0
    ) as cluster:
        lost = []

        def losing_a_worker(items, _total, label):
            for number, item in enumerate(items):
                if (label, number) == ("Handouts", 15):
                    lost.append(cluster.workers[0].pid)
                    os.kill(lost[0], signal.SIGKILL)
                yield item

        monkeypatch.setattr(output, "progress", losing_a_worker)
        course.generate("--scheduler", cluster.scheduler_address)
        graded = run_json("grade", course.out, course.inbox, "--scheduler", cluster.scheduler_address)
    assert lost
    assert (graded, contents(course.out)) == local


def test_work_that_cannot_be_sent_to_a_worker_fails_and_does_not_hang():
    with pytest.raises((AttributeError, pickle.PicklingError)):
        list(Pool(2).map(lambda number: number, range(40), "", 2))


def test_all_work_can_go_to_workers_after_some_was_done_here(course, monkeypatch):
    """That is what happens by default, on a machine with cores to spare."""
    mapped = Pool.map

    def then_pickled(pool, function, tasks, *more):
        results = list(mapped(pool, function, tasks, *more))
        pickle.dumps((function, tasks, results))
        return iter(results)

    monkeypatch.setattr(Pool, "map", then_pickled)
    run("lint", "goswami-25.2", "--variants", 2)
    run("demo", "--out", course.root / "screen")
    run("demo", "--paper", "--out", course.root / "paper")
