import { renderToString } from "react-dom/server";
import { pageAt } from "./pages";

export const render = (url: URL) => renderToString(pageAt(url));
