"""Word analysis beside its peers: `flookup` on cpia's transducer, and cpia itself.

    python benchmarks/words.py CORPUS... --peer-python PYTHON

PYTHON is an interpreter that has cpia, which is GPL and so lives in an environment of its own.
`flookup` comes with Debian's package foma. Each run is a fresh process that reads each distinct
word of the corpora once. Times are processor times, the least of several interleaved runs.
"""

import argparse
import json
import random
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

WORD = re.compile("[ء-غف-يپچژکگی][ء-غف-يپچژکگی\u200c]*")
CPIA_WORDS = 2000
WORST_CASES = {
    "100 homophone letters": "زسقتهذصغطح" * 10,
    "30 homophone letters": "زسقتهذصغطح" * 3,
    "100 letters of affixes": "کتاب" + "هایشانتر" * 12,
    "30 letters of affixes": "بیکار" + "یگرمندانههایشانی" + "هایمانتر",
    "100 letters of suffixes": "بی‌کار" + "ی‌گری" * 18,
    "100 stretched letters": "سس" + "لل" * 24 + "اا" * 24 + "مم",
    "10 verbs with spaces": " ".join(["داشته"] * 9 + ["باشم"]),
}

RUNNER = """
import json, re, sys, time
words = map(str.strip, open(sys.argv[1], encoding="utf-8"))
def peak():
    return int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024
start = time.process_time()
{setup}
read("کتابامونو")
first, first_peak = time.process_time(), peak()
for word in words:
    read(word)
print(json.dumps([first - start, time.process_time() - first, first_peak, peak()]))
"""
OURS = "from morphapp import Analyzer; a = Analyzer(); read = lambda word: a.analyze(word, guess={})"
CPIA = "from cpia import FarsiAnalyzer; read = FarsiAnalyzer().inflect"
# The later stages build their indexes on first use, which is no part of one word's cost.
WARM = OURS.format(True) + "; read('قذایژ')"


def run_python(python: str, setup: str, words: list[str]) -> list[float]:
    """Seconds to the first answer, seconds for the words, and peak megabytes after each."""
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write("\n".join(words))
        file.flush()
        command = [python, "-c", RUNNER.format(setup=setup), file.name]
        figures: list[float] = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    return figures


def run_flookup(transducer: str, words: list[str]) -> list[float]:
    def seconds() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = seconds()
    lines = "\n".join(words).encode()
    subprocess.run(["flookup", transducer], input=lines, stdout=subprocess.DEVNULL, check=True)
    return [seconds() - start]


def distinct_words(corpora: list[Path]) -> list[str]:
    words = sorted({word for path in corpora for word in WORD.findall(path.read_text(encoding="utf-8"))})
    random.Random(0).shuffle(words)
    return words


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS")
    parser.add_argument("--peer-python", required=True)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    words, peer = distinct_words(arguments.corpora), arguments.peer_python
    locate = [peer, "-c", "import cpia; print(cpia.__path__[0] + '/fsts/standard.fst')"]
    transducer = subprocess.run(locate, capture_output=True, text=True, check=True).stdout.strip()
    jobs = {
        "flookup": lambda: run_flookup(transducer, words),
        "flookup load": lambda: run_flookup(transducer, []),
        "lexicon": lambda: run_python(sys.executable, OURS.format(False), words),
        "lexicon, 5 times over": lambda: run_python(sys.executable, OURS.format(False), words * 5),
        "lexicon, 10 times over": lambda: run_python(sys.executable, OURS.format(False), words * 10),
        "all stages": lambda: run_python(sys.executable, OURS.format(True), words),
        "cpia": lambda: run_python(peer, CPIA, words[:CPIA_WORDS]),
    }
    runs = [{name: job() for name, job in jobs.items()} for _ in range(arguments.runs)]
    best = {name: [min(column) for column in zip(*(run[name] for run in runs), strict=True)] for name in jobs}
    report(best, len(words))
    ordinary = best["all stages"][1] / len(words)
    for name, word in WORST_CASES.items():
        cost = run_python(sys.executable, WARM, [word] * 50)[1] / 50
        print(f"{name}: {cost / ordinary:.0f} ordinary words")


def report(best: dict[str, list[float]], count: int) -> None:
    flookup = count / (best["flookup"][0] - best["flookup load"][0])
    cpia = min(count, CPIA_WORDS) / best["cpia"][1]
    lexicon, staged = count / best["lexicon"][1], count / best["all stages"][1]
    start, peer_start = best["all stages"][0], best["cpia"][0]
    five, ten = best["lexicon, 5 times over"], best["lexicon, 10 times over"]
    print(f"{count:,} distinct words")
    print(f"guess=False: {lexicon / flookup:.2f} times flookup ({lexicon:,.0f} and {flookup:,.0f} a second)")
    print(f"all stages: {staged / cpia:.1f} times cpia ({staged:,.0f} and {cpia:,.0f} a second)")
    print(f"first answer: {start / peer_start:.2f} of cpia's time ({start:.2f} s and {peer_start:.2f} s)")
    *_, first_peak, last_peak = best["all stages"]
    print(f"memory: {first_peak:.0f} MB at the first answer, {last_peak:.0f} MB at the last")
    print(f"twice the words: {ten[1] / five[1]:.2f} times the time, {ten[3] / five[3]:.2f} times the memory")


if __name__ == "__main__":
    main()
