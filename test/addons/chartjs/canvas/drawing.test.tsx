import { fireEvent, render } from "@testing-library/react";
import {
  Axis,
  AxisError,
  AxisFrame,
  createScale,
  LinearScale,
  register,
  type ChartArea,
  type Scale,
} from "axiskit";
import { StrictMode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it, vi } from "vitest";
import { inFrame, labelsIn, series } from "../../../support/chartjs.js";

const data = series([0, 50]);
const base = LinearScale.prototype;

/** Registers a linear scale with these methods, and gives its config. */
function classWith(methods: Partial<Scale> & ThisType<Scale>) {
  const Custom = class extends LinearScale {
    static override id = "custom";
  };
  Object.assign(Custom.prototype, methods);
  register(Custom);
  return { type: "custom" };
}

const partsIn = (root: Element) =>
  [...root.querySelectorAll("[data-axis] [data-part]")].map((part) =>
    part.getAttribute("data-part"),
  );
const everyPart = { grid: true, title: "Load", markers: [{ value: 20 }] };

describe("the steps of draw", () => {
  it.each([
    ["drawBackground", "drawing grid ticks domain title labels markers"],
    ["drawGrid", "grid ticks drawing domain title labels markers"],
    ["drawBorder", "grid ticks domain drawing title labels markers"],
    ["drawTitle", "grid ticks domain title drawing labels markers"],
    ["drawLabels", "grid ticks domain title labels drawing markers"],
  ] as const)("%s paints after what its super does", (step, order) => {
    const config = classWith({
      [step](area: ChartArea) {
        base[step].call(this, area);
        this.ctx.fillRect(0, 0, 5, 5);
      },
    });
    expect(partsIn(inFrame({ config, data }, everyPart).container).join(" ")).toBe(order);
  });

  it("a step that does not call super leaves its parts out", () => {
    const config = classWith({ drawGrid() {}, drawTitle() {} });
    expect(partsIn(inFrame({ config, data }, everyPart).container)).toEqual([
      "domain",
      "labels",
      "markers",
    ]);
  });

  it("none runs on a scale that is not displayed", () => {
    const drawLabels = vi.fn();
    const config = classWith({ drawLabels });
    inFrame({ config: { ...config, display: false }, data });
    inFrame({ config: { ...config, display: "auto" as never }, data: { datasets: [] } });
    expect(drawLabels).not.toHaveBeenCalled();
    inFrame({ config: { ...config, display: "auto" as never }, data });
    expect(drawLabels).toHaveBeenCalled();
  });

  it("the axis's parts follow the context's transform, clip and alpha, and keep their handlers", () => {
    const config = classWith({
      drawLabels(area) {
        this.ctx.rect(-40, 0, 40, 100);
        this.ctx.clip();
        this.ctx.translate(-4, 2);
        this.ctx.globalAlpha = 0.5;
        base.drawLabels.call(this, area);
      },
    });
    const onItemClick = vi.fn();
    const { container } = inFrame({ config, data }, { onItemClick });
    const label = container.querySelector(
      '[clip-path] > [transform="matrix(1,0,0,1,-4,2)"][opacity="0.5"] [data-part="labels"] text',
    );
    fireEvent.click(label!);
    expect(onItemClick.mock.calls[0][0]).toMatchObject({ value: 0 });
  });

  it("changed grid items are painted as changed, and a change does not pile up from render to render", () => {
    const config = classWith({
      drawGrid(area) {
        this._gridLineItems ??= this._computeGridLineItems(area);
        for (const item of this._gridLineItems) item.width += 2;
        base.drawGrid.call(this, area);
      },
    });
    const y = createScale({ ...config, axis: "y", width: 100, data });
    const { container } = render(
      <svg>
        <Axis scale={y} orient="left" width={100} grid ticks={false} />
      </svg>,
      {
        wrapper: StrictMode,
      },
    );
    const lines = [...container.querySelectorAll('[data-part="drawing"]')];
    expect(lines.map((line) => line.getAttribute("stroke-width"))).toEqual(
      y.ticks().map(() => "3"),
    );
  });
});

it("the grid's items are there after super.draw, and are not worked out unless they are read", () => {
  const color = vi.fn(() => "red");
  const seen: unknown[] = [];
  const config = classWith({
    draw(area?: ChartArea) {
      base.draw.call(this, area);
      if (this.options.reads) seen.push(this._gridLineItems?.[0].color);
      return undefined as never;
    },
  });
  inFrame({ config: { ...config, grid: { color } }, data });
  expect(color).not.toHaveBeenCalled();
  inFrame({ config: { ...config, grid: { color }, reads: true }, data });
  expect(seen[0]).toBe("red");
});

it("a class that does not derive from Scale can have a step of its own", () => {
  register(
    class {
      static id = "alone";
      declare ctx: CanvasRenderingContext2D;
      getPixelForValue = (value: number) => value;
      buildTicks = () => [{ value: 1 }, { value: 60 }];
      drawTitle = () => this.ctx.fillText("Mine", 0, 0);
    },
  );
  expect(inFrame({ config: { type: "alone" }, axis: "x" }).container.textContent).toBe("Mine160");
});

it("a draw may both paint and return SVG", () => {
  const config = classWith({
    draw(area?: ChartArea) {
      this.ctx.fillText("under", 0, 0);
      const axis = base.draw.call(this, area);
      this.ctx.fillText("over", 0, 0);
      return (<g data-part="returned">{axis as never}</g>) as never;
    },
  });
  const { container } = inFrame({ config, data });
  expect(partsIn(container).join(" ")).toBe("drawing returned ticks labels domain drawing");
  expect(container.textContent).toMatch(/^under0.*50over$/);
});

describe("on a server", () => {
  function markupOf(paint: (ctx: CanvasRenderingContext2D) => void): string {
    const y = classWith({
      drawBackground: function (this: Scale) {
        paint(this.ctx);
      },
    });
    return renderToStaticMarkup(
      <AxisFrame
        width={200}
        height={100}
        data={data}
        scales={{ y }}
        axes={[{ scale: "y", orient: "left" }]}
      />,
    );
  }
  const shaded = (color: string) => (ctx: CanvasRenderingContext2D) => {
    ctx.fillStyle = ctx.createLinearGradient(0, 0, 9, 0);
    ctx.fillStyle.addColorStop(0, color);
    ctx.fillText("<b\u0001>", 1, 2);
  };

  it("the drawing is in the markup, with no inline style, and its text is only text", () => {
    const markup = markupOf(shaded("red"));
    expect(markup).toMatch(/<linearGradient id="([\w-]+)".*fill="url\(#\1\)"[^>]*>&lt;b&gt;</);
    expect(markup).not.toContain(" style=");
    expect(markupOf(shaded("red"))).toBe(markup);
  });

  it("two documents give different gradients different ids", () => {
    const [red, blue] = ["red", "blue"].map(
      (color) => /Gradient id="(.*?)"/.exec(markupOf(shaded(color)))![1],
    );
    expect(red).not.toBe(blue);
  });

  it("bad numbers and a paint from an address never reach the markup", () => {
    const markup = markupOf((ctx) => {
      ctx.fillStyle = "url(#elsewhere)";
      ctx.fillRect(0, 0, 5, 5);
      for (const bad of [NaN, Infinity, undefined as never]) {
        ctx.scale(bad, 1);
        ctx.arc(1, 1, bad, 0, 1);
        ctx.arc(1, 1, 1, bad, 1);
        ctx.arcTo(1, 1, 9, 2, bad);
        ctx.roundRect(0, 0, 9, 9, bad);
        ctx.fillText("a", bad, 0);
        ctx.strokeStyle = ctx.createLinearGradient(0, 0, bad, 0);
        ctx.stroke();
        ctx.fill();
      }
    });
    expect(markup).toContain('d="M0,0L5,0L5,5L0,5Z" fill="currentColor"');
    expect(markup).not.toMatch(/NaN|Infinity|undefined|elsewhere/);
  });

  it.each<[string, (ctx: CanvasRenderingContext2D) => unknown]>([
    ["getImageData", (ctx) => ctx.getImageData(0, 0, 1, 1)],
    ["createPattern", (ctx) => ctx.createPattern(new Image(), null)],
    ["drawImage", (ctx) => ctx.drawImage(document.createElement("canvas"), 0, 0)],
    ["fill", (ctx) => ctx.fill({} as Path2D)],
    [
      "globalCompositeOperation",
      (ctx) => Object.assign(ctx, { globalCompositeOperation: "xor" }).fillRect(0, 0, 1, 1),
    ],
  ])("%s cannot be drawn, and the error names it", (name, paint) => {
    expect(() => markupOf(paint)).toThrow(AxisError);
    expect(() => markupOf(paint)).toThrow(`"custom").ctx.${name}\``);
  });
});

describe('a class with the position "chartArea"', () => {
  /** A legend of 120 pixels, under its own line, in the middle of the plot. */
  const legend = () =>
    classWith({
      init(options) {
        Object.assign(options, { position: "chartArea" });
        Object.assign(this, { axis: "r" });
      },
      parse: (point) => (point as { value: number }).value,
      isHorizontal: () => true,
      update() {
        this.options.position = "bottom";
        base.update.call(this, 120, 40);
      },
      draw(area?: ChartArea) {
        this.ctx.translate(area!.right / 2, area!.bottom / 2);
        base.draw.call(this, area);
        return undefined as never;
      },
    });

  it.each(["x", "y"] as const)(
    "takes no margin, and keeps its own size and side, as %s",
    (axis) => {
      const points = { datasets: [{ data: [{ value: 0 }, { value: 98 }] }] };
      const { plot, scale, container } = inFrame({ config: legend(), data: points, axis });
      expect(labelsIn(container)).toEqual(["0", "50", "100"]);
      expect([scale(0), scale(100)]).toEqual([0, 120]);
      expect(container.querySelector("[data-axis]")?.getAttribute("data-axis")).toBe("bottom");
      expect(plot.margin.bottom).toBeLessThan(10);
    },
  );
});
