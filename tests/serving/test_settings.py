"""Settings that are refused, or accepted, before anything listens."""

import pytest

from axisfit.cli import main
from axisfit.errors import FileError
from axisfit.serving.middleware.access import Caller, Tokens
from axisfit.serving.processes import state, supervisor
from tests.serving.guarded import write_certificates
from tests.serving.servers import TOKENS

TLS = ["--tls-cert", "server.crt", "--tls-key", "server.key"]
SECRET = "s3cret-s3cret-s3cret"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    write_certificates(made := tmp_path_factory.mktemp("settings"))
    (made / "tokens").write_text(TOKENS)
    return made


@pytest.fixture
def serve(monkeypatch, folder, capsys):
    """Gives the settings that `serve` would run with, or its complaint. No port is opened."""
    started = []
    monkeypatch.chdir(folder)
    monkeypatch.setattr("signal.signal", lambda *_: None)
    monkeypatch.setattr("axisfit.service.Service.prepare", lambda _, done: None)
    monkeypatch.setattr("axisfit.service.Service.prepare_bundled", lambda _: {})
    monkeypatch.setattr(state, "Ports", lambda _: None)
    for collection in "settle", "sweep", "collect_often":
        monkeypatch.setattr(state.memory, collection, lambda: None)
    monkeypatch.setattr(supervisor, "run", lambda ready, *_: started.append(ready.settings))
    return lambda *flags: capsys.readouterr().err if main(["serve", *flags]) else started.pop()


@pytest.mark.parametrize("flags", [[], TLS, ["--tokens", "tokens"]])
@pytest.mark.parametrize("host", ["0.0.0.0", "::"])
def test_beyond_loopback_needs_tls_and_authentication_or_a_flag(serve, host, flags):
    assert "--insecure" in serve("--host", host, *flags)
    assert serve("--host", host, *flags, "--insecure").host == host


@pytest.mark.parametrize("flags", [["--tokens", "tokens"], ["--client-ca", "ca.pem"]])
def test_either_kind_of_authentication_will_do(serve, flags):
    assert serve("--host", "0.0.0.0", *TLS, *flags).host == "0.0.0.0"


def test_variables_stand_in_for_flags(serve, monkeypatch):
    for name, value in {"HTTP_PORT": "81", "WORKERS": "3", "LOG_CALLS": "0", "PORT": "1"}.items():
        monkeypatch.setenv(f"AXISFIT_{name}", value)
    got = serve("--port", "2")
    assert (got.http_port, got.workers, got.log_calls, got.port) == (81, 3, False, 2)
    assert got.host == "127.0.0.1"


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--host", "example"], "expected an IP address"),
        (TLS[:2], "go together"),
        (["--client-ca", "ca.pem"], "needs --tls-cert"),
        ([*TLS[:3], "friend.key"], "are not a certificate and its private key"),
        ([*TLS, "--client-ca", "tokens"], "holds no certificate"),
    ],
)
def test_what_cannot_work_is_named(serve, flags, words):
    assert words in serve(*flags)


def test_a_token_file_as_windows_saves_it(tmp_path):
    file = tmp_path / "tokens"
    file.write_text(f"# ours\r\n\r\n  erp\t{SECRET} prices # new\r\n", "utf-16")
    assert Tokens(file).identify(f"bearer  {SECRET}") == Caller("erp", sees_prices=True)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("# nobody", "holds no token"),
        (SECRET, ':1: expected "NAME TOKEN"'),
        (f"erp {SECRET} price", ':1: expected "NAME TOKEN"'),
        (f"{SECRET} prices", ":1: a token has 16"),
        (f"a {SECRET}\nb {SECRET} prices", ":2: this token is on an earlier line"),
    ],
)
def test_a_faulty_token_file_is_refused_without_quoting_it(tmp_path, text, words):
    (tmp_path / "tokens").write_text(text)
    with pytest.raises(FileError, match=words) as raised:
        Tokens(tmp_path / "tokens")
    assert SECRET not in str(raised.value)
