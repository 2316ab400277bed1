// A server component around the chart of the guide to design systems.
import "./app.css";
import { Dashboard } from "./Dashboard";

export default async function Page({ searchParams }) {
  return <Dashboard width={Number((await searchParams).width)} />;
}
