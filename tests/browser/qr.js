// Reads a QR code off the screen, as a phone's camera would.
import jsQR from "jsqr";
import { PNG } from "pngjs";

/** The text of the code on show, or undefined. It must be dark on light. */
export async function scan(page) {
  const { data, width, height } = PNG.sync.read(await page.screenshot({ scale: "css" }));
  return jsQR(new Uint8ClampedArray(data), width, height, { inversionAttempts: "dontInvert" })?.data;
}
