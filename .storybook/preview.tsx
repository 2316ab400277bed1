import {
  Description,
  DocsContainer,
  Stories,
  Title,
  type DocsContainerProps,
} from "@storybook/addon-docs/blocks";
import type { Preview } from "@storybook/react-vite";
import type { PropsWithChildren } from "react";
import "./preview.css";
import { themeFor } from "./theme";

/** The page round a guide's stories is light or dark as they are. */
function Guide({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const { globals } = context.getStoryContext(context.storyById());
  return (
    <DocsContainer context={context} theme={themeFor(globals.page)}>
      {children}
    </DocsContainer>
  );
}

export default {
  globalTypes: {
    page: {
      description: "The colours of the page",
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: "light", title: "Light page", icon: "sun" },
          { value: "dark", title: "Dark page", icon: "moon" },
        ],
      },
    },
  },
  initialGlobals: { page: "light" },
  decorators: (Story, { globals }) => {
    document.documentElement.dataset.page = globals.page;
    return <Story />;
  },
  parameters: {
    a11y: { test: "error" },
    actions: { disable: true },
    docs: {
      codePanel: true,
      container: Guide,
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
          "Gallery",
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
