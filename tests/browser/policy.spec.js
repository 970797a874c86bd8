import { test } from "./garbell.js";
import { blocksInjectedCode } from "./policy.js";

test("injected markup neither runs nor styles the page", async ({ garbell, page, violations }) => {
  await garbell.load("rho");
  await blocksInjectedCode(page, violations);
});
