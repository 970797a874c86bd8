// Opens Garbell if the browser has what it needs, and otherwise says why not.
// It is ES5, so that any browser can run it.
(function () {
  var WORDS = {
    en: {
      lacks: "Garbell needs something that this browser lacks, or has turned off: @.",
      works: "It works in Chrome and Edge 111, Firefox 121, Safari and iOS 16.4, and later versions.",
      anyway: "Open it anyway",
      failed: "Garbell could not be loaded. Check the connection, and reload the page.",
      damaged: "Garbell could not be loaded: this copy of the file is damaged.",
      folder: "This page needs a web server. From a folder, open garbell.html.",
    },
    ca: {
      lacks: "Garbell necessita una cosa que aquest navegador no té, o té desactivada: @.",
      works: "Funciona amb Chrome i Edge 111, Firefox 121, Safari i iOS 16.4, i versions posteriors.",
      anyway: "Obre’l igualment",
      failed: "No s’ha pogut carregar Garbell. Comprova la connexió i torna a carregar la pàgina.",
      damaged: "No s’ha pogut carregar Garbell: aquesta còpia del fitxer està malmesa.",
      folder: "Aquesta pàgina necessita un servidor web. Des d’una carpeta, obre garbell.html.",
    },
    es: {
      lacks: "Garbell necesita algo que este navegador no tiene, o tiene desactivado: @.",
      works: "Funciona con Chrome y Edge 111, Firefox 121, Safari e iOS 16.4, y versiones posteriores.",
      anyway: "Abrirlo de todos modos",
      failed: "No se ha podido cargar Garbell. Comprueba la conexión y vuelve a cargar la página.",
      damaged: "No se ha podido cargar Garbell: esta copia del archivo está dañada.",
      folder: "Esta página necesita un servidor web. Desde una carpeta, abre garbell.html.",
    },
  };
  /** (module (func (result v128) i32.const 0 i8x16.splat)) */
  var SIMD = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
  ];
  var isSingleFile = !document.querySelector("script[src*='support.js']");

  function absent(features) {
    return Object.keys(features).filter(function (name) {
      return !features[name];
    });
  }

  function hasStyle(condition) {
    return window.CSS && CSS.supports && CSS.supports(condition);
  }

  var toRun = absent({
    WebAssembly: window.WebAssembly,
    "WebAssembly SIMD": !window.WebAssembly || WebAssembly.validate(new Uint8Array(SIMD)),
    "Web Workers": window.Worker,
    BigInt: window.BigInt,
    // Syntax cannot be tried without eval. Every browser gained this after the syntax that we use.
    "JavaScript 2022": Object.hasOwn,
    "<dialog>": window.HTMLDialogElement,
    ResizeObserver: window.ResizeObserver,
    DecompressionStream: !isSingleFile || window.DecompressionStream,
  });
  var toLookRight = absent({
    MathML: window.MathMLElement,
    "CSS :has()": hasStyle("selector(:has(a))"),
    "CSS color-mix()": hasStyle("(color: color-mix(in srgb, red, red))"),
  });
  var lacking = toRun.concat(toLookRight);

  function savedLanguage() {
    try {
      return JSON.parse(localStorage.getItem("garbell.preferences")).language;
    } catch (unreadable) {
      return undefined;
    }
  }

  /** The link's, else the saved one, else the browser's. */
  function chooseLanguage() {
    var linked = /[?&]lang=([^&]*)/.exec(location.hash);
    var tags = [linked && linked[1], savedLanguage()].concat(navigator.languages || navigator.language);
    var known = /(?:^| )(en|ca|es)(?:[-_ ]|$)/.exec(tags.join(" ").toLowerCase());
    return known ? known[1] : "en";
  }

  var language = chooseLanguage();
  var words = WORDS[language];
  var start;

  function add(parent, tag, text) {
    var child = parent.appendChild(document.createElement(tag));
    child.textContent = text || "";
    return child;
  }

  /** The page's module removes #loading as it starts, and may fail after that. */
  function tell(sentence, detail) {
    if (document.readyState === "loading") {
      return document.addEventListener("DOMContentLoaded", tell.bind(null, sentence, detail));
    }
    var holder = document.getElementById("loading") || add(document.body, "div");
    holder.id = "loading";
    holder.textContent = "";
    document.documentElement.lang = language;
    add(holder, "p", "Garbell").className = "wordmark";
    var notice = add(holder, "div");
    notice.setAttribute("role", "alert");
    add(notice, "p", sentence);
    add(notice, "p", detail);
    return holder;
  }

  function fail(error) {
    var isInFolder = location.protocol === "file:";
    tell(isSingleFile ? words.damaged : isInFolder ? words.folder : words.failed, error && error.message);
  }

  function open() {
    Promise.resolve().then(start).catch(fail);
  }

  document.addEventListener("DOMContentLoaded", function () {
    if (lacking.length > 0) {
      var holder = tell(words.lacks.replace("@", lacking.join(", ")), words.works);
      if (toRun.length > 0 || !start) return;
      var button = add(holder, "button", words.anyway);
      button.onclick = function () {
        button.disabled = true;
        open();
      };
    } else if (!start) {
      // The script that starts the page has not come, or could not be read.
      fail();
    }
  });

  window.garbellSupport = {
    language: language,
    isEnough: lacking.length === 0,
    /** Takes the function that starts the page, and reports its failure. */
    open: function (startPage) {
      start = startPage;
      if (lacking.length === 0) open();
    },
  };
})();
