import json

import pytest

from morphapp.cli import main
from morphapp.sentence.conllu import read_conllu

TREEBANK = """1 راهی راه NOUN _ _ 3 obj _ Ezafe=Yes
2 مناسب مناسب ADJ _ _ 1 amod _ _
3 یافتیم یافت VERB _ _ 0 root _ _

1 راه راه NOUN _ _ 0 root _ Note=kept
2 تهران تهران PROPN _ _ 1 nmod _ _
""".replace(" ", "\t")


def test_read_answers_each_line_with_one_object(tmp_path, capsys):
    (path := tmp_path / "text.txt").write_text("گل سرخ را دیدم. رفتم.\n\n", encoding="utf-16")
    assert main(["read", "--json", "--file", str(path)]) == 0
    first, second = map(json.loads, capsys.readouterr().out.splitlines())
    assert [token["text"] for token in first["tokens"] if token["ezafe"]] == ["گل"]
    assert second["tokens"] == []


def test_read_shows_people_the_ezafe_and_the_formal_version(capsys):
    main(["read", "ماشین علی رو دیدم"])
    assert capsys.readouterr().out.startswith("ماشینِ علی رو دیدم\nformal: ماشین علی را دیدم\n")


def test_read_writes_conllu_with_heads_counted_in_each_sentence(capsys):
    main(["read", "--conllu", "رفتم. گل سرخ را دیدم."])
    _, second = read_conllu(capsys.readouterr().out.splitlines())
    assert [word.head for word in second.tree()] == [4, 1, 1, 0, 4]
    assert {"Ezafe=Yes", "EzafeRule=noun-modifier"} <= set(second.rows[0].misc.split("|"))
    assert second.rows[3].misc == "SpaceAfter=No"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ezafe_applies_the_rules_to_a_treebank(tmp_path, capsys, encoding):
    (path := tmp_path / "trees.conllu").write_text(TREEBANK, encoding=encoding, newline="\r\n")
    assert main(["ezafe", str(path)]) == 0
    misc = [row.misc for block in read_conllu(capsys.readouterr().out.splitlines()) for row in block.rows]
    assert misc == ["_", "_", "_", "Ezafe=Yes|EzafeRule=noun-modifier|Note=kept", "_"]


@pytest.mark.parametrize(
    ("content", "message"),
    [("", "holds no sentence"), ("سلام", "line 1"), ("1\tسلام" + "\t_" * 8, "sentence 1: the word سلام")],
)
def test_ezafe_names_what_is_wrong_with_a_file(tmp_path, capsys, content, message):
    (path := tmp_path / "trees.conllu").write_text(content, encoding="utf-8")
    assert main(["ezafe", str(path)]) == 2
    assert message in capsys.readouterr().err
