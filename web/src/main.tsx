import { render } from "preact";
import { start } from "./start";
import "./styles/index.css";
import { App } from "./ui/App";

render(<App />, document.body);
void start();
