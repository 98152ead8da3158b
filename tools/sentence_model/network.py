"""A pretrained encoder with four heads over words: ezafe, tag, arc and relation."""

from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn.functional import gelu, pad
from transformers import AutoModel

from morphapp.sentence.pieces import PADDING

from .examples import RELATIONS, TAGS

WIDTH, ARC_WIDTH, RELATION_WIDTH, FARTHEST = 384, 192, 96, 24
IMPOSSIBLE = -1e4


def _pick(states: Tensor, positions: Tensor) -> Tensor:
    return states.gather(1, positions[..., None].expand(-1, -1, states.shape[-1]))


class Network(nn.Module):
    def __init__(self, base: str, layers: int, vocabulary: Path) -> None:
        super().__init__()
        self.base, self.layers = base, layers
        self.encoder = AutoModel.from_pretrained(
            base,
            num_hidden_layers=layers,
            add_pooling_layer=False,
            attention_probs_dropout_prob=0.0,
            attn_implementation="eager",  # on a CPU, in bfloat16, far quicker to train than the fused kernel
        )
        # Frozen, so that pieces which training never sees stay in step with those it does.
        kept = [int(line.split("\t")[2]) for line in vocabulary.read_text(encoding="utf-8").splitlines()]
        self.encoder.set_input_embeddings(
            nn.Embedding.from_pretrained(self.encoder.get_input_embeddings().weight[kept])
        )
        self.word = nn.Linear(2 * self.encoder.config.hidden_size, WIDTH)
        self.scheme = nn.Parameter(torch.zeros(WIDTH))
        self.neighbours = nn.Linear(3 * WIDTH, WIDTH)
        self.norm = nn.LayerNorm(WIDTH)
        self.dropout = nn.Dropout(0.15)
        self.ezafe = nn.Linear(WIDTH, 1)
        self.tag = nn.Linear(WIDTH, len(TAGS))
        self.root = nn.Parameter(torch.randn(1, 1, WIDTH))
        self.arc_dependent = nn.Sequential(
            nn.Linear(WIDTH, ARC_WIDTH), nn.GELU(), nn.Linear(ARC_WIDTH, ARC_WIDTH)
        )
        self.arc_head = nn.Sequential(nn.Linear(WIDTH, ARC_WIDTH), nn.GELU())
        self.arc_distance = nn.Linear(WIDTH, 2 * FARTHEST + 1)
        self.relation_dependent = nn.Linear(WIDTH, RELATION_WIDTH)
        self.relation_head = nn.Linear(WIDTH, RELATION_WIDTH)
        self.relation = nn.Linear(RELATION_WIDTH, len(RELATIONS))

    def forward(
        self, pieces: Tensor, firsts: Tensor, lasts: Tensor, other_scheme: Tensor, heads: Tensor | None = None
    ) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """Logits. Relations are scored for the given heads, or else for every possible head."""
        states = self.encoder(input_ids=pieces, attention_mask=pieces != PADDING).last_hidden_state
        present = firsts > 0
        words = self.word(torch.cat([_pick(states, firsts), _pick(states, lasts)], -1)) * present[..., None]
        window = torch.cat([pad(words, (0, 0, 1, 0))[:, :-1], words, pad(words, (0, 0, 0, 1))[:, 1:]], -1)
        scheme = 10 * other_scheme[:, None, None] * self.scheme
        words = self.dropout(self.norm(words + gelu(self.neighbours(window) + scheme)))

        candidates = torch.cat([self.root.expand(words.shape[0], -1, -1), words], 1)
        arcs = self.arc_dependent(words) @ self.arc_head(candidates).transpose(1, 2) / 4
        positions = torch.arange(candidates.shape[1])
        distance = positions[None, :] - positions[1:, None]
        # No word heads itself, so the slot for distance 0 is free for the root.
        slots = (distance.clamp(-FARTHEST, FARTHEST) * (positions > 0) + FARTHEST).expand(
            words.shape[0], -1, -1
        )
        arcs = arcs.float() + self.arc_distance(words).float().gather(2, slots)
        arcs = arcs.masked_fill((distance == 0) | (pad(firsts, (1, 0), value=1) == 0)[:, None], IMPOSSIBLE)

        dependent, head = self.relation_dependent(words), self.relation_head(candidates)
        pairs = (
            dependent[:, :, None] + head[:, None]
            if heads is None
            else dependent + _pick(head, heads.clamp(min=0))
        )
        return (
            self.ezafe(words)[..., 0].float(),
            self.tag(words).float(),
            arcs,
            self.relation(pairs.relu()).float(),
        )

    def save(self, path: Path) -> None:
        unfinished = path.with_suffix(".part")
        torch.save({"base": self.base, "layers": self.layers, "weights": self.state_dict()}, unfinished)
        unfinished.replace(path)

    @classmethod
    def load(cls, path: Path, vocabulary: Path) -> "Network":
        saved = torch.load(path)
        network = cls(saved["base"], saved["layers"], vocabulary)
        network.load_state_dict(saved["weights"])
        return network
