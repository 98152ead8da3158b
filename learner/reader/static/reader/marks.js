// When a teacher has typed a sentence, shows our prediction of its ezafes to correct.

document.addEventListener("change", async ({ target: field }) => {
  if (!field.matches(".ezafe-text")) return;
  const prefix = field.name.slice(0, -"text".length);
  const marks = field.form.elements[`${prefix}marks_for`].closest(".ezafe-marks");
  const typed = field.value;
  const query = new URLSearchParams({ text: typed, name: `${prefix}marks` });
  field.form.elements[`${prefix}checked`].checked = false;
  // If this fails, saving fills the marks in.
  const response = await fetch(`${marks.dataset.url}?${query}`).catch(() => null);
  if (!response?.ok || response.redirected) return;
  const { text, html } = await response.json();
  if (field.value !== typed) return;
  field.value = text;
  marks.outerHTML = html;
});
