import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const INSTALLED = [
  "/usr/bin/chromium",
  "/usr/bin/google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The Chromium inside an npm package, with the libraries that a bare Linux machine lacks. */
async function packaged() {
  const before = { ...process.env };
  // The package unpacks those libraries, and points the environment at them, only if it takes the machine for a Lambda.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const { default: chromium } = await import("@sparticuz/chromium");
  const executablePath = await chromium.executablePath();
  for (const name of ["AWS_EXECUTION_ENV", "LD_LIBRARY_PATH", "FONTCONFIG_PATH"]) {
    if (name in before) process.env[name] = before[name];
    else delete process.env[name];
  }
  const fonts = existsSync("/etc/fonts/fonts.conf")
    ? {}
    : { FONTCONFIG_PATH: join(tmpdir(), "fonts") };
  return {
    executablePath,
    env: { ...before, ...fonts, LD_LIBRARY_PATH: join(tmpdir(), "al2023", "lib") },
  };
}

/** Playwright's launch options for CHROME_BIN, else an installed Chrome, else the packaged one. `CHROME_BIN=packaged` picks the last. */
export async function chromiumLaunchOptions() {
  const found = process.env.CHROME_BIN ?? INSTALLED.find(existsSync);
  return {
    ...(found && found !== "packaged" ? { executablePath: found } : await packaged()),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
  };
}
