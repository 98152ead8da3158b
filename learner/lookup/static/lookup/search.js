// The search box as a combobox. htmx fetches the suggestions and the results; this moves among them.

const form = document.getElementById("search");
const field = document.getElementById("q");
const list = document.getElementById("completions");
const results = document.getElementById("results");

// False from a search until the next keystroke, so that late suggestions do not cover the results.
let wantsSuggestions = false;

const selected = () => list.querySelector('[aria-selected="true"]');

function select(option) {
  selected()?.setAttribute("aria-selected", "false");
  option?.setAttribute("aria-selected", "true");
  if (option) field.setAttribute("aria-activedescendant", option.id);
  else field.removeAttribute("aria-activedescendant");
}

function showSuggestions(show) {
  list.hidden = !show || !list.children.length;
  field.setAttribute("aria-expanded", !list.hidden);
  select(null);
}

function dismissSuggestions() {
  wantsSuggestions = false;
  showSuggestions(false);
}

function lookUp(word) {
  field.value = word;
  form.requestSubmit();
}

field.addEventListener("input", () => {
  wantsSuggestions = true;
  select(null);
});
field.addEventListener("blur", dismissSuggestions);
form.addEventListener("submit", () => {
  dismissSuggestions();
  list.replaceChildren();
});

field.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    if (list.hidden) showSuggestions(true);
    const options = event.key === "ArrowDown" ? [...list.children] : [...list.children].reverse();
    select(options[options.indexOf(selected()) + 1]);
  } else if (event.key === "Enter" && selected()) {
    field.value = selected().dataset.word;
  } else if (event.key === "Escape") {
    dismissSuggestions();
  }
});

list.addEventListener("htmx:afterSwap", () => showSuggestions(wantsSuggestions));
list.addEventListener("mousedown", (event) => event.preventDefault());
list.addEventListener("click", ({ target }) => {
  const option = target.closest("[data-word]");
  if (option) lookUp(option.dataset.word);
});

results.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-word]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  lookUp(link.dataset.word);
  // The link is about to go, and the focus would be lost with it.
  results.focus({ preventScroll: true });
  window.scrollTo(0, 0);
});

results.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target !== results) return;
  document.getElementById("announcement").textContent = results.querySelector("[data-announce]")?.textContent;
});

// On a phone, focus would raise the keyboard over the examples.
if (!field.value && matchMedia("(pointer: fine)").matches) field.focus();
