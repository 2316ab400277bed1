import { cleanup, render, screen } from "@testing-library/react";
import { range } from "d3-array";
import { scaleBand, scalePoint, scaleUtc } from "d3-scale";
import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { PolarFrame } from "axiskit";
import { budget } from "../../support/arbitraries.js";
import { clippedTexts, overlappingTexts, readTexts } from "../../support/ink.js";
import { drawPolar, linear } from "./drawPolar.js";

const SKILLS = ["Speed", "Power", "Range", "Armour", "Stealth"];
const DAY = 864e5;

const names = fc.uniqueArray(fc.lorem({ maxCount: 4 }), {
  minLength: 1,
  maxLength: 60,
  size: "medium",
});
const categories = fc
  .tuple(
    fc.oneof(
      names,
      names.map((list) => list.slice(0, 7)),
    ),
    fc.boolean(),
  )
  .map(([list, band]) => (band ? scaleBand() : scalePoint()).domain(list));
const numbers = fc
  .constantFrom(1, 12, 24, 100, 360, 7.3, 86_400, 2.5e7)
  .map((end) => linear(0, end));
const dates = fc
  .constantFrom(1, 7, 30, 365, 2000)
  .map((days) => scaleUtc().domain([0, days * DAY]));

/** A counterexample then shows a scale's domain, and not its source. */
const printable = <Scale extends { domain(): unknown[] }>(scale: Scale) =>
  Object.assign(scale, { [fc.toStringMethod]: () => JSON.stringify(scale.domain()) });

const chart = fc.record({
  width: fc.integer({ min: 120, max: 900 }),
  height: fc.integer({ min: 120, max: 600 }),
  startAngle: fc.constantFrom(0, 0, -90, -135, 10),
  sweep: fc.constantFrom(360, 360, 360, 350, 270, 180, 90, -360),
  innerRadius: fc.constantFrom(0, 0.3),
  gridShape: fc.constantFrom("circle", "polygon"),
  r: fc.constantFrom(1, 87, 45_000, 3e9).map((end) => printable(linear(0, end))),
  angleAxis: fc.record({
    labelAngle: fc.constantFrom(undefined, undefined, undefined, "radial", 30),
    labelFontSize: fc.constantFrom(10, 13),
    ticks: fc.boolean(),
    title: fc.constantFrom(undefined, "Direction"),
  }),
  radiusAxis: fc.record({
    angle: fc.constantFrom(undefined, undefined, 45, 90, 200),
    nice: fc.boolean(),
    ticks: fc.boolean(),
    domain: fc.boolean(),
    title: fc.constantFrom(undefined, "Score"),
  }),
});

test("labels keep the promises of fit, for any list, shape and size", () => {
  fc.assert(
    fc.property(
      fc.oneof(categories, categories, numbers, dates).map(printable),
      chart,
      (a, { sweep, ...props }) => {
        cleanup();
        const view = drawPolar(a, { ...props, endAngle: props.startAngle + sweep });
        const { width, height } = props;
        const { radius, point } = view.plot();
        const svg = view.container.querySelector("svg")!;
        const texts = readTexts(svg);
        expect(overlappingTexts(texts)).toEqual([]);
        expect(clippedTexts(texts, width, height)).toEqual([]);

        const labels = view.texts("angle");
        // The plot gives way further only if that keeps every name.
        const namesAll = "bandwidth" in a && labels.length === a.domain().length;
        expect(radius).toBeGreaterThan((namesAll ? 0.1 : 0.17) * Math.min(width, height));
        if (Math.min(width, height) > 200) {
          expect(labels.length).toBeGreaterThanOrEqual(Math.min(2, a.domain().length));
          expect(view.texts("angle", "title")).toHaveLength(props.angleAxis.title ? 1 : 0);
        }
        if (radius > 100) {
          expect(view.texts("radius").length).toBeGreaterThanOrEqual(2);
          expect(view.texts("radius", "title")).toHaveLength(props.radiusAxis.title ? 1 : 0);
        }
        if (!("bandwidth" in a)) return;

        const squeeze = (text: string) => text.replace(/[\s|]/g, "");
        const [x, y] = view.centre();
        const elements = [...svg.querySelectorAll("[data-axis=angle] [data-part=labels] text")];
        const inks = texts.filter(({ text }) => labels.includes(text.replaceAll("\n", "|")));
        labels.forEach((label, i) => {
          // It stands for one category, and keeps three characters of it.
          const pattern = new RegExp(`^${squeeze(label).replaceAll("…", ".*")}$`);
          const whole =
            elements[i].querySelector("title")?.textContent ?? label.replaceAll("|", " ");
          expect(a.domain()).toContain(whole);
          if (label.includes("…")) {
            expect(a.domain().filter((name) => pattern.test(squeeze(name)))).toEqual([whole]);
            expect(squeeze(label).replaceAll("…", "").length).toBeGreaterThanOrEqual(3);
          }
          // It lies beyond the rim, and comes near its own point on it.
          const [rimX, rimY] = point(whole);
          const corners = inks[i].ink.flat().map(([px, py]: number[]) => [px - x, py - y]);
          for (const [px, py] of corners)
            expect((px * rimX + py * rimY) / radius).toBeGreaterThan(radius - 1);
          const gap = (axis: number, at: number) => {
            const along = corners.map((corner: number[]) => corner[axis]);
            return Math.max(0, Math.min(...along) - at, at - Math.max(...along));
          };
          expect(Math.hypot(gap(0, rimX), gap(1, rimY))).toBeLessThan(
            3.5 * props.angleAxis.labelFontSize,
          );
        });
      },
    ),
    budget(150),
  );
});

test("the frame follows its container", async () => {
  const { container } = render(
    <div style={{ width: 600 }}>
      <PolarFrame
        height={400}
        scales={{ a: linear(0, 360) }}
        axes={[{ scale: "a", orient: "angle" }]}
      />
    </div>,
  );
  const rim = () => container.querySelector("[data-part=domain]")!.getBoundingClientRect().width;
  expect(rim()).toBeGreaterThan(350);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  container.querySelector("div")!.style.width = "250px";
  await expect.poll(rim).toBeLessThan(220);
  expect(rim()).toBeGreaterThan(180);
});

test("a halo is light behind dark text and dark behind light text, or the theme's background", () => {
  const halo = (props: object) => {
    cleanup();
    drawPolar(scalePoint().domain(SKILLS), props);
    return getComputedStyle(screen.getByText("40")).stroke;
  };
  expect(halo({ color: "#222" })).toBe("oklch(1 0 0)");
  expect(halo({ color: "#ccc" })).toBe("oklch(0.2 0 0)");
  expect(halo({ theme: { background: "#ffeedd" } })).toBe("rgb(255, 238, 221)");
});

describe("pointer and keyboard", () => {
  const focused = () => document.activeElement?.getAttribute("aria-label");

  beforeEach(() => {
    // Real events reach React as they do in an app, outside `act`.
    vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
    return userEvent.unhover(document.body);
  });

  test("a hovered label takes its hover style, and stays where it is", async () => {
    const encode = { labels: { hover: { fill: "red" } } };
    drawPolar(scalePoint().domain(SKILLS), { angleAxis: { encode } });
    const place = () => screen.getByText("Range").getBoundingClientRect().toJSON();
    const before = place();
    await userEvent.hover(screen.getByText("Range"));
    await expect
      .poll(() => getComputedStyle(screen.getByText("Range")).fill)
      .toBe("rgb(255, 0, 0)");
    expect(place()).toEqual(before);
  });

  test("a ring is hit on its curve, and not inside it", async () => {
    const onItemClick = vi.fn();
    const encode = { grid: { hover: { stroke: "red" } } };
    const view = drawPolar(scalePoint().domain(SKILLS), {
      radiusAxis: { values: [50], encode, onItemClick },
    });
    const [x, y] = view.centre();
    const clickAt = (share: number) =>
      userEvent.click(view.container.querySelector("svg")!, {
        position: { x: x + share * view.plot().radius, y },
      });
    await clickAt(0.3);
    await clickAt(0.5);
    expect(onItemClick.mock.calls.map(([{ part, value }]) => [part, value])).toEqual([
      ["grid", 50],
    ]);
    await expect
      .poll(() => view.container.querySelector("[stroke=red]")?.getAttribute("d"))
      .toMatch(/A/);
  });

  test("arrows go round the rim and across the seam", async () => {
    const onItemClick = vi.fn();
    drawPolar(scalePoint().domain(SKILLS), { angleAxis: { onItemClick } });
    await userEvent.tab();
    expect(focused()).toBe("Speed");
    await userEvent.keyboard("{ArrowRight}{ArrowRight}");
    expect(focused()).toBe("Range");
    await userEvent.keyboard("{Home}{ArrowLeft}{Enter}");
    expect(onItemClick.mock.calls[0][0].value).toBe("Stealth");
  });

  test("the keyboard reaches a category that thinning has left out", async () => {
    const stations = scalePoint().domain(range(200).map((i) => `Station ${i}`));
    const view = drawPolar(stations, { angleAxis: { onItemClick() {} } });
    expect(view.texts("angle")).not.toContain("Station 1");
    await userEvent.tab();
    await userEvent.keyboard("{ArrowRight}");
    await expect.poll(focused).toBe("Station 1");
    expect(overlappingTexts(readTexts(view.container.querySelector("svg")))).toEqual([]);
  });
});
