// The frame in a page: its height, its group and print.
import { AxisFrameGroup, minimalTheme } from "axiskit";
import { Chart, faultsOf, marginsOf, mount, same, settled, show } from "./stage.jsx";

const tall = <Chart height="100%" />;

/** Each frame's height, if it is drawn for that height and unscaled. */
const drawnHeights = (host) =>
  [...host.querySelectorAll("svg")].map((svg, i) => {
    const { bottom } = marginsOf(host)[i];
    const unscaled = Math.abs(svg.firstChild.getScreenCTM().a - 1) < 0.001;
    return bottom > 10 && bottom < 30 && unscaled && Math.round(svg.getBoundingClientRect().height);
  });

const HEIGHTS = [600, 240, 180, 750];

/** `heightsIn` gives the frames' heights in a container of a height. */
const follows = (style, element, heightsIn) => ({
  async run() {
    const host = mount(element, `${style};width:700px;height:${HEIGHTS[0]}px`);
    const seen = [drawnHeights(host)];
    for (const height of HEIGHTS.slice(1)) {
      host.style.height = `${height}px`;
      await settled();
      seen.push(drawnHeights(host));
    }
    return seen;
  },
  expected: HEIGHTS.map(heightsIn),
});

const cells = (style) =>
  [1, 2, 3].map((key) => (
    <div key={key} style={style}>
      {tall}
    </div>
  ));
const thirds = (height) => Array(3).fill(height / 3);

export const frameCases = {
  "height 100% follows a block": follows("", tall, (height) => [height]),
  "height 100% follows flex cells": follows(
    "display:flex;flex-direction:column",
    cells({ flex: 1 }),
    thirds,
  ),
  "height 100% follows grid cells": follows("display:grid;grid-auto-rows:1fr", cells(), thirds),
  "height 100% takes what a heading leaves": follows(
    "display:flex;flex-direction:column",
    <>
      <div style={{ flex: "0 0 60px" }} />
      {tall}
    </>,
    (height) => [height - 60],
  ),

  "a container with no height gets the default, until it has one": {
    warns: /container has no height/,
    async run() {
      const host = await show(tall, "width:700px");
      const seen = drawnHeights(host);
      for (const height of ["420px", "", "90px"]) {
        host.style.height = height;
        await settled();
        seen.push(...drawnHeights(host));
      }
      return seen;
    },
    expected: [300, 420, 300, 90],
  },

  "a group lines up before the first paint, and shrinks when a frame leaves": {
    async run() {
      const group = (...tops) => (
        <AxisFrameGroup>
          {tops.map((top) => (
            <Chart key={top} top={top} height={150} />
          ))}
        </AxisFrameGroup>
      );
      const [alone] = marginsOf(await show(<Chart top={5} height={150} />));
      const host = mount(group(5, 500_000));
      const [small, large] = marginsOf(host);
      host.draw(group(5));
      return {
        aligned: same(small, large),
        grew: small.left > alone.left,
        shrank: same(marginsOf(host), [alone]),
      };
    },
    expected: { aligned: true, grew: true, shrank: true },
  },

  "a frame scales to a printed page that it is not told the size of": {
    async run() {
      const host = await show(<Chart />, "width:1200px");
      const before = host.innerHTML;
      dispatchEvent(new Event("beforeprint"));
      host.style.width = "500px";
      const right = host.querySelector("[data-plot]").getBoundingClientRect().right;
      const whole = right <= host.getBoundingClientRect().right;
      host.style.width = "1200px";
      dispatchEvent(new Event("afterprint"));
      return { whole, restored: host.innerHTML === before };
    },
    expected: { whole: true, restored: true },
  },

  "a frame with light text is printed on a dark panel, unless print styles darken the text": {
    async run() {
      const host = await show(<Chart width={300} height={120} />, "color:#e6e9ee");
      const before = host.innerHTML;
      dispatchEvent(new Event("beforeprint"));
      const panel = host.querySelector("svg > rect");
      const { width, height } = panel.getBoundingClientRect();
      const onDark = getComputedStyle(panel).fill;
      host.style.color = "black";
      const onLight = getComputedStyle(panel).fill;
      dispatchEvent(new Event("afterprint"));
      return { width, height, onDark, onLight, restored: host.innerHTML === before };
    },
    expected: {
      width: 300,
      height: 120,
      onDark: "oklch(0.2 0 0)",
      onLight: "oklch(0.2 0 0 / 0)",
      restored: true,
    },
  },

  "minimalTheme takes the page's font and colour, and sets a level title above": {
    async run() {
      const chart = <Chart theme={minimalTheme} axis={{ title: "Tonnes" }} />;
      const host = await show(chart, "width:400px;font-family:monospace;color:rgb(200,0,0)");
      const title = host.querySelector("[data-axis=left] [data-part=title] text");
      const { fontFamily, fill } = getComputedStyle(title);
      const { width, height, bottom } = title.getBoundingClientRect();
      const above = bottom < host.querySelector("[data-plot]").getBoundingClientRect().top;
      return { fontFamily, fill, level: width > height, above, faults: faultsOf(host) };
    },
    expected: {
      fontFamily: "monospace",
      fill: "rgb(200, 0, 0)",
      level: true,
      above: true,
      faults: [],
    },
  },
};
