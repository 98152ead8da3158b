"""Fine-tunes an encoder for a given number of minutes."""

import argparse
import random
import time
from collections.abc import Iterator
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from morphapp.sentence.pieces import Vocabulary

from . import batches
from .corpora import read_marked
from .examples import Example, load
from .network import Network

BATCH_PIECES = 640
WARM_UP = 0.05
HEAD_RATE = 1e-3
CHECKPOINT_SECONDS = 240


def stream(sources: list[str], vocabulary: Vocabulary, rng: random.Random) -> Iterator[list[Example]]:
    """Endless epochs. Each reads the files again, so a corpus may grow while training runs."""
    while True:
        epoch: list[Example] = []
        for source in sources:
            name, _, weight = source.partition("=")
            pattern = Path(name)
            for path in sorted(pattern.parent.glob(pattern.name)):
                examples = load(path) if path.suffix == ".jsonl" else list(read_marked(path))
                whole, part = divmod(float(weight or 1), 1)
                epoch += examples * int(whole) + rng.sample(examples, int(part * len(examples)))
        if not epoch:
            raise SystemExit(f"no examples in {' '.join(sources)}")
        rng.shuffle(epoch)
        groups = list(
            batches.group([batches.as_typed(example, rng) for example in epoch], vocabulary, BATCH_PIECES)
        )
        rng.shuffle(groups)
        print(f"an epoch of {len(groups)} steps", flush=True)
        yield from groups


def losses(network: Network, batch: list[Example], vocabulary: Vocabulary) -> Tensor:
    ezafes, tags, heads, relations = batches.targets(batch)
    with torch.autocast("cpu", torch.bfloat16):
        ezafe, *choices = network(*batches.inputs(batch, vocabulary), heads)
    known = ezafes >= 0
    sums = [binary_cross_entropy_with_logits(ezafe[known], ezafes[known], reduction="sum")]
    for logits, wanted in zip(choices, (tags, heads, relations), strict=True):
        sums.append(cross_entropy(logits.flatten(0, 1), wanted.flatten(), reduction="sum"))
    return torch.stack(sums) / sum(len(example.words) for example in batch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument(
        "sources", nargs="+", metavar="FILE[=WEIGHT]", help="examples (.jsonl) or text marked with +"
    )
    parser.add_argument("--vocabulary", type=Path, required=True)
    parser.add_argument("--base", default="sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2")
    parser.add_argument("--layers", type=int, default=12)
    parser.add_argument("--resume", type=Path, help="start from this checkpoint")
    parser.add_argument("--minutes", type=float, required=True)
    parser.add_argument("--rate", type=float, default=2e-4)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    torch.set_num_threads(args.threads)
    torch.manual_seed(args.seed)

    vocabulary = Vocabulary.load(args.vocabulary)
    if args.resume:
        network = Network.load(args.resume, args.vocabulary)
    else:
        network = Network(args.base, args.layers, args.vocabulary)
    network.train()
    body = [p for p in network.encoder.parameters() if p.requires_grad]
    heads = [p for name, p in network.named_parameters() if not name.startswith("encoder.")]
    optimizer = torch.optim.AdamW([{"params": body}, {"params": heads}], betas=(0.9, 0.98), fused=True)
    importance = torch.tensor([3.0, 1.0, 0.7, 0.5])

    started = saved = time.monotonic()
    recent = torch.zeros(4)
    for step, batch in enumerate(stream(args.sources, vocabulary, random.Random(args.seed)), 1):
        progress = (time.monotonic() - started) / (60 * args.minutes)
        if progress >= 1:
            break
        for group, rate in zip(optimizer.param_groups, (args.rate, HEAD_RATE), strict=True):
            group["lr"] = rate * min(progress / WARM_UP, (1 - progress) / (1 - WARM_UP))
        loss = losses(network, batch, vocabulary)
        (loss @ importance).backward()
        torch.nn.utils.clip_grad_norm_(body + heads, 2.0)
        optimizer.step()
        optimizer.zero_grad()
        recent += loss.detach()
        if step % 50 == 0:
            print(
                f"step {step}, {progress:.0%}: ezafe, tag, arc, relation",
                (recent / 50).numpy().round(3),
                flush=True,
            )
            recent.zero_()
        if time.monotonic() - saved > CHECKPOINT_SECONDS:
            network.save(args.output)
            saved = time.monotonic()
    network.save(args.output)


if __name__ == "__main__":
    main()
