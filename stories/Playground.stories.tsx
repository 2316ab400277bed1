import type { Meta, StoryContext, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import props from "virtual:playground-props";
import { describeChart } from "./playground/chart";
import { printChart } from "./playground/code";
import { createControls } from "./playground/controls";
import { Playground } from "./playground/Playground";
import type { Args } from "./playground/types";
import { codeOf } from "./support/example";
import { VegaEditor } from "./vega/VegaEditor";

export default { title: "Playground" } satisfies Meta;

export const Props: StoryObj<Args> = {
  args: {
    data: "S&P 500",
    scale: "utc",
    page: "by theme",
    orient: "bottom",
    fit: true,
    nice: true,
    markers: "band",
    pointer: true,
    grid: true,
    width: 560,
    height: 360,
  },
  argTypes: createControls(props),
  parameters: {
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      source: {
        language: "tsx",
        transform: (_: string, { args }: StoryContext) => printChart(describeChart(args)),
      },
    },
  },
  render: (args) => <Playground args={args} />,
};

export const PasteAVegaAxis: StoryObj = {
  name: "Paste a Vega axis",
  parameters: codeOf("basics/VegaAxes"),
  render: () => <VegaEditor />,
};

export const ShowsErrorsInPlace: StoryObj = {
  ...PasteAVegaAxis,
  name: "Shows errors in place",
  tags: ["!dev"],
  async play({ canvas, userEvent }) {
    async function paste(json: string) {
      await userEvent.clear(canvas.getByRole("textbox"));
      await userEvent.paste(json);
    }
    await paste("{ orient }");
    await expect(canvas.getByRole("alert")).toHaveTextContent("SyntaxError");
    await paste('{ "scale": "x", "orient": "middle" }');
    await expect(canvas.getByRole("alert")).toHaveTextContent(/AxisError.*orient/);
    await paste('{ "scale": "x", "orient": "top", "title": "Mended" }');
    await expect(canvas.queryByRole("alert")).toBeNull();
    await expect(canvas.getByText("Mended")).toBeVisible();
  },
};
