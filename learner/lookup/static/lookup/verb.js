document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-print]")) window.print();
});

// The rare tenses stay open when the learner switches to the negative or the passive.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  const url = new URL(detail.path, location.href);
  if (document.getElementById("rare")?.open) url.searchParams.set("rare", "1");
  else url.searchParams.delete("rare");
  detail.path = url.pathname + url.search;
});
