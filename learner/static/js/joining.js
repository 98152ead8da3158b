// Some browsers, older Safari among them, shape each span alone, which would cut a coloured word apart.
// There, and only there, zero-width joiners hold its letters together.

const JOINER = "\u200d";
const JOINS_NEXT = /[ئبپتثجچحخسشصضطظعغفقکگلمنهی][\u064b-\u0652]*$/;
const JOINS_PREVIOUS = /^[\u0622-\u064a\u067e-\u06cc]/;

function shapesAcrossSpans() {
  const probe = document.createElement("div");
  probe.className = "visually-hidden";
  probe.innerHTML = '<bdi lang="fa">ببب</bdi><bdi lang="fa"><span class="m">ب</span><span class="m">بب</span></bdi>';
  document.body.append(probe);
  const [whole, parted] = [...probe.children].map((word) => word.getBoundingClientRect().width);
  probe.remove();
  return Math.abs(whole - parted) < 2;
}

function addJoiners() {
  for (const part of document.querySelectorAll(".word .m + .m")) {
    const before = part.previousSibling;
    if (JOINS_NEXT.test(before.textContent) && JOINS_PREVIOUS.test(part.textContent)) {
      before.textContent += JOINER;
      part.textContent = JOINER + part.textContent;
    }
  }
}

if (!shapesAcrossSpans()) {
  addJoiners();
  document.addEventListener("htmx:afterSwap", addJoiners);
}
