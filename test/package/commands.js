// Runs programs to their end. A failure throws, with all that the program printed.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const environment = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
};
const TIME_LIMIT_MS = 10 * 60_000;

export const toolPath = (folder, name) => join(folder, "node_modules/.bin", name);

export async function run(cwd, command, args, env) {
  try {
    return await promisify(execFile)(command, args, {
      cwd,
      env: { ...environment, ...env },
      timeout: TIME_LIMIT_MS,
      maxBuffer: Infinity,
    });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ""}`.trim(), { cause: error });
  }
}

/** Runs a program that is installed in `folder`. */
export const runTool = (folder, name, args, env) => run(folder, toolPath(folder, name), args, env);

export async function runSilently(...args) {
  const { stdout, stderr } = await run(...args);
  assert.equal(stdout + stderr, "");
}
