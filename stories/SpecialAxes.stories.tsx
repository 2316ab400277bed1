import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Special axes", tags: ["autodocs"] } satisfies Meta;

export const MinorTicks = example("special/MinorTicks", {
  title: "Deaths from earthquakes, 1900–2017",
  note: "minorTicks and minorGrid divide each step: evenly on the linear axis, by multiples on the log one.",
  credit: credits.disasters,
});

export const Groups = example("special/Groups", {
  title: "Seattle’s wet winters",
  note: "groups gathers months into quarters, and quarters into years.",
  credit: credits.weather,
});

export const AlignedAxes = example("special/AlignedAxes", {
  title: "Rain and heat in Seattle, 2015",
  note: "alignTo puts the right axis’s ticks on the left one’s grid lines, at round values.",
  credit: credits.weather,
});

export const ValueBreak = example("special/ValueBreak", {
  title: "Two countries in a class of their own",
  note: "scaleBroken cuts out the empty stretch from 370 to 1,230 million, and the axis marks the cut.",
  credit: credits.gapminder,
});

export const WeekdaysOnly = example("special/WeekdaysOnly", {
  title: "The S&P 500 in the crash of 2020",
  note: "scaleBroken with a gap of 0 takes out the weekends, so that trading days run on.",
  credit: credits.sp500,
});

export const Crossing = example("special/Crossing", {
  title: "U.S. jobs by industry, December 2007 to December 2009",
  note: "crossAt moves the baseline to zero and leaves its labels at the edge.",
  credit: credits.employment,
});
