import { Description, Stories, Title } from "@storybook/addon-docs/blocks";
import type { Preview } from "@storybook/react-vite";
import "./preview.css";

export default {
  parameters: {
    a11y: { test: "error" },
    actions: { disable: true },
    docs: {
      codePanel: true,
      // The stock page shows the first story twice.
      page: () => (
        <>
          <Title />
          <Description />
          <Stories title={<></>} />
        </>
      ),
    },
    options: {
      storySort: {
        order: [
          "Why axiskit",
          "Playground",
          ["Props", "Paste a Vega axis"],
          "Guides",
          [
            "First steps",
            "Charts",
            "The frame in a page",
            "Markers",
            "Pointer, zoom and brush",
            "Polar axes",
            "Scales",
            "Units and colour ramps",
            "Special axes",
            "Time zones and locales",
            "Themes",
            "Encodings and handlers",
            "Custom scales",
          ],
        ],
      },
    },
  },
} satisfies Preview;
