import type { StoryObj } from "@storybook/react-vite";
import type { ComponentType } from "react";
import { Credit } from "./Credit";

const components = import.meta.glob<ComponentType>("../examples/*/*.tsx", { import: "default" });
const sources = import.meta.glob<string>("../examples/*/*.tsx", {
  eager: true,
  import: "default",
  query: "?raw",
});

interface Caption {
  title: string;
  note: string;
  credit?: string;
}

/** vega-datasets does not export its files, so an app without our alias has to name them by path. */
const withDataPaths = (source: string) =>
  source.replaceAll('"vega-datasets/data/', '"/node_modules/vega-datasets/data/');

/** The parameters that show a file in examples/ as a story's code, in place of controls. */
export const codeOf = (name: string) => ({
  controls: { disable: true },
  docs: { source: { code: withDataPaths(sources[`../examples/${name}.tsx`]), language: "tsx" } },
});

/** A story of a file in examples/, which imports nothing from the Storybook and so can be pasted into an app. */
export function example(name: string, { title, note, credit }: Caption): StoryObj {
  return {
    parameters: codeOf(name),
    // Loaded on demand, so that a story fetches only its own data.
    loaders: async () => ({ Example: await components[`../examples/${name}.tsx`]() }),
    render: (_args, { loaded: { Example } }) => (
      <div className="page">
        <h2>{title}</h2>
        <p className="note">{note}</p>
        <Example />
        {credit && <Credit source={credit} />}
      </div>
    ),
  };
}
