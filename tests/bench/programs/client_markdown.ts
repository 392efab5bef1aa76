export { h, hydrate, render } from "preact";
export { Markdown } from "@typecase/typecase/client";
