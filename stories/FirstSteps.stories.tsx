import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/First steps", tags: ["autodocs"] } satisfies Meta;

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

export const DragToResize = example("basics/Resize", {
  title: "AxisFrame works out the margins",
  note: "Drag the lower right corner. The frame measures its axes, fits their labels and hands the rest of the room to your marks.",
  credit: credits.gapminder,
});
