import pytest

from morphapp.errors import BadInput
from morphapp.sentence.conllu import Row, read_conllu
from morphapp.sentence.tree import Word

SAMPLE = """# text = ازش می پرسم
1-2 ازش _ _ _ _ _ _ _ _
1 از از ADP _ _ 2 case _ _
2 ش او PRON _ _ 3 obl _ _
3 می پرسید VERB _ _ 0 root _ _
4 پرسم _ X _ _ 3 goeswith _ SpaceAfter=No

"""
LINES = [
    line if line.startswith("#") else line.replace(" ", "\t") for line in SAMPLE.splitlines(keepends=True)
]


def test_a_file_is_written_back_as_it_was():
    assert "".join(map(str, read_conllu(LINES * 2))) == "".join(LINES * 2)


def test_the_tree_is_over_written_words():
    (block,) = read_conllu(LINES)
    assert block.tree() == [
        Word("ازش", "ADP", 2, "obl", "از", True),
        Word("می‌پرسم", "VERB", 0, "root", "پرسید"),
    ]


def test_misc_keeps_its_other_keys():
    row = Row("1", "کتاب", misc="Ezafe=Yes|SpaceAfter=No")
    assert row.with_misc(Ezafe=None, Note="a").misc == "Note=a|SpaceAfter=No"


@pytest.mark.parametrize(
    ("line", "message"),
    [("1\tکتاب", "line 1: CoNLL-U has 10 columns"), ("x" + "\t_" * 9, "'x' is not a word number")],
)
def test_a_malformed_line_is_named(line, message):
    with pytest.raises(BadInput, match=message):
        list(read_conllu([line]))


def test_a_missing_head_is_named():
    (block,) = read_conllu(["1\tکتاب\t_\tNOUN\t_\t_\t7\troot\t_\t_"])
    with pytest.raises(BadInput, match="the head 7"):
        block.tree()
