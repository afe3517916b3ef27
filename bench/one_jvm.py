"""Runs many iga commands in one JVM, so that only the first pays for starting it and for compiling the hot loops."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INTERRUPTED = 130  # the exit code of a command that ran out of time


@dataclass
class Answer:
    code: int
    seconds: float
    out: str
    err: str


def build():
    """Builds the checkout if need be, and returns its jar."""
    subprocess.run([ROOT / "iga", "--version"], check=True, stdout=subprocess.DEVNULL)
    return ROOT / "iga-cli/target/iga.jar"


class OneJvm:
    """A JVM with the launcher's options, for a `with` statement."""

    def __init__(self, class_path, time_limit=60):
        launch = 'set -f; . iga-cli/src/dist/lib/jvm.sh; exec "$java" $options "$@"'
        arguments = ["-cp", class_path, "bench/src/test/java/iga/bench/OneJvm.java", str(time_limit)]
        self.process = subprocess.Popen(
            ["sh", "-c", launch, "sh", *arguments], cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    def run(self, *words):
        requests, answers = self.process.stdin, self.process.stdout
        assert requests and answers
        requests.write("\t".join(map(str, words)).encode() + b"\n")
        requests.flush()
        header = answers.readline().split()
        if not header:
            raise SystemExit(f"the JVM ended during: {' '.join(map(str, words))}")
        code, seconds, *sizes = header
        return Answer(int(code), float(seconds), *(answers.read(int(size)).decode() for size in sizes))
