"""Does what docs/tutorial.md says, and expects what it shows."""

import re
import shlex
import signal
import subprocess
from pathlib import Path

from axisfit.packs.files import bundled_root

PAGE = (bundled_root() / "docs" / "tutorial.md").read_text()
STEP = re.compile(
    r"^Save this (?:in (?P<encoding>\S+) )?as `(?P<file>\S+)`:\n\n```\w+\n(?P<content>.*?)^```$"
    r"|^In `(?P<edited>\S+)`, change `(?P<old>[^`]+)` to `(?P<new>[^`]+)`\.$"
    r"|^```console\n(?P<session>.*?)^```$",
    re.MULTILINE | re.DOTALL,
)
PORT = "50051"


class Reader:
    """Follows the page. Only the port differs: it is one that is free."""

    def __init__(self, desk, start_server):
        self.desk, self.start_server, self.server = desk, start_server, None

    def follow(self, step):
        if step["file"]:
            Path(step["file"]).write_text(step["content"], step["encoding"] or "utf-8")
        elif step["edited"]:
            content, old = Path(step["edited"]).read_bytes(), step["old"].encode()
            assert content.count(old) == 1
            Path(step["edited"]).write_bytes(content.replace(old, step["new"].encode()))
        else:
            for command, shown in re.findall(r"\$ (.*)\n((?:[^$\n].*\n|\n)*)", step["session"]):
                pattern = ".*".join(map(re.escape, shown.strip().split("...")))
                printed = self.type(shlex.split(command)).strip()
                assert re.fullmatch(pattern, printed, re.DOTALL), f"$ {command}\n{printed}"

    def type(self, words):
        match words:
            case ["axisfit", "serve", *arguments, "&"]:
                self.server = self.start_server(*("0" if a == PORT else a for a in arguments))
                return f"axisfit is listening on {self.server.address.rpartition(':')[0]}:{PORT}"
            case ["axisfit", *arguments]:
                self.desk.run(*(self.server.address if PORT in a else a for a in arguments))
                return self.desk.out + self.desk.err
            case ["kill", "-HUP", "$!"]:
                self.server.process.send_signal(signal.SIGHUP)
                return self.server.process.stdout.readline()
            case ["kill", "$!"]:
                self.server.process.terminate()
                assert self.server.process.wait(30) == 0
                return ""
        return subprocess.run(words, capture_output=True, text=True, check=True).stdout


def test_the_tutorial(desk, start_server, monkeypatch, tmp_path_factory):
    monkeypatch.chdir(tmp_path_factory.mktemp("empty"))
    assert "```" not in STEP.sub("", PAGE), "a block that is no step"
    reader = Reader(desk, start_server)
    for step in STEP.finditer(PAGE):
        reader.follow(step)
    assert reader.server.process.returncode == 0
