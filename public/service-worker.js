// Keeps whole releases on the device, and serves each page from its own.
//
// A new worker takes over at once, so it also serves the pages of earlier releases. What it shares with
// them is frozen in tests/stored/offline-1.json.

// The press puts the build id and each file's SHA-256 on a line above: see src/press/release.rs.
/* global RELEASE, clients, registration, skipWaiting */

const FOLDER = new URL("./", location).pathname;
const PAGE = "index.html";
/** A cache gets this entry last, when every file is in it. */
const WHOLE = "whole";
/** A page leaves the time under this entry while it presents. */
const LECTURE = "lecture";
/** Each open page has an entry under this one. */
const CLIENTS = "clients/";
const LONGEST_LECTURE_MS = 12 * 60 * 60 * 1000;
const DOWNLOADS_AT_ONCE = 3;

/** Names a release's cache, and the lock that its pages hold. Other copies of Garbell may share the host. */
const nameOf = (build) => `garbell-1 ${FOLDER} ${build}`;
const OURS = nameOf("");
const LATEST = nameOf(RELEASE.build);

const stored = (cacheName, path) => caches.match(path, { cacheName }).catch(() => undefined);
const cacheNames = async () => (await caches.keys()).filter((name) => name.startsWith(OURS));
const heldLocks = async () =>
  (await navigator.locks.query()).held.filter(({ name }) => name.startsWith(OURS));

/** The file's place in the site, if it is in this folder. */
function pathOf(address) {
  const { origin, pathname } = new URL(address);
  if (origin === location.origin && pathname.startsWith(FOLDER)) return pathname.slice(FOLDER.length) || PAGE;
}

// Taking a release

/** A copy of the response, if it is this release's file. Having no address, it leaves a worker its query. */
async function verified(path, response) {
  if (!response?.ok) return undefined;
  const bytes = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return hex === RELEASE.files[path] ? new Response(bytes, { headers }) : undefined;
}

/** Tries the releases on the device, then the host, then the host past every HTTP cache. */
async function obtain(path, earlier) {
  const address = `${path}?v=${RELEASE.build}`;
  const sources = [
    ...earlier.map((name) => () => stored(name, path)),
    () => fetch(address, { priority: "low" }),
    () => fetch(`${address}&at=${Date.now()}`, { priority: "low", cache: "no-store" }),
  ];
  for (const source of sources) {
    const file = await verified(path, await source());
    if (file) return file;
  }
  throw new Error(`The host's ${path} is not that of release ${RELEASE.build}.`);
}

/** An attempt that fails leaves its files for the next one, unless they have filled the storage. */
async function download() {
  if (await stored(LATEST, WHOLE)) return;
  const earlier = (await cacheNames()).filter((name) => name !== LATEST);
  const [cache, paths] = [await caches.open(LATEST), Object.keys(RELEASE.files)];
  const work = async () => {
    for (let path; (path = paths.shift());) {
      if (!(await cache.match(path))) await cache.put(path, await obtain(path, earlier));
    }
  };
  try {
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    await cache.put(WHOLE, new Response());
  } catch (error) {
    paths.length = 0;
    if (error.name === "QuotaExceededError") await caches.delete(LATEST);
    throw error;
  }
}

let downloading;
const take = () => (downloading ??= download().finally(() => (downloading = undefined)));

/** Drops the earlier releases that no page holds and no lecture may come back to. */
async function sweep() {
  const [names, locks, windows] = await Promise.all([cacheNames(), heldLocks(), clients.matchAll()]);
  const isOnePageOpening = windows.filter(({ url }) => pathOf(url) === PAGE).length > locks.length;
  if (isOnePageOpening || registration.installing || registration.waiting) return;
  // Caches are listed oldest first, so any after this release's belongs to a download under way.
  for (const name of names.slice(0, Math.max(0, names.indexOf(LATEST)))) {
    const lecturedAt = Number(await (await stored(name, LECTURE))?.text());
    const isUsed = locks.some((lock) => lock.name === name) || Date.now() - lecturedAt < LONGEST_LECTURE_MS;
    if (!isUsed) await caches.delete(name);
  }
}

// Serving

/** Notes which release a page has. It goes in the cache, since the browser stops an idle service worker. */
async function enrol(name, client) {
  if (await caches.has(name)) await (await caches.open(name)).put(CLIENTS + client, new Response());
}

async function forgetClosedPages() {
  const cache = await caches.open(LATEST);
  for (const { url } of await cache.keys()) {
    const [before, client] = pathOf(url).split(CLIENTS);
    if (!before && !(await clients.get(client))) await cache.delete(url);
  }
}

/** Gives the latest release, unless a lecture asks for its own: see offline.js. */
async function openPage({ request, resultingClientId }) {
  for (const name of [nameOf(new URL(request.url).searchParams.get("release")), LATEST]) {
    const page = (await stored(name, WHOLE)) && (await stored(name, PAGE));
    if (!page) continue;
    await enrol(name, resultingClientId).catch(console.warn);
    // From the device, offline.js delays nothing, and it must run before the rest.
    return new Response((await page.text()).replace(/async (?=src="offline\.js)/, ""), page);
  }
  return fetch(request);
}

/** Most addresses name their release. A font's does not, and goes by its page. */
async function releaseOf(build, client) {
  if (build) return nameOf(build);
  for (const name of await cacheNames()) {
    if (name !== LATEST && (await stored(name, CLIENTS + client))) return name;
  }
  return LATEST;
}

async function isOnHost(build) {
  return (await (await fetch(PAGE, { cache: "no-cache" })).text()).includes(build);
}

async function serveFile({ request, clientId }, path, build) {
  const file = await stored(await releaseOf(build, clientId), path);
  if (file) return file;
  // A host answers with its present release whichever is asked for, and no file is better than a stranger.
  if (build && path in RELEASE.files && !(await isOnHost(build))) return Response.error();
  return fetch(request);
}

addEventListener("install", (event) => event.waitUntil(take().then(() => skipWaiting())));
addEventListener("activate", (event) => event.waitUntil(clients.claim()));

addEventListener("fetch", (event) => {
  const { url, method, mode, destination } = event.request;
  const [path, build] = [pathOf(url), new URL(url).searchParams.get("v")];
  if (method !== "GET" || !path) return;
  if (mode === "navigate") {
    if (path === PAGE) event.respondWith(openPage(event));
  } else if (build || path in RELEASE.files || destination === "font") {
    event.respondWith(serveFile(event, path, build));
  }
});

/** A page may have been force-reloaded, and another program on the host may have emptied the caches. */
async function tend(build, client) {
  await take();
  await clients.claim();
  await sweep();
  await enrol(nameOf(build), client);
  await forgetClosedPages();
}

// A page says its release, and is told the latest.
addEventListener("message", (event) => {
  const answer = () => event.ports[0]?.postMessage(RELEASE.build);
  event.waitUntil(tend(event.data, event.source.id).then(answer, answer));
});
