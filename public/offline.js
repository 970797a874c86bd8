// Ties the page to its release, and fetches the code in offline/ once the page can be used.
{
  const version = new URL(document.currentScript.src).search;
  const [build, folder] = [version.slice(3), new URL("./", location).pathname];

  /** A tab that is reloaded in mid-lecture goes back to the release that it had. */
  const goesBack = () => {
    const key = `garbell.release ${folder}`;
    const had = sessionStorage.getItem(key) ?? build;
    if (location.search.startsWith("?release=")) {
      history.replaceState(null, "", location.pathname + location.hash);
    } else if (
      had !== build &&
      "garbell.presenting" in sessionStorage &&
      navigator.serviceWorker?.controller
    ) {
      stop();
      location.replace(`?release=${had}${location.hash}`);
      return true;
    }
    sessionStorage.setItem(key, build);
  };

  const startWhenUsable = (patience) => {
    const isBusy = !document.querySelector("main[data-state]:not([data-state=running])");
    if (isBusy && patience > 0) return setTimeout(startWhenUsable, 250, patience - 250);
    for (const part of ["notices", "keeper"]) import(`./offline/${part}.js${version}`).catch(console.warn);
  };

  let isLeaving;
  try {
    isLeaving = goesBack();
  } catch {
    // Without storage, no lecture outlives a reload.
  }
  if (!isLeaving) {
    const forLife = () => new Promise(() => {});
    navigator.locks?.request(`garbell-1 ${folder} ${build}`, { mode: "shared" }, forLife).catch(() => {});
    startWhenUsable(10_000);
  }
}
