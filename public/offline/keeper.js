// Has the service worker keep the release, and marks <html> with the outcome:
// `data-offline` is `fetching`, `ready` or `unavailable`, and `data-outdated` offers a newer release.
const root = document.documentElement;
const build = new URL(import.meta.url).searchParams.get("v");
const cacheName = `garbell-1 ${new URL("./", location).pathname} ${build}`;
const SCRIPT = new URL("service-worker.js", location).href;
const LOOK_AGAIN_MS = 10 * 60 * 1000;

let registration;
let lookedAt = 0;
let surveys = 0;
let hasNewer = false;
/** A worker has been installed since this page opened, so its release is not an earlier one. */
let hasSeenInstall = false;

const isKept = async () => Boolean(await caches.match("whole", { cacheName }));
/** A copy of Garbell in a folder above may have this page, until this copy's worker claims it. */
const isClaimed = () => navigator.serviceWorker.controller?.scriptURL === SCRIPT;

function isLecturing() {
  try {
    return root.hasAttribute("data-presenting") || "garbell.presenting" in sessionStorage;
  } catch {
    return false;
  }
}

function latestBuild(worker) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(build, [port2]);
  return new Promise((answer) => (port1.onmessage = ({ data }) => answer(data)));
}

async function survey() {
  const turn = ++surveys;
  const latest = registration.active && (await latestBuild(registration.active));
  const isWhole = await isKept();
  if (turn !== surveys) return;
  const isComing = (isWhole && latest) || registration.installing || registration.waiting;
  root.dataset.offline = isWhole && isClaimed() ? "ready" : isComing ? "fetching" : "unavailable";
  hasNewer = Boolean(latest) && latest !== build && (isWhole || hasSeenInstall);
  await followLecture();
}

let hasLectured = false;

/** A lecture is offered no newer release, and leaves word so that its own outlasts a closed or sleeping tab. */
async function followLecture() {
  const isUnderWay = isLecturing();
  root.toggleAttribute("data-outdated", hasNewer && !isUnderWay);
  if (!(isUnderWay || hasLectured) || !(await isKept())) return;
  hasLectured = isUnderWay;
  const cache = await caches.open(cacheName);
  await (isUnderWay ? cache.put("lecture", new Response(Date.now())) : cache.delete("lecture")).catch(
    console.warn,
  );
}

function watchInstall() {
  registration.installing?.addEventListener("statechange", ({ target: { state } }) => {
    hasSeenInstall ||= state === "activating";
    if (state === "activated" || state === "redundant") survey().catch(giveUp);
  });
}

function giveUp(error) {
  if (root.dataset.offline !== "ready") root.dataset.offline = "unavailable";
  if (error) console.warn(error);
}

/** Fetches the host's release, unless the device has it. A failed attempt is taken up where it ended. */
async function look() {
  lookedAt = Date.now();
  root.dataset.offline = (await isKept()) && isClaimed() ? "ready" : "fetching";
  registration = await navigator.serviceWorker.register(SCRIPT);
  if (!registration) return giveUp();
  registration.onupdatefound = watchInstall;
  watchInstall();
  // With no connection this fails, and the release on the device serves.
  if (registration.active && !isLecturing()) registration.update().catch(() => {});
  await survey();
  // Chromium and Safari decide in silence, where Firefox would ask the reader.
  if (navigator.userAgent.includes("AppleWebKit")) await navigator.storage?.persist?.().catch(() => {});
}

function keep() {
  const lookAgain = () => look().catch(giveUp);
  navigator.serviceWorker.addEventListener("controllerchange", () => registration && survey().catch(giveUp));
  addEventListener("online", lookAgain);
  // An installed copy may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    const isDue = root.dataset.offline === "unavailable" || Date.now() - lookedAt > LOOK_AGAIN_MS;
    if (isDue && !document.hidden) lookAgain();
  });
  // The presenter may change the mark before the session's key.
  const onPresenting = () => setTimeout(() => followLecture().catch(giveUp));
  new MutationObserver(onPresenting).observe(root, { attributeFilter: ["data-presenting"] });
  lookAgain();
}

// Plain HTTP has no service workers, and a lesson in a course page's frame should not fetch the whole site.
if ("serviceWorker" in navigator && self === top) keep();
else giveUp();
