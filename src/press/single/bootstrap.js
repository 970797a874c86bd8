// Starts the single file. A page at file:// may fetch nothing, so `fetch` and `Worker` are served from
// the files that main.rs packed into it, each inflated when it is asked for.
const root = document.documentElement;
const build = document.querySelector("meta[name=garbell-build]").content;
const packed = new Map();
for (const block of document.querySelectorAll("script[data-file]")) {
  packed.set(block.dataset.file, block.textContent);
  block.remove();
}

function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  // Not through a Blob, which a worker at file:// cannot read in WebKit.
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate")));
}

function scriptAddress(source) {
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

/** The script of a worker. It has these four functions as text, so they may use nothing else of this file. */
function workerAddress(parts) {
  const functions = [inflate, scriptAddress, workerAddress, runWorker].join("\n");
  return scriptAddress(
    `${parts.code}\n${functions}\nrunWorker(${JSON.stringify(parts)}).catch(reportError);`,
  );
}

/** Stands in for worker-loader.js. */
async function runWorker(parts) {
  self.garbellBuild = parts.build;
  // These workers hold no lock, which a pool's leader would take for their death.
  Object.defineProperty(navigator, "locks", { value: undefined });
  // A pool's helpers run their leader's script, but at file:// it may open only an address of its own making.
  // WebKit refuses even that, and there the leader works alone.
  let own;
  self.Worker &&= class extends Worker {
    constructor(_, options) {
      super((own ??= workerAddress(parts)), options);
    }
  };
  await wasm_bindgen({ module_or_path: await inflate(parts.wasm).arrayBuffer() });
}

async function serveWorkers() {
  // A worker is made at once, so its script must be at hand.
  const scripts = new Map();
  for (const [path, text] of packed) if (path.endsWith(".js")) scripts.set(path, await inflate(text).text());
  const addresses = new Map();
  const addressOf = (module) => {
    const code = `${scripts.get("bigint.js")}\n${scripts.get(`${module}.js`)}`;
    return workerAddress({ build, code, wasm: packed.get(`${module}_bg.wasm`) });
  };
  self.Worker = class extends Worker {
    constructor(address, options) {
      const module = new URL(address, location).searchParams.get("module");
      if (!addresses.has(module)) addresses.set(module, addressOf(module));
      super(addresses.get(module), options);
    }
  };
  // At file:// a page and its workers may not share locks, and a free lock would be read as a worker's death.
  Object.defineProperty(navigator, "locks", { value: undefined });
}

function serveFiles() {
  const [fetchOutside, folder] = [fetch, new URL("./", location).href];
  self.fetch = async (resource, options) => {
    const path = new URL(resource.url ?? resource, location).href.replace(folder, "").split("?")[0];
    return packed.has(path) ? inflate(packed.get(path)) : fetchOutside(resource, options);
  };
}

async function start() {
  serveFiles();
  await serveWorkers();
  Object.assign(root.dataset, { offline: "ready", singleFile: "" });
  const page = await import(scriptAddress(await inflate(packed.get("whole-page.js")).text()));
  await page.default({ module_or_path: await inflate(packed.get("whole-page_bg.wasm")).arrayBuffer() });
}

garbellSupport.open(start);
