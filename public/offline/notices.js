// Puts the marks of keeper.js into words. They are here, not in the page's module, to spare the first visit.
const root = document.documentElement;

const WORDS = {
  en: {
    fetching: "Saving a copy on this device, for use with no connection…",
    ready: "Ready offline: all of Garbell is on this device.",
    unavailable: "Not saved for use offline: that takes HTTPS, free storage and a complete download.",
    file: "Download Garbell as one file",
    fileUse: " while you are connected, to open from a USB stick.",
    newer: "A new release is ready.",
    reload: "Reload",
    close: "Close",
  },
  ca: {
    fetching: "S’està desant una còpia en aquest dispositiu, per fer-la servir sense connexió…",
    ready: "A punt sense connexió: tot Garbell és en aquest dispositiu.",
    unavailable: "No s’ha desat per a l’ús sense connexió: calen HTTPS, espai lliure i una baixada completa.",
    file: "Baixa Garbell en un sol fitxer",
    fileUse: " mentre tinguis connexió, per obrir-lo des d’una memòria USB.",
    newer: "Hi ha una versió nova a punt.",
    reload: "Torna a carregar",
    close: "Tanca",
  },
  es: {
    fetching: "Guardando una copia en este dispositivo, para usarla sin conexión…",
    ready: "Listo sin conexión: todo Garbell está en este dispositivo.",
    unavailable:
      "No se ha guardado para usarlo sin conexión: hacen falta HTTPS, espacio libre y una descarga completa.",
    file: "Descargar Garbell en un solo archivo",
    fileUse: " mientras tengas conexión, para abrirlo desde una memoria USB.",
    newer: "Hay una versión nueva lista.",
    reload: "Volver a cargar",
    close: "Cerrar",
  },
};

const words = () => WORDS[root.lang] ?? WORDS.en;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Says whether the release is on the device, wherever a page puts `<offline-state>`. */
class OfflineState extends HTMLElement {
  connectedCallback() {
    const link = element("a", { href: "garbell.html", download: "garbell.html" }, words().file);
    this.replaceChildren(element("p", { ariaLive: "polite" }), element("p", {}, link, words().fileUse));
    this.tell();
  }

  tell() {
    const state = words()[root.dataset.offline] ?? "";
    if (this.firstChild.textContent !== state) this.firstChild.textContent = state;
  }
}

let offer;
let isDeclined = false;

function offerNewer() {
  offer?.remove();
  if (isDeclined || !root.hasAttribute("data-outdated")) return;
  const decline = () => {
    isDeclined = true;
    offer.remove();
  };
  offer = element(
    "aside",
    { className: "notice newer-release", ariaLabel: words().newer },
    element("p", { ariaLive: "polite" }),
    element("button", { className: "link", onclick: () => location.reload() }, words().reload),
    element("button", { className: "link", onclick: decline }, words().close),
  );
  document.querySelector(".masthead")?.after(offer);
  // A live region announces only what changes after it has appeared.
  setTimeout(() => (offer.firstChild.textContent = words().newer), 50);
}

/** An installed copy's title bar follows the theme that the reader chose. */
function colourTitleBar() {
  const paper = getComputedStyle(root).getPropertyValue("--paper");
  for (const meta of document.querySelectorAll("meta[name=theme-color]")) meta.content = paper;
}

function follow(marks, act) {
  new MutationObserver(act).observe(root, { attributeFilter: marks });
  act();
}

customElements.define("offline-state", OfflineState);
const states = () => document.querySelectorAll("offline-state");
follow(["lang"], () => states().forEach((state) => state.connectedCallback()));
follow(["data-offline"], () => states().forEach((state) => state.tell()));
follow(["lang", "data-outdated"], offerNewer);
follow(["data-theme"], colourTitleBar);
