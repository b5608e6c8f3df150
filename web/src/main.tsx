import "@fontsource-variable/fraunces/wght.css";
import "@fontsource-variable/inter/wght.css";
import "./shell/theme.css";
import "./controls/controls.css";
import { render } from "preact";
import { App } from "./shell/App";
import { startRouting } from "./shell/routing";

const page = document.getElementById("page");
if (page) {
  startRouting();
  render(<App />, page);
}
