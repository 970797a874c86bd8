// Applies the theme before the first paint. src/ui/preferences.rs owns the stored format.
function savedDark() {
  try {
    return JSON.parse(localStorage.getItem("garbell.preferences"))?.dark;
  } catch {
    return undefined;
  }
}

const dark = savedDark() ?? matchMedia("(prefers-color-scheme: dark)").matches;
document.documentElement.dataset.theme = dark ? "dark" : "light";
