import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: "dot",
  // Generous, since these bound a hang and say nothing about speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { launchOptions, locale: "en-GB", serviceWorkers: "block", viewport: { width: 1024, height: 768 } },
});
