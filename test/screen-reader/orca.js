// Runs the Orca screen reader on a desktop of its own, and reads what it says from its log.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "../cross-browser/drivers/programs.js";

/** The programs that are needed, each with its Debian package. */
const PROGRAMS = {
  orca: "orca",
  "xvfb-run": "xvfb",
  xdotool: "xdotool",
  "dbus-run-session": "dbus",
};
const BUS_LAUNCHER = "/usr/libexec/at-spi-bus-launcher";

/** Orca makes no sound, and says nothing that a key has not asked for. */
const SETTINGS = {
  general: {
    speechServerFactory: "none",
    enableSound: false,
    enableBraille: false,
    enableKeyEcho: false,
    sayAllOnLoad: false,
    pageSummaryOnLoad: false,
  },
  profiles: { default: { profile: ["Default", "default"] } },
  pronunciations: {},
  keybindings: {},
};
/**
 * The log is flushed at each line, so that speech can be read at once. And Orca must not fall back
 * on Speech Dispatcher, which hangs it on a machine with no sound.
 */
const CUSTOMIZATIONS = `import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.speechFactoryModules = []
`;
const SPEECH = /SPEECH OUTPUT: '(.*?)'\s*(?:voice=\w+)?\s*(?:\{|None|$)/gm;

/** In milliseconds: how long the log must be still, and how long to wait for speech and for a start. */
const WAIT = { still: 600, speech: 6000, start: 60_000 };

/** The home folder of the private desktop, if this process runs in it. */
export const desktopHome = process.env.ORCA_TEST_HOME;

/**
 * Runs this script again with a display, a session bus and a home folder of its own, so that it
 * cannot disturb the user's desktop or their own Orca. Gives the exit code.
 */
export function runInDesktop() {
  for (const [name, debianPackage] of Object.entries(PROGRAMS)) findProgram([name], debianPackage);
  const home = mkdtempSync(join(tmpdir(), "axiskit-orca-"));
  mkdirSync(join(home, "orca"));
  writeFileSync(join(home, "orca/user-settings.conf"), JSON.stringify(SETTINGS));
  writeFileSync(join(home, "orca/orca-customizations.py"), CUSTOMIZATIONS);
  const env = {
    ...process.env,
    ORCA_TEST_HOME: home,
    HOME: home,
    XDG_DATA_HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_SESSION_TYPE: "x11",
    GSETTINGS_BACKEND: "memory",
    ACCESSIBILITY_ENABLED: "1",
    LANG: "C.UTF-8",
  };
  const command = ["-a", "-s", "-screen 0 1000x800x24", "dbus-run-session", "--", ...process.argv];
  const { status } = spawnSync("xvfb-run", command, { env, stdio: "inherit" });
  rmSync(home, { recursive: true, force: true });
  return status ?? 1;
}

/** Sends real input through the display. Orca does not see the keys that Playwright sends. */
export const xdotool = (...words) => execFileSync("xdotool", words, { stdio: "ignore" });

export async function startOrca() {
  const log = join(desktopHome, "orca.log");
  writeFileSync(log, "");
  const quietly = { stdio: "ignore" };
  const bus = spawn(
    BUS_LAUNCHER,
    ["--launch-immediately", "--a11y=1", "--screen-reader=1"],
    quietly,
  );
  await sleep(1500);
  const orca = spawn("orca", ["--debug-file", log], quietly);
  function stop() {
    orca.kill("SIGKILL");
    // Asked politely, the launcher ends the bus that it started too.
    bus.kill();
  }

  let heardUpTo = 0;
  const unheard = () => [...readFileSync(log, "utf8").slice(heardUpTo).matchAll(SPEECH)];

  /** Gives what has been said since the last call. It waits for speech for `patience` at most. */
  async function listen(patience = WAIT.speech) {
    const deadline = Date.now() + patience;
    while (!unheard().length && Date.now() < deadline) await sleep(100);
    // A live chart keeps the log busy, so this wait has an end too.
    for (let turn = 0, size; turn < 5 && size !== statSync(log).size; turn++) {
      size = statSync(log).size;
      await sleep(WAIT.still);
    }
    const lines = unheard();
    if (lines.length) heardUpTo += lines.at(-1).index + lines.at(-1)[0].length;
    return lines.map(([, line]) => line.trim()).join(" ");
  }

  if (await listen(WAIT.start)) return { listen, stop };
  stop();
  throw new Error("Orca did not start.");
}
