// Starts the worker. Its files are not hashed, so the build id keeps stale copies out of the cache.
self.garbellBuild = "%BUILD%";

function start() {
  importScripts(`garbell-worker.js?v=${self.garbellBuild}`);
  return wasm_bindgen({ module_or_path: `garbell-worker_bg.wasm?v=${self.garbellBuild}` });
}

// The lock is held for life: when the page gets it, it knows that this worker has ended.
const holdingLock = new Promise((held) => {
  const hold = () => new Promise(() => held());
  (navigator.locks?.request(self.name, hold) ?? Promise.reject()).catch(held);
});

holdingLock.then(start).catch(reportError);
