// The release's archive, unpacked far from the checkout and served by somebody else's server.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "./garbell.js";
import { runsRho } from "./offline.js";

const ARCHIVE = fileURLToPath(new URL("../../release/garbell.tar.gz", import.meta.url));

test("the archive factors and teaches under Python's server, and has its notices", async ({
  garbell,
  page,
}) => {
  test.skip(Boolean(spawnSync("python3", ["--version"]).error), "There is no python3.");
  const root = mkdtempSync(join(tmpdir(), "garbell-"));
  mkdirSync(join(root, "curs d'àlgebra"));
  execFileSync("tar", ["-xzf", ARCHIVE, "-C", join(root, "curs d'àlgebra")]);
  const server = spawn("python3", ["-u", "-m", "http.server", "--bind", "127.0.0.1", "0"], {
    cwd: root,
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    const [, port] = /port (\d+)/.exec(await once(server.stdout, "data"));
    garbell.url = `http://127.0.0.1:${port}/${encodeURI("curs d'àlgebra")}/garbell/`;
    await garbell.open("factor?n=2^128+1&workers=2");
    await garbell.gives("59649589127497217 * 5704689200685129054721");
    await runsRho(garbell);
    await garbell.visit("");
    await page.getByRole("link", { name: "Licences" }).click();
    for (const part of [
      "SIL OPEN FONT LICENSE",
      "leptos 0.8",
      "num-bigint 0.4",
      "Apache License",
      "Copyright (c) Greg Johnston",
      "Copyright (c) Project Nayuki",
    ]) {
      await expect(page.locator("body")).toContainText(part);
    }
  } finally {
    server.kill();
    rmSync(root, { recursive: true });
  }
});
