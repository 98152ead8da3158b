"""`Analyzer.read` beside its bare model, and the memory of a process that has read text.

python benchmarks/read.py FILE     a sentence on each line
"""

import argparse
import resource
import sys
import time
from pathlib import Path

from morphapp import Analyzer
from morphapp.script.tokenize import split_words
from morphapp.sentence.encoder import shipped_encoder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--lines", type=int, default=1000)
    args = parser.parse_args()
    lines = [line for line in args.file.read_text(encoding="utf-8").splitlines() if line.strip()][
        : args.lines
    ]
    analyzer, encoder = Analyzer(), shipped_encoder()
    analyzer.read("این جمله مدل را بار می‌کند.")

    # Turn by turn and in processor time, so that other work on the machine weighs on all alike.
    # Each line is read once: the word cache is only as warm as the lines before have made it.
    bare = read = spelt = 0.0
    for line in lines:
        words = [span.text for span in split_words(line)]
        started = time.process_time()
        passage = analyzer.read(line)
        after_read = time.process_time()
        passage.to_dict()
        after_dict = time.process_time()
        encoder.run(words)
        bare += time.process_time() - after_dict
        read += after_read - started
        spelt += after_dict - started

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{len(lines)} lines")
    for name, seconds in (("bare model", bare), ("read", read), ("read and to_dict", spelt)):
        print(f"{name:18}{1000 * seconds / len(lines):6.1f} ms a line {seconds / bare:6.2f} x")
    print(f"peak memory {peak:.0f} MB")


if __name__ == "__main__":
    main()
