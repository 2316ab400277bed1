import { act, fireEvent, render } from "@testing-library/react";
import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog, scalePoint, scaleUtc } from "d3-scale";
import fc from "fast-check";
import { useState, type CSSProperties, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Axis, AxisFrame, useAxisFrame, type AxisFrameProps, type AxisScale } from "axiskit";
import { budget } from "../../support/arbitraries.js";
import { draw, partTexts } from "../../support/axes.js";
import { clippedTexts, overlappingTexts, readTexts } from "../../support/ink.js";

const NAMES = [
  "Illinois",
  "Mississippi",
  "Wyoming",
  "West Virginia",
  "Massachusetts",
  "Minnesota",
  "Washington",
];

function faults(container: Element) {
  const svg = container.querySelector("svg")!;
  const texts = readTexts(svg);
  return [
    ...overlappingTexts(texts),
    ...clippedTexts(texts, svg.clientWidth, svg.clientHeight),
  ].map(({ text }) => text);
}

const chart = (axis: object = {}, props: Partial<AxisFrameProps> = {}) => (
  <AxisFrame
    width={480}
    height={320}
    scales={{ x: scaleBand(NAMES, [0, 1]), y: scaleLinear().domain([0, 88_000]) }}
    axes={[
      { scale: "x", orient: "bottom", title: "State", ...axis },
      { scale: "y", orient: "left", title: "Farms", ...axis },
    ]}
    {...props}
  >
    {({ width, height }) => <rect width={width} height={height} fill="none" />}
  </AxisFrame>
);

const plotOf = (container: Element) => container.querySelector("rect")!.getBoundingClientRect();
/** Resolves in the next frame, before it is painted. */
const nextFrame = () => act(() => new Promise(requestAnimationFrame));

async function plotWidth(element: ReactNode) {
  const { container } = render(element);
  await nextFrame();
  return plotOf(container).width;
}

describe("text is measured as it is painted", () => {
  const monospace = () => plotWidth(chart({ labelFont: "monospace" }));
  const inMonospace = (labelFont: string) => (
    <div style={{ fontFamily: "monospace", "--font": "monospace" } as CSSProperties}>
      {chart({ labelFont })}
    </div>
  );

  test.each(["inherit", "var(--font)"])("labelFont %s", async (labelFont) => {
    expect(await monospace()).not.toBe(await plotWidth(chart()));
    expect(await plotWidth(inMonospace(labelFont))).toBe(await monospace());
  });

  test("the first paint is the final one, and the render before it reads no style", async () => {
    const wanted = await monospace();
    vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
    const readStyle = vi.spyOn(window, "getComputedStyle");
    const container = document.body.appendChild(document.createElement("div"));
    const root = createRoot(container);
    onTestFinished(() => {
      root.unmount();
      container.remove();
      readStyle.mockRestore();
      vi.unstubAllGlobals();
    });
    flushSync(() => root.render(inMonospace("inherit")));
    expect(readStyle).not.toHaveBeenCalled();
    expect(
      await new Promise((resolve) => requestAnimationFrame(() => resolve(plotOf(container).width))),
    ).toBe(wanted);
  });

  test("a class that a wrapper puts around its axis, by its own state", async () => {
    const y = scaleLinear().domain([0, 88_000]);
    const sheet = document.head.appendChild(document.createElement("style"));
    sheet.textContent = ".huge text { font-size: 24px }";
    onTestFinished(() => sheet.remove());
    function Enlarger({ children }: { children: ReactNode }) {
      const [className, setClassName] = useState("");
      return (
        <g id="enlarger" className={className} onClick={() => setClassName("huge")}>
          {children}
        </g>
      );
    }
    const { container } = render(
      <AxisFrame width={480} height={320} scales={{ y }}>
        <Enlarger>
          <Axis scale={y} orient="left" />
        </Enlarger>
        {({ width, height }) => <rect width={width} height={height} fill="none" />}
      </AxisFrame>,
    );
    await nextFrame();
    const before = plotOf(container).left;
    await act(async () => fireEvent.click(container.querySelector("#enlarger")!));
    await nextFrame();
    expect(plotOf(container).left).toBeGreaterThan(before + 20);
    expect(faults(container)).toEqual([]);
  });

  test("a class that sets 18 px, added later and taken away", async () => {
    const page = (className: string) => (
      <div className={className}>
        <style>{".large text { font-size: 18px }"}</style>
        {chart()}
      </div>
    );
    const large = await plotWidth(chart({ labelFontSize: 18, titleFontSize: 18 }));
    const { container, rerender } = render(page(""));
    const before = plotOf(container).width;
    rerender(page("large"));
    await nextFrame();
    expect([faults(container), plotOf(container).width]).toEqual([[], large]);
    rerender(page(""));
    await nextFrame();
    expect(plotOf(container).width).toBe(before);
  });

  test("a wider web font that arrives late", async () => {
    const { container } = render(chart({ labelFont: "Late, sans-serif" }));
    const before = plotOf(container).width;
    const source = ["DejaVu Sans", "Open Sans Regular", "Liberation Sans", "Arial"]
      .map((name) => `local("${name}")`)
      .join();
    const face = new FontFace("Late", source, { sizeAdjust: "160%" } as FontFaceDescriptors);
    document.fonts.add(face);
    onTestFinished(() => void document.fonts.delete(face));
    await act(() =>
      Promise.all([
        face.load(),
        new Promise((resolve) =>
          document.fonts.addEventListener("loadingdone", resolve, { once: true }),
        ),
      ]),
    );
    expect(plotOf(container).width).toBeLessThan(before);
  });

  test.each([false, true])(
    "left labels stay outside the plot on a right-to-left page (fit: %s)",
    (fit) => {
      document.body.dir = "rtl";
      onTestFinished(() => void (document.body.dir = ""));
      const { container } = draw(
        <Axis
          scale={scaleBand(["Latin (1)", "עברית (2)", "العربية abc", "−5"], [0, 200])}
          orient="left"
          fit={fit}
        />,
      );
      const line = container.querySelector("[data-part=domain]")!.getBoundingClientRect().x;
      expect(partTexts(container).map((text) => line - text.getBoundingClientRect().right)).toEqual(
        Array(4).fill(expect.closeTo(7, -0.5)),
      );
    },
  );

  test("after a silent hydration, the browser's widths take over", async () => {
    const element = chart({ labelFont: "serif" });
    const container = document.body.appendChild(
      Object.assign(document.createElement("div"), { innerHTML: renderToString(element) }),
    );
    const [error, onRecoverableError] = [vi.spyOn(console, "error"), vi.fn()];
    const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
    expect([...error.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
    expect(plotOf(container).width).toBe(await plotWidth(element));
    act(() => root.unmount());
    container.remove();
  });
});

describe("a frame without a width", () => {
  const resized = (container: Element) =>
    act(
      () =>
        new Promise((resolve) =>
          new ResizeObserver(resolve).observe(container.querySelector("svg")!),
        ),
    );

  test.each([
    { display: "block" },
    { display: "flex" },
    { display: "grid", gridTemplateColumns: "1fr" },
  ])("fills a container of %o, and follows it", async (layout) => {
    const { container } = render(
      <div style={{ ...layout, width: 700 }}>
        <div style={{ flex: 1 }}>{chart({}, { width: undefined })}</div>
      </div>,
    );
    const outer = container.firstElementChild as HTMLElement;
    const spare = () => outer.getBoundingClientRect().right - plotOf(container).right;
    expect(spare()).toBeCloseTo(4, -1);
    for (const width of [300, 900]) {
      outer.style.width = `${width}px`;
      await resized(container);
      expect(spare()).toBeCloseTo(4, -1.3);
      expect(faults(container)).toEqual([]);
    }
  });

  test("measures an svg of one's own that comes late", () => {
    function Late({ ready }: { ready: boolean }) {
      const { ref, width } = useAxisFrame({ scales: {}, margin: 0 });
      return (
        <div style={{ width: 300 }}>
          {ready && <svg ref={ref} width="100%" data-plot={width} />}
        </div>
      );
    }
    const { container, rerender } = render(<Late ready={false} />);
    rerender(<Late ready />);
    expect(container.querySelector("svg")?.dataset.plot).toBe("300");
  });

  test("is laid out when it stops being hidden", async () => {
    const { container } = render(
      <div hidden style={{ width: 320 }}>
        {chart({}, { width: undefined })}
      </div>,
    );
    (container.firstElementChild as HTMLElement).hidden = false;
    await resized(container);
    expect(container.querySelector("svg")?.hasAttribute("viewBox")).toBe(false);
    expect([faults(container), plotOf(container).width < 320]).toEqual([[], true]);
  });
});

test("the end labels of a point scale stay inside the SVG", () => {
  const x = scalePoint(
    range(12).map((month) => new Date(Date.UTC(2024, month))),
    [0, 1],
  );
  const { container } = render(
    <AxisFrame
      width={900}
      height={120}
      scales={{ x }}
      axes={[{ scale: "x", orient: "bottom", format: "%d %B %Y" }]}
    />,
  );
  expect([faults(container), partTexts(container).length > 5]).toEqual([[], true]);
});

test("for any domain, labels and size, nothing overlaps or is clipped, and the plot keeps 45%", () => {
  const magnitude = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -9, max: 12 }))
    .map(([digits, power]) => digits * 10 ** power);
  const anyScale = fc.oneof(
    fc.tuple(magnitude, magnitude).map(([start, span]) => ["linear", start, start + (span || 1)]),
    fc.tuple(magnitude, magnitude).map((ends) => ["log", ...ends.map((end) => Math.abs(end) || 1)]),
    fc
      .tuple(fc.integer({ min: 0, max: 2e9 }), fc.double({ min: 1, max: 12.5, noNaN: true }))
      .map(([seconds, power]) => ["utc", seconds * 1e3, seconds * 1e3 + 10 ** power]),
    fc
      .tuple(
        fc.constantFrom("band", "point"),
        fc.array(fc.lorem({ maxCount: 7 }), { minLength: 1, maxLength: 70, size: "max" }),
      )
      .map(([type, names]) => [type, ...names]),
  );
  const factories = {
    linear: scaleLinear,
    log: scaleLog,
    utc: scaleUtc,
    band: scaleBand,
    point: scalePoint,
  };
  const build = ([type, ...domain]: unknown[]) =>
    factories[type as "linear"]().domain(domain as number[]) as AxisScale;
  const anyChart = fc.record({
    x: anyScale,
    y: anyScale,
    width: fc.integer({ min: 240, max: 1100 }),
    height: fc.integer({ min: 180, max: 600 }),
    labelFontSize: fc.integer({ min: 9, max: 14 }),
    xSide: fc.constantFrom("bottom", "top"),
    ySide: fc.constantFrom("left", "right"),
    title: fc.lorem({ maxCount: 6 }),
  });
  const failures = fc.sample(anyChart, { ...budget(150), unbiased: true }).flatMap((sample) => {
    const { x, y, width, height, xSide, ySide, ...axis } = sample;
    const { container, unmount } = render(
      chart(
        {},
        {
          width,
          height,
          scales: { x: build(x), y: build(y) },
          axes: [
            { scale: "x", orient: xSide, ...axis },
            { scale: "y", orient: ySide, ...axis },
          ],
        },
      ),
    );
    const plot = plotOf(container);
    const found = [
      ...faults(container),
      ...(plot.width < 0.45 * width - 0.01 || plot.height < 0.45 * height - 0.01
        ? [`plot of ${plot.width} × ${plot.height}`]
        : []),
    ];
    unmount();
    return found.length
      ? `${JSON.stringify(found)} in ${JSON.stringify({ ...sample, x: x.slice(0, 3), y: y.slice(0, 3) })}`
      : [];
  });
  expect(failures).toEqual([]);
});
