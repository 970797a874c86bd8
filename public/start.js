// Loads the module that has the page in the address: see src/ui/lib.rs.
const { src, dataset } = document.currentScript;
const build = new URL(src).search;
const PAGES = {
  notebook: /^#\/*(notebook|factor|batch)\/*(\?|$)/,
  study: /^#\/*([^/?]+\/(do|practise|experiment)|mixed|progress|worksheet)\/*(\?|$)/,
};
const part = Object.keys(PAGES).find((part) => PAGES[part].test(location.hash));
const [glue, wasm] = part
  ? [`${part}-page.js${build}`, `${part}-page_bg.wasm${build}`]
  : [dataset.glue, dataset.wasm];

const module_or_path = fetch(wasm);
const parsed = new Promise((done) => document.addEventListener("DOMContentLoaded", done));
const styled = new Promise((done) => {
  if (!part) return done();
  const sheet = { rel: "stylesheet", href: `${part}-page.css${build}`, onload: done, onerror: done };
  document.head.append(Object.assign(document.createElement("link"), sheet));
});
Promise.all([import(`./${glue}`), parsed, styled]).then(([page]) => page.default({ module_or_path }));
