// One class body draws on a canvas in Chart.js, and as SVG here.
import { render } from "@testing-library/react";
import * as axiskit from "axiskit";
import { AxisFrame, type ChartArea, type Orient, type Scale } from "axiskit";
import * as chartjs from "chart.js";
import { renderText, toFont } from "chart.js/helpers";
import { describe, expect, it } from "vitest";
import { replaceOnChartJs, type Library } from "../../../support/chartjs.js";
import { sketches } from "./sketches.js";

const SIZE = { width: 320, height: 260 };
const MARGIN = 60;
const margin = { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN };

type Define = (library: Library) => typeof axiskit.LinearScale;

const configFor = (orient: Orient, options: object) => ({
  type: "drawn",
  min: 0,
  max: 100,
  afterFit: (scale: Scale) => void (scale[scale.isHorizontal() ? "height" : "width"] = MARGIN),
  position: orient,
  ...options,
});
const axisOf = (orient: Orient) => (orient === "left" || orient === "right" ? "y" : "x");

function pixelsOf(source: CanvasImageSource): Uint8ClampedArray {
  const ctx = Object.assign(document.createElement("canvas"), SIZE).getContext("2d")!;
  ctx.fillStyle = "white";
  ctx.fillRect(0, 0, SIZE.width, SIZE.height);
  ctx.drawImage(source, 0, 0);
  return ctx.getImageData(0, 0, SIZE.width, SIZE.height).data;
}

function onCanvas(define: Define, orient: Orient, options: object) {
  replaceOnChartJs(Object.assign(define(chartjs as never), { id: "drawn" }) as never);
  const canvas = Object.assign(document.createElement("canvas"), SIZE);
  const chart = new chartjs.Chart(canvas, {
    type: "line",
    data: { datasets: [] },
    options: {
      responsive: false,
      animation: false,
      devicePixelRatio: 1,
      layout: { autoPadding: false, padding: { ...margin, [orient]: 0 } },
      plugins: { legend: false },
      scales: {
        x: { display: false },
        y: { display: false },
        [axisOf(orient)]: configFor(orient, options),
      },
    },
  } as never);
  const pixels = pixelsOf(canvas);
  chart.destroy();
  return pixels;
}

async function asSvg(define: Define, orient: Orient, options: object) {
  axiskit.register(Object.assign(define(axiskit), { id: "drawn" }));
  const scale = axisOf(orient);
  const { container } = render(
    <AxisFrame
      {...SIZE}
      margin={margin}
      scales={{ [scale]: configFor(orient, options) }}
      axes={[{ scale, orient, tickSize: 8, labelPadding: 3 }]}
    />,
  );
  const markup = new XMLSerializer().serializeToString(container.querySelector("svg")!);
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(markup)}`,
  });
  await image.decode();
  return pixelsOf(image);
}

/** The pixels of `a` whose colour is not between those of `b` at that place and beside it. Edges are smoothed differently. */
function strayPixels(a: Uint8ClampedArray, b: Uint8ClampedArray): number {
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => 4 * (dy * SIZE.width + dx)));
  const strays = (at: number) => {
    if (a[at] === b[at]) return false;
    const near = around.map((offset) => b[at + offset] ?? b[at]);
    return a[at] < Math.min(...near) - 48 || a[at] > Math.max(...near) + 48;
  };
  let count = 0;
  for (let at = 0; at < a.length; at += 4)
    if (strays(at) || strays(at + 1) || strays(at + 2)) count++;
  return count;
}

async function expectSamePicture(define: Define, orient: Orient = "left", options = {}) {
  const [theirs, ours] = [onCanvas(define, orient, options), await asSvg(define, orient, options)];
  const inked = theirs.filter((value, i) => i % 4 === 1 && value < 250).length;
  expect(inked).toBeGreaterThan(500);
  expect(strayPixels(theirs, ours) + strayPixels(ours, theirs)).toBeLessThan(0.01 * inked);
}

const sketching =
  (sketch: (ctx: CanvasRenderingContext2D) => void): Define =>
  ({ LinearScale }) =>
    class extends LinearScale {
      override draw({ left, top }: ChartArea) {
        this.ctx.translate(left, top);
        sketch(this.ctx);
      }
    } as never;

describe("what draw paints", () => {
  it.each(Object.keys(sketches))("%s", (name) => expectSamePicture(sketching(sketches[name])));

  it("is told from a picture that is two pixels off", async () => {
    const [here, beside] = [0, 2].map((x) => sketching((ctx) => ctx.fillRect(x, 0, 50, 50)));
    const stray = strayPixels(onCanvas(here, "left", {}), await asSvg(beside, "left", {}));
    expect(stray).toBeGreaterThan(80);
  });
});

/** Replaces every step but the background, with what the base class tells of its box, ticks and options. */
const everyStep: Define = ({ LinearScale }) =>
  class extends LinearScale {
    override drawGrid(area: ChartArea) {
      const { ctx } = this;
      const { width, height } = this.chart.chartArea;
      this.ticks.forEach((_, i) => {
        ctx.fillStyle = this.options.grid.setContext(this.getContext(i)).color;
        const at = this.getPixelForTick(i) - 2;
        if (this.isHorizontal()) ctx.fillRect(at, area.top, 4, height);
        else ctx.fillRect(area.left, at, width, 4);
      });
    }
    override drawBorder() {
      this.ctx.strokeStyle = this.options.border.color;
      this.ctx.strokeRect(this.left + 0.5, this.top + 0.5, this.width - 1, this.height - 1);
    }
    override drawTitle() {
      this.ctx.font = toFont(this.options.ticks.font).string;
      this.ctx.fillText(`${this.options.title?.text}`, this.left + 3, this.bottom - 22);
    }
    override drawLabels() {
      for (const { label, textOffset, font, options } of this.getLabelItems())
        renderText(this.ctx, label as string, 0, textOffset, font as never, options);
    }
  } as never;

const looks = {
  backgroundColor: "khaki",
  title: { text: "kg" },
  border: { color: "green" },
  grid: { color: ({ index = 0 }) => (index % 2 ? "red" : "blue") },
  ticks: {
    stepSize: 50,
    color: "purple",
    font: { family: "sans-serif", size: 16, weight: "bold" },
  },
};

describe.each(["left", "right", "top", "bottom"] as const)("on the %s", (orient) => {
  it("the five steps paint the same", () => expectSamePicture(everyStep, orient, looks));

  it("the base drawLabels paints the items as a class has changed them", () =>
    expectSamePicture(
      (library) =>
        class extends everyStep(library) {
          override drawLabels(area?: ChartArea) {
            for (const item of this.getLabelItems()) {
              item.label = [item.label, "kg"].flat();
              item.options.color = "teal";
            }
            library.LinearScale.prototype.drawLabels.call(this, area);
          }
        } as never,
      orient,
      looks,
    ));
});
