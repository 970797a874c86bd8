// Starts Firefox or WebKit behind its WebDriver, on loopback. Playwright drives only builds of its own.
import { spawn } from "node:child_process";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { WebDriver } from "selenium-webdriver";

const BROWSERS = {
  firefox: {
    server: "geckodriver",
    capabilities: {
      browserName: "firefox",
      "moz:firefoxOptions": { binary: process.env.FIREFOX, args: ["-headless"] },
    },
  },
  webkit: { server: "WebKitWebDriver", capabilities: { browserName: "MiniBrowser" } },
};

/** The driver's server ends with this process. */
export async function launch(name) {
  const port = await findFreePort("127.0.0.1");
  const server = spawn(BROWSERS[name].server, ["--host=127.0.0.1", `--port=${port}`], { stdio: "ignore" });
  process.on("exit", () => server.kill());
  server.unref();
  const url = `http://127.0.0.1:${port}`;
  await waitForServer(url, 30_000);
  const driver = WebDriver.createSession(new Executor(new HttpClient(url)), BROWSERS[name].capabilities);
  await driver.manage().window().setRect({ width: 1300, height: 1000 });
  return driver;
}
