import pytest

from morphapp import BadInput
from morphapp.script.decoding import decode


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256"]
)
def test_files_as_people_save_them(encoding, line_end):
    lines = ["پنجره", "", "گل\u200cها ok"]
    assert decode(line_end.join(lines).encode(encoding)) == "\n".join(lines)


def test_a_cut_utf16_file_is_refused_with_the_cause():
    with pytest.raises(BadInput, match="utf-16 but is damaged"):
        decode("پنجره".encode("utf-16")[:-1])


def test_a_stray_byte_damages_only_its_own_place():
    assert decode("پنجره".encode() + b"\xff" + " باز".encode()) == "پنجره\ufffd باز"
    assert decode("عکس".encode("cp1256")) == "عکس"
