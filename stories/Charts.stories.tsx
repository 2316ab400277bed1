import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Charts", tags: ["autodocs"] } satisfies Meta;

export const TimeSeries = example("charts/TimeSeries", {
  title: "Carbon dioxide at Mauna Loa, 1958–2020",
  note: "Monthly readings, and the same with the seasons taken out.",
  credit: credits.co2,
});

export const BarChart = example("charts/BarChart", {
  title: "Deaths from natural disasters, 1990–2017",
  note: "Worldwide totals by kind of disaster.",
  credit: credits.disasters,
});

export const LogScatter = example("charts/LogScatter", {
  title: "People in richer countries live longer",
  note: "One circle a country, sized by population.",
  credit: credits.gapminder,
});

export const RankedBars = example("charts/RankedBars", {
  title: "Income per person, region by region",
  note: "Choose a region, and the chart grows or shrinks with its countries.",
  credit: credits.gapminder,
});

export const DailyBars = example("charts/DailyBars", {
  title: "Three wet weeks in Seattle",
  note: "One bar a day on a time axis, whole at both ends.",
  credit: credits.weather,
});

export const Marginals = example("charts/Marginals", {
  title: "Heavier penguins have longer flippers",
  note: "Three frames in a group, which share two scales.",
  credit: credits.penguins,
});

export const ParallelCoordinates = example("charts/ParallelCoordinates", {
  title: "Four measures tell three species of penguin apart",
  note: "One line a bird, in millimetres and grams. Drag along an axis to choose some of them.",
  credit: credits.penguins,
});
