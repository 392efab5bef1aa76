import type { Config } from "@typecase/typecase/cli";

export default {
  // With no `url`, feeds and canonical links use the app's own address on Deno Deploy.
  title: "Field notes",
  markdown: {
    components: { strong: ({ children }) => <mark>{children}</mark> },
  },
} satisfies Config;
