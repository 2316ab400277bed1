// Fonts, inherited text styles, other windows and the keyboard.
import { Axis } from "axiskit";
import { range } from "d3-array";
import { scaleBand, scaleUtc } from "d3-scale";
import { createPortal } from "react-dom";
import { faultsOf, marginsOf, Names, NAMES, settled, show } from "./stage.jsx";

const INSTALLED = ["DejaVu Sans Bold", "Liberation Sans Bold", "Arial Bold", "DejaVu Sans"]
  .map((name) => `local("${name}")`)
  .join();
const leftOf = (root) => marginsOf(root)[0].left;

/** Adds a face that has loaded already, which sends no event. */
async function addWideFont(view, name) {
  const face = new view.FontFace(name, INSTALLED);
  await face.load();
  view.document.fonts.add(face);
}

async function openIframe() {
  const host = await show(null);
  const iframe = Object.assign(document.createElement("iframe"), { width: 700, height: 300 });
  await new Promise((resolve) => {
    iframe.onload = resolve;
    host.after(iframe);
  });
  const view = iframe.contentWindow;
  async function draw(element) {
    host.draw(createPortal(element, view.document.body));
    await settled();
  }
  return { view, body: view.document.body, draw };
}

async function press(owner, key) {
  owner.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve));
  return owner.activeElement.getAttribute("aria-label");
}

const inherited = (style) => ({
  async run() {
    const host = await show(<Names />, style);
    const [label] = host.querySelectorAll("text");
    const gap =
      label.parentNode.getBoundingClientRect().left -
      host.querySelector("svg").getBoundingClientRect().left;
    const { width, height } = label.getBBox();
    return { faults: faultsOf(host), level: width > height, snug: gap < 8 };
  },
  expected: { faults: [], level: true, snug: true },
});

const thinned = (orient, nameOf) => ({
  async run() {
    const names = range(60).map(nameOf);
    const clicked = [];
    const onItemClick = ({ value }) => clicked.push(value);
    const axis = { orient, fit: { thin: true }, onItemClick };
    const host = await show(<Names width={300} height={300} names={names} axis={axis} />);
    const atRest = host.querySelectorAll("text").length;
    host.querySelector("[tabindex='0']").focus();
    const [missed, faults] = [[], []];
    for (const name of names.slice(1)) {
      if ((await press(document, "ArrowRight")) !== name) missed.push(name);
      faults.push(...faultsOf(host));
    }
    await press(document, "ArrowLeft");
    await press(document, "Enter");
    document.activeElement.blur();
    await settled();
    const restored = host.querySelectorAll("text").length === atRest;
    const stops = host.querySelectorAll("[tabindex='0']").length;
    return { thinned: atRest < 60, missed, faults, clicked, restored, stops };
  },
  expected: {
    thinned: true,
    missed: [],
    faults: [],
    clicked: [nameOf(58)],
    restored: true,
    stops: 1,
  },
});

export const windowCases = {
  "a font that is added ready-loaded is measured, with no render": {
    async run() {
      const host = await show(<Names axis={{ labelFont: "Added, serif" }} />);
      const before = leftOf(host);
      await addWideFont(window, "Added");
      await settled();
      return { moved: leftOf(host) !== before, faults: faultsOf(host) };
    },
    expected: { moved: true, faults: [] },
  },

  "inherited word-spacing is measured": inherited("word-spacing:14px"),
  "inherited text-transform is measured": inherited("text-transform:uppercase"),
  "inherited writing-mode is reset": inherited("writing-mode:vertical-rl"),

  "a portal into an iframe takes that document's fonts": {
    async run() {
      const { view, body, draw } = await openIframe();
      await addWideFont(view, "Theirs");
      await draw(<Names width="100%" axis={{ labelFont: "Theirs, serif" }} />);
      const fills = marginsOf(body)[0].right < 20;
      return { faults: faultsOf(body), fills };
    },
    expected: { faults: [], fills: true },
  },

  "in an iframe, the focus moves on when its label goes": {
    async run() {
      const { view, body, draw } = await openIframe();
      const axis = { onItemClick() {} };
      await draw(<Names axis={axis} />);
      view.focus();
      body.querySelector("[tabindex='0']").focus();
      await press(view.document, "End");
      await draw(<Names names={NAMES.slice(0, 2)} axis={axis} />);
      return view.document.activeElement.getAttribute("aria-label");
    },
    expected: NAMES[1],
  },

  "dates and formatters from an iframe are as any others": {
    async run() {
      const { view, body, draw } = await openIframe();
      const days = [1, 2].map((day) => new view.Date(Date.UTC(2024, 2, day)));
      const dates = new view.Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });
      const percent = new view.Intl.NumberFormat("en-US", { style: "percent" });
      await draw(
        <svg>
          <Axis scale={scaleUtc(days, [0, 300])} orient="top" values={days} format={dates} />
          <Axis scale={scaleBand(days, [0, 300])} orient="top" format="%d/%m" />
          <Axis scale={scaleBand([0.5], [0, 300])} orient="top" format={percent} />
        </svg>,
      );
      return [...body.querySelectorAll("text")].map((text) => text.textContent);
    },
    expected: ["Mar 1, 2024", "Mar 2, 2024", "01/03", "02/03", "50%"],
  },

  "arrows reach thinned level categories": thinned("bottom", (i) => `${i + 100}`),
  "arrows reach thinned turned categories": thinned("top", (i) => `Region ${i}`),
  "arrows reach thinned categories of a left axis": thinned("left", (i) => `Region ${i}`),
};
