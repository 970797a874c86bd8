// Loads the lessons' module where that is enough, and the whole page's otherwise: see src/ui/lib.rs.
const { src, dataset } = document.currentScript;
const build = new URL(src).search;
const parsed = new Promise((done) => document.addEventListener("DOMContentLoaded", done));

function loadSheet(href) {
  return new Promise((onload, fail) => {
    const onerror = () => fail(new Error(href));
    document.head.append(
      Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror }),
    );
  });
}

async function compile(wasm) {
  const response = await fetch(wasm);
  if (!response.ok) throw new Error(`${wasm}: ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** Gives the function that starts a module. */
async function loadModule(glue, wasm, ...others) {
  const [page, module_or_path] = await Promise.all([import(`./${glue}`), compile(wasm), parsed, ...others]);
  if (!getComputedStyle(document.documentElement).getPropertyValue("--paper")) throw new Error("site.css");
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
garbellSupport.open(() =>
  // Once the release is on the device, the whole page costs no more, and spares a handover.
  isLight && !wantsTools() && !navigator.serviceWorker?.controller
    ? loadModule(dataset.glue, dataset.wasm).then((start) => start())
    : loadWholePage(),
);
