"""Lays a paradigm out as textbooks do: a table for each tense, persons down, registers across."""

from dataclasses import dataclass

from learner.lookup.links import cell_id
from morphapp import PERSONS, TENSES, Form, Paradigm, Person, Tense

REGISTERS = ("formal", "colloquial")


@dataclass(frozen=True)
class Cell:
    id: str
    form: Form | None


@dataclass(frozen=True)
class Row:
    person: Person | None
    formal: Cell
    colloquial: Cell

    @property
    def paraphrase(self) -> str | None:
        form = self.formal.form or self.colloquial.form
        return form.paraphrase if form else None


@dataclass(frozen=True)
class TenseTable:
    tense: Tense
    rows: list[Row]

    @property
    def has_colloquial(self) -> bool:
        return any(row.colloquial.form for row in self.rows)


def tense_tables(paradigm: Paradigm, negative: bool) -> list[TenseTable]:
    forms = {cell_id(f.tense, f.person, f.register): f for f in paradigm.forms if f.negative == negative}
    tables = []
    for tense in TENSES.values():
        rows = []
        for person in (*PERSONS.values(), None):
            ids = [cell_id(tense.name, person.name if person else None, register) for register in REGISTERS]
            formal, colloquial = (Cell(id_, forms.get(id_)) for id_ in ids)
            if formal.form or colloquial.form:
                rows.append(Row(person, formal, colloquial))
        if rows:
            tables.append(TenseTable(tense, rows))
    return tables


def stem_sound(paradigm: Paradigm, stem: str) -> str | None:
    """How a stem, with any preverb, is said in the first formal form that has it."""
    for form in paradigm.forms:
        parts = [part for part in form.morphemes if part.tag in ("PV", "STEM")]
        if form.register == "formal" and "".join(part.text for part in parts) == stem:
            sounds = [part.romanized for part in parts if part.romanized]
            return "".join(sounds) if len(sounds) == len(parts) else None
    return None
