import re

import pytest
from django.http import QueryDict
from django.utils.http import urlencode

from learner.curation.admin.entries import entry_url
from learner.curation.forms import EntryForm
from learner.curation.models import Entry
from learner.curation.rows import cells_of
from learner.engine import get_analyzer
from morphapp.editing.checks import clean_entry, with_key
from morphapp.lexicon import Lexicon

LIST = "/admin/curation/entry/"
MARKUP = "<img src=x onerror=alert(1)>"


def listed(client, **query):
    return [row.lemma for row in client.get(LIST, query).context["cl"].result_list]


def history_url(key):
    return entry_url(key).replace("/change/", "/history/")


def test_a_new_noun_is_read_with_its_plurals(open_form, lemmas):
    assert lemmas("زلمبوهامون") == []
    open_form()(lemma="زلمبو", pos="NOUN", plurals_endings=["جات"], plurals_irregular="زلامیب zalâmib")
    assert Entry.objects.get(pk="زلمبو|NOUN").plurals == "جات زلامیب:zalâmib"
    assert lemmas("زلمبوهامون") == lemmas("زلمبوجات") == lemmas("زلامیب") == ["زلمبو"]


def test_the_link_to_an_entry_just_added_opens_it(open_form, staff):
    page = staff.get(open_form()(lemma="زلمبو", pos="NOUN").url).text
    link = re.search(r'The entry “<a href="([^"]+)"', page)[1]
    assert staff.get(link).context["original"].lemma == "زلمبو"


def test_a_new_verb_is_conjugated_completed_and_listed(open_form):
    open_form()(lemma="زلماندن", pos="VERB", romanized="zalmândan", colloquial_present_text="زلمون")
    analyzer = get_analyzer()
    assert analyzer.form("زلماندن", "present", "1SG").romanized == "mizalmânam"
    assert analyzer.form("زلماندن", "present", "3SG", "colloquial").text == "می‌زلمونه"
    assert "زلماندن" in [entry.lemma for entry in analyzer.complete("زلما")]
    assert "زلماندن" in [entry.lemma for entry in analyzer.verbs()]


def test_a_compound_verb_needs_a_known_last_word(open_form, lemmas):
    assert "not a verb that we know" in open_form()(lemma="زلمبو زلمیدن", pos="COMPOUND").text
    assert "has a space" in open_form()(lemma="زلمیدن", pos="COMPOUND").text
    open_form()(lemma="زلمبو کردن", pos="COMPOUND")
    assert lemmas("زلمبو نمیکنم") == ["زلمبو کردن"]


def test_a_colloquial_word_leads_to_its_formal_one(open_form):
    open_form()(lemma="کیتاب", pos="NOUN", register="colloquial", formal="كتاب")
    assert get_analyzer().analyze("کیتابامون")[0].formal == "کتاب‌هایمان"


def test_fields_for_another_kind_of_word_are_ignored(open_form):
    open_form()(lemma="زلمبو", pos="NOUN", present_sound="left over", flags=["stative", "mass"])
    row = Entry.objects.get(pk="زلمبو|NOUN")
    assert (row.present, row.flags) == ("", "mass")


def test_a_teacher_sets_how_a_word_is_split(open_form):
    assert len(get_analyzer().structure("دانشمند").linkages[0].morphemes) > 1
    open_form("دانشمند|NOUN")(flags=["opaque"])
    assert not any("مند" in linkage.morphemes for linkage in get_analyzer().structure("دانشمند").linkages)


def test_saving_an_untouched_form_changes_no_kind_of_built_in_entry(lexicon, posted):
    def shape(entry):
        notation = {letter for letter in "".join(map(str, entry[6:])) if letter in "-~!|/: "}
        return entry.pos, entry.flags, entry.final, entry.inflects, entry.is_compound_verb, *sorted(notation)

    entries = {shape(entry): entry for entry in Lexicon.built_in()}.values()
    assert len(entries) > 100
    lexicon.release(*(entry for entry in Lexicon.built_in() if entry.past))
    for entry in entries:
        row = Entry(key=entry.key, **cells_of(entry))
        form = EntryForm(QueryDict(urlencode(posted(EntryForm(instance=row)), doseq=True)), instance=row)
        assert (form.errors, form.entry) == ({}, with_key(clean_entry(entry), entry.key))


def test_a_respelt_entry_keeps_its_key_and_frees_its_spelling(open_form, lemmas):
    open_form()(lemma="زلمبو", pos="NOUN")
    open_form("زلمبو|NOUN")(lemma="ظلمبو")
    assert (lemmas("ظلمبوها"), lemmas("زلمبوها")) == (["ظلمبو"], [])
    open_form()(lemma="زلمبو", pos="NOUN")
    assert (lemmas("ظلمبوها"), lemmas("زلمبوها")) == (["ظلمبو"], ["زلمبو"])


def test_a_duplicate_is_refused_unless_it_has_a_sense_number(open_form):
    assert "already has this word" in open_form()(lemma="دانشآموز", pos="NOUN").text
    assert open_form()(lemma="کتاب", pos="NOUN", sense="2").status_code == 302


def test_a_disabled_verb_is_gone_until_it_is_enabled(staff, lemmas):
    staff.post(LIST, {"action": "disable", "_selected_action": ["دانستن|VERB"]})
    assert lemmas("نمیدونستم") == []
    assert "دانستن" not in [entry.lemma for entry in get_analyzer().verbs()]
    staff.post(LIST, {"action": "enable", "_selected_action": ["دانستن|VERB"]})
    assert lemmas("نمیدونستم") == ["دانستن"]
    assert Entry.objects.get(pk="دانستن|VERB").origin == "built-in"


def test_the_second_of_two_teachers_sees_the_first_ones_edit_before_saving(open_form, staff, posted):
    first, second = open_form("کتاب|NOUN"), open_form("کتاب|NOUN")
    first(gloss="tome")
    refused = second(gloss="volume")
    assert "sara changed this entry" in refused.text
    assert "<del>tome</del> → <ins>volume</ins>" in refused.text
    assert Entry.objects.get(pk="کتاب|NOUN").gloss == "tome"
    staff.post(entry_url("کتاب|NOUN"), posted(refused.context["adminform"].form))
    assert Entry.objects.get(pk="کتاب|NOUN").gloss == "volume"


def test_history_says_who_changed_what_and_reverts_to_the_built_in_entry(open_form, staff):
    open_form("کتاب|NOUN")(gloss="tome", reason="More poetic")
    page = staff.get(history_url("کتاب|NOUN")).text
    assert all(text in page for text in (">sara<", "More poetic", "<ins>tome</ins>", "Revert to version 1"))
    row = Entry.objects.get(pk="کتاب|NOUN")
    staff.post(history_url(row.key), {"to": row.history.earliest().history_id, "version": row.version})
    row.refresh_from_db()
    assert (row.origin, row.history.count()) == ("built-in", 3)
    assert get_analyzer().analyze("کتاب")[0].gloss.startswith("book")


def test_a_revert_from_a_stale_page_is_refused(lexicon, staff):
    row = lexicon.add(lemma="زلمبو", pos="NOUN")
    lexicon.edit(row.key, gloss="sweet")
    response = staff.post(history_url(row.key), {"to": "nothing", "version": 1}, follow=True)
    assert "nothing was reverted" in response.text
    assert not Entry.objects.get(pk=row.key).disabled


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("كتاب", "کتاب"),
        ("کتابامونو", "کتاب"),
        ("کتب", "کتاب"),
        ("اطاق", "اتاق"),
        ("مسأله", "مسئله"),
        ("دانش اموز", "دانش‌آموز"),
        ("نمیدونستم", "دانستن"),
        ("نگاه نکردم", "نگاه کردن"),
        ("خونه", "خونه"),
        ("Book", "کتاب"),
        ("raftan", "رفتن"),
        ("ketab", "کتاب"),
        ("ketaab", "کتاب"),
    ],
)
def test_search(staff, query, first):
    assert listed(staff, q=query)[0] == first


def test_search_finds_a_colloquial_entry_from_its_form(staff):
    assert set(listed(staff, q="خونه‌هامون")) == {"خانه", "خونه"}


@pytest.mark.parametrize("query", ["کتاب" * 50, "%", "<>"])
def test_odd_searches_find_nothing(staff, query):
    assert listed(staff, q=query) == []


def test_filters_list_the_commonest_entries_that_lack_something(staff, lexicon):
    lexicon.add(lemma="زلمبو", pos="NOUN", romanized="zalambu")
    lexicon.add(lemma="زیمبو", pos="ADJ", frequency=9, register="literary")
    assert listed(staff, missing="gloss") == listed(staff, origin="added") == ["زیمبو", "زلمبو"]
    assert listed(staff, missing="romanized") == ["زیمبو"]
    assert listed(staff, origin="teachers", pos__exact="NOUN") == ["زلمبو"]
    assert listed(staff, origin="teachers", register="literary") == ["زیمبو"]


def test_a_list_takes_few_queries_however_long(staff, lexicon, django_assert_max_num_queries):
    lexicon.release(*Lexicon.built_in().entries[:200])
    with django_assert_max_num_queries(9):
        assert len(listed(staff)) == 50


def preview(client, key="", **fields):
    data = {"pos": "NOUN", "version": 1, **fields}
    return client.post(f"{LIST}preview/?key={key}", data, headers={"HX-Request": "true"}).text


def test_the_preview_shows_forms_and_saves_nothing(staff):
    assert "زلمبوهامون" in preview(staff, lemma="زلمبو")
    assert not Entry.objects.edited().exists()


@pytest.mark.parametrize(
    ("fields", "warning"),
    [
        ({"lemma": "کتاب"}, "already has this word"),
        ({"lemma": "کتاب", "pos": "ADJ"}, "The lexicon already has"),
        ({"lemma": "کتابها"}, "already read as a form of"),
        ({"lemma": "زلمبو", "romanized": "ketâb"}, "does not seem to match"),
        ({"lemma": "book"}, "Persian letters only"),
    ],
)
def test_the_preview_warns(staff, fields, warning):
    assert warning in preview(staff, **fields)


def test_an_entry_is_no_duplicate_of_itself(staff):
    assert "already" not in preview(staff, "اتاق|NOUN", lemma="اتاق")


def test_what_a_teacher_types_stays_text(open_form, staff):
    stale = open_form("کتاب|NOUN")
    open_form("کتاب|NOUN")(gloss=MARKUP, reason=MARKUP)
    pages = [staff.get(url).text for url in (LIST, entry_url("کتاب|NOUN"), history_url("کتاب|NOUN"))]
    pages += [staff.get("/?q=کتاب").text, stale(gloss="x").text, preview(staff, lemma="کتابها")]
    for page in pages:
        assert "&lt;img" in page
        assert "<img src=x" not in page


def test_the_preview_says_when_it_has_found_a_preverb(staff):
    def preview(**cells):
        return staff.post(
            "/admin/curation/entry/preview/", {"lemma": "واچرخیدن", "pos": "VERB", **cells}
        ).text

    assert "for a preverb" in preview()
    assert "وامی‌چرخم" in preview()
    assert "for a preverb" not in preview(preverb_text="وا")


def test_the_history_names_a_teacher_whose_account_is_gone(staff, lexicon, django_user_model):
    mina = django_user_model.objects.create_user("mina")
    lexicon.edit("کتاب|NOUN", mina, gloss="tome")
    mina.delete()
    assert "<bdi>mina</bdi>, " in staff.get("/admin/curation/entry/کتاب|NOUN/history/").text
