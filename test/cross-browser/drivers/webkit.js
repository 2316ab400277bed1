// Drives WebKitGTK over WebDriver, behind the part of Playwright's and Puppeteer's page that the checks use. It sends no telemetry.
import { HOST, startServer } from "../servers.js";
import { findProgram } from "./programs.js";

const TIME_LIMIT_MS = 30_000;

const KEYS = {
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Escape: "\uE00C",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowRight: "\uE014",
};

async function request(method, url, body) {
  const response = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  }).catch((cause) => {
    throw new Error(`${method} ${url}: ${cause.message}`, { cause });
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function pageOf(session) {
  const post = (path, body) => request("POST", `${session}/${path}`, body);
  const act = (type, ...actions) => post("actions", { actions: [{ type, id: type, actions }] });
  const moveTo = (x, y) => ({ type: "pointerMove", x, y, duration: 0 });
  const [press, release] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  let cursor = { x: 0, y: 0 };
  const [down, up] = ["keyDown", "keyUp"].map((type) => (key) => ({
    type,
    value: KEYS[key] ?? key,
  }));
  return {
    goto: (url) => post("url", { url }),
    evaluate: (body, argument) =>
      post("execute/sync", { script: `return (${body})(...arguments)`, args: [argument ?? null] }),
    screenshot: async () => Buffer.from(await request("GET", `${session}/screenshot`), "base64"),
    mouse: {
      move(x, y) {
        cursor = { x, y };
        return act("pointer", moveTo(x, y));
      },
      down: () => act("pointer", press),
      up: () => act("pointer", release),
      click: (x, y, { count = 1 } = {}) =>
        act("pointer", moveTo(x, y), ...Array(count).fill([press, release]).flat()),
      wheel: (deltaX, deltaY) => act("wheel", { type: "scroll", ...cursor, deltaX, deltaY }),
    },
    keyboard: {
      down: (key) => act("key", down(key)),
      up: (key) => act("key", up(key)),
      press: (key) => act("key", down(key), up(key)),
    },
  };
}

export async function openWebKit({ viewport, pixelRatio }) {
  const driver = findProgram(["WebKitWebDriver"], "webkit2gtk-driver");
  const screen = `-screen 0 ${viewport.width * pixelRatio}x${viewport.height * pixelRatio}x24`;
  const { url, stop } = await startServer(
    findProgram(["xvfb-run"], "xvfb xauth"),
    (port) => [
      "--auto-servernum",
      `--server-args=${screen}`,
      driver,
      `--host=${HOST}`,
      `--port=${port}`,
    ],
    { env: { ...process.env, GDK_SCALE: pixelRatio } },
  );
  try {
    const { sessionId } = await request("POST", `${url}/session`, { capabilities: {} });
    const session = `${url}/session/${sessionId}`;
    await request("POST", `${session}/window/rect`, viewport);
    return { page: pageOf(session), close: () => request("DELETE", session).finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}
