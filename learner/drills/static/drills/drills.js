// Keeps a round in the hands of the keyboard. Without this file every form still works.

const DIGITS = ["123456789", "۱۲۳۴۵۶۷۸۹"];

// A digit picks that option and moves on to the next group.
function pickOption(event) {
  const group = event.target.closest(".options");
  const at = Math.max(...DIGITS.map((digits) => [...digits].indexOf(event.key)));
  const option = group?.querySelectorAll("input")[at];
  if (!option || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  option.checked = true;
  const next = group.nextElementSibling;
  (next.querySelector("input:checked") ?? next.querySelector("input") ?? option).focus();
}

document.addEventListener("keydown", (event) => {
  // A held Enter would skip the explanation.
  if (event.key === "Enter" && event.repeat) event.preventDefault();
  else pickOption(event);
});

// So would the second click of a double click, since Next appears where Check was.
document.addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest(".question .primary")) event.preventDefault();
}, { capture: true });

document.addEventListener("mousedown", (event) => {
  if (event.target.closest(".answer-row button")) event.preventDefault();
});

document.addEventListener("change", ({ target }) => {
  if (target.id !== "latin") return;
  const field = document.getElementById("answer");
  Object.assign(field, target.checked ? { lang: "fa-Latn", dir: "auto" } : { lang: "fa", dir: "rtl" });
  field.focus();
});

// htmx would wait to settle first, and the first letters of a quick typist would be lost.
document.addEventListener("htmx:afterSwap", () => document.querySelector("#drill [autofocus]")?.focus());
