const domNode = document.getElementById("swagger");

SwaggerUIBundle({
  domNode,
  url: domNode.dataset.schema,
  tryItOutEnabled: true,
  syntaxHighlight: false,
  validatorUrl: null,
});

// Swagger UI expects a page of its own, and leaves some controls unnamed or out of the keyboard's reach.
new MutationObserver(() => {
  for (const main of domNode.querySelectorAll("main")) main.setAttribute("role", "group");
  for (const block of domNode.querySelectorAll("pre")) block.tabIndex = 0;
  for (const control of domNode.querySelectorAll(":is(select, textarea):not([aria-label])")) {
    const parameter = control.closest("[data-param-name]")?.dataset.paramName ?? "Request body";
    control.setAttribute("aria-label", control.closest(".examples-select") ? "Example" : parameter);
  }
}).observe(domNode, { childList: true, subtree: true });
