import type { Meta } from "@storybook/react-vite";
import { example } from "./support/example";

export default { title: "Guides/Custom scales", tags: ["autodocs"] } satisfies Meta;

export const Log2 = example("classes/Log2", {
  title: "Powers of two",
  note: "A class that derives from Scale, and does its own mapping. It runs in Chart.js too, with only its import changed.",
});

export const Duration = example("classes/Duration", {
  title: "Durations",
  note: "A LinearScale with ticks of its own: two hours come in steps of 30 minutes.",
});

export const Bytes = example("classes/Bytes", {
  title: "Bytes",
  note: "Binary units, over the built-in time scale.",
});

export const TimeSeries = example("classes/TimeSeries", {
  title: "A time series",
  note: "The timeseries scale puts the data at equal distances, so the weekend takes no room.",
});

export const Quarters = example("classes/Quarters", {
  title: "Quarters",
  note: "time.unit may be a quarter, and offset leaves half of one at each end.",
});

export const MeasuringText = example("classes/Ruler", {
  title: "Measuring text",
  note: "A class that measures its labels on ctx. Resize the window to see the fractions follow.",
});

export const PaintingOnTheContext = example("classes/Painting", {
  title: "Painting on the context",
  note: "drawBorder and drawGrid paint on ctx, as they do in Chart.js, and the result is SVG.",
});

export const Drawing = example("classes/Drawing", {
  title: "Returning SVG",
  note: "draw may return elements, and super.draw gives the standard axis.",
});

export const WithoutAFrame = example("classes/WithoutAFrame", {
  title: "Without a frame",
  note: "createScale gives a scale in the shape of a d3 scale, for an svg of your own.",
});
