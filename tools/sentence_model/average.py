"""Averages checkpoints of one network, which evens out the chance of where each run stopped."""

import argparse
from pathlib import Path

import torch


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("checkpoints", nargs="+", metavar="FILE[=WEIGHT]")
    args = parser.parse_args()
    named = (argument.partition("=") for argument in args.checkpoints)
    saved = [(torch.load(name), float(weight or 1)) for name, _, weight in named]
    total, averaged = sum(weight for _, weight in saved), saved[0][0]
    averaged["weights"] = {
        name: sum(checkpoint["weights"][name] * weight / total for checkpoint, weight in saved)
        for name in averaged["weights"]
    }
    torch.save(averaged, args.output)


if __name__ == "__main__":
    main()
