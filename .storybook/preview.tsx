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
            "Scales",
            "Themes",
            "Encodings and interaction",
            "Time zones and locales",
            "Special axes",
            "Custom scales",
          ],
        ],
      },
    },
  },
} satisfies Preview;
