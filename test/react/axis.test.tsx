import { renderHook, screen } from "@testing-library/react";
import {
  scaleBand,
  scaleIdentity,
  scaleLinear,
  scaleLog,
  scaleOrdinal,
  scalePoint,
} from "d3-scale";
import { createRef, StrictMode } from "react";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisTitle, Grid, useAxisLayout } from "axiskit";
import { draw, plain, shownTexts, texts, utc } from "../support/axes.js";

const linear = () => scaleLinear([0, 100], [0, 400]);
const path = (root: Element, part: string) =>
  root.querySelector(`[data-part=${part}] path`)?.getAttribute("d");

describe("markup", () => {
  test("each part is a group, its lines are one path, and no style is inline", () => {
    const { container } = draw(
      <Axis scale={linear()} orient="bottom" height={200} tickCount={2} grid title="Share" />,
    );
    const parts = [...container.querySelectorAll("[data-axis=bottom] > g")].map((group) =>
      group.getAttribute("data-part"),
    );
    expect(parts).toEqual(["grid", "ticks", "labels", "domain", "title"]);
    expect(path(container, "ticks")).toBe("M0,0V5M200,0V5M400,0V5");
    expect(shownTexts(container)).toEqual(["0", "50", "100"]);
    expect(container.querySelector("[data-part=labels]")?.getAttribute("fill")).toBe(
      "currentColor",
    );
    expect(container.querySelector("[style]")).toBeNull();
  });

  test("DOM props go to the root, and a transform composes with the axis's own", () => {
    const ref = createRef<SVGGElement>();
    draw(
      <Axis
        ref={ref}
        scale={linear()}
        orient="bottom"
        height={200}
        className="x"
        data-id="7"
        transform="scale(2)"
      />,
    );
    expect(ref.current?.matches("g.x[data-id='7'][data-axis]")).toBe(true);
    expect(ref.current?.getAttribute("transform")).toBe("scale(2) translate(0.5,200.5)");
  });

  test("text is only ever text", () => {
    const { container } = draw(
      <Axis scale={scaleBand(["<b>x</b>"], [0, 400])} orient="bottom" title="<script>" />,
    );
    expect(shownTexts(container)).toEqual(["<b>x</b>"]);
    expect(container.querySelector("b, script")).toBeNull();
  });

  test("jsdom gets a whole axis without a warning", () => {
    const [warn, error] = [vi.spyOn(console, "warn"), vi.spyOn(console, "error")];
    draw(
      <StrictMode>
        <Axis scale={linear()} orient="left" fit />
      </StrictMode>,
    );
    expect(screen.getByText("100")).toBeTruthy();
    expect([...warn.mock.calls, ...error.mock.calls]).toEqual([]);
  });
});

describe("Grid and AxisTitle", () => {
  const props = {
    scale: linear(),
    orient: "left",
    width: 300,
    tickCount: 4,
    offset: 8,
    title: "Share",
  } as const;

  test("alone, they draw what the axis would", () => {
    const whole = draw(<Axis {...props} grid />).container;
    const apart = draw(
      <>
        <Grid {...props} />
        <AxisTitle {...props} />
      </>,
    ).container;
    expect(path(apart, "grid")).toBe(path(whole, "grid"));
    expect(apart.querySelector("text")?.outerHTML).toBe(
      whole.querySelector("[data-part=title] text")?.outerHTML,
    );
    expect(apart.querySelector("[data-part=grid]")?.getAttribute("transform")).toBe(
      whole.querySelector("[data-axis]")?.getAttribute("transform"),
    );
  });

  test("nested, they inherit its props and replace its own parts", () => {
    const { container } = draw(
      <Axis {...props} grid>
        <Grid gridColor="red" />
        <AxisTitle>Year {2024}</AxisTitle>
      </Axis>,
    );
    expect(container.querySelectorAll("[data-part=grid]")).toHaveLength(1);
    expect(path(container, "grid")).toBe(path(draw(<Grid {...props} />).container, "grid"));
    expect(shownTexts(container, "title")).toEqual(["Year 2024"]);
  });

  test("a title inside another component still names the axis", () => {
    const Title = () => <AxisTitle>Wrapped</AxisTitle>;
    draw(
      <Axis scale={linear()} orient="left">
        <Title />
      </Axis>,
    );
    expect(screen.getByRole("graphics-symbol", { name: /^Wrapped\./ })).toBeTruthy();
  });
});

describe("scales", () => {
  test("a scale that is mutated between renders is drawn as it now is", () => {
    const scale = linear();
    const { container, rerender } = draw(<Axis scale={scale} orient="bottom" tickCount={2} />);
    scale.domain([0, 10]);
    rerender(<Axis scale={scale} orient="bottom" tickCount={2} />);
    expect(shownTexts(container)).toEqual(["0", "5", "10"]);
  });

  test("a new scale that differs only in its own ticks is drawn anew", () => {
    const withTicks = (ticks: number[]) => Object.assign(linear(), { ticks: () => ticks });
    const { container, rerender } = draw(<Axis scale={withTicks([10])} orient="bottom" />);
    rerender(<Axis scale={withTicks([20])} orient="bottom" />);
    expect(shownTexts(container)).toEqual(["20"]);
  });

  test("anything d3-shaped will do", () => {
    const scale = Object.assign((value: number) => 50 + value * 10, {
      domain: () => [0, 4],
      range: () => [50, 90],
      ticks: () => [0, 2, 4],
    });
    expect(plain(scale, { format: "d" }).labels.map(({ x, lines }) => [x, ...lines])).toEqual([
      [50, "0"],
      [70, "2"],
      [90, "4"],
    ]);
    expect(texts(plain(scaleIdentity([0, 200]), { tickCount: 2 }))).toEqual(["0", "100", "200"]);
  });

  test("an ordinal scale's domain does not grow", () => {
    const scale = scaleOrdinal(["a", "b"], [0, 100]);
    expect(texts(plain(scale, { values: ["b", "zebra"] }))).toEqual(["b"]);
    expect(scale.domain()).toEqual(["a", "b"]);
  });
});

describe("accessibility", () => {
  test.each([
    [
      plain(scaleLinear([0, 2500], [0, 400]), { title: "Price" }),
      "Price. Horizontal, linear scale from 0 to 2,500",
    ],
    [
      plain(scaleLog([0.001, 1e6], [300, 0]), { orient: "left" }),
      "Vertical, logarithmic scale from 0.001 to 1,000,000",
    ],
    [
      plain(utc("2024-03-05", "2024-09-01")),
      "Horizontal, time scale from March 5, 2024 to September 1, 2024",
    ],
    [plain(scalePoint([..."abc"], [0, 90])), "Horizontal, 3 categories: a, b, and c"],
    [
      plain(scaleBand([..."abcdefghijklmnopqrstuvwxyzABCDE"], [0, 90])),
      "Horizontal, 31 categories: starting with a, b, c, d, and e, and ending with E",
    ],
    [plain(scaleBand([], [0, 90])), "Horizontal, discrete scale with no values"],
  ])("description %#", (layout, sentence) => expect(layout.description).toBe(sentence));

  test("the axis is one named symbol", () => {
    draw(<Axis scale={linear()} orient="bottom" description="Years" />);
    expect(
      screen.getByRole("graphics-symbol", { name: "Years" }).getAttribute("aria-roledescription"),
    ).toBe("axis");
  });

  test("aria={false} and a lone grid are hidden", () => {
    const { container } = draw(
      <>
        <Axis scale={linear()} orient="bottom" aria={false} />
        <Grid scale={linear()} orient="bottom" height={9} />
      </>,
    );
    expect(container.querySelectorAll("[aria-hidden=true]")).toHaveLength(2);
    expect(container.querySelector("[role]")).toBeNull();
  });
});

describe("rendering again", () => {
  test("equal props, built afresh, cause no layout and touch no DOM", () => {
    const measureText = vi.fn((text: string) => text.length * 6);
    const axis = () => (
      <Axis
        scale={utc("2024-01-01", "2024-06-01")}
        orient="bottom"
        height={90}
        grid
        gridDash={[2, 2]}
        theme={{ axis: { tickSize: 3 } }}
        measureText={measureText}
      />
    );
    const { container, rerender } = draw(axis());
    const observer = new MutationObserver(() => {});
    observer.observe(container, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    measureText.mockClear();
    rerender(axis());
    expect(measureText).not.toHaveBeenCalled();
    expect(observer.takeRecords()).toEqual([]);
  });

  test("useAxisLayout gives the same plain object until the content changes", () => {
    const { result, rerender } = renderHook(
      (max: number) => useAxisLayout({ scale: scaleLinear([0, max], [0, 400]), orient: "top" }),
      {
        initialProps: 1,
      },
    );
    const first = result.current;
    expect(structuredClone(first)).toEqual(first);
    rerender(1);
    expect(result.current).toBe(first);
    rerender(2);
    expect(texts(result.current).at(-1)).toBe("2.0");
  });
});

test("a title that only a component can write is pointed out", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const Translated = () => "Revenue";
  draw(
    <AxisTitle scale={scaleLinear()} orient="left">
      <Translated />
    </AxisTitle>,
  );
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("Give it the text itself"));
});

test("labels leave a nested title the room that they leave the axis's own", () => {
  const props = {
    scale: scaleBand(["Incomprehensibilities"], [0, 20]),
    orient: "left",
    fit: { maxThickness: 80 },
  } as const;
  const nested = draw(
    <Axis {...props}>
      <AxisTitle>T</AxisTitle>
    </Axis>,
  );
  expect(shownTexts(nested.container)).toEqual(
    shownTexts(draw(<Axis {...props} title="T" />).container),
  );
});
