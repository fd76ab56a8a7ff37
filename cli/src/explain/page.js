// Shows the frame that the slider stands at. Each frame is a template, whose parts name their places.
"use strict";

const templates = document.querySelectorAll("template");
const slider = /** @type {HTMLInputElement} */ (document.querySelector("input"));

/** Fills each place on the page with a copy of its part. */
function show() {
  for (const part of templates[slider.valueAsNumber].content.children) {
    const place = document.getElementById(part.getAttribute("data-place") ?? "");
    place?.replaceChildren(...part.cloneNode(true).childNodes);
  }
}

/** @param {KeyboardEvent} event */
function stepByKey(event) {
  const isArrow = event.key === "ArrowLeft" || event.key === "ArrowRight";
  if (!isArrow || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  // Otherwise a slider that has the focus would move twice.
  event.preventDefault();
  slider.stepUp(event.key === "ArrowLeft" ? -1 : 1);
  show();
}

slider.addEventListener("input", show);
document.addEventListener("keydown", stepByKey);
// On a reload, the browser puts the slider back where it was only after this script has run.
window.addEventListener("pageshow", show);
show();
