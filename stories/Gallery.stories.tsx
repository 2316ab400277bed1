import type { Meta, StoryObj } from "@storybook/react-vite";
import { CopyableCode } from "./support/CopyableCode";
import { credits } from "./support/credits";
import { codeOf, example } from "./support/example";

// The first page shows each story here as a card.
export default {
  title: "Gallery",
  // The code goes under the chart, because the side panel would take half of its width.
  decorators: (Story, { parameters }) => (
    <>
      <Story />
      <details className="page source">
        <summary>Show the code</summary>
        <CopyableCode code={parameters.docs.source.code} />
      </details>
    </>
  ),
} satisfies Meta;

const dashboard = example("welcome/Showcase", {
  title: "A dashboard with no margins to set",
  note: "Five kinds of chart under one theme. Resize the window, or turn the page dark in the toolbar.",
  credit: [credits.employment, credits.weather, credits.flights].join("; "),
});

export const Dashboard: StoryObj = {
  ...dashboard,
  parameters: { ...dashboard.parameters, ...codeOf("welcome/Unemployment") },
};

export const Radar = example("polar/Radar", {
  title: "American cars were bigger, and Japanese cars went further",
  note: "The average model of 1970–1982, as a share of the highest value of any model.",
  credit: credits.cars,
});

export const Gantt = example("gallery/Gantt", {
  title: "Node.js keeps several releases alive at once",
  note: "Release phases as scheduled in 2020. Drag to pan. Pinch, or turn the wheel with Ctrl, to zoom from years to hours.",
  credit: credits.node,
});

export const LivePanels = example("gallery/LivePanels", {
  title: "Live panels: drag to zoom",
  note: "A sample of US flights in 2001, replayed in steps of two hours, with made-up deploys to hover over. Drag across a panel to zoom both, hold Shift to pan, and double-click to go back to live.",
  credit: credits.flights,
});

export const Newspaper = example("gallery/Newspaper", {
  title: "Pakistan and Nigeria overtook Germany, then Japan",
  note: "A newspaper's chart: labels on their lines, the unit once, and names in place of a legend.",
  credit: credits.gapminder,
});

export const Journal = example("gallery/Journal", {
  title: "Carbon dioxide at Mauna Loa, 1958–2020",
  note: "A journal's figure of the monthly means. The right axis is the same scale as a mass, were the whole atmosphere so mixed.",
  credit: credits.co2,
});
