// Opens a word, an ezafe or a tree in place, and copies. Without this, each is a page of its own.

// In the drill Enter goes on; `autofocus` would scroll a phone past the verdict.
document.querySelector("[data-next]")?.focus({ preventScroll: true });

const KINDS = ["word", "ezafe", "tree"];

// Only the tapped sentence is read again.
document.addEventListener("click", async (event) => {
  const button = event.target.closest('.line button[form="passage"]');
  if (!button) return;
  event.preventDefault();
  const line = button.closest(".line");
  const { url, text, at } = line.dataset;
  const choice = button.name ? { [button.name]: button.value } : {};
  const focused = button.dataset.returnTo ?? button.id;
  await htmx.ajax("GET", url, { source: line, target: line, swap: "outerHTML", values: { text, offset: at, ...choice } });
  remember(choice);
  const panel = document.getElementById(line.id)?.querySelector(".panel");
  document.getElementById(focused)?.focus({ preventScroll: Boolean(panel) });
  if (panel) {
    panel.querySelector(".panel-head").scrollIntoView({ block: "nearest" });
    document.getElementById("passage-status").textContent = panel.querySelector("[data-said]").textContent;
  }
});

// So that a reload, or a shared link, shows the same.
function remember(choice) {
  const address = new URL(location);
  for (const kind of KINDS) address.searchParams.delete(kind);
  for (const [kind, at] of Object.entries(choice)) address.searchParams.set(kind, at);
  history.replaceState(history.state, "", address);
}

// The address may hold a whole text, which is more than a server takes in a header.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.headers["HX-Current-URL"]?.length > 2000) delete detail.headers["HX-Current-URL"];
});

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (!button) return;
  const field = document.getElementById(button.dataset.copy);
  const status = document.getElementById("copy-status");
  try {
    await navigator.clipboard.writeText(field.value);
    status.textContent = button.dataset.done;
  } catch {
    // Browsers keep the clipboard from a site without HTTPS.
    field.closest("details").open = true;
    field.select();
    status.textContent = "The text is selected: copy it from the box.";
  }
});

// Counted here and refused by the server: `maxlength` would cut a pasted text without a word.
const box = document.getElementById("text");
if (box) {
  const count = () => {
    const [length, limit] = [[...box.value.trim()].length, Number(box.dataset.limit)];
    const counter = document.getElementById("text-count");
    counter.textContent = `${length.toLocaleString("en")} of ${limit.toLocaleString("en")} characters`;
    counter.classList.toggle("errorlist", length > limit);
  };
  box.addEventListener("input", count);
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) box.form.requestSubmit();
  });
  count();
}
