import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Polar axes", tags: ["autodocs"] } satisfies Meta;

export const Radar = example("polar/Radar", {
  title: "American cars were bigger, and Japanese cars went further",
  note: "The average model of 1970–1982, as a share of the highest value of any model.",
  credit: credits.cars,
});

export const MonthlyRose = example("polar/MonthlyRose", {
  title: "Seattle's summers are dry",
  note: "Average rainfall by month, 2012–2015. On a radial scale, area stands for the amount.",
  credit: credits.weather,
});

export const Clock = example("polar/Clock", {
  title: "Few flights leave between midnight and six",
  note: "A sample of 2,000 US flights in 2001, by hour of departure.",
  credit: credits.flights,
});

export const Gauge = example("polar/Gauge", {
  title: "Iowa's electricity in 2017",
  note: "The frame centres what is drawn, so half a circle fills a wide box.",
  credit: credits.electricity,
});

export const RadialLabels = example("polar/RadialLabels", {
  title: "Wildlife strikes on aircraft, by state",
  note: 'With labelAngle: "radial", a long list keeps its names, and none is upside down.',
  credit: "FAA Wildlife Strike Database",
});
