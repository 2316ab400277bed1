import { render } from "@testing-library/react";
import { range } from "d3-array";
import {
  scaleDiverging,
  scaleDivergingSymlog,
  scaleLinear,
  scaleQuantile,
  scaleSequential,
  scaleSequentialLog,
  scaleSequentialQuantile,
  scaleSequentialSqrt,
  scaleThreshold,
} from "d3-scale";
import { expect, test } from "vitest";
import { AxisFrame, scaleRamp, type AxisScale, type Orient, type RampScale } from "axiskit";

type Colors = AxisScale & ((value: number) => string);

const rainbow = (share: number) => `hsl(${300 * share}, 90%, ${30 + 40 * share}%)`;
const DIVERGING = ["#2166ac", "white", "#b2182b"];

const SCALES: Record<string, Colors> = {
  sequential: scaleSequential([0, 100], rainbow),
  reversed: scaleSequential([100, 0], rainbow),
  log: scaleSequentialLog([1, 1e6], rainbow),
  sqrt: scaleSequentialSqrt([0, 50], ["black", "yellow"]),
  "lopsided diverging": scaleDiverging([-1, 0, 40], DIVERGING),
  "diverging symlog": scaleDivergingSymlog([-10, 0, 1e4], DIVERGING),
  piecewise: scaleLinear([0, 3, 100], ["black", "lime", "blue"]),
  "sequential quantile": scaleSequentialQuantile([1, 2, 4, 8.3, 16.7, 50], rainbow) as never,
  "CSS Color 4": scaleSequential([0, 1], (share) => `oklch(0.7 0.1 ${360 * share})`),
  translucent: scaleLinear([0, 1], ["rgba(255, 0, 0, 0.1)", "rgba(0, 0, 255, 1)"]),
  threshold: scaleThreshold([1, 10, 1000], ["red", "green", "blue", "gold"]),
  quantile: scaleQuantile([1, 2, 4, 80, 1600], ["red", "green", "blue"]),
};

/** Of 255. It allows for the rounding of the colours, the stops that are left out, and the browser's dithering. */
const TOLERANCE = 3;

function whiteCanvas(width: number, height: number) {
  const context = new OffscreenCanvas(width, height).getContext("2d", {
    willReadFrequently: true,
  })!;
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  return context;
}

function painted(color: string) {
  const context = whiteCanvas(1, 1);
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

async function paint(svg: SVGSVGElement) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const context = whiteCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  return context;
}

/** How far the painted ramp is from the colour scale, in the channel and at the pixel where that is furthest. */
async function worstError(colors: Colors, orient: Orient) {
  const margin = 80;
  let ramp!: RampScale;
  const { container } = render(
    <AxisFrame
      width={460}
      height={460}
      margin={margin}
      scales={{ c: scaleRamp(colors) }}
      axes={[{ scale: "c", orient }]}
    >
      {({ scales }) => void (ramp = scales.c)}
    </AxisFrame>,
  );
  const svg = container.querySelector("svg")!;
  const [frame, box] = [svg, svg.querySelector("[data-part=ramp]")!].map((each) =>
    each.getBoundingClientRect(),
  );
  const horizontal = orient === "top" || orient === "bottom";
  expect([box.width, box.height].map(Math.round)).toEqual(horizontal ? [300, 10] : [10, 300]);

  const context = await paint(svg);
  const errors = range(300).flatMap((pixel) => {
    const [x, y] = horizontal
      ? [margin + pixel, box.y - frame.y + 5]
      : [box.x - frame.x + 5, margin + pixel];
    const wanted = painted(colors(ramp.invert(pixel + 0.5)));
    return [...context.getImageData(x, y, 1, 1).data].map((channel, i) =>
      Math.abs(channel - wanted[i]),
    );
  });
  return Math.max(...errors);
}

test.each(Object.keys(SCALES))("a %s ramp has the scale's colour at every pixel", async (name) => {
  for (const orient of ["top", "bottom", "left", "right"] as const)
    expect(await worstError(SCALES[name], orient), orient).toBeLessThanOrEqual(TOLERANCE);
});
