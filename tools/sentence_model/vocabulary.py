"""Cuts XLM-R's 250,000 pieces, which both encoders share, down to those that Persian can use."""

import argparse
import json
import re
from pathlib import Path

from huggingface_hub import hf_hub_download

from morphapp.sentence.pieces import FOREIGN_WORD, UNKNOWN, WORD_START

_KEPT = re.compile(
    f"{WORD_START}?([ءآأؤئابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی]*|[۰-۹]+|[-.!؟،؛:«»\"'()\\[\\]/%٪*+=_–—٫]|\\.\\.\\.)"
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path, help="rows of piece, log probability and index in XLM-R")
    args = parser.parse_args()
    tokenizer = Path(hf_hub_download("FacebookAI/xlm-roberta-base", "tokenizer.json"))
    pieces = json.loads(tokenizer.read_text(encoding="utf-8"))["model"]["vocab"]
    rows = [
        f"{text}\t{score:.3f}\t{index}\n"
        for index, (text, score) in enumerate(pieces)
        if index <= UNKNOWN or _KEPT.fullmatch(text) or text == WORD_START + FOREIGN_WORD
    ]
    args.output.write_text("".join(rows), encoding="utf-8")
    print(len(rows), "pieces")


if __name__ == "__main__":
    main()
