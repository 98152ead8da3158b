// Shows only the fields that the chosen kind of word needs. The server ignores the others.

const form = document.getElementById("entry_form");
const { pos, register, formal, lemma } = form.elements;

function showFields() {
  const kind = pos.value === "VERB" && lemma.value.trim().includes(" ") ? "COMPOUND" : pos.value;
  for (const input of form.querySelectorAll("[data-kinds]")) {
    const holder = input.name === "flags" ? input.closest("div") : input.closest(".form-row");
    holder.hidden = !input.dataset.kinds.split(" ").includes(kind);
  }
  const isWanted = register.value === "colloquial" || formal.value || formal === document.activeElement;
  formal.closest(".form-row").hidden = !isWanted;
  for (const group of form.querySelectorAll("fieldset.module")) {
    group.hidden = !group.querySelector(".form-row:not([hidden])");
  }
}

if (pos) {
  form.addEventListener("input", showFields);
  showFields();
}

// An expired sign-in answers with the sign-in page, and a failure with nothing: neither is a preview.
const preview = document.getElementById("preview-body");
const fail = () => (preview.textContent = "The preview is not available just now. You may need to sign in again.");
preview?.addEventListener("htmx:sendError", fail);
preview?.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.xhr.status === 200 && detail.xhr.responseURL.includes("/preview/?")) return;
  detail.shouldSwap = false;
  fail();
});
