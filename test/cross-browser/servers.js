// Servers on the loopback address, each with a way to stop it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const HOST = "127.0.0.1";
const TYPES = { ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css" };
const START_LIMIT_MS = 60_000;

/** Serves `files`, a map from a URL's path to its text. */
export async function serve(files, headers = {}) {
  const server = createServer(({ url }, response) => {
    const [path] = url.split("?");
    const type = TYPES[extname(path)] ?? "text/html";
    response
      .writeHead(path in files ? 200 : 404, {
        "content-type": `${type}; charset=utf-8`,
        ...headers,
      })
      .end(files[path]);
  });
  await once(server.listen(0, HOST), "listening");
  const { port } = server.address();
  return { port, url: `http://${HOST}:${port}`, stop: () => server.close().closeAllConnections() };
}

/** Starts a program with the arguments that `argumentsFor` gives for a free port, and waits until it answers there. */
export async function startServer(command, argumentsFor, options) {
  const { port, url, stop: freePort } = await serve({});
  freePort();
  // Its own process group lets us end what it starts too.
  const child = spawn(command, argumentsFor(port), {
    ...options,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await once(child, "spawn");

  const running = () => child.exitCode === null && !child.killed && !child.signalCode;
  const interrupt = () => process.exit(130);
  function stop() {
    process.off("exit", stop).off("SIGINT", interrupt);
    if (running()) process.kill(-child.pid);
  }
  process.on("exit", stop).on("SIGINT", interrupt);

  const deadline = Date.now() + START_LIMIT_MS;
  while (running() && Date.now() < deadline) {
    if (await fetch(url).catch(() => false)) return { url, stop };
    await sleep(100);
  }
  stop();
  throw new Error(`${command} did not start:\n${output}`);
}
