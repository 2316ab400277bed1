import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/First steps", tags: ["autodocs"] } satisfies Meta;

export const FirstChart = example("basics/FirstChart", {
  title: "A frame, two axes and your marks",
  note: "AxisFrame measures its axes, sets the margins, and hands your function the scales with their ranges.",
});

export const DragToResize = example("basics/Resize", {
  title: "The labels and the margins follow the size",
  note: "Drag the lower right corner, or Tab to the box and press the arrow keys.",
  credit: credits.gapminder,
});

export const ResizesByKeyboard: StoryObj = {
  ...DragToResize,
  tags: ["!dev", "!autodocs"],
  async play({ canvas, userEvent }) {
    const box = canvas.getByRole("group", { name: /resize/ });
    const [width, height] = [box.offsetWidth, box.offsetHeight];
    await userEvent.tab();
    await userEvent.keyboard("{ArrowLeft}{ArrowLeft}{ArrowDown}");
    await expect([box.offsetWidth, box.offsetHeight]).toEqual([width - 40, height + 20]);
  },
};

export const OwnAxes = example("basics/OwnAxes", {
  title: "Axes in components of your own",
  note: "Wrap an Axis with your house’s props, and the frame still finds it and keeps room for it.",
});

export const OneAxis = example("basics/OneAxis", {
  title: "An axis in your own SVG",
  note: "Pass a d3 scale and a side. The other props, and their defaults, are Vega’s.",
});

export const FourSides = example("basics/FourSides", {
  title: "Four sides and a grid",
  note: "Given the plot’s width and height, each axis finds its own edge and the grid spans the plot.",
});

export const NestedParts = example("basics/NestedParts", {
  title: "A nested Grid and AxisTitle",
  note: "They inherit the axis’s scale and tick count, so the lines stay on the ticks.",
});

export const Fit = example("basics/Fit", {
  title: "One prop keeps labels legible",
  note: "With fit, labels wrap, slant, shorten or thin out, in that order and only as far as they must.",
});
