"""Writes a checkpoint as the int8 ONNX file that the package ships."""

import argparse
import tempfile
from pathlib import Path

import onnx
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn

from .examples import RELATIONS, TAGS
from .network import Network


class OneSentence(nn.Module):
    """No batch, and outputs ready to decode."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = network

    def forward(self, pieces: Tensor, firsts: Tensor, lasts: Tensor) -> tuple[Tensor, ...]:
        ezafe, tags, arcs, relations = self.network(pieces[None], firsts[None], lasts[None], torch.zeros(1))
        # Only the tree can say which word is the root, so no arc is labelled as one here.
        barred = torch.tensor([-1e4 * (name == "root") for name in RELATIONS])
        return (
            ezafe[0].sigmoid(),
            tags[0].softmax(-1),
            arcs[0].log_softmax(-1),
            (relations[0] + barred).argmax(-1),
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkpoint", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--vocabulary", type=Path, required=True)
    args = parser.parse_args()
    model = OneSentence(Network.load(args.checkpoint, args.vocabulary)).eval()
    sample = (torch.tensor([0, 9, 10, 11, 12, 2]), torch.tensor([1, 2, 4]), torch.tensor([1, 3, 4]))
    by_word = {name: {0: "words"} for name in ("firsts", "lasts", "ezafe", "tags")}
    by_pair = {name: {0: "words", 1: "heads"} for name in ("arcs", "relations")}
    with tempfile.TemporaryDirectory() as folder:
        full, small = Path(folder, "full.onnx"), Path(folder, "small.onnx")
        torch.onnx.export(
            model,
            sample,
            full,
            input_names=["pieces", "firsts", "lasts"],
            output_names=["ezafe", "tags", "arcs", "relations"],
            dynamic_axes={"pieces": {0: "pieces"}, **by_word, **by_pair},
            opset_version=17,
            dynamo=False,
        )
        # 7-bit weights cannot overflow on processors that lack VNNI, so results agree between machines.
        quantize_dynamic(full, small, weight_type=QuantType.QInt8, per_channel=True, reduce_range=True)
        quantized = onnx.load(small)
    onnx.helper.set_model_props(quantized, {"tags": " ".join(TAGS), "relations": " ".join(RELATIONS)})
    unfinished = args.output.with_suffix(".part")
    unfinished.write_bytes(quantized.SerializeToString())
    unfinished.replace(args.output)


if __name__ == "__main__":
    main()
