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
