// Ways to drive the site from within its page, where a step costs no trip to the browser.

/** Runs in the page before it loads. */
function install() {
  /** By then the page has drawn all that follows from the last event. */
  window.nextTask = () =>
    new Promise((done) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = done;
      port2.postMessage(null);
    });

  window.until = (holds) =>
    new Promise((done) => {
      const look = async () => {
        await window.nextTask();
        if (!holds()) return;
        observer.disconnect();
        done();
      };
      const observer = new MutationObserver(look);
      observer.observe(document, { subtree: true, childList: true, attributes: true });
      look();
    });

  window.rest = () => window.until(() => document.querySelector("main:not([data-state=running])"));

  window.follow = (route) => {
    location.hash = `#/${route}`;
    return window.rest();
  };

  window.press = (target, key, more = {}) =>
    target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...more }));

  window.enter = (field, text) => {
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
}

/** Gives the page `nextTask`, `until`, `rest`, `follow`, `press` and `enter`. */
export const equip = (page) => page.addInitScript(install);
