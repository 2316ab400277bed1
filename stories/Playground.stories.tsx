import type { Meta, StoryObj } from "@storybook/react-vite";
import { SNIPPET_RENDERED } from "storybook/internal/docs-tools";
import { addons, useArgs } from "storybook/preview-api";
import { expect, waitFor } from "storybook/test";
import props from "virtual:playground-props";
import { createControls } from "./playground/controls";
import { KEPT } from "./playground/keptArgs";
import { Playground } from "./playground/Playground";
import type { Args } from "./playground/types";
import { OWN_CODE, StoryId } from "./support/useCodeTab";
import { VegaEditor } from "./vega/VegaEditor";

export default {
  title: "Playground",
  parameters: OWN_CODE,
  decorators: (Story, { id }) => (
    <StoryId value={id}>
      <Story />
    </StoryId>
  ),
} satisfies Meta;

const codeTab = (): string => addons.getChannel().last(SNIPPET_RENDERED)[0].source;

export const Props: StoryObj<Args> = {
  args: {
    data: "S&P 500",
    scale: "utc",
    orient: "bottom",
    fit: true,
    nice: true,
    markers: "band",
    pointer: true,
    grid: true,
    width: 560,
    height: 360,
  },
  argTypes: { ...createControls(props), [KEPT]: { type: "string", table: { disable: true } } },
  parameters: { controls: { expanded: true, disableSaveFromUI: true } },
  render: function Render(args, { unmappedArgs, initialArgs }) {
    const [, updateArgs] = useArgs();
    return <Playground {...{ args, unmappedArgs, initialArgs, updateArgs }} />;
  },
};

export const CodeFollowsAResize: StoryObj<Args> = {
  ...Props,
  tags: ["!dev"],
  async play({ canvasElement }) {
    canvasElement.querySelector<HTMLElement>(".resizable")!.style.width = "301px";
    await waitFor(() => expect(codeTab()).toContain("width={301}"));
  },
};

export const PasteAVegaAxis: StoryObj = {
  name: "Paste a Vega axis",
  parameters: { controls: { disable: true } },
  render: () => <VegaEditor />,
};

export const ShowsErrorsInPlace: StoryObj = {
  ...PasteAVegaAxis,
  name: "Shows errors in place",
  tags: ["!dev"],
  async play({ canvas, userEvent }) {
    async function paste(json: string) {
      await userEvent.clear(canvas.getByRole("textbox"));
      await userEvent.paste(json);
    }
    await paste("{ orient }");
    await expect(canvas.getByRole("alert")).toHaveTextContent("Line 1 cannot be read");
    await paste('{ "scale": "x", "orient": "middle" }');
    await expect(canvas.getByRole("alert")).toHaveTextContent(/`orient` is "middle"/);
    await paste('{ "scale": "x", "orient": "top", "title": "Mended" }');
    await expect(canvas.queryByRole("alert")).toBeNull();
    await expect(canvas.getByText("Mended")).toBeVisible();
    await expect(codeTab()).toContain('title: "Mended"');
  },
};
