import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const here = (path) => new URL(path, import.meta.url);

/** Installs this folder's dependencies, unless those of the present lockfile are there. */
export function installPeers() {
  const [lockfile, stamp] = [
    readFileSync(here("package-lock.json"), "utf8"),
    here("node_modules/.installed"),
  ];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lockfile) return;
  console.log("Installing the peers…");
  execSync("npm ci --no-audit --no-fund --loglevel=error", { cwd: here("."), stdio: "inherit" });
  writeFileSync(stamp, lockfile);
}
