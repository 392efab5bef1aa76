import preact from "@preact/preset-vite";

/** Puts the server's HTML in the page. A build takes it from the SSR build, which runs first. */
const serverHtml = {
  name: "server-html",
  async transformIndexHtml(html, { server }) {
    const built = new URL("dist-server/server.js", import.meta.url).href;
    const { render } = await (server ? server.ssrLoadModule("/server.jsx") : import(built));
    const body = await render();
    return html.replace("<!--server-->", () => body);
  },
};

export default {
  plugins: [preact(), serverHtml],
  // Vite compiles Typecase for the server too, as it does in Fresh.
  ssr: { noExternal: ["@typecase/typecase"] },
};
