// What a first visit to each page transfers.
import { gzippedSize } from "../server.js";
import { printTable } from "./report.js";

const ROUTES = [
  "",
  "factor?n=8051",
  "batch",
  "notebook",
  "rho",
  "solovay-strassen",
  "certificates",
  "building-primes",
  "p-minus-1",
  "factoriser",
  "ecm",
  "rsa",
  "rho/do",
];

export async function benchDownload(page, url) {
  const rows = [];
  for (const route of ROUTES) {
    const fetched = new Set();
    const record = (request) => fetched.add(request.url());
    await page.goto("about:blank");
    page.context().on("request", record);
    await page.goto(`${url}#/${route}`, { waitUntil: "networkidle" });
    page.context().off("request", record);
    const sizes = await Promise.all([...fetched].map(gzippedSize));
    rows.push([`\`#/${route}\``, fetched.size, Math.round(sizes.reduce((sum, size) => sum + size) / 1000)]);
  }
  printTable("A first visit, fonts included", ["Page", "Files", "kB gzipped"], rows);
}
