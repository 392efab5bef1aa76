import { hydrate } from "preact";
import { App } from "./app.jsx";

const main = document.querySelector("main");

// The check calls this, once it has looked at what the server sent.
globalThis.start = () => hydrate(<App {...JSON.parse(main.dataset.props)} />, main);
