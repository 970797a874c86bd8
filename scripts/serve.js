// `./dev serve [PORT]`. Without a port it takes 8080, or any other if that is in use.
import { serve } from "./server.js";

const asked = process.argv[2];
try {
  const site = await (asked ? serve({ port: Number(asked) }) : serve({ port: 8080 }).catch(() => serve()));
  console.log(`Garbell is at ${site.url}`);
} catch (error) {
  console.error(`dev: cannot serve on port ${asked}: ${error.message}`);
  process.exitCode = 1;
}
