// How the tests and the benchmark start Chromium. `dev` sets CHROMIUM to the one it found.
export const launchOptions = {
  executablePath: process.env.CHROMIUM || undefined,
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
};
