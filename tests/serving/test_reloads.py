"""Reloads of the tokens, reloads that hang, and workers that do."""

import os
import signal
from contextlib import suppress

import pytest

from axisfit.service import Service
from axisfit.serving.middleware.access import Tokens
from axisfit.serving.middleware.refusals import RefusalError
from axisfit.v1.configurator_pb2 import ConfigureRequest
from tests.selection import hoists
from tests.serving.servers import BUNDLED, DESIGN, PRICE, PRICES, ROPE, SALES, TOKENS, RopeServer
from tests.waiting import eventually

GUEST = "guest-0123456789abcdef"
# One worker fails to reload while this file exists.
ODD_ONE = """
import os, pathlib
from axisfit.serving.processes.state import ServerState
def reload_packs(state, reload=ServerState.reload_packs):
    return "" if state.settings.tokens.with_name(str(os.getpid())).exists() else reload(state)
ServerState.reload_packs = reload_packs
"""
# A reload says whether the old pack is gone, and whether it took a look at every object.
TELLING = """
import gc, weakref
from unittest import mock
from axisfit.packs.files import PackFiles
from axisfit.serving.processes.state import ServerState
PackFiles.is_all_bundled = {}
def reload_packs(state, reload=ServerState.reload_packs):
    old = weakref.ref(state.service._families.compiled("rope").model.tree.components[0])
    with mock.patch("gc.unfreeze", wraps=gc.unfreeze) as unfreeze:
        reload(state)
    return str((old() is None, unfreeze.called))
ServerState.reload_packs = reload_packs
"""


def hang_on_prices(server):
    """Opening a named pipe waits for a writer, as a dead file server would make it."""
    server.prices.unlink()
    os.mkfifo(server.prices)


@pytest.mark.parametrize(
    ("text", "admitted"),
    [
        ("", []),
        (f"sales {SALES}\ndesign {DESIGN} price\nguest {GUEST}\n", [SALES, GUEST]),
        (f"sales {SALES} prices\nsales {SALES}\ndesign {DESIGN}\n", [DESIGN]),
        (f"sales {SALES} prices\ndesign {DESIGN[:10]}", [SALES]),
        (f"sales {SALES}\n\0\0\0", []),
        (None, []),
    ],
)
def test_a_reload_admits_only_the_sound_lines(tmp_path, text, admitted):
    if text is not None:
        (tmp_path / "tokens").write_text(text)
    tokens, found = Tokens(tmp_path / "tokens", is_reload=True), []
    for token in SALES, DESIGN, GUEST:
        with suppress(RefusalError):
            found.append(tokens.identify(f"Bearer {token}") and token)
    assert found == admitted
    assert bool(tokens.faults) == (text != "")


@pytest.mark.parametrize("workers", [1, 2])
def test_tokens_are_withdrawn_whatever_else_goes_wrong(tmp_path, workers):
    processes = 3 if workers > 1 else 1
    with RopeServer(tmp_path, f"--workers={workers}", first="children._SILENCE_S = 1") as server:
        server.await_start().tokens.write_text("# nobody\n")
        server.reload()
        assert (server.status(SALES), server.status(DESIGN)) == (401, 401)
        assert "every token is withdrawn" in server.events("warning")[0]["message"]

        server.tokens.write_text(f"{TOKENS}guest\n")
        server.ask_to_reload()
        eventually(lambda: len(server.events("fault")) == processes)
        assert server.events("fault")[0]["message"].startswith(f"{server.tokens}:3")
        server.await_status(DESIGN, 200)

        # The second reload finds the first still hanging.
        hang_on_prices(server)
        for text, withdrawn in (f"sales {SALES}\n", DESIGN), (f"design {DESIGN}\n", SALES):
            server.tokens.write_text(text)
            server.ask_to_reload()
            server.await_status(withdrawn, 401)
        if workers > 1:
            os.kill(server.workers()[0], signal.SIGKILL)
            eventually(lambda: server.workers()[2:])
            server.await_status(SALES, 401)
        assert server.web.get("/healthz").status == 200
        assert server.stop() == ""
        assert not server.events("worker_hung")


def test_a_hung_worker_is_replaced_and_its_counts_are_kept(tmp_path, monkeypatch):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setenv("TMPDIR", str(scratch))
    with RopeServer(tmp_path, "--workers=2", first=f"children._SILENCE_S = 1{ODD_ONE}") as server:
        server.await_start().await_status(SALES, 200)
        made = len(server.events("call"))
        scratch.rmdir()  # There is nothing in it for a cleaner to take.

        first, second = server.workers()
        os.kill(first, signal.SIGSTOP)
        server.prices.write_text(PRICES.replace(PRICE, "6"))
        revision = server.reload().split()[-1]
        assert [event["worker"] for event in server.events("worker_hung")] == [first]
        assert server.metric("revision_workers", revision=revision) == 2
        assert server.metric("calls_total", method="ListFamilies") == made
        assert (
            server.metric("call_duration_seconds_bucket", method="ListFamilies", le="+Inf") == made
        )

        (tmp_path / str(second)).touch()
        server.ask_to_reload()
        [failure] = eventually(lambda: server.events("reload_failed"))
        assert "workers did not all" in failure["message"]

        os.kill(second, signal.SIGSTOP)
        assert server.stop() == ""
        assert [event["worker"] for event in server.events("worker_hung")] == [first, second]


@pytest.mark.parametrize("is_bundled", [False, True])
def test_a_replaced_pack_is_freed_and_only_a_bundled_one_by_a_full_collection(tmp_path, is_bundled):
    with RopeServer(tmp_path, first=TELLING.format(is_bundled)) as server:
        server.await_start()
        for edition in range(2):
            hoists.write(tmp_path, rope=f"{ROPE}description: Edition {edition}\n")
            server.ask_to_reload()
            assert server.process.stdout.readline() == f"{True, is_bundled}\n"


@pytest.mark.parametrize("by_price", [False, True])
def test_a_reload_compiles_the_ranking_by_price_if_it_was_in_use(tmp_path, by_price):
    hoists.write(tmp_path, rope=ROPE)
    (prices := tmp_path / "prices.csv").write_text(PRICES)
    service = Service([tmp_path], prices, without=BUNDLED)
    service.configure(ConfigureRequest(family="rope", rank_by_price=by_price))
    hoists.write(tmp_path, rope=f"{ROPE}description: New\n")
    service.reload()
    assert service._families.compiled("rope").model.has_bundles == by_price


def test_sigterm_ends_a_start_that_hangs_on_a_file(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe.csv")
    with RopeServer(tmp_path, f"--prices={pipe}") as server, pipe.open("w"):
        assert server.stop() == ""
