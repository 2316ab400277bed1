/// <reference types="vite/client" />

declare module "virtual:playground-props" {
  const props: import("./playground/types").PropInfo[];
  export default props;
}
