// The one element of the page that charts are drawn in.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Replaces the last host with an empty one, after calling its `dispose`. */
export function newHost(style = "") {
  const main = document.querySelector("main");
  main.firstChild?.dispose?.();
  main.replaceChildren(Object.assign(document.createElement("div"), { style }));
  return main.firstChild;
}

/** Renders at once, and throws what React would only report. */
export function render(host, element) {
  let thrown;
  host.root ??= createRoot(host, { onUncaughtError: (error) => (thrown = error) });
  host.dispose = () => host.root.unmount();
  flushSync(() => host.root.render(element));
  if (thrown) throw thrown;
}

/** Waits out the frames in which a chart measures itself and draws again. */
export async function painted() {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}
