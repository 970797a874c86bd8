// Loads the lessons' module where that is enough, and the whole page's otherwise: see src/ui/lib.rs.
const { src, dataset } = document.currentScript;
const build = new URL(src).search;
const parsed = new Promise((done) => document.addEventListener("DOMContentLoaded", done));

function loadSheet(href) {
  return new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror }),
    );
  });
}

/** Gives the function that starts a module. */
async function loadModule(glue, wasm, ...others) {
  const compiled = fetch(wasm).then(async (response) => WebAssembly.compile(await response.arrayBuffer()));
  const [page, module_or_path] = await Promise.all([import(`./${glue}`), compiled, parsed, ...others]);
  return () => page.default({ module_or_path });
}

let wholePage;

function loadWholePage(makeWay = () => {}) {
  const show = (start) => {
    makeWay();
    return start();
  };
  wholePage ??= loadModule(
    `whole-page.js${build}`,
    `whole-page_bg.wasm${build}`,
    loadSheet(`whole-page.css${build}`),
  ).then(show);
  wholePage.catch(() => (wholePage = undefined));
  return wholePage;
}

function wantsTools() {
  try {
    return /[?&](present|qr)=1/.test(location.hash) || "garbell.presenting" in sessionStorage;
  } catch {
    return false;
  }
}

const page = /^#?\/*([^?]*?)\/*(\?|$)/.exec(location.hash)[1];
const lessons = document.querySelector("meta[name=garbell-lessons]").content;
const isLight = page === "" || ` ${lessons}`.includes(` ${page}:`);
// Once the release is on the device, the whole page costs no more, and spares a handover.
if (isLight && !wantsTools() && !navigator.serviceWorker?.controller) {
  loadModule(dataset.glue, dataset.wasm).then((start) => start());
} else {
  loadWholePage();
}
