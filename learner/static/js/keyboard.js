// The on-screen Persian keyboard. Listeners are on the document, so it survives htmx swaps.

const HALF_SPACE = "\u200c";
const ENDS_IN_PERSIAN = /[\u0600-\u06ff]$/;
const STORAGE_KEY = "persian-keyboard";

const fieldOf = (keyboard) => document.getElementById(keyboard.dataset.keyboardFor);

// Storage throws where the browser blocks site data.
function remembered(value) {
  try {
    if (value) sessionStorage.setItem(STORAGE_KEY, value);
    return sessionStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

function setOpen(keyboard, open) {
  keyboard.querySelector(".keys").hidden = !open;
  keyboard.querySelector(".keyboard-toggle").setAttribute("aria-expanded", open);
  // Keeps a phone's own keyboard from covering this one.
  fieldOf(keyboard)?.setAttribute("inputmode", open ? "none" : "text");
}

// Empty text deletes, as Backspace does.
function type(field, text) {
  if (field.readOnly || field.disabled) return;
  let { selectionStart: start, selectionEnd: end } = field;
  if (!text && start === end) start -= [...field.value.slice(0, start)].pop()?.length ?? 0;
  field.setRangeText(text, start, end, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function moveFocus(key, event) {
  const keys = [...key.parentElement.children];
  const columns = getComputedStyle(key.parentElement).gridTemplateColumns.split(" ").length;
  const steps = { ArrowLeft: 1, ArrowRight: -1, ArrowDown: columns, ArrowUp: -columns, Home: -Infinity, End: Infinity };
  if (!(event.key in steps)) return;
  event.preventDefault();
  const next = keys[Math.max(0, Math.min(keys.length - 1, keys.indexOf(key) + steps[event.key]))];
  for (const other of keys) other.tabIndex = other === next ? 0 : -1;
  next.focus();
}

// A tap on a key leaves the focus, and the caret, in the field.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest(".keyboard button, .keys")) event.preventDefault();
});

document.addEventListener("click", (event) => {
  const button = event.target.closest(".keyboard button");
  if (!button) return;
  const keyboard = button.closest(".keyboard");
  const field = fieldOf(keyboard);
  if ("key" in button.dataset) {
    type(field, button.dataset.key);
  } else {
    const open = button.getAttribute("aria-expanded") !== "true";
    setOpen(keyboard, open);
    remembered(open ? "open" : "closed");
  }
  const byPointer = event.detail > 0;
  if (byPointer) field.focus({ preventScroll: true });
});

document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (target.matches(".keys button")) return moveFocus(target, event);
  if (event.key !== " " || !event.shiftKey || !target.id) return;
  const hasKeyboard = document.querySelector(`[data-keyboard-for="${CSS.escape(target.id)}"]`);
  if (hasKeyboard && ENDS_IN_PERSIAN.test(target.value.slice(0, target.selectionStart))) {
    event.preventDefault();
    type(target, HALF_SPACE);
  }
});

function restore() {
  if (remembered() !== "open") return;
  for (const keyboard of document.querySelectorAll(".keyboard")) setOpen(keyboard, true);
}

restore();
document.addEventListener("htmx:afterSwap", restore);
