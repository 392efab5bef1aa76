export { h, hydrate, render } from "preact";
export { Prepared } from "@typecase/typecase/client";
