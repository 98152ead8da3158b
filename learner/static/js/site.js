// What every page shares: the romanisation switch, and what happens when htmx gets a bad answer.

const YEAR = 365 * 24 * 3600;
const toastElement = document.getElementById("toast");
let toastTimer;

function toast(message) {
  toastElement.textContent = message;
  clearTimeout(toastTimer);
  if (message) toastTimer = setTimeout(toast, 8000, "");
}

// CSS does the hiding; the cookie lets the next page start the same way.
document.getElementById("show-romanized").addEventListener("change", ({ target }) => {
  document.cookie = `romanized=${target.checked ? "on" : "off"}; path=/; max-age=${YEAR}; samesite=lax`;
});

// A view's own 4xx answer is a fragment that explains itself. The site's error pages are not.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { status } = detail.xhr;
  const message = detail.xhr.getResponseHeader("X-Error-Message");
  if (message || status >= 500 || status === 405) {
    toast(message ?? "The site is not answering. Please try again in a moment.");
    return;
  }
  toast("");
  if (status >= 400) Object.assign(detail, { shouldSwap: true, isError: false });
});

document.addEventListener("htmx:sendError", () => {
  toast("We can't reach the site. Check your connection and try again.");
});
