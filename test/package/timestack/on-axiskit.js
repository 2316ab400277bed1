import { AxisFrame } from "axiskit/lite";
import "chartjs-scale-timestack";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { cases, ticksOf } from "./cases.js";

/** Room for the labels at the ends. */
const SIDE = 80;

globalThis.ticks = [];

const frames = cases.map(({ width, font, options, data }, i) =>
  createElement(
    AxisFrame,
    {
      key: i,
      width: width + 2 * SIDE,
      height: 100,
      margin: { left: SIDE, right: SIDE },
      data,
      scales: { x: options },
      axes: [{ scale: "x", orient: "bottom", labelFont: font.family, labelFontSize: font.size }],
    },
    ({ scales }) => void (globalThis.ticks[i] = ticksOf(scales.x.instance)),
  ),
);
createRoot(document.querySelector("main")).render(frames);
