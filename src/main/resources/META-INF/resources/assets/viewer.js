// What the viewer gains with scripts: arrow keys, the tree scrolled to the reader's place, and word of a broken track.

/** @type {Record<string, string | undefined>} */
const RELATION_OF_KEY = { ArrowLeft: "prev", ArrowRight: "next" };

/** @param {KeyboardEvent} event */
function turn(event) {
  const relation = RELATION_OF_KEY[event.key];
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  const taken = event.target instanceof Element && event.target.closest("input, select, textarea, audio, video");
  const link = relation && document.querySelector(`.turner a[rel="${relation}"]`);
  if (link instanceof HTMLAnchorElement && !modified && !taken) {
    link.click();
  }
}

function revealCurrentEntry() {
  const side = document.querySelector(".viewer > aside");
  const entry = side?.querySelector(".tree [aria-current]");
  if (side && entry) {
    const below = entry.getBoundingClientRect().top - side.getBoundingClientRect().top;
    side.scrollTop = below > side.clientHeight * 0.8 ? below - side.clientHeight / 2 : 0;
  }
}

function watchForFailure() {
  const item = document.getElementById("item");
  const tell = () => document.getElementById("unplayable")?.removeAttribute("hidden");
  item?.addEventListener("error", tell);
  if (item instanceof HTMLMediaElement && item.error) {
    tell();
  }
}

document.addEventListener("keydown", turn);
revealCurrentEntry();
watchForFailure();
