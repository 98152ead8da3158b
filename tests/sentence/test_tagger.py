import itertools
import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphapp import BadInput, TaggerModel
from morphapp.cli import main
from morphapp.sentence.tnt import read_tagged
from morphapp.sentence.tnt.transitions import Transitions
from tools.build_tagger import harmonised_tag

CORPUS = [
    [("کتاب", "N"), ("قرمز", "A"), ("را", "P"), ("خواندم", "V"), (".", "STOP")],
    [("او", "PRO"), ("خانه‌ها", "N"), ("را", "P"), ("دید", "V"), (".", "STOP")],
]


def columns(separator):
    return "\n\n".join("\n".join(separator.join(pair) for pair in sentence) for sentence in CORPUS) + "\n"


def tags(tagged):
    return " ".join(token.pos for token in tagged.tokens)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("کتاب قرمز مریم را خواندم.", "NOUN ADJ NOUN PART VERB PUNCT"),
        ("كتاب ها را مي خوانم", "NOUN PART VERB"),
        ("این را بخوان", "PRON PART VERB"),
        ("این کتاب را بخوان", "DET NOUN PART VERB"),
        ("کتاب رو خوندم", "NOUN PART VERB"),
        ("۴۷۱ نفر آمدند 😀 https://example.org", "NUM NOUN VERB SYM X"),
        ("", ""),
    ],
)
def test_tags(analyzer, text, wanted):
    assert tags(analyzer.tag(text)) == wanted


@pytest.mark.parametrize(
    ("text", "word", "wanted"),
    [
        ("آن‌ها نمی‌جوشاندند", "نمی‌جوشاندند", "VERB"),
        ("قورباغه‌هایمان را دیدم", "قورباغه‌هایمان", "NOUN"),
        ("او مرد بی‌اینترنت را دید", "بی‌اینترنت", "ADJ"),
        ("این غار کپک‌ناک است", "کپک‌ناک", "ADJ"),
        ("پیتزاکده را دیدم", "پیتزاکده", "NOUN"),
    ],
)
def test_an_unseen_word_is_tagged_from_its_affixes(analyzer, text, word, wanted):
    assert analyzer.tagger().accuracy([[(word, wanted)]]).unseen == 1
    assert {token.text: token.pos for token in analyzer.tag(text).tokens}[word] == wanted


def test_the_tokens_are_those_of_read(analyzer):
    text = "سلام،خوبی؟ کتاب ها را به Ali می دهم 🙂\n«خانه ی ما» ۲٫۵ کیلومتر دور است."
    assert [token[:3] for token in analyzer.tag(text).tokens] == [
        (token.text, token.start, token.end) for token in analyzer.read(text).tokens
    ]


@given(st.text(st.sampled_from("کتابمیرها \u200c\u0650\u0640.؟a1😀\n") | st.characters(), max_size=130))
def test_any_text_is_tagged_in_place(analyzer, text):
    assert all(text[t.start : t.end] == t.text and t.pos for t in analyzer.tag(text).tokens)


def test_a_sentence_of_any_length(analyzer):
    assert tags(analyzer.tag("کتاب را خواندم و " * 2000)) == " ".join(["NOUN PART VERB CCONJ"] * 2000)


def test_deleted_interpolation():
    # With one occurrence left out, only the trigram foresees 3 after 1 2, and the bigram the rest.
    rows = [[1, 2, 3, 3], [4, 2, 5, 1], [6, 2, 5, 1], [7, 7, 7, 5]]
    assert Transitions(rows).weights == pytest.approx([1 / 11, 7 / 11, 3 / 11])


@given(st.lists(st.lists(st.floats(-5, 0), min_size=3, max_size=3), min_size=1, max_size=4))
def test_a_wide_beam_finds_the_likeliest_path(emissions):
    model = Transitions(
        [*states, 1 + sum(states) ** 3 % 7] for states in itertools.product(range(4), repeat=3)
    )

    def score(path):
        padded = [0, 0, *path, 0]
        moves = sum(model[states] for states in zip(padded, padded[1:], padded[2:], strict=False))
        return moves + sum(row[state - 1] for row, state in zip(emissions, path, strict=True))

    found = model.best_path([list(enumerate(row, 1)) for row in emissions], beam=1e30)
    assert score(found) == pytest.approx(max(map(score, itertools.product((1, 2, 3), repeat=len(emissions)))))


@pytest.mark.parametrize(
    "text",
    [
        columns("\t"),
        columns("  "),
        columns(" \t ").replace("\n\n", "\n\t\n"),
        columns("\t").replace("\n\n", "\n"),
        "My corpus\n\nWord;Tag\n" + columns(";").replace("\n\n", "\n;\n"),
        "# a comment\n" + columns(",").replace("کتاب,N", '"کتاب","N"'),
        "\n".join(" ".join("/".join(pair) for pair in sentence) for sentence in CORPUS),
        "tag\tword\n" + "\n\n".join("\n".join(f"{t}\t{w}" for w, t in sentence) for sentence in CORPUS),
    ],
)
def test_a_corpus_as_people_save_it(text):
    assert list(read_tagged(text.splitlines())) == CORPUS


def test_marks_that_are_words():
    assert list(read_tagged(['"\tQ', "#\tHASH", ",\tC"])) == [[('"', "Q"), ("#", "HASH"), (",", "C")]]


def test_a_treebank_word_has_the_tag_of_its_host():
    rows = ["1-2 کتابم _ _ _ _ _ _ _ _", "1 کتاب _ NOUN N_SING _ 0 root _ _", "2 م _ PRON PRO _ 1 nmod _ _"]
    lines = [row.replace(" ", "\t") for row in rows]
    assert list(read_tagged(lines)) == [[("کتابم", "NOUN")]]
    assert list(read_tagged(lines, xpos=True)) == [[("کتابم", "N_SING")]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_train_then_tag(tmp_path, capsys, encoding):
    corpus, model = tmp_path / "corpus.tsv", str(tmp_path / "model.json")
    corpus.write_text(columns("\t"), encoding=encoding)
    assert main(["train-tagger", str(corpus), "-o", model, "--test", str(corpus)]) == 0
    assert "6 tags from 10 words in 2 sentences.\nRight: all 100.00%" in capsys.readouterr().out
    assert main(["tag", "--model", model, "--json", "او میزها را خواندم."]) == 0
    assert [t["pos"] for t in json.loads(capsys.readouterr().out)["tokens"]] == ["PRO", "N", "P", "V", "STOP"]


def test_what_tag_prints_can_be_learnt_from(capsys):
    assert main(["tag", "می روم. کتاب را بخوان", "#خبر"]) == 0
    assert list(read_tagged(capsys.readouterr().out.splitlines())) == [
        [("می روم", "VERB"), (".", "PUNCT")],
        [("کتاب", "NOUN"), ("را", "PART"), ("بخوان", "VERB")],
        [("#خبر", "X")],
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no tagged word"),
        ("کتاب\tN\nرا\nدید\tV", "line 2: “را” is not one word and its tag"),
        ("N\tکتاب", "line 1: the word must come before its tag"),
        ("کتاب/N را/P\nاو/N دید/V\nاو/N دید", "line 3: “دید” is not word/TAG"),
        ("1\tکتاب" + "\t_" * 8, "sentence 1: the word “کتاب” has no UPOS tag"),
        ("من کتاب را خواندم\nاو به خانه رفت", "line 1: “من کتاب را خواندم” is not one word and its tag"),
    ],
)
def test_a_bad_corpus_writes_no_model(tmp_path, capsys, text, message):
    (tmp_path / "corpus").write_text(text, encoding="utf-8")
    assert main(["train-tagger", str(tmp_path / "corpus"), "-o", str(tmp_path / "model")]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "model").exists()


def test_a_corpus_is_never_overwritten(tmp_path):
    corpus = tmp_path / "corpus"
    corpus.write_text(columns("\t"), encoding="utf-8")
    assert main(["train-tagger", str(corpus), "-o", str(corpus)]) == 2
    assert corpus.read_text(encoding="utf-8") == columns("\t")


@pytest.mark.parametrize(
    "damage",
    [
        lambda stored: pickle.dumps(stored),
        lambda stored: json.dumps(stored).encode()[:-9],
        lambda stored: json.dumps({**stored, "trigrams": [[0, 0, 99, 1]]}).encode(),
        lambda stored: json.dumps({**stored, "words": {"a": {"N": -1}}}).encode(),
        lambda stored: json.dumps({**stored, "clues": []}).encode(),
    ],
)
def test_a_damaged_model_is_refused(analyzer, tmp_path, damage):
    path = tmp_path / "model.json"
    analyzer.train_tagger(CORPUS).save(path)
    path.write_bytes(damage(json.loads(path.read_bytes())))
    with pytest.raises(BadInput, match=r"model\.json"):
        TaggerModel.load(path)


@pytest.mark.parametrize(
    ("tag", "guess", "usual", "wanted"),
    [
        ("ADP", "PART", {"PART": 2000}, "PART"),
        ("PROPN", "ADJ", {"ADJ": 3}, "ADJ"),
        ("PROPN", "ADJ", {}, "NOUN"),
        ("PRON", "DET", {"DET": 60, "PRON": 40}, "PRON"),
    ],
)
def test_another_treebank_is_brought_into_line(tag, guess, usual, wanted):
    assert harmonised_tag(tag, guess, usual) == wanted
