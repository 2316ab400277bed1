import { act, render, screen } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { Axis, AxisFrame, Grid, type AxisProps } from "axiskit";
import { draw, partTexts, shownTexts } from "../../support/axes.js";

const devtools = cdp() as unknown as { send(method: string, parameters: object): Promise<unknown> };
const fill = (text: string) => getComputedStyle(screen.getByText(text)).fill;
const focused = () => document.activeElement?.textContent;
const [RED, BLACK] = ["rgb(255, 0, 0)", "rgb(0, 0, 0)"];

const axis = (domain: number[], props: Partial<AxisProps> = {}) => (
  <Axis
    scale={scaleLinear(domain, [0, 400])}
    orient="bottom"
    height={200}
    tickCount={4}
    encode={{ labels: { hover: { fill: "red", fontSize: 16 } } }}
    {...props}
  />
);

beforeEach(() => {
  // Real events reach React as they do in an app, outside `act`.
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  return userEvent.unhover(document.body);
});

describe("pointer", () => {
  test("a hovered label takes its hover style, and nothing else moves", async () => {
    const onItemHover = vi.fn();
    const { container } = draw(axis([0, 40], { title: "T", onItemHover }));
    const others = () =>
      [...container.querySelectorAll("text")]
        .filter((text) => text.textContent !== "20")
        .map((text) => text.outerHTML);
    const before = others();
    await userEvent.hover(screen.getByText("20"));
    await expect.poll(() => fill("20")).toBe(RED);
    expect(others()).toEqual(before);
    await userEvent.hover(screen.getByText("T"));
    await expect.poll(() => fill("20")).toBe(BLACK);
    expect(onItemHover.mock.calls.map(([item]) => item?.value ?? item)).toEqual([20, null]);
  });

  test("a clicked label that is removed ends its hover, and hands the focus to no other", async () => {
    const onItemHover = vi.fn();
    const { rerender } = draw(axis([0, 40], { onItemHover }));
    await userEvent.click(screen.getByText("20"));
    rerender(axis([100, 140], { onItemHover, height: 100 }));
    expect([
      document.activeElement,
      onItemHover.mock.calls.map(([item]) => item?.value ?? item),
    ]).toEqual([document.body, [20, null]]);
  });

  test("a 1 px grid line is hit from 4 px away", async () => {
    const onItemClick = vi.fn();
    const { container } = draw(
      <Grid
        scale={scaleLinear([0, 40], [0, 400])}
        orient="bottom"
        height={200}
        tickCount={4}
        onItemClick={onItemClick}
        encode={{ grid: { hover: { stroke: "red" } } }}
      />,
    );
    await userEvent.click(container.querySelector("svg")!, { position: { x: 150 + 104, y: 200 } });
    expect(onItemClick.mock.calls[0][0]).toMatchObject({ part: "grid", value: 10 });
    expect(container.querySelector("[stroke=red]")?.getAttribute("d")).toBe("M100,0V-200");
  });

  test("a touch shows the hover style until the next touch elsewhere", async () => {
    draw(axis([0, 40]));
    async function tap(text: string) {
      const [box, frame] = [screen.getByText(text), window.frameElement!].map((element) =>
        element.getBoundingClientRect(),
      );
      const zoom = frame.width / innerWidth;
      const point = {
        x: frame.x + zoom * (box.x + box.width / 2),
        y: frame.y + zoom * (box.y + box.height / 2),
      };
      await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point] });
      await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    await tap("10");
    await expect.poll(() => fill("10")).toBe(RED);
    await tap("30");
    await expect.poll(() => [fill("10"), fill("30")]).toEqual([BLACK, RED]);
  });
});

describe("keyboard", () => {
  test("labels are one tab stop, which arrows, Home and End move within", async () => {
    draw(
      <>
        {axis([0, 40])}
        <text tabIndex={0}>after</text>
      </>,
    );
    const visited = [];
    for (const key of [
      "{Tab}",
      "{ArrowRight}",
      "{End}",
      "{ArrowRight}",
      "{ArrowLeft}",
      "{Tab}",
      "{Shift>}{Tab}{/Shift}",
      "{Home}",
    ]) {
      await userEvent.keyboard(key);
      visited.push(focused());
    }
    expect(visited).toEqual(["0", "10", "40", "40", "30", "after", "30", "0"]);
    await expect.poll(() => fill("0")).toBe(RED);
    expect(document.activeElement?.querySelector("rect")?.getAttribute("stroke")).toBe(
      "currentColor",
    );
  });

  test("reaching the label under the pointer reports it", async () => {
    const onItemHover = vi.fn();
    draw(axis([0, 40], { onItemHover }));
    await userEvent.hover(screen.getByText("10"));
    await userEvent.keyboard("{Tab}{ArrowRight}");
    expect(onItemHover.mock.lastCall?.[0]?.value).toBe(10);
  });

  test("Up moves up a vertical axis, and Enter and Space activate", async () => {
    const onItemClick = vi.fn();
    draw(axis([40, 0], { orient: "left", onItemClick }));
    await userEvent.keyboard("{Tab}{End}{Enter}{ArrowUp} ");
    expect(onItemClick.mock.calls.map(([item]) => item.value)).toEqual([0, 10]);
  });

  test("focus stays on its value through a change of domain, or moves to the nearest", async () => {
    const { rerender } = draw(axis([0, 40]));
    await userEvent.keyboard("{Tab}{ArrowRight}{ArrowRight}");
    rerender(axis([10, 50]));
    expect(focused()).toBe("20");
    rerender(axis([30, 70]));
    expect(focused()).toBe("30");
  });
});

describe("transitions", () => {
  const moving = (domain: number[], props = {}) =>
    axis(domain, { encode: undefined, transition: 1000, ...props });
  const xOf = (text: string) => Number(screen.getByText(text).getAttribute("x"));
  const opacityOf = (text: string) => Number(screen.getByText(text).getAttribute("opacity") ?? 1);
  const advance = async (ms: number) => void (await act(async () => vi.advanceTimersByTime(ms)));

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["requestAnimationFrame", "cancelAnimationFrame", "performance"] });
    return () => vi.useRealTimers();
  });

  test("labels slide, enter from the old scale and leave along the new", async () => {
    const { container, rerender } = draw(moving([0, 40]));
    rerender(moving([10, 50]));
    expect([xOf("20"), xOf("50"), opacityOf("50")]).toEqual([200, 500, 0]);
    await advance(208);
    expect([xOf("20"), xOf("50"), xOf("0"), opacityOf("0")]).toEqual(
      [150, 450, -50, 0.5].map((value) => expect.closeTo(value, 0)),
    );
    await advance(900);
    expect(shownTexts(container)).toEqual(["10", "20", "30", "40", "50"]);
    expect(partTexts(container).some((text) => text.hasAttribute("opacity"))).toBe(false);
  });

  test("enter and exit blocks give the states at either end", async () => {
    const encode = { labels: { enter: { y: 57 }, exit: { dy: -100 } } };
    const { rerender } = draw(moving([0, 40], { encode }));
    rerender(moving([10, 50], { encode }));
    expect(screen.getByText("50").getAttribute("y")).toBe("65");
    await advance(900);
    expect(Number(screen.getByText("0").getAttribute("y"))).toBeLessThan(-80);
  });

  test("an interruption goes on from where things are", async () => {
    const { rerender } = draw(moving([0, 40]));
    rerender(moving([10, 50]));
    await advance(208);
    const midway = xOf("20");
    rerender(moving([0, 40]));
    expect(xOf("20")).toBe(midway);
    await advance(1100);
    expect(xOf("20")).toBe(200);
  });

  test("a focused label slides too, and arrows pass over those that leave", async () => {
    const { rerender } = draw(axis([0, 40], { transition: 1000 }));
    await userEvent.keyboard("{Tab}{End}");
    rerender(axis([10, 50], { transition: 1000 }));
    await advance(208);
    expect([fill("40"), xOf("40")]).toEqual([RED, expect.closeTo(350, 0)]);
    await userEvent.keyboard("{End}");
    expect(focused()).toBe("50");
  });

  test("the name of a CSS variable is not blended", async () => {
    const { container, rerender } = draw(moving([0, 40], { labelColor: "var(--grey-100)" }));
    rerender(moving([0, 40], { labelColor: "var(--grey-900)" }));
    await advance(208);
    expect(container.querySelector("[data-part=labels]")?.getAttribute("fill")).toBe(
      "var(--grey-900)",
    );
  });

  test("a frame does not slide in from the width that it guessed", () => {
    render(
      <div style={{ width: 1000 }}>
        <AxisFrame
          margin={0}
          scales={{ x: scaleLinear().domain([0, 40]) }}
          axes={[{ scale: "x", orient: "bottom", transition: 1000 }]}
        />
      </div>,
    );
    expect(xOf("20")).toBe(500);
  });

  test("reduced motion jumps", async ({ onTestFinished }) => {
    const prefer = (value: string) =>
      devtools.send("Emulation.setEmulatedMedia", {
        features: [{ name: "prefers-reduced-motion", value }],
      });
    await prefer("reduce");
    onTestFinished(async () => void (await prefer("")));
    draw(moving([0, 40])).rerender(moving([10, 50]));
    expect(xOf("20")).toBe(100);
  });
});
