import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example } from "./support/example";

export default { title: "Guides/Scales", tags: ["autodocs"] } satisfies Meta;

export const Linear = example("scales/Linear", {
  title: "scaleLinear",
  note: "In a frame, the number of ticks follows the length and the width of the labels.",
});

export const Log = example("scales/Log", {
  title: "scaleLog",
  note: "Labels go to round values, and minor ticks fill each decade.",
});

export const Pow = example("scales/Pow", {
  title: "scalePow",
  note: "Values crowd at the low end, and the labels still keep apart.",
});

export const Sqrt = example("scales/Sqrt", {
  title: "scaleSqrt",
  note: "Values crowd at the high end.",
});

export const Symlog = example("scales/Symlog", {
  title: "scaleSymlog",
  note: "Zero, and powers of ten on both sides of it.",
});

export const Time = example("scales/Time", {
  title: "scaleTime",
  note: "The viewer’s zone. A second line names the date where it changes.",
});

export const TimeHasASecondLine: StoryObj = {
  ...Time,
  tags: ["!dev", "!autodocs"],
  async play({ canvas }) {
    await expect(canvas.getByText(/Jan 1/).tagName).toBe("tspan");
  },
};

export const Utc = example("scales/Utc", {
  title: "scaleUtc",
  note: "The same axis for every viewer.",
});

export const Band = example("scales/Band", {
  title: "scaleBand",
  note: "Ticks sit in the middle of bands or, as here, between them.",
});

export const Point = example("scales/Point", {
  title: "scalePoint",
  note: "Categories with no width.",
});

export const Piecewise = example("scales/Piecewise", {
  title: "A piecewise scale",
  note: "A domain with more than two stops.",
});

export const Reversed = example("scales/Reversed", {
  title: "A reversed scale",
  note: "A domain that runs from high to low.",
});

export const Identity = example("scales/Identity", {
  title: "scaleIdentity",
  note: "Values are pixels, and the range need not start at 0.",
});
