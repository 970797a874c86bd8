// Starts the worker module that the address names. Its files are not hashed, so the build id keeps stale copies out of the cache.
self.garbellBuild = "%BUILD%";

function start() {
  const module = /[?&]module=([a-z]+)/.exec(self.location.search)[1];
  importScripts(`bigint.js?v=${self.garbellBuild}`, `${module}.js?v=${self.garbellBuild}`);
  return wasm_bindgen({ module_or_path: `${module}_bg.wasm?v=${self.garbellBuild}` });
}

// Of helpers that start together from one address, WebKit lets only the first use the service worker.
let helpers = 0;
self.Worker &&= class extends Worker {
  constructor(address, options) {
    super(`${address}&helper=${++helpers}`, options);
  }
};

// The lock is held for life: when the page gets it, it knows that this worker has ended.
const holdingLock = new Promise((held) => {
  const hold = () => new Promise(() => held());
  (navigator.locks?.request(self.name, hold) ?? Promise.reject()).catch(held);
});

holdingLock.then(start).catch(reportError);
