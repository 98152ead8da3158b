"""`Analyzer.tag` beside `Analyzer.read`.

    python benchmarks/tagger.py CORPUS

CORPUS has a sentence on each line, or is CoNLL-U. Each run is a fresh process that reads each line
once, so no cache starts warm. Times are processor times after the first answer, the least of
several interleaved runs.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

RUNNER = """
import json, re, sys, time
from morphapp import Analyzer
lines = json.load(sys.stdin)
run = getattr(Analyzer(), sys.argv[1])
run("قذایژ را دیدم.")
start = time.process_time()
tokens = sum(len(run(line).tokens) for line in lines)
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024
print(json.dumps([time.process_time() - start, start, peak, tokens]))
"""
TEXT_COMMENT = "# text = "


def measure(method: str, lines: list[str]) -> list[float]:
    command = [sys.executable, "-c", RUNNER, method]
    done = subprocess.run(command, input=json.dumps(lines).encode(), stdout=subprocess.PIPE, check=True)
    figures: list[float] = json.loads(done.stdout)
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpus", type=Path, metavar="CORPUS")
    parser.add_argument("--lines", type=int, default=2000)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    lines = arguments.corpus.read_text(encoding="utf-8").splitlines()
    texts = [line.removeprefix(TEXT_COMMENT) for line in lines if line.startswith(TEXT_COMMENT)]
    lines = (texts or lines)[: arguments.lines]
    runs = [{method: measure(method, lines) for method in ("tag", "read")} for _ in range(arguments.runs)]
    best = {method: min(run[method] for run in runs) for method in ("tag", "read")}
    for method, (seconds, start, peak, tokens) in best.items():
        print(f"{method}: {tokens / seconds:,.0f} tokens a second; {start:.2f} s to start; {peak:.0f} MB")
    print(f"tag is {best['read'][0] / best['tag'][0]:.1f} times as fast as read, on {len(lines):,} lines")


if __name__ == "__main__":
    main()
