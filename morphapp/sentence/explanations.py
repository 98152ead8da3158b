"""Says in plain English why an ezafe is there."""

_BY_KIND = {
    "adjective": "links {head} to its adjective",
    "owner": "links {head} to its owner",
    "noun": "links {head} to its owner, or to a noun that says which one is meant, like English “of”",
    "number": "links {head} to the number that says which one is meant",
    "name": "links {head} to the name that follows",
    "clause": "links {head} to a phrase that describes it",
    "quantifier": "links a word such as “all” or “most” to what it measures, like “of” in “all of them”",
    "title": "links a title to the name that follows",
    "ordinal": "links an ordinal to its noun, like “of” in “the ninth of May”",
    "selection": "links a word such as “best” or “second” to its group, like “of” in “the best of them”",
    "preposition": "links a preposition to its noun or pronoun; most Persian prepositions need it",
}
_BY_RULE_AND_KIND = {
    (
        "adjective-complement",
        "adjective",
    ): "links the adjective to another that narrows it, as in “light blue”",
    ("adjective-complement", "clause"): "links the adjective to a phrase that narrows it",
    (
        "adjective-complement",
        "noun",
    ): "links the adjective to the noun that completes it, as in “full of water”",
    ("adjective-complement", "owner"): "links the adjective to the pronoun that completes it",
    ("adverb-complement", "noun"): "links the adverb to the noun that completes it",
    ("adverb-complement", "owner"): "links the adverb to the pronoun that completes it",
    (
        "adverb-complement",
        "preposition",
    ): "links a word such as “like” to the noun or pronoun that completes it",
    (
        "modifier-chain",
        "adjective",
    ): "links the phrase so far to an adjective; each link of a chain takes its own",
}
_HEADS = {
    "modifier-chain": "the phrase so far",
    "coordination": "the phrase so far",
    "nested-phrase": "the whole phrase so far",
}
WITHOUT_RULE = "Links this word to the words that follow it."


def explain(rule: str, kind: str, head_pos: str) -> str:
    template = _BY_RULE_AND_KIND.get((rule, kind), _BY_KIND[kind])
    text = template.format(head=_HEADS.get(rule, "the pronoun" if head_pos == "PRON" else "the noun"))
    return f"{text[0].upper()}{text[1:]}."
