// On a slow link the page's module takes seconds. Meanwhile this shows a lesson's title and theory,
// and starts its worker. The module takes over both: see src/ui/head_start.rs.
{
  const LOADING = { en: "Loading the figure…", ca: "S’està carregant la figura…", es: "Cargando la figura…" };
  const build = new URL(document.currentScript.src).searchParams.get("v");
  const { language, isEnough } = garbellSupport;
  const [, slug] = /^#?\/*([^?]*?)\/*(\?|$)/.exec(location.hash);
  const lessons = document.querySelector("meta[name=garbell-lessons]").content.split(" ");
  const module = lessons.find((pair) => pair.startsWith(`${slug}:`))?.split(":")[1];
  const begun = new Map();

  const startWorker = () => {
    const name = `garbell-${crypto.getRandomValues(new BigUint64Array(1))[0]}`;
    const worker = new Worker(`worker-loader.js?module=${module}&v=${build}`, { name });
    const heard = [];
    worker.onmessage = ({ data }) => heard.push(data);
    // The page will start another, and say what is wrong.
    worker.onerror = (error) => {
      error.preventDefault();
      worker.terminate();
      begun.delete(module);
    };
    begun.set(module, () => {
      queueMicrotask(() =>
        heard.forEach((data) => worker.dispatchEvent(new MessageEvent("message", { data }))),
      );
      return Object.assign(worker, { name });
    });
  };

  const show = ({ spec, texts }) => {
    const foretaste = document.querySelector(".foretaste");
    if (!foretaste) return;
    document.documentElement.lang = language;
    foretaste.innerHTML = `
      <h1><span class="number">${spec.number}</span> ${texts.title}</h1>
      <p class="blurb">${texts.blurb}</p>
      <p role="status">${LOADING[language]}</p>
      <div class="prose">${texts["section.theory"]}</div>`;
  };

  const fetchText = () => {
    const url = `text/${language}/${slug}.json?v=${build}`;
    const text = fetch(url).then((response) => response.json());
    const parsed = new Promise((done) => document.addEventListener("DOMContentLoaded", done));
    begun.set(url, () => text);
    Promise.all([text, parsed]).then(
      ([lesson]) => show(lesson),
      () => begun.delete(url),
    );
  };

  /** Gives up what was begun under a text's address or a worker module's name, once. */
  window.takeHeadStart = (name) => {
    const take = begun.get(name);
    begun.delete(name);
    return take?.();
  };

  if (module && isEnough) {
    fetchText();
    startWorker();
  }
}
