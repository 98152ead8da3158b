"""Our linker and Debian's link-parser find the same linkages, at the same costs."""

import os
import random
import re
import shutil
import subprocess

import pytest

from morphapp.structure.dictionary import DICTIONARY_FILE, WALL, read_dictionary
from morphapp.structure.linker import link

pytestmark = pytest.mark.skipif(
    not shutil.which("link-parser") and not os.environ.get("CI"), reason="needs the package link-grammar"
)

LIMIT = 2000
GOOD = [
    "noun",
    "pres suffix-pres-noun suffix-noun-adj sprl pl",
    "prefix-noun-adj noun suffix-adj-noun pl pron-1pl acc add",
    "prefix-noun-adj noun suffix-adj-adv",
    "prefix-noun-noun noun suffix-noun-noun",
    "noun infix-noun-adv noun",
    "past infix-past-noun pres pl indf",
    "noun noun noun noun",
    "pres suffix-pres-noun pres suffix-noun-noun",
    "neg ipfv pres stem-pres-pres stem-pres-past 1sg obj-3sg",
    "nve pv neg pres 3pl emph",
    "sbjv pres obj-3sg",
    "neg pres stem-pres-past ptcp",
    "ipfv past ptcp perf-1pl",
    "past inf suffix-inf-adj",
    "num ord suffix-ord-adj",
    "neg exist 2pl",
]
BAD = [
    "pl",
    "pl noun",
    "noun pl pl",
    "noun cmpr",
    "noun pron-1sg pl",
    "noun ez pron-1sg",
    "adj suffix-noun-adj",
    "noun prefix-noun-adj",
    "noun infix-noun-adv",
    "ipfv sbjv pres 1sg",
    "neg sbjv pres 1sg",
    "ipfv neg pres 1sg",
    "sbjv past 1sg",
    "ipfv pres 1sg obj-1sg",
    "past 3sg",
    "pres stem-pres-past stem-pres-pres 1sg",
]


def ours(rules, sentences):
    dictionary = read_dictionary(rules)
    return {
        sentence: {
            (round(one.cost, 2), frozenset(map(tuple, one.links)))
            for one in link(dictionary, [{word: 0} for word in sentence.split()], LIMIT)
        }
        for sentence in sentences
    }


def theirs(rules, sentences, folder):
    (folder / "4.0.dict").write_text(rules, encoding="utf-8")
    (folder / "4.0.affix").touch()
    (folder / "4.0.regex").touch()
    settings = f"graphics=0 postscript=1 walls=1 null=0 spell=0 panic=0 cost-max=99 echo=1 limit={LIMIT}"
    # Given a file, link-parser prints every linkage only under this test setting.
    options = [f"-{setting}" for setting in (*settings.split(), f"test=auto-next-linkage:{LIMIT}")]
    output = subprocess.run(
        ["link-parser", str(folder), *options],
        input="\n".join(sentences) + "\n",
        capture_output=True,
        text=True,
        check=True,
        timeout=120,
    ).stdout
    answers = re.split(r"^([a-z0-9 -]+)\n(?=Found|No complete)", output, flags=re.MULTILINE)[1:]
    return {
        sentence: {
            (
                float(linkage.split()[0]),
                frozenset(
                    (int(left), int(right), label)
                    for left, right, label in re.findall(r"\[(\d+) (\d+) -?\d+ \((\S+?)\)\]", linkage)
                ),
            )
            for linkage in answer.split("DIS=")[1:]
        }
        for sentence, answer in zip(answers[::2], answers[1::2], strict=True)
    }


@pytest.fixture(scope="module")
def persian():
    return DICTIONARY_FILE.read_text(encoding="utf-8")


def test_good_sequences_link_alike(persian, tmp_path):
    found = ours(persian, GOOD)
    assert all(found.values())
    assert found == theirs(persian, GOOD, tmp_path)


def test_bad_sequences_link_in_neither(persian, tmp_path):
    assert ours(persian, BAD) == theirs(persian, BAD, tmp_path) == {sentence: set() for sentence in BAD}


def test_sequences_with_one_morpheme_changed_link_alike(persian, tmp_path):
    chance = random.Random(0)
    words = [word for word in read_dictionary(persian) if word != WALL]
    sentences = set()
    for sentence in GOOD * 25:
        changed = sentence.split()
        at = chance.randrange(len(changed))
        changed[at : at + chance.randrange(2)] = [chance.choice(words)]
        sentences.add(" ".join(changed))
    found = ours(persian, sorted(sentences))
    assert 20 < sum(map(bool, found.values())) < len(found) - 20
    assert found == theirs(persian, sorted(sentences), tmp_path)


def test_cycles_wildcards_and_multiple_connectors_link_alike(tmp_path):
    rules = """
        #define dictionary-version-number 5.12.0;
        #define dictionary-locale C;
        LEFT-WALL: W+ & {X+};
        a: {@Ax-} & (W- or [B*y-]) & {@Bx+} & {[C+]0.5};
        b: A+ or (Bxy- & {C-} & {X-}) or [[Bz- & A+]];
    """
    sentences = [" ".join("ab"[int(bit)] for bit in f"{number:b}"[1:]) for number in range(2, 64)]
    found = ours(rules, sentences)
    assert any(len(links) > len(sentence.split()) for sentence in found for _, links in found[sentence])
    assert found == theirs(rules, sentences, tmp_path)
