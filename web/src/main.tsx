import { render } from "preact";
import { labelDocument } from "./messages/document";
import { start } from "./start";
import "./styles/index.css";
import { App } from "./ui/App";

labelDocument();
render(<App />, document.body);
void start();
