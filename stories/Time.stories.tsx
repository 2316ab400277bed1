import type { Meta } from "@storybook/react-vite";
import { example } from "./support/example";

export default { title: "Guides/Time zones and locales", tags: ["autodocs"] } satisfies Meta;

export const ClockChange = example("time/ClockChange", {
  title: "One day in six places",
  note: "The same 24 hours, wherever you view them from. The red mark is the instant when Europe’s clocks went back in 2024.",
});

export const OddNights = example("time/OddNights", {
  title: "Hours that are skipped or repeated",
  note: "Ticks follow the clock on the wall.",
});

export const Numbers = example("time/Numbers", {
  title: "Numbers by locale",
  note: "The locale sets the digits and their grouping. An Intl formatter works as a format.",
});
