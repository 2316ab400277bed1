import { act, renderHook } from "@testing-library/react";
import { useState } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { readProps } from "../../.storybook/playgroundProps.js";
import { describeChart } from "../../stories/playground/chart.js";
import { printChart } from "../../stories/playground/code.js";
import { createControls } from "../../stories/playground/controls.js";
import { KEPT, useKeptArgs } from "../../stories/playground/keptArgs.js";
import { Preview } from "../../stories/playground/Preview.js";
import { playgroundCases } from "./cases.js";
import { run } from "../support/run.js";

/** React makes its ids from the place in the tree, which is not the same in the two. */
const markupOf = (element) => renderToStaticMarkup(element).replace(/ramp-\w+-/g, "");

describe("the copied code draws what the playground shows", () => {
  test.each(playgroundCases)("with %j", (args) => {
    const chart = describeChart({ orient: "bottom", width: 600, height: 300, ...args });
    const Pasted = run(printChart(chart));
    expect(markupOf(<Pasted />)).toBe(markupOf(<Preview chart={chart} />));
  });
});

test("the options of fit become its object, unless it is off", () => {
  const axisWith = (fit: boolean) => describeChart({ fit, "fit centerPeriods": true }).axes[0];
  expect(axisWith(true).fit).toEqual({ centerPeriods: true });
  expect(axisWith(false).fit).toBe(false);
  expect(axisWith(true)).not.toHaveProperty("fit centerPeriods");
});

test("every prop has a described control, grouped by part", async () => {
  const props = await readProps();
  const controls = createControls(props);
  expect(props.length).toBeGreaterThan(100);
  expect(
    props.filter(({ name }) => !controls[name]?.control || !controls[name].description),
  ).toEqual([]);
  expect(controls).toMatchObject({
    alignTo: { control: "select" },
    nice: { control: "boolean", table: { category: "Chart" } },
    width: { control: "number" },
    markers: { control: "select" },
    "fit centerPeriods": { control: "boolean", table: { category: "Fitting" } },
    domainColor: { control: "color", table: { category: "Domain line" } },
    labelAlign: {
      options: expect.arrayContaining(["left", "center", "right"]),
      table: { category: "Labels" },
    },
    minorTickSize: { control: "number", table: { category: "Minor ticks and grid" } },
  });
  expect(controls).not.toHaveProperty("onClick");
});

test("args that Storybook drops from the address come back after a reload, until they are reset", () => {
  const initial = { data: "S&P 500" };
  const open = (first) =>
    renderHook(() => {
      const [args, setArgs] = useState({ ...initial, ...first });
      useKeptArgs(args, initial, (changes) => setArgs((last) => ({ ...last, ...changes })));
      return { args, setArgs };
    }).result;
  const typed = { format: "$.2s", title: "Price (€)", labelFont: "2020", values: ["a,b"] };

  const kept = open({ ...typed, grid: true }).current.args[KEPT];
  expect(kept).toMatch(/^[\w-]+$/);
  const reloaded = open({ [KEPT]: kept });
  expect(reloaded.current.args).toEqual({ ...initial, ...typed, [KEPT]: kept });

  act(() => reloaded.current.setArgs({ ...initial, [KEPT]: kept }));
  expect(reloaded.current.args).toEqual(initial);
});
