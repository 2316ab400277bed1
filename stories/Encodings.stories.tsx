import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Encodings and handlers", tags: ["autodocs"] } satisfies Meta;

export const Hover = example("encodings/Hover", {
  title: "Vega’s encode blocks",
  note: "Any part of an axis takes Vega’s update and hover blocks. Point at a label, or reach it with Tab and the arrow keys.",
});

export const ZeroLine = example("encodings/ZeroLine", {
  title: "Global surface temperature, 1880–2023",
  note: "Styles can depend on the tick: here the zero line and its label stand out.",
  credit: credits.temperature,
});

export const ClickToFilter = example("encodings/ClickToFilter", {
  title: "Income by region",
  note: "Click a region to pick it out, and again to see all. Tab, the arrow keys and Enter do the same.",
  credit: credits.gapminder,
});

export const FiltersOnClick: StoryObj = {
  ...ClickToFilter,
  tags: ["!dev", "!autodocs"],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole("button", { name: "South Asia", pressed: false }));
    await expect(canvas.getByRole("button", { pressed: true })).toHaveTextContent("South Asia");
    await expect(canvas.getByRole("status")).toHaveTextContent("South Asia: 8 countries");
  },
};

export const CustomLabels = example("encodings/CustomLabels", {
  title: "The people of seven countries",
  note: "renderLabel draws a flag and a link, in the box that labelSize keeps for them.",
  credit: credits.gapminder,
});

export const AnimatedDomain = example("encodings/AnimatedDomain", {
  title: "Iowa’s electricity by source",
  note: "Choose a source. With transition, ticks and grid lines slide to the new domain.",
  credit: credits.electricity,
});
