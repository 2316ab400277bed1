import type { Meta, StoryObj } from "@storybook/react-vite";
import { codeOf } from "./support/example";
import { Welcome } from "./support/Welcome";

export default { title: "Why axiskit" } satisfies Meta;

export const WhyAxiskit: StoryObj = {
  name: "Why axiskit",
  parameters: codeOf("welcome/Comparison"),
  render: () => <Welcome />,
};
