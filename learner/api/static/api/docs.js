const domNode = document.getElementById("swagger");

SwaggerUIBundle({
  domNode,
  url: domNode.dataset.schema,
  tryItOutEnabled: true,
  syntaxHighlight: false,
  validatorUrl: null,
});
